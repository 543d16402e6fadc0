// Why a step did not take another color, and what a bin holds: for pointing, and for wrong guesses.

import { count } from "../../shared/dom.js";
import { edgeName, NOUNS, nameOf, noRoom, pairName } from "./sentences.js";

/** @typedef {import("../replay/timeline.js").Timeline} Timeline */

/**
 * Why the step does not take the color. It never names the color that is taken.
 * @param {Timeline} timeline Just before the step, or just after it.
 * @param {Step} step
 * @param {number} color
 * @param {Subject} subject
 */
export function whyNot(timeline, step, color, subject) {
  const { policy } = timeline.run;
  const blocked = noRoom(timeline, step.edge, color, subject);
  const { Color, color: noun } = NOUNS[subject];
  if (subject !== "edge-coloring" && (policy === "pair" || policy === "tree")) {
    if (color === step.closed) return `${blocked} It was the open ${noun}, so it closes.`;
    return notOpen(timeline, step, color, subject);
  }
  if (blocked) return blocked;
  const room = {
    "bin-packing": "has room",
    "edge-coloring": "is missing at both ends",
    weighted: "has room at both ends",
  }[subject];
  let other = "is not the one chosen";
  if (policy === "fullest" || policy === "emptiest") {
    other = timeline.uses.has(color)
      ? `another ${noun} with room is ${policy === "fullest" ? "fuller" : "emptier"}, or level with it and lower`
      : `is new, and a new ${noun} opens only when no other has room`;
  } else if (color > step.color && (step.rule === "least" || subject === "edge-coloring")) {
    other = `so ${subject === "edge-coloring" ? "is" : "does"} a lower one`;
  }
  return `${Color} ${color} ${room}, but ${other}.`;
}

/**
 * The reasons of the algorithms that fill one open color at a time.
 * @param {Timeline} timeline
 * @param {Step} step
 * @param {number} color
 * @param {Subject} subject
 */
function notOpen(timeline, step, color, subject) {
  const { instance } = timeline;
  const { Color, color: noun, edge: item } = NOUNS[subject];
  const { typeWord } = timeline.run;
  const inTree = timeline.run.policy === "tree";
  const ends = inTree ? [step.at] : instance.ends(step.edge);
  const at = (/** @type {string} */ place) => (subject === "bin-packing" ? "" : ` at ${place}`);
  for (const vertex of ends) {
    const { edges, state, type } = timeline.bin(vertex, color);
    const name = nameOf(instance, vertex);
    if (state === "empty") continue;
    if (state === "closed") return `${Color} ${color} is closed${at(name)}, and stays closed.`;
    if (!inTree && instance.pairOf(edges[0]) !== instance.pairOf(step.edge)) {
      return `At ${name}, color ${color} belongs to another pair, ${pairName(instance, edges[0])}.`;
    }
    return `${Color} ${color} is open for ${typeWord} ${type}, and this ${item} has ${typeWord} ${step.type}.`;
  }
  const empty = `${Color} ${color} is empty${at(inTree ? nameOf(instance, step.at) : "both ends")}, but`;
  if (step.rule === "fits") return `${empty} the ${item} fits in its open ${noun}, so none opens.`;
  return color < step.color
    ? `${empty} is kept open for another type.`
    : `${empty} is not the least.`;
}

/**
 * The exact loads of a color at some vertices.
 * @param {Timeline} timeline
 * @param {number[]} vertices
 * @param {number} color
 * @param {Subject} subject
 */
export function holdings(timeline, vertices, color, subject) {
  const { instance } = timeline;
  const parts = vertices.map((vertex) => {
    const [bin, name] = [timeline.bin(vertex, color), nameOf(instance, vertex)];
    if (subject === "edge-coloring") return `${bin.edges.length ? "taken" : "missing"} at ${name}`;
    const load = instance.notation.exact(bin.load());
    return subject === "bin-packing" ? load : `${load} at ${name}`;
  });
  if (subject === "bin-packing")
    return `Bin ${color} holds ${parts[0]} of ${instance.notation.capacityText}.`;
  return `Color ${color} ${subject === "edge-coloring" ? "is" : "holds"} ${parts.join(" and ")}.`;
}

/**
 * The line under the stage: on what the visitor points at, or else why the bound holds.
 * @param {import("../stage.js").Stage} stage
 * @returns {[string, boolean]} The text, and whether it is only a hint.
 */
export function noteOn({ moment, pointed, subject, rows, facts, isolated, choosing, instance }) {
  const { timeline, step } = moment;
  const { Color, color: noun } = NOUNS[subject];
  const { edge, color, vertex } = pointed;
  if (color && step && color !== step.color) return [whyNot(timeline, step, color, subject), false];
  if (edge >= 0) {
    const has = timeline.colors[edge] ? `${Color} ${timeline.colors[edge]}.` : `No ${noun} yet.`;
    return [`${edgeName(instance, edge, subject, "exact")}. ${has}`, false];
  }
  if (color && rows.length) return [holdings(timeline, rows, color, subject), false];
  if (vertex >= 0) {
    const edges = count(instance.incident[vertex].length, "edge");
    return [`${instance.names[vertex]} has ${edges}. Click it to keep it in view.`, false];
  }
  if (choosing) return [moment.phase === "asks" ? `Click a ${noun} to choose it.` : "", true];
  if (isolated) return [`Only ${noun} ${isolated} is lit. Click it again for all.`, true];
  const proof = facts?.proofs[subject];
  if (proof) return [`Why the bound holds: ${proof}`, true];
  return [
    step && timeline.uses.size > 1 ? `Point at a ${noun} to see why it was passed over.` : "",
    true,
  ];
}
