import { remember } from "../../address.js";
import * as admin from "../../api/admin.js";
import { conversationRows } from "../../ui/conversation-list.js";
import { debounce, fill, h } from "../../ui/dom.js";
import { exportButton } from "../../ui/export.js";
import { counted } from "../../ui/format.js";
import { listAndPane } from "../../ui/split.js";
import { empty, load, pageHeader } from "../../ui/widgets.js";
import { filters } from "./filters.js";
import { drawTranscript } from "./transcript.js";

/** @param {Visit} visit */
export function conversationsPage(visit) {
  const { list, pane } = listAndPane("Conversation");
  const found = h("span", { className: "muted", role: "status" });
  const filter = filters(
    visit,
    debounce(() => search(), 200),
  );

  /** The pane is emptied first, so that its buttons never act on another conversation. @param {string | null} id */
  function open(id) {
    remember({ id: id ?? "" });
    fill(pane);
    const nothing = empty("chat", "No conversation is open", "Choose one to read its transcript and summary.");
    void load(
      pane,
      async () => (id ? admin.transcript(id) : null),
      (transcript) => (transcript ? drawTranscript(transcript, visit.bot, () => search()) : nothing),
    ).then(() => pane.querySelector(".line.linked")?.scrollIntoView({ block: "nearest" }));
  }

  /** @param {string | null} [linkedId] a conversation to show even if the list lacks it; otherwise the first is shown */
  function search(linkedId = null) {
    if (visit.signal.aborted) return;
    const values = filter.values();
    remember(values);
    open(linkedId);
    const none = Object.values(values).some(Boolean)
      ? empty("search", "Nothing matches", "Try fewer words, or clear a filter.")
      : empty("chat", "No conversations yet", "They appear here as customers write to the bot.");
    void load(
      list,
      () => admin.conversations(values),
      (page) => {
        const shownId = linkedId ?? page.conversations[0]?.id ?? null;
        if (!linkedId && !visit.signal.aborted) open(shownId);
        /** @type {(count: number, hasMore: boolean) => void} */
        const tell = (count, hasMore) => fill(found, counted(count, "conversation"), hasMore && " so far");
        const rows = conversationRows(page, { filter: values, openId: shownId, open, onCounted: tell });
        return rows.length ? rows : none;
      },
    );
  }

  search(visit.query.get("id"));
  const lead = "Every transcript and summary, as stored: redacted.";
  return [
    pageHeader("Conversations", lead, found, exportButton("conversations", filter.values)),
    filter.element,
    h("div", "split", list, pane),
  ];
}
