// A response and its translations as a form.

import { h } from "../../ui/dom.js";
import { notice } from "../../ui/widgets.js";
import { changesIn, choicesPart, linePart, linesPart, listOf, messagesPart } from "./fields.js";

/** @import {Keys} from "./fields.js" */

const FORM_KEYS = ["id", "title", "text", "examples", "quick_replies", "folder"];

/** @type {(tag: string) => string} */
export const languageName = (tag) => new Intl.DisplayNames(["en"], { type: "language" }).of(tag) ?? tag;

/** @type {(response: Admin.Response | undefined, bot: Admin.Bot, languages: string[]) => {element: HTMLElement, title: HTMLInputElement, edit: () => Admin.ResponseEdit}} */
export function responseForm(response, bot, languages) {
  const keys = response?.keys ?? {};
  const isInSheet = response?.isInSheet ?? false;
  const others = Object.keys(keys).filter((key) => !FORM_KEYS.includes(key));
  const title = linePart("Title", keys.title, "Customers see it as a button when the bot asks what they meant.");
  const parts = {
    title,
    examples: linesPart(
      "Examples",
      keys.examples,
      "What customers write, one on each line. Without any, only agents use the response.",
    ),
    text: messagesPart(keys.text, isInSheet, others.length === 0),
    quick_replies: choicesPart(keys.quick_replies, isInSheet, bot.responses),
    folder: linePart("Folder", keys.folder, "Where agents find it in their library."),
  };
  const changes = changesIn(parts);
  const translations = languages
    .slice(1)
    .map((language) => translationForm(language, response?.translations[language]));
  const more =
    others.length > 0 &&
    notice("warning", `It also has ${others.join(", ")}. Saving keeps that; use YAML to change it.`);
  const fields = Object.values(parts).map((part) => part.element);
  function edit() {
    const translated = translations.map(({ language, changes }) => [language, changes()]);
    return {
      keys: changes(),
      translations: Object.fromEntries(translated.filter(([, keys]) => Object.keys(keys ?? {}).length)),
    };
  }
  return {
    title: title.input,
    edit,
    element: h(
      "div",
      "stack",
      more,
      fields,
      translations.map(({ element }) => element),
    ),
  };
}

/** @param {string} language @param {{keys: Keys, isInSheet: boolean} | undefined} translation */
function translationForm(language, translation) {
  const keys = translation?.keys ?? {};
  const choicesKey = "choices" in keys ? "choices" : "quick_replies";
  const isList = listOf(keys[choicesKey]).every((choice) => typeof choice === "string");
  const parts = {
    title: linePart("Title", keys.title),
    examples: linesPart("Examples", keys.examples, "Optional with the multilingual encoder."),
    text: messagesPart(keys.text, translation?.isInSheet ?? false, true),
    ...(isList && {
      [choicesKey]: linesPart("Choices", keys[choicesKey], "One on each line, in the order of the original's."),
    }),
  };
  const name = languageName(language);
  const fields = h(
    "div",
    { className: "stack", role: "group", ariaLabel: name },
    Object.values(parts).map((part) => part.element),
  );
  const summary = h("summary", {}, translation ? name : `${name} (not translated yet)`);
  return { language, changes: changesIn(parts), element: h("details", "translation", summary, fields) };
}
