// The open conversation: its summary, its transcript and, once the agent has joined, the composer.

import * as admin from "../../api/admin.js";
import * as compose from "../../api/compose.js";
import { conversationHeader, summary, transcriptLine } from "../../ui/conversation.js";
import { fill, h } from "../../ui/dom.js";
import { nameOf } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { button } from "../../ui/widgets.js";
import { Composer } from "./composer.js";
import { fillPlaceholders } from "./placeholders.js";

/**
 * @param {Admin.Transcript} transcript
 * @param {Admin.Person} agent
 * @param {{onJoined: () => unknown, finish: (id: string) => unknown}} desk
 */
export function workspace(transcript, agent, { onJoined, finish }) {
  const [top, footer] = [h("div"), h("footer")];
  const thread = h("div", { className: "thread", role: "log", ariaLabel: "Transcript", tabIndex: 0 });
  /** @type {Composer | undefined} */
  let composer;

  /** @type {import("./composer.js").Outlet} */
  const outlet = {
    label: "Send",
    verb: "sends",
    takesPicks: false,
    async deliver(text, analytics) {
      analytics.noteSent((await compose.send(transcript.id, agent, text)).id);
      void poll();
    },
  };
  /** A failure is left for the next poll, or the next thing that the agent does, to meet. */
  const poll = () => refresh().catch(() => {});

  function drawHeader() {
    const finishButton = !transcript.finished && button([icon("check"), "Finish"], () => finish(transcript.id));
    fill(top, conversationHeader(transcript, finishButton), summary(transcript));
  }

  function drawFooter() {
    composer = transcript.agent?.externalId === agent.externalId ? new Composer(transcript.id, outlet) : undefined;
    const state = transcript.agent ? `${nameOf(transcript.agent)} has this conversation.` : "The customer is waiting.";
    const joinButton = button(transcript.agent ? "Take over" : "Join the conversation", join, "button primary");
    fill(footer, composer?.element ?? h("div", "spread", h("span", "muted", state), joinButton));
  }

  function drawNewLines() {
    const lines = transcript.messages.slice(thread.childElementCount);
    if (!lines.length) return;
    for (const line of lines) thread.append(transcriptLine(transcript, line));
    scrollToEnd();
    void composer?.suggest();
  }

  async function refresh() {
    const before = transcript;
    transcript = await admin.transcript(transcript.id);
    const hasNewAgent = transcript.agent?.externalId !== before.agent?.externalId;
    if (hasNewAgent || transcript.finished !== before.finished) drawHeader();
    if (hasNewAgent) drawFooter();
    drawNewLines();
  }

  async function join() {
    await compose.join(transcript, agent);
    await refresh();
    composer?.input.focus();
    onJoined();
  }

  const scrollToEnd = () => (thread.scrollTop = thread.scrollHeight);
  new ResizeObserver(scrollToEnd).observe(thread);
  drawHeader();
  drawFooter();
  drawNewLines();
  return {
    content: [top, thread, footer],
    poll,
    /** Says whether there was a composer to put it in. @type {(item: Compose.Item, isCustom: boolean) => boolean} */
    insert(item, isCustom) {
      void composer?.insertFromLibrary(fillPlaceholders(item.text, transcript), isCustom);
      return Boolean(composer);
    },
  };
}
