// Frames a widget and carries calls to and from it, as LivePerson's Chronos does. The tests use Chronos in its place.

import { h } from "../ui/dom.js";

/**
 * @param {HTMLElement} container
 * @param {string} url the widget's
 * @param {Record<string, (data: any) => void>} commands by name; one that throws is refused
 * @returns {(eventName: string, data: object) => void} tells the widget of an event
 */
export function frameWidget(container, url, commands) {
  const frame = h("iframe", { src: url, title: "Rejoinder's widget" });
  const token = `LPTKN${Date.now()}`;
  /** @type {MessagePort | undefined} */
  let port;
  /** @type {(method: Workspace.Call["method"]) => void} */
  const post = (method) => port?.postMessage({ token, method });

  /** @param {MessageEvent<Partial<Workspace.Call>>} event */
  function receive({ data: { method } }) {
    if (method?.name !== "command") return;
    try {
      commands[method.args[0].cmdName]?.(method.args[0].data);
      post({ id: method.id, name: "return", args: [null] });
    } catch (error) {
      post({ id: method.id, name: "return", args: [{ type: "Error", message: String(error) }] });
    }
  }

  frame.onload = () => {
    const channel = new MessageChannel();
    port = channel.port1;
    port.onmessage = receive;
    frame.contentWindow?.postMessage(token, new URL(url).origin, [channel.port2]);
  };
  container.replaceChildren(frame);
  return (eventName, data) => post({ id: "", name: "trigger", args: [{ appName: "iFrame manager", eventName, data }] });
}
