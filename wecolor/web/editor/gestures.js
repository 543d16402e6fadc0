// What the pointer and the keys do on the canvas.

import { clamp, svg } from "../shared/dom.js";
import * as edits from "./edits.js";
import { curve, RADIUS, vertexWidth } from "./picture.js";

/** @typedef {import("./picture.js").Target} Target */
/** @typedef {{target: Target | null, start: Point, reach: number, wasTyping: boolean}} Drag */

const VERTEX_HINT =
  "Enter renames, Delete removes, arrows move. Space here, then on another vertex, joins them.";
/** A press that moves fewer pixels than this is a click. */
const STILL = 6;
/** @type {Record<string, Point>} */
const NUDGES = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] };

/**
 * @param {Event} event
 * @returns {Target | null}
 */
function targetOf({ target }) {
  const shape = target instanceof Element ? target.closest("[data-kind]") : null;
  if (!(shape instanceof SVGElement)) return null;
  const { kind, index } = shape.dataset;
  return { kind: kind === "edge" ? "edge" : "vertex", index: Number(index) };
}

export class Gestures {
  /** @type {Drag | null} */
  drag = null;
  /** The vertex at which the keyboard began an edge, or -1. */
  joining = -1;

  /** @param {import("./canvas.js").Canvas} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    canvas.svg.addEventListener("pointerdown", (event) => this.press(event));
    canvas.svg.addEventListener("pointermove", (event) => this.move(event));
    canvas.svg.addEventListener("pointerup", (event) => this.release(event));
    canvas.svg.addEventListener("pointercancel", () => this.endDrag());
    canvas.svg.addEventListener("keydown", (event) => this.key(event));
    canvas.svg.addEventListener("focusin", (event) => {
      const target = targetOf(event);
      if (target && !this.drag) canvas.select(target);
    });
  }

  /**
   * The pointer's pixel, and the vertex there or -1.
   * @param {PointerEvent} event
   * @returns {[Point, number]}
   */
  locate({ clientX, clientY }) {
    const { svg: sheet, points, editor } = this.canvas;
    const { left, top } = sheet.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top];
    const vertex = points.findLastIndex(([vx, vy], v) => {
      const half = vertexWidth(editor.doc.vertices[v]) / 2;
      return Math.abs(x - vx) < half + 5 && Math.abs(y - vy) < RADIUS + 5;
    });
    return [[x, y], vertex];
  }

  /** @param {PointerEvent} event */
  press(event) {
    const { canvas } = this;
    if (event.button || !canvas.editor.drawable) return;
    event.preventDefault();
    const [start, index] = this.locate(event);
    /** @type {Target | null} */
    const target = index < 0 ? targetOf(event) : { kind: "vertex", index };
    this.drag = { target, start, reach: 0, wasTyping: canvas.field.isOpen };
    canvas.field.settle();
    canvas.svg.focus({ preventScroll: true });
    canvas.svg.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { drag, canvas } = this;
    if (!drag) return;
    const [[x, y], over] = this.locate(event);
    drag.reach = Math.max(drag.reach, Math.hypot(x - drag.start[0], y - drag.start[1]));
    if (drag.target?.kind !== "vertex" || drag.reach < STILL) return;
    const joins = over >= 0 && over !== drag.target.index;
    const [cx, cy] = joins ? canvas.points[over] : [x, y];
    const line = svg("path", { d: curve(canvas.points[drag.target.index], [cx, cy], 0).d });
    canvas.preview.replaceChildren(line, svg("circle", { cx, cy, r: RADIUS + (joins ? 7 : 0) }));
    canvas.say(
      joins ? "Release to add the edge." : "Release on a vertex to add an edge, or here to move.",
    );
  }

  endDrag() {
    this.drag = null;
    this.canvas.preview.replaceChildren();
  }

  /** @param {PointerEvent} event */
  release(event) {
    const { drag, canvas } = this;
    if (!drag) return;
    const { target, reach } = drag;
    const [pixel, over] = this.locate(event);
    this.endDrag();
    if (!target) {
      canvas.select(null);
      if (drag.wasTyping || reach >= STILL) return;
      canvas.apply((doc) => edits.addVertex(doc, canvas.lens.toPlace(pixel)));
    } else if (target.kind === "edge" || reach < STILL) {
      const again = canvas.selected?.kind === "vertex" && canvas.selected.index === target.index;
      canvas.select(target);
      canvas.focus();
      if (again || target.kind === "edge") canvas.type(target);
      else canvas.say(VERTEX_HINT);
    } else if (over >= 0 && (over !== target.index || reach > 3 * RADIUS)) {
      canvas.join(target.index, over);
    } else this.moveTo(target.index, pixel);
  }

  /**
   * @param {number} vertex
   * @param {Point} pixel
   */
  moveTo(vertex, pixel) {
    const { lens } = this.canvas;
    const inside = pixel.map((value, axis) => clamp(value, RADIUS, lens.size[axis] - RADIUS));
    this.canvas.apply((doc) => edits.moveVertex(doc, vertex, lens.toPlace(inside)));
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const { canvas, joining } = this;
    if (!canvas.selected || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const { kind, index } = canvas.selected;
    if (key === "Delete" || key === "Backspace") canvas.remove();
    else if (key === "Enter" || key === "F2") canvas.type(canvas.selected);
    else if (key === "Escape") {
      this.joining = -1;
      canvas.say();
    } else if (kind === "vertex" && key === " ") {
      this.joining = joining < 0 ? index : -1;
      if (joining < 0) canvas.say("Now Tab to the other end, and press Space. Escape cancels.");
      else if (joining < canvas.points.length) canvas.join(joining, index);
    } else if (kind === "vertex" && key in NUDGES) {
      const [[x, y], [dx, dy]] = [canvas.points[index], NUDGES[key]];
      this.moveTo(index, [x + dx, y + dy]);
    } else {
      if (joining < 0) canvas.say(VERTEX_HINT);
      return;
    }
    event.preventDefault();
  }
}
