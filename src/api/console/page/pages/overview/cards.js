// The period's conversations, and how they went.

import { swatch } from "../../ui/charts.js";
import { h } from "../../ui/dom.js";
import { OUTCOMES, counted, percent } from "../../ui/format.js";
import { notice } from "../../ui/widgets.js";
import { changeInCount, changeInShare, ended } from "./change.js";

/** @type {["confirmed" | "assumed" | "abandoned" | "handed_over", import("./change.js").Better][]} */
const CARDS = [
  ["confirmed", "more"],
  ["assumed", "neither"],
  ["abandoned", "less"],
  ["handed_over", "less"],
];

/** @type {(href: string, title: Child, value: string, ...details: Child[]) => HTMLElement} */
const card = (href, title, value, ...details) =>
  h(
    "a",
    { className: "card figure", href },
    h("h2", {}, title),
    h("b", {}, value),
    details.map((detail) => h("small", {}, detail)),
  );

/** @param {import("./page.js").Period} period */
export function outcomeCards({ overview: { total, previous, days }, link }) {
  const { open, unclassified } = total.outcomes;
  const cards = CARDS.map(([outcome, better]) => {
    const { title, field, colour } = OUTCOMES[outcome];
    const count = total.outcomes[field];
    // Of the conversations that an earlier release counted, only the hand-overs are known.
    const isComparable = outcome === "handed_over" || !(unclassified || previous.outcomes.unclassified);
    const before = isComparable ? previous.outcomes[field] / ended(previous) : NaN;
    return card(
      link({ outcome }),
      [swatch(colour), title],
      percent(count, ended(total)),
      counted(count, "conversation"),
      changeInShare(count / ended(total), before, better),
    );
  });
  const all = card(
    link({ withBot: "true" }),
    "Conversations",
    total.conversations.toLocaleString(),
    `${ended(total).toLocaleString()} have ended`,
    changeInCount(total.conversations, previous.conversations, "neither"),
  );
  const stillOpen = h("a", { href: link({ outcome: "open" }) }, `${open.toLocaleString()} still open`);
  const note = [`Changes are against the ${days.length} days before. Shares leave out the `, stillOpen, "."];
  const older = h("a", { href: link({ outcome: "unclassified" }) }, counted(unclassified, "conversation"));
  const why =
    " began before Rejoinder kept outcomes. They were not handed over, but nobody knows whether they were resolved.";
  return [
    unclassified > 0 && h("div", "whole", notice("warning", h("span", {}, older, why))),
    h("div", "whole outcome-cards", all, cards, h("small", "whole", note)),
  ];
}
