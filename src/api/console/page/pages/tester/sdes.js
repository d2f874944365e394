// The engagement attributes that a test conversation opens with.

import { h } from "../../ui/dom.js";
import { dialog } from "../../ui/forms.js";
import { field } from "../../ui/widgets.js";

const STORED = "rejoinder.sdes";
const EXAMPLE = {
  authenticatedSdes: { personalInfo: { firstname: "Alex" }, customerInfo: { customerType: "" } },
  unauthenticatedSdes: { cartStatus: { total: "" }, purchase: { orderId: "" } },
};

/** @returns {object} */
export const savedSdes = () => JSON.parse(sessionStorage.getItem(STORED) ?? "null") ?? EXAMPLE;

/** @param {() => void} restart */
export function editSdes(restart) {
  const json = h("textarea", {
    className: "code",
    rows: 18,
    spellcheck: false,
    value: JSON.stringify(savedSdes(), null, 2),
  });
  function submit() {
    const sdes = JSON.parse(json.value.trim() || "{}");
    const isObject = sdes instanceof Object && !Array.isArray(sdes);
    if (!isObject || Object.keys(sdes).some((name) => !Object.hasOwn(EXAMPLE, name))) {
      throw new Error("Put the attributes under authenticatedSdes or unauthenticatedSdes.");
    }
    sessionStorage.setItem(STORED, JSON.stringify(sdes));
    restart();
  }
  const hint = "As LivePerson sends them. Empty values are ignored.";
  dialog({ title: "What is known about the customer", verb: "Apply and restart", submit }, field("SDES", json, hint));
}
