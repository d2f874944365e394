// One conversation, with the ways to correct its answers and to erase it.

import { linkTo, readAddress } from "../../address.js";
import * as admin from "../../api/admin.js";
import { conversationHeader, summary, transcriptLine } from "../../ui/conversation.js";
import { correctionButton } from "../../ui/correction.js";
import { h } from "../../ui/dom.js";
import { counted, nameOf } from "../../ui/format.js";
import { dialog } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { button, toast, valueList } from "../../ui/widgets.js";

/** The dialog's rules for a message that picks one of the last reply's choices. */
const PICKING = ["choice", "yes-or-no", "choices-declined", "loose-yes-or-no", "loose-choice", "choice-again"];
/** Those for a message that asks nothing, such as an order number. It would make a harmful example. */
const NO_QUESTION = [
  ...["notice", "closing", "unfinished-call", "offline", "came-back", "event", "earlier-button", "feedback"],
  ...["option", "consent", "correction", "change-request", "stop", "value", "no-value", "hesitation", "wrong-answer"],
  ...["new-value", "too-late"],
];

/** The customer's words to which the bot's line at `index` is the answer. @type {(lines: Admin.Line[], index: number) => string | null} */
function questionOf(lines, index) {
  const [line, before] = [lines[index], lines[index - 1]];
  if (line?.role !== "system" || before?.role !== "customer" || NO_QUESTION.includes(line.rule ?? "")) return null;
  if (!PICKING.includes(line.rule ?? "")) return before.text;
  return lines[index - 2]?.intent === "clarify" ? questionOf(lines, index - 2) : null;
}

/** @type {(transcript: Admin.Transcript, bot: Admin.Bot, afterErasing: () => void) => Child} */
export function drawTranscript(transcript, { roles }, afterErasing) {
  const { id, externalId, customer, metadata, status, messages } = transcript;
  const linkedId = readAddress().query.get("message");
  const lines = messages.map((line, index) => {
    const question = roles.includes("editor") && questionOf(messages, index);
    const wrongId = line.intent === "fallback" || line.intent === "clarify" ? null : line.intent;
    const element = transcriptLine(transcript, line, question && correctionButton(question, wrongId));
    element.classList.toggle("linked", line.id === linkedId);
    return element;
  });
  const toDesk =
    roles.includes("compose") &&
    ["waiting", "agent"].includes(status) &&
    h("a", { className: "button", href: linkTo("desk", { id }) }, "Open at the desk");
  const erase =
    roles.includes("admin") && button([icon("trash"), "Delete"], () => confirmErasing(transcript, afterErasing));
  const facts = valueList({ "Conversation id": externalId, "Customer id": customer.externalId, ...metadata });
  return [
    conversationHeader(transcript, toDesk, erase),
    h(
      "div",
      { className: "thread", tabIndex: 0, role: "region", ariaLabel: "Transcript" },
      summary(transcript),
      lines,
      h("details", {}, h("summary", {}, "Ids and attributes"), facts),
    ),
  ];
}

/** @type {(head: Admin.Head, afterErasing: () => void) => void} */
function confirmErasing({ id, customer, subject }, afterErasing) {
  const all = h("input", { type: "checkbox" });
  const submit = async () => {
    const { erased } = await (all.checked
      ? admin.erase("customers", customer.externalId)
      : admin.erase("conversations", id));
    toast(icon("check"), `Deleted ${counted(erased, "conversation")}.`);
    afterErasing();
  };
  dialog(
    { title: "Delete this conversation?", verb: "Delete", tone: "danger", submit },
    h("p", { dir: "auto" }, h("b", {}, nameOf(customer)), subject && `: ${subject}`),
    h("p", "muted", "Its transcript, summaries, gaps and Review entries are erased. This cannot be undone."),
    h(
      "label",
      "choice",
      all,
      h("span", {}, `Also delete every other conversation of the customer ${customer.externalId}`),
    ),
  );
}
