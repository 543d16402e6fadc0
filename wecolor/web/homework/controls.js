// The buttons that the kinds of question share. Whatever can be clicked on the stage has one.

import { button, chip, h } from "../shared/dom.js";
import { timelineOf } from "./figure.js";

/** @typedef {import("../shared/dom.js").Child} Child */

/**
 * Replace an element's children, and keep the focus on the control with the same `data-key`.
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
export function refill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  parent.replaceChildren(...children.flatMap((child) => child || []));
  if (!focused || focused.isConnected) return;
  const usable = [...parent.querySelectorAll("button")].filter(({ disabled }) => !disabled);
  const key = focused.getAttribute("data-key");
  (usable.find(({ dataset }) => dataset.key === key) ?? usable[0])?.focus({ preventScroll: true });
}

/**
 * @param {string} label
 * @param {Child[]} children
 */
export function group(label, ...children) {
  return h("div", { class: "wc-hw-row", role: "group", "aria-label": label }, ...children);
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {boolean} enabled
 */
export function action(label, onclick, enabled = true) {
  return button(label, onclick, { "data-key": label, disabled: !enabled });
}

/**
 * An edge in a few characters: `40`, `a–b`, or `a–b 40`.
 * @param {Pick<Desk, "instance" | "items">} desk
 * @param {number} edge
 */
export function edgeText({ instance, items }, edge) {
  const weight = instance.notation.exact(instance.weight(edge).ratio);
  if (items) return weight;
  const ends = instance.ends(edge).map((vertex) => instance.names[vertex]);
  return ends.join("–") + (instance.data.classical ? "" : `: ${weight}`);
}

/**
 * Every edge in order, with its color. They are buttons if there is an `onPick`.
 * @param {Pick<Desk, "instance" | "items">} desk
 * @param {number[]} colors
 * @param {number[]} marked
 * @param {(edge: number) => void} [onPick]
 */
export function edgeList(desk, colors, marked = [], onPick = undefined) {
  const [noun, colorNoun] = desk.items ? ["Item", "bin"] : ["Edge", "color"];
  const entries = Array.from({ length: desk.instance.size }, (_, edge) => {
    const [text, color] = [edgeText(desk, edge), colors[edge]];
    const content = [text, color ? chip(desk.instance.data.palette, color) : null];
    const label = `${noun} ${edge + 1}, ${text}${color ? `, ${colorNoun} ${color}` : ""}`;
    if (!onPick) {
      const current = marked.includes(edge) ? "step" : null;
      return h("li", { "aria-label": label, "aria-current": current }, ...content);
    }
    const state = {
      "aria-label": label,
      "aria-pressed": marked.includes(edge),
      "data-key": `edge ${edge}`,
    };
    return button(content, () => onPick(edge), state);
  });
  if (onPick) return group(`${noun}s`, ...entries);
  return h("ol", { class: "wc-hw-row wc-hw-list", "aria-label": `${noun}s` }, ...entries);
}

/**
 * A button for each color from 1 to `last`.
 * @param {Desk} desk
 * @param {number} last
 * @param {(color: number) => void} onPick
 * @param {{chosen?: number, note?: (color: number) => string}} state
 */
export function colorButtons({ instance, items }, last, onPick, state = {}) {
  const { chosen, note } = state;
  return Array.from({ length: last }, (_, i) => {
    const [[fill, ink], small] = [instance.paint(i + 1), note?.(i + 1)];
    return button([String(i + 1), small && h("small", {}, small)], () => onPick(i + 1), {
      class: "wc-button wc-hw-color",
      style: `background:${fill};color:${ink}`,
      "aria-label": `${items ? "Bin" : "Color"} ${i + 1}`,
      "aria-description": small && `It holds ${small}`,
      "aria-pressed": chosen === undefined ? null : chosen === i + 1,
      "data-key": `color ${i + 1}`,
    });
  });
}

/**
 * The colors that an edge may take, each with its loads, since a thin block has no label.
 * @param {Desk} desk
 * @param {number[]} colors Those of the other edges.
 * @param {number} edge Or -1, when none waits.
 * @param {(color: number) => void} onPick
 */
export function choices(desk, colors, edge, onPick) {
  const { instance, items } = desk;
  if (edge < 0) return [];
  const timeline = timelineOf(instance, colors);
  const ends = instance.ends(edge).slice(0, items ? 1 : 2);
  const loads = (/** @type {number} */ color) =>
    ends.map((end) => instance.notation.label(timeline.bin(end, color).load())).join(" | ");
  const note = items || !instance.data.classical ? loads : undefined;
  return colorButtons(desk, offered(desk, colors), onPick, { note });
}

/**
 * The parts of the stage on which an edge's color is chosen. A classical graph needs no bins.
 * @param {Desk} desk
 * @returns {Part[]}
 */
export function coloringParts({ instance, items }) {
  if (items) return ["queue", "picture"];
  return instance.data.classical ? ["picture"] : ["picture", "ends"];
}

/**
 * What the small figures on `choices` are.
 * @param {Desk} desk
 */
export function choicesHint({ instance, items }) {
  if (items) return "Under a bin's number is what it holds.";
  return instance.data.classical ? "" : "Under a color's number are its loads at the two ends.";
}

/**
 * The colors that may be chosen next: those so far, and one more.
 * @param {Desk} desk
 * @param {number[]} colors
 */
export function offered({ instance }, colors) {
  return Math.min(Math.max(0, ...colors) + 1, instance.size);
}

/**
 * `Item 3 of 10: 40.`, and what to do with it.
 * @param {Desk} desk
 * @param {number} edge
 */
export function askColor(desk, edge) {
  const [noun, ask] = desk.items ? ["Item", "Which bin?"] : ["Edge", "Which color?"];
  const text = edgeText(desk, edge).replace(/: (?=[^:]*$)/, ", of weight ");
  return `${noun} ${edge + 1} of ${desk.instance.size} is ${text}. ${ask}`;
}

/**
 * A stored answer that should be a list.
 * @param {Desk} desk
 * @returns {any[]}
 */
export function listIn(desk) {
  const answer = desk.read();
  return Array.isArray(answer) ? answer : [];
}
