// The controls above the list, and the filters that only a figure's link sets.

import { h } from "../../ui/dom.js";
import { AUGMENTATIONS, CHANNELS, HANDOFF_REASONS, OUTCOMES, STATUSES } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { button, select } from "../../ui/widgets.js";

const KINDS = { "": "All but tests", real: "Real", sample: "Samples", test: "Tests" };

/** @type {Record<string, (value: string, bot: Admin.Bot) => string>} */
const FROM_FIGURES = {
  withBot: (value) => (value === "true" ? "The bot took part" : "The bot took no part"),
  missed: (value) => (value === "true" ? "Has a missed message" : "Has no missed message"),
  handoffReason: (reason) => `Hand-over: ${HANDOFF_REASONS[reason] ?? reason}`,
  response: (id, bot) => `Response: ${bot.responses.find((response) => response.id === id)?.title ?? id}`,
  writtenWith: (type) => `Agent's message: ${type === "assisted" ? "With help" : (AUGMENTATIONS[type] ?? type)}`,
};

/** @type {(visit: Visit, onChange: () => void) => {element: HTMLElement, values: () => Values}} */
export function filters({ bot, query }, onChange) {
  /** @type {(name: string, type: string, ariaLabel: string) => HTMLInputElement} */
  const input = (name, type, ariaLabel) => h("input", { type, ariaLabel, value: query.get(name) ?? "" });
  /** @type {[string, string][]} */
  const outcomes = Object.entries(OUTCOMES).map(([outcome, { title }]) => [outcome, title]);
  const controls = {
    search: Object.assign(input("search", "search", "Search"), {
      placeholder: "Search words, names or ids",
      maxLength: 500,
    }),
    outcome: select("Outcome", [["", "Any outcome"], ...outcomes], query.get("outcome")),
    status: select("Status", [["", "Any status"], ...Object.entries(STATUSES)], query.get("status")),
    channel: select("Channel", [["", "Any channel"], ...Object.entries(CHANNELS)], query.get("channel")),
    purpose: select("Kind", Object.entries(KINDS), query.get("purpose")),
    from: input("from", "date", "From"),
    to: input("to", "date", "To"),
  };

  /** @type {Values} */
  const linked = {};
  const chips = Object.entries(FROM_FIGURES).map(([name, describe]) => {
    const value = query.get(name);
    if (!value) return null;
    linked[name] = value;
    const label = describe(value, bot);
    const chip = button([h("span", "clip", label), icon("close")], () => {
      linked[name] = "";
      chip.remove();
      controls.search.focus();
      onChange();
    });
    return Object.assign(chip, { className: "button filter-chip", ariaLabel: `Remove the filter ${label}` });
  });

  const { search, outcome, status, channel, purpose, from, to } = controls;
  const dates = h("div", "row", h("label", "row tight muted", "From", from), h("label", "row tight muted", "to", to));
  const fields = [search, outcome, status, channel, purpose, dates, chips];
  return {
    element: h("search", { className: "row filters", oninput: onChange }, fields),
    values: () => ({
      ...linked,
      ...Object.fromEntries(Object.entries(controls).map(([name, { value }]) => [name, value])),
    }),
  };
}
