// What the graph view shows of a moment: every edge, bundles, one edge's surroundings, or a switch.

import { count } from "../shared/dom.js";
import { taken } from "./run.js";

const NEARBY = 6;
export const MAX_MIDDLE_SWITCHES = 14;

/**
 * As `layout.bend` in Python.
 * @param {number} i
 * @param {number} k
 */
export function bend(i, k) {
  return ((k - 1) / 2 - i) * Math.min(0.16, 0.9 / Math.max(k - 1, 1));
}

/** @param {number} amount */
function curve(amount) {
  return { type: amount > 0 ? "curvedCW" : "curvedCCW", roundness: Math.abs(amount) };
}

/**
 * @param {Moment} moment
 * @param {PyvisEdge} line
 * @param {number} edge
 * @returns {SceneLink}
 */
function link({ run, done, edge: now }, line, edge) {
  const color = run.colorOf(edge, done);
  const state = edge === now ? "now" : color ? "done" : "later";
  return { ...line, edge, color, state, text: run.graph.weight(edge).text };
}

/**
 * @param {Moment} moment
 * @param {Point[]} places
 * @returns {Scene}
 */
function edges(moment, places) {
  const { nodes, edges: lines } = moment.run.graph.data.network;
  return {
    nodes: nodes.map((node) => ({ ...node, place: places[node.id] })),
    links: lines.map((line) => link(moment, line, Number(line.id))),
    placed: true,
    note: "",
  };
}

/** @type {WeakMap<object, Map<string, number[]>>} */
const stepsByPair = new WeakMap();

/**
 * The steps that color the edges between two vertices.
 * @param {import("./run.js").Run} run
 * @param {number[]} ends
 */
function stepsBetween(run, ends) {
  const pairs = stepsByPair.get(run) ?? new Map();
  stepsByPair.set(run, pairs);
  const [u, v] = [Math.min(...ends), Math.max(...ends)];
  if (!pairs.has(`${u} ${v}`)) {
    const between = run.stepsAt[u].filter((i) => run.graph.ends(run.edges[i]).includes(v));
    pairs.set(`${u} ${v}`, between);
  }
  return /** @type {number[]} */ (pairs.get(`${u} ${v}`));
}

/**
 * @param {Moment} moment
 * @param {Point[]} places
 * @returns {Scene}
 */
function bundles(moment, places) {
  const { run, done, edge } = moment;
  const scene = edges(moment, places);
  const now = edge < 0 ? [] : run.graph.ends(edge);
  scene.links = scene.links.map((line) => {
    if (now.includes(line.from) && now.includes(line.to)) return link(moment, line, edge);
    const steps = stepsBetween(run, [line.from, line.to]);
    const colored = taken(steps, done);
    const text = `${count(colored)} of ${count(steps.length)}`;
    return { ...line, edge: -1, color: 0, text, state: colored ? "done" : "later" };
  });
  scene.note = "Parallel edges are bundled; a label counts those colored so far.";
  return scene;
}

/**
 * The edge between its two ends, with the latest edges colored at each.
 * @param {Moment} moment
 * @returns {Scene}
 */
function surroundings(moment) {
  const { run, done } = moment;
  const { graph } = run;
  /** @type {Scene} */
  const scene = { nodes: [], links: [], placed: false, note: "" };
  if (!graph.size) return scene;
  const now = moment.edge < 0 ? (run.edges[0] ?? 0) : moment.edge;
  const ends = graph.ends(now);
  const latest = (/** @type {number[]} */ steps) => {
    const end = taken(steps, done);
    return steps.slice(Math.max(0, end - NEARBY), end).map((i) => run.edges[i]);
  };
  const parallel = [...new Set([...latest(stepsBetween(run, ends)), now])];
  // Ids name places in the picture, so that a step relabels lines and does not rebuild them.
  parallel.forEach((edge, i) => {
    const line = {
      id: `between ${i}`,
      from: -1,
      to: -2,
      smooth: curve(2 * bend(i, parallel.length)),
    };
    scene.links.push(link(moment, line, edge));
  });
  ends.forEach((end, side) => {
    scene.nodes.push({ id: -1 - side, label: graph.names[end], place: [180 + 240 * side, 200] });
    const others = latest(run.stepsAt[end]).filter((edge) => !parallel.includes(edge));
    others.forEach((edge, i) => {
      const [u, v] = graph.ends(edge);
      const id = -3 - 2 * i - side;
      const y = 200 + 76 * (i - (others.length - 1) / 2);
      scene.nodes.push({ id, label: graph.names[u + v - end], place: [600 * side, y] });
      const line = { id: `to ${id}`, from: -1 - side, to: id, smooth: curve(0) };
      scene.links.push(link(moment, line, edge));
    });
  });
  const total = count(graph.size, "edge");
  scene.note = `${total} are too many to draw. These are near this one.`;
  return scene;
}

/**
 * A bipartite instance as a Clos network: a call goes through the middle switch of its color.
 * @param {Moment} moment
 * @returns {Scene}
 */
function asSwitch({ run, done, edge, step }) {
  const { names, data } = run.graph;
  const sides = data.sides ?? [];
  const middles = Math.min(Math.max(run.highest[run.length], 1), MAX_MIDDLE_SWITCHES);
  const row = (/** @type {number} */ i, /** @type {number} */ of) => (400 * (i + 0.5)) / of;
  const note = "Inputs, middle switches and outputs, with each link's load.";
  /** @type {Scene} */
  const scene = { nodes: [], links: [], placed: false, note };
  for (let color = 1; color <= middles; color++) {
    const label = `switch ${color}`;
    scene.nodes.push({ id: -100 - color, label, color, place: [300, row(color - 1, middles)] });
  }
  names.forEach((label, vertex) => {
    const column = names.map((_, v) => v).filter((v) => sides[v] === sides[vertex]);
    const y = row(column.indexOf(vertex), column.length);
    scene.nodes.push({ id: vertex, label, place: [600 * sides[vertex], y] });
    for (let color = 1; color <= middles; color++) {
      const { held, height } = run.bin(vertex, color, done);
      const now = step?.color === color && run.graph.ends(edge).includes(vertex);
      scene.links.push({
        id: `${vertex} ${color}`,
        from: vertex,
        to: -100 - color,
        smooth: curve(0),
        edge: -1,
        color: held ? color : 0,
        text: held ? run.graph.notation.text(run.load(vertex, color, done)) : "",
        state: now ? "now" : held ? "done" : "later",
        width: held ? 1.5 + 5 * Math.min(height, 1) : 0.6,
      });
    }
  });
  return scene;
}

export const SCENES = { edges, bundles, surroundings, asSwitch };
