// The sizes editor's picture: the items to scale, and the bins that the algorithm puts them in.

import { count, h, paint } from "../shared/dom.js";
import { ONE, parse, toNumber, ZERO } from "../shared/exact.js";
import { Notation } from "../shared/notation.js";

const MOST_ITEMS = 1000;
/** A label needs a block this many pixels high. */
const LINE = 14;

/** The height of a bin in pixels, when the bars fill one row, two, three, or more. */
const HEIGHTS = [190, 100, 64, 48];

/**
 * @param {EdgeRow[]} edges
 * @param {WeakMap<EdgeRow, number>} binOf
 * @param {import("../editor/units.js").Units} units
 * @param {Palette} palette
 * @param {number} room The picture's width in pixels.
 */
export function drawPacking(edges, binOf, units, palette, room) {
  const drawn = edges.slice(0, MOST_ITEMS);
  const fractions = drawn.every((edge) => /^(\d+|\d+\/\d{1,3})$/.test(units.show(edge[2])));
  const notation = new Notation({ capacity: units.text, fractions });
  const items = drawn.map((edge, e) => {
    const weight = parse(edge[2]) ?? ZERO;
    const title = `Item ${e + 1}, size ${units.show(edge[2])}`;
    return { share: toNumber(weight), label: notation.label(weight), bin: binOf.get(edge), title };
  });
  const width = Math.max(26, 2 + 7 * Math.max(...items.map((item) => item.label.length)));
  const heightFor = (/** @type {number} */ bars) =>
    HEIGHTS[Math.min(Math.floor((bars * (width + 4)) / room), HEIGHTS.length - 1)];

  /**
   * @param {(typeof items)[0]} item
   * @param {number} bin An item that is not in a bin is gray.
   * @param {string} text
   */
  function block({ share, title }, bin = 0, text = "") {
    const [fill, ink] = bin ? paint(palette, bin) : ["var(--wc-faint)", "var(--wc-text)"];
    return h("i", { title, style: `height:${100 * share}%;background:${fill};color:${ink}` }, text);
  }

  /**
   * A titled row of bars, each with a caption under it.
   * @param {string} title
   * @param {string} kind
   * @param {[HTMLElement[], string][]} bars
   */
  function row(title, kind, bars) {
    const wide = Math.max(width, Math.min(48, room / items.length - 5));
    const style = `--height:${heightFor(bars.length)}px;--width:${wide}px`;
    const figures = bars.map(([blocks, caption]) => h("li", {}, h("div", {}, ...blocks), caption));
    return [h("h2", {}, title), h("ol", { class: kind, style }, ...figures)];
  }

  const whole = edges.length === items.length;
  const title = `${whole ? "" : `The first ${count(MOST_ITEMS)} of `}${count(edges.length, "item")}`;
  const queue = row(
    title,
    "wc-packing-items",
    items.map((item) => [[block(item)], item.label]),
  );
  const bins = [...Map.groupBy(items, (item) => item.bin ?? 0)].filter(([bin]) => bin);
  if (!whole || !bins.length) return queue;
  const fits = (/** @type {number} */ share) => share * heightFor(bins.length) >= LINE;
  const packed = row(
    `Packed in ${count(bins.length, "bin")} of ${notation.label(ONE)}`,
    "wc-packing-bins",
    bins
      .sort(([a], [b]) => a - b)
      .map(([bin, inside]) => [
        inside.map((item) => block(item, bin, fits(item.share) ? item.label : "")),
        String(bin),
      ]),
  );
  return [...queue, ...packed];
}
