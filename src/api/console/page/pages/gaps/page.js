import { linkTo } from "../../address.js";
import * as admin from "../../api/admin.js";
import { meter } from "../../ui/charts.js";
import { fill, h, markCurrent } from "../../ui/dom.js";
import { ago, counted, sum } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { badge, button, empty, load, pageHeader, toast } from "../../ui/widgets.js";
import { outcome } from "./outcome.js";
import { teachingForm } from "./teach.js";

export function gapsPage() {
  const [content, tally] = [h("div", "split"), h("div", "row tight")];

  /** @param {Child} [result] what takes the place of the first group, after one was taught */
  const refresh = (result) =>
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
        return drawGaps(gaps, bot, result, refresh);
      },
    );
  void refresh();
  return [
    pageHeader("Gaps", "What customers asked that the bot could not answer, and what your agents said.", tally),
    content,
  ];
}

/** @type {(gaps: Admin.Gaps, bot: Admin.Bot, result: Child, refresh: (result?: Child) => Promise<void>) => Child} */
function drawGaps({ groups, misses }, bot, result, refresh) {
  const largest = groups[0];
  if (!largest) {
    const why = misses
      ? "Every missed message is now answered or dismissed."
      : "When the bot cannot answer a customer, the message appears here beside the agent's reply.";
    return h("div", "card pane whole", result ?? empty("check", "No gaps to close", why));
  }
  const detail = h("section", { className: "card pane", ariaLabel: "Gap" });
  const rows = groups.map((group) => {
    const answers = group.replies.length ? "An agent replied" : "No agent's reply yet";
    const row = h(
      "button",
      "item gap",
      h("span", "count", group.count),
      h("b", { dir: "auto" }, group.messages[0].text),
      h("small", {}, `${answers} · ${ago(group.lastSeen)}`),
      meter(group.count / largest.count, "amber"),
    );
    row.onclick = () => {
      markCurrent(row);
      fill(detail, drawGroup(group, bot, refresh));
    };
    return row;
  });
  const list = h("div", "card list", rows);
  if (result) fill(detail, result);
  else rows[0]?.click();
  return [list, detail];
}

/** @type {(group: Admin.Group, bot: Admin.Bot, refresh: (result?: Child) => Promise<void>) => Child} */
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
  const heading = h("div", "grow", h("h2", { className: "clip", dir: "auto" }, group.messages[0].text), facts);
  const dismiss = button([icon("close"), "Dismiss"], () => setDismissed(true), "button quiet");
  const teach = teachingForm(group, bot, async (lesson) => {
    const result = outcome(lesson, bot, () => refresh());
    await refresh(result);
    result.focus();
  });
  return [h("header", "pane-header", heading, dismiss), teach];
}
