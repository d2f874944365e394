import { slug } from "./format.js";

/** An id for a new response, made from its title. @type {(title: string, bot: Admin.Bot) => string} */
export function freeId(title, { responses }) {
  const stem = slug(title).split("-").slice(0, 6).join("-") || "response";
  const taken = new Set(["clarify", "fallback", "handoff", ...responses.map(({ id }) => id)]);
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
  return id;
}
