// The bot as the signed-in key sees it, which several pages change and the frame shows.

import * as admin from "./api/admin.js";

/** @type {{bot?: Admin.Bot, onChange?: (bot: Admin.Bot) => void, hasUnsavedWork?: () => boolean}} */
export const session = {};

export async function refreshBot() {
  const bot = await admin.bot();
  session.bot = bot;
  session.onChange?.(bot);
  return bot;
}

/** @type {(role: "editor" | "admin" | "compose") => boolean} */
export const may = (role) => session.bot?.roles.includes(role) ?? false;

/** Asks first if an editor on the page holds something that is not saved. */
export const mayDiscard = () => !session.hasUnsavedWork?.() || confirm("Discard your unsaved changes?");
