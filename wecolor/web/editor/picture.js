// The editor's graph as SVG.

import { clipped, paint, svg } from "../shared/dom.js";
import { claimSpot, crossings, labelWidth } from "./labels.js";

export const RADIUS = 16;

/** @typedef {{kind: "vertex" | "edge", index: number}} Target */

/**
 * How far edge `i` of `k` parallel ones curves to the side, as a share of its length.
 * @param {number} i
 * @param {number} k
 */
export function bend(i, k) {
  return ((k - 1) / 2 - i) * Math.min(0.16, 0.9 / Math.max(k - 1, 1));
}

/**
 * @param {Point} a
 * @param {Point} b
 * @param {number} amount
 */
export function curve([x1, y1], [x2, y2], amount) {
  // A long edge curves no farther out than a middling one, or it would leave the canvas.
  const out = amount * Math.min(1, 360 / Math.hypot(x2 - x1, y2 - y1));
  const [cx, cy] = [(x1 + x2) / 2 + out * (y2 - y1), (y1 + y2) / 2 - out * (x2 - x1)];
  const at = (/** @type {number} */ t) => ({
    x: (1 - t) ** 2 * x1 + 2 * t * (1 - t) * cx + t * t * x2,
    y: (1 - t) ** 2 * y1 + 2 * t * (1 - t) * cy + t * t * y2,
  });
  return { d: `M${x1} ${y1}Q${cx} ${cy} ${x2} ${y2}`, at };
}

/** @param {string} name */
export function vertexWidth(name) {
  return Math.max(2 * RADIUS, 8 * clipped(name, 12).length + 14);
}

/**
 * @param {Doc} doc
 * @param {Point[]} points Each vertex's pixels.
 * @param {import("./editor.js").Editor} editor
 * @param {Target | null} selected
 */
export function drawGraph(doc, points, editor, selected) {
  const { units } = editor;
  const thickness = doc.edges.length > 60 ? 1.25 : 3;
  const index = new Map(doc.vertices.map((name, v) => [name, v]));
  const pairs = doc.edges.map(([u, v]) =>
    [index.get(u) ?? 0, index.get(v) ?? 0].sort((a, b) => a - b),
  );
  const bundles = Map.groupBy(pairs.keys(), (e) => pairs[e].join());
  const boxes = points.map(([x, y], v) => ({
    x,
    y,
    width: vertexWidth(doc.vertices[v]),
    height: 2 * RADIUS,
  }));
  const marks = (/** @type {string} */ kind, /** @type {number} */ i) => ({
    "data-kind": kind,
    "data-index": i,
    class: `wc-${kind}${selected?.kind === kind && selected.index === i ? " wc-selected" : ""}`,
  });
  /** @type {SVGElement[][]} */
  const [lines, labels] = [[], []];
  /** @type {{x: number, y: number}[]} */
  const spots = [];
  const curves = pairs.map(([u, v], e) => {
    const bundle = bundles.get(`${u},${v}`) ?? [];
    return curve(points[u], points[v], bend(bundle.indexOf(e), bundle.length));
  });
  boxes.push(...crossings(curves.map(({ at }) => at)));
  doc.edges.forEach((edge, e) => {
    const { d, at } = curves[e];
    const color = editor.colors.get(edge) ?? 0;
    const [fill, ink] = color
      ? paint(editor.palette, color)
      : ["var(--wc-muted)", "var(--wc-paper)"];
    const strokes = [
      svg("path", { d, class: "wc-reach" }),
      svg("path", { d, class: "wc-line", stroke: fill, "stroke-width": thickness }),
    ];
    lines.push(svg("g", marks("edge", e), ...strokes));
    const text = clipped(units.show(edge[2]), 14);
    const width = labelWidth(text);
    const spot = claimSpot(at, width, boxes);
    spots.push(spot ?? at(0.5));
    if (!spot) return;
    labels.push(
      svg(
        "g",
        { ...marks("edge", e), transform: `translate(${spot.x - width / 2} ${spot.y})` },
        svg("rect", { class: "wc-label", y: -9, width, height: 18, rx: 5, stroke: fill }),
        svg("rect", { y: -9, width: 19, height: 18, rx: 5, fill }),
        svg("text", { x: 9.5, style: `fill:${ink};font-weight:700` }, color ? String(color) : ""),
        svg("text", { x: width / 2 + 9 }, text),
      ),
    );
  });
  const vertices = doc.vertices.map((name, v) => {
    const { x, y, width } = boxes[v];
    const role = { role: "button", tabindex: 0, "aria-label": `Vertex ${name}` };
    return svg(
      "g",
      { ...marks("vertex", v), ...role, transform: `translate(${x} ${y})` },
      svg("rect", { x: -width / 2, y: -RADIUS, width, height: 2 * RADIUS, rx: RADIUS }),
      svg("text", {}, clipped(name, 12)),
    );
  });
  return { shapes: [...lines, ...labels, ...vertices], spots };
}
