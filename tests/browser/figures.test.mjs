// The figures, the Review list, summaries and finishing at the desk, on the demo with its samples.

import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";

import axe from "axe-core";

import { press, see, startDemo, visit } from "./demo.mjs";

/** @import {Locator, Page} from "playwright-core" */

const demo = await startDemo();

/** @param {Page} page */
const loaded = (page) => page.getByLabel("Loading").first().waitFor({ state: "detached" });

/** Follows a link, and counts the conversations to which it leads. @type {(page: Page, link: Locator) => Promise<number>} */
async function countBehind(page, link) {
  await link.click();
  await see(page.getByRole("status"), /\d conversation/);
  const older = page.getByRole("button", { name: /Show older|Search further back/ });
  while (await older.count()) {
    const pressed = await older.elementHandle();
    await older.click();
    await pressed?.waitForElementState("hidden");
  }
  const count = await page.locator(".list .item").count();
  await page.goBack();
  return count;
}

/** @type {(page: Page, name: string) => Promise<string[]>} */
async function exportedRows(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, `Export ${name}`)]);
  assert.equal(download.suggestedFilename(), `${name}.csv`);
  return (await readFile(await download.path(), "utf8")).trim().split(/(?<=")\n(?=")/);
}

/** @type {(page: Page, where: string) => Promise<void>} */
async function assertAccessible(page, where) {
  await page.evaluate(axe.source);
  /** @type {import("axe-core").AxeResults} */
  const { violations } = await page.evaluate("axe.run()");
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  assert.deepEqual(found, [], where);
}

demo.test("each figure leads to exactly its conversations", async (page) => {
  await press(page, "7 days");
  await see(page, "against the 7 days before");
  const { total, previous, responses, days } = await demo.call("GET", "/admin/v1/overview?days=7");
  const link = (/** @type {string | RegExp} */ name) => page.getByRole("link", { name }).first();
  const rise = Math.round((100 * (total.conversations - previous.conversations)) / previous.conversations);
  await see(page.locator(".figure").first(), rise ? `${Math.abs(rise)}%` : "No change");
  const lastDay = page.locator(".column").nth(5).getByRole("link", { name: "Assumed resolved" });
  for (const [target, count] of [
    [page.locator(".figure").first(), total.conversations],
    [link(/^Confirmed as resolved/), total.outcomes.confirmed],
    [link(/^Assumed resolved/), total.outcomes.assumed],
    [link(/^Abandoned/), total.outcomes.abandoned],
    [link(/^Handed over/), total.outcomes.handedOver],
    [link(/\d still open/), total.outcomes.open],
    [link("Bot had no answer"), total.handoffs.misses],
    [link(`assumed: ${responses[0].title}`), responses[0].outcomes.assumed],
    [lastDay, days[5].outcomes.assumed],
    [link("Inline completion"), 3],
  ]) {
    assert.ok(count > 0, String(target));
    assert.equal(await countBehind(page, target), count, String(target));
  }
});

demo.test("figures and conversations are exported, and a customer's formula stays text", async (page) => {
  await demo.customer("=cmd", "=zebra(quilt)");
  assert.equal((await exportedRows(page, "days")).length, 31);
  assert.match((await exportedRows(page, "responses"))[1] ?? "", /^"track-order","Track an order"/);
  await page.getByRole("link", { name: "Missed messages", exact: true }).click();
  await page.getByRole("searchbox").fill("zebra");
  await see(page.getByRole("status"), /^1 conversation$/);
  const [, row, ...others] = await exportedRows(page, "conversations");
  assert.match(row ?? "", /"'=cmd","'=zebra\(quilt\)"/);
  assert.deepEqual(others, []);
  await press(page, "Remove the filter Has a missed message");
  await page.waitForURL((url) => !url.hash.includes("missed"));
});

demo.test("days that an earlier release counted are neither called resolved nor compared", async (page) => {
  await page.route("**/admin/v1/overview*", async (route) => {
    const json = await (await route.fetch()).json();
    json.total.outcomes.unclassified = 12;
    await route.fulfill({ json });
  });
  await page.reload();
  await see(page, "12 conversations began before Rejoinder kept outcomes");
  await see(page.locator(".figure", { hasText: "Assumed resolved" }), "No comparison");
  await assertAccessible(page, "the notice");
});

demo.test("a Review entry is read in its transcript, dismissed, brought back and corrected", async (page) => {
  const words = "do you deliver to Scotland by boat";
  await demo.customer("Wren", words, "that's not what I asked");
  await visit(page, "Review");
  const entry = page.getByRole("article", { name: words });
  for (const text of ["Then complained", "Delivery abroad", "across the UK"]) await see(entry, text);
  await entry.getByRole("link", { name: "Transcript" }).click();
  await see(page.locator(".line.linked"), "across the UK");
  await page.goBack();

  await press(entry, "Dismiss");
  await entry.waitFor({ state: "detached" });
  await press(page, "Undo");
  await entry.waitFor();
  await page.getByLabel("Reason").selectOption("person");
  await entry.waitFor({ state: "detached" });
  await page.getByLabel("Reason").selectOption("");
  await entry.waitFor();

  const response = { id: "by-boat", examples: [words], text: "We reach the islands by ferry." };
  await writeFile(`${demo.folder}/responses/boat.yaml`, JSON.stringify([response]));
  for (let tries = 0; await entry.count(); tries++) {
    assert.ok(tries < 200, "the entry never left");
    await page.reload();
    await page.getByRole("article").first().waitFor();
  }
});

demo.test("a transcript offers to correct the answers to questions, but not those to values", async (page) => {
  const body = `export const correctionButton = (text, id) => "Correct " + text + " from " + id;`;
  await page.route("**/ui/correction.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  await page.reload();
  await demo.customer("Finch", "track my package", "A10023", "kumquat xylophone");
  await visit(page, "Conversations");
  await page.getByRole("heading", { name: "Finch" }).waitFor();
  const offered = (await page.getByRole("region", { name: "Transcript" }).innerText()).match(/Correct .*/g);
  assert.deepEqual(offered, ["Correct track my package from track-order", "Correct kumquat xylophone from null"]);
});

demo.test("after a search, Delete erases the conversation that was found", async (page) => {
  await demo.customer("Quentin", "when are you open");
  await demo.customer("Rosalind", "when are you open");
  await visit(page, "Conversations");
  await page.getByRole("heading", { name: "Rosalind" }).waitFor();
  await page.getByRole("searchbox").fill("nobody wrote thisss");
  await see(page, "Nothing matches");
  assert.equal(await page.getByRole("button", { name: "Delete" }).count(), 0);
  await page.getByRole("searchbox").fill("Quentin");
  await page.getByRole("heading", { name: "Quentin" }).waitFor();
  await press(page, "Delete");
  await see(page.getByRole("dialog"), "Quentin");
  await assertAccessible(page, "the dialog");
  await press(page.getByRole("dialog"), "Delete");
  await see(page, "Nothing matches");
  assert.equal((await demo.call("GET", "/admin/v1/conversations?search=Rosalind")).conversations.length, 1);
});

demo.test("a posted summary is read as text, with its parts, and deleted", async (page) => {
  const common = { mediaType: "Call", language: "en", sourceId: "phones", generated: false, dateCreated: "2026-03-02" };
  const insights = [{ type: "ActionItem", title: "Send a brochure", description: "By post." }];
  const entities = [
    { ...common, summaryType: "Conversation", summaryId: "call/1", summary: "<b>Asked</b> about beds.", insights },
    { ...common, summaryType: "Agent", summaryId: "a", conversationId: "call/1", agentId: "7", summary: "Advised." },
  ];
  await demo.call("POST", "/api/conversations", { entities });
  await visit(page, "Summaries");
  await page.getByLabel("Source").selectOption("true");
  await page.locator(".list .item").nth(1).waitFor({ state: "detached" });
  const pane = page.getByRole("region", { name: "Summary" });
  for (const text of ["<b>Asked</b> about beds.", "Send a brochure", "Advised."]) await see(pane, text);
  await press(pane, "Delete");
  await press(page.getByRole("dialog"), "Delete");
  await see(page, "No summaries");
});

demo.test("the desk finishes a conversation, and can undo that", async (page) => {
  await visit(page, "Agent desk");
  await press(page, "Kirsty Lowe");
  const [row, heading] = [page.getByRole("button", { name: "Kirsty" }), page.getByRole("heading", { name: "Kirsty" })];
  await heading.waitFor();
  await press(page, "Finish");
  await row.waitFor({ state: "detached" });
  assert.equal(await heading.count(), 0);
  await press(page, "Undo");
  await row.waitFor();
  await heading.waitFor();
});

demo.test("a viewer is offered nothing that it cannot do", async (page) => {
  const bot = await demo.call("GET", "/admin/v1/bot");
  await page.route("**/admin/v1/bot", (route) => route.fulfill({ json: { ...bot, roles: ["viewer"] } }));
  await page.reload();
  for (const [address, text] of Object.entries({
    review: "The customer wrote",
    "conversations?status=waiting": "Ids and attributes",
    summaries: "The whole conversation",
  })) {
    await page.goto(`${demo.url}/console#/${address}`);
    await see(page, text);
    assert.deepEqual(
      await page
        .getByRole("main")
        .getByText(/^(Dismiss|Delete|Open at the desk)$/)
        .allInnerTexts(),
      [],
    );
  }
});

demo.test("the pages have no axe violation and fit the window, in light and dark and on a phone", async (page) => {
  const pages = {
    overview: "Outcomes for each response",
    review: "The customer wrote",
    "conversations?response=warranty": "Ids and attributes",
    summaries: "The whole conversation",
    desk: "Finish",
  };
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 800 });
    for (const [address, text] of Object.entries(pages)) {
      await page.goto(`${demo.url}/console#/${address}`);
      await see(page, text);
      await loaded(page);
      assert.ok(await page.getByRole("main").evaluate((main) => main.scrollWidth <= main.clientWidth), address);
      for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
        await page.emulateMedia({ colorScheme });
        await assertAccessible(page, `${address} at ${width} in ${colorScheme}`);
      }
    }
  }
});
