// Each edge's color and each vertex's bins at one point of a run. It follows `model/timeline.py`.

import { add, fits, ZERO } from "../../shared/exact.js";
import { UNIT } from "./instance.js";

/** @typedef {import("./instance.js").Instance} Instance */

const CHANGES_KEPT = 256;

/** One color at one vertex. */
export class Bin {
  /** @param {Instance} instance */
  constructor(instance) {
    this.instance = instance;
    /** @type {number[]} */
    this.edges = [];
    /** The sum of the edges' sizes, each of which is less than one part below its weight. */
    this.size = 0;
    this.type = 0;
    /** The index of the step that closed it. */
    this.closedBy = Infinity;
    /** The exact load of the first k edges, worked out when asked for. */
    this.sums = [ZERO];
  }

  /**
   * The exact load, without `edge` if that was the last to join.
   * @param {number} edge
   */
  load(edge = -1) {
    const { edges, sums } = this;
    const held = edges.length - Number(edges.at(-1) === edge);
    for (let k = sums.length; k <= held; k++) {
      sums.push(add(sums[k - 1], this.instance.weight(edges[k - 1]).ratio));
    }
    return sums[held];
  }

  /**
   * Whether the edge fits beside the others. Sizes decide, unless their rounding could matter.
   * @param {number} edge Or -1, to ask whether the bin's own edges fit.
   */
  hasRoom(edge) {
    const weight = edge < 0 ? { ratio: ZERO, size: 0 } : this.instance.weight(edge);
    const size = this.size + (this.edges.at(-1) === edge ? 0 : weight.size);
    if (size > UNIT || size + this.edges.length < UNIT) return size <= UNIT;
    return fits(this.load(edge), weight.ratio);
  }

  get state() {
    if (!this.edges.length) return "empty";
    if (!this.hasRoom(-1)) return "overfull";
    return this.closedBy < Infinity ? "closed" : this.type ? "open" : "used";
  }
}

/** `seek` moves it by applying or undoing steps, so a move costs only what lies between. */
export class Timeline {
  /**
   * @param {Instance} instance
   * @param {RunData} run
   */
  constructor(instance, run) {
    this.instance = instance;
    this.run = run;
    this.length = run.steps.edge.length;
    /** The steps taken, and the beats of the next one that have passed. */
    this.done = 0;
    this.beat = 0;
    this.colors = new Int32Array(instance.size);
    /** @type {Map<number, Bin>[]} */
    this.bins = instance.names.map(() => new Map());
    this.noBin = new Bin(instance);
    /** @type {Map<number, number>} How many edges have each color. */
    this.uses = new Map();
    /** @type {number[]} The colors that beats replaced, for going back. */
    this.replaced = [];
    /** How many times an edge's color has changed, and the latest such edges. */
    this.version = 0;
    /** @type {number[]} */
    this.changes = [];
    /** The highest color so far, after each number of steps. */
    this.peaks = [0];
    this.stepOf = new Int32Array(instance.size).fill(-1);
    run.steps.color.forEach((color, i) => {
      let peak = Math.max(this.peaks[i], color);
      for (const beat of this.beatsOf(i))
        for (const [, c] of beat.changes) peak = Math.max(peak, c);
      this.peaks.push(peak);
      this.stepOf[run.steps.edge[i]] = i;
    });
    /** Whether edges come in more than one Harmonic type. */
    this.typed = run.steps.type.some((type) => type > 1);
  }

  /**
   * A person's own coloring, which may be partial or improper.
   * @param {Instance} instance
   * @param {[number, number][]} moves Each is an edge and its color.
   */
  static ofMoves(instance, moves) {
    const same = (/** @type {any} */ value) => moves.map(() => value);
    const [edge, color] = [moves.map(([e]) => e), moves.map(([, c]) => c)];
    const timeline = new Timeline(instance, {
      title: "You",
      policy: "free",
      typeWord: "type",
      order: "arrival",
      rules: {},
      steps: { edge, color, rule: same(""), closed: same(0), type: same(0), at: same(-1) },
      beats: {},
      colors: 0,
      improper: true,
    });
    return timeline.seek(moves.length);
  }

  /**
   * @param {number} i
   * @returns {Step}
   */
  step(i) {
    const { edge, color, rule, closed, type, at } = this.run.steps;
    return {
      edge: edge[i],
      color: color[i],
      rule: rule[i],
      closed: closed[i],
      type: type[i],
      at: at[i],
    };
  }

  /** @param {number} i */
  beatsOf(i) {
    return this.run.beats[i] ?? [];
  }

  /** The highest color that any edge has had so far. */
  get highest() {
    return this.peaks[this.done + Number(this.beat > 0)];
  }

  /**
   * @param {number} vertex
   * @param {number} color
   */
  bin(vertex, color) {
    return this.bins[vertex].get(color) ?? this.noBin;
  }

  /**
   * The ends at which the color has no room for the edge.
   * @param {number} edge
   * @param {number} color
   */
  blockedAt(edge, color) {
    return this.instance.ends(edge).filter((vertex) => !this.bin(vertex, color).hasRoom(edge));
  }

  /**
   * The edges whose color has changed since `version`, or null if they are too many to list.
   * @param {number} version
   */
  changedSince(version) {
    const first = this.changes.length - (this.version - version);
    return first < 0 ? null : this.changes.slice(first);
  }

  /**
   * @param {number} done
   * @param {number} beat
   */
  seek(done, beat = 0) {
    while (this.done < done || (this.done === done && this.beat < beat)) this.forward();
    while (this.done > done || this.beat > beat) this.back();
    return this;
  }

  forward() {
    const beat = this.beatsOf(this.done)[this.beat++];
    for (const [edge, color] of beat?.changes ?? []) {
      this.replaced.push(this.colors[edge]);
      this.recolor(edge, color);
    }
    if (beat) return;
    const { edge, color, closed, type } = this.step(this.done);
    for (const vertex of this.instance.ends(edge)) {
      const bin = this.bins[vertex].get(closed);
      if (bin) bin.closedBy = Math.min(bin.closedBy, this.done);
    }
    this.recolor(edge, color, type);
    [this.done, this.beat] = [this.done + 1, 0];
  }

  back() {
    if (this.beat) {
      const { changes } = this.beatsOf(this.done)[--this.beat];
      for (const [edge] of changes.toReversed()) this.recolor(edge, this.replaced.pop() ?? 0);
      return;
    }
    const { edge, closed } = this.step(--this.done);
    this.beat = this.beatsOf(this.done).length;
    this.recolor(edge, 0);
    for (const vertex of this.instance.ends(edge)) {
      const bin = this.bins[vertex].get(closed);
      if (bin?.closedBy === this.done) bin.closedBy = Infinity;
    }
  }

  /**
   * @param {number} edge
   * @param {number} color Or 0 to uncolor it.
   * @param {number} type
   */
  recolor(edge, color, type = 0) {
    const [old, { size }] = [this.colors[edge], this.instance.weight(edge)];
    for (const vertex of this.instance.ends(edge)) {
      const bins = this.bins[vertex];
      const left = bins.get(old);
      if (left) {
        const k = left.edges.lastIndexOf(edge);
        left.edges.splice(k, 1);
        left.sums.splice(k + 1);
        left.size -= size;
        if (!left.edges.length) bins.delete(old);
      }
      if (!color) continue;
      const joined = bins.get(color) ?? new Bin(this.instance);
      joined.edges.push(edge);
      joined.size += size;
      joined.type ||= type;
      bins.set(color, joined);
    }
    const others = (this.uses.get(old) ?? 0) - 1;
    if (others > 0) this.uses.set(old, others);
    else this.uses.delete(old);
    if (color) this.uses.set(color, (this.uses.get(color) ?? 0) + 1);
    this.colors[edge] = color;
    this.version++;
    if (this.changes.push(edge) > 2 * CHANGES_KEPT) this.changes.splice(0, CHANGES_KEPT);
  }
}
