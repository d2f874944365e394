// A list, and beside it the pane that shows what was chosen.

import { h } from "./dom.js";

/** The arrow keys move through the list, and choosing by keyboard moves on to the pane. @param {string} ariaLabel */
export function listAndPane(ariaLabel) {
  const [list, pane] = [h("div", "card list"), h("section", { className: "card pane", ariaLabel, tabIndex: -1 })];
  list.onkeydown = (event) => {
    const row = document.activeElement;
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
    if (!(next instanceof HTMLButtonElement)) return;
    event.preventDefault();
    next.focus();
  };
  list.onclick = ({ detail: mouseClicks, isTrusted, target }) => {
    if (isTrusted && !mouseClicks && target instanceof Element && target.matches(".item")) pane.focus();
  };
  return { list, pane };
}
