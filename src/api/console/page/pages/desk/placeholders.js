// Suggestions come filled in, but the library's texts come as templates.

const PLACEHOLDER = /\{\{?\s*(\p{L}[\p{L}\p{N}_.-]*)(?::money)?\s*(?:\|([^{}]*))?\}\}?/gu;

/** @type {(text: string) => string[]} */
export const placeholdersIn = (text) => text.match(PLACEHOLDER) ?? [];

/** Those without a value stay, for the agent to replace. @type {(text: string, conversation: Pick<Admin.Transcript, "customer" | "agent" | "metadata">) => string} */
export function fillPlaceholders(text, { customer, agent, metadata }) {
  const hour = new Date().getHours();
  const known = Object.entries({
    NAME: customer.name?.split(" ")[0],
    FULL_NAME: customer.name,
    AGENT_NAME: agent?.name?.split(" ")[0],
    TIME_OF_DAY: hour < 12 ? "morning" : hour < 18 ? "afternoon" : "evening",
    ...metadata,
  });
  const values = new Map(known.map(([name, value]) => [name.toLowerCase(), value]));
  return text.replace(PLACEHOLDER, (whole, name, fallback) => values.get(name.toLowerCase()) ?? fallback ?? whole);
}
