// What an edit would do: its faults, the examples that collide, and what a channel would show.

import { linkTo } from "../../address.js";
import * as draft from "../../api/draft.js";
import { debounce, fill, h } from "../../ui/dom.js";
import { faultList } from "../../ui/faults.js";
import { CHANNELS } from "../../ui/format.js";
import { messageOf, notice, select } from "../../ui/widgets.js";
import { drawMessage } from "../tester/messages.js";
import { languageName } from "./form.js";

const TYPING_PAUSE_MILLISECONDS = 400;

/** @param {() => {id: string, edit: Admin.ResponseEdit} | undefined} current none while there is nothing to show @param {string[]} languages */
export function livePreview(current, languages) {
  const channel = select("Channel", Object.entries(CHANNELS));
  const language = select(
    "Language",
    languages.map((tag) => [tag, languageName(tag)]),
  );
  const [screen, problems] = [h("div", "screen"), h("div", { className: "stack tight", ariaLive: "polite" })];
  /** @type {Admin.ResponsePreview | undefined} */
  let shown;
  let requests = 0;

  function draw() {
    const messages = /** @type {LivePerson.Message[]} */ (
      shown?.channels.find((one) => one.channel === channel.value)?.messages ?? []
    );
    const lines = messages.map((message) =>
      h(
        "div",
        "line left",
        drawMessage(message, () => {}),
      ),
    );
    fill(screen, lines.length ? lines : h("p", "muted", "The answer appears here."));
    fill(problems, faultList(shown?.faults ?? []), shown?.collisions.map(collision));
  }

  async function refresh() {
    const [request, wanted] = [++requests, current()];
    try {
      const answer = wanted && (await draft.preview(wanted.id, wanted.edit, language.value));
      if (request !== requests) return;
      shown = answer;
      draw();
    } catch (error) {
      if (request === requests) fill(problems, notice("danger", messageOf(error)));
    }
  }

  channel.onchange = draw;
  language.onchange = refresh;
  void refresh();
  const header = h("div", "row tight", h("h3", "grow", "Preview"), languages.length > 1 && language, channel);
  return {
    element: h("section", { className: "stack preview", ariaLabel: "Preview" }, header, screen, problems),
    refreshSoon: debounce(refresh, TYPING_PAUSE_MILLISECONDS),
  };
}

/** @param {Admin.ResponsePreview["collisions"][number]} collision */
function collision({ example, id, title, isSame }) {
  const other = h("a", { href: linkTo("responses", { id }) }, title);
  const text = isSame
    ? [`“${example}” is also an example of `, other, ". Keep it under one."]
    : [`The bot now takes “${example}” for `, other, ", so it may confuse the two."];
  return notice("warning", h("span", {}, text));
}
