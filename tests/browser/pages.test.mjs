// Each page's main path, on the demo with its samples.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { join, press, say, see, startDemo, visit } from "./demo.mjs";

const demo = await startDemo();

demo.test("the demo's link opens an overview of the samples", async (page) => {
  const total = (await demo.call("GET", "/admin/v1/overview")).total.conversations;
  assert.ok(total > 200);
  await see(page.locator(".figure").first(), new RegExp(`^${total}$`));
  for (const text of ["Includes sample conversations", "Bot had no answer", "Track an order", "Inline completion"]) {
    await see(page, text);
  }
  assert.ok(!page.url().includes(demo.secret));
});

demo.test("a wrong key is refused and a right one is taken", async (page) => {
  await press(page, "Sign out");
  await page.getByLabel("API key").fill("not-the-secret");
  await press(page, "Sign in");
  await see(page.getByRole("alert"), "not known");
  await page.getByLabel("API key").fill(demo.secret);
  await page.keyboard.press("Enter");
  await see(page, "Outcomes for each response");
});

demo.test("a page that cannot load says so and recovers", async (page) => {
  await page.route("**/admin/v1/gaps", (route) => route.abort(), { times: 1 });
  await visit(page, "Gaps");
  await see(page.getByRole("alert"), "cannot be reached");
  await press(page, "Try again");
  await see(page, "When a customer asks");
});

demo.test("the Tester draws what a channel gets, and saves a test", async (page) => {
  await visit(page, "Tester");
  await press(page, "Start with the greeting");
  await press(page, "Track an order");
  await see(page, "What is your order number?");
  const tracked = await say(page, "A10023");
  await see(tracked, "on its way");
  await see(tracked.locator("code").nth(1), "value");
  await see(tracked.getByRole("definition"), "A10023");
  await tracked.getByText("JSON for LivePerson").click();
  await see(tracked, '"confidenceScore"');
  const products = await say(page, "what do you recommend");
  await see(products, "for 1 second");
  await see(products.getByRole("group", { name: "Carousel" }), "Alder sofa");
  await press(page, "Save as test");
  await page.getByLabel("Name").fill("Tracking");
  await page.keyboard.press("Enter");
  await see(page, "Saved as tests/tracking.yaml");
  assert.match(await readFile(`${demo.folder}/tests/tracking.yaml`, "utf8"), /response: bestsellers/);

  await page.getByLabel("Channel").selectOption("apple");
  await press(page, "Edit SDES");
  await page.getByLabel("SDES").fill('{"authenticatedSdes": {"customerInfo": {"customerType": "vip"}}}');
  await press(page, "Apply and restart");
  await see(await say(page, "when are you open"), "1. Find a showroom");
  const handedOver = await say(page, "talk to a person");
  await see(handedOver, "Private note for agents");
  await see(handedOver, "Transfers to vip-support");
});

demo.test("the desk suggests, completes, corrects, stops profanity and reports it", async (page) => {
  const before = await demo.call("GET", "/admin/v1/usage");
  const reply = await join(page, "Daniel Frost");
  const transcript = page.getByRole("log");
  await see(page.locator(".summary"), "Track an order");
  await page.getByRole("group", { name: "Suggestions" }).getByRole("button").nth(2).waitFor();
  await reply.press("Alt+1");
  const suggested = await reply.inputValue();
  await reply.press("Enter");
  await see(transcript.locator(".agent"), suggested);

  await reply.pressSequentially("Could you give me your order nu");
  await see(page.locator(".ghost span"), "mber");
  await reply.press("Tab");
  assert.match(await reply.inputValue(), /order number/);

  await reply.clear();
  await reply.pressSequentially("You will recieve ");
  await see(page, "Corrected “recieve”");
  assert.equal(await reply.inputValue(), "You will receive ");
  await press(page, "Undo");
  assert.equal(await reply.inputValue(), "You will recieve ");

  await reply.fill("This is fucking slow");
  await reply.press("Enter");
  await see(page.getByRole("alert"), "profanity");
  const { byType, events, messages } = await demo.call("GET", "/admin/v1/usage");
  assert.deepEqual([messages, byType.AUTOSUGGEST], [before.messages + 1, before.byType.AUTOSUGGEST + 1]);
  assert.deepEqual([events["suggestion-1-inserted"], events["phrase-completion-accepted"]], [1, 1]);
});

demo.test("the desk's library is searched, and keeps an agent's own responses in folders", async (page) => {
  const reply = await join(page, "Kirsty Lowe");
  const [library, dialog] = [page.getByRole("region", { name: "Library" }), page.getByRole("dialog")];
  await library.getByRole("searchbox").fill("trouble");
  await press(library, "Apology");
  assert.match(await reply.inputValue(), /sorry for the trouble, Kirsty/);

  await library.getByRole("searchbox").clear();
  await press(library, "Mine");
  await press(library, "Folder");
  await dialog.getByLabel("Name").fill("Repairs");
  await press(dialog, "Save");
  await press(library, "Repairs");
  await press(library, "Response");
  await dialog.getByLabel("Title").fill("Polisher");
  await dialog.getByLabel("Text").fill("Our polisher can come on {DAY}.");
  await press(dialog, "Save");
  await press(library, "Polisher");
  await reply.press("Enter");
  await see(page.getByRole("alert"), "Replace {DAY}");
  await press(library, "Delete Polisher");
  await press(dialog, "Delete");
  await see(library, "Nothing here yet");
});

demo.test("a conversation is found, read and deleted", async (page) => {
  await visit(page, "Conversations");
  await page.getByRole("searchbox").fill("lamp cracked");
  await page.getByRole("button", { name: "Kirsty Lowe" }).waitFor({ state: "detached" });
  await press(page, "Victor Hughes");
  await see(page.getByRole("region", { name: "Transcript" }), "cracked right through");
  await press(page, "Delete");
  await press(page.getByRole("dialog"), "Cancel");
  assert.equal((await demo.call("GET", "/admin/v1/conversations?search=Victor")).conversations.length, 1);
  await press(page, "Delete");
  await press(page.getByRole("dialog"), "Delete");
  await see(page, "Nothing matches");
});

demo.test("a gap is chosen by keyboard", async (page) => {
  await visit(page, "Gaps");
  await see(page, "When a customer asks");
  for (const key of ["Tab", "ArrowDown", "Enter", "Tab"]) await page.keyboard.press(key);
  const pane = page.getByRole("region", { name: "Gap" });
  assert.match(await pane.getByRole("heading", { level: 2 }).first().innerText(), /mattress/i);
  assert.equal(await pane.locator(":focus").count(), 1);
});

demo.test("no page is wider than a tablet", async (page) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  for (const name of ["Overview", "Gaps", "Tester", "Agent desk", "Conversations"]) {
    await visit(page, name);
    await page.getByLabel("Loading").first().waitFor({ state: "detached" });
    assert.equal(await page.getByRole("main").evaluate((main) => main.scrollWidth), 768, name);
  }
});
