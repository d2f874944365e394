// The only way in which the console makes elements. A string always becomes a text node, never markup.

/** @type {(children: Child[]) => (Node | string)[]} */
const flatten = (children) =>
  children.flatMap((child) => {
    if (Array.isArray(child)) return flatten(child);
    if (child === false || child == null || child === "") return [];
    return [typeof child === "number" ? String(child) : child];
  });

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Partial<HTMLElementTagNameMap[Tag]>} properties or only the classes
 * @param {Child[]} children
 */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === "string" ? properties && { className: properties } : properties);
  element.append(...flatten(children));
  return element;
}

/** @type {(element: Element, ...children: Child[]) => void} */
export const fill = (element, ...children) => element.replaceChildren(...flatten(children));

/** @type {(element: HTMLElement, name: string, value: string | number) => HTMLElement} */
export function withVariable(element, name, value) {
  element.style.setProperty(`--${name}`, String(value));
  return element;
}

/** Marks one of a container's children as the current one. @type {(element: Element) => void} */
export function markCurrent(element) {
  for (const sibling of element.parentElement?.children ?? [])
    sibling.ariaCurrent = sibling === element ? "true" : null;
}

/** @type {(action: () => void, milliseconds: number) => () => void} */
export function debounce(action, milliseconds) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Runs while the tab is visible, until `signal` aborts. @type {(action: () => void, seconds: number, signal: AbortSignal) => void} */
export function repeat(action, seconds, signal) {
  const timer = setInterval(() => {
    if (signal.aborted) clearInterval(timer);
    else if (!document.hidden) action();
  }, seconds * 1000);
}
