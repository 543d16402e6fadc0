// The sentences: what a step did, and why it did not take another color.

import { count } from "../shared/dom.js";

/** @typedef {import("./run.js").Run} Run */

/**
 * @param {import("./run.js").Graph} graph
 * @param {number} edge
 */
export function heading(graph, edge) {
  return `Edge ${count(edge + 1)}, ${graph.pair(edge)}, weight ${graph.weight(edge).text}.`;
}

/**
 * The algorithm's own sentence for step i, with the real numbers.
 * @param {Run} run
 * @param {number} i
 */
export function sentence(run, i) {
  const { graph } = run;
  const step = run.step(i);
  const [u, v] = graph.ends(step.edge);
  const at = step.at < 0 ? u : step.at;
  /** @type {Record<string, () => string | number>} */
  const fields = {
    u: () => graph.names[u],
    v: () => graph.names[v],
    at: () => graph.names[at],
    far: () => graph.names[u + v - at],
    w: () => graph.weight(step.edge).text,
    color: () => step.color,
    type: () => step.type,
    closed: () => step.closed,
    before: () => run.graph.notation.text(run.load(at, step.color, i)),
    after: () => run.graph.notation.text(run.load(at, step.color, i + 1)),
    afterU: () => run.graph.notation.text(run.load(u, step.color, i + 1)),
    afterV: () => run.graph.notation.text(run.load(v, step.color, i + 1)),
    closedLoad: () => run.graph.notation.text(run.load(at, step.closed, i)),
    passed: () => passed(run, i),
  };
  const text = (run.data.rules[step.rule]?.sentence ?? "It takes color {color}.").replace(
    /\{(\w+)\}/g,
    (whole, name) => (Object.hasOwn(fields, name) ? String(fields[name]()) : whole),
  );
  const overfull = [u, v]
    .filter((vertex) => run.bin(vertex, step.color, i + 1).state === "overfull")
    .map(
      (vertex) =>
        `${graph.names[vertex]} (${run.graph.notation.text(run.load(vertex, step.color, i + 1))} > 1)`,
    );
  return overfull.length ? `${text} That is overfull at ${overfull.join(" and at ")}.` : text;
}

/**
 * @param {Run} run
 * @param {number} i
 */
function passed(run, i) {
  const { edge, color } = run.step(i);
  if (color === 1) return "";
  if (color === 2) return `${noRoom(run, edge, 1, i)} `;
  return `Colors 1 ${color === 3 ? "and" : "to"} ${color - 1} each lack room at one end or both. `;
}

/**
 * Where the color has no room for the edge after `done` steps, with the sums; "" if it has room.
 * @param {Run} run
 * @param {number} edge
 * @param {number} color
 * @param {number} done
 */
export function noRoom(run, edge, color, done) {
  const weight = run.graph.weight(edge).text;
  const sums = run.blockedAt(edge, color, done).map((vertex) => {
    return `at ${run.graph.names[vertex]} (${run.graph.notation.text(run.load(vertex, color, done))} + ${weight} > 1)`;
  });
  return sums.length ? `Color ${color} has no room ${sums.join(" or ")}.` : "";
}

/**
 * Why step i did not take the color. It never names the color that was taken.
 * @param {Run} run
 * @param {number} i
 * @param {number} color
 */
export function whyNot(run, i, color) {
  const step = run.step(i);
  const blocked = noRoom(run, step.edge, color, i);
  if (color === step.closed) return `${blocked} It was the open color, so it closes.`;
  if (run.closes) return notOpen(run, i, color);
  if (blocked) return blocked;
  const firstFit = run.data.policy === "least" && step.rule === "least";
  const other = firstFit ? "is not the least that has" : "is not the one chosen";
  return `Color ${color} has room at both ends, but ${other}.`;
}

/**
 * The reasons of the algorithms that fill one open color at a time.
 * @param {Run} run
 * @param {number} i
 * @param {number} color
 */
function notOpen(run, i, color) {
  const { graph } = run;
  const step = run.step(i);
  const inTree = run.data.policy === "tree";
  const ends = inTree ? [step.at] : graph.ends(step.edge);
  for (const vertex of ends) {
    const bin = run.bin(vertex, color, i);
    if (!bin.held) continue;
    const [name, first] = [graph.names[vertex], run.step(bin.steps[0])];
    if (bin.state === "closed") return `Color ${color} is closed at ${name}, and stays closed.`;
    if (!inTree && graph.ends(first.edge).some((end) => !ends.includes(end))) {
      return `At ${name}, color ${color} belongs to another pair, ${graph.pair(first.edge)}.`;
    }
    return `Color ${color} is open for type ${first.type}, and this edge has type ${step.type}.`;
  }
  const empty = `Color ${color} is empty at ${inTree ? graph.names[step.at] : "both ends"}, but`;
  if (step.rule === "fits") return `${empty} the edge fits in its open color, so none opens.`;
  return color < step.color
    ? `${empty} is kept open for another type.`
    : `${empty} is not the least.`;
}

/**
 * What a bin holds.
 * @param {Run} run
 * @param {number[]} vertices
 * @param {number} color
 * @param {number} done
 */
export function holdings(run, vertices, color, done) {
  const loads = vertices.map(
    (v) => `${run.graph.notation.text(run.load(v, color, done))} at ${run.graph.names[v]}`,
  );
  return `Color ${color} holds ${loads.join(" and ")}.`;
}
