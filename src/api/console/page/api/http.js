// Every call goes through here. The key is kept for this tab only.

const KEY = "rejoinder.key";

export const key = {
  get: () => sessionStorage.getItem(KEY),
  set: (/** @type {string} */ secret) => sessionStorage.setItem(KEY, secret),
};

/**
 * @template T
 * @param {"GET" | "POST" | "PUT" | "DELETE"} method
 * @param {string} path
 * @param {{query?: Record<string, string | undefined>, body?: object}} [options] empty parameters are left out
 * @returns {Promise<T>}
 */
export async function request(method, path, { query = {}, body } = {}) {
  const url = new URL(path, location.origin);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  const secret = key.get() ?? "";
  if (/[^ -~]/.test(secret)) throw new Error("The key holds a character that no key has. Paste it again.");
  const headers = { "x-api-key": secret, "content-type": "application/json" };
  const response = await fetch(url, { method, headers, body: body && JSON.stringify(body) }).catch(() => {
    throw new Error("Rejoinder cannot be reached. Check that it is running, then try again.");
  });
  const answer = await response.json().catch(() => ({}));
  if (response.ok) return answer;
  const cause = answer.error?.message ?? answer.reason ?? `the service answered ${response.status}`;
  throw new Error(cause.charAt(0).toUpperCase() + cause.slice(1));
}
