// Where the Graph view's vertices and lines lie on the sheet, whatever the step.

import { clamp } from "../../../shared/dom.js";

/** @typedef {import("../../replay/instance.js").Instance} Instance */
/** @typedef {import("../../replay/instance.js").Pair} Pair */

/** Past this many lines or vertices, a picture is labelled only where the action is. */
const [MOST_LINES, MOST_VERTICES] = [48, 40];

/** One edge, or all the edges of a crowded pair. It is a parabola from u to v. */
export class Line {
  /**
   * @param {Pair} pair
   * @param {number[]} edges
   * @param {Point} from
   * @param {Point} to
   * @param {number} bulge How many pixels its middle lies beside the straight line.
   */
  constructor(pair, edges, from, to, bulge) {
    this.pair = pair;
    this.edges = edges;
    this.from = from;
    this.to = to;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const out = (2 * bulge) / (Math.hypot(dx, dy) || 1);
    /** @type {Point} */
    this.control = [from[0] + dx / 2 - out * dy, from[1] + dy / 2 + out * dx];
    /** Where along it a label may stand, best first. */
    this.spots = [0.5, 0.4, 0.6, 0.3, 0.7, 0.45, 0.55, 0.35, 0.65, 0.23, 0.77, 0.16, 0.84];
  }

  get bundled() {
    return this.edges.length > 1;
  }

  get path() {
    const [a, b, c] = [this.from, this.control, this.to].map((point) => point.map(Math.round));
    return `M${a}Q${b} ${c}`;
  }

  /**
   * @param {number} t
   * @returns {Point}
   */
  at(t) {
    const along = (/** @type {0 | 1} */ k) =>
      (1 - t) ** 2 * this.from[k] + 2 * t * (1 - t) * this.control[k] + t ** 2 * this.to[k];
    return [along(0), along(1)];
  }
}

export class Scene {
  /**
   * @param {Map<number, Point>} points
   * @param {Pair[]} pairs
   * @param {number} room The shorter side of the sheet.
   */
  constructor(points, pairs, room) {
    this.points = points;
    /** Whether every vertex and line can carry its label. */
    this.detailed = pairs.length <= MOST_LINES && points.size <= MOST_VERTICES;
    const linesWith = (/** @type {number} */ most) =>
      pairs.reduce((sum, { edges }) => sum + (edges.length > most ? 1 : edges.length), 0);
    const limits = this.detailed ? [pairs.length === 1 ? 12 : 6, 4, 3, 2] : [];
    const most =
      limits.find((k) => k * 26 <= room && linesWith(k) <= MOST_LINES) ?? (this.detailed ? 1 : 2);
    /** @type {Map<Pair, Line[]>} */
    this.linesOf = new Map();
    for (const pair of pairs) {
      const [from, to] = [this.pointOf(pair.u), this.pointOf(pair.v)];
      const groups = pair.edges.length > most ? [pair.edges] : pair.edges.map((edge) => [edge]);
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      // Labels are wider than they are tall, so upright lines need more room between them.
      const widest = clamp(room / 9, 20, 28) + (20 * Math.abs(to[1] - from[1])) / (length || 1);
      const gap = this.detailed ? clamp((0.75 * length) / groups.length, 8, widest) : 4;
      const bulge = (/** @type {number} */ i) => (i - (groups.length - 1) / 2) * gap;
      this.linesOf.set(
        pair,
        groups.map((edges, i) => new Line(pair, edges, from, to, bulge(i))),
      );
    }
    this.lines = [...this.linesOf.values()].flat();
    const few = this.detailed ? [...points.values()] : [];
    const apart = few.flatMap(([x, y], i) =>
      few.slice(0, i).map(([p, q]) => Math.hypot(x - p, y - q)),
    );
    /** Whether the vertices are far enough apart to be drawn large. */
    this.roomy = this.detailed && Math.min(...apart) >= 42;
  }

  /** @param {number} vertex */
  pointOf(vertex) {
    return this.points.get(vertex) ?? [0, 0];
  }

  /**
   * @param {Instance} instance
   * @param {number} edge
   */
  lineOf(instance, edge) {
    const lines = this.linesOf.get(instance.pairOf(edge));
    return lines?.find(({ edges, bundled }) => bundled || edges[0] === edge);
  }

  /** Put last the spots at which another line passes, since a label there could belong to either. */
  avoidCrossings() {
    const samples = this.lines.map((line) =>
      Array.from({ length: 39 }, (_, k) => line.at((k + 1) / 40)),
    );
    this.lines.forEach((line, i) => {
      const crossed = (/** @type {number} */ t) => {
        const [x, y] = line.at(t);
        const near = (/** @type {Point} */ point) =>
          Math.abs(point[0] - x) < 18 && Math.abs(point[1] - y) < 11;
        return samples.filter(
          (points, k) => k !== i && this.lines[k].pair !== line.pair && points.some(near),
        ).length;
      };
      const counts = new Map(line.spots.map((t) => [t, crossed(t)]));
      line.spots.sort((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0));
    });
  }
}

/**
 * The whole graph, as large as fits with its bulging lines.
 * @param {Instance} instance
 * @param {Point[]} points
 * @param {boolean} stretch Whether x and y may be scaled apart.
 * @param {Box} box
 */
export function fittedPoints(instance, points, stretch, box) {
  const extent = (/** @type {Point[]} */ some, /** @type {0 | 1} */ k) => {
    const values = some.map((point) => point[k]);
    return [Math.min(...values), Math.max(...values)];
  };
  const [[left, right], [top, bottom]] = [extent(points, 0), extent(points, 1)];
  const within = (/** @type {Box} */ { x, y, width, height }) => {
    const [across, down] = [width / (right - left || 1e-9), height / (bottom - top || 1e-9)];
    const even = Math.min(across, down);
    // In a low box even a figure that should keep its shape is widened, or its labels would not fit.
    const [wider, taller] = stretch ? [height < 300 ? 8 : 2.4, 4.5] : [height < 200 ? 2 : 1, 1];
    const [kx, ky] = [Math.min(across, wider * even), Math.min(down, taller * even)];
    return points.map(
      ([px, py]) =>
        /** @type {Point} */ ([
          x + width / 2 + (px - (left + right) / 2) * kx,
          y + height / 2 + (py - (top + bottom) / 2) * ky,
        ]),
    );
  };
  const placed = within(box);
  if (instance.pairs.size > MOST_LINES) return placed;
  const { lines } = new Scene(
    new Map(placed.entries()),
    [...instance.pairs.values()],
    Math.min(box.width, box.height),
  );
  const reach = [...placed, ...lines.map((line) => line.at(0.5))];
  const [[x0, x1], [y0, y1]] = [extent(reach, 0), extent(reach, 1)];
  const [west, north] = [Math.max(0, box.x - x0), Math.max(0, box.y - y0)];
  const [east, south] = [Math.max(0, x1 - box.x - box.width), Math.max(0, y1 - box.y - box.height)];
  return within({
    x: box.x + west,
    y: box.y + north,
    width: box.width - west - east,
    height: box.height - north - south,
  });
}

/**
 * For a graph too large to draw: the edge between its ends, with what is lit or colored near each.
 * @param {import("../../stage.js").Stage} stage
 * @param {Box} box
 */
export function surroundings({ instance, moment, rows, lit }, box) {
  const [u, v] = rows;
  const edge =
    moment.edge < 0 ? instance.incident[u].find((e) => instance.farEnd(e, u) === v) : moment.edge;
  const pairs = new Set(edge === undefined ? [] : [instance.pairOf(edge)]);
  /** @type {Map<number, number>} Each vertex's column: the ends have ±1, their neighbors ±2. */
  const columns = new Map(rows.slice(0, 2).map((vertex, side) => [vertex, side ? 1 : -1]));
  const most = clamp(Math.floor(box.height / 44), 2, 6);
  const inColumn = (/** @type {number} */ column) => [...columns].filter(([, c]) => c === column);
  /** @param {number} near */
  const attach = (near) => {
    const [a, b] = instance
      .ends(near)
      .sort((p, q) => Number(columns.has(q)) - Number(columns.has(p)));
    const from = columns.get(a) ?? 0;
    const column = from + Math.sign(from);
    if (!from || Math.abs(column) > 4 || (!columns.has(b) && inColumn(column).length >= most))
      return;
    if (!columns.has(b)) columns.set(b, column);
    pairs.add(instance.pairOf(near));
  };
  for (const near of [...lit.edges].slice(0, 40)) attach(near);
  for (const [end, side] of [
    [u, -2],
    [v, 2],
  ]) {
    const edges = instance.incident[end] ?? [];
    for (let k = edges.length - 1, tried = 0; k >= 0 && tried < 12; k--) {
      if (!moment.timeline.colors[edges[k]] || inColumn(side).length >= most) continue;
      tried++;
      if (!columns.has(instance.farEnd(edges[k], end))) attach(edges[k]);
    }
  }
  const widest = Math.max(2, ...[...columns.values()].map(Math.abs));
  const across = Math.min(box.width, 300 * widest + 200) / (2 * widest - 1);
  /** @type {Map<number, Point>} */
  const points = new Map();
  for (const [vertex, column] of columns) {
    const others = inColumn(column).map(([other]) => other);
    const row = others.indexOf(vertex) - (others.length - 1) / 2;
    const x = box.x + box.width / 2 + (column - Math.sign(column) / 2) * across;
    points.set(vertex, [
      x,
      box.y + box.height / 2 + row * Math.min(box.height / Math.max(most - 1, 1), 70),
    ]);
  }
  return new Scene(points, [...pairs], Math.min(box.height, 100));
}
