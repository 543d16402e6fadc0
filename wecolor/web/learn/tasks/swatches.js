// A button for each color on offer, for a finger or a keyboard, or a picture that has no bins.

import { NOUNS } from "../../player/words/sentences.js";
import { button, h } from "../../shared/dom.js";

export class Swatches {
  /** @param {(color: number) => void} choose */
  constructor(choose) {
    this.choose = choose;
    this.noun = h("span", { class: "wc-hint" });
    this.element = h("div", { class: "wc-row wc-swatches", role: "group" }, this.noun);
    /** @type {HTMLButtonElement[]} They are kept, and so is the focus on one of them. */
    this.buttons = [];
  }

  /**
   * @param {import("../../player/stage.js").Stage} stage
   * @param {boolean} asking
   */
  show(stage, asking) {
    const noun = stage.view === "switch" ? "Switch" : NOUNS[stage.subject].Color;
    const last = stage.colors.at(-1) ?? 0;
    [this.element.hidden, this.element.ariaLabel] = [!asking, `Choose a ${noun.toLowerCase()}`];
    this.noun.textContent = noun;
    for (let color = this.buttons.length + 1; color <= last; color++) {
      const [fill, ink] = stage.instance.paint(color);
      const look = { class: "wc-button wc-swatch", style: `--wc-hue:${fill};--wc-ink:${ink}` };
      this.buttons.push(button(String(color), () => this.choose(color), look));
    }
    this.buttons.forEach((each, i) => {
      each.hidden = i >= last;
      each.classList.toggle("wc-fresh", stage.moment.phase === "asks" && i === last - 1);
      if (!each.isConnected) this.element.append(each);
    });
  }
}

/**
 * The player's sentence, in a switch's words if that is what the stage shows.
 * @param {import("../../player/stage.js").Stage} stage
 * @param {Sentence} sentence
 * @returns {Sentence}
 */
export function inWordsOf({ view }, sentence) {
  if (view !== "switch") return sentence;
  /** @type {Record<string, string>} */
  const words = {
    Edge: "Call",
    edges: "calls",
    Colors: "Switches",
    Color: "Switch",
    colors: "switches",
    color: "switch",
    "at both ends": "on both links",
    "at one end": "on one link",
  };
  const pattern = new RegExp(`\\b(?:${Object.keys(words).join("|")})\\b`, "g");
  const [headline, reason] = [sentence.headline, sentence.reason].map((text) =>
    text.replace(pattern, (word) => words[word]),
  );
  return { ...sentence, headline, reason };
}
