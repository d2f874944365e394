// What surrounds every page: the navigation, the theme and the sign-in form.

import { linkTo } from "./address.js";
import { conversationsPage } from "./pages/conversations/page.js";
import { deskPage } from "./pages/desk/page.js";
import { gapsPage } from "./pages/gaps/page.js";
import { overviewPage } from "./pages/overview/page.js";
import { reviewPage } from "./pages/review.js";
import { summariesPage } from "./pages/summaries.js";
import { testerPage } from "./pages/tester/page.js";
import { fill, h } from "./ui/dom.js";
import { form } from "./ui/forms.js";
import { icon } from "./ui/icons.js";
import { badge, button, field, iconButton, notice } from "./ui/widgets.js";

/** @typedef {{path: string, title: string, icon: import("./ui/icons.js").IconName, draw: (visit: Visit) => Child}} Page */

/** @type {[Page, ...Page[]]} */
export const PAGES = [
  { path: "overview", title: "Overview", icon: "chart", draw: overviewPage },
  { path: "gaps", title: "Gaps", icon: "gap", draw: gapsPage },
  { path: "review", title: "Review", icon: "flag", draw: reviewPage },
  { path: "tester", title: "Tester", icon: "play", draw: testerPage },
  { path: "desk", title: "Agent desk", icon: "headset", draw: deskPage },
  { path: "conversations", title: "Conversations", icon: "chat", draw: conversationsPage },
  { path: "summaries", title: "Summaries", icon: "page", draw: summariesPage },
];

const THEME = "rejoinder.theme";
const root = document.documentElement;
root.style.colorScheme = localStorage.getItem(THEME) ?? "";

function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (root.style.colorScheme || system) === "dark" ? "light" : "dark";
  root.style.colorScheme = next === system ? "" : next;
  localStorage.setItem(THEME, root.style.colorScheme);
}

const brand = () => h("div", "brand", h("img", { src: "/console/icon.svg", alt: "" }), h("span", {}, "Rejoinder"));

/**
 * Draws the frame, and gives the function that shows a page in it.
 * @type {(bot: Admin.Bot, signOut: () => void) => (page: Page, content: Child) => void}
 */
export function shell(bot, signOut) {
  const main = h("main", { tabIndex: -1 });
  const links = PAGES.map((page) => h("a", { href: linkTo(page.path) }, icon(page.icon), page.title));
  const state = badge(bot.state, bot.state === "online" ? "good" : "warning");
  const about = h(
    "div",
    "about",
    h("div", "spread", h("b", "clip", bot.bot), state),
    h("small", {}, `${bot.environment} · ${bot.version}`),
  );
  const tools = h(
    "div",
    "row tight",
    h("a", { className: "button quiet", href: "/swagger/", target: "_blank" }, "API"),
    iconButton("moon", "Switch between light and dark", switchTheme),
    iconButton("leave", "Sign out", signOut),
  );
  const skip = button("Skip to the page", () => main.focus(), "button skip");
  const sidebar = h("aside", "sidebar", brand(), h("nav", { ariaLabel: "Pages" }, links), about, tools);
  fill(document.body, skip, h("div", "shell", sidebar, main));
  return (page, content) => {
    const isFirst = !main.firstChild;
    links.forEach((link, index) => (link.ariaCurrent = PAGES[index] === page ? "page" : null));
    document.title = `${page.title} · Rejoinder`;
    fill(main, content);
    main.scrollTop = 0;
    const start = main.querySelector(".first-focus");
    if (start instanceof HTMLElement) start.focus();
    else if (!isFirst) main.focus();
  };
}

/** @type {(submit: (secret: string) => Promise<void>, problem?: string) => HTMLElement} */
export function signIn(submit, problem) {
  const secret = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const hint = "The secret of a key with the admin role, from rejoinder.toml. It is kept for this tab only.";
  const earlier = h("div", "problem", problem && notice("danger", problem));
  const tryKey = () => {
    fill(earlier);
    return submit(secret.value.trim());
  };
  const entry = form(tryKey, [field("API key", secret, hint), earlier], h("button", "button primary", "Sign in"));
  return h("main", "sign-in", h("div", "card stack", brand(), h("h1", {}, "Sign in to the console"), entry));
}
