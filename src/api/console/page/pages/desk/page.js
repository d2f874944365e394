import { remember } from "../../address.js";
import * as admin from "../../api/admin.js";
import { setFinished } from "../../api/figures.js";
import { conversationRows } from "../../ui/conversation-list.js";
import { fill, h, repeat } from "../../ui/dom.js";
import { dialog } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { listAndPane } from "../../ui/split.js";
import { button, empty, field, load, pageHeader, toast } from "../../ui/widgets.js";
import { library } from "./library.js";
import { workspace } from "./workspace.js";

const AGENT = "rejoinder.agent";
const AT_THE_DESK = { handedOver: "true", finished: "false" };
const REFRESH_SECONDS = 10;
const LEAD = "Take over from the bot. Replies are recorded here, and are not delivered to the customer.";

/** @returns {Admin.Person} */
const savedAgent = () =>
  JSON.parse(localStorage.getItem(AGENT) ?? "null") ?? { externalId: "console", name: "Support" };

/** @param {Visit} visit */
export function deskPage({ bot, query, signal }) {
  if (!bot.roles.includes("compose")) {
    const why = "It needs the role compose. You can read every transcript under Conversations.";
    return [pageHeader("Agent desk", LEAD), h("div", "card", empty("lock", "This key cannot work at the desk", why))];
  }
  const agent = savedAgent();
  const { list: queue, pane } = listAndPane("Conversation");
  let openId = query.get("id");
  /** @type {ReturnType<typeof workspace> | undefined} */
  let current;

  /** @param {string} id */
  function open(id) {
    openId = id;
    remember({ id });
    current = undefined;
    fill(pane);
    void load(
      pane,
      () => admin.transcript(id),
      (transcript) => (current = workspace(transcript, agent, { onJoined: showQueue, finish })).content,
    );
  }

  function close() {
    openId = null;
    current = undefined;
    remember({ id: "" });
    const nothing = empty("headset", "No conversation is open", "The bot's summary and suggested replies appear here.");
    void load(
      pane,
      async () => nothing,
      (content) => content,
    );
  }

  /** @param {string} id */
  async function finish(id) {
    await setFinished(id, true);
    if (signal.aborted) return;
    if (openId === id) close();
    await showQueue();
    pane.focus();
    async function undo() {
      await setFinished(id, false);
      toast("It is back in the queue.");
      if (signal.aborted) return;
      open(id);
      await showQueue();
    }
    toast("Finished.", button("Undo", undo, "link"));
  }

  function showQueue() {
    return load(
      queue,
      () => admin.conversations(AT_THE_DESK),
      (page) => {
        page.conversations.sort((one, other) => Number(other.status === "waiting") - Number(one.status === "waiting"));
        if (!openId && page.conversations[0] && !signal.aborted) open(page.conversations[0].id);
        const rows = conversationRows(page, { filter: AT_THE_DESK, openId, open });
        return rows.length
          ? rows
          : empty("check", "Nobody is waiting", "Conversations arrive here when the bot hands them over.");
      },
    );
  }

  if (openId) open(openId);
  else close();
  void showQueue();
  repeat(() => current?.poll(), 3, signal);
  // Drawing the queue anew would take the focus, or the scrolled-to rows, from whoever is using it.
  repeat(() => queue.scrollTop || queue.querySelector(":focus-visible") || showQueue(), REFRESH_SECONDS, signal);
  const shelves = library(
    agent,
    (item, isCustom) => current?.insert(item, isCustom) || toast("Join a conversation first."),
  );
  const who = button([icon("headset"), `Agent: ${agent.name}`], () => editAgent(agent));
  return [pageHeader("Agent desk", LEAD, who), h("div", "split desk", queue, pane, shelves)];
}

/** @param {Admin.Person} agent */
function editAgent(agent) {
  const name = h("input", { value: agent.name ?? "", required: true, maxLength: 100 });
  const id = h("input", { value: agent.externalId, required: true, maxLength: 60 });
  function submit() {
    localStorage.setItem(AGENT, JSON.stringify({ externalId: id.value, name: name.value }));
    location.reload();
  }
  const hint = "Custom responses and usage figures belong to this id.";
  dialog({ title: "Who is at the desk?", verb: "Save", submit }, field("Name", name), field("Agent id", id, hint));
}
