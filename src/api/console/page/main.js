// Signs in, then keeps the page in step with the address.

import { readAddress } from "./address.js";
import { key } from "./api/http.js";
import { mayDiscard, refreshBot, session } from "./session.js";
import { pagesFor, shell, signIn } from "./shell.js";
import { fill, repeat } from "./ui/dom.js";
import { messageOf, toasts } from "./ui/widgets.js";

const KEY_PREFIX = "#key=";
const REFRESH_SECONDS = 15;
/** @type {ReturnType<typeof shell> | undefined} */
let frame;
let visit = new AbortController();

async function start() {
  frame = shell(await refreshBot(), signOut);
  session.onChange = frame.showBot;
  document.body.append(toasts);
  openPage();
}

/** @param {string} [problem] */
function askForKey(problem) {
  frame = undefined;
  visit.abort();
  const submit = (/** @type {string} */ secret) => {
    key.set(secret);
    return start();
  };
  fill(document.body, signIn(submit, problem));
  document.querySelector("input")?.focus();
}

function signOut() {
  sessionStorage.clear();
  history.replaceState(null, "", location.pathname);
  location.reload();
}

function openPage() {
  const { bot } = session;
  if (!frame || !bot) return;
  const { page, query } = readAddress();
  const found = pagesFor(bot).find(({ path }) => path === page) ?? pagesFor(bot)[0];
  if (!found) return;
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  visit.abort();
  visit = new AbortController();
  session.hasUnsavedWork = undefined;
  frame.showPage(found, found.draw({ bot, query, signal: visit.signal }));
  // A file that is saved elsewhere can break the draft at any time.
  const check = () => void refreshBot().catch(() => {});
  check();
  repeat(check, REFRESH_SECONDS, visit.signal);
}

async function follow() {
  try {
    if (location.hash.startsWith(KEY_PREFIX)) {
      const secret = location.hash.slice(KEY_PREFIX.length);
      // The key is to stay out of the address bar, bookmarks and screenshots.
      history.replaceState(null, "", location.pathname);
      key.set(decodeURIComponent(secret));
      frame = undefined;
    }
    if (frame) openPage();
    else if (key.get()) await start();
    else askForKey();
  } catch (error) {
    askForKey(messageOf(error));
  }
}

addEventListener("hashchange", ({ oldURL }) => (mayDiscard() ? follow() : history.replaceState(null, "", oldURL)));
addEventListener("beforeunload", (event) => session.hasUnsavedWork?.() && event.preventDefault());
await follow();
