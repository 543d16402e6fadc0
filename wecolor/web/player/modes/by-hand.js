// Color it yourself: a person colors the edges in arrival order, and may swap two-colored paths.

import { clamp, count } from "../../shared/dom.js";
import { momentOf } from "../replay/moments.js";
import { Timeline } from "../replay/timeline.js";
import { edgeName, NOUNS, noRoom, pairName } from "../words/sentences.js";

/**
 * The path or cycle through a colored edge that alternates its color and another.
 * @param {Timeline} timeline A proper coloring of a classical instance.
 * @param {number} edge
 * @param {number} other
 */
export function twoColoredPath(timeline, edge, other) {
  const { instance, colors } = timeline;
  const path = new Set([edge]);
  for (const reached of path) {
    for (const vertex of instance.ends(reached)) {
      for (const color of [colors[edge], other]) {
        for (const next of timeline.bin(vertex, color).edges) path.add(next);
      }
    }
  }
  return [...path];
}

export class ByHand {
  /**
   * @param {Timeline} timeline
   * @param {PlayerData} data
   * @param {Bookmark} bookmark
   */
  constructor(timeline, data, bookmark) {
    this.timeline = timeline;
    this.data = data;
    this.length = timeline.instance.size;
    /** Moves past `step` were taken back, and stay until another is made. */
    this.moves = /** @type {number[]} */ ([]);
    this.step = 0;
    this.refused = 0;
    /** The swap being prepared: an edge of the path, and its other color or 0. */
    this.swap = /** @type {{edge: number, other: number} | null} */ (null);
    /** @type {number[]} The path that has just been swapped. */
    this.swapped = [];
    this.score = "";
    this.play(bookmark.moves ?? []);
  }

  get asks() {
    return this.swap || this.step < this.length ? "color" : undefined;
  }

  /** @param {number[]} moves */
  play(moves) {
    this.moves = moves;
    const pairs = moves.map((color, edge) => /** @type {[number, number]} */ ([edge, color]));
    this.timeline = Timeline.ofMoves(this.timeline.instance, pairs);
    this.go(moves.length);
  }

  /** @param {number} step */
  go(step) {
    this.step = clamp(step, 0, this.moves.length);
    this.timeline.seek(this.step);
    [this.refused, this.swap, this.swapped] = [0, null, []];
  }

  /** @param {number} color */
  pick(color) {
    if (this.swap) this.swap.other = color === this.moves[this.swap.edge] ? 0 : color;
    else if (!this.asks) return;
    else if (this.timeline.blockedAt(this.step, color).length) this.refused = color;
    else this.play([...this.moves.slice(0, this.step), color]);
  }

  /**
   * Start a swap from a colored edge; -1, or the same edge again, calls it off.
   * @param {number} edge
   */
  chooseEdge(edge) {
    const fresh = edge >= 0 && edge < this.step && edge !== this.swap?.edge;
    [this.refused, this.swap, this.swapped] = [0, fresh ? { edge, other: 0 } : null, []];
  }

  get path() {
    if (!this.swap) return this.swapped;
    const { edge, other } = this.swap;
    return other ? twoColoredPath(this.timeline, edge, other) : [edge];
  }

  swapPath() {
    if (!this.swap?.other) return;
    const [{ path }, both] = [this, this.moves[this.swap.edge] + this.swap.other];
    const moves = this.moves.slice(0, this.step);
    for (const edge of path) moves[edge] = both - moves[edge];
    this.play(moves);
    this.swapped = path;
  }

  moment() {
    if (!this.asks) return momentOf(this.timeline);
    const edge = this.step < this.length ? this.step : -1;
    return momentOf(this.timeline, { phase: "asks", edge, guess: this.refused });
  }

  /** @returns {Lights} */
  lights() {
    return { edges: this.path, colors: this.swap?.other ? [this.swap.other] : [] };
  }

  /**
   * @param {Moment} _moment
   * @param {Subject} subject
   * @returns {Sentence}
   */
  sentence(_moment, subject) {
    const { timeline, step, refused, swap } = this;
    if (swap) {
      const [a, b] = [this.moves[swap.edge], swap.other];
      const headline = `Swap a path through ${pairName(timeline.instance, swap.edge)}.`;
      if (!b)
        return { headline, reason: `That edge has color ${a}. Choose the path's other color.` };
      const path = `The ${a}/${b} path has ${count(this.path.length, "edge")}.`;
      return { headline, reason: `${path} Swapping it exchanges ${a} and ${b} on all of them.` };
    }
    if (!this.asks) {
      const [used, { rivals }] = [timeline.uses.size, this.data];
      const reason =
        used === rivals?.lower ? "That is optimal." : `The optimum is ${rivals?.optimum}.`;
      return { headline: `You used ${count(used, NOUNS[subject].color)}.`, reason };
    }
    const headline = `${edgeName(timeline.instance, step, subject)}.`;
    if (refused) {
      const reason = noRoom(timeline, step, refused, subject);
      return { headline, reason, verdict: { text: "Refused.", good: false } };
    }
    const task = {
      "bin-packing": "Put it in a bin with room. Use as few bins as you can.",
      "edge-coloring":
        "Give it a color that is missing at both ends. To swap a path, click a colored edge.",
      weighted: "Give it a color with room at both ends. Use as few colors as you can.",
    };
    return { headline, reason: task[subject] };
  }

  /**
   * The finished coloring's count beside the optimum and the algorithms'.
   * @returns {[string, string | number][]}
   */
  standings() {
    const { rivals } = this.data;
    if (this.asks || !rivals) return [];
    /** @type {[string, number][]} */
    const counts = [["You", this.timeline.uses.size], ...rivals.counts];
    return [["Optimum", rivals.optimum], ...counts.sort((a, b) => a[1] - b[1])];
  }

  /** @returns {Partial<Bookmark>} */
  bookmark() {
    return { moves: this.moves };
  }
}
