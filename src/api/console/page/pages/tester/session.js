import * as admin from "../../api/admin.js";

const EVENT_TYPES = { start: "START", file: "hosted-file", close: "CLOSE_CONVERSATION" };

/** One test conversation. It is opened by its first turn, and its turns are taken in order. */
export class TestSession {
  id = "";
  /** @type {{step: Admin.Step, turn: Admin.Turn}[]} */
  turns = [];
  /** @type {Promise<unknown>} */
  #previous = Promise.resolve();

  /** @param {string} channel @param {object} sdes @param {boolean} isLive otherwise the draft answers */
  constructor(channel, sdes, isLive) {
    this.channel = channel;
    this.sdes = sdes;
    this.isLive = isLive;
  }

  /** @param {Admin.Step} step @param {object[]} [metadata] what a clicked button carried */
  take(step, metadata) {
    const event =
      "say" in step
        ? { type: "TEXT", data: { message: step.say }, context: { lpEvent: { metadata } } }
        : { type: EVENT_TYPES[step.event] };
    const taken = this.#previous.then(async () => {
      this.id ||= (await admin.openTest(this.channel, this.sdes)).id;
      const turn = await admin.takeTurn(this.id, event, this.isLive);
      this.turns.push({ step, turn });
      return turn;
    });
    this.#previous = taken.catch(() => {});
    return taken;
  }
}
