// How the conversations that had each response went.

import { fill, h } from "../../ui/dom.js";
import { exportButton } from "../../ui/export.js";
import { OUTCOMES, percent } from "../../ui/format.js";
import { button } from "../../ui/widgets.js";
import { changeInShare, ended } from "./change.js";

const FIRST_ROWS = 10;
/** @type {[Admin.Outcome, string][]} */
const COLUMNS = [
  ["confirmed", "Confirmed"],
  ["assumed", "Assumed"],
  ["abandoned", "Abandoned"],
  ["handed_over", "Handed over"],
  ["open", "Open"],
];

/** @param {Admin.ResponseFigures} response */
const resolved = ({ outcomes }) => outcomes.confirmed + outcomes.assumed;

/** @param {Admin.ResponseFigures} [response] */
const resolvedShare = (response) => (response ? resolved(response) / ended(response) : NaN);

/** @param {import("./page.js").Period} period */
export function responseTable({ overview: { responses, previousResponses, days }, link }) {
  /** @param {Admin.ResponseFigures} response */
  function row(response) {
    /** @type {(count: number, what: string, outcome?: string) => HTMLElement} */
    const cell = (count, what, outcome = "") => {
      const ariaLabel = `${count.toLocaleString()} ${what.toLowerCase()}: ${response.title}`;
      const href = link({ response: response.id, outcome });
      return h("td", {}, count ? h("a", { href, ariaLabel }, count.toLocaleString()) : h("span", "muted", "0"));
    };
    const before = previousResponses.find(({ id }) => id === response.id);
    return h(
      "tr",
      {},
      h("th", { scope: "row", dir: "auto" }, response.title),
      cell(response.conversations, "in all"),
      COLUMNS.map(([outcome, title]) => cell(response.outcomes[OUTCOMES[outcome].field], title, outcome)),
      h("td", {}, percent(resolved(response), ended(response))),
      h("td", {}, changeInShare(resolvedShare(response), resolvedShare(before), "more")),
    );
  }

  const title = "Outcomes for each response";
  const titles = ["Response", "Conversations", ...COLUMNS.map(([, name]) => name), "Confirmed or assumed", "Change"];
  const headings = titles.map((name) => h("th", { scope: "col" }, name));
  const body = h("tbody", {}, responses.slice(0, FIRST_ROWS).map(row));
  const table = h("table", {}, h("thead", {}, h("tr", {}, headings)), body);
  const scroller = h("div", { className: "response-outcomes", role: "region", ariaLabel: title, tabIndex: 0 }, table);
  const showAll = button(`Show all ${responses.length.toLocaleString()}`, () => {
    fill(body, responses.map(row));
    showAll.remove();
    scroller.focus();
  });
  const tools = [
    responses.length > FIRST_ROWS && showAll,
    exportButton("responses", () => ({ days: `${days.length}` })),
  ];
  return h(
    "section",
    "card chart full",
    h("header", "page-header", h("h2", {}, title), h("div", "row", tools)),
    responses.length ? scroller : h("p", "muted none", "No responses were sent."),
  );
}
