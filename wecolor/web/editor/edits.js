// Every change to a document. Each returns a new one, or throws a `Refusal` and changes nothing.

import { compare, parse, ZERO } from "../shared/exact.js";
import { quoted, Refusal, Units } from "./units.js";

/** The box that the server's layouts fill. */
export const [WIDTH, HEIGHT] = [600, 400];
export const MAX_VERTICES = 300;

/**
 * The document's row for an edge whose weight is typed in the user's units.
 * @param {EdgeRow} edge
 * @param {Units} units
 * @param {EdgeRow} [before] What it was; a weight that is already in the document stands.
 * @returns {EdgeRow}
 */
export function checked([u, v, text], units, before) {
  if (!u || !v) throw new Refusal("An edge needs a name at each end.");
  if (u === v) throw new Refusal(`Both ends are ${quoted(u)}, and a self-loop cannot be colored.`);
  return [u, v, before && text === units.show(before[2]) ? before[2] : units.read(text)];
}

/**
 * Whether one document is the other but for its name, its layout or its colors.
 * @param {Doc} doc
 * @param {Doc | null} other
 */
export function sameInstance({ vertices, edges, capacity }, other) {
  return vertices === other?.vertices && edges === other.edges && capacity === other.capacity;
}

/**
 * @param {Doc} doc
 * @param {Partial<Doc>} changes
 * @returns {Doc}
 */
function changed(doc, changes) {
  return { ...doc, ...changes };
}

/**
 * The emptiest spot of a coarse grid.
 * @param {(Point | null)[]} taken
 * @returns {Point}
 */
function freeSpot(taken) {
  /** @type {Point} */
  let best = [0, HEIGHT / 2];
  let widest = 0;
  for (let x = 0; x <= WIDTH; x += 25) {
    for (let y = 0; y <= HEIGHT; y += 25) {
      const gap = Math.min(...taken.map((p) => (p ? Math.hypot(p[0] - x, p[1] - y) : Infinity)));
      if (gap > widest) [best, widest] = [[x, y], gap];
    }
  }
  return best;
}

/**
 * The given vertices with their positions: the old one, else the one in `known`, else a free spot.
 * @param {Doc} doc
 * @param {string[]} vertices
 * @param {Map<string, Point | null>} known
 * @returns {Partial<Doc>}
 */
function withVertices(doc, vertices, known = new Map()) {
  const places = new Map([...known, ...placesOf(doc)]);
  const positions = vertices.map((name) => places.get(name) ?? null);
  if (vertices.length <= MAX_VERTICES) {
    positions.forEach((place, v) => {
      positions[v] = place ?? freeSpot(positions);
    });
  }
  return { vertices, positions };
}

/** @param {Doc} doc */
export function placesOf(doc) {
  return new Map(doc.vertices.map((name, v) => [name, doc.positions?.[v] ?? null]));
}

/**
 * The document with only the edges at these indices, in this order, and their saved colors.
 * @param {Doc} doc
 * @param {number[]} order
 */
function picked(doc, order) {
  const { edges, colors } = doc;
  return changed(doc, {
    edges: order.map((e) => edges[e]),
    colors: colors && order.map((e) => colors[e]),
  });
}

/**
 * @param {Doc} doc
 * @param {Point} [place]
 */
export function addVertex(doc, place) {
  const used = new Set(doc.vertices);
  let name = "a";
  for (let i = 1; used.has(name); i++) {
    name = String.fromCharCode(97 + (i % 26)) + (i < 26 ? "" : Math.floor(i / 26));
  }
  return changed(doc, withVertices(doc, [...doc.vertices, name], new Map([[name, place ?? null]])));
}

/**
 * @param {Doc} doc
 * @param {number} vertex
 * @param {Point} place
 * @returns {Doc}
 */
export function moveVertex(doc, vertex, place) {
  return { ...doc, positions: withVertices(doc, doc.vertices).positions?.with(vertex, place) };
}

/**
 * @param {Doc} doc
 * @param {number} vertex
 * @param {string} text
 */
export function renameVertex(doc, vertex, text) {
  const [old, name] = [doc.vertices[vertex], text.trim()];
  if (name === old || text === old) return doc;
  if (!name) throw new Refusal("A vertex needs a name.");
  if (doc.vertices.includes(name)) throw new Refusal(`There is already a vertex ${quoted(name)}.`);
  const edges = doc.edges.map((edge) => {
    const end = edge.indexOf(old);
    return end === 0 || end === 1 ? /** @type {EdgeRow} */ (edge.with(end, name)) : edge;
  });
  return changed(doc, { vertices: doc.vertices.with(vertex, name), edges });
}

/**
 * @param {Doc} doc
 * @param {number} vertex
 */
export function removeVertex(doc, vertex) {
  const name = doc.vertices[vertex];
  const kept = [...doc.edges.keys()].filter((e) => !doc.edges[e].slice(0, 2).includes(name));
  return { ...picked(doc, kept), ...withVertices(doc, doc.vertices.toSpliced(vertex, 1)) };
}

/**
 * Replace an edge, or add one at the index past the last. A new name makes a new vertex.
 * @param {Doc} doc
 * @param {number} index
 * @param {EdgeRow} row
 */
export function setEdge(doc, index, row) {
  const edge = checked(row, new Units(doc.capacity), doc.edges[index]);
  if (doc.edges[index]?.every((part, i) => part === edge[i])) return doc;
  return changed(doc, {
    ...withVertices(doc, [...new Set([...doc.vertices, edge[0], edge[1]])]),
    edges: doc.edges.toSpliced(index, 1, edge),
    colors: doc.colors?.toSpliced(index, 1, doc.colors[index] ?? null),
  });
}

/**
 * @param {Doc} doc
 * @param {number} index
 */
export function removeEdge(doc, index) {
  return picked(doc, [...doc.edges.keys()].toSpliced(index, 1));
}

/**
 * @param {Doc} doc
 * @param {number} index
 * @param {number} to
 */
export function moveEdge(doc, index, to) {
  if (!Number.isInteger(to) || to < 0 || to >= doc.edges.length) {
    throw new Refusal(`An edge's place is a number from 1 to ${doc.edges.length}.`);
  }
  return picked(doc, [...doc.edges.keys()].toSpliced(index, 1).toSpliced(to, 0, index));
}

/** @param {Doc} doc */
export function reverse(doc) {
  return picked(doc, [...doc.edges.keys()].reverse());
}

/**
 * Sort the edges by weight. Equal weights keep their order.
 * @param {Doc} doc
 * @param {1 | -1} direction
 */
export function sortByWeight(doc, direction) {
  const weights = doc.edges.map((edge) => parse(edge[2]) ?? ZERO);
  const order = [...weights.keys()].sort((a, b) => direction * compare(weights[a], weights[b]));
  return picked(doc, order);
}

/**
 * Fisher and Yates's shuffle, on a linear congruential generator, since Math.random takes no seed.
 * @param {Doc} doc
 * @param {number} seed
 */
export function shuffle(doc, seed) {
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw new Refusal("A seed is a whole number, 0 or more.");
  const order = [...doc.edges.keys()];
  let state = BigInt(seed);
  for (let i = order.length - 1; i > 0; i--) {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    const j = Number(state >> 32n) % (i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return picked(doc, order);
}

/**
 * @param {Doc} doc
 * @param {string} name
 * @returns {Doc}
 */
export function clear({ format, version, capacity }, name) {
  return { format, version, name, capacity, vertices: [], edges: [], positions: [] };
}

/**
 * Replace all the edges. Those that stay as they were keep their colors.
 * @param {Doc} doc
 * @param {string[]} names
 * @param {EdgeRow[]} rows
 * @param {Map<string, Point | null>} known Earlier positions, for a vertex that is deleted and retyped.
 */
export function rewrite(doc, names, rows, known) {
  const same = rows.map((row, e) => row.every((part, i) => part === doc.edges[e]?.[i]));
  const wanted = new Set(names);
  const vertices = [...new Set([...doc.vertices.filter((name) => wanted.has(name)), ...names])];
  const sameVertices =
    vertices.length === doc.vertices.length && doc.vertices.every((name) => wanted.has(name));
  if (sameVertices && rows.length === doc.edges.length && same.every(Boolean)) return doc;
  const { colors } = doc;
  return changed(doc, {
    ...withVertices(doc, vertices, known),
    edges: rows.map((row, e) => (same[e] ? doc.edges[e] : row)),
    colors: colors && rows.map((_, e) => (same[e] ? colors[e] : null)),
  });
}

/**
 * The same weights in the user's units, in bins of another capacity.
 * @param {Doc} doc
 * @param {Units} units
 */
export function setCapacity(doc, units) {
  const old = new Units(doc.capacity);
  if (old.text === units.text) return doc;
  /** @type {EdgeRow[]} */
  const edges = doc.edges.map(([u, v, weight]) => [u, v, units.read(old.exact(weight))]);
  return changed(doc, { edges, capacity: units.field });
}

/**
 * Replace the items of a bin-packing instance. An empty document gets two vertices for them.
 * @param {Doc} doc
 * @param {string[]} weights
 * @param {Units} units
 */
export function setItems(doc, weights, units) {
  const [u, v] = doc.edges[0] ?? ["a", "b"];
  const rows = weights.map((weight, e) => {
    const same = doc.edges[e] && !compare(parse(doc.edges[e][2]) ?? ZERO, parse(weight) ?? ZERO);
    return same ? doc.edges[e] : /** @type {EdgeRow} */ ([u, v, weight]);
  });
  const packed = rewrite(doc, [...doc.vertices, u, v], rows, new Map());
  const kept = new Units(doc.capacity).text === units.text;
  return kept ? packed : changed(packed, { capacity: units.field });
}
