import * as admin from "../api/admin.js";
import { conversationRow } from "./conversation.js";
import { h, markCurrent } from "./dom.js";
import { button } from "./widgets.js";

/**
 * The rows of a first page, and a button that adds the next.
 * @type {(page: Admin.Page, filter: Values, openId: string | null, open: (id: string) => unknown) => HTMLElement[]}
 */
export function conversationRows({ conversations, nextPageToken }, filter, openId, open) {
  const rows = conversations.map((head) =>
    conversationRow(head, head.id === openId, (row) => {
      markCurrent(row);
      open(head.id);
    }),
  );
  if (!nextPageToken) return rows;
  const more = button(conversations.length ? "Show older" : "Nothing so far. Search further back", async () => {
    const older = conversationRows(await admin.conversations(filter, nextPageToken), filter, openId, open);
    more.parentElement?.replaceWith(...older);
    older[0]?.focus();
  });
  return [...rows, h("div", "more", more)];
}
