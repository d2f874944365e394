// The widget in the demo's stand-in workspace. Here LivePerson's own Chronos plays the workspace's side of the wire.
// AGENT_SDK may name a copy of LivePerson's SDK, which then plays the widget's side in place of the stand-in for it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { press, see, startDemo } from "./demo.mjs";

/** @import {FrameLocator, Page} from "playwright-core" */

const demo = await startDemo("--no-samples");
const CHRONOS = readFileSync("node_modules/chronosjs/dist/PostMessageCourier.js", "utf8");
const COURIER = `
  export function frameWidget(container, url, commands) {
    container.replaceChildren();
    const target = { url, container, attributes: { title: "Widget" }, style: { width: "100%", height: "100%", position: "static" } };
    const courier = new Chronos.PostMessageCourier({ target, targetOrigin: new URL(url).origin });
    const appName = "iFrame manager";
    for (const [cmdName, func] of Object.entries(commands)) {
      courier.comply({ appName, cmdName, func: (data, done) => (func(data), done(null)) });
    }
    window.tell = (eventName, data) => courier.trigger({ appName, eventName, data });
    return window.tell;
  }`;

/** @type {(page: Page, who: string, text: string) => Promise<void>} */
async function write(page, who, text) {
  await page.getByLabel(`Write as the ${who}`).fill(text);
  await page.keyboard.press("Enter");
}

/** Plays a customer up to the hand-over. @type {(page: Page, options?: {hasChronos?: boolean}) => Promise<FrameLocator>} */
async function handOver(page, { hasChronos = true } = {}) {
  if (hasChronos) {
    await page.route("**/stand-in/courier.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: COURIER }),
    );
  }
  if (process.env.AGENT_SDK) await page.route("**/sdk.js", (route) => route.fulfill({ path: process.env.AGENT_SDK }));
  await page.goto(demo.workspace);
  await page.evaluate(CHRONOS);
  await see(page, "This page is not LivePerson");
  await page.locator(".quick-replies").first().waitFor();
  await press(page, "Where is my order");
  await see(page, "Parcelline");
  await press(page, "I'd like to talk to a person");
  return page.frameLocator(".frame iframe");
}

/** The lines after the bot's last, once there are `count` of them. @type {(count: number) => Promise<string[]>} */
async function linesAfterBot(count) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    const [newest] = (await demo.call("GET", "/admin/v1/conversations")).conversations;
    /** @type {{messages: {role: string, text: string}[]}} */
    const { messages } = await demo.call("GET", `/admin/v1/conversations/${newest.id}`);
    const lines = messages.slice(messages.findLastIndex(({ role }) => role === "system") + 1);
    if (lines.length >= count) return lines.map(({ role, text }) => `${role}: ${text}`);
  }
  assert.fail(`there never were ${count} lines`);
}

demo.test("a suggestion fills the agent's box, and what the agent sends is recorded once", async (page) => {
  const widget = await handOver(page);
  await see(widget, "Signed in as C-1001");
  await see(widget.getByRole("definition"), "A10023");
  await see(widget, "Summary");
  await write(page, "customer", "The lamp arrived damaged <img src=x>");
  await linesAfterBot(1);
  const suggestions = widget.getByRole("group", { name: "Suggestions" }).getByRole("button");
  await see(suggestions, /damage/);
  assert.equal(await suggestions.count(), 3);
  const suggestion = suggestions.filter({ hasText: /damage/ }).first();
  const text = await suggestion.getAttribute("title");
  await suggestion.click();
  await see(widget, "It is in your reply box");
  assert.equal(await page.getByLabel("Write as the agent").inputValue(), text);
  assert.equal((await linesAfterBot(1)).length, 1, "nothing is sent for the agent");

  const counted = page.waitForResponse("**/message-sent");
  await page.getByLabel("Write as the agent").press("Enter");
  await counted;
  const reported = page.waitForResponse("**/transcripts");
  await page.evaluate("document.querySelector('.frame iframe').src += ''");
  await reported;
  await write(page, "customer", "Thanks");
  assert.deepEqual(await linesAfterBot(3), [
    "customer: The lamp arrived damaged <img src=x>",
    `agent: ${text}`,
    "customer: Thanks",
  ]);
  assert.deepEqual((await demo.call("GET", "/admin/v1/usage")).byType, { AUTOSUGGEST: 1 });
});

demo.test("the widget's own box corrects and completes, and a key or the library fills the agent's", async (page) => {
  const widget = await handOver(page);
  const box = widget.getByRole("textbox", { name: "Reply" });
  /** @type {(text: string) => Promise<unknown>} */
  const isFilledWith = (text) =>
    page.waitForFunction(
      (wanted) => [...document.querySelectorAll("textarea")].some(({ value }) => value.includes(wanted)),
      text,
    );
  await box.pressSequentially("You will recieve ");
  await see(widget, "Corrected “recieve” to “receive”.");
  await box.press("Enter");
  await isFilledWith("You will receive");

  await box.pressSequentially("Let me check th");
  await widget.locator(".ghost span").getByText("at for you").waitFor();
  await box.press("Alt+1");
  await isFilledWith("Let me check that for you.");

  await widget.getByLabel("Search the library").fill("take it from here");
  await press(widget.getByRole("region", { name: "Library" }), /^Hello/);
  await isFilledWith("Hello Sam, this is Alex.");
});

demo.test("a browser that blocks the unseen sign-in gets a pop-up", async (page) => {
  await page.route("**/widget/sign-in?*", (route) => route.abort());
  const widget = await handOver(page);
  await press(widget, "Sign in with LivePerson");
  await see(widget, "Signed in as C-1001");
});

demo.test("the demo's stand-in works without Chronos, and a watcher records nothing", async (page) => {
  await page.route("**/stand-in/main.js", async (route) => {
    const body = (await (await route.fetch()).text()).replace(
      "spectatedEngagement: false",
      "spectatedEngagement: true",
    );
    await route.fulfill({ contentType: "text/javascript", body });
  });
  const widget = await handOver(page, { hasChronos: false });
  await see(widget, "You are watching");
  const reported = page.waitForResponse("**/transcripts");
  await write(page, "agent", "Only watching");
  await reported;
  assert.deepEqual(await linesAfterBot(0), []);
});

demo.test("another origin can frame neither the widget nor the console", async (page) => {
  const stranger = await page.context().newPage();
  // A page of the service's own origin is not among those that may frame the widget.
  await stranger.goto(`${demo.url}/healthz`);
  for (const path of ["/widget", "/console"]) {
    const refusal = stranger.waitForEvent("console", (message) => message.text().includes("frame-ancestors"));
    await stranger.evaluate(
      (src) => document.body.append(Object.assign(document.createElement("iframe"), { src })),
      path,
    );
    assert.match(
      (await refusal).text(),
      path === "/widget" ? /frame-ancestors http:\/\/127/ : /frame-ancestors 'none'/,
    );
  }
});
