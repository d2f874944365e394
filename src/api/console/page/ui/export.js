import { exported } from "../api/figures.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { button } from "./widgets.js";

/** `filter` is asked when the button is pressed. @type {(name: "days" | "responses" | "conversations", filter: () => Values) => HTMLElement} */
export function exportButton(name, filter) {
  async function save() {
    const href = URL.createObjectURL(await exported(`${name}.csv`, filter()));
    h("a", { href, download: `${name}.csv` }).click();
    URL.revokeObjectURL(href);
  }
  return button([icon("download"), `Export ${name}`], save);
}
