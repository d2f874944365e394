// Browses and searches the team's responses and the agent's own.

import * as compose from "../../api/compose.js";
import { debounce, fill, h } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { button, empty, iconButton, load, segmented } from "../../ui/widgets.js";
import { customEditor } from "./customs.js";

const PAGE_SIZE = "100";

/** @type {(agent: Admin.Person, insert: (item: Compose.Item, isCustom: boolean) => unknown) => HTMLElement} */
export function library({ externalId: agentId }, insert) {
  const [list, tools] = [h("div", "shelf"), h("div", "row tight problem")];
  const search = h("input", {
    type: "search",
    ariaLabel: "Search the library",
    placeholder: "Search the library",
    maxLength: 500,
  });
  const editor = customEditor(agentId, show);
  /** The folders that lead to the open one. @type {Compose.Folder[]} */
  let path = [];
  let isCustom = false;
  const folderId = () => path.at(-1)?.id ?? compose.ROOT_FOLDER;

  /** @param {string} [pageToken] */
  function ask(pageToken) {
    const searchTerm = search.value.trim();
    const where = searchTerm ? { searchTerm, resourceType: "responses" } : { folderId: folderId() };
    return (isCustom ? compose.customs : compose.globals)({ agentId, ...where, pageToken, maxPerPage: PAGE_SIZE });
  }

  /** @param {Compose.Folder[]} folders */
  async function go(folders) {
    path = folders;
    await show();
    list.querySelector("button")?.focus();
  }

  /** @type {(kind: "response" | "folder", entry: {id: string}, name: string, edit: () => unknown) => Child} */
  const editing = (kind, { id }, name, edit) =>
    isCustom && [
      iconButton("edit", `Edit ${name}`, edit),
      iconButton("trash", `Delete ${name}`, () => editor.remove(kind, id, name)),
    ];

  /** @type {(collection: Compose.Collection) => HTMLElement[]} */
  function rows({ folderList, responsesList, pageToken }) {
    const folders = folderList.map((folder) => {
      const enter = button([icon("folder"), h("b", "clip", folder.name)], () => go([...path, folder]), "item folder");
      return h(
        "div",
        "shelved",
        enter,
        editing("folder", folder, folder.name, () => editor.editFolder(folder)),
      );
    });
    const responses = responsesList.map((item) => {
      const use = button(
        [h("b", "clip", item.title), h("span", "muted two-lines", item.text)],
        () => insert(item, isCustom),
        "item",
      );
      return h(
        "div",
        "shelved",
        use,
        editing("response", item, item.title, () => editor.editResponse(item)),
      );
    });
    const more = h("div", "more");
    fill(
      more,
      button("Show more", async () => more.replaceWith(...rows(await ask(pageToken ?? undefined)))),
    );
    return [...folders, ...responses, ...(pageToken ? [more] : [])];
  }

  function show() {
    const adding = isCustom && [
      button([icon("plus"), "Response"], () => editor.editResponse({ folderId: folderId() })),
      button([icon("plus"), "Folder"], () => editor.editFolder({ parentFolderId: folderId() })),
    ];
    fill(tools, adding);
    return load(list, ask, (collection) => {
      const [folder, found] = [search.value.trim() ? undefined : path.at(-1), rows(collection)];
      const up =
        folder && button([icon("back"), h("b", "clip", folder.name)], () => go(path.slice(0, -1)), "item folder up");
      const none = search.value
        ? empty("search", "Nothing matches", "Try another word.")
        : empty("folder", "Nothing here yet", isCustom ? "Save what you often write, and it will be suggested." : "");
      return [up, found.length ? found : none];
    });
  }

  search.oninput = debounce(show, 150);
  const owners = segmented("Whose responses", { team: "Team", own: "Mine" }, "team", (owner) => {
    [isCustom, path] = [owner === "own", []];
    void show();
  });
  void show();
  const header = h("header", "stack tight", h("div", "spread", h("h2", {}, "Library"), owners), search, tools);
  return h("section", { className: "card pane library", ariaLabel: "Library" }, header, list);
}
