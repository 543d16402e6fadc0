// Many vertices' bins at once: a row a vertex and a column a color, on a canvas.

import { UNIT } from "../replay/instance.js";
import { placeOf, refuses, taken } from "../replay/moments.js";
import { skyline } from "./strip.js";
import { around, Claims, centerOf, fitted, textWidth } from "./text.js";

/** @typedef {import("../stage.js").Stage} Stage */

/**
 * A count of places for the colors. It grows in leaps, so that bins seldom change their width.
 * @param {number} colors
 */
export function slotsFor(colors) {
  let slots = 4;
  while (slots < colors) slots = Math.ceil(slots * 1.25);
  return slots;
}

export class BinTable {
  /**
   * @param {Stage} stage
   * @param {number[]} vertices
   * @param {Box} box The rows' place. The colors' numbers stand above it.
   */
  constructor(stage, vertices, box) {
    this.stage = stage;
    this.vertices = vertices;
    this.box = box;
    this.slots = slotsFor(stage.colors.length);
    this.across = Math.min(box.width / this.slots, 128);
    this.down = box.height / vertices.length;
    /** Whether empty bins are large enough to draw. */
    this.wells = this.across >= 5 && this.down >= 5;
  }

  /** What the painted rows depend on, beside the coloring. */
  get inputs() {
    const { x, y, width, height } = this.box;
    return `${x} ${y} ${width} ${height} ${this.vertices[0]} ${this.wells ? this.stage.colors : this.slots}`;
  }

  /**
   * @param {number} row
   * @param {number} column
   * @returns {Box}
   */
  cell(row, column) {
    const { box, across, down } = this;
    const [gapX, gapY] = [
      across >= 24 ? 5 : Number(across >= 4),
      down >= 10 ? 4 : Number(down >= 4),
    ];
    const [x, y] = [Math.round(box.x + column * across), Math.round(box.y + row * down + gapY / 2)];
    const width = Math.round(box.x + (column + 1) * across) - gapX - x;
    return { x, y, width, height: Math.max(1, Math.round(down - gapY)) };
  }

  /**
   * @param {import("./underlay.js").Underlay} underlay
   * @param {number[] | null} changed The edges whose ends need painting again; null for all rows.
   */
  paint(underlay, changed) {
    const ends = changed && new Set(changed.flatMap((edge) => this.stage.instance.ends(edge)));
    this.vertices.forEach((vertex, row) => {
      if (ends && !ends.has(vertex)) return;
      underlay.clear({ ...this.cell(row, 0), width: this.box.width });
      if (this.across >= 2) this.paintRow(underlay, vertex, row);
      else this.paintSkyline(underlay, vertex, row);
    });
  }

  /**
   * @param {import("./underlay.js").Underlay} underlay
   * @param {number} vertex
   * @param {number} row
   */
  paintRow(underlay, vertex, row) {
    const { stage } = this;
    const { theme, instance } = stage;
    stage.colors.forEach((color, column) => {
      const bin = stage.moment.timeline.bin(vertex, color);
      if (!this.wells && !bin.edges.length) return;
      const [cell, { state }] = [this.cell(row, column), bin];
      if (this.wells) underlay.fill(cell, state === "closed" ? theme.faint : theme.line, 0.55);
      if (state === "empty") return;
      const share = stage.subject === "edge-coloring" ? 1 : Math.min(bin.size / UNIT, 1);
      const height = Math.max(1, share * cell.height);
      const load =
        cell.width > cell.height
          ? { ...cell, width: Math.max(1, share * cell.width) }
          : { ...cell, y: cell.y + cell.height - height, height };
      const fill = state === "overfull" ? theme.danger : instance.paint(color)[0];
      underlay.fill(load, fill, stage.dims(color) ? 0.15 : 1);
      if (state === "closed" && cell.width > cell.height) {
        underlay.fill({ ...cell, x: cell.x + cell.width - 2, width: 2 }, theme.text);
      }
    });
  }

  /**
   * @param {import("./underlay.js").Underlay} underlay
   * @param {number} vertex
   * @param {number} row
   */
  paintSkyline(underlay, vertex, row) {
    const { y, height } = this.cell(row, 0);
    skyline(this.stage, vertex, Math.floor(this.box.width / 2), this.slots).forEach((share, i) => {
      const box = {
        x: this.box.x + 2 * i,
        y: y + height * (1 - share),
        width: 2,
        height: height * share,
      };
      if (share) underlay.fill(box, this.stage.theme.muted, 0.6);
    });
  }

  /**
   * In each taken color, the vertex that its edge leads to. That makes the table a timetable.
   * @param {import("./sheet.js").Sheet} sheet
   * @param {number} width What a name needs.
   */
  nameFarEnds(sheet, width) {
    const { instance, moment, colors } = this.stage;
    if (this.across < width + 2 || this.down < 16) return;
    this.vertices.forEach((vertex, row) => {
      for (const [color, { edges }] of moment.timeline.bins[vertex]) {
        const at = centerOf(this.cell(row, placeOf(colors, color)));
        const name = fitted(instance.names[instance.farEnd(edges[0], vertex)], 11, width - 6);
        const fill = this.stage.dims(color) ? undefined : instance.paint(color)[1];
        sheet.text(`far ${vertex} ${color}`, at, name, { fill, "font-size": 11 });
      }
    });
  }

  /**
   * The colors' numbers, and on the ends' rows a frame on the color taken and crosses on refusals.
   * @param {import("./sheet.js").Sheet} sheet
   * @param {string} key
   * @param {boolean} crossed
   */
  annotate(sheet, key, crossed) {
    const { stage, box, across } = this;
    const { colors, moment } = stage;
    const claims = new Claims(sheet);
    const every = Math.ceil((textWidth(String(colors.at(-1)), 12) + 4) / across);
    const stride = [1, 5, 10, 50, 100, 500, 1000, 5000].find((n) => n >= every) ?? 50000;
    const own = colors.indexOf(taken(moment));
    const columns = [own, 0];
    for (let column = stride - 1; column < colors.length; column += stride) columns.push(column);
    for (const column of columns.filter((c) => c in colors)) {
      const [cell, text] = [this.cell(0, column), String(colors[column])];
      const at = /** @type {Point} */ ([cell.x + cell.width / 2, box.y - 9]);
      if (!claims.take(around(at, textWidth(text, 12) + 2, 14))) continue;
      const look = { class: column === own ? "wc-bold" : "wc-muted", "data-number": text };
      sheet.text(`${key} ${column}`, at, text, look);
    }
    for (const vertex of stage.ends) {
      const row = this.vertices.indexOf(vertex);
      if (row < 0) continue;
      if (own >= 0)
        sheet.rect("front", `${key} own ${vertex}`, this.cell(row, own), { class: "wc-outline" });
      if (!crossed) continue;
      colors.forEach((color, column) => {
        const cell = this.cell(row, column);
        sheet.rect("back", `${key} ${vertex} ${color}`, cell, {
          class: "wc-column",
          "data-color": color,
          "data-at": vertex,
        });
        if (color === taken(moment) || color === moment.step?.closed)
          this.writeLoad(sheet, vertex, color, cell);
        if (!refuses(moment, vertex, color)) return;
        const at = /** @type {Point} */ ([cell.x + cell.width - 8, cell.y + cell.height / 2]);
        sheet.rect("front", `${key} disc ${vertex} ${color}`, around(at, 13, 13), {
          rx: 7,
          class: "wc-disc",
        });
        const d = `M${at[0] - 3} ${at[1] - 3}l6 6m0 -6l-6 6`;
        sheet.add("text", "path", `${key} cross ${vertex} ${color}`, { d, class: "wc-cross" });
      });
    }
  }

  /**
   * A bin's load, on a tag in its cell, if there is room.
   * @param {import("./sheet.js").Sheet} sheet
   * @param {number} vertex
   * @param {number} color
   * @param {Box} cell
   */
  writeLoad(sheet, vertex, color, cell) {
    const { instance, moment, subject } = this.stage;
    const text = instance.notation.label(moment.timeline.bin(vertex, color).load());
    const [key, width] = [`load ${vertex} ${color}`, textWidth(text, 11) + 6];
    if (subject === "edge-coloring" || width > cell.width - 18 || this.down < 15) return;
    const at = /** @type {Point} */ ([cell.x + cell.width - 16 - width / 2, centerOf(cell)[1]]);
    sheet.rect("tags", key, around(at, width, 13), { rx: 3, class: "wc-disc" });
    sheet.text(key, at, text, { "font-size": 11 });
  }
}
