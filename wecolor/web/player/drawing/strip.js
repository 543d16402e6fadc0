// Thousands of bins as a strip, with a magnifier over the few that are drawn in full.

import { clamp, count } from "../../shared/dom.js";
import { UNIT } from "../replay/instance.js";
import { placeOf, taken } from "../replay/moments.js";
import { tidy } from "./sheet.js";

/** @typedef {import("../stage.js").Stage} Stage */

/**
 * For each of `n` equal stretches of the colors, the fullest bin there at a vertex, from 0 to 1.
 * @param {Stage} stage
 * @param {number} vertex
 * @param {number} n
 * @param {number} slots The colors that the stretches cover, those still to come included.
 */
export function skyline({ moment, colors }, vertex, n, slots) {
  const heights = new Float32Array(n);
  moment.timeline.bins[vertex].forEach((bin, color) => {
    const place = placeOf(colors, color);
    const last = Math.max(
      Math.floor((place * n) / slots),
      Math.floor(((place + 1) * n) / slots) - 1,
    );
    for (let i = Math.floor((place * n) / slots); i <= last; i++) {
      heights[i] = Math.max(heights[i], Math.min(bin.size / UNIT, 1), 0.05);
    }
  });
  return heights;
}

/**
 * The colors to magnify: those around the pointer or the color in play, and any that closes.
 * @param {Stage} stage
 * @param {number} most
 * @param {number | null} pointed The part of the strip's width at which the pointer last was.
 */
export function magnified(stage, most, pointed) {
  const { colors, moment } = stage;
  const { timeline, step, guess } = moment;
  const last = timeline.run.steps.color[timeline.done - 1];
  const lit = stage.lights.colors?.[0];
  const focus =
    lit || guess || taken(moment) || step?.closed || moment.beat?.colors[0] || last || 1;
  const place = pointed === null ? placeOf(colors, focus) : Math.round(pointed * colors.length);
  // Moving by half a window keeps the bins still over most steps.
  const stride = Math.max(1, pointed === null ? most >> 1 : 1);
  const first = clamp(
    Math.floor(place / stride) * stride - (most >> (pointed === null ? 2 : 1)),
    0,
    Math.max(colors.length - most, 0),
  );
  const shown = colors.slice(first, first + most);
  const named = pointed === null ? [step?.closed ?? 0, ...(moment.beat?.colors ?? [])] : [];
  const apart = named.filter((color) => color && !shown.includes(color));
  return [...new Set([...apart, ...shown])].sort((a, b) => a - b);
}

/**
 * One strip for each vertex, with a frame around the magnified colors.
 * @param {Stage} stage
 * @param {import("./sheet.js").Sheet} sheet
 * @param {number[]} vertices
 * @param {Box} box It includes a line of numbers.
 * @param {number[]} shown
 */
export function drawStrip(stage, sheet, vertices, box, shown) {
  const { colors } = stage;
  const [n, tall] = [Math.floor(box.width / 2), (box.height - 16) / vertices.length];
  vertices.forEach((vertex, r) => {
    const floor = tidy(box.y + (r + 1) * tall - 2);
    let [d, level] = [`M${box.x} ${floor}`, floor];
    skyline(stage, vertex, n, colors.length).forEach((share, i) => {
      const y = Math.round(floor - share * (tall - 2));
      if (y !== level) d += `H${box.x + 2 * i}V${y}`;
      level = y;
    });
    const row = { x: box.x, y: floor - tall + 2, width: 2 * n, height: tall - 2 };
    sheet.rect("back", `strip ${vertex}`, row, { class: "wc-strip", "data-last": colors.at(-1) });
    sheet.add("lines", "path", `strip ${vertex}`, {
      d: `${d}H${box.x + 2 * n}V${floor}z`,
      class: "wc-skyline",
    });
  });
  const middle = placeOf(colors, shown[shown.length >> 1]);
  const width = Math.max(6, (2 * n * shown.length) / colors.length);
  const x = clamp(
    box.x + (2 * n * middle) / colors.length - width / 2,
    box.x,
    box.x + 2 * n - width,
  );
  sheet.rect(
    "front",
    "lens",
    { x, y: box.y - 2, width, height: box.height - 14 },
    { class: "wc-lens", rx: 2 },
  );
  const y = box.y + box.height - 8;
  sheet.text("strip first", [box.x, y], count(colors[0]), {
    class: "wc-small",
    "text-anchor": "start",
  });
  sheet.text("strip last", [box.x + 2 * n, y], count(colors[colors.length - 1]), {
    class: "wc-small",
    "text-anchor": "end",
  });
  const hint = box.width > 300 ? "All so far. Point here to magnify some." : "All so far";
  sheet.text("strip hint", [box.x + n, y], hint, { class: "wc-small" });
}

/** Follows the pointer along a strip, until the next step. */
export class Magnifier {
  /**
   * @param {Stage} stage
   * @param {import("./sheet.js").Sheet} sheet
   * @param {() => void} redraw
   */
  constructor(stage, sheet, redraw) {
    this.stage = stage;
    /** @type {Box | null} */
    this.strip = null;
    /** @type {{moment: Moment, part: number} | null} */
    this.pointed = null;
    const point = (/** @type {PointerEvent} */ event) => {
      const [[x, y], { strip }] = [sheet.pointOf(event), this];
      if (!strip || y < strip.y || y > strip.y + strip.height || x < strip.x) return;
      this.pointed = { moment: stage.moment, part: (x - strip.x) / strip.width };
      redraw();
    };
    sheet.element.addEventListener("pointermove", point);
    sheet.element.addEventListener("pointerdown", point);
  }

  /** @param {number} most */
  colors(most) {
    const { stage, pointed } = this;
    return magnified(stage, most, pointed?.moment === stage.moment ? pointed.part : null);
  }
}
