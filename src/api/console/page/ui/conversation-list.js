import * as admin from "../api/admin.js";
import { conversationRow } from "./conversation.js";
import { h, markCurrent } from "./dom.js";
import { button } from "./widgets.js";

/**
 * @typedef {object} Listing
 * @property {Values} filter
 * @property {string | null} openId
 * @property {(id: string) => unknown} open
 * @property {(count: number, hasMore: boolean) => void} [onCounted] hears how many rows there are after each page
 */

/**
 * The rows of a page, and a button that adds the next.
 * @type {(page: Admin.Page, listing: Listing, rowsBefore?: number) => HTMLElement[]}
 */
export function conversationRows({ conversations, nextPageToken }, listing, rowsBefore = 0) {
  const rows = conversations.map((head) =>
    conversationRow(head, head.id === listing.openId, (row) => {
      markCurrent(row);
      listing.openId = head.id;
      listing.open(head.id);
    }),
  );
  const count = rowsBefore + rows.length;
  listing.onCounted?.(count, Boolean(nextPageToken));
  if (!nextPageToken) return rows;
  const more = button(conversations.length ? "Show older" : "Nothing so far. Search further back", async () => {
    const page = await admin.conversations(listing.filter, nextPageToken);
    if (!more.isConnected) return;
    const older = conversationRows(page, listing, count);
    more.parentElement?.replaceWith(...older);
    older[0]?.focus();
  });
  return [...rows, h("div", "more", more)];
}
