import { remember } from "../../address.js";
import * as admin from "../../api/admin.js";
import { fill, h } from "../../ui/dom.js";
import { CHANNELS } from "../../ui/format.js";
import { dialog } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { announce } from "../../ui/saved.js";
import { button, empty, field, iconButton, messageOf, notice, pageHeader, select, toast } from "../../ui/widgets.js";
import { editSdes, savedSdes } from "./sdes.js";
import { TestSession } from "./session.js";
import { drawTurn } from "./turn.js";

/** Kept while other pages are visited. @type {TestSession | undefined} */
let kept;

/** @param {Visit} visit */
export function testerPage({ bot, query }) {
  const channel = select("Channel", Object.entries(CHANNELS), kept?.channel);
  const versions = { draft: "Draft", live: `Live (${bot.environment})` };
  const version = select("Version", Object.entries(versions), kept?.isLive ? "live" : "draft");
  const thread = h("div", { className: "turns", role: "log", ariaLabel: "Test conversation" });
  const problem = h("div", "problem");
  const input = h("input", {
    ariaLabel: "Message",
    placeholder: "Write as a customer…",
    className: "first-focus",
    autocomplete: "off",
    dir: "auto",
  });
  const newSession = () => (kept = new TestSession(channel.value, savedSdes(), version.value === "live"));
  let session = kept ?? newSession();

  /** @type {(step: Admin.Step, metadata?: object[]) => Promise<void>} */
  async function take(step, metadata) {
    const asked = session;
    fill(problem);
    try {
      const turn = await asked.take(step, metadata);
      if (asked !== session) return;
      if (asked.turns.length === 1) fill(thread);
      thread.append(drawTurn(step, turn, click));
      thread.scrollTop = thread.scrollHeight;
    } catch (error) {
      fill(problem, notice("danger", messageOf(error)));
      if ("say" in step) input.value ||= step.say;
    }
  }

  /** @type {(say: string, metadata?: object[]) => Promise<void>} */
  const click = (say, metadata) => take({ say }, metadata);

  function drawAll() {
    const why = "Write below, or let the bot open. Beside each answer you see why the bot gave it.";
    const opening = empty(
      "play",
      "Chat with your bot",
      why,
      button("Start with the greeting", () => take({ event: "start" })),
    );
    fill(thread, session.turns.length ? session.turns.map(({ step, turn }) => drawTurn(step, turn, click)) : opening);
    requestAnimationFrame(() => (thread.scrollTop = thread.scrollHeight));
  }

  function restart() {
    session = newSession();
    drawAll();
  }

  const attach = iconButton("image", "Send a file", () => take({ event: "file" }));
  const entry = h("form", "row entry", attach, input, h("button", "button primary", icon("send"), "Send"));
  entry.onsubmit = (event) => {
    event.preventDefault();
    if (input.value.trim()) void take({ say: input.value });
    input.value = "";
  };
  channel.onchange = version.onchange = restart;

  const question = query.get("say");
  if (question) {
    remember({ say: "" });
    version.value = "draft";
    session = newSession();
    void take({ say: question });
  }
  drawAll();
  const tools = [
    bot.hasDraft && bot.environment !== "draft" && version,
    channel,
    button("Edit SDES", () => editSdes(restart)),
    button("Save as test", () => saveAsTest(session)),
    button([icon("restart"), "Restart"], restart),
  ];
  const header = pageHeader("Tester", "Test conversations stay out of the figures. Webhooks are really called.", tools);
  return [header, h("section", "card pane tester", thread, h("footer", "stack tight", problem, entry))];
}

/** @param {TestSession} session */
function saveAsTest({ id, turns }) {
  if (!turns.length) return void toast("Say something to the bot first.");
  const steps = turns.map(({ step }) => step);
  const [first = ""] = steps.flatMap((step) => ("say" in step ? step.say : []));
  const name = h("input", { required: true, maxLength: 200, value: first.slice(0, 200) });
  const submit = async () => {
    const saved = await admin.addToDraft("tests", { name: name.value, conversationId: id, turns: steps });
    announce(saved, `Saved as ${saved.file}.`);
  };
  const hint = "From now on, publishing is refused if the draft takes these turns differently.";
  dialog({ title: "Save as a bot test", verb: "Save", submit }, field("Name", name, hint));
}
