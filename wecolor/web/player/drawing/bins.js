// Upright bins: their blocks, lids and types, the crosses over those that refuse, and their numbers.

import { UNIT } from "../replay/instance.js";
import { passedOver, taken } from "../replay/moments.js";
import { NOUNS } from "../words/sentences.js";
import { tidy } from "./sheet.js";
import { around, Claims, textWidth } from "./text.js";

/** @typedef {import("../stage.js").Stage} Stage */
/** @typedef {import("./sheet.js").Sheet} Sheet */

/** Pixels over a row of bins for crosses and types, and under it for numbers. */
export const [HEADROOM, AXIS] = [18, 20];
const THINNEST = 2.5;
/** Past this many colors, the crosses appear all at once. */
const MANY = 60;

/** Some colors side by side. */
export class Columns {
  /**
   * @param {number[]} colors
   * @param {number} left
   * @param {number} pitch The pixels from one to the next.
   */
  constructor(colors, left, pitch) {
    this.colors = colors;
    this.left = left;
    this.pitch = pitch;
    this.gap = pitch < 7 ? 1 : Math.min(Math.round(pitch * 0.18), 14);
  }

  /**
   * The i-th bin of a row.
   * @param {number} i
   * @param {number} top
   * @param {number} height
   * @returns {Box}
   */
  box(i, top, height) {
    const x = Math.round(this.left + i * this.pitch + this.gap / 2);
    const right = Math.round(this.left + (i + 1) * this.pitch - this.gap / 2);
    return { x, y: top, width: right - x, height };
  }
}

/**
 * One bin with all that is in it and over it.
 * @param {Stage} stage
 * @param {Sheet} sheet
 * @param {number} vertex
 * @param {number} color
 * @param {Box} box
 * @param {boolean} allBlockers Whether a bin with no room is crossed even if it was not tried.
 */
export function drawBin(stage, sheet, vertex, color, box, allBlockers) {
  const { moment } = stage;
  const { timeline, edge, step } = moment;
  const bin = timeline.bin(vertex, color);
  const [key, { state }] = [`${vertex} ${color}`, bin];
  const { x, y, width, height } = box;
  // Outlines would fill a narrow bin.
  const walls = width > (sheet.sketching ? 20 : 8) || state === "overfull" ? state : "empty";
  const look = { class: `wc-bin wc-${walls}`, "data-color": color, "data-at": vertex };
  sheet.rect("lines", key, box, look);
  if (state === "closed") {
    const unused = { ...box, height: height * (1 - bin.size / UNIT) };
    if (width > 5)
      sheet.rect("shapes", `unused ${key}`, unused, { fill: sheet.hatch, class: "wc-unused" });
    sheet.rect("shapes", `lid ${key}`, { ...box, y: y - 3, height: 3 }, { class: "wc-lid" });
  }
  drawBlocks(stage, sheet, vertex, color, box);

  const isEnd = stage.ends.includes(vertex);
  const tried = isEnd && (passedOver(moment, color) || stage.tries(color));
  const counted = allBlockers && isEnd && step && !bin.type && color !== step.color;
  if ((tried || counted) && !bin.hasRoom(edge)) {
    const arm = Math.min(3.5, width / 2);
    const d = `M${tidy(x + width / 2 - arm)} ${y - 10 - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
    const kind = `wc-cross${tried ? "" : " wc-untried"}${width < 8 ? " wc-thin" : ""}`;
    // A path for each 256 pixels of a row, so that a change repaints only that stretch.
    if (stage.colors.length > MANY) sheet.join(`${kind} ${y} ${x >> 8}`, d, kind);
    else sheet.add("front", "path", `cross ${key}`, { d, class: kind });
  } else if (timeline.typed && bin.type && width >= textWidth(String(bin.type), 10) + 2) {
    const text = width > 48 ? `${timeline.run.typeWord} ${bin.type}` : String(bin.type);
    sheet.text(`type ${key}`, [x + width / 2, y - 10], text, { class: "wc-small wc-type" });
  } else if (isEnd && color === taken(moment) && state !== "overfull") {
    const load = timeline.instance.notation.label(bin.load());
    const text = [`holds ${load}`, load].find((text) => textWidth(text, 12) <= width + 4);
    if (text) sheet.text(`load ${key}`, [x + width / 2, y - 9], text, { class: "wc-bold" });
  }
  // The edge is drawn where it does not go only in the one or two bins that the sentence adds up.
  const summed =
    (color === step?.closed && (step.at < 0 || step.at === vertex)) ||
    (step?.color === 2 && timeline.run.policy === "least");
  if (tried && (summed || color === moment.guess || stage.tries(color))) {
    const floor = y + height * Math.max(1 - bin.size / UNIT, 0);
    const top = Math.max(floor - height * timeline.instance.share(edge), y - HEADROOM + 1);
    const tone = bin.hasRoom(edge) ? "wc-ghost" : "wc-ghost wc-refused";
    sheet.rect("front", `ghost ${key}`, { ...box, y: top, height: floor - top }, { class: tone });
  }
}

/**
 * @param {Stage} stage
 * @param {Sheet} sheet
 * @param {number} vertex
 * @param {number} color
 * @param {Box} box
 */
function drawBlocks(stage, sheet, vertex, color, { x, y, width, height }) {
  const { timeline } = stage.moment;
  const { instance } = timeline;
  const { edges } = timeline.bin(vertex, color);
  const [fill, ink] = instance.paint(color);
  const opacity = stage.dims(color) ? 0.15 : undefined;
  let [floor, top] = [y + height, y + height];
  edges.forEach((edge, k) => {
    top = Math.max(top - height * instance.share(edge), y - HEADROOM + 8);
    const strong = stage.strong.has(edge);
    // Slivers are joined into one block.
    if (floor - top < THINNEST && !strong && k + 1 < edges.length) return;
    const tall = Math.max(floor - top, strong ? 4 : 1);
    // A sketch parts its blocks by a gap, which is quicker than an outline.
    const block = {
      x,
      y: floor - tall,
      width,
      height: tall - Number(sheet.sketching && tall > 4),
    };
    const outlined = tall < 8 ? "wc-block wc-strong wc-thin" : "wc-block wc-strong";
    const kind = strong
      ? outlined
      : tall > 4 && width > 4 && !sheet.sketching
        ? "wc-block"
        : undefined;
    const look = {
      class: kind,
      fill,
      opacity,
      "data-edge": edge,
      "data-color": color,
      "data-at": vertex,
    };
    sheet.rect(strong ? "front" : "shapes", `block ${vertex} ${edge}`, block, look);
    const size = Math.min(19, Math.floor(tall / 1.25));
    // Nobody reads the other blocks' weights at the speed at which a sheet is sketched.
    if (size >= 9 && width >= 14 && !opacity && (strong || !sheet.sketching)) {
      const label = instance.label(edge);
      const fitting = Math.min(size, Math.floor((size * (width - 2)) / textWidth(label, size)));
      const at = /** @type {Point} */ ([x + width / 2, floor - tall / 2]);
      const font = {
        class: "wc-on-color",
        fill: ink,
        "font-size": Math.min(fitting, 10 + Math.floor(width / 11)),
      };
      if (fitting >= 9) sheet.text(`block ${vertex} ${edge}`, at, label, font);
    } else if (size < 9 && edge === stage.moment.edge && block.y - y > 16) {
      const label = instance.label(edge);
      const over = /** @type {Point} */ ([x + width / 2, block.y - 9]);
      if (textWidth(label, 12) <= width) sheet.text(`block ${vertex} ${edge}`, over, label, {});
    }
    floor = top;
  });
}

/**
 * Each column's button and number, and the wash behind the one that the edge took.
 * @param {Stage} stage
 * @param {Sheet} sheet
 * @param {Columns} columns
 * @param {number} top
 * @param {number} bottom The numbers stand under this.
 * @param {boolean} numbered False if what is drawn in the columns carries the numbers itself.
 */
export function drawColumns(stage, sheet, columns, top, bottom, numbered = true) {
  const { moment, instance } = stage;
  const { colors, left, pitch } = columns;
  // Of many narrow bins that are lit, only the outer two have room for their numbers.
  const lit = [...stage.lit.colors];
  const outer = lit.length > 2 && pitch < 24 ? [Math.min(...lit), Math.max(...lit)] : lit;
  const named = new Set([taken(moment), moment.step?.closed, moment.guess, ...outer]);
  const claims = new Claims(sheet);
  /** @param {number} i */
  const number = (i) => {
    const color = colors[i];
    const [text, at] = [
      String(color),
      /** @type {Point} */ ([left + (i + 0.5) * pitch, bottom + 11]),
    ];
    const box = around(at, Math.max(textWidth(text, 12) + (named.has(color) ? 8 : 2), 6), 16);
    if (named.has(color)) box.x = Math.max(0, Math.min(box.x, sheet.width - box.width));
    if (!claims.take(box) && !(named.has(color) && nudge(claims, box))) return;
    const [fill, ink] = instance.paint(color);
    const onChip = named.has(color) || pitch >= 30;
    if (onChip) {
      const chip = around(
        [box.x + box.width / 2, at[1]],
        Math.max(box.width, Math.min(pitch - 6, 24)),
        16,
      );
      sheet.rect("front", `number ${color}`, chip, { rx: 4, fill, class: "wc-inert" });
    }
    const look = onChip ? { class: "wc-on-color wc-bold", fill: ink } : { class: "wc-muted" };
    sheet.text(`number ${color}`, [box.x + box.width / 2, at[1]], text, {
      ...look,
      "data-number": color,
    });
  };
  colors.forEach((color, i) => {
    const lit = color === taken(moment) || stage.lit.colors.has(color);
    if (sheet.sketching && !lit && !named.has(color)) return; // A sketch has no buttons.
    const box = {
      x: left + i * pitch,
      y: top,
      width: pitch,
      height: bottom + (numbered ? AXIS : 0) - top,
    };
    sheet.rect("back", `column ${color}`, box, {
      class: lit ? "wc-column wc-lit" : "wc-column",
      rx: Math.min(6, pitch / 4),
      role: "button",
      tabindex: stage.colors.length <= 24 ? 0 : -1,
      "aria-label": `${NOUNS[stage.subject].Color} ${color}`,
      "data-color": color,
    });
    if (numbered && named.has(color)) number(i);
  });
  if (!numbered) return;
  const widest = textWidth(String(colors.at(-1)), 12) + (sheet.sketching && pitch < 30 ? 30 : 4);
  const every = [1, 5, 10, 20, 50, 100].find((n) => n * pitch >= widest + (n > 1 ? 12 : 0)) ?? 100;
  colors.forEach((color, i) => {
    if (!named.has(color) && (i === 0 || color % every === 0)) number(i);
  });
}

/**
 * Slide a number sideways, to the nearest place that is free.
 * @param {Claims} claims
 * @param {Box} box
 */
function nudge(claims, box) {
  const { x } = box;
  for (let shift = 2; shift < 120; shift += 2) {
    for (box.x of [x - shift, x + shift]) if (claims.take(box)) return true;
  }
  return false;
}

/**
 * A caller's marks on one row of bins.
 * @param {Stage} stage
 * @param {Sheet} sheet
 * @param {Columns} columns
 * @param {number} vertex
 * @param {Box} row
 */
export function drawMarks(stage, sheet, columns, vertex, row) {
  const { colors, left, pitch } = columns;
  stage.marks.forEach((mark, k) => {
    const key = `mark ${k} ${vertex} ${colors[0]}`;
    if ("level" in mark) {
      const [y, right] = [
        tidy(row.y + row.height * (1 - mark.level)),
        left + colors.length * pitch,
      ];
      sheet.add("front", "path", key, { d: `M${left} ${y}H${right}`, class: "wc-mark wc-dashed" });
      sheet.text(key, [right + 4, y], mark.text, { class: "wc-marked", "text-anchor": "start" });
      return;
    }
    const inside = colors.flatMap((c, i) => (c >= mark.from && c <= mark.to ? [i] : []));
    if (!inside.length || (mark.vertex ?? vertex) !== vertex) return;
    const [from, to] = [
      left + inside[0] * pitch + 3,
      left + (inside[0] + inside.length) * pitch - 3,
    ];
    const y = row.y - HEADROOM - 4;
    sheet.add("front", "path", key, {
      d: `M${tidy(from)} ${y + 6}v-6H${tidy(to)}v6`,
      class: "wc-mark",
    });
    sheet.text(key, [(from + to) / 2, y - 10], mark.text, { class: "wc-marked" });
  });
}

/**
 * The pixels that a caller's marks need over a row of bins, and to the right of it.
 * @param {Stage} stage
 */
export function roomForMarks({ marks }) {
  const texts = marks.flatMap((mark) => ("level" in mark ? [textWidth(mark.text, 13) + 8] : []));
  return { over: marks.some((mark) => "from" in mark) ? 24 : 0, right: Math.max(0, ...texts) };
}
