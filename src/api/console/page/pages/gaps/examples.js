// The examples to teach: customers' own messages, ticked, and paraphrases of them, offered.

import * as paraphrase from "../../api/paraphrase.js";
import { may } from "../../session.js";
import { h } from "../../ui/dom.js";
import { slug } from "../../ui/format.js";
import { badge, load } from "../../ui/widgets.js";

const MESSAGES_SHOWN = 50;
const MESSAGES_PARAPHRASED = 3;
const PARAPHRASES_SHOWN = 6;

/** @param {Admin.Gap} gap @param {Admin.Bot} bot @param {(count: number) => void} onChange */
export function examplePicker({ messages }, bot, onChange) {
  /** @type {{box: HTMLInputElement, itemId?: string}[]} */
  const choices = [];
  let requestId = "";
  const ticked = () => choices.filter(({ box }) => box.checked);

  /** @type {(text: string, count: number, itemId?: string) => HTMLElement} */
  function choice(text, count, itemId) {
    const box = h("input", { type: "checkbox", value: text, checked: !itemId });
    choices.push({ box, itemId });
    return h("label", "choice", box, h("span", { dir: "auto" }, text), count > 1 && badge(`× ${count}`));
  }

  /** @param {{object: Paraphrase.Details}} answer */
  function offer({ object }) {
    requestId = object.apiResponseIdentifier;
    const seen = new Set(messages.map(({ example }) => slug(example)));
    // The best of each message, then the second best, so that the few shown are varied.
    const ranked = (object.results ?? []).flatMap(({ items }) => items.map((item, rank) => ({ ...item, rank })));
    const fresh = ranked
      .sort((one, other) => one.rank - other.rank)
      .filter(({ value }) => !seen.has(slug(value)) && seen.add(slug(value)));
    const offered = fresh
      .slice(0, PARAPHRASES_SHOWN)
      .map(({ value, itemIdentifier }) => choice(value, 1, itemIdentifier));
    return offered.length ? offered : h("p", "muted", "No other wording was found.");
  }

  const own = messages.slice(0, MESSAGES_SHOWN).map(({ example, count }) => choice(example, count));
  const offers = h("div", { role: "group", ariaLabel: "Paraphrases" });
  const phrases = messages.slice(0, MESSAGES_PARAPHRASED).map(({ example }) => example);
  if (may("editor")) void load(offers, () => paraphrase.invoke(bot.bot, phrases), offer);
  onChange(own.length);
  return {
    element: h(
      "section",
      { className: "stack", onchange: () => onChange(ticked().length) },
      h("h3", {}, "When a customer asks"),
      h("div", { role: "group", ariaLabel: "Customers' messages" }, own),
      may("editor") && h("div", "stack tight", h("h4", {}, "Paraphrases that you can add"), offers),
    ),
    chosen: () => ticked().map(({ box }) => box.value),
    /** It only improves later offers, so a failure is not worth the owner's attention. */
    reportChoices() {
      const itemIds = ticked().flatMap(({ itemId }) => itemId ?? []);
      if (itemIds.length) paraphrase.feedback(requestId, itemIds).catch(() => {});
    },
  };
}
