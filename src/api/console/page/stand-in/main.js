// The demo's stand-in for LivePerson: a customer's window, an agent's window, and the real widget beside them.

import { drawMessage } from "../pages/tester/messages.js";
import { fill, h } from "../ui/dom.js";
import { button, complain, empty, notice, pageHeader, toasts } from "../ui/widgets.js";
import { AGENT, CUSTOMER, Conversation } from "./conversation.js";
import { frameWidget } from "./courier.js";

const LINES = "chatTranscript.lines";
const OPENERS = ["Where is my order A10023?", "I'd like to talk to a person"];

/** @type {string} */
const service = await (await fetch("/service.json")).json();
/** Tells the widget of an event, once it is there. @type {ReturnType<typeof frameWidget> | undefined} */
let tell;
const conversation = new Conversation((line) => tell?.(LINES, { key: LINES, newValue: [line] }));
const customer = chatWindow("Customer", "Write as the customer", (text) => customerSays(text));
const agent = chatWindow("Agent", "Write as the agent", agentSays);
const widget = h("div", "frame", empty("headset", "The widget appears after the hand-over", "Ask for a person."));

/** @param {string} title @param {string} label @param {(text: string) => unknown} send */
function chatWindow(title, label, send) {
  const thread = h("div", { className: "thread", role: "log", ariaLabel: `${title}'s transcript`, tabIndex: 0 });
  const input = h("textarea", { ariaLabel: label, placeholder: `${label}…`, rows: 2 });
  const submit = button("Send", () => {
    const text = input.value.trim();
    input.value = "";
    return text && send(text);
  });
  input.onkeydown = (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    submit.click();
  };
  const footer = h("footer", "stack tight", h("div", "spread", input, submit));
  const header = h("header", "pane-header", h("h2", {}, title));
  /** @type {(side: "left" | "right", ...content: Child[]) => void} */
  function show(side, ...content) {
    thread.append(h("div", `line ${side}`, content));
    thread.scrollTop = thread.scrollHeight;
  }
  return {
    input,
    footer,
    show,
    element: h("section", { className: "card pane", ariaLabel: title }, header, thread, footer),
  };
}

/** @type {(kind: string, text: string) => HTMLElement} */
const bubble = (kind, text) => h("p", { className: `bubble ${kind}`, dir: "auto" }, text);

/** @param {string} text @param {object[]} [metadata] */
async function customerSays(text, metadata) {
  if (conversation.holder === "closed") throw new Error("The bot has closed this conversation. Start a new one.");
  customer.show("right", bubble("own", text));
  agent.show("left", bubble("", text));
  showReply(await conversation.customerSays(text, metadata));
}

/** @param {string} text */
function agentSays(text) {
  if (conversation.holder !== "agent")
    throw new Error("The bot still has this conversation. Ask it for a person first.");
  conversation.agentSays(text);
  agent.show("right", bubble("own", text));
  customer.show("left", bubble("", text));
}

/** @param {LivePerson.Message[]} messages */
function showReply(messages) {
  for (const message of messages.filter(({ type }) => type !== "DELAY")) {
    const isPrivate = message.type === "ACTION" || (message.type === "TEXT" && message.data.messageAudience);
    if (!isPrivate) customer.show("left", drawMessage(message, customerSays));
    agent.show(
      "right",
      drawMessage(message, () => {}),
    );
  }
  if (conversation.holder === "agent" && !tell) showWidget();
}

function showWidget() {
  /** @type {Workspace.Data} */
  const data = {
    chatInfo: { rtSessionId: conversation.id, isMessaging: true, spectatedEngagement: false },
    agentInfo: AGENT,
    chattingAgentInfo: AGENT,
    visitorInfo: { visitorName: CUSTOMER },
    [LINES]: conversation.lines,
  };
  tell = frameWidget(widget, `${service}/widget`, {
    Initialize() {},
    Bind: (/** @type {{key: keyof Workspace.Data}} */ { key }) => tell?.(key, { key, newValue: data[key] }),
    "Write ChatLine": ({ text }) => {
      agent.input.value = text;
      agent.input.focus();
    },
  });
}

customer.footer.prepend(
  h(
    "div",
    "row tight",
    OPENERS.map((text) => button(text, () => customerSays(text))),
  ),
);
const lead = "Play the customer, ask for a person, and then answer as the agent with the widget's help.";
const widgetPane = h(
  "section",
  { className: "card pane", ariaLabel: "Widget" },
  h("header", "pane-header", h("h2", {}, "Rejoinder's widget")),
  widget,
);
fill(
  document.body,
  h(
    "main",
    "stand-in",
    pageHeader(
      "Stand-in for the Agent Workspace",
      lead,
      button("New conversation", () => location.reload()),
    ),
    notice("warning", "This page is not LivePerson, and signs everybody in. Only the bot and the widget are real."),
    h("div", "panes", customer.element, agent.element, widgetPane),
  ),
  toasts,
);
await conversation.open().then(showReply, complain);
