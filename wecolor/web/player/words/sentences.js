// What happens at a moment, in the subject's own words. `views/sentences.py` has the templates.

import { clipped, count } from "../../shared/dom.js";
import { colorsShown, refuses } from "../replay/moments.js";

/** @typedef {import("../replay/instance.js").Instance} Instance */
/** @typedef {import("../replay/timeline.js").Timeline} Timeline */

/** @type {Record<Subject, {edge: string, Edge: string, color: string, Color: string}>} */
export const NOUNS = {
  "bin-packing": { edge: "item", Edge: "Item", color: "bin", Color: "Bin" },
  "edge-coloring": { edge: "edge", Edge: "Edge", color: "color", Color: "Color" },
  weighted: { edge: "edge", Edge: "Edge", color: "color", Color: "Color" },
};

/**
 * @param {Instance} instance
 * @param {number} vertex
 */
export function nameOf(instance, vertex) {
  return clipped(instance.names[vertex], 40);
}

/**
 * @param {Instance} instance
 * @param {number} edge
 */
export function pairName(instance, edge) {
  const [u, v] = instance.ends(edge);
  return `${nameOf(instance, u)}–${nameOf(instance, v)}`;
}

/**
 * `Edge 5, c–d, weight 0.4` or `Item 5, size 39`.
 * @param {Instance} instance
 * @param {number} edge
 * @param {Subject} subject
 * @param {"text" | "exact"} way
 */
export function edgeName(instance, edge, subject, way = "text") {
  const { notation } = instance;
  const weight = notation[way](instance.weight(edge).ratio);
  if (subject === "bin-packing") return `Item ${count(edge + 1)}, size ${weight}`;
  const named = `Edge ${count(edge + 1)}, ${pairName(instance, edge)}`;
  if (subject === "edge-coloring") return named;
  const scaled = notation.capacityText !== "1";
  return `${named}, ${scaled ? `${weight} of ${notation.capacityText}` : `weight ${weight}`}`;
}

/**
 * Where the color has no room for the edge, with the sums; "" if it has room.
 * @param {Timeline} timeline
 * @param {number} edge
 * @param {number} color
 * @param {Subject} subject
 */
export function noRoom(timeline, edge, color, subject) {
  const { instance } = timeline;
  const ends = timeline.blockedAt(edge, color);
  if (!ends.length) return "";
  const sum = (/** @type {number} */ vertex) => sumAt(timeline, edge, vertex, color);
  if (subject === "bin-packing") return `Bin ${color} has no room: ${sum(ends[0])}.`;
  const places = ends.map((vertex) => `at ${nameOf(instance, vertex)}`);
  if (subject === "edge-coloring") return `Color ${color} is taken ${places.join(" and ")}.`;
  const sums = ends.map((vertex, i) => `${places[i]} (${sum(vertex)})`);
  return `Color ${color} has no room ${sums.join(" or ")}.`;
}

/**
 * @param {Timeline} timeline
 * @param {number} edge
 * @param {number} vertex
 * @param {number} color
 */
function sumAt(timeline, edge, vertex, color) {
  const { notation } = timeline.instance;
  const load = timeline.bin(vertex, color).load(edge);
  return notation.sumText(load, timeline.instance.weight(edge).ratio);
}

/**
 * Why no lower color was taken, with a space after it; "" for color 1.
 * @param {Timeline} timeline
 * @param {Step} step
 * @param {Subject} subject
 */
function passed(timeline, { edge, color }, subject) {
  if (color <= 2) return color === 2 ? `${noRoom(timeline, edge, 1, subject)} ` : "";
  const lower = `${NOUNS[subject].Color}s 1 ${color === 3 ? "and" : "to"} ${color - 1}`;
  const why = {
    "bin-packing": "have no room",
    "edge-coloring": "are each taken at one end or both",
    weighted: "each lack room at one end or both",
  };
  return `${lower} ${why[subject]}. `;
}

/**
 * Why an item's bin is the one, once the lower ones have been passed.
 * @param {Timeline} timeline
 * @param {Step} step
 */
function firstFit(timeline, { edge, color }) {
  const [vertex] = timeline.instance.ends(edge);
  if (timeline.bin(vertex, color).edges.length > 1)
    return `Bin ${color} is the first with room: ${sumAt(timeline, edge, vertex, color)}.`;
  return color > 1 ? "So a new one opens." : "There was no bin yet.";
}

/**
 * A rule's sentence, with the real numbers.
 * @param {Moment} moment
 * @param {string} template
 * @param {Subject} subject
 */
function filled({ timeline, edge, step, beat }, template, subject) {
  const { instance } = timeline;
  const [u, v] = instance.ends(edge);
  const { color = 0, closed = 0, type = 0, at: visited = -1 } = step ?? {};
  const at = visited < 0 ? u : visited;
  const load = (/** @type {number} */ vertex, /** @type {number} */ c, without = -1) =>
    instance.notation.text(timeline.bin(vertex, c).load(without));
  /** @type {Record<string, () => string | number | undefined | null>} */
  const fields = {
    u: () => nameOf(instance, u),
    v: () => nameOf(instance, v),
    at: () => nameOf(instance, at),
    far: () => nameOf(instance, u + v - at),
    w: () => instance.notation.text(instance.weight(edge).ratio),
    capacity: () => instance.notation.capacityText,
    color: () => color,
    type: () => type,
    closed: () => closed,
    before: () => load(at, color, edge),
    after: () => load(at, color),
    afterU: () => load(u, color),
    afterV: () => load(v, color),
    closedLoad: () => load(at, closed),
    sum: () => sumAt(timeline, edge, at, color),
    closedSum: () => sumAt(timeline, edge, at, closed),
    passed: () => step && passed(timeline, step, subject),
    firstFit: () => step && firstFit(timeline, step),
    x: () => beat && nameOf(instance, beat.vertices[0]),
    y: () => beat && nameOf(instance, beat.vertices[1]),
    z: () => beat && nameOf(instance, beat.vertices[2]),
    a: () => beat?.colors[0],
    b: () => beat?.colors[1],
    edges: () => beat && count(beat.edges.length, "edge"),
  };
  return template.replace(/\{(\w+)\}/g, (whole, name) =>
    Object.hasOwn(fields, name) ? String(fields[name]() ?? whole) : whole,
  );
}

/**
 * @param {Moment} moment
 * @param {Step} step
 * @param {Subject} subject
 * @returns {Sentence}
 */
function placed(moment, step, subject) {
  const { timeline, edge } = moment;
  const { instance, run } = timeline;
  const opens = step.color > timeline.peaks[timeline.done - 1] && !run.colors;
  const verb = opens ? "opens" : subject === "bin-packing" ? "goes into" : "takes";
  const reason = filled(moment, run.rules[step.rule]?.sentences[subject] ?? "", subject);
  const overfull = instance
    .ends(edge)
    .filter((vertex) => timeline.bin(vertex, step.color).state === "overfull")
    .map((vertex) => `${nameOf(instance, vertex)} (${sumAt(timeline, edge, vertex, step.color)})`);
  const fault =
    subject === "bin-packing"
      ? `That overfills it: ${sumAt(timeline, edge, instance.ends(edge)[0], step.color)}.`
      : `That is overfull at ${overfull.join(" and at ")}.`;
  return {
    headline: `${edgeName(instance, edge, subject)}, ${verb} ${NOUNS[subject].color} ${step.color}.`,
    reason: overfull.length ? `${reason} ${fault}`.trim() : reason,
  };
}

/**
 * What refused the edge, before it is placed.
 * @param {Moment} moment
 * @param {Step} step
 * @param {Subject} subject
 */
function refusals(moment, step, subject) {
  const { timeline, edge } = moment;
  const noun = NOUNS[subject].color;
  if (step.closed) {
    return `${noRoom(timeline, edge, step.closed, subject)} It is the open ${noun}, so it must close.`;
  }
  if (timeline.run.policy === "least") return passed(timeline, step, subject).trim();
  const [ends, colors] = [timeline.instance.ends(edge), colorsShown(moment)];
  const full = colors.filter((c) => ends.some((vertex) => refuses(moment, vertex, c))).length;
  const left = colors.length - full;
  return `Of the ${count(colors.length, noun)} so far, ${count(left)} ${left === 1 ? "has" : "have"} room for it.`;
}

/**
 * The sentence of a moment that has an edge in play, or sorts them.
 * @param {Moment} moment
 * @param {Subject} subject
 * @returns {Sentence}
 */
export function sentenceOf(moment, subject) {
  const { timeline, phase, edge, step, beat } = moment;
  const { instance, run } = timeline;
  if (phase === "sorts") {
    const first = subject === "bin-packing" ? "largest" : "heaviest";
    const headline = `The ${NOUNS[subject].edge}s are sorted, ${first} first.`;
    return { headline, reason: "Only an offline algorithm can do that: it sees them all at once." };
  }
  if (step && phase === "placed") return placed(moment, step, subject);
  const named = edgeName(instance, edge, subject);
  if (step) return { headline: `${named}, is tried.`, reason: refusals(moment, step, subject) };
  if (beat) {
    const template = run.rules[beat.rule]?.sentences[subject] ?? "";
    return { headline: `${named}, waits for a color.`, reason: filled(moment, template, subject) };
  }
  const needs = {
    "bin-packing": "It needs a bin with room for it.",
    "edge-coloring": "It needs a color that is missing at both {u} and {v}.",
    weighted: "It needs a color with room at both {u} and {v}.",
  };
  const type = timeline.typed
    ? `It has ${run.typeWord} ${timeline.step(timeline.done).type}. `
    : "";
  const headline = `${named}, ${run.order === "arrival" ? "arrives" : "is next"}.`;
  return { headline, reason: type + filled(moment, needs[subject], subject) };
}

/**
 * The sentence before the first step.
 * @param {Timeline} timeline
 * @param {Subject} subject
 * @param {string} [intro]
 * @returns {Sentence}
 */
export function opening({ instance, run, length }, subject, intro) {
  if (!instance.size) return { headline: "No edges to color.", reason: "That takes 0 colors." };
  if (!length)
    return { headline: "No edge has a color,", reason: "so there is nothing to replay." };
  const work =
    subject === "bin-packing"
      ? `pack ${count(length, "item")} into bins of ${instance.notation.capacityText}`
      : `color ${count(length, "edge")}`;
  const reason = intro || (run.descriptions?.[subject].summary ?? "");
  return { headline: `Press Play to ${work} with ${run.title}.`, reason };
}
