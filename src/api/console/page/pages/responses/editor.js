// One response, as a form or as YAML, beside its preview.

import { linkTo } from "../../address.js";
import * as draft from "../../api/draft.js";
import { may, mayDiscard, session } from "../../session.js";
import { codeBox } from "../../ui/code.js";
import { fill, h } from "../../ui/dom.js";
import { freeId } from "../../ui/ids.js";
import { dialog, form } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { announce } from "../../ui/saved.js";
import { button } from "../../ui/widgets.js";
import { listOf } from "./fields.js";
import { responseForm } from "./form.js";
import { livePreview } from "./preview.js";

/**
 * @typedef {object} Context
 * @property {Admin.Bot} bot
 * @property {string[]} languages
 * @property {(id: string | null) => unknown} reopen reads the list and that response again
 */

/** Without a response it makes a new one. @type {(known: {id: string, response: Admin.Response} | undefined, context: Context) => Child} */
export function responseEditor(known, { bot, languages, reopen }) {
  const response = known?.response;
  const fields = h("fieldset", { disabled: !may("editor") });
  let asForm = responseForm(response, bot, languages);
  /** @type {HTMLTextAreaElement | undefined} */
  let yaml;
  const id = () => known?.id ?? freeId(asForm.title.value, bot);
  /** @returns {Admin.ResponseEdit} */
  const edit = () => ({ revision: response?.revision, ...(yaml ? { yaml: yaml.value } : asForm.edit()) });

  function isChanged() {
    const { keys, translations } = asForm.edit();
    return yaml ? yaml.value !== response?.yaml : Object.keys({ ...keys, ...translations }).length > 0;
  }
  session.hasUnsavedWork = isChanged;
  const preview = livePreview(() => (known || edit().keys?.text ? { id: id(), edit: edit() } : undefined), languages);
  fields.oninput = preview.refreshSoon;

  const switcher = button("Edit as YAML", () => {
    if (!mayDiscard()) return;
    asForm = responseForm(response, bot, languages);
    const box = yaml ? undefined : codeBox("YAML", response?.yaml ?? "");
    yaml = box?.input;
    const moves =
      response?.isInSheet && h("small", {}, "Saving moves this response from its sheet to responses/added.yaml.");
    fill(fields, box ? h("div", "stack tight", box.element, moves) : asForm.element);
    fill(switcher, box ? "Edit as a form" : "Edit as YAML");
    preview.refreshSoon();
  });

  async function save() {
    if (!known && !asForm.title.value.trim()) throw new Error("Give the response a title.");
    const savedId = id();
    const saved = await draft.saveResponse(savedId, edit());
    announce(saved, "Saved in the draft.", () => reopen(known ? savedId : null));
    if (saved.written) await reopen(savedId);
  }

  fill(fields, asForm.element);
  const actions = may("editor") && [
    h("small", "grow", "Customers get it once you publish."),
    h("button", "button primary", "Save"),
  ];
  const element = form(save, h("div", "body two-columns", fields, preview.element), actions);
  element.className = "editor";
  if (!known) queueMicrotask(() => asForm.title.focus());
  return [header(known, switcher, reopen), element];
}

/** @type {(known: {id: string, response: Admin.Response} | undefined, switcher: HTMLElement, reopen: Context["reopen"]) => HTMLElement} */
function header(known, switcher, reopen) {
  if (!known) return h("header", "pane-header", h("h2", {}, "New response"));
  const { id, response } = known;
  const title = String(response.keys.title ?? id);
  const [example] = listOf(response.keys.examples).map(String);
  async function remove() {
    announce(await draft.deleteResponse(id, response.revision), `Deleted “${title}”.`, () => reopen(id));
    await reopen(null);
  }
  const effect = h(
    "p",
    "muted",
    "It leaves the draft, with its translations and corrections. You can undo this on the Publish page.",
  );
  const confirmRemoval = () =>
    dialog({ title: `Delete “${title}”?`, verb: "Delete", tone: "danger", submit: remove }, effect);
  return h(
    "header",
    "pane-header",
    h("div", "grow", h("h2", "clip", title), h("small", {}, h("code", {}, id), ` in ${response.file}`)),
    may("editor") && example && h("a", { className: "button", href: linkTo("tester", { say: example }) }, "Try it"),
    switcher,
    may("editor") && button([icon("trash"), "Delete"], confirmRemoval),
  );
}
