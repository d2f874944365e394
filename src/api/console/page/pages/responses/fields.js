// The parts of a response that the form can edit. Each keeps the shape that its file has, so an untouched one is not rewritten.

import { h } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { button, field, iconButton, select } from "../../ui/widgets.js";

/** @typedef {Record<string, unknown>} Keys */
/** @typedef {{element: Child, value: () => unknown}} Part its value is null while it is empty */

/** @type {(value: unknown) => unknown[]} */
export const listOf = (value) => (value == null ? [] : [value].flat());

/** @type {(label: string, value: unknown, hint?: string) => Part & {input: HTMLInputElement}} */
export function linePart(label, value, hint) {
  const input = h("input", { value: String(value ?? ""), maxLength: 200, dir: "auto" });
  return { input, element: field(label, input, hint), value: () => input.value.trim() || null };
}

/** @type {(label: string, value: unknown, hint: string) => Part} */
export function linesPart(label, value, hint) {
  const known = listOf(value).map(String);
  const input = h("textarea", {
    value: known.join("\n"),
    rows: Math.min(Math.max(known.length + 1, 4), 12),
    dir: "auto",
  });
  const lines = () =>
    input.value
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  return { element: field(label, input, hint), value: () => (lines().length ? lines() : null) };
}

/**
 * Rows that can be added and removed.
 * @template T
 * @param {string} noun
 * @param {T[]} items
 * @param {(item: T | undefined, number: number) => {controls: HTMLElement[], value: () => unknown}} drawRow
 * @param {number} most
 */
function rows(noun, items, drawRow, most) {
  const list = h("div", "stack tight");
  /** @type {Map<HTMLElement, () => unknown>} */
  const values = new Map();
  let made = 0;
  const adding = button([icon("plus"), `Add a ${noun}`], () => add()?.focus(), "button quiet add");
  function changed() {
    adding.hidden = values.size >= most;
    list.dispatchEvent(new Event("input", { bubbles: true }));
  }
  /** @param {T} [item] */
  function add(item) {
    const { controls, value } = drawRow(item, ++made);
    const row = h("div", "form-row", controls);
    const remove = () => {
      values.delete(row);
      row.remove();
      changed();
      adding.focus();
    };
    row.append(iconButton("close", `Remove ${noun} ${made}`, remove));
    values.set(row, value);
    list.append(row);
    changed();
    return controls[0];
  }
  items.forEach((item) => add(item));
  return { element: [list, adding], values: () => [...values.values()].map((value) => value()).filter(Boolean) };
}

/** @type {(label: string, hint: string, content: Child) => HTMLElement} */
const group = (label, hint, content) => h("fieldset", "field", h("legend", {}, label), content, h("small", {}, hint));

/** @type {(value: unknown, isInSheet: boolean, isNeeded: boolean) => Part} */
export function messagesPart(value, isInSheet, isNeeded) {
  const known = listOf(value).map(String);
  /** @param {string | undefined} text @param {number} number */
  const drawRow = (text = "", number) => {
    const input = h("textarea", { ariaLabel: `Message ${number}`, value: text, rows: 3, maxLength: 5000, dir: "auto" });
    return { controls: [input], value: () => input.value.trim() };
  };
  const { element, values } = rows("message", known.length || !isNeeded ? known : [""], drawRow, isInSheet ? 1 : 10);
  const hint = "{NAME} is the customer's first name. Write a link as [label](https://…).";
  return {
    element: group("Answer", hint, element),
    value: () => (values().length > 1 ? values() : (values()[0] ?? null)),
  };
}

/** @type {(value: unknown, isInSheet: boolean, responses: Admin.Bot["responses"]) => Part} */
export function choicesPart(value, isInSheet, responses) {
  /** @type {[string, string][]} */
  const targets = responses.map(({ id, title }) => [id, title]);
  targets.sort(([, one], [, other]) => one.localeCompare(other));
  if (!responses.some(({ id }) => id === "handoff")) targets.unshift(["handoff", "A person"]);
  /** @param {unknown} choice @param {number} number */
  const drawRow = (choice = "", number) => {
    const known = /** @type {{title?: string, response?: string}} */ (
      typeof choice === "object" ? choice : { title: choice }
    );
    const title = h("input", { ariaLabel: `Choice ${number}`, value: known.title ?? "", maxLength: 128, dir: "auto" });
    const target = select(`Where choice ${number} leads`, [["", "As if typed"], ...targets], known.response);
    const written = () => (target.value ? { title: title.value.trim(), response: target.value } : title.value.trim());
    return { controls: isInSheet ? [title] : [title, target], value: () => title.value.trim() && written() };
  };
  const { element, values } = rows("choice", listOf(value), drawRow, 24);
  return {
    element: group("Choices", "Buttons under the answer.", element),
    value: () => (values().length ? values() : null),
  };
}

/** Gives only the keys that the owner has changed. @type {(parts: Record<string, Part>) => () => Keys} */
export function changesIn(parts) {
  const before = new Map(Object.values(parts).map((part) => [part, JSON.stringify(part.value())]));
  return () => {
    const changed = Object.entries(parts).filter(([, part]) => JSON.stringify(part.value()) !== before.get(part));
    return Object.fromEntries(changed.map(([key, part]) => [key, part.value()]));
  };
}
