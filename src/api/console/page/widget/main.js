// Connects to the workspace, signs the agent in, and reports the transcript whenever it changes.

import { Refusal, credentials, request } from "../api/http.js";
import { debounce, fill, h } from "../ui/dom.js";
import { empty, messageOf, notice, toasts } from "../ui/widgets.js";
import { Pane } from "./pane.js";
import { SignIn } from "./sign-in.js";
import { AgentWorkspace } from "./workspace.js";

/** The workspace sends its data piece by piece. */
const SETTLE_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 5000;
/** A watcher's suggestions follow what the assignee's widget records, which takes a moment. */
const WATCHER_MILLISECONDS = 1500;
/** The workspace repeats its handshake every five seconds. */
const HANDSHAKE_MILLISECONDS = 6000;

const status = h("div", "problem");
const content = h("div", "stack", h("div", { className: "spinner", role: "status", ariaLabel: "Loading" }));
const main = h("main", "widget", status, content);
fill(document.body, main, toasts);

/** @type {SignIn | undefined} */
let signIn;
/** @type {Pane | undefined} */
let pane;
let bot = new URLSearchParams(location.search).get("bot") ?? "";
/** Reports go one at a time, so that an older transcript never overtakes a newer. */
let reports = Promise.resolve();
let retry = 0;

/** @param {AgentWorkspace} workspace */
function begin(workspace) {
  const own = new SignIn(workspace.viewerId ?? "");
  main.prepend(own.element);
  credentials.headers = async () => ({
    "rejoinder-session": (await own.session()).token,
    "rejoinder-bot": encodeURI(bot),
  });
  return own;
}

/** @param {AgentWorkspace} workspace */
async function report(workspace) {
  if (!workspace.conversationId || !workspace.viewerId) return;
  signIn ??= begin(workspace);
  clearTimeout(retry);
  try {
    const { agentId } = await signIn.session();
    /** @type {Widget.Conversation} */
    const conversation = await request("POST", "/widget/v1/transcripts", { body: workspace.report() });
    bot = conversation.bot;
    if (pane?.conversation.id !== conversation.id) {
      if (pane) return location.reload();
      pane = new Pane(workspace, conversation, agentId);
      fill(content, pane.content);
    }
    pane.update(conversation);
    fill(status, !workspace.isAssignee && notice("warning", "You are watching. This is another agent's conversation."));
    if (!workspace.isAssignee) setTimeout(() => pane?.composer.suggest(), WATCHER_MILLISECONDS);
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) signIn.forget();
    fill(status, notice("danger", messageOf(error)));
    if (!pane) fill(content);
    retry = setTimeout(() => queue(workspace), RETRY_MILLISECONDS);
  }
}

/** @param {AgentWorkspace} workspace */
function queue(workspace) {
  reports = reports.then(() => report(workspace));
}

/** @type {(title: string, text: string) => void} */
const explain = (title, text) => fill(content, empty("headset", title, text));

const sdk = window.lpTag?.agentSDK;
if (window.parent === window) {
  explain("This page belongs in the Agent Workspace", "Add its address there as a custom widget.");
} else if (!sdk) {
  explain("LivePerson's SDK did not load", "Check that this browser can reach lpcdn.lpsnmedia.net, then reload.");
} else {
  /** @type {AgentWorkspace} */
  const workspace = new AgentWorkspace(
    sdk,
    debounce(() => queue(workspace), SETTLE_MILLISECONDS),
  );
  const waiting = () => signIn ?? explain("Waiting for a conversation", "The workspace has not named one yet.");
  setTimeout(waiting, HANDSHAKE_MILLISECONDS);
}
