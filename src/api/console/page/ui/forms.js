import { fill, h } from "./dom.js";
import { icon } from "./icons.js";
import { button, messageOf, notice, whileBusy } from "./widgets.js";

/**
 * A form that shows why `submit` failed and keeps what was typed.
 * @type {(submit: () => unknown, fields: Child, actions: Child) => HTMLFormElement}
 */
export function form(submit, fields, actions) {
  const problem = h("div", "problem");
  const element = h("form", "stack", fields, h("footer", "stack", problem, h("div", "row end", actions)));
  element.onsubmit = (event) => {
    event.preventDefault();
    fill(problem);
    void whileBusy(element, submit, (error) => fill(problem, notice("danger", messageOf(error))));
  };
  return element;
}

/**
 * A modal form, which closes once `submit` has succeeded.
 * @type {(options: {title: string, verb: string, tone?: string, submit: () => unknown}, ...fields: Child[]) => void}
 */
export function dialog({ title, verb, tone = "primary", submit }, ...fields) {
  const element = h("dialog", { ariaLabel: title, onclose: () => element.remove() }, h("h2", {}, title));
  const submitAndClose = async () => {
    await submit();
    element.close();
  };
  const actions = [button("Cancel", () => element.close()), h("button", `button ${tone}`, verb)];
  element.append(form(submitAndClose, fields, actions));
  document.body.append(element);
  element.showModal();
}

/** The changed file of a draft that could not be written. @param {Admin.Saved} saved */
export function downloadButton({ file, download }) {
  const save = () => {
    const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(download ?? ""), (byte) => byte.charCodeAt(0))]));
    h("a", { href, download: file.split("/").pop() }).click();
    URL.revokeObjectURL(href);
  };
  return button([icon("download"), `Download ${file}`], save, "button primary");
}
