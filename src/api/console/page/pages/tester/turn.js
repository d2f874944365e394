// One turn: what the customer sees and, beside it, why.

import { linkTo } from "../../address.js";
import { meter } from "../../ui/charts.js";
import { correctionButton } from "../../ui/correction.js";
import { h } from "../../ui/dom.js";
import { percent } from "../../ui/format.js";
import { badge, valueList } from "../../ui/widgets.js";
import { drawMessage } from "./messages.js";

const EVENTS = { start: "The conversation opens", file: "The customer sends a file", close: "The conversation closes" };
/** @type {Record<string, [string, string]>} */
const OUTCOMES = {
  answered: ["Answered", "good"],
  asked: ["Asked", "info"],
  missed: ["Missed", "danger"],
  handed_over: ["Handed over", "warning"],
};

/** @type {(step: Admin.Step, turn: Admin.Turn, click: import("./messages.js").Click) => HTMLElement} */
export function drawTurn(step, turn, click) {
  const asked =
    "say" in step
      ? h("div", "line right", h("p", { className: "bubble own", dir: "auto" }, step.say))
      : h("small", "event", EVENTS[step.event]);
  const answer = turn.reply.response.map((message) => h("div", "line left", drawMessage(message, click)));
  return h("article", "turn", h("div", "exchange", asked, answer), inspector(step, turn));
}

/** @param {Admin.Step} step @param {Admin.Turn} turn */
function inspector(step, { reply, outcome, rule, values }) {
  const [sent = "", ...others] = reply.analytics.intents.map(({ id }) => id);
  const teach =
    "say" in step &&
    ["fallback", "clarify"].includes(sent) &&
    h(
      "a",
      { className: "button", href: linkTo("gaps", { ask: step.say, near: others.join(" ") }) },
      "Teach the bot this",
    );
  const candidates = reply.analytics.intents.map(({ id, description, confidenceScore }, rank) =>
    h(
      "li",
      { title: id },
      h("span", "clip", description),
      meter(confidenceScore, rank === 0 ? "teal" : "grey"),
      h("b", {}, percent(confidenceScore, 1)),
    ),
  );
  return h(
    "div",
    "inspector",
    h("div", "spread", badge(...(OUTCOMES[outcome] ?? [outcome, ""])), h("code", "clip", sent)),
    rule && h("div", "spread", h("small", {}, "Rule"), h("code", "clip", rule)),
    h("ol", { className: "candidates", ariaLabel: "Candidates" }, candidates),
    h("div", "row tight", "say" in step && correctionButton(step.say, sent), teach),
    Object.keys(values).length > 0 && h("div", {}, h("h4", {}, "Values collected"), valueList(values)),
    h(
      "details",
      {},
      h("summary", {}, "JSON for LivePerson"),
      h("pre", { className: "code", tabIndex: 0 }, JSON.stringify(reply, null, 2)),
    ),
  );
}
