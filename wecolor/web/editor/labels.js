// Places the editor's edge labels so that none covers another.

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

const HEIGHT = 17;
/** Where along its edge a label may sit, best first. */
const SPOTS = [0.5, 0.38, 0.62, 0.28, 0.72, 0.44, 0.56, 0.2, 0.8, 0.33, 0.67, 0.14, 0.86];

/**
 * The first spot on a curve at which a label is clear of `boxes`, which it then joins.
 * @param {(t: number) => {x: number, y: number}} pointAt
 * @param {number} width
 * @param {Box[]} boxes
 */
export function claimSpot(pointAt, width, boxes) {
  for (const t of SPOTS) {
    const { x, y } = pointAt(t);
    const clear = boxes.every(
      (box) =>
        2 * Math.abs(box.x - x) > box.width + width + 2 ||
        2 * Math.abs(box.y - y) > box.height + HEIGHT + 2,
    );
    if (clear) {
      boxes.push({ x, y, width, height: HEIGHT });
      return { x, y };
    }
  }
  return null;
}

/**
 * Where curves cross at their middles, as diagonals do. A label there could belong to either.
 * @param {((t: number) => {x: number, y: number})[]} curves
 * @returns {Box[]}
 */
export function crossings(curves) {
  const middles = curves.map((pointAt) => pointAt(0.5));
  return middles
    .filter((a) => middles.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < 3))
    .map(({ x, y }) => ({ x, y, width: 8, height: 8 }));
}

/**
 * Room for the weight and a two-digit color, so that a label stays put when its edge is colored.
 * @param {string} text
 */
export function labelWidth(text) {
  return 26 + 6.2 * Math.min(text.length, 14);
}
