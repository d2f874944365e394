// What publishing would change: the checks, the answers to recent messages, and the files.

import { linkTo } from "../../address.js";
import { h } from "../../ui/dom.js";
import { faultList } from "../../ui/faults.js";
import { counted, sum } from "../../ui/format.js";
import { badge, notice } from "../../ui/widgets.js";

const BUILT_IN = { fallback: "No answer", clarify: "Asks which is meant" };
const STATUS_TONES = { added: "good", changed: "info", removed: "danger" };
const FILES_OPEN = 3;

/** @type {(title: string, ...content: Child[]) => HTMLElement} */
export const section = (title, ...content) =>
  h("section", { className: "card stack step", ariaLabel: title }, h("h2", {}, title), content);

/** @param {Admin.PublicationPreview} preview */
export function checks({ faults, tests, testsPassed }) {
  const errors = faults.filter(({ severity }) => severity === "error");
  const warnings = faults.filter(({ severity }) => severity !== "error");
  const passed = tests ? `${testsPassed} of ${counted(tests, "test")} passed.` : "";
  return section(
    "Checks",
    errors.length
      ? notice("danger", `The draft has ${counted(errors.length, "error")}, so it cannot be published. ${passed}`)
      : notice("good", `No errors. ${passed}`),
    faultList(errors),
    warnings.length > 0 && h("details", {}, h("summary", {}, counted(warnings.length, "warning")), faultList(warnings)),
  );
}

/** @param {Admin.PublicationPreview} preview @param {Admin.Bot} bot */
export function replay({ replay: { messages, changes }, isFirst }, bot) {
  /** @type {Values} */
  const titles = { ...BUILT_IN, ...Object.fromEntries(bot.responses.map(({ id, title }) => [id, title])) };
  /** @type {(label: string, reply: (typeof changes)[number]["before"]) => HTMLElement} */
  const side = (label, { response, text, choices, action }) =>
    h(
      "div",
      "stack tight",
      h("small", {}, `${label}: `, h("b", {}, titles[response] ?? response)),
      h("p", { className: "bubble", dir: "auto" }, text),
      h(
        "div",
        "row tight",
        choices.map((choice) => badge(choice, "outline")),
        action && badge(action, "info"),
      ),
    );
  const rows = changes.map(({ message, count, conversationId, before, after }) => {
    const transcript = h("a", { href: linkTo("conversations", { id: conversationId }) }, "Transcript");
    const heading = h(
      "div",
      "row tight whole",
      h("b", { dir: "auto" }, `“${message}”`),
      count > 1 && badge(`× ${count}`),
      transcript,
    );
    return h("li", "replayed", heading, side("Live", before), side("Draft", after));
  });
  const changed = sum(changes.map(({ count }) => count));
  const nothing = isFirst
    ? "Nothing is live yet, so there is nothing to compare with."
    : "No message could be replayed.";
  const lead = messages
    ? `${changed || "None"} of ${counted(messages, "recent message")} would be answered differently.`
    : nothing;
  return section("Recent messages", h("p", {}, lead), rows.length > 0 && h("ul", "stack", rows));
}

/** @param {Admin.PublicationPreview} preview */
export function difference({ files }) {
  /** @type {Values} */
  const tones = { "+": "good", "-": "danger", "@": "muted" };
  const rows = files.map(({ file, status, lines }) => {
    const text = lines.map((line) => h("span", tones[line.charAt(0)] ?? "", line));
    const content = lines.length ? h("div", "code diff", text) : h("p", "muted", "It cannot be compared line by line.");
    return h(
      "details",
      { open: files.length <= FILES_OPEN },
      h("summary", {}, file, " ", badge(status, STATUS_TONES[status])),
      content,
    );
  });
  return section("Files", rows);
}
