import * as draft from "../api/draft.js";
import { refreshBot } from "../session.js";
import { downloadButton } from "./forms.js";
import { icon } from "./icons.js";
import { button, toast } from "./widgets.js";

/** @type {(changeId: string, afterwards?: () => unknown) => Promise<void>} */
export async function undo(changeId, afterwards) {
  await draft.undo(changeId);
  toast(icon("check"), "Undone.");
  await Promise.all([refreshBot(), afterwards?.()]);
}

/** Says that a change is in the draft, and offers to undo it. @type {(saved: Admin.Saved, text: string, afterUndo?: () => unknown) => void} */
export function announce(saved, text, afterUndo) {
  const { written, changeId } = saved;
  if (!written) return void toast("The bot's folder is read-only.", downloadButton(saved));
  toast(icon("check"), text, changeId && button("Undo", () => undo(changeId, afterUndo), "link"));
  refreshBot().catch(() => {});
}
