// Draws LivePerson's messages. Structured content may be anything that an owner wrote, so no shape is relied on.

import { h } from "../../ui/dom.js";
import { counted, unescapeHtml } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { button } from "../../ui/widgets.js";

/** @typedef {(text: string, metadata?: object[]) => unknown} Click */

/** @type {<T>(value: T[] | undefined) => T[]} */
const listOf = (value) => (Array.isArray(value) ? value.filter(Boolean) : []);

/** @type {(text: string) => HTMLElement} */
const bubble = (text) => h("p", { className: "bubble", dir: "auto" }, text);

/** @type {(message: LivePerson.Message, click: Click) => Child} */
export function drawMessage(message, click) {
  switch (message.type) {
    case "TEXT":
      if (!message.data.messageAudience) return bubble(message.data.message);
      return h(
        "div",
        "note",
        h("b", "row tight", icon("lock"), "Private note for agents"),
        h("p", {}, unescapeHtml(message.data.message)),
      );
    case "DELAY":
      return h(
        "small",
        "row tight delay",
        icon("clock"),
        `${message.data.typing ? "Types" : "Waits"} for ${counted(message.data.seconds, "second")}`,
      );
    case "ACTION":
      return h("div", "action", icon("bolt"), describeAction(message.data.name, message.data.parameters));
    case "STRUCTURED_CONTENT": {
      const content = message.data.structuredContent;
      if (content.type === "carousel") return drawElement(content, click);
      if (!content.quickReplies) return h("div", "rich-card", drawElement(content, click));
      const replies = listOf(content.quickReplies.replies).map((reply) => drawButton(reply, click));
      return [content.message && bubble(content.message), h("div", "quick-replies", replies)];
    }
  }
}

/** @type {(name: string, parameters: Record<string, string | number | undefined>) => string} */
function describeAction(name, { skillName, agentId, withoutPcs, ttrType, value, lambdaUuid }) {
  /** @type {Values} */
  const descriptions = {
    TRANSFER: `Transfers to ${skillName}${agentId ? `, agent ${agentId}` : ""}`,
    CLOSE_CONVERSATION: `Closes the conversation${withoutPcs ? " without a survey" : ""}`,
    CHANGE_TTR: `Sets the time to respond: ${value ? `${value} seconds` : String(ttrType).toLowerCase()}`,
    INVOKE_FUNCTION: `Calls the function ${lambdaUuid}`,
  };
  return descriptions[name] ?? name;
}

/** @type {(element: LivePerson.Element, click: Click) => Child} */
function drawElement(element, click) {
  const children = listOf(element.elements).map((child) => drawElement(child, click));
  switch (element.type) {
    case "carousel": {
      const cards = children.map((card) => h("div", "rich-card", card));
      return h("div", { className: "carousel", role: "group", ariaLabel: "Carousel" }, cards);
    }
    case "vertical":
    case "horizontal":
      return h("div", element.type, children);
    case "text":
      return h(
        "p",
        element.tag === "title" || element.style?.bold ? "title" : "muted",
        unescapeHtml(String(element.text ?? "")),
      );
    case "button":
      return drawButton(element, click);
    default: {
      // The console loads nothing from another host, so an image or a map is named in its place.
      const name = String(element.url ?? element.type);
      return h("div", { className: "picture", title: name }, icon("image"), h("small", "clip", name.split("/").pop()));
    }
  }
}

/** @type {(element: LivePerson.Element, click: Click) => HTMLElement} */
function drawButton({ title: markup = "", click: effect }, click) {
  const title = unescapeHtml(String(markup));
  const actions = listOf(effect?.actions);
  const text = actions.find(({ type }) => type === "publishText")?.text;
  const uri = actions.find(({ type }) => type === "link")?.uri;
  if (text) return button(title, () => click(text, effect?.metadata), "rich-button");
  if (uri && /^https?:\/\//i.test(uri)) {
    return h(
      "a",
      { className: "rich-button", href: uri, title: uri, target: "_blank", rel: "noopener noreferrer" },
      title,
      " ↗",
    );
  }
  return h("span", "rich-button inert", title, uri && h("small", {}, uri));
}
