// Every call goes through here. The key is kept for this tab only.

const KEY = "rejoinder.key";

export const key = {
  get: () => sessionStorage.getItem(KEY),
  set: (/** @type {string} */ secret) => sessionStorage.setItem(KEY, secret),
};

/** @returns {Values} */
function keyHeaders() {
  const secret = key.get() ?? "";
  if (/[^ -~]/.test(secret)) throw new Error("The key holds a character that no key has. Paste it again.");
  return { "x-api-key": secret };
}

/** The console sends its key. The widget puts an agent's session in its place. */
export const credentials = { headers: async () => keyHeaders() };

export class Refusal extends Error {
  /** @param {number} status @param {string} cause */
  constructor(status, cause) {
    super(cause.charAt(0).toUpperCase() + cause.slice(1));
    this.status = status;
  }
}

/**
 * @template T
 * @param {"GET" | "POST" | "PUT" | "DELETE"} method
 * @param {string} path
 * @param {{query?: Record<string, string | undefined>, body?: object, isAnonymous?: boolean}} [options] empty parameters are left out
 * @returns {Promise<T>}
 */
export async function request(method, path, { query = {}, body, isAnonymous } = {}) {
  const url = new URL(path, location.origin);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  const content = body instanceof Blob ? body : body && JSON.stringify(body);
  const headers = {
    ...(isAnonymous ? {} : await credentials.headers()),
    "content-type": body instanceof Blob ? "application/octet-stream" : "application/json",
  };
  const response = await fetch(url, { method, headers, body: content }).catch(() => {
    throw new Error("Rejoinder cannot be reached. Check that it is running, then try again.");
  });
  const answer = await response.json().catch(() => ({}));
  if (response.ok) return answer;
  throw new Refusal(
    response.status,
    answer.error?.message ?? answer.reason ?? `the service answered ${response.status}`,
  );
}
