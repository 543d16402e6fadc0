// A drawing surface. A panel lists its marks at every step, and only what differs reaches the page.

import { h, svg } from "../../shared/dom.js";
import { watchSize } from "../../shared/environment.js";
import { Sketch } from "./sketch.js";

/** @typedef {Record<string, string | number | undefined>} Look Attributes of an SVG element. */
/** @typedef {"back" | "lines" | "shapes" | "front" | "tags" | "text"} Layer */

/** @type {Layer[]} */
const LAYERS = ["back", "lines", "shapes", "front", "tags", "text"];
/** In haste, a sheet is sketched if its last step changed more marks than this, or drew more. */
const [MOST_CHANGES, MOST_MARKS] = [40, 600];
let sheets = 0;

export class Sheet {
  /**
   * @param {string} label What a screen reader calls the picture.
   * @param {() => void} redraw Called when the sheet has a new size.
   */
  constructor(label, redraw) {
    this.width = 0;
    this.height = 0;
    const id = `wc-hatch-${sheets++}`;
    /** The fill of a closed bin's unused room. */
    this.hatch = `url(#${id})`;
    const stripes = svg("path", { d: "M-1 1l2-2M0 6l6-6M5 7l2-2", class: "wc-hatch" });
    const pattern = svg(
      "pattern",
      { id, width: 6, height: 6, patternUnits: "userSpaceOnUse" },
      stripes,
    );
    this.layers = new Map(LAYERS.map((name) => [name, svg("g")]));
    // The back layer has the buttons, and lies under any canvas. The others are also said in words.
    const [back, ...others] = this.layers.values();
    this.back = svg("svg", { role: "group", "aria-label": label }, back);
    const front = svg("svg", { class: "wc-over", "aria-hidden": true }, pattern, ...others);
    this.element = h("div", { class: "wc-sheet" }, this.back, front);
    /** @type {Map<string, {element: SVGElement, look: Look, text: string, round: number}>} */
    this.marks = new Map();
    this.round = 0;
    this.changes = 0;
    /** @type {Map<string, Look>} The paths that `join` has begun. */
    this.joined = new Map();
    this.sketch = /** @type {Sketch | null} */ (null);
    /** @type {Map<Layer, import("./sketch.js").Listed[]> | null} The marks, while they are sketched. */
    this.listed = null;
    /** @type {HTMLCanvasElement | null} */
    this.underlay = null;
    this.destroy = watchSize(this.element, (width, height) => {
      [this.width, this.height] = [width, height];
      redraw();
    });
  }

  /** Whether the marks now being added go on the sketch's canvas, and not into elements. */
  get sketching() {
    return this.listed !== null;
  }

  /**
   * Replace the picture by the marks that `paint` adds.
   * @param {() => void} paint
   * @param {import("../stage.js").Stage} [stage] The stage that it is on, if any.
   */
  draw(paint, stage) {
    if (!this.width) return;
    if (stage?.hasty && (this.changes > MOST_CHANGES || this.marks.size > MOST_MARKS))
      return this.drawSketch(paint, stage);
    this.listed = null;
    this.sketch?.canvas.remove();
    this.element.classList.remove("wc-sketched");
    if (!this.round) this.element.classList.add("wc-drawn");
    [this.round, this.changes] = [this.round + 1, 0];
    this.collect(paint);
    for (const [key, mark] of this.marks) {
      if (mark.round !== this.round && this.marks.delete(key)) mark.element.remove();
    }
  }

  /**
   * @param {() => void} paint
   * @param {import("../stage.js").Stage} stage
   */
  drawSketch(paint, { zoom, theme }) {
    this.sketch ??= new Sketch(/** @type {SVGElement} */ (this.layers.get("front")));
    if (!this.listed) {
      this.sketch.useTheme(theme);
      this.element.prepend(this.sketch.canvas);
      this.element.classList.add("wc-sketched");
    }
    this.listed = new Map(LAYERS.map((name) => [name, []]));
    this.collect(paint);
    const underlay = this.underlay?.hidden ? null : this.underlay;
    this.sketch.paint([...this.listed.values()], this, devicePixelRatio * zoom, underlay);
  }

  /** @param {() => void} paint */
  collect(paint) {
    paint();
    for (const [key, look] of this.joined) this.add("front", "path", key, look);
    this.joined.clear();
  }

  /**
   * Add a piece to the path with this key. Hundreds of small marks are far quicker so.
   * @param {string} key
   * @param {string} d
   * @param {string} kind Its class.
   */
  join(key, d, kind) {
    this.joined.set(key, { d: (this.joined.get(key)?.d ?? "") + d, class: kind });
  }

  /**
   * @param {Layer} layer
   * @param {"rect" | "path" | "text"} tag
   * @param {string} key Names the mark from step to step, within its layer.
   * @param {Look} look
   * @param {string} text
   */
  add(layer, tag, key, look, text = "") {
    if (this.listed) return void this.listed.get(layer)?.push({ tag, look, text });
    let mark = this.marks.get(`${layer} ${key}`);
    if (!mark) {
      this.changes++;
      mark = { element: svg(tag), look: {}, text: "", round: 0 };
      this.layers.get(layer)?.append(mark.element);
      this.marks.set(`${layer} ${key}`, mark);
    }
    const { element, look: old } = mark;
    for (const name in look) {
      const value = look[name];
      if (value !== old[name] && value !== undefined) element.setAttribute(name, String(value));
    }
    for (const name in old) {
      if (old[name] !== undefined && look[name] === undefined) element.removeAttribute(name);
    }
    if (text !== mark.text) element.textContent = text;
    if (mark.round && (text !== mark.text || look.style !== old.style)) this.changes++;
    mark.look = look;
    mark.text = text;
    mark.round = this.round;
    return element;
  }

  /**
   * @param {Layer} layer
   * @param {string} key
   * @param {Box} box
   * @param {Look} look
   */
  rect(layer, key, { x, y, width, height }, look) {
    look.x = tidy(x);
    look.y = tidy(y);
    look.width = tidy(Math.max(width, 0));
    look.height = tidy(Math.max(height, 0));
    return this.add(layer, "rect", key, look);
  }

  /**
   * Text, centered on a point unless `look` has another `text-anchor`.
   * @param {string} key
   * @param {Point} point
   * @param {string} text
   * @param {Look} look
   */
  text(key, [x, y], text, look = {}) {
    look.x = tidy(x);
    look.y = tidy(y);
    return this.add("text", "text", key, look, text);
  }

  /**
   * @param {Layer} layer
   * @param {string} key
   */
  find(layer, key) {
    return this.marks.get(`${layer} ${key}`)?.element;
  }

  /**
   * Where a pointer is, in the sheet's own pixels, which Present enlarges.
   * @param {MouseEvent} event
   * @returns {Point}
   */
  pointOf({ clientX, clientY }) {
    const { left, top, width } = this.element.getBoundingClientRect();
    const scale = this.width / width;
    return [(clientX - left) * scale, (clientY - top) * scale];
  }
}

/** @param {number} pixels */
export function tidy(pixels) {
  return Math.round(pixels * 10) / 10;
}
