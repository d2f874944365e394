// The documents that the bot answers from, and the draft's other files.

import { remember } from "../../address.js";
import * as draft from "../../api/draft.js";
import { may, mayDiscard, session } from "../../session.js";
import { fill, h, markCurrent } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { listAndPane } from "../../ui/split.js";
import { badge, button, empty, load, pageHeader, segmented } from "../../ui/widgets.js";
import { fileEditor } from "./editor.js";
import { AGENTS_FOLDER, FOLDER, askForDocuments } from "./upload.js";

/** @type {(bytes: number) => string} */
const size = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

/** @param {Visit} visit */
export function filesPage({ query, signal }) {
  const { list, pane } = listAndPane("File");
  let openName = query.get("file");
  let showsDocuments = openName?.startsWith(FOLDER) ?? true;
  let line = Number(query.get("line"));
  /** @type {Admin.File[]} */
  let files = [];

  function showPane() {
    if (signal.aborted) return;
    const file = files.find(({ file }) => file === openName);
    session.hasUnsavedWork = undefined;
    remember({ file: file?.file ?? "", line: "" });
    const selectedLine = line;
    line = 0;
    fill(pane);
    void load(
      pane,
      async () => (file?.isText ? draft.file(file.file) : undefined),
      (content) =>
        file
          ? fileEditor(file, content, { selectedLine, reopen })
          : empty("folder", "No file is open", "Choose one to read, change or remove it."),
    );
  }

  /** @param {Admin.File} file */
  function row({ file, bytes }) {
    const facts = [h("small", {}, size(bytes)), file.startsWith(AGENTS_FOLDER) && badge("Agents only", "info")];
    const element = h(
      "button",
      { className: "item", ariaCurrent: file === openName ? "true" : null },
      h("b", "clip", file.replace(FOLDER, "")),
      h("span", "row tight", facts),
    );
    element.onclick = () => {
      if (!mayDiscard()) return;
      markCurrent(element);
      openName = file;
      showPane();
    };
    return element;
  }

  function rows() {
    const shown = files.filter(({ file }) => file.startsWith(FOLDER) === showsDocuments);
    return shown.length
      ? shown.map(row)
      : empty("folder", "No documents yet", "Upload articles or manuals, and the bot quotes from them.");
  }

  /** @param {string | null} name */
  function reopen(name) {
    openName = name;
    return load(list, draft.files, (listed) => {
      files = listed;
      showPane();
      return rows();
    });
  }

  const kinds = segmented(
    "Kind of file",
    { documents: "Documents", others: "Settings and other files" },
    showsDocuments ? "documents" : "others",
    (kind) => {
      showsDocuments = kind === "documents";
      fill(list, rows());
    },
  );
  function startUpload() {
    if (!mayDiscard()) return;
    // What is uploaded shows among the documents.
    kinds.querySelector("button")?.click();
    askForDocuments(files, reopen);
  }
  const upload = may("editor") && button([icon("plus"), "Upload"], startUpload, "button primary");
  void reopen(openName);
  return [
    pageHeader(
      "Documents",
      "The bot quotes from these when no response fits. Changes go into the draft.",
      kinds,
      upload,
    ),
    h("div", "split", list, pane),
  ];
}
