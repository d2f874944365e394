// Sentinel sends the browser here, in a hidden frame or a pop-up. Only a page of this origin is told the code.

const query = new URLSearchParams(location.search);
history.replaceState(null, "", location.pathname);
/** @type {Window} */
const widget = window.opener ?? window.parent;
widget.postMessage({ state: query.get("state"), code: query.get("code") }, location.origin);

export {};
