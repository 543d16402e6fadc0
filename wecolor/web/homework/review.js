// A dialog with an answer beside a right one, for the lecturer and for a student in practice.

import { loadStyle } from "../app/loading.js";
import { h, iconButton } from "../shared/dom.js";
import { Comparison } from "./comparison.js";
import { refill } from "./controls.js";
import { heading } from "./question.js";

export function loadStyles() {
  return Promise.all(["homework/homework.css", "homework/marks.css"].map(loadStyle));
}

export class Review {
  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.comparison = /** @type {Comparison | null} */ (null);
    this.title = h("div");
    this.controls = h("div", { class: "wc-hw-row" });
    this.body = h("div");
    const close = iconButton("remove", "Close", () => this.dialog.close(), "Esc");
    const head = h("div", { class: "wc-hw-review-head" }, this.title, this.controls, close);
    const inside = h("div", {}, head, this.body);
    /** @type {HTMLDialogElement} */
    this.dialog = h(
      "dialog",
      {
        class: "wc-hw-review",
        "aria-label": "An answer beside a right one",
        onclose: () => this.dialog.open || this.destroy(),
        onclick: ({ target }) => target === this.dialog && this.dialog.close(),
      },
      inside,
    );
    parent.append(this.dialog);
  }

  /**
   * @param {ReviewData} data
   * @param {number} index The question's.
   * @param {string} whose
   * @param {HTMLElement[]} controls They stand in the dialog's head.
   */
  show(data, index, whose, controls = []) {
    this.destroy();
    this.comparison = new Comparison(data, whose);
    this.title.replaceChildren(heading(index, data.task));
    refill(this.controls, ...controls);
    this.body.replaceChildren(this.comparison.root);
    if (!this.dialog.open) this.dialog.showModal();
  }

  /** Take the page's theme again. */
  refresh() {
    for (const { figure } of this.comparison?.halves ?? []) figure?.stage.refresh();
  }

  destroy() {
    this.comparison?.destroy();
    this.comparison = null;
  }
}
