// Converts between a vertex's saved position and its pixel on the canvas.

import { HEIGHT, WIDTH } from "./edits.js";

/** Room for parallel edges to curve out, in pixels. A phone has less to give. */
const MARGIN = 66;

export class Lens {
  size = [0, 0];
  scale = 1;
  shift = [0, 0];

  /**
   * Zoom so that these places are in view. A few get the box that layouts fill, to draw more in.
   * @param {Point[]} places
   */
  fit(places) {
    const spans = [WIDTH, HEIGHT].map((side, axis) => {
      const box = places.length < 8 ? [0, side] : [0.3 * side, 0.7 * side];
      const values = [...box, ...places.map((place) => place[axis])];
      return [Math.min(...values), Math.max(...values)];
    });
    const { size } = this;
    const room = size.map((side) => side - 2 * Math.min(MARGIN, side / 8));
    this.scale = Math.min(...spans.map(([a, b], axis) => room[axis] / (b - a)));
    this.shift = spans.map(([a, b], axis) => (size[axis] - this.scale * (a + b)) / 2);
  }

  /**
   * The places' pixels. The view moves only when a vertex would be out of sight.
   * @param {Point[]} places
   */
  pixels(places) {
    const inSight = (/** @type {Point} */ place) =>
      this.toPixel(place).every((value, axis) => value > 4 && value < this.size[axis] - 4);
    if (!places.every(inSight)) this.fit(places);
    return places.map((place) => this.toPixel(place));
  }

  /**
   * @param {Point} place
   * @returns {Point}
   */
  toPixel([x, y]) {
    return [this.scale * x + this.shift[0], this.scale * y + this.shift[1]];
  }

  /**
   * @param {number[]} pixel
   * @returns {Point}
   */
  toPlace(pixel) {
    const [x, y] = pixel.map((value, axis) => Math.round((value - this.shift[axis]) / this.scale));
    return [x, y];
  }
}
