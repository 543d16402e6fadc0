// A canvas under a sheet, for marks too many to be elements. A step repaints only what it changed.

import { h } from "../../shared/dom.js";

export class Underlay {
  /** @param {import("./sheet.js").Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    this.canvas = h("canvas", { "aria-hidden": true });
    this.context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    /** @type {unknown[]} */
    this.painted = [];
    this.version = 0;
    sheet.back.after(this.canvas);
    sheet.underlay = this.canvas;
  }

  /**
   * The edges to repaint, or null when the canvas has been cleared and needs everything.
   * @param {import("../stage.js").Stage} stage
   * @param {unknown[]} inputs All else that the picture depends on.
   */
  stale(stage, inputs) {
    const { timeline } = stage.moment;
    const { width, height } = this.sheet;
    const scale = devicePixelRatio * stage.zoom;
    const now = [timeline, stage.theme, stage.isolated, width, height, scale, ...inputs];
    const same = now.every((input, i) => input === this.painted[i]);
    const changed = same ? timeline.changedSince(this.version) : null;
    [this.painted, this.version] = [now, timeline.version];
    if (changed) return changed;
    const size = [Math.round(width * scale), Math.round(height * scale)];
    if (this.canvas.width !== size[0] || this.canvas.height !== size[1]) {
      [this.canvas.width, this.canvas.height] = size;
    }
    this.context.setTransform(scale, 0, 0, scale, 0, 0);
    this.clear({ x: 0, y: 0, width, height });
    return null;
  }

  /** @param {Box} box */
  clear({ x, y, width, height }) {
    this.context.clearRect(x, y, width, height);
  }

  /**
   * @param {Box} box
   * @param {string} fill
   * @param {number} alpha
   */
  fill({ x, y, width, height }, fill, alpha = 1) {
    this.context.globalAlpha = alpha;
    this.context.fillStyle = fill;
    this.context.fillRect(x, y, width, height);
  }
}
