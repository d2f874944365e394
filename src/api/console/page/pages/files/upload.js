import * as draft from "../../api/draft.js";
import { fill, h } from "../../ui/dom.js";
import { dialog } from "../../ui/forms.js";
import { announce } from "../../ui/saved.js";
import { field, messageOf, notice } from "../../ui/widgets.js";

export const FOLDER = "knowledge/";
export const AGENTS_FOLDER = `${FOLDER}agents/`;

/** @param {Admin.File[]} files those that the draft has @param {(name: string | null) => unknown} reopen */
export function askForDocuments(files, reopen) {
  const picker = h("input", {
    type: "file",
    multiple: true,
    required: true,
    accept: ".md,.markdown,.txt,.html,.htm,.pdf,.docx",
  });
  const forAgents = h("input", { type: "checkbox" });
  const warning = h("div", "problem");
  /** A second try after a refusal does not send these again. @type {Set<File>} */
  const sent = new Set();
  const nameOf = (/** @type {File} */ file) => (forAgents.checked ? AGENTS_FOLDER : FOLDER) + file.name;
  /** The files of that name, whoever they are for. @param {File} file */
  const namesakes = ({ name }) => files.filter(({ file }) => [FOLDER + name, AGENTS_FOLDER + name].includes(file));

  picker.onchange = () => {
    const replaced = [...(picker.files ?? [])].filter((file) => namesakes(file).length > 0).map(({ name }) => name);
    fill(warning, replaced.length > 0 && notice("warning", `This replaces ${replaced.join(", ")}.`));
  };
  /** @param {File} file */
  async function upload(file) {
    const name = nameOf(file);
    const saved = await draft.upload(name, namesakes(file).find((known) => known.file === name)?.revision, file);
    announce(saved, `Uploaded ${file.name}.`, () => reopen(null));
    sent.add(file);
    await reopen(name);
  }
  async function submit() {
    /** @type {string[]} */
    const refusals = [];
    for (const file of [...(picker.files ?? [])].filter((file) => !sent.has(file))) {
      await upload(file).catch((error) => refusals.push(messageOf(error)));
    }
    if (refusals.length > 0) throw new Error(refusals.join(" "));
  }
  dialog(
    { title: "Upload documents", verb: "Upload", submit },
    field("Files", picker, "Markdown, text, HTML, PDF or Word, of up to 32 MB each."),
    h("label", "choice", forAgents, h("span", {}, "For agents only. Customers are never shown them.")),
    warning,
  );
}
