// Starts `rejoinder demo` and a browser for a test file, and gives each test a fresh tab.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

/** @import {FrameLocator, Locator, Page} from "playwright-core" */

/** @param {string[]} flags */
export async function startDemo(...flags) {
  const service = spawn(
    process.env.REJOINDER ?? "target/debug/rejoinder",
    ["demo", "--listen", "127.0.0.1:0", ...flags],
    {
      env: { ...process.env, REJOINDER_ENCODER: "none", RUST_LOG: "warn" },
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  process.on("exit", () => service.kill());
  let printed = "";
  for await (const line of createInterface(service.stdout)) {
    printed += `${line}\n`;
    if (line.startsWith("Ctrl-C")) break;
  }
  const find = (/** @type {RegExp} */ pattern) =>
    printed.match(pattern)?.[1] ?? assert.fail(`no ${pattern} in: ${printed}`);
  const [url, link, secret] = [find(/Listening on (\S+)/), find(/Console: +(\S+)/), find(/#key=(\S+)/)];
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--no-sandbox"] });
  after(async () => {
    await browser.close();
    service.kill();
  });

  /** @type {(method: string, path: string, body?: object) => Promise<any>} */
  async function call(method, path, body) {
    const headers = { authorization: `Bearer ${find(/TOKEN=(\S+)/)}`, "x-api-key": secret };
    const response = await fetch(url + path, { method, headers, body: body && JSON.stringify(body) });
    assert.ok(response.ok, `${path} answered ${response.status}`);
    return response.json();
  }

  const workspace = find(/Agents: +(\S+)/);
  return {
    secret,
    url,
    workspace,
    call,
    folder: find(/files are in (.+); a saved change/),

    /** Plays a customer through the connector. Gives the last reply. @param {string} name @param {string[]} messages */
    async customer(name, ...messages) {
      const path = `/v1/bots/support/environments/draft/conversations/${randomUUID()}`;
      await call("PUT", path, { sdes: { unauthenticatedSdes: { personalInfo: { firstname: name } } } });
      const say = (/** @type {string} */ message) =>
        call("POST", `${path}/events`, { type: "TEXT", data: { message } });
      let reply;
      for (const message of messages) {
        reply = await say(message);
        if (reply.analytics.intents[0].id === "clarify") reply = await say("None of these");
      }
      return reply;
    },

    /**
     * The test also fails on a script error, a breach of the content security policy, or a request to another host.
     * @param {string} name @param {(page: Page) => Promise<void>} steps
     */
    test(name, steps) {
      test(name, async () => {
        const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
        const page = await context.newPage();
        /** @type {string[]} */
        const problems = [];
        page.on("pageerror", (error) => problems.push(error.message));
        page.on(
          "console",
          (message) => /Content Security Policy/i.test(message.text()) && problems.push(message.text()),
        );
        page.on(
          "request",
          (request) => [url, workspace].some((own) => request.url().includes(own)) || problems.push(request.url()),
        );
        await page.goto(link);
        await steps(page);
        await context.close();
        assert.deepEqual(problems, []);
      });
    },
  };
}

/** @type {(within: Page | Locator | FrameLocator, text: string | RegExp) => Promise<void>} */
export const see = (within, text) => within.getByText(text).filter({ visible: true }).first().waitFor();

/** @type {(within: Page | Locator | FrameLocator, name: string | RegExp) => Promise<void>} */
export const press = (within, name) => within.getByRole("button", { name }).first().click();

/** @type {(page: Page, name: string) => Promise<void>} */
export async function visit(page, name) {
  await page.getByRole("navigation").getByRole("link", { name }).click();
  await page.getByRole("heading", { name, level: 1 }).waitFor();
}

/** Writes in the Tester, and gives the turn. @type {(page: Page, text: string) => Promise<Locator>} */
export async function say(page, text) {
  const turn = page.getByRole("article").nth(await page.getByRole("article").count());
  await page.getByLabel("Message", { exact: true }).fill(text);
  await page.keyboard.press("Enter");
  await turn.waitFor();
  return turn;
}

/** Joins a customer's conversation at the desk, and gives the reply box. @type {(page: Page, name: string) => Promise<Locator>} */
export async function join(page, name) {
  await visit(page, "Agent desk");
  await press(page, name);
  await page.getByRole("heading", { name }).waitFor();
  await press(page, "Join the conversation");
  const reply = page.getByRole("textbox", { name: "Reply" });
  // Joining ends by focusing the reply box, which would catch what a test types elsewhere meanwhile.
  await reply.and(page.locator(":focus")).waitFor();
  return reply;
}

/** Fails on any violation that axe finds, in light and in dark. @type {(page: Page) => Promise<void>} */
export async function checkAccessibility(page) {
  await page.getByLabel("Loading").first().waitFor({ state: "detached" });
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
    await page.emulateMedia({ colorScheme });
    /** @type {import("axe-core").AxeResults} */
    const { violations } = await page.evaluate("axe.run()");
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" | ")}`),
      [],
    );
  }
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${Date.now()}.png` });
}
