// What teaching achieved, and the way to see it for oneself.

import { linkTo } from "../../address.js";
import { h } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";
import { downloadButton } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { undo } from "../../ui/saved.js";
import { button, empty } from "../../ui/widgets.js";

/** @type {(lesson: import("./teach.js").Lesson, next: () => unknown) => HTMLElement} */
export function outcome({ saved, title, examples }, next) {
  const frame = (/** @type {Child} */ content) =>
    h("div", { className: "outcome", tabIndex: -1, role: "status" }, content);
  const onwards = button("Next gap", next);
  if (!saved.written) {
    const why =
      "Put the changed file into the draft yourself. Do that before the next gap, which may change the same file.";
    return frame(empty("lock", "The bot's folder is read-only", why, downloadButton(saved), onwards));
  }
  const where = `${counted(examples.length, "example")} went into ${saved.file}. Publish when you are happy with it.`;
  const { changeId } = saved;
  const undoing = changeId && button("Undo", () => undo(changeId, next));
  const href = linkTo("tester", { say: examples[0] ?? "" });
  const tryIt = h("a", { className: "button primary", href }, "Try it in the Tester", icon("arrow"));
  return frame(empty("check", `The draft now answers “${title}”`, where, tryIt, onwards, undoing));
}
