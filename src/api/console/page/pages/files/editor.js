import * as draft from "../../api/draft.js";
import { may, session } from "../../session.js";
import { codeBox } from "../../ui/code.js";
import { h } from "../../ui/dom.js";
import { faultList } from "../../ui/faults.js";
import { dialog, form } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { announce } from "../../ui/saved.js";
import { button, empty } from "../../ui/widgets.js";

/**
 * @param {Admin.File} listed
 * @param {Admin.FileContent | undefined} content none for a file that is not text
 * @param {{selectedLine: number, reopen: (name: string | null) => unknown}} context
 */
export function fileEditor({ file, revision }, content, { selectedLine, reopen }) {
  async function remove() {
    announce(await draft.deleteFile(file, content?.revision ?? revision), `Removed ${file}.`, () => reopen(file));
    await reopen(null);
  }
  const effect = h("p", "muted", "It leaves the draft. You can undo this on the Publish page.");
  const confirmRemoval = () =>
    dialog({ title: `Remove ${file}?`, verb: "Remove", tone: "danger", submit: remove }, effect);
  const removal = may("editor") && file !== "bot.yaml" && button([icon("trash"), "Remove"], confirmRemoval);
  const header = h("header", "pane-header", h("h2", "grow clip", file), removal);
  if (!content)
    return [header, empty("folder", "This file cannot be shown here", "To change it, upload a file of the same name.")];

  const box = codeBox("Content", content.text);
  box.input.readOnly = !may("editor");
  const opened = box.input.value;
  session.hasUnsavedWork = () => box.input.value !== opened;
  async function save() {
    const saved = await draft.saveFile(file, content?.revision, box.input.value);
    announce(saved, "Saved in the draft.", () => reopen(file));
    if (saved.written) await reopen(file);
  }
  const element = form(
    save,
    h("div", "body stack", faultList(content.faults), box.element),
    may("editor") && h("button", "button primary", "Save"),
  );
  element.className = "editor";
  if (selectedLine) queueMicrotask(() => box.selectLine(selectedLine));
  return [header, element];
}
