// swagger/admin.json

import { request } from "./http.js";

const BASE = "/admin/v1";
/** A page may be short or empty, because the service reads only so much at once. */
const MAX_PAGES_AT_ONCE = 10;
const ENOUGH_CONVERSATIONS = 20;

/** @type {() => Promise<Admin.Bot>} */
export const bot = () => request("GET", `${BASE}/bot`);

/** @type {(days: string) => Promise<Admin.Overview>} */
export const overview = (days) => request("GET", `${BASE}/overview`, { query: { days } });

/** @type {(from?: string, to?: string) => Promise<Admin.Usage>} */
export const usage = (from, to) => request("GET", `${BASE}/usage`, { query: { from, to } });

/** @type {(filter: Values, pageToken?: string) => Promise<Admin.Page>} */
export async function conversations(filter, pageToken) {
  const found = [];
  for (let pages = 0; pages < MAX_PAGES_AT_ONCE && found.length < ENOUGH_CONVERSATIONS; pages++) {
    /** @type {Admin.Page} */
    const page = await request("GET", `${BASE}/conversations`, { query: { ...filter, pageToken } });
    found.push(...page.conversations);
    pageToken = page.nextPageToken ?? undefined;
    if (!pageToken) break;
  }
  return { conversations: found, nextPageToken: pageToken };
}

/** @type {(id: string) => Promise<Admin.Transcript>} */
export const transcript = (id) => request("GET", `${BASE}/conversations/${encodeURIComponent(id)}`);

/** @type {(kind: "conversations" | "customers", id: string) => Promise<{erased: number}>} */
export const erase = (kind, id) => request("DELETE", `${BASE}/${kind}/${encodeURIComponent(id)}`);

/** @type {(channel: string, sdes: object) => Promise<{id: string}>} */
export const openTest = (channel, sdes) => request("POST", `${BASE}/test-conversations`, { body: { channel, sdes } });

/** @type {(id: string, event: object, live: boolean) => Promise<Admin.Turn>} */
export const takeTurn = (id, event, live) =>
  request("POST", `${BASE}/test-conversations/${id}/events`, { body: { event, live } });

/** @type {() => Promise<Admin.Gaps>} */
export const gaps = () => request("GET", `${BASE}/gaps`);

/** @type {(messages: string[], dismissed: boolean) => Promise<unknown>} */
export const dismiss = (messages, dismissed) =>
  request("POST", `${BASE}/gaps/dismissals`, { body: { messages, dismissed } });

/** @type {(kind: "responses" | "examples" | "tests", body: object) => Promise<Admin.Saved>} */
export const addToDraft = (kind, body) => request("POST", `${BASE}/draft/${kind}`, { body });
