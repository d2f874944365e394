// What LivePerson's Agent Workspace says about the conversation, through its SDK.

import { slug, toHtml } from "../ui/format.js";

/** The end of a very long conversation is enough, and keeps a report under the limit of a request. */
const MAX_REPORT_CHARS = 250_000;
const MAX_REPORT_LINES = 2000;

/** Some of LivePerson's ids have the account's id and a dot in front. @type {(agent?: Workspace.Agent) => string | undefined} */
const idOf = (agent) => agent?.agentId?.toString().split(".").at(-1);

/** @type {(line: Workspace.Line) => boolean} */
const isPublicText = (line) =>
  typeof line.text === "string" &&
  (line.type ?? "line") === "line" &&
  (line.subType ?? "REGULAR") === "REGULAR" &&
  (line.audience ?? line.messageAudience ?? "ALL") === "ALL";

export class AgentWorkspace {
  /** @type {Partial<Workspace.Data>} */
  #data = {};
  /** By id, since the workspace may replay them. @type {Map<string, Workspace.Line>} */
  #lines = new Map();
  /** The words of what was put into the agent's box. @type {Set<string>} */
  #written = new Set();
  /** The name under which such a text was then sent, in case it is none that the workspace gave. @type {string | undefined} */
  #learnedName;

  /** Call it before the page has loaded, which is when the workspace first calls. @param {Workspace.Sdk} sdk @param {() => void} onChange */
  constructor(sdk, onChange) {
    this.sdk = sdk;
    sdk.init({});
    for (const key of /** @type {const} */ (["chatInfo", "agentInfo", "chattingAgentInfo", "visitorInfo"])) {
      sdk.bind(key, ({ newValue }) => {
        const before = this.conversationId;
        this.#data = { ...this.#data, [key]: { ...this.#data[key], ...newValue } };
        if (before && before !== this.conversationId) return location.reload();
        onChange();
      });
    }
    sdk.bind("chatTranscript.lines", ({ newValue }) => {
      for (const line of [newValue ?? []].flat().filter(Boolean)) {
        const words = slug(String(line.text).replace(/<[^>]*>/g, " "));
        if (line.source === "agent" && this.#written.delete(words)) this.#learnedName = line.by;
        this.#lines.set(JSON.stringify([line.id, line.source, line.id == null ? [line.time, line.text] : []]), line);
      }
      onChange();
    });
  }

  get conversationId() {
    return this.#data.chatInfo?.rtSessionId?.toString();
  }

  get viewerId() {
    return idOf(this.#data.agentInfo);
  }

  get isAssignee() {
    const assigneeId = idOf(this.#data.chattingAgentInfo);
    return !this.#data.chatInfo?.spectatedEngagement && (!assigneeId || assigneeId === this.viewerId);
  }

  /** The nickname comes first, as that is what customers see. */
  get agentNames() {
    const agents = [this.#data.agentInfo, this.isAssignee ? this.#data.chattingAgentInfo : undefined];
    const names = [...agents.map((agent) => agent?.agentNickname), ...agents.map((agent) => agent?.agentName)];
    return [...new Set([...names, this.#learnedName])].filter((name) => typeof name === "string").filter(Boolean);
  }

  /** The body of `POST /widget/v1/transcripts`. */
  report() {
    const lines = [...this.#lines.values()].filter(isPublicText).map((line) => ({
      source: String(line.source ?? "system"),
      by: String(line.by ?? ""),
      text: String(line.text).slice(0, 20_000).toWellFormed(),
      isHtml: line.textType === "html",
      time: new Date(line.time ?? NaN).getTime() || undefined,
    }));
    let room = MAX_REPORT_CHARS;
    const lastLeftOut = lines.findLastIndex((line) => (room -= line.text.length) < 0);
    return {
      conversationId: this.conversationId,
      isAssignee: this.isAssignee,
      agentNames: this.agentNames,
      customerName: this.#data.visitorInfo?.visitorName?.toString().slice(0, 200),
      lines: lines.slice(lastLeftOut + 1).slice(-MAX_REPORT_LINES),
    };
  }

  /** Fills the agent's input box. It is the agent who sends. @type {(text: string) => Promise<void>} */
  write(text) {
    this.#written.add(slug(text));
    const data = { text: this.#data.chatInfo?.isMessaging === false ? toHtml(text) : text };
    return new Promise((resolve, reject) => {
      const refuse = () => reject(new Error("The workspace did not take the text. Have you joined the conversation?"));
      this.sdk.command("Write ChatLine", data, (error) => (error ? refuse() : resolve()));
    });
  }
}
