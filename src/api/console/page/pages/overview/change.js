// How a figure compares with that of the period before.

import { h } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";

/** @typedef {"more" | "less" | "neither"} Better which way is an improvement */

/** @type {(difference: number, size: string, better: Better) => HTMLElement} */
function change(difference, size, better) {
  if (!difference) return h("span", "change", "No change");
  const isGood = difference > 0 === (better === "more");
  const tone = better === "neither" ? "" : isGood ? "good" : "danger";
  return h("span", `change ${tone}`, `${difference > 0 ? "+" : "−"}${size}`);
}

const noComparison = () => h("span", "change", "No comparison");

/** @type {(now: number, before: number, better: Better) => HTMLElement} */
export function changeInCount(now, before, better) {
  if (!before) return noComparison();
  const percent = Math.round((100 * (now - before)) / before);
  return change(percent, `${Math.abs(percent).toLocaleString()}%`, better);
}

/** Shares are from 0 to 1, or NaN where there is none. @type {(now: number, before: number, better: Better) => HTMLElement} */
export function changeInShare(now, before, better) {
  const points = Math.round(100 * now) - Math.round(100 * before);
  return Number.isFinite(points) ? change(points, counted(Math.abs(points), "point"), better) : noComparison();
}

/** Open conversations have no outcome yet, so shares leave them out. @param {Pick<Admin.Figures, "conversations" | "outcomes">} figures */
export const ended = ({ conversations, outcomes }) => conversations - outcomes.open;
