import { linkTo, remember } from "../../address.js";
import * as admin from "../../api/admin.js";
import { may } from "../../session.js";
import { meter } from "../../ui/charts.js";
import { fill, h, markCurrent } from "../../ui/dom.js";
import { ago, counted, sum } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { listAndPane } from "../../ui/split.js";
import { badge, button, empty, load, pageHeader, toast } from "../../ui/widgets.js";
import { outcome } from "./outcome.js";
import { teachingForm } from "./teach.js";

/** @typedef {(instead?: (bot: Admin.Bot) => Child) => Promise<void>} Refresh `instead` is shown in place of the first group */

/** @param {Visit} visit */
export function gapsPage({ query }) {
  const [content, tally] = [h("div", "split"), h("div", "row tight")];

  /** @type {Refresh} */
  const refresh = (instead) =>
    load(
      content,
      () => Promise.all([admin.gaps(), admin.bot()]),
      ([gaps, bot]) => {
        const open = sum(gaps.groups.map(({ count }) => count));
        fill(
          tally,
          open > 0 && badge(`${counted(open, "miss", "misses")} in ${counted(gaps.groups.length, "gap")}`, "warning"),
          gaps.answered > 0 && badge(`${gaps.answered.toLocaleString()} now answered`, "good"),
        );
        return drawGaps(gaps, bot, instead?.(bot), refresh);
      },
    );
  const [asked, nearest] = [query.get("ask"), query.get("near")?.split(" ") ?? []];
  remember({ ask: "", near: "" });
  void refresh(asked ? (bot) => drawTesterMiss(asked, nearest, bot, refresh) : undefined);
  return [
    pageHeader("Gaps", "What customers asked that the bot could not answer, and what your agents said.", tally),
    content,
  ];
}

/** @type {(gaps: Admin.Gaps, bot: Admin.Bot, result: Child, refresh: Refresh) => Child} */
function drawGaps({ groups, misses }, bot, result, refresh) {
  const largest = groups[0];
  if (!largest) {
    const why = misses
      ? "Every missed message is now answered or dismissed."
      : "When the bot cannot answer a customer, the message appears here beside the agent's reply.";
    return h("div", "card pane whole", result ?? empty("check", "No gaps to close", why));
  }
  const { list, pane: detail } = listAndPane("Gap");
  const rows = groups.map((group) => {
    const answers = group.replies.length ? "Agent replied" : "No reply yet";
    const row = h(
      "button",
      "item gap",
      h("span", "count", group.count),
      h("b", { dir: "auto" }, group.messages[0]?.text),
      h("small", {}, `${answers} · ${ago(group.lastSeen)}`),
      meter(group.count / largest.count, "amber"),
    );
    row.onclick = () => {
      markCurrent(row);
      fill(detail, drawGroup(group, bot, refresh));
    };
    return row;
  });
  fill(list, rows);
  if (result) fill(detail, result);
  else rows[0]?.click();
  return [list, detail];
}

/** @type {(group: Admin.Group, bot: Admin.Bot, refresh: Refresh) => Child} */
function drawGroup(group, bot, refresh) {
  const texts = group.messages.map(({ text }) => text);
  /** @param {boolean} dismissed */
  async function setDismissed(dismissed) {
    await admin.dismiss(texts, dismissed);
    await refresh();
    if (dismissed)
      toast(
        "Dismissed.",
        button("Undo", () => setDismissed(false), "link"),
      );
    else toast("It is back on the list.");
  }
  const transcripts = group.conversationIds.map((id, index) =>
    h("a", { href: linkTo("conversations", { id }), ariaLabel: `Transcript ${index + 1}` }, index + 1),
  );
  const facts = h("small", "row tight", `Missed ${counted(group.count, "time")} · Transcripts`, transcripts);
  const heading = h("div", "grow", h("h2", { className: "clip", dir: "auto" }, group.messages[0]?.text), facts);
  const dismiss = may("editor") && button([icon("close"), "Dismiss"], () => setDismissed(true), "button quiet");
  return [h("header", "pane-header", heading, dismiss), teaching(group, bot, refresh)];
}

/** @type {(text: string, nearest: string[], bot: Admin.Bot, refresh: Refresh) => Child} */
function drawTesterMiss(text, nearest, bot, refresh) {
  const heading = h(
    "div",
    "grow",
    h("h2", { className: "clip", dir: "auto" }, text),
    h("small", {}, "A message to teach"),
  );
  return [
    h("header", "pane-header", heading),
    teaching({ messages: [{ text, example: text, count: 1 }], replies: [], nearest }, bot, refresh),
  ];
}

/** @type {(gap: Admin.Gap, bot: Admin.Bot, refresh: Refresh) => HTMLElement} */
const teaching = (gap, bot, refresh) =>
  teachingForm(gap, bot, async (lesson) => {
    const result = outcome(lesson, () => refresh());
    await refresh(() => result);
    result.focus();
  });
