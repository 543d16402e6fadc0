// The instance, as Python sent it, with its weights read on first use.

import { paint } from "../../shared/dom.js";
import { parse, ZERO } from "../../shared/exact.js";
import { Notation } from "../../shared/notation.js";

/** A full bin, in the whole parts in which sizes are counted. Their sums are exact in a double. */
export const UNIT = 2 ** 32;

/** @typedef {{u: number, v: number, edges: number[]}} Pair The edges between u and v > u. */

export class Instance {
  /** @param {InstanceData} data */
  constructor(data) {
    this.data = data;
    this.names = data.vertices;
    /** A few of the longest names, by which room for all is measured. */
    this.longestNames = this.names.toSorted((a, b) => b.length - a.length).slice(0, 40);
    this.size = data.sources.length;
    this.notation = new Notation(data.notation);
    /** @type {{ratio: Ratio, size: number, label?: string}[]} */
    this.weights = [];
    /** @type {Map<number, Pair>} */
    this.pairs = new Map();
    /** @type {number[][]} */
    this.incident = this.names.map(() => []);
    for (let edge = 0; edge < this.size; edge++) {
      const [u, v] = this.ends(edge).sort((a, b) => a - b);
      const pair = this.pairOf(edge) ?? { u, v, edges: [] };
      if (!pair.edges.length) this.pairs.set(u * this.names.length + v, pair);
      for (const edges of [pair.edges, this.incident[u], this.incident[v]]) edges.push(edge);
    }
  }

  /** @param {number} edge */
  ends(edge) {
    return [this.data.sources[edge], this.data.targets[edge]];
  }

  /**
   * @param {number} edge
   * @param {number} vertex
   */
  farEnd(edge, vertex) {
    return this.data.sources[edge] + this.data.targets[edge] - vertex;
  }

  /** @param {number} edge */
  pairOf(edge) {
    const [u, v] = this.ends(edge);
    return /** @type {Pair} */ (
      this.pairs.get(Math.min(u, v) * this.names.length + Math.max(u, v))
    );
  }

  /**
   * The exact weight, and its size: the weight in parts of `UNIT`, rounded down.
   * @param {number} edge
   */
  weight(edge) {
    const i = this.data.weightOf[edge];
    if (!this.weights[i]) {
      const ratio = parse(this.data.weights[i]) ?? ZERO;
      this.weights[i] = { ratio, size: Number((ratio[0] << 32n) / ratio[1]) };
    }
    return this.weights[i];
  }

  /**
   * The part of a bin that the edge is drawn to fill.
   * @param {number} edge
   */
  share(edge) {
    return this.weight(edge).size / UNIT;
  }

  /**
   * The weight as a picture writes it.
   * @param {number} edge
   */
  label(edge) {
    const weight = this.weight(edge);
    weight.label ??= this.notation.label(weight.ratio);
    return weight.label;
  }

  /** The vertices by falling total weight. */
  busiestFirst() {
    if (!this.busiest) {
      const totals = this.incident.map((edges) => edges.reduce((sum, e) => sum + this.share(e), 0));
      this.busiest = [...totals.keys()].sort((a, b) => totals[b] - totals[a]);
    }
    return this.busiest;
  }

  /**
   * A color's fill, and the ink that reads on it.
   * @param {number} color
   */
  paint(color) {
    return paint(this.data.palette, color);
  }
}
