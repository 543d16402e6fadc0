// An instance and a list of steps, indexed so that any step is as quick to show as the next.

import { add, fits, parse, toNumber, ZERO } from "../shared/exact.js";
import { Notation } from "../shared/notation.js";

export class Graph {
  /** @param {GraphData} data */
  constructor(data) {
    this.data = data;
    this.names = data.vertices;
    this.notation = new Notation(data.notation);
    this.size = data.sources.length;
    /** @type {{ratio: Ratio, size: number, text: string}[]} */
    this.weights = [];
  }

  /** @param {number} edge */
  ends(edge) {
    return [this.data.sources[edge], this.data.targets[edge]];
  }

  /** @param {number} edge */
  weight(edge) {
    const i = this.data.weightOf[edge];
    if (!this.weights[i]) {
      const ratio = parse(this.data.weights[i]) ?? ZERO;
      this.weights[i] = { ratio, size: toNumber(ratio), text: this.notation.text(ratio) };
    }
    return this.weights[i];
  }

  /** @param {number} edge */
  pair(edge) {
    const [u, v] = this.ends(edge);
    return `${this.names[u]}–${this.names[v]}`;
  }
}

/**
 * How many of the rising `steps` come before `done`.
 * @param {number[]} steps
 * @param {number} done
 */
export function taken(steps, done) {
  let [low, high] = [0, steps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (steps[middle] < done) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @typedef {{steps: number[], heights: number[], closedBy: number}} Bin */

/** Steps are indexed from 0, so step i shows once `done` exceeds i. */
export class Run {
  /**
   * @param {Graph} graph
   * @param {RunData} data
   */
  constructor(graph, data) {
    this.graph = graph;
    this.data = data;
    this.edges = data.steps.edge;
    this.colors = data.steps.color;
    this.length = this.edges.length;
    /** Only these algorithms ever close a color. */
    this.closes = data.policy === "pair" || data.policy === "tree";
    this.stepOf = new Array(graph.size).fill(Infinity);
    /** @type {number[][]} */
    this.stepsAt = graph.names.map(() => []);
    /** @type {Map<number, Bin>[]} */
    this.binsAt = [];
    /** After each number of steps. */
    this.used = [0];
    this.highest = [0];
    const seen = new Set();
    this.edges.forEach((edge, i) => {
      this.stepOf[edge] = i;
      for (const vertex of graph.ends(edge)) this.stepsAt[vertex].push(i);
      this.used.push(seen.add(this.colors[i]).size);
      this.highest.push(Math.max(this.highest[i], this.colors[i]));
    });
  }

  /**
   * @param {number} i
   * @returns {Step}
   */
  step(i) {
    const { rule, closed, type, at } = this.data.steps;
    const [edge, color] = [this.edges[i], this.colors[i]];
    return { edge, color, rule: rule[i], closed: closed[i], type: type[i], at: at[i] };
  }

  /**
   * The picture after `done` steps.
   * @param {number} done
   * @returns {Moment}
   */
  moment(done) {
    const step = done ? this.step(done - 1) : null;
    return { run: this, done, edge: step ? step.edge : -1, step, tried: 0 };
  }

  /**
   * The edge's color after `done` steps, or 0.
   * @param {number} edge
   * @param {number} done
   */
  colorOf(edge, done) {
    return this.stepOf[edge] < done ? this.colors[this.stepOf[edge]] : 0;
  }

  /**
   * Every bin that the vertex ever uses, by color.
   * @param {number} vertex
   */
  bins(vertex) {
    if (this.binsAt[vertex]) return this.binsAt[vertex];
    /** @type {Map<number, Bin>} */
    const bins = new Map();
    for (const i of this.stepsAt[vertex]) {
      const closed = bins.get(this.data.steps.closed[i]);
      if (closed) closed.closedBy = Math.min(closed.closedBy, i);
      const bin = bins.get(this.colors[i]) ?? { steps: [], heights: [0], closedBy: Infinity };
      bin.heights.push(bin.heights[bin.steps.length] + this.graph.weight(this.edges[i]).size);
      bin.steps.push(i);
      bins.set(this.colors[i], bin);
    }
    this.binsAt[vertex] = bins;
    return bins;
  }

  /**
   * One bin after `done` steps. `heights[k]` is the drawn load of its first k edges.
   * @param {number} vertex
   * @param {number} color
   * @param {number} done
   */
  bin(vertex, color, done) {
    const bin = this.bins(vertex).get(color) ?? { steps: [], heights: [0], closedBy: Infinity };
    const held = taken(bin.steps, done);
    let state = !held ? "empty" : bin.closedBy < done ? "closed" : this.closes ? "open" : "used";
    if (this.faultsAt(vertex, done).some((fault) => fault[1] === color)) state = "overfull";
    return { steps: bin.steps, heights: bin.heights, held, height: bin.heights[held], state };
  }

  /**
   * @param {number} vertex
   * @param {number} done
   */
  faultsAt(vertex, done) {
    return (this.data.faults ?? []).filter(([v, , step]) => v === vertex && step <= done);
  }

  /**
   * The exact load.
   * @param {number} vertex
   * @param {number} color
   * @param {number} done
   */
  load(vertex, color, done) {
    const { steps, held } = this.bin(vertex, color, done);
    let load = ZERO;
    for (let k = 0; k < held; k++) load = add(load, this.graph.weight(this.edges[steps[k]]).ratio);
    return load;
  }

  /**
   * The ends at which the color has no room for the edge.
   * @param {number} edge
   * @param {number} color
   * @param {number} done
   */
  blockedAt(edge, color, done) {
    const weight = this.graph.weight(edge).ratio;
    return this.graph.ends(edge).filter((vertex) => !fits(this.load(vertex, color, done), weight));
  }
}
