// A content owner's work, from a first answer to publishing and rolling back.

import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";

import { checkAccessibility, press, say, see, startDemo, visit } from "./demo.mjs";

/** @import {Page} from "playwright-core" */

const demo = await startDemo("--no-samples");
const read = (/** @type {string} */ name) => readFile(`${demo.folder}/${name}`, "utf8");

/** @type {(page: Page, words: string) => Promise<void>} */
async function openResponse(page, words) {
  await visit(page, "Responses");
  await page.getByRole("searchbox").fill(words);
  await press(page, new RegExp(`^${words}`));
  await page.getByRole("heading", { name: words, level: 2 }).waitFor();
}

/** @type {(page: Page, name: string) => Promise<void>} */
async function confirm(page, name) {
  await press(page, new RegExp(`^${name}$`));
  await checkAccessibility(page);
  await press(page.getByRole("dialog"), name);
}

demo.test("a response is written with a preview, changed, deleted and brought back", async (page) => {
  await visit(page, "Responses");
  await press(page, "New response");
  await page.getByLabel("Title").fill("Fabric samples");
  await page.getByLabel("Examples").fill("can I get fabric samples\nwhen are you open");
  await page.getByLabel("Message 1", { exact: true }).fill("Yes, {NAME}: <b>five</b> are free.");
  await press(page, "Add a choice");
  await page.getByLabel("Choice 1", { exact: true }).fill("Visit us");
  await page.getByLabel("Where choice 1 leads").selectOption("book-visit");
  const preview = page.getByRole("region", { name: "Preview" });
  await see(preview, "Yes, Sam: <b>five</b> are free.");
  await see(preview, "is also an example of");
  await preview.getByLabel("Channel").selectOption("sms");
  await see(preview, "1. Visit us");
  await checkAccessibility(page);

  await page.getByLabel("Examples").fill("can I get fabric samples");
  await press(page, "Save");
  await see(page, "in responses/added.yaml");
  assert.equal((await demo.customer("Zoe", "can I get fabric samples")).analytics.intents[0].id, "fabric-samples");
  await confirm(page, "Delete");
  await see(page, "No response is open");
  assert.doesNotMatch(await read("responses/added.yaml"), /fabric/);
  await press(page, "Undo");
  await see(page, "in responses/added.yaml");
});

demo.test("YAML shows faults by line, and a stale or unsaved edit is not lost silently", async (page) => {
  await openResponse(page, "Track an order");
  await see(page, /It also has .*webhook/);
  await press(page, "Edit as YAML");
  const yaml = page.getByLabel("YAML");
  const written = await yaml.inputValue();
  await yaml.fill(written.replace("title:", "titel:"));
  await see(page.getByRole("region", { name: "Preview" }), /Line 2 .*did you mean `title`/);
  await checkAccessibility(page);

  page.once("dialog", (question) => void question.dismiss());
  await page.getByRole("navigation").getByRole("link", { name: "Gaps" }).click();
  await yaml.fill(written.replace("Track an order", "Mine"));
  const orders = await read("responses/orders.yaml");
  await writeFile(`${demo.folder}/responses/orders.yaml`, orders.replace("title: Track an order", "title: Theirs"));
  await press(page, "Save");
  await see(page.getByRole("alert"), "changed by someone else");
  assert.match(await yaml.inputValue(), /Mine/);
  await writeFile(`${demo.folder}/responses/orders.yaml`, orders);
});

demo.test("a document is uploaded, answers, and is removed", async (page) => {
  await visit(page, "Documents");
  await press(page, "Upload");
  const text = "# Wicker baskets\n\nRinse wicker baskets with salt water once a year, so that the wicker stays supple.";
  await page
    .getByLabel("Files")
    .setInputFiles({ name: "wicker.md", mimeType: "text/markdown", buffer: Buffer.from(text) });
  await press(page.getByRole("dialog"), "Upload");
  await see(page, "Uploaded wicker.md");
  await checkAccessibility(page);
  assert.match(JSON.stringify(await demo.customer("Zoe", "how do I rinse wicker baskets")), /salt water/);

  await press(page, "Upload");
  await page.getByLabel("Files").setInputFiles([
    { name: "logo.png", mimeType: "image/png", buffer: Buffer.from("no document") },
    { name: "wicker.md", mimeType: "text/markdown", buffer: Buffer.from(text) },
  ]);
  await page.getByLabel("For agents only").check();
  await see(page, "This replaces wicker.md");
  await press(page.getByRole("dialog"), "Upload");
  await see(page, "logo.png was not saved");
  await assert.rejects(read("knowledge/wicker.md"));
  await press(page.getByRole("dialog"), "Cancel");

  await confirm(page, "Remove");
  await see(page, "Removed knowledge/agents/wicker.md");
  await assert.rejects(read("knowledge/agents/wicker.md"));
});

demo.test("an answer is corrected from the Tester, published after a replay, and rolled back", async (page) => {
  await visit(page, "Publish");
  await confirm(page, "Publish");
  await see(page, "Everything is published");
  await demo.customer("Zoe", "zeppelin moorings");
  await visit(page, "Tester");
  await press(await say(page, "zeppelin moorings"), "Correct the answer");
  await page.getByLabel("The right answer").first().selectOption("warranty");
  await checkAccessibility(page);
  await press(page, "Save the correction");
  await see(page, "a test keeps it so");

  await visit(page, "Publish");
  await see(page.getByRole("region", { name: "Recent messages" }), "“zeppelin moorings”");
  await see(page.getByRole("region", { name: "Files" }), "tests/corrections/zeppelin-moorings");
  await checkAccessibility(page);
  await confirm(page, "Publish");
  await see(page.getByRole("region", { name: "History" }), "Published version 2");
  await see(page.getByRole("region", { name: "History" }), "by desk");
  assert.match(await read("../production/responses/faq.csv"), /zeppelin/);
  await confirm(page, "Roll back");
  await see(page, "Version 1 is live again");
  assert.doesNotMatch(await read("../production/responses/faq.csv"), /zeppelin/);
  await press(page, /^Undo: Made/);
  await see(page, "Everything is published");
});

demo.test("a broken draft shows on every page, cannot be published, and is mended by its line", async (page) => {
  const settings = await read("bot.yaml");
  await writeFile(`${demo.folder}/bot.yaml`, `colour: red\n${settings}`);
  await visit(page, "Publish");
  await see(page, "draft is broken");
  await see(page, "so it cannot be published");
  assert.equal(await page.getByRole("button", { name: "Publish" }).count(), 0);
  await checkAccessibility(page);
  await page.getByRole("link", { name: "bot.yaml, line 1" }).first().click();
  await page.locator("textarea:focus").waitFor();
  await page.keyboard.press("Delete");
  await press(page, "Save");
  await see(page, "online");
});

demo.test("on a phone the whole menu shows, and no page is too wide or has a violation", async (page) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const link of await page.getByRole("navigation").getByRole("link").all()) {
    await visit(page, await link.innerText());
    await checkAccessibility(page);
    const box = await link.boundingBox();
    assert.ok(box && box.x >= 0 && box.x + box.width <= 390, await link.innerText());
    assert.equal(await page.getByRole("main").evaluate((main) => main.scrollWidth), 390, await link.innerText());
  }
});

demo.test("a key that can only look is offered no change", async (page) => {
  await page.route("**/admin/v1/bot", async (route) => {
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), roles: ["viewer"] } });
  });
  await page.reload();
  await openResponse(page, "Track an order");
  assert.ok(await page.getByLabel("Title").isDisabled());
  assert.equal(await page.getByRole("button", { name: /^(Save|Delete|New response)$/ }).count(), 0);
  assert.equal(await page.getByRole("link", { name: /Tester|Agent desk/ }).count(), 0);
});
