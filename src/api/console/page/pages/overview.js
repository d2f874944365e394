import { linkTo, remember } from "../address.js";
import * as admin from "../api/admin.js";
import { bars, columns, legend, ring } from "../ui/charts.js";
import { h } from "../ui/dom.js";
import { HANDOFF_REASONS, counted, percent, sum } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { badge, empty, load, pageHeader, segmented } from "../ui/widgets.js";

const PERIODS = { 7: "7 days", 30: "30 days", 90: "90 days" };
const MIN_DAYS_DRAWN = 7;
const REASON_COLOURS = ["amber", "blue", "violet", "grey", "rose", "teal"];
const AUGMENTATIONS = {
  AUTOSUGGEST: "Suggestion",
  AUTOCOMPLETE: "Suggestion while typing",
  PHRASE_AUTOCOMPLETE: "Inline completion",
  GLOBAL_INSERT: "Team library",
  CUSTOM_INSERT: "Own library",
  CUSTOM_DRAWER: "Own drawer",
  FLUENCY_APPLY: "Spelling corrected",
  FREEHAND: "Typed freehand",
};

/** @param {Visit} visit */
export function overviewPage({ bot, query }) {
  const content = h("div", "overview");
  const show = (/** @type {string} */ days) => load(content, () => read(days), draw);
  const period = Object.keys(PERIODS).find((days) => days === query.get("days")) ?? "30";
  const periods = segmented("Period", PERIODS, period, (days) => {
    remember({ days });
    void show(days);
  });
  void show(period);
  const samples = bot.hasSamples && badge("Includes sample conversations", "outline");
  return [pageHeader("Overview", "How the bot and the team are doing. Days are in UTC.", samples, periods), content];
}

/** @param {string} days */
async function read(days) {
  const overview = await admin.overview(days);
  return { overview, usage: await admin.usage(overview.days[0]?.day, overview.days.at(-1)?.day) };
}

/** @type {(title: string, value: string, detail: Child) => HTMLElement} */
const figure = (title, value, detail) =>
  h("section", "card figure", h("h2", {}, title), h("b", {}, value), h("small", {}, detail));

/** @type {(title: string, className: string, ...content: Child[]) => HTMLElement} */
const chart = (title, className, ...content) => h("section", `card chart ${className}`, h("h2", {}, title), content);

/** @param {{overview: Admin.Overview, usage: Admin.Usage}} figures */
function draw({ overview, usage }) {
  const first = overview.days.findIndex((day, index) => day.conversations || usage.byDay[index]?.messages);
  if (first < 0) {
    const tester = h("a", { className: "button primary", href: linkTo("tester") }, "Try the bot");
    const why = "Figures appear as soon as a customer writes to the bot. Test conversations are not counted.";
    return h("div", "card whole", empty("chart", "No conversations in this period", why, tester));
  }
  // A young bot's few days are not squeezed against the edge of an empty month.
  const start = Math.min(first, overview.days.length - MIN_DAYS_DRAWN);
  const [days, agentDays] = [overview.days.slice(start), usage.byDay.slice(start)];
  const [dates, hasHistory] = [days.map(({ day }) => day), first < overview.days.length - 1];
  /** @type {(name: string, colour: string, value: (day: Admin.Day) => number) => import("../ui/charts.js").Series} */
  const daily = (name, colour, value) => ({ name, colour, values: days.map(value) });
  /** @type {(series: import("../ui/charts.js").Series[]) => Child} */
  const overTime = (series) => [columns(dates, series), legend(series)];

  const resolved = daily("Resolved by the bot", "teal", (day) => day.resolved);
  const handedOver = daily("Handed over", "amber", (day) => day.conversations - day.resolved);
  const misses = daily("Missed messages", "rose", (day) => day.misses);
  const share = daily("Resolved", "teal", (day) => Math.round((100 * day.resolved) / (day.conversations || 1)));
  const reasons = Object.entries(HANDOFF_REASONS)
    .map(([reason, name], index) => daily(name, REASON_COLOURS[index] ?? "grey", (day) => day.handoffs[reason] ?? 0))
    .filter(({ values }) => sum(values));
  const responses = overview.topResponses.map(({ title, count }) => ({ name: title, colour: "teal", values: [count] }));
  const writing = [
    { name: "With help", colour: "blue", values: agentDays.map((day) => day.assisted) },
    { name: "Freehand", colour: "grey", values: agentDays.map((day) => day.messages - day.assisted) },
  ];
  const helps = Object.entries(AUGMENTATIONS)
    .map(([type, name]) => ({ name, colour: type === "FREEHAND" ? "grey" : "blue", values: [usage.byType[type] ?? 0] }))
    .filter(({ values }) => sum(values));

  const [total, byBot] = [sum(days.map((day) => day.conversations)), sum(resolved.values)];
  const toGaps = h("a", { href: linkTo("gaps") }, "Close the gaps", icon("arrow"));
  const none = (/** @type {string} */ text) => h("p", "muted none", text);
  return [
    figure("Conversations", total.toLocaleString(), `${(total - byBot).toLocaleString()} handed over`),
    figure("Resolved without a human", percent(byBot, total), counted(byBot, "conversation")),
    figure("Missed messages", sum(misses.values).toLocaleString(), toGaps),
    figure(
      "Agent messages with help",
      percent(usage.assisted, usage.messages),
      `of ${counted(usage.messages, "message")}`,
    ),
    chart("Conversations", "wide", overTime([resolved, handedOver])),
    chart("Resolved without a human", "", hasHistory ? columns(dates, [share], "%") : ring(byBot, total, "today")),
    chart(
      "Hand-overs by reason",
      "",
      reasons.length ? (hasHistory ? overTime : bars)(reasons) : none("No hand-overs."),
    ),
    chart("Top responses", "", responses.length ? bars(responses.slice(0, 6)) : none("No responses were sent.")),
    chart("How agents wrote", "", helps.length ? bars(helps) : none("No desk has reported a message.")),
    chart("Missed messages", "half", overTime([misses])),
    chart("Agents' use of suggestions", "half", overTime(writing)),
  ];
}
