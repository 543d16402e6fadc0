// Tells the user, over any page, that work is not being stored or that another tab has changed it.

import { saveAll } from "../instances/actions.js";
import { button, h } from "../shared/dom.js";
import { edgesHeld } from "../storage/history.js";
import { browserRecords } from "../storage/records.js";
import { library, workspace } from "../storage/tab.js";

const REFUSALS = {
  full: ["This browser's storage is full.", "Or delete what you can spare in My instances."],
  blocked: ["This browser's storage is blocked.", "Or allow this site to store data, and reload."],
};
/** A write of more edges than this may not end before the page closes. */
const SLOW_WRITE = 20_000;
/** How long the note on a first kept instance stays, in ms. */
const NOTE_TIME = 15_000;

export class Warnings {
  element = document.body.appendChild(h("div", { class: "wc wc-warnings" }));
  shown = "";
  /** How much was at risk when the warning was last dismissed, and when the file was last saved. */
  dismissed = "";
  saved = "";

  constructor() {
    library.listen(() => this.show());
    workspace.ready.then(() => {
      if (library.listed.length) return;
      const unlisten = library.listen(() => {
        if (
          library.refusal ||
          !library.stored.some(({ listed, unfinished }) => listed && !unfinished)
        )
          return;
        unlisten();
        this.sayWhereKept();
      });
    });
    browserRecords.onChange = () => this.show();
  }

  /**
   * Browsers hide from a page that its window is private. But a private window always starts with
   * nothing stored, so this is said when a first instance is kept.
   */
  sayWhereKept() {
    const text = h("p", { "aria-live": "polite" });
    const note = h(
      "aside",
      { class: "wc-first-kept", "aria-label": "Storage" },
      text,
      button("Save to a file", saveAll),
    );
    this.element.prepend(note);
    text.append("Kept in My instances, in this browser. A private window forgets it on closing.");
    setTimeout(() => note.remove(), NOTE_TIME);
  }

  /** Names the unstored work as it stands. */
  get risk() {
    return library.atRisk.map((entry) => entry.stamps.at(-1)).join();
  }

  get leavingLosesWork() {
    const slow = [...library.unsaved].some(
      ([entry, stamp]) => stamp && entry.kept && edgesHeld(entry) > SLOW_WRITE,
    );
    return slow || ![this.saved, ""].includes(this.risk);
  }

  show() {
    const refusal = library.refusal || (browserRecords.refused.size ? browserRecords.refusal : "");
    // A dismissed warning comes back when one more instance is at risk.
    const cause = `${refusal} ${library.atRisk.map(({ id }) => id)}`;
    const warn = refusal && cause !== this.dismissed;
    const state = JSON.stringify([warn && cause, library.notices]);
    if (state === this.shown) return;
    this.shown = state;
    const notices = library.notices.map((notice) =>
      this.card([h("p", {}, notice)], [], () => {
        library.notices = library.notices.filter((other) => other !== notice);
      }),
    );
    this.element.replaceChildren(...notices, ...(warn ? [this.refusal(refusal, cause)] : []));
  }

  /**
   * @param {keyof typeof REFUSALS} refusal
   * @param {string} cause
   */
  refusal(refusal, cause) {
    const [title, advice] = REFUSALS[refusal];
    const text = ` New work lasts only until you refresh or leave, so save it to a file. ${advice}`;
    const save = async () => {
      await saveAll();
      this.saved = this.risk;
    };
    const retry = async () => {
      workspace.autosave.save();
      browserRecords.retry();
      await library.retry();
    };
    const buttons = [
      button("Save all to a file", save, { class: "wc-button wc-primary" }),
      refusal === "full" && button("Try again", retry),
    ];
    return this.card([h("p", {}, h("b", { class: "wc-exceeded" }, title), text)], buttons, () => {
      this.dismissed = cause;
    });
  }

  /**
   * @param {Node[]} content
   * @param {(Node | false)[]} buttons
   * @param {() => void} dismiss
   */
  card(content, buttons, dismiss) {
    const close = button("Dismiss", () => {
      dismiss();
      this.show();
    });
    return h("div", { role: "alert" }, ...content, h("div", {}, ...buttons, close));
  }
}
