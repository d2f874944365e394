// What is wrong in the draft's files, each with the way to its line.

import { linkTo } from "../address.js";
import { h } from "./dom.js";
import { badge } from "./widgets.js";

/** @param {Admin.Fault} fault */
function place({ file, line }) {
  if (!file) return line ? h("b", {}, `Line ${line}`) : undefined;
  const href = linkTo("documents", { file, line: String(line ?? "") });
  return /\.(ya?ml|[ct]sv)$/.test(file) ? h("a", { href }, file, line && `, line ${line}`) : h("b", {}, file);
}

/** @type {(faults: Admin.Fault[]) => Child} */
export const faultList = (faults) =>
  faults.length > 0 &&
  h(
    "ul",
    "faults",
    faults.map((fault) =>
      h(
        "li",
        {},
        fault.severity === "error" ? badge("Error", "danger") : badge("Warning", "warning"),
        " ",
        place(fault),
        " ",
        fault.message,
      ),
    ),
  );
