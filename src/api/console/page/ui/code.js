import { fill, h } from "./dom.js";

/** A box for YAML or a whole file, with the numbers by which faults name its lines. @param {string} ariaLabel @param {string} value */
export function codeBox(ariaLabel, value) {
  const input = h("textarea", { ariaLabel, value, spellcheck: false, wrap: "off" });
  const numbers = h("div", { className: "numbers", ariaHidden: "true" });
  function number() {
    const count = input.value.split("\n").length;
    input.rows = Math.max(count + 1, 8);
    fill(numbers, Array.from({ length: count }, (_, index) => index + 1).join("\n"));
  }
  input.addEventListener("input", number);
  number();

  /** @param {number} line from 1 */
  function selectLine(line) {
    const lines = input.value.split("\n");
    const start = lines.slice(0, line - 1).join("\n").length + (line > 1 ? 1 : 0);
    input.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    input.focus({ preventScroll: true });
    const lineHeight = numbers.scrollHeight / lines.length;
    input.closest(".body")?.scrollTo({ top: lineHeight * (line - 4) });
  }
  return { input, selectLine, element: h("div", "code code-box", numbers, input) };
}
