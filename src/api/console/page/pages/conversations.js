import { linkTo, remember } from "../address.js";
import * as admin from "../api/admin.js";
import { conversationRows } from "../ui/conversation-list.js";
import { conversationHeader, summary, transcriptLine } from "../ui/conversation.js";
import { debounce, h } from "../ui/dom.js";
import { CHANNELS, STATUSES, counted } from "../ui/format.js";
import { dialog } from "../ui/forms.js";
import { icon } from "../ui/icons.js";
import { listAndPane } from "../ui/split.js";
import { button, empty, load, pageHeader, select, toast, valueList } from "../ui/widgets.js";

const KINDS = { "": "All but tests", real: "Real", sample: "Samples", test: "Tests" };

/** @param {Visit} visit */
export function conversationsPage({ query }) {
  const { list, pane: detail } = listAndPane("Conversation");
  const controls = filterControls(query);
  let openId = query.get("id");

  /** @param {string | null} id */
  function open(id) {
    openId = id;
    remember({ id: id ?? "" });
    const nothing = empty("chat", "No conversation is open", "Choose one to read its transcript and summary.");
    void load(
      detail,
      async () => (id ? admin.transcript(id) : null),
      (transcript) => (transcript ? drawTranscript(transcript, afterErasing) : nothing),
    );
  }

  function afterErasing() {
    open(null);
    search();
  }

  function search() {
    if (!list.isConnected && list.firstChild) return;
    const filter = Object.fromEntries(Object.entries(controls).map(([name, control]) => [name, control.value]));
    remember(filter);
    const none = Object.values(filter).some(Boolean)
      ? empty("search", "Nothing matches", "Try fewer words, or clear a filter.")
      : empty("chat", "No conversations yet", "They appear here as customers write to the bot.");
    void load(
      list,
      () => admin.conversations(filter),
      (page) => {
        if (!openId && page.conversations[0] && list.isConnected) open(page.conversations[0].id);
        const rows = conversationRows(page, filter, openId, open);
        return rows.length ? rows : none;
      },
    );
  }

  const { search: words, status, channel, purpose, from, to } = controls;
  const dates = [h("label", "row tight muted", "From", from), h("label", "row tight muted", "to", to)];
  const filters = h(
    "search",
    { className: "row filters", oninput: debounce(search, 200) },
    words,
    status,
    channel,
    purpose,
    dates,
  );
  open(openId);
  search();
  return [
    pageHeader("Conversations", "Every transcript and summary, as stored: redacted."),
    filters,
    h("div", "split", list, detail),
  ];
}

/** By the name of their parameter. @param {URLSearchParams} query */
function filterControls(query) {
  /** @type {(name: string, type: string, ariaLabel: string) => HTMLInputElement} */
  const input = (name, type, ariaLabel) => h("input", { type, ariaLabel, value: query.get(name) ?? "" });
  return {
    search: Object.assign(input("search", "search", "Search"), {
      placeholder: "Search words, names or ids",
      maxLength: 500,
    }),
    status: select("Status", [["", "Any status"], ...Object.entries(STATUSES)], query.get("status")),
    channel: select("Channel", [["", "Any channel"], ...Object.entries(CHANNELS)], query.get("channel")),
    purpose: select("Kind", Object.entries(KINDS), query.get("purpose")),
    from: input("from", "date", "From"),
    to: input("to", "date", "To"),
  };
}

/** @type {(transcript: Admin.Transcript, afterErasing: () => void) => Child} */
function drawTranscript(transcript, afterErasing) {
  const { id, externalId, customer, metadata, status } = transcript;
  const toDesk =
    ["waiting", "agent"].includes(status) &&
    h("a", { className: "button", href: linkTo("desk", { id }) }, "Open at the desk");
  const erase = button([icon("trash"), "Delete"], () => confirmErasing(transcript, afterErasing));
  const facts = valueList({ "Conversation id": externalId, "Customer id": customer.externalId, ...metadata });
  return [
    conversationHeader(transcript, toDesk, erase),
    h(
      "div",
      { className: "thread", tabIndex: 0, role: "region", ariaLabel: "Transcript" },
      summary(transcript),
      transcript.messages.map((line) => transcriptLine(transcript, line)),
      h("details", {}, h("summary", {}, "Ids and attributes"), facts),
    ),
  ];
}

/** @type {(head: Admin.Head, afterErasing: () => void) => void} */
function confirmErasing({ id, customer }, afterErasing) {
  const all = h("input", { type: "checkbox" });
  const submit = async () => {
    const { erased } = await (all.checked
      ? admin.erase("customers", customer.externalId)
      : admin.erase("conversations", id));
    toast(icon("check"), `Deleted ${counted(erased, "conversation")}.`);
    afterErasing();
  };
  dialog(
    { title: "Delete this conversation?", verb: "Delete", tone: "danger", submit },
    h("p", "muted", "Its transcript, summaries and gaps are erased. This cannot be undone."),
    h(
      "label",
      "choice",
      all,
      h("span", {}, `Also delete every other conversation of the customer ${customer.externalId}`),
    ),
  );
}
