// Gets and keeps an agent's session. It is tried unseen first; a browser that blocks a frame's cookies needs a pop-up.

import { request } from "../api/http.js";
import { fill, h } from "../ui/dom.js";
import { button, empty, messageOf, notice } from "../ui/widgets.js";

const UNSEEN_MILLISECONDS = 4000;
/** A session is renewed this long before it ends. */
const MARGIN_MILLISECONDS = 60_000;
const redirectUri = `${location.origin}/widget/callback`;

/** @typedef {Widget.Session & {expires: number}} Session */

export class SignIn {
  /** Holds the prompt while one is needed. */
  element = h("div", "problem");
  /** @type {Session | undefined} */
  #session;
  /** @type {Promise<Session> | undefined} */
  #underWay;

  /** @param {string} viewer who the workspace says is looking, so that the next agent at this desk gets their own */
  constructor(viewer) {
    this.storageKey = `rejoinder.session.${viewer}`;
    this.#session = withStorage((storage) => JSON.parse(storage.getItem(this.storageKey) ?? "null"));
  }

  /** Waits for as long as the agent takes. */
  async session() {
    if (this.#session && Date.now() + MARGIN_MILLISECONDS < this.#session.expires) return this.#session;
    this.#underWay ??= this.#signIn().finally(() => (this.#underWay = undefined));
    return this.#underWay;
  }

  forget() {
    this.#session = undefined;
    withStorage((storage) => storage.removeItem(this.storageKey));
  }

  async #signIn() {
    const state = [...crypto.getRandomValues(new Uint32Array(4))].join("-");
    const address = `/widget/sign-in?${new URLSearchParams({ state, redirectUri })}`;
    const frame = h("iframe", { hidden: true, title: "Sign-in" });
    // Without `allow-top-navigation`, a login page cannot take the workspace away.
    frame.sandbox.add("allow-scripts", "allow-same-origin", "allow-forms");
    frame.src = address;
    document.body.append(frame);
    /** @type {Window | null} */
    let popUp = null;
    const open = () => (popUp = window.open(address, "rejoinder-sign-in", "popup,width=520,height=680"));
    const timer = setTimeout(async () => this.#prompt(open, await refusalOf(address)), UNSEEN_MILLISECONDS);
    for (;;) {
      const code = await nextCode(state);
      clearTimeout(timer);
      frame.remove();
      /** @type {Window | null} */ (popUp)?.close();
      try {
        if (!code) throw new Error("LivePerson did not sign you in.");
        /** @type {Widget.Session} */
        const session = await request("POST", "/widget/v1/sessions", {
          body: { code, redirectUri },
          isAnonymous: true,
        });
        fill(this.element);
        return this.#keep({ ...session, expires: Date.now() + 1000 * session.expiresIn });
      } catch (error) {
        this.#prompt(open, messageOf(error));
      }
    }
  }

  /** @param {Session} session */
  #keep(session) {
    this.#session = session;
    withStorage((storage) => storage.setItem(this.storageKey, JSON.stringify(session)));
    return session;
  }

  /** @param {() => unknown} open @param {string} [problem] */
  #prompt(open, problem) {
    if (this.#session && Date.now() + MARGIN_MILLISECONDS < this.#session.expires) return;
    const action = button("Sign in with LivePerson", open, "button primary");
    const prompt = empty("lock", "Sign in to get suggestions", "A window opens, and closes by itself.", action);
    fill(this.element, prompt, problem && notice("danger", problem));
  }
}

/** @type {(state: string) => Promise<string | null>} */
const nextCode = (state) =>
  new Promise((resolve) => {
    addEventListener("message", function listen({ origin, data }) {
      if (origin !== location.origin || data?.state !== state) return;
      removeEventListener("message", listen);
      resolve(data.code);
    });
  });

/** Why the service cannot even begin a sign-in, if that is so. @type {(address: string) => Promise<string | undefined>} */
async function refusalOf(address) {
  const answer = await fetch(address, { redirect: "manual" })
    .then((response) => response.json())
    .catch(() => undefined);
  return answer?.error?.message;
}

/** A browser may deny a framed page its storage. @type {<T>(use: (storage: Storage) => T) => T | undefined} */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
