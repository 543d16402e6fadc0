// A text field that opens in place on the canvas, for a weight or a name.

import { clamp, h } from "../shared/dom.js";

export class Field {
  /** @param {() => void} onClose */
  constructor(onClose) {
    this.onClose = onClose;
    /** @type {((text: string) => boolean) | null} */
    this.accept = null;
    this.input = h("input", {
      autocomplete: "off",
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        if (event.key === "Enter" && !event.isComposing && this.accept?.(this.input.value))
          this.close();
        if (event.key === "Escape") this.close();
      },
      onblur: () => this.settle(),
    });
    this.problem = h("p", { class: "wc-problem", "aria-live": "assertive" });
    this.element = h("div", { class: "wc-field", hidden: true }, this.input, this.problem);
  }

  /**
   * @param {{x: number, y: number}} spot
   * @param {string} label
   * @param {string} text
   * @param {(text: string) => boolean} accept Applies the text, or says that it cannot.
   */
  open({ x, y }, label, text, accept) {
    this.settle();
    this.accept = accept;
    const { clientWidth = 0, clientHeight = 0 } = this.element.parentElement ?? {};
    const [left, top] = [clamp(x, 60, clientWidth - 60), clamp(y, 20, clientHeight - 20)];
    this.element.style.cssText = `left:${left}px;top:${top}px`;
    this.element.hidden = false;
    this.problem.textContent = "";
    this.input.setAttribute("aria-label", label);
    this.input.value = text;
    this.input.focus();
    this.input.select();
  }

  get isOpen() {
    return this.accept !== null;
  }

  /** Apply what was typed, if it is valid, and close. */
  settle() {
    const { accept } = this;
    if (!accept) return;
    this.accept = null;
    accept(this.input.value);
    this.close();
  }

  close() {
    const focused = document.activeElement === this.input;
    this.accept = null;
    this.element.hidden = true;
    if (focused) this.onClose();
  }
}
