// Classical edge coloring has no bins: a color is taken at a vertex, or missing there.

import { clamp, count, h } from "../../shared/dom.js";
import { slotsFor } from "../drawing/bin-table.js";
import { AXIS, Columns, drawColumns } from "../drawing/bins.js";
import { Sheet } from "../drawing/sheet.js";
import { drawStrip, Magnifier } from "../drawing/strip.js";
import { centerOf, fitted, textWidth } from "../drawing/text.js";
import { refuses, taken } from "../replay/moments.js";

export class Missing {
  /** @param {import("../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("The colors that are missing at the edge's ends", () => this.draw());
    this.magnifier = new Magnifier(stage, this.sheet, () => this.draw());
    this.element = h("div", { class: "wc-panel wc-ends wc-missing" }, this.sheet.element);
  }

  draw() {
    this.sheet.draw(() => this.paint(), this.stage);
  }

  paint() {
    const { stage, sheet, magnifier } = this;
    const { rows, instance } = stage;
    const { timeline } = stage.moment;
    if (!rows.length) return;
    const left = sheet.width < 420 ? 92 : 120;
    const room = sheet.width - left - 10;
    const crowded = stage.colors.length * 5 > room;
    const colors = crowded ? magnifier.colors(Math.floor(room / 34) - 2) : stage.colors;
    const slots = crowded ? Math.floor(room / 34) : timeline.run.colors || slotsFor(colors.length);
    const columns = new Columns(colors, left, clamp(room / Math.max(slots, colors.length), 5, 64));
    const strip = { x: left, y: 8, width: room, height: 16 + 8 * rows.length };
    magnifier.strip = crowded ? strip : null;
    if (crowded) drawStrip(stage, sheet, rows, strip, colors);
    const top = crowded ? strip.y + strip.height : 26;
    const roomy = (/** @type {number} */ axis) =>
      Math.min((sheet.height - top - axis - 4) / rows.length, 64);
    const widest = textWidth(String(colors.at(-1)), 12) + 3;
    const inDiscs = Math.min(columns.pitch - columns.gap - 1, roomy(0) - 6) >= Math.max(widest, 15);
    const down = roomy(inDiscs ? 0 : AXIS);
    if (!crowded) {
      const legend = "A ring is a missing color, and a disc a taken one.";
      sheet.text("legend", [10, 14], legend, { class: "wc-muted", "text-anchor": "start" });
    }
    drawColumns(stage, sheet, columns, top, top + down * rows.length, !inDiscs);
    rows.forEach((vertex, r) => {
      const y = top + (r + 0.5) * down;
      const name = fitted(instance.names[vertex], 15, left - 16);
      const tall = down >= 34 && stage.colors.length > 0;
      sheet.text(`name ${vertex}`, [10, tall ? y - 8 : y], name, {
        class: "wc-name-label",
        "text-anchor": "start",
        "data-vertex": vertex,
      });
      const missing = `${count(stage.colors.length - timeline.bins[vertex].size)} missing`;
      if (tall)
        sheet.text(`count ${vertex}`, [10, y + 9], missing, {
          class: "wc-muted",
          "text-anchor": "start",
        });
      colors.forEach((color, i) => {
        const { x, width } = columns.box(i, 0, 0);
        const size = Math.min(Math.max(width, 14), down - 6, 34);
        const across = Math.min(size, width);
        this.drawDisc(vertex, color, {
          x: x + (width - across) / 2,
          y: y - size / 2,
          width: across,
          height: size,
        });
      });
    });
  }

  /**
   * @param {number} vertex
   * @param {number} color
   * @param {Box} box
   */
  drawDisc(vertex, color, box) {
    const { stage, sheet } = this;
    const { moment } = stage;
    const [edge] = moment.timeline.bin(vertex, color).edges;
    const [fill, ink] = stage.instance.paint(color);
    const [key, text, at] = [`${vertex} ${color}`, String(color), centerOf(box)];
    const look = {
      rx: box.width / 2,
      "data-color": color,
      "data-at": vertex,
      opacity: stage.dims(color) ? 0.15 : undefined,
    };
    const ring = box.width > 20 ? 3 : 1.2;
    const strong = edge !== undefined && stage.strong.has(edge);
    const disc =
      edge === undefined
        ? { class: "wc-ring", stroke: fill, "stroke-width": ring }
        : { fill, class: strong ? "wc-block wc-strong" : undefined, "data-edge": edge };
    const element = sheet.rect("shapes", key, box, { ...look, ...disc });
    if (color === taken(moment) && stage.ends.includes(vertex)) {
      stage.animate(element, { fillOpacity: [0, 1] }, 100, 300);
    }
    if (textWidth(text, 12) + 2 <= box.width && box.height >= 15) {
      const font = { class: "wc-bold", "font-size": box.width >= 30 ? 15 : 12 };
      sheet.text(key, at, text, {
        ...font,
        fill: edge === undefined ? undefined : ink,
        "data-number": color,
      });
    }
    if (box.width >= 20 && stage.ends.includes(vertex) && refuses(moment, vertex, color)) {
      const [x, y] = [box.x + box.width - 1, box.y + 3];
      sheet.rect(
        "front",
        `disc ${key}`,
        { x: x - 6.5, y: y - 6.5, width: 13, height: 13 },
        { rx: 7, class: "wc-disc" },
      );
      sheet.add("text", "path", `cross ${key}`, {
        d: `M${x - 3} ${y - 3}l6 6m0 -6l-6 6`,
        class: "wc-cross",
      });
    }
  }

  destroy() {
    this.sheet.destroy();
  }
}
