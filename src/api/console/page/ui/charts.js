// Charts are plain elements, so that they follow the page's width, text size and theme.

import { h, withVariable } from "./dom.js";
import { shortDay, sum } from "./format.js";

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {string} colour the name of a CSS variable
 * @property {number[]} values one a day
 * @property {(day?: string) => string} link to the conversations behind one day's value, or behind all
 */

const WEEK = 7;
const DAY_LABELS = 5;

/** @type {(element: HTMLElement, colour: string, size: number) => HTMLElement} */
const painted = (element, colour, size) =>
  withVariable(withVariable(element, "colour", `var(--${colour})`), "size", size);

/** @param {string} colour */
export const swatch = (colour) => painted(h("span", "swatch"), colour, 1);

/** The least round, even number that is at least `largest`. @param {number} largest */
function axisTop(largest) {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(largest)) - 1);
  return unit * ([2, 4, 6, 8, 10, 20, 30, 40, 60, 80].find((step) => step * unit >= largest) ?? 100);
}

/** Stacked columns. @type {(days: string[], series: Series[]) => HTMLElement} */
export function columns(days, series) {
  const top = axisTop(Math.max(1, ...days.map((_, day) => sum(series.map((one) => one.values[day] ?? 0)))));
  const labelEvery = days.length > WEEK ? Math.ceil(days.length / DAY_LABELS) : 1;
  /** @type {HTMLElement[]} */
  const drawn = days.map((day, index) => {
    const parts = series.map((one) => ({ ...one, value: one.values[index] ?? 0 })).filter((part) => part.value);
    const figures = parts.map(({ name, value }) => `${name}: ${value.toLocaleString()}`);
    const label = [shortDay(day), ...(parts.length ? figures : ["None"])].join("\n");
    return h(
      "div",
      "column",
      // The legend's links and the list's dates serve the keyboard, without a stop for every day.
      parts.map(({ colour, value, link }, part) => {
        const ariaLabel = `${shortDay(day)}, ${figures[part]}`;
        return painted(h("a", { className: "segment", href: link(day), tabIndex: -1, ariaLabel }), colour, value / top);
      }),
      (days.length - 1 - index) % labelEvery === 0 && h("span", "day", shortDay(day)),
      h("span", "tip", label),
    );
  });
  const ticks = [top, top / 2, 0].map((tick) => tick.toLocaleString([], { notation: "compact" }));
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
    series.map(({ name, colour, values, link }) =>
      h("li", {}, swatch(colour), h("a", { href: link() }, name), h("b", {}, sum(values).toLocaleString())),
    ),
  );

/** @type {(share: number, colour: string) => HTMLElement} */
export const meter = (share, colour) => h("span", "meter", painted(h("span"), colour, share));

/** Each series' total as a bar, the largest first. @param {Series[]} series */
export function bars(series) {
  const totals = series
    .map((one) => ({ ...one, total: sum(one.values) }))
    .sort((one, other) => other.total - one.total);
  const largest = Math.max(1, ...totals.map(({ total }) => total));
  const rows = totals.map(({ name, colour, total, link }) =>
    h(
      "li",
      {},
      h("a", { className: "clip", href: link() }, name),
      h("b", {}, total.toLocaleString()),
      meter(total / largest, colour),
    ),
  );
  return h("ul", "bars", rows);
}
