import * as draft from "../../api/draft.js";
import { may, refreshBot } from "../../session.js";
import { fill, h } from "../../ui/dom.js";
import { counted, sum } from "../../ui/format.js";
import { dialog } from "../../ui/forms.js";
import { icon } from "../../ui/icons.js";
import { button, empty, field, load, pageHeader, toast } from "../../ui/widgets.js";
import { draftChanges, publications } from "./history.js";
import { checks, difference, replay } from "./review.js";

export function publishPage() {
  const [review, history, changes, action] = [h("div", "stack"), h("div"), h("div"), h("div", "row")];

  function refresh() {
    fill(action);
    fill(review);
    return Promise.all([
      load(history, draft.publications, (events) => publications(events, refresh)),
      load(changes, draft.changes, (listed) => draftChanges(listed, refresh)),
      load(review, () => Promise.all([draft.previewPublication(), refreshBot()]), drawReview),
    ]);
  }

  /** @param {[Admin.PublicationPreview, Admin.Bot]} loaded */
  function drawReview([preview, bot]) {
    if (!preview.files.length)
      return h("div", "card", empty("check", "Everything is published", "Production is the same as the draft."));
    const isFit = preview.faults.every(({ severity }) => severity !== "error");
    const publishing = button([icon("send"), "Publish"], () => confirmPublishing(preview, refresh), "button primary");
    fill(action, isFit && (may("admin") ? publishing : h("small", {}, "Publishing needs a key with the admin role.")));
    return [checks(preview), replay(preview, bot), difference(preview)];
  }

  void refresh();
  return [
    pageHeader("Publish", "See what the draft would change, then put it live as production.", action),
    h("div", "publishing", review, h("div", "stack", history, changes)),
  ];
}

/** @param {Admin.PublicationPreview} preview @param {() => unknown} refresh */
function confirmPublishing({ revision, files, replay }, refresh) {
  const note = h("input", { maxLength: 500 });
  async function submit() {
    toast(icon("check"), `Version ${(await draft.publish(revision, note.value)).version} is live.`);
    void refresh();
  }
  const changed = sum(replay.changes.map(({ count }) => count));
  const effect = `${counted(files.length, "file")} will change, and with that the answers to ${counted(changed, "recent message")}.`;
  dialog(
    { title: "Publish the draft?", verb: "Publish", submit },
    h("p", "muted", effect),
    field("Note", note, "Optional. It stands in the history."),
  );
}
