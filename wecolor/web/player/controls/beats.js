// The beats of the current step, as buttons: where a lecturer stops.

import { button, h, iconButton } from "../../shared/dom.js";

/** Of a long fan's beats, only those around the current one have a button. */
const MOST = 7;
/** @type {Record<string, string>} */
const NAMES = {
  sorts: "sort",
  arrives: "arrive",
  tried: "try",
  missing: "no color",
  placed: "place",
};

export class Beats {
  /**
   * @param {(direction: 1 | -1) => void} nudge
   * @param {(beat: number) => void} go
   */
  constructor(nudge, go) {
    this.first = 0;
    this.buttons = Array.from({ length: MOST }, (_, k) => button("", () => go(this.first + k)));
    this.element = h(
      "div",
      { class: "wc-beats", role: "group", "aria-label": "The beats of this step" },
      iconButton("back", "Previous beat", () => nudge(-1), "↑"),
      iconButton("next", "Next beat", () => nudge(1), "↓"),
      h("div", { class: "wc-tabs" }, ...this.buttons),
    );
  }

  /**
   * @param {{name: string}[]} beats
   * @param {number | null} current Null for the last.
   */
  show(beats, current) {
    const now = current ?? beats.length - 1;
    this.first = Math.max(0, Math.min(now - (MOST >> 1), beats.length - MOST));
    this.buttons.forEach((element, k) => {
      const name = beats[this.first + k]?.name ?? "";
      const [text, pressed] = [NAMES[name] ?? name, String(this.first + k === now)];
      if (element.textContent !== text) element.textContent = text;
      if (element.hidden !== !name) element.hidden = !name;
      if (element.ariaPressed !== pressed) element.ariaPressed = pressed;
    });
  }
}
