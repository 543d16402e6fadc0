// How wide a text is, and where it can stand without covering another.

import { clamp, clipped } from "../../shared/dom.js";

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
/** @type {Map<string, number>} Widths at a size of 100. */
const widths = new Map();
let family = "sans-serif";

/** @param {string} font */
export function measureIn(font) {
  family = font;
  widths.clear();
}

/**
 * @param {string} text
 * @param {number} size
 * @param {boolean} bold The default is the wider, since many labels turn bold.
 */
export function textWidth(text, size, bold = true) {
  // Digits are equally wide, so a few entries serve all numbers.
  const shape = text.replace(/\d/g, "0");
  let width = widths.get(`${bold} ${shape}`);
  if (width === undefined) {
    ruler.font = `${bold ? 700 : 400} 100px ${family}`;
    width = ruler.measureText(shape).width;
    if (widths.size > 20_000) widths.clear();
    widths.set(`${bold} ${shape}`, width);
  }
  return (width * size) / 100;
}

/**
 * How many lines the text takes when it wraps at its spaces.
 * @param {string} text
 * @param {number} size
 * @param {boolean} bold
 * @param {number} room
 */
export function lineCount(text, size, bold, room) {
  let [lines, used] = [Number(text !== ""), 0];
  for (const word of text.split(" ")) {
    const width = textWidth(`${word} `, size, bold);
    if (used && used + width > room) [lines, used] = [lines + 1, 0];
    lines += Math.floor(width / room);
    used += width % room;
  }
  return lines;
}

/**
 * The name, shortened until it is no wider than `room`.
 * @param {string} name
 * @param {number} size
 * @param {number} room
 */
export function fitted(name, size, room) {
  let most = Math.min(name.length, 40);
  while (most > 2 && textWidth(clipped(name, most), size) > room) most--;
  return clipped(name, Math.max(most, 2));
}

/**
 * @param {Point} center
 * @param {number} width
 * @param {number} height
 * @returns {Box}
 */
export function around([x, y], width, height) {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/**
 * @param {Box} box
 * @returns {Point}
 */
export function centerOf({ x, y, width, height }) {
  return [x + width / 2, y + height / 2];
}

/** The room that labels have taken on a sheet. */
export class Claims {
  /** @param {{width: number, height: number}} sheet */
  constructor({ width, height }) {
    this.width = width;
    this.height = height;
    /** @type {Box[]} */
    this.boxes = [];
  }

  /**
   * The box, slid sideways onto the sheet if it only just hangs over.
   * @param {Box} box
   */
  within(box) {
    const x = clamp(box.x, 1, this.width - box.width - 1);
    return Math.abs(x - box.x) < box.width / 2 ? { ...box, x } : box;
  }

  /**
   * Take the box, if it is on the sheet and clear of all others.
   * @param {Box} box
   */
  take(box) {
    const [right, bottom] = [box.x + box.width, box.y + box.height];
    if (box.x < 0 || box.y < 0 || right > this.width || bottom > this.height) return false;
    for (const { x, y, width, height } of this.boxes) {
      if (box.x < x + width + 1 && x < right + 1 && box.y < y + height + 1 && y < bottom + 1) {
        return false;
      }
    }
    this.boxes.push(box);
    return true;
  }

  /**
   * Take the nearest free place to a box that must be shown, moving outward in rings.
   * @param {Box} box
   */
  takeNear(box) {
    for (let reach = 0; reach < 240; reach += 8) {
      for (let k = 0; k < (reach ? 12 : 1); k++) {
        const [dx, dy] = [Math.sin((k * Math.PI) / 6), -Math.cos((k * Math.PI) / 6)];
        const moved = { ...box, x: box.x + reach * dx, y: box.y + reach * dy };
        if (this.take(moved)) return moved;
      }
    }
    return null;
  }
}
