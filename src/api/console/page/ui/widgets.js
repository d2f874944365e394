import { fill, h } from "./dom.js";
import { icon } from "./icons.js";

/** @import {IconName} from "./icons.js" */

const TOAST_MILLISECONDS = 8000;
export const toasts = h("div", { className: "toasts", ariaLive: "polite" });

/** @type {(error: unknown) => string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @type {(...content: Child[]) => HTMLElement} */
export function toast(...content) {
  const element = h("div", "toast", content);
  fill(toasts, element);
  setTimeout(() => element.remove(), TOAST_MILLISECONDS);
  return element;
}

/** @type {(error: unknown) => void} */
export const complain = (error) => void toast(icon("alert"), messageOf(error));

/**
 * Runs `action` unless an earlier one is still under way. The control is not disabled, so that it keeps the focus.
 * @type {(control: HTMLElement, action: () => unknown, onError?: (error: unknown) => void) => Promise<void>}
 */
export async function whileBusy(control, action, onError = complain) {
  if (control.ariaBusy) return;
  control.ariaBusy = "true";
  try {
    await action();
  } catch (error) {
    onError(error);
  } finally {
    control.ariaBusy = null;
  }
}

/** @type {(label: Child, action: () => unknown, className?: string) => HTMLButtonElement} */
export function button(label, action, className = "button") {
  const element = h("button", { type: "button", className }, label);
  element.onclick = () => whileBusy(element, action);
  return element;
}

/** @type {(name: IconName, label: string, action: () => unknown) => HTMLButtonElement} */
export const iconButton = (name, label, action) =>
  Object.assign(button(icon(name), action, "button quiet square"), { title: label, ariaLabel: label });

/** @type {(text: Child, tone?: string) => HTMLElement} */
export const badge = (text, tone = "") => h("span", `badge ${tone}`, text);

/** @type {(label: string, control: HTMLElement, hint?: Child) => HTMLElement} */
export const field = (label, control, hint) =>
  h("div", "field", h("label", {}, h("span", {}, label), control), hint && h("small", {}, hint));

/** @type {(label: string, options: [string, string][], value?: string | null) => HTMLSelectElement} */
export const select = (label, options, value) =>
  h(
    "select",
    { ariaLabel: label },
    options.map(([name, title]) => h("option", { value: name, selected: name === value }, title)),
  );

/** @type {(label: string, options: Values, value: string, choose: (value: string) => unknown) => HTMLElement} */
export function segmented(label, options, value, choose) {
  const buttons = Object.entries(options).map(([name, title]) => {
    const option = h("button", { type: "button", ariaPressed: String(name === value) }, title);
    option.onclick = () => {
      for (const other of buttons) other.ariaPressed = String(other === option);
      choose(name);
    };
    return option;
  });
  return h("div", { className: "segmented", role: "group", ariaLabel: label }, buttons);
}

/** @type {(title: string, lead: string, ...tools: Child[]) => HTMLElement} */
export const pageHeader = (title, lead, ...tools) =>
  h("header", "page-header", h("div", {}, h("h1", {}, title), h("p", "muted", lead)), h("div", "row", tools));

/** @type {(name: IconName, title: string, text: string, ...actions: Child[]) => HTMLElement} */
export const empty = (name, title, text, ...actions) =>
  h(
    "div",
    "empty",
    h("span", "emblem", icon(name)),
    h("h2", {}, title),
    h("p", "muted", text),
    h("div", "row", actions),
  );

/** @type {(tone: "danger" | "warning" | "good", ...content: Child[]) => HTMLElement} */
export const notice = (tone, ...content) =>
  h(
    "div",
    { className: `notice ${tone}`, role: tone === "danger" ? "alert" : "status" },
    icon(tone === "good" ? "check" : "alert"),
    content,
  );

/** @type {(values: Values) => HTMLElement} */
export const valueList = (values) =>
  h(
    "dl",
    "values",
    Object.entries(values).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]),
  );

/** @type {WeakMap<Element, object>} */
const latestLoads = new WeakMap();

/**
 * Fills `container` with what `draw` makes of the answer, or with the failure and a way to try again.
 * An answer is dropped if a later load of the same container has begun.
 * @type {<T>(container: HTMLElement, ask: () => Promise<T>, draw: (answer: T) => Child) => Promise<void>}
 */
export async function load(container, ask, draw) {
  const ticket = {};
  latestLoads.set(container, ticket);
  if (!container.firstChild) fill(container, h("div", { className: "spinner", role: "status", ariaLabel: "Loading" }));
  try {
    const answer = await ask();
    if (latestLoads.get(container) === ticket) fill(container, draw(answer));
  } catch (error) {
    const again = button("Try again", () => load(container, ask, draw));
    const failure = Object.assign(empty("alert", "This could not be loaded", messageOf(error), again), {
      role: "alert",
    });
    if (latestLoads.get(container) === ticket) fill(container, failure);
  }
}
