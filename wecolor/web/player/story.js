// The words around the picture: the sentence, the counts beside it, and the pseudocode.

import { count, h, patch } from "../shared/dom.js";
import { watchSize } from "../shared/environment.js";
import { lineCount } from "./drawing/text.js";
import { NOUNS } from "./words/sentences.js";

/** The sizes of the sentence's type, in pixels. */
const SIZES = [17, 15.5, 13.5, 12, 10.5];
const VERDICTS = { holds: "✓", exceeded: "✕ exceeded", undecided: "undecided" };

/**
 * @param {Tile} tile
 * @param {boolean} linked
 */
function tileElement({ value, label, about, verdict, example }, linked) {
  const mark = verdict && h("small", { class: `wc-${verdict}` }, ` ${VERDICTS[verdict]}`);
  const why = linked && example && h("a", { href: `./?example=${example}` }, "why?");
  return h(
    "div",
    { class: "wc-fact", title: about },
    h("b", {}, value, mark),
    h("span", {}, label, why && ": ", why),
  );
}

export class Story {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.verdict = h("span");
    this.headline = h("span");
    this.reason = h("span", { class: "wc-reason" });
    const parts = [h("b", {}, this.verdict, this.headline), " ", this.reason];
    this.sentence = h("p", { class: "wc-sentence", role: "status", tabindex: 0 }, ...parts);
    this.facts = h("div", { class: "wc-facts" });
    this.element = h("div", { class: "wc-story" }, this.sentence, this.facts);
    this.code = h("ol", { class: "wc-panel wc-code", "aria-label": "Pseudocode" });
    this.width = Infinity;
    this.height = Infinity;
    this.destroy = watchSize(this.sentence, (width, height) => {
      [this.width, this.height] = [width, height];
      this.tell(stage.said);
    });
  }

  /** @param {Sentence} sentence */
  tell({ headline, reason, verdict }) {
    this.verdict.textContent = verdict ? `${verdict.text} ` : "";
    this.verdict.className = verdict?.good ? "wc-holds" : "wc-exceeded";
    this.headline.textContent = headline;
    this.reason.textContent = reason;
    // Its box has a fixed height, so that the picture never jumps. A long one gets smaller type.
    const whole = this.verdict.textContent + headline;
    const fits = (/** @type {number} */ size) =>
      (lineCount(whole, 1.13 * size, true, this.width) +
        lineCount(reason, size, false, this.width)) *
        1.25 *
        size <=
      this.height;
    const size = `${SIZES.find(fits) ?? SIZES.at(-1)}px`;
    if (this.sentence.style.fontSize !== size) this.sentence.style.fontSize = size;
  }

  draw() {
    this.drawFacts();
    const { timeline, phase, step, beat } = this.stage.moment;
    const { descriptions, rules } = timeline.run;
    const rule = phase === "placed" ? step?.rule : phase === "beat" ? beat?.rule : undefined;
    const marked = phase === "sorts" ? [1] : (rules[rule ?? ""]?.lines ?? []);
    const line = (/** @type {string} */ text, /** @type {number} */ i) =>
      h(
        "li",
        {
          "aria-current": marked.includes(i + 1) ? "step" : null,
          style: `--wc-indent:${text.search(/\S/)}`,
        },
        text,
      );
    patch(this.code, descriptions?.[this.stage.subject].pseudocode.map(line) ?? []);
  }

  drawFacts() {
    const { moment, facts, subject, finished, linked } = this.stage;
    const { uses, highest, run } = moment.timeline;
    const noun = `${NOUNS[subject].color}${uses.size === 1 ? "" : "s"}`;
    const optimal = finished && facts?.optimal && uses.size > 0;
    const label = optimal ? `${noun}: optimal` : finished ? noun : `${noun} so far`;
    /** @type {Tile[]} */
    const tiles = [
      { value: count(uses.size), label, about: `The number of distinct ${noun} in use` },
    ];
    if (highest !== uses.size && !run.colors) {
      tiles.push({
        value: count(highest),
        label: "highest",
        about: "The highest number in use, which is what a bound limits",
      });
    }
    for (const tile of facts?.tiles[subject] ?? [])
      tiles.push({ ...tile, verdict: finished ? tile.verdict : null });
    patch(
      this.facts,
      tiles.map((tile) => tileElement(tile, linked)),
    );
  }
}
