import { remember } from "../../address.js";
import * as draft from "../../api/draft.js";
import { may, mayDiscard, refreshBot, session } from "../../session.js";
import { debounce, fill, h, markCurrent } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { listAndPane } from "../../ui/split.js";
import { badge, button, empty, load, pageHeader } from "../../ui/widgets.js";
import { responseEditor } from "./editor.js";

/** @param {Visit} visit */
export function responsesPage({ query, signal }) {
  const { list, pane } = listAndPane("Response");
  const search = h("input", {
    type: "search",
    ariaLabel: "Search",
    placeholder: "Search titles, answers and examples",
    maxLength: 500,
    value: query.get("search") ?? "",
  });
  let openId = query.get("id");
  /** @type {Promise<Admin.Responses>} */
  let listing;

  /** @param {string | null} id @param {{isNew?: boolean}} [options] @returns {Promise<void>} */
  function open(id, { isNew = false } = {}) {
    if (signal.aborted) return Promise.resolve();
    openId = id;
    session.hasUnsavedWork = undefined;
    remember({ id: id ?? "" });
    if (!id && !isNew) {
      const nothing = empty("edit", "No response is open", "Choose one to change it, or write a new one.");
      return load(
        pane,
        async () => nothing,
        (content) => content,
      );
    }
    fill(pane);
    return load(
      pane,
      () => Promise.all([id ? draft.response(id) : undefined, refreshBot(), listing]),
      ([response, bot, { languages }]) =>
        responseEditor(id && response ? { id, response } : undefined, { bot, languages, reopen }),
    );
  }

  /** @param {string | null} id @returns {Promise<unknown>} */
  function reopen(id) {
    openId = id;
    return Promise.all([showList(), open(id)]);
  }

  /** @param {Admin.Responses["responses"][number]} response */
  function row({ id, title, text, examples, sendable, hasCollision }) {
    const facts = [
      sendable ? badge(counted(examples, "example")) : badge("Agents only", "info"),
      hasCollision && badge("An example collides", "warning"),
    ];
    const element = h(
      "button",
      { className: "item", ariaCurrent: id === openId ? "true" : null },
      h("b", "clip", title),
      h("span", "clip muted", text),
      h("span", "row tight", facts),
    );
    element.onclick = () => {
      if (!mayDiscard()) return;
      markCurrent(element);
      void open(id);
    };
    return element;
  }

  function showList() {
    if (!signal.aborted) remember({ search: search.value });
    const none = search.value
      ? empty("search", "Nothing matches", "Try fewer words.")
      : empty("edit", "No responses yet", "Write the first one.");
    return load(
      list,
      () => (listing = draft.responses(search.value)),
      ({ responses, total }) => {
        const more =
          total > responses.length && h("p", "more muted", `Search to find the other ${total - responses.length}.`);
        return responses.length ? [responses.map(row), more] : none;
      },
    );
  }

  function startNew() {
    if (!mayDiscard()) return undefined;
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    return open(null, { isNew: true });
  }

  search.oninput = debounce(showList, 200);
  void reopen(openId);
  const adding = may("editor") && button([icon("plus"), "New response"], startNew, "button primary");
  return [
    pageHeader("Responses", "What the bot and your agents can say. Changes go into the draft.", adding),
    h("search", "row filters", search),
    h("div", "split", list, pane),
  ];
}
