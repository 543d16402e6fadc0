// The stage: one moment of one run, in a sentence and in the panels that show what it says.

import { button, h, icon } from "../shared/dom.js";
import { themeOf, watchSize } from "../shared/environment.js";
import { arrange } from "./arrange.js";
import { measureIn } from "./drawing/text.js";
import { Ends } from "./panels/ends.js";
import { Missing } from "./panels/missing.js";
import { Queue } from "./panels/queue.js";
import { Vertices } from "./panels/vertices.js";
import { colorsShown, momentOf, taken } from "./replay/moments.js";
import { Timeline } from "./replay/timeline.js";
import { Story } from "./story.js";
import { BinsView } from "./views/bins.js";
import { GraphView } from "./views/graph/view.js";
import { MatrixView } from "./views/matrix.js";
import { SwitchView } from "./views/switch.js";
import { noteOn } from "./words/reasons.js";

/** @type {Record<ViewName, new (stage: Stage) => StageView>} */
const VIEWS = { bins: BinsView, graph: GraphView, matrix: MatrixView, switch: SwitchView };
const NOTHING = { edge: -1, vertex: -1, color: 0 };
const NARROW = 700;
/** Steps are in haste once this many have each come within this many milliseconds of the last. */
const [STREAK, HASTE] = [2, 90];
/** A smaller instance's elements keep up with any speed. */
const FEW_EDGES = 100;

/**
 * @typedef {object} StageHooks
 * @property {(view: ViewName) => void} [onView] The visitor chose a view.
 * @property {(places: Point[]) => void} [onMove] A vertex was dragged; these are all the places.
 * @property {(target: Target) => boolean} [onClick] True keeps the click from pinning or isolating.
 *
 * @typedef {object} Settings What a caller may change with `set`.
 * @property {Layout} layout
 * @property {ViewName} view
 * @property {Part[]} hide
 * @property {Facts | undefined} facts
 * @property {Lights} lights
 * @property {Mark[]} marks
 * @property {number} pin A vertex whose bins stay in view, or -1.
 * @property {number} isolated The one color that is not dimmed, or 0.
 * @property {boolean} choosing Whether a person picks colors, and so needs their bins in view.
 * @property {boolean} enlarged Whether every vertex's bins take the picture's place.
 * @property {HTMLElement | null} aside Stands in the pseudocode's place.
 * @property {number} zoom How much the page enlarges the stage.
 * @property {boolean} linked Whether an example's address opens in the page around it.
 */

/**
 * Append its `element` to a box with a height inside an element of class `wc`, and call `show`.
 * Each moment may be of another instance, as long as `set` has given the layout for it.
 */
export class Stage {
  /**
   * @param {import("./replay/instance.js").Instance} instance
   * @param {Partial<Settings> & {layout: Layout}} settings
   * @param {StageHooks} hooks
   */
  constructor(instance, settings, hooks = {}) {
    this.hooks = hooks;
    this.layout = settings.layout;
    this.view = settings.layout.view;
    this.hide = /** @type {Part[]} */ ([]);
    this.facts = /** @type {Facts | undefined} */ (undefined);
    this.lights = /** @type {Lights} */ ({});
    this.marks = /** @type {Mark[]} */ ([]);
    this.pin = -1;
    this.isolated = 0;
    this.choosing = false;
    this.enlarged = false;
    this.aside = /** @type {HTMLElement | null} */ (null);
    this.zoom = 1;
    this.linked = false;
    Object.assign(this, settings);

    this.moment = momentOf(Timeline.ofMoves(instance, []));
    this.said = /** @type {Sentence} */ ({ headline: "", reason: "" });
    /** @type {Target} */
    this.pointed = NOTHING;
    /** Which part of the way into its bin the edge is seen to go, while a step is first drawn. */
    this.motion = /** @type {"" | "whole" | "drop"} */ ("");
    this.tempo = 1;
    this.streak = 0;
    this.pause = 0;
    /** @type {Animation[]} */
    this.animations = [];
    this.size = [0, 0];
    /** Whether the matrix's rows stand in for the two ends' bins. */
    this.bare = false;

    // What `derive` works out from the moment, once for all the panels.
    this.colors = /** @type {number[]} */ ([]);
    this.ends = /** @type {number[]} */ ([]);
    /** @type {Record<keyof Lights, Set<number>>} */
    this.lit = { edges: new Set(), vertices: new Set(), colors: new Set() };
    /** @type {Set<number>} The vertices that must be seen by name. */
    this.named = new Set();
    /** @type {number[]} The vertices whose bins are shown. */
    this.rows = [];
    /** @type {Set<number>} The edges that stand out. */
    this.strong = new Set();

    this.story = new Story(this);
    this.caption = h("span", { class: "wc-caption" });
    this.tabs = h("div", { class: "wc-tabs", role: "group", "aria-label": "View" });
    const enlarge = () => this.set({ enlarged: !this.enlarged });
    this.everyVertex = button([icon("table"), h("span", {}, "Every vertex")], enlarge, {
      class: "wc-button wc-every-vertex",
      "aria-label": "Every vertex",
    });
    this.picture = h("div", { class: "wc-panel wc-picture" });
    this.note = h("p", { class: "wc-why" });
    this.scene = h("div", { class: "wc-scene" });
    this.foot = h("div", { class: "wc-foot" }, this.note);
    this.element = h("div", { class: "wc-stage" }, this.story.element, this.scene, this.foot);
    this.theme = themeOf(this.element);
    /** @type {Map<Function, Panel>} Each is built when it is first shown. */
    this.built = new Map();
    /** @type {Panel[]} */
    this.panels = [];
    this.arrangement = "";
    this.listen();
    this.unwatch = watchSize(this.element, (width, height) => {
      this.size = [width, height];
      this.refresh();
    });
  }

  get instance() {
    return this.moment.timeline.instance;
  }

  /** @returns {Subject} */
  get subject() {
    if (this.view === "bins") return "bin-packing";
    return this.instance.data.classical ? "edge-coloring" : "weighted";
  }

  get narrow() {
    return this.size[0] < NARROW;
  }

  get finished() {
    return this.moment.timeline.done === this.instance.size;
  }

  /** Whether steps are coming so fast that busy panels should be sketched on a canvas. */
  get hasty() {
    return this.streak > STREAK && this.instance.size > FEW_EDGES;
  }

  /** The view's own panel. */
  get viewPanel() {
    return this.panel(VIEWS[this.view]);
  }

  /** The other panels, by the name under which a caller hides them. */
  get parts() {
    return {
      ends: this.subject === "edge-coloring" ? Missing : Ends,
      queue: Queue,
      vertices: Vertices,
    };
  }

  /**
   * @template {Panel} P
   * @param {new (stage: Stage) => P} Kind
   * @returns {P}
   */
  panel(Kind) {
    if (!this.built.has(Kind)) this.built.set(Kind, new Kind(this));
    return /** @type {P} */ (this.built.get(Kind));
  }

  /**
   * @param {Moment} moment
   * @param {Sentence} sentence
   * @param {{motion?: "" | "whole" | "drop", tempo?: number}} how
   */
  show(moment, sentence, { motion = "", tempo = 1 } = {}) {
    for (const animation of this.animations.splice(0)) animation.cancel();
    if (moment.timeline.instance !== this.instance) this.pointed = NOTHING;
    [this.moment, this.said, this.tempo] = [moment, sentence, tempo];
    this.motion = motion && !matchMedia("(prefers-reduced-motion: reduce)").matches ? motion : "";
    this.element.classList.toggle("wc-moving", Boolean(this.motion));
    this.story.tell(sentence);
    this.streak++;
    this.draw();
    this.motion = "";
    clearTimeout(this.pause);
    this.pause = window.setTimeout(() => this.settle(), HASTE);
  }

  /** The steps have paused, so any sketch gives way to elements that can be pointed at. */
  settle() {
    const { hasty } = this;
    this.streak = 0;
    if (hasty) this.draw();
  }

  /** @param {Partial<Settings>} settings */
  set(settings) {
    Object.assign(this, settings);
    this.draw();
  }

  /** Take the page's theme and font again. */
  refresh() {
    const theme = themeOf(this.element);
    if (JSON.stringify(theme) !== JSON.stringify(this.theme)) this.theme = theme;
    measureIn(theme.font);
    this.draw();
    this.story.tell(this.said);
  }

  derive() {
    const { moment, instance, lights, pointed, pin } = this;
    const { edge, beat, phase, timeline } = moment;
    if (!this.layout.views.includes(this.view)) this.view = this.layout.view;
    const told = phase === "placed" ? null : beat;
    this.colors = colorsShown(moment);
    this.ends = edge < 0 ? [] : instance.ends(edge);
    this.lit = {
      edges: new Set([...(beat?.edges ?? []), ...(lights.edges ?? [])]),
      vertices: new Set([...(told?.vertices ?? []), ...(lights.vertices ?? [])]),
      colors: new Set([...(told?.colors ?? []), ...(lights.colors ?? [])]),
    };
    this.named = new Set([...this.ends, ...this.lit.vertices, ...(pin < 0 ? [] : [pin])]);
    const first = instance.size
      ? instance.ends(timeline.run.steps.edge[Math.max(timeline.done - 1, 0)] ?? 0)
      : [];
    this.rows = this.named.size
      ? [...this.named].slice(0, this.subject === "edge-coloring" ? 5 : 3)
      : first;
    this.strong = new Set([edge, pointed.edge, ...this.lit.edges].filter((e) => e >= 0));
  }

  draw() {
    this.derive();
    if (!this.size[0]) return;
    arrange(this);
    this.story.draw();
    for (const panel of this.panels) panel.draw();
    const caption = this.panels.includes(this.viewPanel) ? this.viewPanel.caption : "";
    if (this.caption.textContent !== caption) this.caption.textContent = caption;
    const [note, hint] = noteOn(this);
    if (this.note.textContent !== note) this.note.textContent = note;
    this.note.classList.toggle("wc-hint", hint);
  }

  /**
   * Whether a color is drawn faint, because another is isolated.
   * @param {number} color
   */
  dims(color) {
    return this.isolated > 0 && color !== this.isolated;
  }

  /**
   * Whether the visitor points at this color to see the edge tried in it.
   * @param {number} color
   */
  tries(color) {
    return (
      color === this.pointed.color && this.moment.step !== null && color !== taken(this.moment)
    );
  }

  /**
   * Bring an element from another look to its present one, if this step is shown in motion.
   * @param {Element | undefined} element
   * @param {Keyframe[] | PropertyIndexedKeyframes} frames
   * @param {number} delay
   * @param {number} duration
   */
  animate(element, frames, delay, duration) {
    if (!this.motion || !element) return;
    const timing = { delay: delay / this.tempo, duration: duration / this.tempo };
    this.animations.push(element.animate(frames, { ...timing, fill: "backwards" }));
  }

  /**
   * A panel that paints on a canvas says itself what is under the pointer.
   * @param {Event} event
   * @param {Target} target
   */
  pointAt(event, target) {
    event.stopPropagation();
    if (JSON.stringify(target) === JSON.stringify(this.pointed)) return;
    this.pointed = target;
    this.draw();
  }

  listen() {
    /** @param {Event} event */
    const targetOf = ({ target }) => {
      const data =
        target instanceof Element
          ? target.closest("[data-edge], [data-color], [data-vertex]")
          : null;
      const read = (/** @type {string} */ name, /** @type {number} */ none) =>
        Number(data?.getAttribute(`data-${name}`) ?? none);
      return { edge: read("edge", -1), vertex: read("vertex", -1), color: read("color", 0) };
    };
    const { scene } = this;
    for (const name of ["pointermove", "focusin"])
      scene.addEventListener(name, (event) => this.pointAt(event, targetOf(event)));
    scene.addEventListener("focusout", (event) => this.pointAt(event, NOTHING));
    // A finger leaves when it lifts, and what it touched should stay explained.
    scene.addEventListener(
      "pointerleave",
      (event) => event.pointerType === "touch" || this.pointAt(event, NOTHING),
    );
    scene.addEventListener("click", (event) => {
      const target = targetOf(event);
      const onCanvas = event.target instanceof SVGSVGElement && event.detail > 0;
      if (!onCanvas) this.pointed = target;
      this.click(this.pointed);
    });
    scene.addEventListener("keydown", (event) => {
      if (!(event.target instanceof SVGElement) || (event.key !== "Enter" && event.key !== " "))
        return;
      event.preventDefault();
      this.click(targetOf(event));
    });
  }

  /** @param {Target} target */
  click(target) {
    const { color, vertex } = target;
    if (this.hooks.onClick?.(target)) return;
    if (color) this.set({ isolated: color === this.isolated ? 0 : color });
    else if (vertex >= 0) this.set({ pin: vertex === this.pin ? -1 : vertex, enlarged: false });
  }

  destroy() {
    this.unwatch();
    this.story.destroy();
    clearTimeout(this.pause);
    for (const panel of this.built.values()) panel.destroy();
  }
}
