// What surrounds every page: the navigation, the theme and the sign-in form.

import { linkTo } from "./address.js";
import { conversationsPage } from "./pages/conversations/page.js";
import { deskPage } from "./pages/desk/page.js";
import { filesPage } from "./pages/files/page.js";
import { gapsPage } from "./pages/gaps/page.js";
import { overviewPage } from "./pages/overview/page.js";
import { publishPage } from "./pages/publish/page.js";
import { responsesPage } from "./pages/responses/page.js";
import { reviewPage } from "./pages/review.js";
import { summariesPage } from "./pages/summaries.js";
import { testerPage } from "./pages/tester/page.js";
import { fill, h } from "./ui/dom.js";
import { faultList } from "./ui/faults.js";
import { form } from "./ui/forms.js";
import { icon } from "./ui/icons.js";
import { badge, button, field, iconButton, notice } from "./ui/widgets.js";

/** @typedef {{path: string, title: string, icon: import("./ui/icons.js").IconName, role?: string, draw: (visit: Visit) => Child}} Page */

/** @type {Page[]} */
const PAGES = [
  { path: "overview", title: "Overview", icon: "chart", draw: overviewPage },
  { path: "gaps", title: "Gaps", icon: "gap", draw: gapsPage },
  { path: "review", title: "Review", icon: "flag", draw: reviewPage },
  { path: "responses", title: "Responses", icon: "edit", draw: responsesPage },
  { path: "documents", title: "Documents", icon: "folder", draw: filesPage },
  { path: "tester", title: "Tester", icon: "play", role: "editor", draw: testerPage },
  { path: "publish", title: "Publish", icon: "send", draw: publishPage },
  { path: "desk", title: "Agent desk", icon: "headset", role: "compose", draw: deskPage },
  { path: "conversations", title: "Conversations", icon: "chat", draw: conversationsPage },
  { path: "summaries", title: "Summaries", icon: "page", draw: summariesPage },
];

/** @type {(bot: Admin.Bot) => Page[]} */
export const pagesFor = ({ roles }) => PAGES.filter(({ role }) => !role || roles.includes(role));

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

/** @param {Admin.Bot} bot */
function stateBadge({ state, draftErrors }) {
  return draftErrors.length
    ? badge("draft is broken", "danger")
    : badge(state, state === "online" ? "good" : "warning");
}

/** @param {Admin.Bot} bot */
function brokenDraft({ draftErrors, hasDraft }) {
  const effect = hasDraft ? "Its last good version still answers." : "It cannot answer.";
  const lead = h("b", {}, `The draft has errors, and cannot be published. ${effect}`);
  return draftErrors.length > 0 && notice("danger", h("div", "stack tight", lead, faultList(draftErrors.slice(0, 3))));
}

/** Draws the frame, and gives the functions that change what it shows. @param {Admin.Bot} bot @param {() => void} signOut */
export function shell(bot, signOut) {
  const [main, banner, about] = [h("main", { tabIndex: -1 }), h("div", "problem banner"), h("div", "about")];
  const pages = pagesFor(bot);
  const links = pages.map((page) => h("a", { href: linkTo(page.path) }, icon(page.icon), page.title));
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
  let shown = "";

  /** @param {Admin.Bot} bot */
  function showBot(bot) {
    const facts = JSON.stringify([bot.state, bot.version, bot.draftErrors]);
    if (facts === shown) return;
    shown = facts;
    const version = [bot.environment, bot.version].filter(Boolean).join(" · ");
    fill(about, h("div", "spread", h("b", "clip", bot.bot), stateBadge(bot)), h("small", {}, version));
    fill(banner, brokenDraft(bot));
  }

  /** @param {Page} page @param {Child} content */
  function showPage(page, content) {
    const isFirst = !main.firstChild;
    links.forEach((link, index) => (link.ariaCurrent = pages[index] === page ? "page" : null));
    document.title = `${page.title} · Rejoinder`;
    fill(main, banner, content);
    main.scrollTop = 0;
    const start = main.querySelector(".first-focus");
    if (start instanceof HTMLElement) start.focus();
    else if (!isFirst) main.focus();
  }

  showBot(bot);
  return { showBot, showPage };
}

/** @type {(submit: (secret: string) => Promise<void>, problem?: string) => HTMLElement} */
export function signIn(submit, problem) {
  const secret = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const hint =
    "The secret of a key with the role admin, editor or viewer, from rejoinder.toml. It is kept for this tab only.";
  const earlier = h("div", "problem", problem && notice("danger", problem));
  const tryKey = () => {
    fill(earlier);
    return submit(secret.value.trim());
  };
  const entry = form(tryKey, [field("API key", secret, hint), earlier], h("button", "button primary", "Sign in"));
  return h("main", "sign-in", h("div", "card stack", brand(), h("h1", {}, "Sign in to the console"), entry));
}
