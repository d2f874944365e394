// The dialogs that change an agent's own responses and folders.

import * as compose from "../../api/compose.js";
import { h } from "../../ui/dom.js";
import { dialog } from "../../ui/forms.js";
import { field, select } from "../../ui/widgets.js";

/** @param {string} agentId @param {() => unknown} onChange */
export function customEditor(agentId, onChange) {
  /** @type {(chosen?: string, except?: string) => Promise<HTMLSelectElement>} */
  async function folderChoice(chosen, except) {
    const { folderList } = await compose.customs({ agentId, resourceType: "folders" });
    /** @type {[string, string][]} */
    const folders = folderList.filter(({ id }) => id !== except).map(({ id, name }) => [id, name]);
    return select("Folder", [[compose.ROOT_FOLDER, "Top level"], ...folders], chosen);
  }

  return {
    /** Without an `id` it is new. @param {Partial<Compose.Item>} item */
    async editResponse({ id, title = "", text = "", folderId }) {
      const titleInput = h("input", { value: title, required: true, maxLength: 500 });
      const textInput = h("textarea", { value: text, required: true, rows: 4 });
      const folder = await folderChoice(folderId);
      const body = () => ({ title: titleInput.value, text: textInput.value, folderId: folder.value });
      const submit = () => compose.saveCustom("response", agentId, body(), id).then(onChange);
      dialog(
        { title: id ? "Edit your response" : "New response", verb: "Save", submit },
        field("Title", titleInput),
        field("Text", textInput, "{NAME} is the customer's first name, and {AGENT_NAME} is yours."),
        field("Folder", folder),
      );
    },

    /** @param {Partial<Compose.Folder>} folder */
    async editFolder({ id, name = "", parentFolderId }) {
      const nameInput = h("input", { value: name, required: true, maxLength: 500 });
      const parent = await folderChoice(parentFolderId, id);
      const body = () => ({ name: nameInput.value, parentFolderId: parent.value });
      const submit = () => compose.saveCustom("folder", agentId, body(), id).then(onChange);
      dialog(
        { title: id ? "Edit your folder" : "New folder", verb: "Save", submit },
        field("Name", nameInput),
        field("Folder", parent),
      );
    },

    /** @type {(kind: "response" | "folder", id: string, name: string) => void} */
    remove(kind, id, name) {
      const submit = () => compose.deleteCustom(kind, agentId, id).then(onChange);
      const effect = kind === "folder" ? "What it holds moves up one level." : "This cannot be undone.";
      dialog({ title: `Delete “${name}”?`, verb: "Delete", tone: "danger", submit }, h("p", "muted", effect));
    },
  };
}
