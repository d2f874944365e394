// The widget's one view: what the bot knows, the composer and the library.

import { Analytics } from "../pages/desk/analytics.js";
import { Composer } from "../pages/desk/composer.js";
import { library } from "../pages/desk/library.js";
import { fillPlaceholders } from "../pages/desk/placeholders.js";
import { customerIdBadge, summaryOf } from "../ui/conversation.js";
import { fill, h } from "../ui/dom.js";
import { slug } from "../ui/format.js";
import { toast, valueList } from "../ui/widgets.js";

/** @import {AgentWorkspace} from "./workspace.js" */

export class Pane {
  #context = h("section", { className: "stack tight", ariaLabel: "What the bot knows" });
  /** The texts that went into LivePerson's input box, and how each was written. @type {{text: string, analytics: Analytics}[]} */
  #inserted = [];
  #drawn = "";

  /** @param {AgentWorkspace} workspace @param {Widget.Conversation} conversation @param {string} agentId */
  constructor(workspace, conversation, agentId) {
    this.conversation = conversation;
    this.composer = new Composer(conversation.id, {
      label: "Insert",
      verb: "inserts",
      takesPicks: true,
      deliver: async (text, analytics) => {
        await workspace.write(text);
        this.#inserted.push({ text, analytics: analytics.detach() });
        toast("It is in your reply box. Send it when you are ready.");
      },
    });
    const agent = { externalId: agentId, name: workspace.agentNames[0] ?? null };
    const shelves = library(agent, (item, isCustom) => {
      const { customerName, metadata } = this.conversation;
      const text = fillPlaceholders(item.text, { customer: { externalId: "", name: customerName }, agent, metadata });
      return this.composer.insertFromLibrary(text, isCustom);
    });
    // The pane is short, so the search moves to its top and leaves room for what it finds.
    shelves.oninput = () => shelves.scrollIntoView({ block: "start" });
    shelves.onkeydown = ({ key, target }) => {
      const first = shelves.querySelector(".shelf .item");
      if (key === "Enter" && target instanceof HTMLInputElement && first instanceof HTMLElement) first.click();
    };
    addEventListener("keydown", (event) => this.composer.pickByKey(event) && event.preventDefault());
    this.content = [this.#context, this.composer.element, shelves];
  }

  /** @param {Widget.Conversation} conversation */
  update(conversation) {
    this.conversation = conversation;
    for (const { messageId, text } of conversation.recorded) this.#takeAnalytics(text).noteSent(messageId);
    if (conversation.recorded.length > 0) this.composer.withdrawGreeting();
    this.#drawContext();
    void this.composer.suggest();
  }

  /** Drawing it anew would open a summary that the agent has closed. */
  #drawContext() {
    const { customerName, customerId, customerIsAuthenticated, summary, values } = this.conversation;
    const shown = JSON.stringify([customerName, customerId, customerIsAuthenticated, summary, values]);
    if (shown === this.#drawn) return;
    this.#drawn = shown;
    const identity = customerId && customerIdBadge(customerId, customerIsAuthenticated);
    const collected = Object.entries(values).map(([name, value]) => [name.replaceAll("_", " "), value]);
    fill(
      this.#context,
      h("div", "row tight", h("h1", "clip", customerName ?? "Visitor"), identity),
      summaryOf(summary),
      collected.length > 0 && valueList(Object.fromEntries(collected)),
    );
  }

  /** The agent may have edited an inserted text, or thrown it away and written another. @param {string} sent */
  #takeAnalytics(sent) {
    const sentWords = new Set(slug(sent).split("-"));
    const index = this.#inserted.findLastIndex(({ text }) => {
      const words = slug(text).split("-");
      return 2 * words.filter((word) => sentWords.has(word)).length > words.length;
    });
    return this.#inserted.splice(0, index + 1).at(-1)?.analytics ?? new Analytics(this.conversation.id);
  }
}
