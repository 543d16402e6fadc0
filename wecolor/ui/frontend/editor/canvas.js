// The drawing: click to add a vertex, drag to join two or to move one, and type in place.

import { button, count, h, svg } from "../../../views/player/dom.js";
import { watchSize } from "../../../views/player/environment.js";
import { bend } from "../../../views/player/scenes.js";
import * as edits from "./edits.js";
import { Field } from "./field.js";
import { curve, drawGraph, RADIUS, vertexWidth } from "./picture.js";

/** @typedef {import("./picture.js").Target} Target */

const MARGIN = 44;
const HINT =
  "Click to add a vertex. Drag it onto another to add an edge, or anywhere else to move it.";
const VERTEX_HINT =
  "Enter renames, Delete removes, arrows move. Space here, then on another vertex, joins them.";
/** @type {Record<string, Point>} */
const NUDGES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Canvas {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.size = [0, 0];
    /** Pixels are `scale * place + shift`. */
    this.lens = { scale: 1, shift: [0, 0] };
    this.points = /** @type {Point[]} */ ([]);
    this.spots = /** @type {{x: number, y: number}[]} */ ([]);
    /** @type {Target | null} */
    this.selected = null;
    this.drag =
      /** @type {{target: Target | null, start: Point, reach: number, busy: boolean} | null} */ (
        null
      );
    /** The vertex at which the keyboard began an edge, or -1. */
    this.joining = -1;
    this.weight = "0.5";
    this.shapes = svg("g");
    this.preview = svg("g", { class: "wc-preview" });
    const about = { class: "wc-drawing", role: "group", "aria-label": "Canvas", tabindex: -1 };
    this.svg = svg("svg", about, this.preview, this.shapes);
    this.field = new Field(() => this.focus());
    this.hint = h("p", { class: "wc-canvas-hint", "aria-live": "polite" });
    this.cover = h("p", { class: "wc-cover" });
    this.area = h("div", { class: "wc-panel wc-sheet" }, this.svg, this.cover, this.field.element);
    this.tools = {
      add: button("Add vertex", () => this.apply((doc) => edits.addVertex(doc))),
      rename: button("Rename", () => this.selected && this.type(this.selected)),
      remove: button("Delete", () => this.remove()),
      tidy: button("Tidy", () => editor.send({ want: "layout" }), {
        title: "Lay the vertices out afresh",
      }),
      clear: button("Clear", () => this.apply(edits.clear)),
    };
    const bar = h("div", { class: "wc-tools" }, ...Object.values(this.tools));
    this.element = h(
      "section",
      { class: "wc-draw", "aria-label": "Drawing" },
      bar,
      this.area,
      this.hint,
    );
    this.svg.addEventListener("pointerdown", (event) => this.press(event));
    this.svg.addEventListener("pointermove", (event) => this.move(event));
    this.svg.addEventListener("pointerup", (event) => this.release(event));
    this.svg.addEventListener("pointercancel", () => this.endDrag());
    this.svg.addEventListener("keydown", (event) => this.key(event));
    this.svg.addEventListener("focusin", (event) => {
      const target = targetOf(event);
      if (target && !this.drag) this.select(target);
    });
    this.unwatch = watchSize(this.area, (width, height) => {
      this.size = [width, height];
      this.fit();
      this.show();
    });
  }

  /** @param {(doc: Doc) => Doc} edit */
  apply(edit) {
    const problem = this.editor.apply(edit);
    this.say(problem || HINT, Boolean(problem));
    this.field.problem.textContent = problem;
    return !problem;
  }

  /**
   * @param {string} text
   * @param {boolean} isProblem
   */
  say(text, isProblem = false) {
    if (this.hint.textContent !== text) this.hint.textContent = text;
    this.hint.classList.toggle("wc-exceeded", isProblem);
  }

  places() {
    return (this.editor.doc.positions ?? []).map((place) => place ?? /** @type {Point} */ ([0, 0]));
  }

  fit() {
    const places = this.editor.drawable ? this.places() : [];
    const boxed = places.every(([x, y]) => Math.abs(x - 300) < 500 && Math.abs(y - 200) < 450);
    const spans = [edits.WIDTH, edits.HEIGHT].map((side, axis) => {
      const values = [...places.map((place) => place[axis]), ...(boxed ? [0, side] : [])];
      return [Math.min(...values), Math.max(...values)];
    });
    const scale = Math.min(
      ...spans.map(([a, b], axis) => (this.size[axis] - 2 * MARGIN) / (b - a || 1)),
    );
    this.lens = {
      scale,
      shift: spans.map(([a, b], axis) => (this.size[axis] - scale * (a + b)) / 2),
    };
  }

  /**
   * @param {Point} pixel
   * @returns {Point}
   */
  toPlace([x, y]) {
    const { scale, shift } = this.lens;
    return [Math.round((x - shift[0]) / scale), Math.round((y - shift[1]) / scale)];
  }

  show() {
    const { doc, drawable } = this.editor;
    if (!this.size[0]) return;
    if (
      this.selected &&
      this.selected.index >= doc[this.selected.kind === "edge" ? "edges" : "vertices"].length
    ) {
      this.selected = null;
    }
    const pixels = () => {
      const { scale, shift } = this.lens;
      return this.places().map(
        ([x, y]) => /** @type {Point} */ ([scale * x + shift[0], scale * y + shift[1]]),
      );
    };
    // The view holds still while one draws; it moves only to bring a vertex into sight.
    if (
      pixels().some((point) =>
        point.some((value, axis) => value < 4 || value > this.size[axis] - 4),
      )
    )
      this.fit();
    this.points = drawable ? pixels() : [];
    const focused = this.svg.contains(document.activeElement);
    const picture = drawable
      ? drawGraph(doc, this.points, this.editor, this.selected)
      : { shapes: [], spots: [] };
    this.shapes.replaceChildren(...picture.shapes);
    this.spots = picture.spots;
    if (focused) this.focus();
    const size = `${count(doc.edges.length, "edge")} on ${count(doc.vertices.length)} vertices`;
    this.cover.textContent = !drawable
      ? `With ${size}, this instance is too large to draw. You can still edit it in the table.`
      : doc.vertices.length
        ? ""
        : "Click anywhere to add a vertex.";
    if (!this.hint.textContent) this.say(HINT);
    this.hint.hidden = !drawable;
    this.tools.add.disabled = this.tools.tidy.disabled = !drawable;
    this.select(this.selected);
  }

  /** @param {Target | null} target */
  select(target) {
    this.selected = target;
    for (const shape of /** @type {Iterable<SVGElement>} */ (
      /** @type {unknown} */ (this.shapes.children)
    )) {
      const { kind, index } = shape.dataset;
      shape.classList.toggle(
        "wc-selected",
        kind === target?.kind && Number(index) === target?.index,
      );
    }
    this.tools.rename.textContent = target?.kind === "edge" ? "Set weight" : "Rename";
    this.tools.rename.disabled = this.tools.remove.disabled = !target;
  }

  focus() {
    if (!this.field.accept) this.preview.replaceChildren();
    const vertex = this.shapes.querySelector(".wc-vertex.wc-selected");
    (vertex instanceof SVGElement ? vertex : this.svg).focus({ preventScroll: true });
  }

  /**
   * @param {PointerEvent} event
   * @returns {Point}
   */
  pixelOf({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** @param {Point} pixel */
  vertexAt([x, y]) {
    const { vertices } = this.editor.doc;
    return this.points.findLastIndex(
      ([vx, vy], v) =>
        Math.abs(x - vx) < vertexWidth(vertices[v]) / 2 + 5 && Math.abs(y - vy) < RADIUS + 5,
    );
  }

  /** @param {PointerEvent} event */
  press(event) {
    if (event.button || !this.editor.drawable) return;
    event.preventDefault();
    const [start, busy] = [this.pixelOf(event), Boolean(this.field.accept)];
    const [vertex, other] = [this.vertexAt(start), targetOf(event)];
    this.drag = {
      target: vertex < 0 ? other : /** @type {Target} */ ({ kind: "vertex", index: vertex }),
      start,
      reach: 0,
      busy,
    };
    this.field.settle();
    this.svg.focus({ preventScroll: true });
    this.svg.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { drag } = this;
    if (!drag) return;
    const pixel = this.pixelOf(event);
    drag.reach = Math.max(
      drag.reach,
      Math.hypot(pixel[0] - drag.start[0], pixel[1] - drag.start[1]),
    );
    if (drag.target?.kind !== "vertex" || drag.reach < 5) return;
    const over = this.vertexAt(pixel);
    const joins = over >= 0 && over !== drag.target.index;
    const [cx, cy] = joins ? this.points[over] : pixel;
    const line = svg("path", { d: curve(this.points[drag.target.index], [cx, cy], 0).d });
    this.preview.replaceChildren(line, svg("circle", { cx, cy, r: RADIUS + (joins ? 7 : 0) }));
    this.say(
      joins ? "Release to add the edge." : "Release on a vertex to add an edge, or here to move.",
    );
  }

  endDrag() {
    this.drag = null;
    this.preview.replaceChildren();
  }

  /** @param {PointerEvent} event */
  release(event) {
    if (!this.drag) return;
    const { target, reach, busy } = this.drag;
    const pixel = this.pixelOf(event);
    const over = this.vertexAt(pixel);
    this.endDrag();
    if (!target) {
      this.select(null);
      if (!busy && reach < 8) this.apply((doc) => edits.addVertex(doc, this.toPlace(pixel)));
    } else if (target.kind === "edge") {
      this.select(target);
      this.type(target);
    } else if (reach < 5) {
      const again = this.selected?.kind === "vertex" && this.selected.index === target.index;
      this.select(target);
      this.focus();
      if (again) this.type(target);
      else this.say(VERTEX_HINT);
    } else if (over >= 0 && (over !== target.index || reach > 3 * RADIUS)) {
      this.join(target.index, over);
    } else {
      const inside = pixel.map((value, axis) =>
        Math.max(RADIUS, Math.min(value, this.size[axis] - RADIUS)),
      );
      this.apply((doc) =>
        edits.moveVertex(doc, target.index, this.toPlace([inside[0], inside[1]])),
      );
    }
  }

  /**
   * Ask for the new edge's weight where the edge will lie.
   * @param {number} from
   * @param {number} to
   */
  join(from, to) {
    const { vertices, edges } = this.editor.doc;
    const [u, v] = [vertices[from], vertices[to]];
    const add = (/** @type {string} */ text) =>
      this.apply((doc) => edits.setEdge(doc, doc.edges.length, [u, v, text]));
    if (from === to) {
      add(this.weight);
      return;
    }
    const parallel = edges.filter(([a, b]) => (a === u && b === v) || (a === v && b === u)).length;
    const ends = [Math.min(from, to), Math.max(from, to)].map((vertex) => this.points[vertex]);
    const { d, at } = curve(ends[0], ends[1], 2 * bend(parallel, parallel + 1));
    this.field.open(at(0.5), "Weight", this.weight, (text) => {
      if (!add(text)) return false;
      this.weight = text.trim();
      this.preview.replaceChildren();
      return true;
    });
    this.preview.replaceChildren(svg("path", { d }));
    this.say("Type its weight, such as 0.35 or 1/3, and press Enter. Escape cancels.");
  }

  /** @param {Target} target */
  type({ kind, index }) {
    const { vertices, edges } = this.editor.doc;
    if (kind === "vertex") {
      const [x, y] = this.points[index];
      const rename = (/** @type {string} */ text) =>
        this.apply((doc) => edits.renameVertex(doc, index, text));
      this.field.open({ x, y }, "Name", vertices[index], rename);
      return;
    }
    const [u, v, weight] = edges[index];
    const weigh = (/** @type {string} */ text) =>
      this.apply((doc) => edits.setEdge(doc, index, [u, v, text]));
    this.field.open(this.spots[index], "Weight", weight, weigh);
    this.say(`Edge ${index + 1}. Type a new weight and press Enter, or press the Delete button.`);
  }

  remove() {
    const { selected } = this;
    if (!selected) return;
    this.field.close();
    this.selected = null;
    this.apply((doc) =>
      (selected.kind === "edge" ? edits.removeEdge : edits.removeVertex)(doc, selected.index),
    );
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const { selected, joining } = this;
    if (!selected || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const { kind, index } = selected;
    if (key === "Delete" || key === "Backspace") this.remove();
    else if (key === "Enter" || key === "F2") this.type(selected);
    else if (key === "Escape") {
      this.joining = -1;
      this.say(HINT);
    } else if (kind === "vertex" && key === " ") {
      this.joining = joining < 0 ? index : -1;
      if (joining < 0) this.say("Now Tab to the other end, and press Space. Escape cancels.");
      else if (joining < this.points.length) this.join(joining, index);
    } else if (kind === "vertex" && key in NUDGES) {
      const [[x, y], [dx, dy]] = [this.points[index], NUDGES[key]];
      this.apply((doc) => edits.moveVertex(doc, index, this.toPlace([x + 20 * dx, y + 20 * dy])));
    } else {
      if (joining < 0) this.say(VERTEX_HINT);
      return;
    }
    event.preventDefault();
  }

  destroy() {
    this.unwatch();
  }
}

/**
 * @param {Event} event
 * @returns {Target | null}
 */
function targetOf({ target }) {
  const shape = target instanceof Element ? target.closest("[data-kind]") : null;
  if (!(shape instanceof SVGElement)) return null;
  return {
    kind: shape.dataset.kind === "edge" ? "edge" : "vertex",
    index: Number(shape.dataset.index),
  };
}
