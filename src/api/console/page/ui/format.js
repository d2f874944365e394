/** @type {Values} */
export const CHANNELS = {
  web: "Web",
  chat: "Live chat",
  facebook: "Messenger",
  whatsapp: "WhatsApp",
  apple: "Apple Messages",
  rcs: "RCS",
  google: "Google",
  line: "LINE",
  sms: "SMS",
  other: "Another channel",
};

/** @type {Values} */
export const HANDOFF_REASONS = {
  misses: "Bot had no answer",
  requested: "Asked for a person",
  response: "Sent on by a response",
  wrong_values: "Details not understood",
  webhook_failed: "Webhook failed",
  offline: "Bot offline",
};

/** @type {Values} */
export const AUGMENTATIONS = {
  AUTOSUGGEST: "Suggestion",
  AUTOCOMPLETE: "Suggestion while typing",
  PHRASE_AUTOCOMPLETE: "Inline completion",
  GLOBAL_INSERT: "Team library",
  CUSTOM_INSERT: "Own library",
  CUSTOM_DRAWER: "Own drawer",
  FLUENCY_APPLY: "Spelling corrected",
  FREEHAND: "Typed freehand",
};

/** @type {Record<Admin.Outcome, {title: string, field: keyof Admin.Figures["outcomes"], colour: string}>} */
export const OUTCOMES = {
  confirmed: { title: "Confirmed as resolved", field: "confirmed", colour: "teal" },
  assumed: { title: "Assumed resolved", field: "assumed", colour: "pale-teal" },
  abandoned: { title: "Abandoned", field: "abandoned", colour: "rose" },
  handed_over: { title: "Handed over", field: "handedOver", colour: "amber" },
  open: { title: "Still open", field: "open", colour: "pale-grey" },
  unclassified: { title: "Outcome not known", field: "unclassified", colour: "violet" },
};

export const STATUSES = {
  bot: "With the bot",
  closed: "Closed by the bot",
  waiting: "Waiting",
  agent: "With an agent",
};

/** @type {(numbers: number[]) => number} */
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** @type {(count: number, noun: string, plural?: string) => string} */
export const counted = (count, noun, plural = `${noun}s`) => `${count.toLocaleString()} ${count === 1 ? noun : plural}`;

/** @type {(part: number, whole: number) => string} */
export const percent = (part, whole) => (whole ? `${Math.round((100 * part) / whole)}%` : "–");

/** @type {(day: string) => string} */
export const shortDay = (day) =>
  new Date(day).toLocaleDateString([], { day: "numeric", month: "short", timeZone: "UTC" });

/** @type {(time: string) => string} */
export const clockTime = (time) => new Date(time).toLocaleTimeString([], { timeStyle: "short" });

/** @param {string} time */
export function ago(time) {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (Number.isNaN(minutes)) return time;
  if (Math.abs(minutes) <= 1) return "just now";
  if (minutes > 0 && minutes < 60) return `${minutes} min ago`;
  if (minutes > 0 && minutes < 24 * 60) return `${Math.floor(minutes / 60)} h ago`;
  return new Date(time).toLocaleDateString([], { dateStyle: "medium" });
}

/** @type {(person: Admin.Person) => string} */
export const nameOf = (person) => person.name ?? person.externalId;

/** Words in lower case, joined by hyphens. @type {(text: string) => string} */
export const slug = (text) =>
  (
    text
      .toLowerCase()
      .replace(/['’]/g, "")
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).join("-");

/** Cards and notes reach LivePerson as HTML, in which these four are escaped. @type {(html: string) => string} */
export const unescapeHtml = (html) =>
  html.replaceAll("&quot;", '"').replaceAll("&gt;", ">").replaceAll("&lt;", "<").replaceAll("&amp;", "&");

/** @type {(text: string) => string} */
export const toHtml = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("\n", "<br>");
