// swagger/paraphrase.json

import { request } from "./http.js";

const BASE = "/api/v1/invocation";

/** @type {(bot: string, phrases: string[]) => Promise<{object: Paraphrase.Details}>} */
export const invoke = (bot, phrases) =>
  request("POST", `${BASE}/invoke`, { body: { apiIdentifier: bot, input: { inputValues: phrases } } });

/** @type {(apiResponseIdentifier: string, itemIdentifier: string[]) => Promise<unknown>} */
export const feedback = (apiResponseIdentifier, itemIdentifier) =>
  request("POST", `${BASE}/feedback`, { body: { apiResponseIdentifier, itemIdentifier } });
