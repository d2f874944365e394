// Charts are plain elements, so that they follow the page's width, text size and theme.

import { h, withVariable } from "./dom.js";
import { percent, shortDay, sum } from "./format.js";

/** @typedef {{name: string, colour: string, values: number[]}} Series one value a day; `colour` names a CSS variable */

const WEEK = 7;
const DAY_LABELS = 5;

/** @type {(className: string, colour: string, size: number) => HTMLElement} */
const painted = (className, colour, size) =>
  withVariable(withVariable(h("span", className), "colour", `var(--${colour})`), "size", size);

/** The least round, even number that is at least `largest`. @param {number} largest */
function axisTop(largest) {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(largest)) - 1);
  return unit * ([2, 4, 6, 8, 10, 20, 30, 40, 60, 80].find((step) => step * unit >= largest) ?? 100);
}

/** Stacked columns. @type {(days: string[], series: Series[], unit?: "%" | "") => HTMLElement} */
export function columns(days, series, unit = "") {
  const top = unit
    ? 100
    : axisTop(Math.max(1, ...days.map((_, day) => sum(series.map((one) => one.values[day] ?? 0)))));
  const labelEvery = days.length > WEEK ? Math.ceil(days.length / DAY_LABELS) : 1;
  /** @type {HTMLElement[]} */
  const drawn = days.map((day, index) => {
    const parts = series.map((one) => ({ ...one, value: one.values[index] ?? 0 })).filter((part) => part.value);
    const figures = parts.map(({ name, value }) => `${name}: ${value.toLocaleString()}${unit}`);
    const label = [shortDay(day), ...(parts.length ? figures : ["None"])].join("\n");
    return h(
      "div",
      { className: "column", role: "img", ariaLabel: label },
      parts.map(({ colour, value }) => painted("segment", colour, value / top)),
      (days.length - 1 - index) % labelEvery === 0 && h("span", "day", shortDay(day)),
      h("span", "tip", label),
    );
  });
  const ticks = [top, top / 2, 0].map((tick) => tick.toLocaleString([], { notation: "compact" }) + unit);
  const isFirstDay =
    series.every(({ values }) => !sum(values.slice(0, -1))) && series.some(({ values }) => sum(values));
  if (isFirstDay) drawn.push(h("p", "before", "Nothing before today"));
  const axis = ticks.map((tick) => h("span", {}, tick));
  return h("div", "columns", h("div", { className: "axis", ariaHidden: "true" }, axis), h("div", "plot", drawn));
}

/** @type {(series: Series[]) => HTMLElement} */
export const legend = (series) =>
  h(
    "ul",
    "legend",
    series.map(({ name, colour, values }) =>
      h("li", {}, painted("swatch", colour, 1), name, h("b", {}, sum(values).toLocaleString())),
    ),
  );

/** @type {(share: number, colour: string) => HTMLElement} */
export const meter = (share, colour) => h("span", "meter", painted("", colour, share));

/** Each series' total as a bar, the largest first. @param {Series[]} series */
export function bars(series) {
  const totals = series
    .map((one) => ({ ...one, total: sum(one.values) }))
    .sort((one, other) => other.total - one.total);
  const largest = Math.max(1, ...totals.map(({ total }) => total));
  const rows = totals.map(({ name, colour, total }) =>
    h("li", {}, h("span", "clip", name), h("b", {}, total.toLocaleString()), meter(total / largest, colour)),
  );
  return h("ul", "bars", rows);
}

/** @type {(part: number, whole: number, label: string) => HTMLElement} */
export const ring = (part, whole, label) =>
  withVariable(
    h("div", "ring", h("b", {}, percent(part, whole)), h("small", {}, label)),
    "size",
    whole && part / whole,
  );
