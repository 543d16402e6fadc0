// The drawing, with its selection, its tools and the hint under it.

import { button, count, h, svg } from "../shared/dom.js";
import { watchSize } from "../shared/environment.js";
import { workspace } from "../storage/tab.js";
import * as edits from "./edits.js";
import { Field } from "./field.js";
import { Gestures } from "./gestures.js";
import { Lens } from "./lens.js";
import { bend, curve, drawGraph } from "./picture.js";

/** @typedef {import("./picture.js").Target} Target */

const HINT =
  "Click to add a vertex. Drag it onto another to add an edge, or anywhere else to move it.";

export class Canvas {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.lens = new Lens();
    this.points = /** @type {Point[]} */ ([]);
    this.spots = /** @type {{x: number, y: number}[]} */ ([]);
    /** @type {Target | null} */
    this.selected = null;
    /** What the open field is for: a new edge's `ends`, or a `target`. */
    this.asking = {};
    /** @type {(() => void) | undefined} */
    this.whenSized = undefined;
    /** The last weight typed, as the document holds it. The next edge starts from it. */
    this.weight = "0.5";
    this.shapes = svg("g");
    this.preview = svg("g", { class: "wc-preview" });
    const about = { class: "wc-drawing", role: "group", "aria-label": "Canvas", tabindex: -1 };
    this.svg = svg("svg", about, this.preview, this.shapes);
    this.field = new Field(() => this.focus());
    this.hint = h("p", { class: "wc-canvas-hint", "aria-live": "polite" });
    this.cover = h("p", { class: "wc-cover" });
    this.area = h("div", { class: "wc-panel wc-board" }, this.svg, this.cover, this.field.element);
    this.tools = {
      add: button("Add vertex", () => this.apply((doc) => edits.addVertex(doc))),
      rename: button("Rename", () => this.selected && this.type(this.selected)),
      remove: button("Delete", () => this.remove()),
      tidy: button("Tidy", () => editor.send({ want: "layout" }), {
        title: "Lay the vertices out afresh",
      }),
      clear: button("Clear", () => workspace.startDrawing({ capacity: editor.doc.capacity }), {
        title: "Start a new drawing. Your own instances stay in My instances",
      }),
    };
    const bar = h("div", { class: "wc-tools" }, ...Object.values(this.tools));
    this.element = h(
      "section",
      { class: "wc-draw", "aria-label": "Drawing" },
      bar,
      this.area,
      this.hint,
    );
    this.gestures = new Gestures(this);
    this.unwatch = watchSize(this.area, (width, height) => {
      this.lens.size = [width, height];
      this.fit();
      this.show();
      this.whenSized?.();
      this.whenSized = undefined;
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
  say(text = HINT, isProblem = false) {
    if (this.hint.textContent !== text) this.hint.textContent = text;
    this.hint.classList.toggle("wc-exceeded", isProblem);
  }

  /** @returns {Point[]} */
  places() {
    const { doc, drawable } = this.editor;
    return drawable ? doc.vertices.map((_, v) => doc.positions?.[v] ?? [0, 0]) : [];
  }

  fit() {
    this.lens.fit(this.places());
  }

  show() {
    const { doc, drawable } = this.editor;
    if (!this.lens.size[0]) return;
    const items = this.selected?.kind === "edge" ? doc.edges : doc.vertices;
    if (!drawable || (this.selected?.index ?? 0) >= items.length) this.selected = null;
    this.points = this.lens.pixels(this.places());
    const focused = this.svg.contains(document.activeElement);
    const picture = drawable
      ? drawGraph(doc, this.points, this.editor, this.selected)
      : { shapes: [], spots: [] };
    this.shapes.replaceChildren(...picture.shapes);
    this.spots = picture.spots;
    if (focused) this.focus();
    const size = `${count(doc.edges.length, "edge")} on ${count(doc.vertices.length)} vertices`;
    const large = `With ${size}, this instance is too large to draw. Edit it in the table.`;
    this.cover.textContent = drawable ? "Click anywhere to add a vertex." : large;
    this.cover.hidden = this.points.length > 0;
    if (!this.hint.textContent) this.say();
    this.hint.hidden = !drawable;
    this.tools.add.disabled = this.tools.tidy.disabled = !drawable;
    this.select(this.selected);
  }

  /** @param {Target | null} target */
  select(target) {
    this.selected = target;
    const wanted = `[data-kind="${target?.kind}"][data-index="${target?.index}"]`;
    for (const shape of this.shapes.children) {
      shape.classList.toggle("wc-selected", shape.matches(wanted));
    }
    this.tools.rename.textContent = target?.kind === "edge" ? "Set weight" : "Rename";
    this.tools.rename.disabled = this.tools.remove.disabled = !target;
  }

  focus() {
    if (!this.field.isOpen) this.preview.replaceChildren();
    const vertex = this.shapes.querySelector(".wc-vertex.wc-selected");
    (vertex instanceof SVGElement ? vertex : this.svg).focus({ preventScroll: true });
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
    const usual = this.editor.units.show(this.weight);
    if (from === to) {
      add(usual);
      return;
    }
    const parallel = edges.filter(([a, b]) => (a === u && b === v) || (a === v && b === u)).length;
    const ends = [Math.min(from, to), Math.max(from, to)].map((vertex) => this.points[vertex]);
    const { d, at } = curve(ends[0], ends[1], 2 * bend(parallel, parallel + 1));
    this.asking = { ends: [from, to] };
    this.field.open(at(0.5), "Weight", usual, (text) => {
      if (!add(text)) return false;
      this.weight = this.editor.units.read(text);
      this.preview.replaceChildren();
      return true;
    });
    this.preview.replaceChildren(svg("path", { d }));
    this.say(
      `Type its weight, from 0 to ${this.editor.units.text}, and press Enter. Escape cancels.`,
    );
  }

  /** @param {Target} target */
  type({ kind, index }) {
    const { vertices, edges } = this.editor.doc;
    this.asking = { target: { kind, index } };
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
    this.field.open(this.spots[index], "Weight", this.editor.units.show(weight), weigh);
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

  destroy() {
    this.unwatch();
  }
}
