import * as compose from "../../api/compose.js";
import { debounce, fill, h } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { button, messageOf, notice, whileBusy } from "../../ui/widgets.js";
import { Analytics } from "./analytics.js";
import { placeholdersIn } from "./placeholders.js";
import { correctLastWord } from "./spelling.js";

const TYPING_PAUSE_MILLISECONDS = 60;

/** Unsent text by conversation, kept while the agent looks at another. @type {Map<string, string>} */
const drafts = new Map();

/**
 * Where a finished text goes: the desk records it, and the widget puts it in LivePerson's input box.
 * @typedef {object} Outlet
 * @property {string} label the button's
 * @property {string} verb what Enter does
 * @property {boolean} takesPicks whether a picked text goes there at once, and not into the box first
 * @property {(text: string, analytics: Analytics) => Promise<void>} deliver
 */

/** Where the agent writes: suggestions, the inline completion, spelling and the profanity stop. */
export class Composer {
  input = h("textarea", {
    ariaLabel: "Reply",
    placeholder: "Write a reply…",
    rows: 2,
    spellcheck: false,
    maxLength: 20_000,
  });
  #ghost = h("div", { className: "ghost", ariaHidden: "true" });
  #options = h("div", { className: "suggestions", role: "group", ariaLabel: "Suggestions" });
  #status = h("div", "problem");
  /** What was typed, and how it likely goes on. */
  #completion = "";
  #requests = 0;
  /** Undoes a correction, until the next key. @type {(() => void) | undefined} */
  #undo;
  /** Placeholders from the library that had no value. @type {string[]} */
  #blanks = [];

  /** @param {string} id the conversation's @param {Outlet} outlet */
  constructor(id, outlet) {
    this.id = id;
    this.outlet = outlet;
    this.analytics = new Analytics(id);
    this.suggestSoon = debounce(() => this.suggest(), TYPING_PAUSE_MILLISECONDS);
    this.input.value = drafts.get(id) ?? "";
    this.input.addEventListener("input", (event) => this.#onInput(event));
    this.input.onkeydown = (event) => this.#onKey(event);
    const keys = h(
      "small",
      "keys",
      h("kbd", {}, "Tab"),
      "completes",
      h("kbd", {}, "Alt 1–3"),
      "picks",
      h("kbd", {}, "Enter"),
      outlet.verb,
    );
    const send = button([icon("send"), outlet.label], () => this.#sendTyped(), "button primary");
    const box = h("div", "writing", this.#ghost, this.input);
    this.element = h("div", "stack tight", this.#options, this.#status, box, h("div", "spread", keys, send));
    this.#changed();
  }

  async suggest() {
    const [request, query] = [++this.#requests, this.input.value];
    const answer = await compose.suggest(this.id, query).catch((error) => this.#stop(messageOf(error)));
    if (!answer) return;
    // The greeting is offered only once, so it is taken even from an answer that has been overtaken.
    if (answer.autopilotMessage) this.#offerGreeting(answer.autopilotMessage.text);
    if (request !== this.#requests) return;
    this.analytics.suggestionsId = answer.id;
    this.#completion = answer.phraseCompletion?.text ?? "";
    this.#drawGhost();
    const options = answer.suggestions.map(({ text }, index) => {
      const pick = () => {
        this.analytics.noteSuggestion(text, index + 1, query.trim() !== "");
        return this.#pick(text);
      };
      return Object.assign(button([h("kbd", {}, index + 1), h("span", "clip", text)], pick, "suggestion"), {
        title: text,
      });
    });
    fill(this.#options, options);
  }

  /** @param {string} text */
  #offerGreeting(text) {
    const pick = () => {
      this.analytics.noteGreeting();
      return this.#pick(text);
    };
    fill(this.#status, h("div", "notice info", h("span", "grow", text), button("Use this greeting", pick, "link")));
  }

  /** For when the agent has begun in words of their own. */
  withdrawGreeting() {
    this.#status.querySelector(".notice.info")?.remove();
  }

  /** @param {string} text @param {boolean} isCustom */
  insertFromLibrary(text, isCustom) {
    if (isCustom) this.analytics.note("CUSTOM_INSERT", "custom-panel-inserted");
    else this.analytics.note("GLOBAL_INSERT", "global-panel-inserted");
    const blanks = placeholdersIn(text);
    this.#blanks.push(...blanks);
    if (!blanks.length && !this.input.value.trim()) return this.#pick(text);
    return this.#write(`${this.input.value.trimEnd()} ${text}`.trimStart());
  }

  /** Alt and a digit pick that suggestion. Says whether the key was one of those. @param {KeyboardEvent} event */
  pickByKey(event) {
    const option =
      event.altKey && /^Digit[1-3]$/.test(event.code) && this.#options.children[Number(event.code.at(-1)) - 1];
    if (option instanceof HTMLElement) option.click();
    return Boolean(option);
  }

  /** @param {string} text */
  async #pick(text) {
    if (!this.outlet.takesPicks) return this.#write(text);
    await this.outlet.deliver(text, this.analytics);
    this.input.value = "";
    fill(this.#status);
    this.#changed();
  }

  /** @param {string} text */
  #write(text) {
    this.input.value = text;
    this.input.focus();
    fill(this.#status);
    this.#changed();
  }

  #changed() {
    if (this.input.value) drafts.set(this.id, this.input.value);
    else drafts.delete(this.id);
    this.#drawGhost();
    this.suggestSoon();
  }

  #rest() {
    const typed = this.input.value;
    return typed && this.#completion.startsWith(typed) ? this.#completion.slice(typed.length) : "";
  }

  /** The ghost repeats the text unseen, so that the completion starts where the text ends and the box grows with both. */
  #drawGhost() {
    fill(this.#ghost, this.input.value, h("span", {}, this.#rest()), "\n");
  }

  /** @param {Event} event */
  async #onInput(event) {
    this.#undo = undefined;
    if (!this.input.value) this.analytics.reset();
    if (!this.input.value || this.#status.querySelector(".danger")) fill(this.#status);
    this.#changed();
    if (!(event instanceof InputEvent && event.data === " ")) return;
    const correction = await correctLastWord(this.input).catch(() => undefined);
    if (!correction) return;
    this.analytics.note("FLUENCY_APPLY", "spellcheck-applied");
    this.#undo = () => {
      if (correction.undo()) this.analytics.note("FLUENCY_UNDO", "spellcheck-undone");
      this.#undo = undefined;
      this.#write(this.input.value);
    };
    fill(
      this.#status,
      notice("good", `Corrected “${correction.from}” to “${correction.to}”.`, button("Undo", this.#undo, "link")),
    );
    this.#changed();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.isComposing) return;
    if (this.pickByKey(event)) event.stopPropagation();
    else if (event.key === "Enter" && !event.shiftKey) void this.#sendTyped();
    else if (event.key === "z" && (event.ctrlKey || event.metaKey) && this.#undo) this.#undo();
    else if (event.key === "Tab" && !event.shiftKey && this.#rest()) {
      this.analytics.note("PHRASE_AUTOCOMPLETE", "phrase-completion-accepted");
      this.#write(this.#completion);
    } else if (event.key === "Escape" && this.#rest()) {
      this.#completion = "";
      this.#drawGhost();
    } else return;
    event.preventDefault();
  }

  #sendTyped() {
    const typed = this.input.value;
    const send = async () => {
      const blank = this.#blanks.find((placeholder) => typed.includes(placeholder));
      if (blank) return this.#stop(`Replace ${blank} first.`);
      if ((await compose.evaluate(typed)).hasProfanity) return this.#stop("Remove the profanity first.");
      await this.outlet.deliver(typed.trim(), this.analytics);
      this.#blanks = [];
      // What was typed while this was on its way is the start of the next message.
      this.#write(this.input.value.replace(typed, ""));
    };
    return typed.trim() && whileBusy(this.element, send, (error) => this.#stop(messageOf(error)));
  }

  /** @param {string} reason */
  #stop(reason) {
    fill(this.#status, notice("danger", reason));
  }
}
