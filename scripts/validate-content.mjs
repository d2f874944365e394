// Reads [{channel, content}] from standard input, and fails if LivePerson's validator refuses any of them.
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";

const { RichContentValidator } = createRequire(import.meta.url)("@livepersoninc/rich-content-validator");

const rendered = /** @type {{channel: string, content: {quickReplies?: object}}[]} */ (await json(process.stdin));
const channels = new Set(rendered.map(({ channel }) => channel));
for (const channel of channels) {
  const validator = new RichContentValidator({ channel });
  const refused = rendered
    .filter((entry) => entry.channel === channel)
    .map(({ content }) => ({
      content,
      verdict: content.quickReplies ? validator.validateQuickReply(content.quickReplies) : validator.validateBody(content),
    }))
    .filter(({ verdict }) => !verdict.valid);
  for (const { content, verdict } of refused.slice(0, 3)) {
    console.error(`${channel} refuses ${refused.length}, such as ${JSON.stringify(content)}: ${JSON.stringify(verdict.errors)}`);
    process.exitCode = 1;
  }
}
