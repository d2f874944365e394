// The charts.

import { linkTo } from "../../address.js";
import { bars, columns, legend } from "../../ui/charts.js";
import { h } from "../../ui/dom.js";
import { AUGMENTATIONS, HANDOFF_REASONS, OUTCOMES, percent, sum } from "../../ui/format.js";
import { changeInCount, changeInShare } from "./change.js";

/** @import {Series} from "../../ui/charts.js" */

const MIN_DAYS_DRAWN = 7;

/** @type {(title: string, className: string, aside: Child, ...content: Child[]) => HTMLElement} */
const chart = (title, className, aside, ...content) =>
  h("section", `card chart ${className}`, h("header", "spread", h("h2", {}, title), h("small", {}, aside)), content);

/** @type {(series: Series[], ifNone: string) => HTMLElement} */
function barsOr(series, ifNone) {
  const present = series.filter(({ values }) => sum(values));
  return present.length ? bars(present) : h("p", "muted none", ifNone);
}

/** @param {import("./page.js").Period} period */
export function trends({ overview, usage, previousUsage, link }) {
  const { total, previous } = overview;
  const first = overview.days.findIndex((day, index) => day.conversations || usage.byDay[index]?.messages);
  // A young bot's few days are not squeezed against the edge of an empty month.
  const start = Math.min(first, overview.days.length - MIN_DAYS_DRAWN);
  const days = overview.days.slice(start);
  const agentDays = usage.byDay.slice(start);
  const dates = days.map(({ day }) => day);

  /** @type {(name: string, colour: string, filter: Values, values: number[]) => Series} */
  const series = (name, colour, filter, values) => ({
    name,
    colour,
    values,
    link: (day) => link(day ? { ...filter, from: day, to: day } : filter),
  });
  /** @type {(all: Series[]) => Child} */
  const overTime = (all) => [columns(dates, all), legend(all)];

  const outcomes = Object.entries(OUTCOMES)
    .filter(([, { field }]) => total.outcomes[field])
    .map(([outcome, { title, colour, field }]) => {
      const counts = days.map((day) => day.outcomes[field]);
      return series(title, colour, { outcome }, counts);
    });
  const reasons = Object.entries(HANDOFF_REASONS).map(([handoffReason, name]) =>
    series(name, "amber", { handoffReason }, [total.handoffs[handoffReason] ?? 0]),
  );
  const missed = days.map((day) => day.misses);
  const misses = series("Missed messages", "rose", { missed: "true" }, missed);
  const helped = agentDays.map((day) => day.assisted);
  const unhelped = agentDays.map((day) => day.messages - day.assisted);
  const writing = [
    series("With help", "blue", { writtenWith: "assisted" }, helped),
    series("Freehand", "grey", { writtenWith: "FREEHAND" }, unhelped),
  ];
  const helps = Object.entries(AUGMENTATIONS).map(([writtenWith, name]) =>
    series(name, writtenWith === "FREEHAND" ? "grey" : "blue", { writtenWith }, [usage.byType[writtenWith] ?? 0]),
  );

  const missesAside = [
    changeInCount(total.misses, previous.misses, "less"),
    " · ",
    h("a", { href: linkTo("gaps") }, "Close the gaps"),
  ];
  const helpAside = [
    `${percent(usage.assisted, usage.messages)} with help · `,
    changeInShare(usage.assisted / usage.messages, previousUsage.assisted / previousUsage.messages, "more"),
  ];
  return {
    bot: [
      chart("Outcomes by day", "wide", null, overTime(outcomes)),
      chart("Hand-overs by reason", "", null, barsOr(reasons, "No hand-overs.")),
    ],
    team: [
      chart("Missed messages", "", missesAside, overTime([misses])),
      chart("Agents' messages", "", helpAside, overTime(writing)),
      chart("How agents wrote", "", null, barsOr(helps, "No desk has reported a message.")),
    ],
  };
}
