// The Matrix view's cells: which edges lie in each, and where in it each is drawn.

import { clamp } from "../../shared/dom.js";
import { around, centerOf, textWidth } from "../drawing/text.js";

export class Cells {
  /** @param {import("../stage.js").Stage} stage */
  constructor({ instance, layout }) {
    this.instance = instance;
    this.layout = layout;
    this.rowOf = new Map(layout.rows.map((vertex, i) => [vertex, i]));
    this.columnOf = new Map(layout.columns.map((vertex, i) => [vertex, i]));
    /** @type {Map<number, number[]>} */
    this.edges = new Map();
    /** @type {Map<number, number>} */
    this.totals = new Map();
    /** The most edges in one cell, and the most weight. */
    this.fullest = 1;
    this.heaviest = Number.MIN_VALUE;
    for (let edge = 0; edge < instance.size; edge++) {
      const cell = this.of(edge);
      const edges = this.edges.get(cell) ?? [];
      const total = (this.totals.get(cell) ?? 0) + this.share(edge);
      this.fullest = Math.max(this.fullest, edges.push(edge));
      this.heaviest = Math.max(this.heaviest, total);
      this.edges.set(cell, edges);
      this.totals.set(cell, total);
    }
    /** Whether the rows and the columns are different vertices. */
    this.twoSided = !this.columnOf.has(layout.rows[0]);
    const widest = (/** @type {number[]} */ vertices) =>
      Math.max(0, ...vertices.map((vertex) => textWidth(instance.names[vertex], 12)));
    this.widest = { row: widest(layout.rows), column: widest(layout.columns) };
  }

  /**
   * The number of an edge's cell, counted along the rows.
   * @param {number} edge
   */
  of(edge) {
    const ends = this.instance.ends(edge);
    const [u, v] = this.rowOf.has(ends[0]) && this.columnOf.has(ends[1]) ? ends : ends.reverse();
    return (this.rowOf.get(u) ?? 0) * this.layout.columns.length + (this.columnOf.get(v) ?? 0);
  }

  /** @param {number} edge */
  share(edge) {
    return this.instance.data.classical ? 1 : this.instance.share(edge);
  }

  /**
   * A cell's edges with their boxes: a square if no cell has two edges, or else stripes in a row.
   * @param {number} cell
   * @param {Box} box
   * @returns {[number, Box][]}
   */
  marks(cell, box) {
    const edges = this.edges.get(cell) ?? [];
    const gap = Number(Math.min(box.width, box.height) >= 6);
    const [x, y] = [box.x + 2 * gap, box.y + 2 * gap];
    const [width, height] = [box.width - 3 * gap, box.height - 3 * gap];
    if (this.fullest === 1) {
      const [full, center] = [Math.min(width, height), centerOf({ x, y, width, height })];
      return edges.map((edge) => {
        const side = clamp(full * Math.sqrt(this.share(edge)), Math.min(3, full), full);
        return [edge, around(center, side, side)];
      });
    }
    const total = this.totals.get(cell) ?? 0;
    const length = Math.min(width, Math.max((width * total) / this.heaviest, 2));
    // Where edges outnumber pixels, each pixel shows the edge that far through the cell's.
    const n = Math.min(edges.length, Math.max(Math.floor(length), 1));
    let left = x;
    /** @type {[number, Box][]} */
    const marks = [];
    for (let k = 0; k < n; k++) {
      const edge = edges[Math.floor((k * edges.length) / n)];
      const across = length * (n < edges.length || !total ? 1 / n : this.share(edge) / total);
      left += across;
      marks.push([edge, { x: left - across, y, width: across - (across > 4 ? 0.7 : 0), height }]);
    }
    return marks;
  }
}
