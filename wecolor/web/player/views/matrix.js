// The Matrix view, for dense instances: a cell a pair, with each vertex's bins on its row.

import { BinTable } from "../drawing/bin-table.js";
import { Sheet } from "../drawing/sheet.js";
import { Claims, fitted } from "../drawing/text.js";
import { Underlay } from "../drawing/underlay.js";
import { census } from "../panels/ends.js";
import { Cells } from "./cells.js";

/** @typedef {import("../stage.js").Stage} Stage */

export class MatrixView {
  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("The matrix: a cell for each pair of vertices", () => this.draw());
    this.underlay = new Underlay(this.sheet);
    this.element = this.sheet.element;
    this.cells = new Cells(stage);
    /** The cells' place, and one cell's size. */
    this.grid = { x: 0, y: 0, across: 1, down: 1 };
    this.element.addEventListener("pointermove", (event) => this.point(event));
  }

  get caption() {
    const { subject, narrow } = this.stage;
    const [shape, measure] = this.cells.fullest > 1 ? ["stripe", "width"] : ["square", "area"];
    const classical = subject === "edge-coloring";
    const cell = `A ${shape} is an edge${classical ? "" : `; its ${measure} is its weight`}.`;
    return narrow ? cell : `${cell} To the right: each vertex's ${classical ? "colors" : "bins"}.`;
  }

  draw() {
    const { stage, cells } = this;
    if (cells.instance !== stage.instance || cells.layout.rows !== stage.layout.rows)
      this.cells = new Cells(stage);
    this.sheet.draw(() => this.paint(), this.stage);
  }

  paint() {
    const { stage, sheet, underlay, cells } = this;
    const { rows, columns } = stage.layout;
    if (!stage.instance.size) return;
    const x = this.nameRoom(cells.widest.row);
    const room = stage.narrow
      ? sheet.width - x - 8
      : sheet.width * (cells.twoSided ? 0.48 : 0.52) - x;
    const pitch = (/** @type {number} */ y) =>
      Math.min((sheet.height - y - 6) / rows.length, room / columns.length, 44);
    const level = cells.widest.column + 2 <= pitch(22);
    const y = level ? 22 : Math.round(Math.min(cells.widest.column, stage.narrow ? 34 : 48)) + 10;
    const whole = (/** @type {number} */ size) => (size >= 3 ? Math.floor(size) : size);
    const down = whole(Math.min((sheet.height - y - 6) / rows.length, Math.max(pitch(y), 16), 44));
    const across = whole(
      Math.min(
        room / columns.length,
        Math.max((cells.fullest > 1 ? 2.2 : 1.4) * down, level ? pitch(22) : 14),
      ),
    );
    this.grid = { x, y, across, down };

    const right = x + across * columns.length;
    const tables = stage.narrow ? [] : this.tables(right + 24);
    const changed = underlay.stale(stage, [
      cells,
      across,
      down,
      x,
      y,
      tables.map((t) => t.inputs).join(),
    ]);
    const paintUnderlay = () => {
      if (!changed) this.paintGrid();
      for (const cell of changed?.map((edge) => cells.of(edge)) ?? cells.edges.keys())
        this.paintCell(cell);
      for (const table of tables) table.paint(underlay, changed);
    };
    if (!changed && down < 5) underlay.inPixels(paintUnderlay);
    else paintUnderlay();
    const claims = new Claims(sheet);
    const end = tables.length && !cells.twoSided ? sheet.width - 4 : right;
    this.drawNames(
      rows,
      { x: 4, y, width: end - 4, height: down * rows.length },
      x - 6,
      claims,
      "row",
    );
    this.drawColumnNames(level, claims);
    tables.forEach((table, k) => {
      table.annotate(sheet, `table ${k}`, stage.bare);
      const [{ box }, beside] = [table, this.nameRoom(cells.widest.column)];
      if (k)
        this.drawNames(
          columns,
          { ...box, x: box.x - beside + 4, width: box.width + beside - 4 },
          box.x - 6,
          claims,
          "side",
        );
      else if (cells.twoSided)
        this.drawBands(rows, { ...box, x: right, width: box.x + box.width - right }, "bins");
    });
    if (stage.bare && tables.length) {
      for (const vertex of stage.ends) {
        const at = /** @type {Point} */ ([
          tables[0].box.x + tables[0].across * stage.colors.length + 6,
          y + down * (rows.indexOf(vertex) + 0.5),
        ]);
        sheet.text(`census ${vertex}`, at, census(stage, vertex).join(", "), {
          "text-anchor": "start",
        });
      }
    }
    for (const edge of [...stage.strong].slice(0, 200)) {
      const look = {
        class: stage.moment.timeline.colors[edge] ? "wc-outline" : "wc-outline wc-dashed",
        "data-edge": edge,
      };
      sheet.rect("front", `cell ${edge}`, this.cellBox(cells.of(edge)), look);
    }
  }

  /**
   * The rows' bins, and the columns' too if those are other vertices.
   * @param {number} left
   */
  tables(left) {
    const { stage, sheet, cells, grid } = this;
    const { rows, columns } = stage.layout;
    const room = sheet.width - left - (stage.bare ? 150 : 8);
    const box = { x: left, y: grid.y, width: room, height: grid.down * rows.length };
    if (!cells.twoSided) return [new BinTable(stage, rows, box)];
    const names = this.nameRoom(cells.widest.column);
    const width = Math.floor((room - names) / 2);
    const height = Math.min(sheet.height - grid.y - 6, grid.down * columns.length);
    const second = { ...box, x: left + width + names, width, height };
    return [new BinTable(stage, rows, { ...box, width }), new BinTable(stage, columns, second)];
  }

  /** @param {number} widest The widest of some names. */
  nameRoom(widest) {
    return Math.round(Math.min(widest, this.stage.narrow ? 60 : 104)) + 16;
  }

  /** @param {number} cell */
  cellBox(cell) {
    const { x, y, across, down } = this.grid;
    const { length } = this.stage.layout.columns;
    return {
      x: x + (cell % length) * across,
      y: y + Math.floor(cell / length) * down,
      width: across,
      height: down,
    };
  }

  paintGrid() {
    const { x, y, across, down } = this.grid;
    const { layout, theme } = this.stage;
    const [width, height] = [across * layout.columns.length, down * layout.rows.length];
    if (Math.min(across, down) < 6) return;
    for (let i = 0; i <= width; i += across)
      this.underlay.fill({ x: x + i, y, width: 1, height }, theme.line, 0.6);
    for (let i = 0; i <= height; i += down)
      this.underlay.fill({ x, y: y + i, width, height: 1 }, theme.line, 0.6);
  }

  /** @param {number} cell */
  paintCell(cell) {
    const { stage, underlay } = this;
    const { x, y, width, height } = this.cellBox(cell);
    const inset = Number(Math.min(width, height) >= 6);
    const box = { x: x + inset, y: y + inset, width: width - inset, height: height - inset };
    underlay.clear(box);
    for (const [edge, mark] of this.cells.marks(cell, this.cellBox(cell))) {
      const color = stage.moment.timeline.colors[edge];
      const fill = color ? stage.instance.paint(color)[0] : stage.theme.faint;
      underlay.fill(mark, fill, stage.dims(color) ? 0.15 : color ? 1 : 0.6);
    }
  }

  /**
   * Vertices with those that the sentence names first, since they must find room for their names.
   * @param {number[]} vertices
   */
  byImportance(vertices) {
    const places = vertices.map((vertex, i) => ({
      vertex,
      i,
      named: this.stage.named.has(vertex),
    }));
    return places.sort((a, b) => Number(b.named) - Number(a.named));
  }

  /**
   * @param {number[]} vertices
   * @param {Box} box
   * @param {string} key
   */
  drawBands(vertices, box, key) {
    const height = box.height / vertices.length;
    for (const vertex of this.stage.named) {
      const i = vertices.indexOf(vertex);
      const band = { ...box, y: box.y + i * height, height };
      if (i >= 0)
        this.sheet.rect("back", `${key} band ${vertex}`, band, { class: "wc-band wc-inert" });
    }
  }

  /**
   * @param {number[]} vertices
   * @param {Box} box All the rows.
   * @param {number} right Where the names end.
   * @param {Claims} claims
   * @param {string} key
   */
  drawNames(vertices, box, right, claims, key) {
    const down = box.height / vertices.length;
    const size = down >= 14 ? 12 : 10;
    this.drawBands(vertices, box, key);
    for (const { vertex, i, named } of this.byImportance(vertices)) {
      if (!named && down < 11) break;
      const name = fitted(this.stage.instance.names[vertex], size, right - box.x - 2);
      const y = box.y + (i + 0.5) * down;
      const free = (named ? [0, 12, -12, 24, -24] : [0]).find((shift) =>
        claims.take({
          x: box.x,
          y: y + shift - size / 2 + 0.5,
          width: right - box.x,
          height: size - 1,
        }),
      );
      const look = {
        class: named ? "wc-bold" : undefined,
        "font-size": size,
        "text-anchor": "end",
        "data-vertex": vertex,
      };
      if (free !== undefined) this.sheet.text(`${key} ${vertex}`, [right, y + free], name, look);
    }
  }

  /**
   * @param {boolean} level Whether the names fit without being turned.
   * @param {Claims} claims
   */
  drawColumnNames(level, claims) {
    const { stage, sheet, grid, cells } = this;
    const { columns, rows } = stage.layout;
    const current = stage.moment.edge < 0 ? -1 : cells.of(stage.moment.edge) % columns.length;
    if (current >= 0) {
      const band = { ...this.cellBox(current), height: grid.down * rows.length };
      sheet.rect("back", "column band", band, { class: "wc-band wc-inert" });
    }
    const size = level ? 12 : 10;
    for (const { vertex, i, named } of this.byImportance(columns)) {
      if (!named && grid.across < 12) break;
      const x = grid.x + (i + 0.5) * grid.across;
      const free = (named ? [0, 12, -12] : [0]).find((shift) =>
        claims.take({ x: x + shift - 5, y: 1, width: 10, height: 8 }),
      );
      if (free === undefined) continue;
      const name = fitted(stage.instance.names[vertex], size, level ? grid.across : grid.y - 6);
      const at = /** @type {Point} */ ([x + free, grid.y - (level ? 9 : 4)]);
      const turned = level
        ? {}
        : { transform: `rotate(-90 ${at[0]} ${at[1]})`, "text-anchor": "start" };
      sheet.text(`column ${vertex}`, at, name, {
        class: i === current ? "wc-bold" : "wc-muted",
        "font-size": size,
        "data-vertex": vertex,
        ...turned,
      });
    }
  }

  /** @param {PointerEvent} event */
  point(event) {
    const [{ grid, stage }, [x, y]] = [this, this.sheet.pointOf(event)];
    const [column, row] = [(x - grid.x) / grid.across, (y - grid.y) / grid.down].map(Math.floor);
    if (column < 0 || column >= stage.layout.columns.length || row < 0) return;
    const cell = row * stage.layout.columns.length + column;
    const marks = this.cells.marks(cell, this.cellBox(cell));
    const [edge = -1] = marks.findLast(([, mark]) => mark.x <= x) ?? marks[0] ?? [];
    stage.pointAt(event, { edge, vertex: -1, color: 0 });
  }

  destroy() {
    this.sheet.destroy();
  }
}
