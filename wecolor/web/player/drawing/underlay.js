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
    /** @type {ImageData | null} The pixels that `fill` writes to during `inPixels`. */
    this.image = null;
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

  /**
   * Paint a cleared canvas pixel by pixel, which for thousands of tiny boxes is far quicker.
   * @param {() => void} paint
   */
  inPixels(paint) {
    this.image = this.context.createImageData(this.canvas.width, this.canvas.height);
    paint();
    this.context.putImageData(this.image, 0, 0);
    this.image = null;
  }

  /** @param {Box} box */
  clear({ x, y, width, height }) {
    if (!this.image) this.context.clearRect(x, y, width, height);
  }

  /**
   * @param {Box} box
   * @param {string} fill As `#rrggbb`.
   * @param {number} alpha
   */
  fill({ x, y, width, height }, fill, alpha = 1) {
    if (this.image) {
      const { data, width: stride } = this.image;
      const [scale, rgb] = [stride / this.sheet.width, Number.parseInt(fill.slice(1), 16)];
      const [left, top] = [Math.round(x * scale), Math.round(y * scale)];
      const right = Math.max(Math.round((x + width) * scale), left + 1);
      const bottom = Math.max(Math.round((y + height) * scale), top + 1);
      for (let row = top; row < bottom; row++) {
        for (let i = 4 * (row * stride + left); i < 4 * (row * stride + right); i += 4) {
          data[i] = rgb >> 16;
          data[i + 1] = (rgb >> 8) & 255;
          data[i + 2] = rgb & 255;
          data[i + 3] = 255 * alpha;
        }
      }
      return;
    }
    this.context.globalAlpha = alpha;
    this.context.fillStyle = fill;
    this.context.fillRect(x, y, width, height);
  }
}
