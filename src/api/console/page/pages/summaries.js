import { remember } from "../address.js";
import * as api from "../api/figures.js";
import { debounce, fill, h, markCurrent } from "../ui/dom.js";
import { ago } from "../ui/format.js";
import { dialog } from "../ui/forms.js";
import { icon } from "../ui/icons.js";
import { listAndPane } from "../ui/split.js";
import { badge, button, empty, load, pageHeader, select, toast, valueList } from "../ui/widgets.js";

const SOURCES = { "": "From anywhere", true: "Posted by other systems", false: "Written by the bot" };
/** The first is what the page opens with, since the others are mostly parts of those. */
const TYPES = { Conversation: "Whole conversations", Agent: "Agents' parts", VirtualAgent: "Bots' parts" };
const PARTS = { Conversation: "The whole conversation", Agent: "An agent's part", VirtualAgent: "A bot's part" };
const INSIGHTS = { Reason: "Reason", Resolution: "Resolution", ActionItem: "To do" };

/** @param {Visit} visit */
export function summariesPage({ bot, query, signal }) {
  const { list, pane } = listAndPane("Summary");
  const words = h("input", { type: "search", ariaLabel: "Search", placeholder: "Search words or ids" });
  words.value = query.get("search") ?? "";
  const source = select("Source", Object.entries(SOURCES), query.get("posted"));
  const type = select("Type", Object.entries(TYPES), query.get("summaryType"));

  /** @param {string} [id] */
  function open(id) {
    fill(pane);
    const nothing = empty("page", "No summary is open", "Choose one to read it with its insights.");
    void load(
      pane,
      async () => (id ? api.summary(id) : null),
      (family) => (family ? drawFamily(family, bot.roles.includes("admin") && deleteButton(family, search)) : nothing),
    );
  }

  /** @type {(page: Admin.SummaryPage, filter: Values) => HTMLElement[]} */
  function rows({ conversations, nextPageToken }, filter) {
    const drawn = conversations.map((summary) => drawRow(summary, open));
    if (!nextPageToken) return drawn;
    const more = button(drawn.length ? "Show older" : "Nothing so far. Search further back", async () => {
      const older = rows(await api.summaries(filter, nextPageToken), filter);
      more.parentElement?.replaceWith(...older);
      older[0]?.focus();
    });
    return [...drawn, h("div", "more", more)];
  }

  function search() {
    if (signal.aborted) return;
    const filter = { search: words.value, posted: source.value, summaryType: type.value };
    remember(filter);
    open();
    const none = empty("search", "No summaries", "The bot writes them, and other systems post them to the API.");
    void load(
      list,
      () => api.summaries(filter),
      (page) => {
        const drawn = rows(page, filter);
        if (drawn[0] && page.conversations[0]) {
          drawn[0].ariaCurrent = "true";
          open(page.conversations[0].summaryId);
        }
        return drawn.length ? drawn : none;
      },
    );
  }

  search();
  return [
    pageHeader("Summaries", "What the bot wrote and what other systems posted, the latest to be stored first."),
    h("search", { className: "row filters", oninput: debounce(search, 200) }, words, source, type),
    h("div", "split", list, pane),
  ];
}

/** @type {(summary: Admin.Summary, open: (id: string) => void) => HTMLElement} */
function drawRow({ summaryId, summary, sourceId, mediaType, dateCreated }, open) {
  const row = h(
    "button",
    "item",
    h("span", "spread", h("b", "clip", `${sourceId} · ${mediaType}`), h("small", {}, ago(dateCreated))),
    h("span", { className: "two-lines muted", dir: "auto" }, summary),
  );
  row.onclick = () => {
    markCurrent(row);
    open(summaryId);
  };
  return row;
}

/** @type {(family: Admin.SummaryFamily, tools: Child) => Child} */
function drawFamily(family, tools) {
  const facts = h("small", {}, `${family.mediaType} · ${family.language} · ${ago(family.dateCreated)}`);
  return [
    h("header", "pane-header", h("div", "grow", h("h2", "clip", family.summaryId), facts), tools),
    h(
      "div",
      { className: "thread", tabIndex: 0, role: "group", ariaLabel: "Text and insights" },
      [family, ...family.children].map(drawPart),
    ),
  ];
}

/** @param {Admin.Summary} part */
function drawPart({ summaryType, summary, insights, sourceId, agentId, generated }) {
  const drawn = insights.map(({ type, title, description, outcome }) =>
    h(
      "li",
      {},
      h("div", "row tight", badge(INSIGHTS[type], "info"), h("b", {}, title), outcome && h("small", {}, outcome)),
      h("p", { dir: "auto" }, description),
    ),
  );
  const writer = generated ? "A machine" : "A person";
  return h(
    "div",
    "stack summary-part",
    h("h3", {}, PARTS[summaryType]),
    h("p", { dir: "auto" }, summary),
    drawn.length > 0 && h("ul", "stack", drawn),
    valueList({ Source: sourceId, ...(agentId ? { Agent: agentId } : {}), "Written by": writer }),
  );
}

/** @type {(summary: Admin.Summary, afterDeleting: () => void) => HTMLElement} */
function deleteButton({ summaryId }, afterDeleting) {
  async function submit() {
    await api.deleteSummary(summaryId);
    toast(icon("check"), "Deleted the summary.");
    afterDeleting();
  }
  const warning = `The summary ${summaryId} is erased with its parts. This cannot be undone.`;
  const ask = () =>
    dialog({ title: "Delete this summary?", verb: "Delete", tone: "danger", submit }, h("p", "muted", warning));
  return button([icon("trash"), "Delete"], ask);
}
