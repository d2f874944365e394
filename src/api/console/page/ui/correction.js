// The one step from a wrong answer to a right one.

import { linkTo } from "../address.js";
import * as draft from "../api/draft.js";
import { may, refreshBot } from "../session.js";
import { fill, h } from "./dom.js";
import { dialog } from "./forms.js";
import { announce } from "./saved.js";
import { button, field, notice, select } from "./widgets.js";

const MAX_EXAMPLE_LENGTH = 500;

/**
 * A button that asks what the answer to `text` should have been, adds it as an example and keeps it as a test.
 * `onSaved` is also called when that is undone.
 * @type {(text: string, wrongId: string | null | undefined, onSaved?: () => unknown) => Child}
 */
export const correctionButton = (text, wrongId, onSaved) =>
  may("editor") && button("Correct the answer", async () => ask(await refreshBot(), text, wrongId, onSaved));

/** @type {(bot: Admin.Bot, text: string, wrongId: string | null | undefined, onSaved?: () => unknown) => void} */
function ask(bot, text, wrongId, onSaved) {
  const responses = bot.responses.toSorted((one, other) => one.title.localeCompare(other.title));
  const message = h("textarea", {
    value: text.slice(0, MAX_EXAMPLE_LENGTH),
    required: true,
    maxLength: MAX_EXAMPLE_LENGTH,
    rows: 2,
    dir: "auto",
  });
  /** @type {[string, string][]} */
  const options = responses.map(({ id, title }) => [id, id === wrongId ? `${title} (the one that was sent)` : title]);
  const choice = Object.assign(select("The right answer", [["", "Choose a response…"], ...options]), {
    required: true,
  });
  const preview = h("div", "stack tight");
  const chosen = () => responses.find(({ id }) => id === choice.value);
  choice.onchange = () => {
    const response = chosen();
    const warning = "Only agents use this response now. With an example, the bot will send it to customers.";
    fill(
      preview,
      response?.text && h("p", "bubble system", response.text),
      response?.sendable === false && notice("warning", warning),
    );
  };
  async function submit() {
    const saved = await draft.correct(message.value, choice.value);
    announce(saved, `The draft now answers that with “${chosen()?.title}”, and a test keeps it so.`, onSaved);
    await onSaved?.();
  }
  dialog(
    { title: "What should the bot have answered?", verb: "Save the correction", submit },
    field("The customer's message", message, "It becomes an example. Take out anything personal."),
    field("The right answer", choice, [
      "None fits? ",
      h("a", { href: linkTo("gaps", { ask: text }) }, "Write a new response."),
    ]),
    preview,
  );
}
