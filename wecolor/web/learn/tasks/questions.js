// The tasks that have one answer: `number`, and `choose` and `pick`, which offer options.

import { button, h } from "../../shared/dom.js";
import { pointing } from "../prose.js";

/** @typedef {import("../screen.js").Screen} Screen */

/**
 * A field for a number, and the button that sends it.
 * @param {string} label
 * @param {string} verb
 * @param {(text: string) => void} send
 */
export function numberForm(label, verb, send) {
  const field = h("input", {
    inputmode: "decimal",
    autocomplete: "off",
    maxlength: 8,
    required: true,
  });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    send(field.value.trim().replace(",", "."));
    field.select();
  };
  const submit = h("button", { class: "wc-button wc-primary" }, verb);
  const form = h("form", { class: "wc-row", onsubmit }, h("label", {}, `${label} `, field), submit);
  return { form, field, submit };
}

export class NumberAnswer {
  /** @param {Screen} screen */
  constructor(screen) {
    this.parts = numberForm("Your answer", "Check", (guess) => screen.set({ guess }));
    this.element = this.parts.form;
  }

  /** @param {ScreenData} data */
  update({ guess, solved }) {
    if (solved) this.parts.field.value = guess;
    this.parts.submit.classList.toggle("wc-primary", !solved);
  }
}

export class Options {
  /**
   * @param {Screen} screen
   * @param {ScreenData} data
   */
  constructor(screen, { task }) {
    this.screen = screen;
    this.options = task.options;
    const point = (/** @type {Named | null} */ named) => screen.pictures.point(named);
    this.buttons = task.options.map(({ lights }, i) =>
      button("", () => this.answer(i), lights ? pointing(lights, point) : {}),
    );
    const kind = task.kind === "pick" ? "wc-row wc-picks" : "wc-choices";
    this.element = h(
      "div",
      { class: kind, role: "group", "aria-label": "Answers" },
      ...this.buttons,
    );
  }

  /** @param {number} i */
  answer(i) {
    const { guess, set } = this.options[i];
    this.screen.set({ ...set, guess });
  }

  /** @param {Target} target */
  click({ edge, vertex, color }) {
    const i = this.options.findIndex(
      ({ lights }) =>
        lights?.edges?.[0] === edge ||
        lights?.vertices?.[0] === vertex ||
        lights?.colors?.[0] === color,
    );
    if (i >= 0) this.answer(i);
  }

  /** @param {ScreenData} data */
  update({ task, guess, solved }) {
    this.options = task.options;
    this.buttons.forEach((each, i) => {
      const chosen = task.options[i]?.guess === guess;
      each.textContent = task.options[i]?.text;
      each.ariaPressed = String(chosen);
      each.classList.toggle("wc-solved", chosen && solved);
      each.classList.toggle("wc-missed", chosen && !solved);
    });
  }
}
