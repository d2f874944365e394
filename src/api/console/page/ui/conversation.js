// A stored conversation, as the desk and the list both show it.

import { h } from "./dom.js";
import { CHANNELS, HANDOFF_REASONS, OUTCOMES, STATUSES, ago, clockTime, nameOf } from "./format.js";
import { badge } from "./widgets.js";

/** @type {Values} */
const TONES = { confirmed: "good", assumed: "good", abandoned: "danger", waiting: "warning", agent: "info" };

/** Where the conversation is, or how it ended. @param {Admin.Head} head */
function stateBadge({ status, outcome, finished }) {
  if (finished) return badge("Finished by an agent");
  if (outcome === "confirmed" || outcome === "assumed" || outcome === "abandoned")
    return badge(OUTCOMES[outcome].title, TONES[outcome]);
  return badge(STATUSES[status], TONES[status]);
}

/** @param {Admin.Head} head */
const badges = (head) => [
  stateBadge(head),
  head.purpose !== "real" && badge(head.purpose === "sample" ? "Sample" : "Test", "outline"),
];

/** @param {Admin.Head} head */
const customerOf = ({ customer, externalId }) =>
  customer.name ?? (customer.externalId === externalId ? "Visitor" : customer.externalId);

/** Says whether the brand's sign-in vouches for a customer's id. @type {(id: string, isAuthenticated: boolean) => HTMLElement} */
export const customerIdBadge = (id, isAuthenticated) =>
  isAuthenticated ? badge(`Signed in as ${id}`, "good clip") : badge(`Unverified id ${id}`, "warning clip");

/** @type {(head: Admin.Head, isOpen: boolean, open: (row: HTMLElement) => unknown) => HTMLElement} */
export function conversationRow(head, isOpen, open) {
  const row = h(
    "button",
    { className: "item", ariaCurrent: isOpen ? "true" : null, onclick: () => open(row) },
    h("span", "spread", h("b", "clip", customerOf(head)), h("small", {}, ago(head.updated))),
    h("span", "clip muted", head.subject ?? head.externalId),
    h("span", "row tight", badges(head)),
  );
  return row;
}

/** @type {(head: Admin.Head, ...tools: Child[]) => HTMLElement} */
export function conversationHeader(head, ...tools) {
  const reason = head.handoffReason && HANDOFF_REASONS[head.handoffReason];
  const facts = [CHANNELS[head.channel], ago(head.created), reason, head.skill].filter(Boolean).join(" · ");
  const id = head.customer.externalId;
  const identity = id !== head.externalId && customerIdBadge(id, head.customerIsAuthenticated);
  const title = h("div", "row tight", h("h2", "clip", customerOf(head)), badges(head), identity);
  return h("header", "pane-header", h("div", "grow", title, h("small", {}, facts)), tools);
}

/** The bot's latest summary. @param {Admin.Transcript} transcript */
export const summary = ({ summaries }) => summaryOf(summaries.at(-1)?.summary);

/** @param {string | null} [text] a sentence a line */
export function summaryOf(text) {
  const lines = text?.split("\n") ?? [];
  const items = lines.map((line) => h("li", {}, line));
  return (
    items.length > 0 &&
    h("details", { className: "summary", open: true }, h("summary", {}, "Summary"), h("ul", {}, items))
  );
}

/** @type {(head: Admin.Head, line: Admin.Line, tools?: Child) => HTMLElement} */
export function transcriptLine(head, { role, text, intent, created }, tools) {
  const speaker = { customer: customerOf(head), agent: head.agent ? nameOf(head.agent) : "Agent", system: "Bot" }[role];
  const byline = [speaker, intent, clockTime(created)].filter(Boolean).join(" · ");
  const side = role === "customer" ? "left" : "right";
  const bubble = h("p", { className: `bubble ${role}`, dir: "auto" }, text);
  return h("div", `line ${side}`, bubble, h("small", {}, byline), tools);
}
