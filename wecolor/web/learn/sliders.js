// A screen's sliders. One with named options is a row of buttons, or a list if they are many.

import { button, h } from "../shared/dom.js";

const MOST_BUTTONS = 4;

export class Sliders {
  /** @param {(name: string, value: string) => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    this.element = h("div", { class: "wc-sliders" });
    /** @type {Map<string, (value: string) => void>} How to show each one's value. */
    this.built = new Map();
  }

  /**
   * @param {LessonSlider[]} sliders
   * @param {Address} state It may be ahead of them, while one is dragged.
   */
  show(sliders, state) {
    this.element.hidden = !sliders.length;
    for (const slider of sliders) {
      const { name, options } = slider;
      const kind = !options ? "range" : options.length > MOST_BUTTONS ? "list" : "buttons";
      if (!this.built.has(name)) this.built.set(name, this[kind](slider));
      this.built.get(name)?.(state[name]);
    }
  }

  /** @param {LessonSlider} slider */
  range({ name, label, values }) {
    const shown = h("b", { "aria-hidden": true });
    const input = h("input", { type: "range", min: 0, max: values.length - 1 });
    const show = (/** @type {string} */ value) => {
      input.value = String(values.indexOf(value));
      input.ariaValueText = shown.textContent = value;
    };
    input.addEventListener("input", () => {
      show(values[input.valueAsNumber]);
      this.onChange(name, values[input.valueAsNumber]);
    });
    this.element.append(h("label", {}, h("span", {}, label), input, shown));
    return show;
  }

  /** @param {LessonSlider} slider */
  list({ name, label, values, options }) {
    const select = h(
      "select",
      {},
      ...values.map((value, i) => h("option", { value }, options?.[i])),
    );
    select.addEventListener("change", () => this.onChange(name, select.value));
    this.element.append(h("label", {}, h("span", {}, label), select));
    return (/** @type {string} */ value) => {
      select.value = value;
    };
  }

  /** @param {LessonSlider} slider */
  buttons({ name, label, values, options }) {
    const buttons = values.map((value, i) =>
      button(options?.[i], () => this.onChange(name, value)),
    );
    this.element.append(
      h("div", { class: "wc-row", role: "group", "aria-label": label }, ...buttons),
    );
    return (/** @type {string} */ value) => {
      buttons.forEach((each, i) => {
        each.ariaPressed = String(values[i] === value);
      });
    };
  }
}
