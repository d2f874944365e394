// The part of the address after `#` names the page and what is open on it, so that links and reloads work.

/** @type {(page: string, query?: Values) => string} */
export function linkTo(page, query = {}) {
  const parameters = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return `#/${page}${parameters && "?"}${parameters}`;
}

export function readAddress() {
  const url = new URL(`/${location.hash.replace(/^#[/\\]*/, "")}`, location.origin);
  return { page: url.pathname.slice(1), query: url.searchParams };
}

/** Notes the page's state without opening it anew. @param {Values} changes */
export function remember(changes) {
  const { page, query } = readAddress();
  history.replaceState(null, "", linkTo(page, { ...Object.fromEntries(query), ...changes }));
}
