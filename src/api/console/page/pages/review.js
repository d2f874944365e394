import { linkTo, remember } from "../address.js";
import { dismissFromReview, review } from "../api/figures.js";
import { correctionButton } from "../ui/correction.js";
import { h } from "../ui/dom.js";
import { ago, counted } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { badge, button, empty, load, pageHeader, select, toast } from "../ui/widgets.js";

/** @type {Record<Admin.ReviewEntry["reasons"][number], {title: string, tone: string}>} */
const REASONS = {
  complaint: { title: "Then complained", tone: "danger" },
  person: { title: "Then asked for a person", tone: "warning" },
  rewording: { title: "Then asked again", tone: "warning" },
  unsure: { title: "Barely sure", tone: "info" },
  clarified: { title: "Picked from a clarification", tone: "info" },
};

/** @param {Visit} visit */
export function reviewPage({ bot, query }) {
  const content = h("div", { className: "stack review", tabIndex: -1 });
  /** @type {[string, string][]} */
  const options = Object.entries(REASONS).map(([name, { title }]) => [name, title]);
  const reason = select("Reason", [["", "Any reason"], ...options], query.get("reason"));
  reason.onchange = () => {
    remember({ reason: reason.value });
    void show();
  };
  const show = () => load(content, review, draw);

  /** The button that was pressed is gone afterwards, so the list takes the focus. */
  async function refresh() {
    await show();
    if (document.activeElement === document.body) content.focus({ preventScroll: true });
  }

  /** @param {Admin.Review} answer */
  function draw({ entries, hasMore }) {
    const shown = entries.filter(({ reasons }) => !reason.value || reasons.some((own) => own === reason.value));
    const more = hasMore && h("p", "muted", "There may be more. They appear as you deal with the others.");
    const why = reason.value
      ? "No answer is listed for this reason."
      : "An answer appears here when the customer's next message, or the bot's own doubt, suggests that it was wrong.";
    const cards = shown.map((entry) => drawEntry(entry, bot.roles.includes("editor") && actions(entry, refresh)));
    return [shown.length ? cards : h("div", "card", empty("check", "Nothing to review", why)), more];
  }

  void show();
  const lead = "Answers that were probably wrong. Each leaves the list once the draft answers it differently.";
  return [pageHeader("Review", lead, reason), content];
}

/** @type {(entry: Admin.ReviewEntry, refresh: () => Promise<void>) => Child} */
function actions({ text, response, messageIds, reasons }, refresh) {
  async function undo() {
    await dismissFromReview(messageIds, false);
    toast("It is back on the list.");
    await refresh();
  }
  async function dismiss() {
    await dismissFromReview(messageIds, true);
    await refresh();
    toast("Dismissed.", button("Undo", undo, "link"));
  }
  // What the customer picked is most likely right, and only lacks this example.
  const wrongId = reasons.every((reason) => reason === "clarified") ? null : response;
  return [correctionButton(text, wrongId, refresh), button([icon("close"), "Dismiss"], dismiss, "button quiet")];
}

/** @type {(entry: Admin.ReviewEntry, tools: Child) => HTMLElement} */
function drawEntry({ text, answer, title, reasons, confidence, messageIds, conversationId, time }, tools) {
  const badges = reasons.map((name) => badge(REASONS[name].title, REASONS[name].tone));
  const when = messageIds.length > 1 ? `${counted(messageIds.length, "time")}, last ${ago(time)}` : ago(time);
  const sureness = reasons.includes("unsure") && ` · ${Math.round(100 * confidence)}% sure`;
  const href = linkTo("conversations", { id: conversationId, message: messageIds[0] ?? "" });
  /** @type {(role: string, words: string, ...byline: Child[]) => HTMLElement} */
  const line = (role, words, ...byline) =>
    h("div", "line", h("small", {}, byline), h("p", { className: `bubble ${role}`, dir: "auto" }, words));
  return h(
    "article",
    { className: "card review-entry", ariaLabel: text },
    h("header", "row tight", badges, h("small", {}, when)),
    line("customer", text, "The customer wrote"),
    line("system", answer, `The bot answered with “${title}”`, sureness),
    h("footer", "row", tools, h("a", { className: "button quiet", href }, icon("chat"), "Transcript")),
  );
}
