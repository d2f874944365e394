import { linkTo, remember } from "../../address.js";
import * as admin from "../../api/admin.js";
import { h } from "../../ui/dom.js";
import { exportButton } from "../../ui/export.js";
import { badge, empty, load, pageHeader, segmented } from "../../ui/widgets.js";
import { outcomeCards } from "./cards.js";
import { responseTable } from "./responses.js";
import { trends } from "./trends.js";

/**
 * @typedef {object} Period
 * @property {Admin.Overview} overview
 * @property {Admin.Usage} usage
 * @property {Admin.Usage} previousUsage
 * @property {(filter: Values) => string} link to the period's conversations that the filter admits
 */

const PERIODS = { 7: "7 days", 30: "30 days", 90: "90 days" };
const DAY_MILLISECONDS = 86_400_000;

/** @param {Visit} visit */
export function overviewPage({ bot, query }) {
  const content = h("div", "overview");
  let days = Object.keys(PERIODS).find((length) => length === query.get("days")) ?? "30";
  const show = () =>
    load(
      content,
      () => read(days),
      (period) => draw(period, bot),
    );
  const periods = segmented("Period", PERIODS, days, (chosen) => {
    days = chosen;
    remember({ days });
    void show();
  });
  void show();
  const samples = bot.hasSamples && badge("Includes sample conversations", "outline");
  const lead = "Every figure leads to its conversations. Days are in UTC.";
  const exportDays = exportButton("days", () => ({ days }));
  return [pageHeader("Overview", lead, samples, periods, exportDays), content];
}

/** @type {(days: string) => Promise<Period>} */
async function read(days) {
  const overview = await admin.overview(days);
  const from = overview.days[0]?.day ?? "";
  const to = overview.days.at(-1)?.day ?? "";
  const earlier = (/** @type {string} */ day) =>
    new Date(Date.parse(day) - Number(days) * DAY_MILLISECONDS).toISOString().slice(0, 10);
  const [usage, previousUsage] = await Promise.all([admin.usage(from, to), admin.usage(earlier(from), earlier(to))]);
  return { overview, usage, previousUsage, link: (filter) => linkTo("conversations", { from, to, ...filter }) };
}

/** @type {(period: Period, bot: Admin.Bot) => Child} */
function draw(period, { roles }) {
  if (!period.overview.total.conversations && !period.usage.messages) {
    const why = "Figures appear as soon as a customer writes to the bot. Test conversations are not counted.";
    const tester =
      roles.includes("editor") && h("a", { className: "button primary", href: linkTo("tester") }, "Try the bot");
    return h("div", "card whole", empty("chart", "No conversations in this period", why, tester));
  }
  const { bot, team } = trends(period);
  return [outcomeCards(period), bot, responseTable(period), team];
}
