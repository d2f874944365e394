// Turns a group of missed messages into a new response, or into examples for one that exists.

import * as admin from "../../api/admin.js";
import { may } from "../../session.js";
import { fill, h } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";
import { form } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { freeId } from "../../ui/ids.js";
import { badge, field, notice, segmented, select } from "../../ui/widgets.js";
import { examplePicker } from "./examples.js";

/** @typedef {{saved: Admin.Saved, title: string, examples: string[]}} Lesson */
/** @typedef {{fields: Child, verb: string, save: (examples: string[]) => Promise<Lesson>}} Target */

/** @type {(gap: Admin.Gap, bot: Admin.Bot, onTaught: (lesson: Lesson) => Promise<void>) => HTMLElement} */
export function teachingForm(gap, bot, onTaught) {
  const targets = { new: newResponse(gap, bot), existing: existingResponse(gap, bot) };
  const [fields, submit, plan] = [h("div", "stack"), h("button", "button primary"), h("small", "grow")];
  const examples = examplePicker(gap, bot, (count) =>
    fill(plan, `Adds ${counted(count, "example")} to the draft's files.`),
  );
  let target = targets.new;

  /** @param {string} kind */
  function choose(kind) {
    target = kind === "new" ? targets.new : targets.existing;
    fill(fields, target.fields);
    fill(submit, icon("plus"), target.verb);
  }

  async function teach() {
    if (!examples.chosen().length) throw new Error("Tick at least one example.");
    const lesson = await target.save(examples.chosen());
    examples.reportChoices();
    await onTaught(lesson);
  }

  choose("new");
  const kinds = segmented("Where it goes", { new: "New response", existing: "Existing response" }, "new", choose);
  const noDraft =
    !bot.hasDraft && notice("warning", "This bot has no working draft, which is where changes are written.");
  const answer = h(
    "section",
    "stack",
    h("h3", {}, "The bot should answer"),
    noDraft,
    bot.responses.length > 0 && kinds,
    fields,
  );
  const element = form(teach, h("div", "lesson", examples.element, answer), [
    plan,
    h("small", "while-busy", "Writing and retraining…"),
    submit,
  ]);
  element.className = "teach";
  submit.disabled = !may("editor");
  return element;
}

/** @type {(gap: Admin.Gap, bot: Admin.Bot) => Target} */
function newResponse({ replies }, bot) {
  // Other customers see the title, so it is never filled in with one customer's words.
  const title = h("input", { required: true, maxLength: 200, placeholder: "Such as: Delivery costs" });
  const text = h("textarea", { value: replies[0]?.text ?? "", required: true, maxLength: 5000, rows: 4, dir: "auto" });
  const idHint = h("code");

  const options = replies.map((reply) => {
    const option = h(
      "button",
      { type: "button", className: "reply", title: "Use as the answer" },
      h("span", { dir: "auto" }, reply.text),
      reply.count > 1 && badge(`× ${reply.count}`),
    );
    option.onclick = () => {
      text.value = reply.text;
      showState();
    };
    return option;
  });
  function showState() {
    idHint.textContent = freeId(title.value, bot);
    options.forEach((option, index) => (option.ariaPressed = String(replies[index]?.text === text.value)));
  }
  title.oninput = text.oninput = showState;
  showState();

  const heard = options.length ? options : h("p", "muted", "No agent has replied to these yet.");
  return {
    verb: "Create response",
    fields: [
      field("Title", title, ["Customers see it as a button. Its id is ", idHint]),
      field("Answer", text, "Customers will read this. {NAME} is their first name."),
      h("div", "stack tight", h("h4", {}, "What agents replied"), heard),
    ],
    async save(examples) {
      const saved = await admin.addToDraft("responses", {
        id: freeId(title.value, bot),
        title: title.value,
        text: text.value,
        examples,
      });
      return { saved, title: title.value, examples };
    },
  };
}

/** @type {(gap: Admin.Gap, bot: Admin.Bot) => Target} */
function existingResponse({ nearest }, { responses }) {
  const rank = (/** @type {string} */ id) => (nearest.includes(id) ? nearest.indexOf(id) : nearest.length);
  const ordered = responses.toSorted(
    (one, other) => rank(one.id) - rank(other.id) || one.title.localeCompare(other.title),
  );
  const choice = select(
    "Response",
    ordered.map(({ id, title }) => [id, title]),
  );
  const preview = h("div", "stack");
  const chosen = () => responses.find(({ id }) => id === choice.value);
  function showChosen() {
    const warning = "Only agents use this response now. With examples, the bot will send it to customers.";
    const response = chosen();
    fill(
      preview,
      response?.text && h("p", "bubble system", response.text),
      response?.sendable === false && notice("warning", warning),
    );
  }
  choice.onchange = showChosen;
  showChosen();
  return {
    verb: "Add examples",
    fields: [field("Response", choice, "The closest come first."), preview],
    async save(examples) {
      const saved = await admin.addToDraft("examples", { response: choice.value, examples });
      return { saved, title: chosen()?.title ?? choice.value, examples };
    },
  };
}
