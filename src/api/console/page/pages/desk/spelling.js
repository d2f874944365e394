import * as compose from "../../api/compose.js";

/** Words whose correction was undone are left alone from then on. @type {Set<string>} */
const dictionary = new Set();

/**
 * Corrects the word before the cursor, unless the agent has changed it meanwhile.
 * @type {(input: HTMLTextAreaElement) => Promise<{from: string, to: string, undo: () => boolean} | undefined>}
 */
export async function correctLastWord(input) {
  const answer = await compose.correct(input.value, input.selectionEnd, [...dictionary]);
  const { misspelledText: from, correctedText: to } = answer;
  const position = answer.position ?? 0;
  /** @type {(old: string, text: string) => boolean} */
  function replace(old, text) {
    if (!input.value.startsWith(old, position)) return false;
    input.setRangeText(text, position, position + old.length, "preserve");
    return true;
  }
  if (!from || !to || !replace(from, to)) return undefined;
  const undo = () => {
    dictionary.add(from);
    return replace(to, from);
  };
  return { from, to, undo };
}
