// The Bins view: bin packing's one set of bins, all of them, wrapping into rows.

import { slotsFor } from "../drawing/bin-table.js";
import {
  AXIS,
  Columns,
  drawBin,
  drawColumns,
  drawMarks,
  HEADROOM,
  roomForMarks,
} from "../drawing/bins.js";
import { moveIntoBin } from "../drawing/motion.js";
import { Sheet } from "../drawing/sheet.js";
import { drawStrip, Magnifier } from "../drawing/strip.js";

const MARGIN = 10;
/** Past this many bins, or below this width or height, they become a strip. */
const [MOST, NARROWEST, LOWEST] = [620, 6, 34];

/**
 * The number of rows in which `slots` bins are largest, if about four times as tall as wide.
 * @param {number} slots
 * @param {number} width
 * @param {number} height
 * @param {number} frame The pixels of a row that are not its bins.
 */
function rowsFor(slots, width, height, frame) {
  const size = (/** @type {number} */ rows) =>
    Math.min(width / Math.ceil(slots / rows), (height / rows - frame) / 4);
  let rows = 1;
  while (size(rows + 1) > size(rows) && height / (rows + 1) - frame >= LOWEST) rows++;
  return rows;
}

export class BinsView {
  /** @param {import("../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("The bins", () => this.draw());
    this.magnifier = new Magnifier(stage, this.sheet, () => this.draw());
    this.element = this.sheet.element;
  }

  get caption() {
    const { notation } = this.stage.instance;
    const { typed, run } = this.stage.moment.timeline;
    const types = typed ? ` Its ${run.typeWord} stands over it.` : "";
    return `A bin holds ${notation.capacityText}.${types}`;
  }

  draw() {
    this.sheet.draw(() => this.paint(), this.stage);
  }

  paint() {
    const { stage, sheet, magnifier } = this;
    const [vertex] = stage.instance.ends(0);
    const marks = roomForMarks(stage);
    const frame = HEADROOM + marks.over + AXIS + 6;
    const width = sheet.width - 2 * MARGIN - marks.right;
    let [colors, top] = [stage.colors, 0];
    let slots = Math.max(slotsFor(colors.length), 6);
    const rowsOf = () => rowsFor(slots, width, sheet.height - top - 2, frame);
    magnifier.strip = null;
    if (colors.length > MOST || width / Math.ceil(slots / rowsOf()) < NARROWEST) {
      magnifier.strip = { x: MARGIN, y: 4, width, height: Math.min(sheet.height / 3, 90) };
      slots = Math.floor(width / 40);
      [colors, top] = [magnifier.colors(slots - 1), magnifier.strip.height + 8];
      drawStrip(stage, sheet, [vertex], magnifier.strip, colors);
    }
    const rows = magnifier.strip ? 1 : rowsOf();
    const across = Math.ceil(slots / rows);
    const pitch = Math.min(width / across, 120);
    const down = Math.floor(
      Math.min((sheet.height - top - 2) / rows, frame + Math.max(7 * pitch, 160), 420),
    );
    /** @type {Map<number, Box>} */
    const boxes = new Map();
    for (let first = 0; first < colors.length; first += across) {
      const columns = new Columns(colors.slice(first, first + across), MARGIN, pitch);
      const y = top + (first / across) * down;
      const row = { x: MARGIN, y: y + HEADROOM + marks.over + 2, width, height: down - frame };
      drawColumns(stage, sheet, columns, y, row.y + row.height);
      columns.colors.forEach((color, i) => {
        const box = columns.box(i, row.y, row.height);
        boxes.set(color, box);
        drawBin(stage, sheet, vertex, color, box, false);
      });
      drawMarks(stage, sheet, columns, vertex, row);
    }
    moveIntoBin(stage, sheet, vertex, boxes, [MARGIN, 0]);
    if (!colors.length) {
      sheet.text("none", [sheet.width / 2, sheet.height / 2], "No bin has been opened yet.", {
        class: "wc-muted",
        "font-size": 15,
      });
    }
  }

  destroy() {
    this.sheet.destroy();
  }
}
