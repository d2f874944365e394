// swagger/admin.json: the Review list, exports, summaries and the desk's queue.

import { credentials, request } from "./http.js";

const BASE = "/admin/v1";

/** @type {() => Promise<Admin.Review>} */
export const review = () => request("GET", `${BASE}/review`);

/** @type {(messageIds: string[], dismissed: boolean) => Promise<unknown>} */
export const dismissFromReview = (messageIds, dismissed) =>
  request("POST", `${BASE}/review/dismissals`, { body: { messageIds, dismissed } });

/** @type {(id: string, finished: boolean) => Promise<unknown>} */
export const setFinished = (id, finished) =>
  request("PUT", `${BASE}/conversations/${encodeURIComponent(id)}/finished`, { body: { finished } });

/** @type {(filter: Values, pageToken?: string) => Promise<Admin.SummaryPage>} */
export const summaries = (filter, pageToken) =>
  request("GET", `${BASE}/summaries`, { query: { ...filter, pageToken } });

/** @type {(id: string) => Promise<Admin.SummaryFamily>} */
export const summary = (id) => request("GET", `${BASE}/summaries/${encodeURIComponent(id)}`);

/** @type {(id: string) => Promise<unknown>} */
export const deleteSummary = (id) => request("DELETE", `/api/conversations/${encodeURIComponent(id)}`);

/** @type {(name: string, filter: Values) => Promise<Blob>} */
export async function exported(name, filter) {
  const query = new URLSearchParams(Object.entries(filter).filter(([, value]) => value));
  const broken = () => {
    throw new Error("The export did not arrive whole. Check that Rejoinder is running, then try again.");
  };
  const response = await fetch(`${BASE}/exports/${name}?${query}`, { headers: await credentials.headers() }).catch(
    broken,
  );
  if (response.ok) return response.blob().catch(broken);
  const refusal = await response.json().catch(() => ({}));
  throw new Error(`The export was refused: ${refusal.error?.message ?? response.status}`);
}
