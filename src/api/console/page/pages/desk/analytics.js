import * as compose from "../../api/compose.js";

/** Tells the service how one message was written. Analytics never hold up or fail the agent's work. */
export class Analytics {
  /** Of the suggestions that are on the screen. */
  suggestionsId = "";
  /** @type {Set<string>} */
  #augmentations = new Set();
  #selected = {};

  /** @param {string} conversationId */
  constructor(conversationId) {
    this.conversationId = conversationId;
  }

  /** @param {string} augmentation for `message-sent` @param {string} event for `message-analytic-events` */
  note(augmentation, event) {
    this.#augmentations.add(augmentation);
    compose.reportEvent(this.conversationId, this.suggestionsId, event).catch(() => {});
  }

  /** @param {string} text @param {number} number from 1 @param {boolean} wasTyping */
  noteSuggestion(text, number, wasTyping) {
    this.reset();
    this.#selected = {
      selectedSuggestionText: text,
      selectedSuggestionIndex: number,
      selectedSuggestionsId: this.suggestionsId,
    };
    this.note(wasTyping ? "AUTOCOMPLETE" : "AUTOSUGGEST", `suggestion-${number}-inserted`);
  }

  /** The API has no type or event of its own for a greeting, so it counts as a suggestion. */
  noteGreeting() {
    this.reset();
    this.#augmentations.add("AUTOSUGGEST");
  }

  /** @param {string} messageId */
  noteSent(messageId) {
    const augmentationType = this.#augmentations.size ? [...this.#augmentations] : ["FREEHAND"];
    const { conversationId } = this;
    compose.reportSent({ conversationId, messageId, augmentationType, ...this.#selected }).catch(() => {});
    this.reset();
  }

  /** Moves what has been noted to a record of its own, for a message that is sent later. */
  detach() {
    const detached = new Analytics(this.conversationId);
    detached.#augmentations = new Set(this.#augmentations);
    detached.#selected = this.#selected;
    this.reset();
    return detached;
  }

  reset() {
    this.#augmentations.clear();
    this.#selected = {};
  }
}
