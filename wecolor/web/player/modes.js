// The three ways through a replay: watch it, predict it, or color the edges yourself.

import { clamp, count, h } from "../shared/dom.js";
import { Run } from "./run.js";
import { heading, noRoom, sentence, whyNot } from "./words.js";

/** @typedef {(Node | string)[]} Words */

/**
 * @param {string} text
 * @param {"holds" | "exceeded"} [tone]
 */
function strong(text, tone) {
  return h("b", { class: tone && `wc-${tone}` }, `${text} `);
}

export class Watch {
  /**
   * @param {Run} run
   * @param {PlayerData} data
   * @param {Bookmark} bookmark
   */
  constructor(run, data, bookmark) {
    this.run = run;
    this.data = data;
    this.length = run.length;
    this.step = clamp(bookmark.step, 0, run.length);
    /** Whether an edge waits for the visitor to name a color. */
    this.asking = false;
    this.score = "";
  }

  /**
   * @param {number} step
   * @param {boolean} _nudged
   */
  go(step, _nudged) {
    this.step = clamp(step, 0, this.length);
  }

  /** @param {number} _color */
  pick(_color) {}

  moment() {
    return this.run.moment(this.step);
  }

  /** @returns {Words} */
  words() {
    const { run, step } = this;
    if (step) return [strong(heading(run.graph, run.edges[step - 1])), sentence(run, step - 1)];
    if (!run.graph.size) return [strong("No edges to color."), "That takes 0 colors."];
    if (!run.length) return [strong("No edge has a color,"), "so there is nothing to replay."];
    const rule = "At every vertex, the weights of one color may sum to at most 1.";
    const start = `Press Play, or →, to color ${count(run.length, "edge")} with ${run.data.title}.`;
    return [strong(start), this.data.intro || rule];
  }

  /** @returns {Partial<Bookmark>} */
  bookmark() {
    return { step: this.step };
  }
}

export class Predict extends Watch {
  /**
   * @param {Run} run
   * @param {PlayerData} data
   * @param {Bookmark} bookmark
   */
  constructor(run, data, bookmark) {
    super(run, data, bookmark);
    this.answers = { ...bookmark.answers };
    /** The latest guess at this step, or 0. */
    this.guess = 0;
    this.go(this.step, false);
  }

  /**
   * A step forward first asks, and then, if the question is passed, tells.
   * @param {number} step
   * @param {boolean} nudged
   */
  go(step, nudged) {
    const forward = nudged && step > this.step;
    const tells = forward && this.asking;
    if (tells) this.answers[this.step] ??= false;
    if (tells || !forward) super.go(step, nudged);
    this.asking = !tells && this.step < this.length;
    this.guess = 0;
    this.tally();
  }

  /** @param {number} color */
  pick(color) {
    if (!this.asking) return;
    const right = color === this.run.colors[this.step];
    this.answers[this.step] ??= right;
    this.guess = color;
    if (right) [this.step, this.asking] = [this.step + 1, false];
    this.tally();
  }

  tally() {
    const answers = Object.values(this.answers);
    this.score = `Score: ${answers.filter(Boolean).length} of ${answers.length}`;
  }

  moment() {
    if (!this.asking) return super.moment();
    const { run, step, guess } = this;
    return { run, done: step, edge: run.edges[step], step: null, tried: guess };
  }

  words() {
    const { run, step, guess } = this;
    if (!this.asking) return [guess ? strong("Right.", "holds") : "", ...super.words()];
    const edge = strong(heading(run.graph, run.edges[step]));
    if (guess) return [edge, strong("No.", "exceeded"), `${whyNot(run, step, guess)} Try again.`];
    const { at } = run.step(step);
    const where = at < 0 ? "" : `, visiting ${run.graph.names[at]},`;
    return [edge, `Which color does ${run.data.title}${where} give it?`];
  }

  bookmark() {
    return { step: this.step, answers: this.answers };
  }
}

export class ColorYourself extends Watch {
  /**
   * @param {Run} run
   * @param {PlayerData} data
   * @param {Bookmark} bookmark
   */
  constructor(run, data, bookmark) {
    super(run, data, bookmark);
    this.length = run.graph.size;
    /** Moves past `step` were taken back, and stay until another is made. */
    this.moves = bookmark.moves ?? [];
    this.refused = 0;
    this.go(this.moves.length, false);
  }

  /**
   * @param {number} step
   * @param {boolean} _nudged
   */
  go(step, _nudged) {
    const { moves } = this;
    const same = (/** @type {any} */ value) => moves.map(() => value);
    const steps = { edge: moves.map((_, edge) => edge), color: moves, rule: same("") };
    this.run = new Run(this.run.graph, {
      title: "You",
      policy: "free",
      pseudocode: [],
      rules: {},
      steps: { ...steps, closed: same(0), type: same(0), at: same(-1) },
    });
    this.step = clamp(step, 0, moves.length);
    this.asking = this.step < this.length;
    this.refused = 0;
  }

  /** @param {number} color */
  pick(color) {
    if (!this.asking) return;
    if (this.run.blockedAt(this.step, color, this.step).length) {
      this.refused = color;
      return;
    }
    this.moves = [...this.moves.slice(0, this.step), color];
    this.go(this.moves.length, false);
  }

  moment() {
    if (!this.asking) return super.moment();
    return { run: this.run, done: this.step, edge: this.step, step: null, tried: this.refused };
  }

  words() {
    const { run, step, refused } = this;
    if (this.asking) {
      const edge = strong(heading(run.graph, step));
      if (refused) return [edge, strong("Refused.", "exceeded"), noRoom(run, step, refused, step)];
      return [edge, "Give it a color with room at both ends. Use as few colors as you can."];
    }
    const [used, { rivals }] = [run.used[step], this.data];
    const verdict =
      used === rivals?.lower ? "That is optimal." : `The optimum is ${rivals?.optimum}.`;
    return [strong(`You used ${count(used, "color")}.`), verdict];
  }

  /** The final count beside the algorithms' and the optimum. */
  standings() {
    const { rivals } = this.data;
    if (this.asking || !rivals) return [];
    /** @type {[string, number][]} */
    const counts = [["You", this.run.used[this.step]], ...rivals.counts];
    const rows = [["Optimum", rivals.optimum], ...counts.sort((a, b) => a[1] - b[1])];
    return rows.map(([name, colors]) =>
      h("li", { "aria-current": name === "You" }, `${name} `, h("b", {}, String(colors))),
    );
  }

  bookmark() {
    return { moves: this.moves.slice(0, this.step) };
  }
}

export const MODES = {
  watch: { label: "Watch", Mode: Watch },
  predict: { label: "Predict", Mode: Predict },
  color: { label: "Color it yourself", Mode: ColorYourself },
};
