// What was published, and what was changed in the draft. Both can be taken back here.

import * as draft from "../../api/draft.js";
import { may } from "../../session.js";
import { h } from "../../ui/dom.js";
import { ago, counted } from "../../ui/format.js";
import { dialog } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { undo } from "../../ui/saved.js";
import { badge, button, toast } from "../../ui/widgets.js";
import { section } from "./review.js";

const ACTIONS = { published: "Published", rolled_back: "Rolled back to", found: "Found in production:" };

/** @type {(title: Child, facts: Child[], tool: Child) => HTMLElement} */
const entry = (title, facts, tool) =>
  h("li", "spread", h("div", "grow", h("p", {}, title), h("small", {}, facts.filter(Boolean).join(" · "))), tool);

/** @type {(entries: HTMLElement[], none: string) => HTMLElement} */
const entries = (entries, none) =>
  entries.length ? h("ul", { className: "entries", tabIndex: 0 }, entries) : h("p", "muted", none);

/** @param {Admin.Publication[]} events the newest first @param {() => unknown} refresh */
export function publications(events, refresh) {
  const rows = events.map(({ action, version, time, by, note, files }, index) => {
    const title = [h("b", {}, `${ACTIONS[action]} version ${version}`), note && `: ${note}`];
    const changed = files.length > 3 ? counted(files.length, "file") : files.join(", ");
    return entry(title, [ago(time), by && `by ${by}`, changed], index === 0 && badge("Live", "good"));
  });
  const [live] = events;
  const canGoBack = live?.previous != null && may("admin");
  return section(
    "History",
    entries(rows, "Nothing has been published yet."),
    canGoBack && button([icon("restart"), "Roll back"], () => confirmRollback(live, refresh)),
  );
}

/** @param {Admin.Publication} live @param {() => unknown} refresh */
function confirmRollback({ version, previous }, refresh) {
  async function submit() {
    toast(icon("check"), `Version ${(await draft.rollBack(version)).version} is live again.`);
    void refresh();
  }
  const effect = h("p", "muted", `Customers get version ${previous} again at once. The draft stays as it is.`);
  dialog({ title: `Roll back version ${version}?`, verb: "Roll back", tone: "danger", submit }, effect);
}

/** @param {Admin.Change[]} changes @param {() => unknown} refresh */
export function draftChanges(changes, refresh) {
  const rows = changes.map(({ id, what, time, by, canUndo }) => {
    const title = what.replaceAll("`", "");
    const undoing =
      canUndo &&
      may("editor") &&
      Object.assign(
        button("Undo", () => undo(id, refresh)),
        { ariaLabel: `Undo: ${title}` },
      );
    return entry(title, [ago(time), `by ${by}`], undoing);
  });
  const hint = rows.length > 0 && h("small", {}, "A change can be undone once the later changes to its file are.");
  return section("Changes to the draft", entries(rows, "Nothing has been changed in the console yet."), hint);
}
