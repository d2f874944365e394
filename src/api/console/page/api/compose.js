// swagger/compose.json: all that an agent's desk calls. It needs only the `compose` role.

import { request } from "./http.js";

const CONVERSATIONS = "/conversation/v1/conversations";
const COMPOSE = "/autocompose/v1";
export const ROOT_FOLDER = "__root";

const now = () => new Date().toISOString();

/** @type {(conversation: Admin.Head, agent: Admin.Person) => Promise<{id: string}>} */
export const join = ({ externalId, customer }, agent) =>
  request("POST", CONVERSATIONS, { body: { externalId, customer, agent, timestamp: now() } });

/** @type {(id: string, agent: Admin.Person, text: string) => Promise<{id: string}>} */
export const send = (id, { externalId }, text) =>
  request("POST", `${CONVERSATIONS}/${id}/messages`, {
    body: { text, sender: { role: "agent", externalId }, timestamp: now() },
  });

/** @type {(id: string, query: string) => Promise<Compose.Suggestions>} */
export const suggest = (id, query) =>
  request("POST", `${COMPOSE}/conversations/${id}/suggestions`, { body: { query } });

/** @type {(text: string, cursor: number, userDictionary: string[]) => Promise<Compose.Correction>} */
export const correct = (text, cursor, userDictionary) =>
  request("POST", `${COMPOSE}/spellcheck/correction`, {
    body: { text, typingEvent: { cursorStart: cursor - 1, cursorEnd: cursor }, userDictionary },
  });

/** @type {(text: string) => Promise<{hasProfanity: boolean}>} */
export const evaluate = (text) => request("POST", `${COMPOSE}/profanity/evaluation`, { body: { text } });

/** @type {(id: string, suggestionsId: string, type: string) => Promise<unknown>} */
export const reportEvent = (id, suggestionsId, type) =>
  request("POST", `${COMPOSE}/conversations/${id}/message-analytic-events`, { body: { suggestionsId, type } });

/** @type {(event: object) => Promise<unknown>} */
export const reportSent = (event) => request("POST", `${COMPOSE}/analytics/message-sent`, { body: event });

/** @type {(query: Record<string, string | undefined>) => Promise<Compose.Collection>} */
export async function globals(query) {
  /** @type {{responses: Compose.Collection}} */
  const { responses } = await request("GET", `${COMPOSE}/responses/globals`, { query });
  return responses;
}

/** @type {(query: Record<string, string | undefined>) => Promise<Compose.Collection>} */
export const customs = (query) => request("GET", `${COMPOSE}/responses/customs`, { query });

/** @type {(kind: "response" | "folder", agentId: string, body: object, id?: string) => Promise<unknown>} */
export const saveCustom = (kind, agentId, body, id) =>
  request(id ? "PUT" : "POST", `${COMPOSE}/responses/customs/${kind}${id ? `/${id}` : ""}`, {
    query: { agentId },
    body,
  });

/** @type {(kind: "response" | "folder", agentId: string, id: string) => Promise<unknown>} */
export const deleteCustom = (kind, agentId, id) =>
  request("DELETE", `${COMPOSE}/responses/customs/${kind}/${id}`, { query: { agentId } });
