// One conversation as LivePerson would hold it: with the bot until that transfers it, and then with the agent.

import { toHtml } from "../ui/format.js";

export const AGENT = { agentId: 1, agentName: "Demo Agent", agentNickname: "Alex" };
export const CUSTOMER = "Sam";
const BOT = "Support bot";

export class Conversation {
  id = crypto.randomUUID();
  /** @type {"bot" | "agent" | "closed"} */
  holder = "bot";
  /** As a widget gets them. @type {Workspace.Line[]} */
  lines = [];

  /** @param {(line: Workspace.Line) => void} onLine */
  constructor(onLine) {
    this.onLine = onLine;
  }

  /** Gives the bot's greeting. */
  async open() {
    const sdes = {
      authenticatedSdes: { personalInfo: { firstname: CUSTOMER }, customerInfo: { customerId: "C-1001" } },
    };
    await this.#call("", { sdes, context: { type: "MESSAGING", integration: "WEB_SDK" } });
    return this.#askBot({ type: "START" });
  }

  /** Gives the bot's reply, if the bot has the conversation. @param {string} text @param {object[]} [metadata] */
  async customerSays(text, metadata) {
    this.#add({ source: "visitor", by: CUSTOMER, text, textType: "plain" });
    if (this.holder !== "bot") return [];
    const lpEvent = { sequence: this.lines.length, metadata };
    return this.#askBot({ type: "TEXT", data: { message: text }, context: { lpEvent } });
  }

  /** @param {string} text */
  agentSays(text) {
    this.#add({ source: "agent", by: AGENT.agentNickname, text: `<p>${toHtml(text)}</p>`, textType: "html" });
  }

  /** @param {object} event */
  async #askBot(event) {
    /** @type {LivePerson.Reply} */
    const { response } = await this.#call("/events", event);
    for (const { type, data } of response) {
      // The workspace shows a bot as an agent, and does not mark its private notes.
      const text = type === "TEXT" ? data.message : type === "STRUCTURED_CONTENT" && data.structuredContent.message;
      if (text) this.#add({ source: "agent", by: BOT, text, textType: "plain" });
      if (type === "ACTION" && data.name === "TRANSFER") this.holder = "agent";
      if (type === "ACTION" && data.name === "CLOSE_CONVERSATION") this.holder = "closed";
    }
    return response;
  }

  /** @param {Workspace.Line} fields */
  #add(fields) {
    const line = {
      id: String(this.lines.length),
      type: "line",
      subType: "REGULAR",
      time: new Date().toISOString(),
      ...fields,
    };
    this.lines.push(line);
    this.onLine(line);
  }

  /** @param {string} path @param {object} body */
  async #call(path, body) {
    const headers = { "content-type": "application/json" };
    const response = await fetch(`/connector/${this.id}${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error("The bot did not answer. Is the demo still running?");
    return response.json();
  }
}
