// The bins at the edge's two ends, one row above the other, over every color so far.

import { clamp, count, h } from "../../shared/dom.js";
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
import { fitted, textWidth } from "../drawing/text.js";

/** @typedef {import("../stage.js").Stage} Stage */

/** Pixels from one bin to the next. */
const [NARROWEST, MAGNIFIED, WIDEST] = [4, 36, 92];

/**
 * What stands beside a vertex: its closed and open colors, or those that block the edge in play.
 * @param {Stage} stage
 * @param {number} vertex
 */
export function census({ moment, ends }, vertex) {
  const { timeline, step, edge } = moment;
  const bins = timeline.bins[vertex];
  let n = 0;
  if (timeline.run.policy === "pair" || timeline.run.policy === "tree") {
    for (const bin of bins.values()) n += Number(bin.closedBy < Infinity);
    return [`${count(n)} closed`, `${count(bins.size - n)} open`];
  }
  const used = `${count(bins.size)} in use`;
  if (!step || !ends.includes(vertex)) return [used];
  for (const bin of bins.values()) n += Number(!bin.hasRoom(edge));
  return [used, `${n ? count(n) : "none"} block${n > 1 ? "" : "s"} it`];
}

export class Ends {
  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("The bins at the edge's two ends", () => this.draw());
    this.magnifier = new Magnifier(stage, this.sheet, () => this.draw());
    this.element = h("div", { class: "wc-panel wc-ends" }, this.sheet.element);
  }

  draw() {
    this.sheet.draw(() => this.paint(), this.stage);
  }

  paint() {
    const { stage, sheet, magnifier } = this;
    const { rows, moment } = stage;
    if (!rows.length) return;
    const marks = roomForMarks(stage);
    const [names, waiting] = sheet.width < 420 ? [72, 30] : [96, 52];
    const left = names + waiting;
    const room = sheet.width - left - 10 - marks.right;
    const crowded = stage.colors.length * NARROWEST > room;
    const height = Math.min(sheet.height, 110 + 130 * rows.length);
    const strip = { x: left, y: 8, width: room, height: 16 + 13 * rows.length };
    const top = crowded ? strip.y + strip.height : 4 + (sheet.height - height) / 2;
    const colors = crowded ? magnifier.colors(Math.floor(room / MAGNIFIED) - 2) : stage.colors;
    const slots = crowded ? Math.floor(room / MAGNIFIED) : slotsFor(colors.length);
    const pitch = clamp(room / slots, NARROWEST, WIDEST);
    const columns = new Columns(colors, left, pitch);
    magnifier.strip = crowded ? strip : null;
    if (crowded) drawStrip(stage, sheet, rows, strip, colors);

    const bottom = (crowded ? sheet.height : top + height - 4) - AXIS - 3;
    const down = (bottom - top) / rows.length;
    drawColumns(stage, sheet, columns, top, bottom);
    rows.forEach((vertex, r) => {
      const y = Math.round(top + r * down + HEADROOM + marks.over);
      const row = {
        x: left,
        y,
        width: room,
        height: Math.max(Math.round(down) - HEADROOM - marks.over, 6),
      };
      const boxes = new Map(colors.map((color, i) => [color, columns.box(i, y, row.height)]));
      for (const [color, box] of boxes) drawBin(stage, sheet, vertex, color, box, true);
      drawMarks(stage, sheet, columns, vertex, row);
      this.drawName(vertex, names - 12, y + row.height / 2 - 7, down);
      if (!stage.ends.includes(vertex)) return;
      if (moment.phase === "placed")
        moveIntoBin(stage, sheet, vertex, boxes, [names, y + row.height]);
      else this.drawWaiting(vertex, { ...row, x: names, width: waiting - 8 });
    });
    if (!colors.length) {
      const hint =
        room > 380 ? "Each color will be a bin at both ends of an edge." : "No bins yet.";
      sheet.text("none", [left, (top + bottom) / 2 + 8], hint, {
        class: "wc-muted",
        "text-anchor": "start",
      });
    } else if (moment.timeline.typed && pitch <= 54 && pitch >= 9 && waiting > 40) {
      const at = /** @type {Point} */ ([left - 2, top + HEADROOM + marks.over - 10]);
      sheet.text("types", at, moment.timeline.run.typeWord, {
        class: "wc-small wc-type",
        "text-anchor": "end",
      });
    }
  }

  /**
   * @param {number} vertex
   * @param {number} width
   * @param {number} middle
   * @param {number} height
   */
  drawName(vertex, width, middle, height) {
    const { stage, sheet } = this;
    const visited = vertex === stage.moment.step?.at;
    const role = visited
      ? ["visited"]
      : stage.ends.includes(vertex) || vertex !== stage.pin
        ? []
        : ["pinned"];
    const lines = [...census(stage, vertex), ...role].slice(
      0,
      Math.max(0, Math.floor((height - 19) / 15)),
    );
    const top = middle - 7.5 * lines.length;
    const name = fitted(stage.instance.names[vertex], 15, width + 6);
    sheet.text(`name ${vertex}`, [10, top - 1], name, {
      class: "wc-name-label",
      "text-anchor": "start",
      "data-vertex": vertex,
    });
    lines.forEach((line, k) => {
      const look = { class: line === role[0] ? "wc-marked" : "wc-muted", "text-anchor": "start" };
      sheet.text(`count ${vertex} ${k}`, [10, top + 1 + 15 * (k + 1)], line, look);
    });
  }

  /**
   * The edge, to the bins' scale, before it has a color.
   * @param {number} vertex
   * @param {Box} box
   */
  drawWaiting(vertex, { x, y, width, height }) {
    const { instance, moment } = this.stage;
    const tall = Math.max(2, height * instance.share(moment.edge));
    const block = { x, y: y + height - tall, width, height: tall };
    this.sheet.rect("shapes", `waiting ${vertex}`, block, {
      class: "wc-waiting",
      "data-edge": moment.edge,
    });
    const label = instance.label(moment.edge);
    if (textWidth(label, 11) > width) return;
    const at = /** @type {Point} */ ([x + width / 2, tall > 14 ? block.y + tall / 2 : block.y - 8]);
    this.sheet.text(`waiting ${vertex}`, at, label, { "font-size": 11 });
  }

  destroy() {
    this.sheet.destroy();
  }
}
