// Follows docs/guide.md on a new project, and writes its pictures to docs/pictures/.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

import { chromium } from "playwright-core";

import { press, say, see, visit } from "./demo.mjs";

const WINDOW = { width: 1200, height: 770 };
const MAX_PICTURE_BYTES = 120_000;
const RETURNS = `# Returns

## Returning an item

You can return any unused item within 30 days. Bring it to the store with your receipt.
`;

const binary = resolve(process.env.REJOINDER ?? "target/debug/rejoinder");
const project = mkdtempSync(join(tmpdir(), "rejoinder-guide-"));
const options = {
  cwd: project,
  env: { REJOINDER_ENCODER: "none", ...process.env, REJOINDER_LISTEN: "127.0.0.1:0", RUST_LOG: "warn" },
};
const run = (/** @type {string[]} */ ...words) => execFileSync(binary, words, options);

/** Starts the service, with the key that `init` wrote set to this environment. @param {string} environment */
async function serve(environment) {
  const file = join(project, "rejoinder.toml");
  const configuration = readFileSync(file, "utf8").replace(/^environment = .*/m, `environment = "${environment}"`);
  writeFileSync(file, configuration);
  const secret = configuration.match(/^secret = "(.+)"/m)?.[1] ?? assert.fail("init wrote no secret");
  const service = spawn(binary, ["serve"], { ...options, stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => service.kill());
  for await (const line of createInterface(service.stdout)) {
    const url = line.match(/Listening on (\S+)/)?.[1];
    if (url) return { service, url, link: `${url}/console#key=${secret}` };
  }
  return assert.fail("the service did not start");
}

async function stop() {
  served.service.kill();
  await once(served.service, "exit");
}

run("init");
let served = await serve("draft");
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--no-sandbox", "--disable-lcd-text"],
});
const page = await browser.newPage({ viewport: WINDOW, deviceScaleFactor: 0.75 });

/** @param {string[]} messages */
async function customer(...messages) {
  const conversation = `${served.url}/v1/bots/support/environments/production/conversations/${randomUUID()}`;
  const headers = { authorization: `Bearer ${run("token").toString().trim()}` };
  await fetch(conversation, { method: "PUT", headers, body: "{}" });
  for (const message of messages) {
    const body = JSON.stringify({ type: "TEXT", data: { message } });
    assert.ok((await fetch(`${conversation}/events`, { method: "POST", headers, body })).ok, message);
  }
}

/** @param {string} name @param {number} height of the part of the window that is kept */
async function picture(name, height = WINDOW.height) {
  await page.locator(".toast").evaluateAll((toasts) => toasts.forEach((toast) => toast.remove()));
  const clip = { x: 0, y: 0, width: WINDOW.width, height };
  const bytes = await page.screenshot({ path: `docs/pictures/${name}.png`, animations: "disabled", clip });
  assert.ok(bytes.length < MAX_PICTURE_BYTES, `${name}.png has ${bytes.length} bytes`);
}

/** @param {string} name */
async function confirm(name) {
  await press(page, new RegExp(`^${name}$`));
  await press(page.getByRole("dialog"), name);
}

async function writeAnAnswer() {
  await visit(page, "Responses");
  await press(page, "New response");
  await page.getByLabel("Title").fill("Delivery costs");
  const examples = ["how much is delivery", "what does shipping cost", "is delivery free", "do you charge for postage"];
  await page.getByLabel("Examples").fill(examples.join("\n"));
  await page.getByLabel("Message 1", { exact: true }).fill("Delivery costs £4, and is free on orders over £50.");
  await see(page.getByRole("region", { name: "Preview" }), "Delivery costs £4");
  await picture("response");
  await press(page, "Save");
  await see(page, "in responses/added.yaml");
}

async function tryIt() {
  await visit(page, "Tester");
  await see(await say(page, "how much does delivery cost?"), "Delivery costs £4");
  await see(await say(page, "do you sell gift cards?"), "Teach the bot this");
  await picture("tester");
}

async function closeAGap() {
  await customer("Do you sell gift cards?");
  await customer("Can I buy gift cards?");
  await visit(page, "Gaps");
  await page.getByLabel("Title").fill("Gift cards");
  await page.getByRole("textbox", { name: "Answer" }).fill("Yes, we sell gift cards from £10 to £200.");
  await picture("gaps");
  await press(page, "Create response");
  await see(page, "now answered");
}

async function correctAnAnswer() {
  await customer("Where are you open?", "That's not what I asked");
  await visit(page, "Review");
  await see(page, "Then complained");
  await picture("review", 270);
  await press(page, "Correct the answer");
  await page.getByLabel("The right answer").first().selectOption("find-store");
  await press(page, "Save the correction");
  await see(page, "a test keeps it so");
}

async function uploadADocument() {
  await visit(page, "Documents");
  await press(page, "Upload");
  const file = { name: "returns.md", mimeType: "text/markdown", buffer: Buffer.from(RETURNS) };
  await page.getByLabel("Files").setInputFiles(file);
  await press(page.getByRole("dialog"), "Upload");
  await see(page, "Uploaded returns.md");
  await visit(page, "Tester");
  await press(page, "Restart");
  await page.getByRole("article").first().waitFor({ state: "detached" });
  await see(await say(page, "can I return an unused item?"), "within 30 days");
}

try {
  await page.goto(served.link);
  await writeAnAnswer();
  await tryIt();
  await visit(page, "Publish");
  await confirm("Publish");
  await see(page, "Everything is published");
  await stop();
  served = await serve("production");
  await page.goto(served.link);
  await closeAGap();
  await correctAnAnswer();
  await uploadADocument();
  await visit(page, "Publish");
  await see(page, "would be answered differently");
  await picture("publish");
  await confirm("Publish");
  await see(page, "Everything is published");
  await confirm("Roll back");
  await see(page, "is live again");
} finally {
  await browser.close();
  await stop();
  rmSync(project, { recursive: true });
}
