// Signs in, then keeps the page in step with the address.

import { readAddress } from "./address.js";
import * as admin from "./api/admin.js";
import { key } from "./api/http.js";
import { PAGES, shell, signIn } from "./shell.js";
import { fill } from "./ui/dom.js";
import { messageOf, toasts } from "./ui/widgets.js";

const KEY_PREFIX = "#key=";
/** @type {{bot: Admin.Bot, show: ReturnType<typeof shell>} | undefined} */
let session;
let visit = new AbortController();

async function start() {
  const bot = await admin.bot();
  session = { bot, show: shell(bot, signOut) };
  document.body.append(toasts);
  openPage();
}

/** @param {string} [problem] */
function askForKey(problem) {
  session = undefined;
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
  if (!session) return;
  const { page, query } = readAddress();
  const found = PAGES.find(({ path }) => path === page) ?? PAGES[0];
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  visit.abort();
  visit = new AbortController();
  session.show(found, found.draw({ bot: session.bot, query, signal: visit.signal }));
}

async function follow() {
  try {
    if (location.hash.startsWith(KEY_PREFIX)) {
      const secret = location.hash.slice(KEY_PREFIX.length);
      // The key is to stay out of the address bar, bookmarks and screenshots.
      history.replaceState(null, "", location.pathname);
      key.set(decodeURIComponent(secret));
      session = undefined;
    }
    if (session) openPage();
    else if (key.get()) await start();
    else askForKey();
  } catch (error) {
    askForKey(messageOf(error));
  }
}

addEventListener("hashchange", follow);
await follow();
