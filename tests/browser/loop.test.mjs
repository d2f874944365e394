// From a miss to an answer, on a demo that starts empty.

import assert from "node:assert/strict";
import { chmod, readFile } from "node:fs/promises";

import { join, press, say, see, startDemo, visit } from "./demo.mjs";

const demo = await startDemo("--no-samples");
const read = (/** @type {string} */ name) => readFile(`${demo.folder}/responses/${name}`, "utf8");

demo.test("pages without data say what will fill them", async (page) => {
  await see(page, "No conversations in this period");
  const hints = { Gaps: "No gaps to close", "Agent desk": "Nobody is waiting", Conversations: "No conversations yet" };
  for (const [name, hint] of Object.entries(hints)) {
    await visit(page, name);
    await see(page, hint);
  }
});

demo.test("miss, hand-over, agent's reply, gap, new response, answered", async (page) => {
  const answer = "Yes, we match any retailer's price.";
  const last = await demo.customer("Maya", "Do you price match?", "Will you match prices?");
  assert.equal(last.response.at(-1).data.name, "TRANSFER");
  const reply = await join(page, "Maya");
  await reply.fill(answer);
  await reply.press("Enter");
  await see(page.getByRole("log"), answer);

  await visit(page, "Gaps");
  await see(page, "2 misses in 1 gap");
  assert.equal(await page.getByRole("textbox", { name: "Answer" }).inputValue(), answer);
  const paraphrase = page.getByRole("group", { name: "Paraphrases" }).getByRole("checkbox").first();
  await paraphrase.check();
  const offered = (await paraphrase.getAttribute("value")) ?? "";
  await page.getByLabel("Title").fill("Price matching");
  await press(page, "Create response");
  await see(page, "2 now answered");
  assert.ok((await read("added.yaml")).includes(offered), offered);

  await page.getByRole("link", { name: "Try it in the Tester" }).click();
  await see(page.getByRole("article"), answer);
  assert.equal((await demo.customer("Peter", "do you price match")).analytics.intents[0].id, "price-matching");
});

demo.test("a gap is dismissed, brought back, downloaded while read-only, and added to a response", async (page) => {
  const [file, before] = [`${demo.folder}/responses/products.yaml`, await read("products.yaml")];
  await demo.customer("Zoe", "Beeswax upkeep - Zoe Hart");
  await visit(page, "Gaps");
  await press(page, "Dismiss");
  await see(page, "No gaps to close");
  await press(page, "Undo");
  async function addToCareGuide() {
    await press(page, "Existing response");
    await page.getByRole("combobox", { name: "Response" }).selectOption("care-guide");
    await press(page, "Add examples");
  }

  await chmod(file, 0o444);
  await addToCareGuide();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  assert.equal(await read("products.yaml"), before);

  await chmod(file, 0o644);
  await press(page, "Next gap");
  await addToCareGuide();
  await see(page, "went into responses/products.yaml");
  assert.equal((await read("products.yaml")).replace(", Beeswax upkeep", ""), before);
  assert.equal(await read("products.yaml"), await readFile(await download.path(), "utf8"));
});

demo.test("a miss in the Tester is no gap, but can be taught", async (page) => {
  await visit(page, "Tester");
  await (await say(page, "Velvet swatches")).getByRole("link", { name: "Teach the bot this" }).click();
  await page.getByRole("textbox", { name: "Answer" }).fill("Swatches are free.");
  assert.equal(await page.getByLabel("Title").inputValue(), "", "a customer's words never become a title");
  await page.getByLabel("Title").fill("Swatches");
  assert.deepEqual((await demo.call("GET", "/admin/v1/gaps")).groups, []);
  await press(page, "Create response");
  await page.getByRole("link", { name: "Try it in the Tester" }).click();
  await see(page.getByRole("article"), "Swatches are free.");
});

demo.test("customers' words, names and card URLs stay text", async (page) => {
  const markup = "<img src=x onerror=alert(1)>";
  const link = { type: "button", title: markup, click: { actions: [{ type: "link", uri: "javascript:alert(1)" }] } };
  const picture = { type: "image", url: "https://example.com/a.png" };
  const card = { type: "vertical", elements: [picture, link] };
  // The bot's own checks would refuse this card, so it is put into the reply on its way to the page.
  await page.route("**/events", async (route) => {
    const turn = await (await route.fetch()).json();
    turn.reply.response.push({ type: "STRUCTURED_CONTENT", data: { structuredContent: card } });
    await route.fulfill({ json: turn });
  });
  await demo.customer(markup, markup, `${markup} zzz`);
  for (const name of ["Gaps", "Agent desk", "Conversations", "Tester"]) {
    await visit(page, name);
    if (name === "Tester") await see(await say(page, markup), "javascript:alert(1)");
    await see(page, markup);
    assert.equal(await page.locator("main img, a[href^=javascript]").count(), 0, name);
  }
});
