// The task `color`: the learner goes on from the picture's coloring, and may swap paths.

import { ByHand } from "../../player/modes/by-hand.js";
import { NOUNS, pairName } from "../../player/words/sentences.js";
import { button, count, h } from "../../shared/dom.js";
import { waitingMoment } from "../pictures/stage.js";
import { inWordsOf, Swatches } from "./swatches.js";

export class ColorByHand {
  /**
   * @param {import("../screen.js").Screen} screen
   * @param {ScreenData} data
   */
  constructor(screen, { task }) {
    this.screen = screen;
    this.task = task;
    const { timeline, data } = screen.stage;
    /** The colors that the learner starts from, and how many they may use if that is fixed. */
    this.given = [...timeline.seek(data.step).colors.slice(0, data.step)];
    this.palette = data.run.colors;
    this.mode = new ByHand(timeline, /** @type {PlayerData} */ ({}), { step: 0, mode: "color" });
    /** @type {number[][]} The coloring before each move or swap. */
    this.history = [];
    this.swatches = new Swatches((color) => this.choose(color));
    this.swap = button("Swap", () => this.change(() => this.mode.swapPath()), {
      class: "wc-button wc-primary",
    });
    this.edges = h("select", { "aria-label": "Swap a path through" });
    this.edges.addEventListener("change", () =>
      this.change(() => this.mode.chooseEdge(Number(this.edges.value))),
    );
    this.undo = button("Undo", () => this.restore(this.history.pop()));
    this.again = button("Start again", () => this.restore(this.history.splice(0)[0]));
    const tools = h("div", { class: "wc-row" }, this.swap, this.edges, this.undo, this.again);
    this.element = h("div", {}, this.swatches.element, tools);
    this.restore(this.given);
  }

  get colored() {
    return this.mode.moves.slice(0, this.mode.step);
  }

  /** @param {number[] | undefined} moves */
  restore(moves) {
    if (moves) this.mode.play(moves);
    this.show("");
  }

  /** @param {() => void} act */
  change(act) {
    const before = this.colored;
    act();
    if (String(this.colored) !== String(before)) this.history.push(before);
    this.show(this.colored.length > before.length ? "drop" : "");
  }

  /** @param {number} color */
  choose(color) {
    if (this.screen.stage.stage.colors.includes(color)) this.change(() => this.mode.pick(color));
  }

  /** @param {Target} target */
  click({ edge, color }) {
    if (color) this.choose(color);
    else if (edge >= 0 && this.task.swaps) this.change(() => this.mode.chooseEdge(edge));
  }

  solve() {
    this.change(() => this.mode.play(this.task.best));
  }

  /** @param {"" | "drop"} motion */
  show(motion) {
    const { mode, screen } = this;
    const { stage } = screen.stage;
    const { timeline } = mode;
    timeline.run.colors = this.palette;
    const own = mode.moment();
    const moment = own.phase === "asks" ? waitingMoment(timeline, own.edge, own.guess) : own;
    const sentence = inWordsOf(stage, this.sentence(moment, stage.subject));
    screen.stage.show({ moment, sentence, lights: mode.lights() }, motion);
    this.swatches.show(stage, Boolean(mode.asks));
    this.swap.hidden = !mode.swap?.other;
    this.undo.disabled = this.again.disabled = !this.history.length;
    this.listEdges();
    const guess = mode.step === mode.length ? String(timeline.uses.size) : "";
    if (guess !== screen.state.guess) screen.set({ guess });
  }

  /**
   * The player's, but for what would give away the optimum or speak of swaps too early.
   * @param {Moment} moment
   * @param {Subject} subject
   * @returns {Sentence}
   */
  sentence(moment, subject) {
    const { mode } = this;
    if (!mode.asks) {
      const used = count(mode.timeline.uses.size, NOUNS[subject].color);
      return { headline: `You used ${used}.`, reason: "" };
    }
    const sentence = mode.sentence(moment, subject);
    if (mode.swap || mode.refused || (this.task.swaps && subject === "edge-coloring"))
      return sentence;
    const reason = {
      "bin-packing": "Put it in a bin that has room.",
      "edge-coloring": "Give it a color that is missing at both ends.",
      weighted: "Give it a color with room at both ends.",
    };
    return { ...sentence, reason: reason[subject] };
  }

  listEdges() {
    const { mode, edges } = this;
    edges.hidden = !this.task.swaps;
    const options = this.colored.map((color, edge) => {
      const text = `${pairName(mode.timeline.instance, edge)} (color ${color})`;
      return h("option", { value: edge, selected: edge === mode.swap?.edge }, text);
    });
    const none = h("option", { value: -1 }, mode.swap ? "Do not swap" : "Swap a path…");
    edges.replaceChildren(none, ...options.reverse());
  }
}
