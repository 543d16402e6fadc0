// The Graph view. A small graph is all elements; a crowded one lies on a canvas under the action.

import { clamp, count, iconButton } from "../../../shared/dom.js";
import { Sheet } from "../../drawing/sheet.js";
import { textWidth } from "../../drawing/text.js";
import { Underlay } from "../../drawing/underlay.js";
import { taken, waitingFan } from "../../replay/moments.js";
import { BundleCard } from "./bundle.js";
import { paintCrowd } from "./crowd.js";
import { listenForDrags } from "./gestures.js";
import { Labels, runsText } from "./labels.js";
import { fittedPoints, Scene, surroundings } from "./scene.js";

/** @typedef {import("./scene.js").Line} Line */

/** In a crowd, at most this many lines at each end stand out, and this many vertices are named. */
const [MOST_NEAR, MOST_NAMED] = [70, 60];

export class GraphView {
  /** @param {import("../../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("The graph, with the edges colored so far", () => this.fit());
    this.underlay = new Underlay(this.sheet);
    this.card = new BundleCard(stage);
    this.element = this.sheet.element;
    this.element.append(this.card.element);
    this.zoom = 1;
    /** @type {Point[]} Where the vertices are on the sheet, after any zoom and drag. */
    this.places = [];
    /** @type {unknown[]} What the places were fitted from. */
    this.fitted = [];
    /** The layout's points, and their text, by which an echo of a drag is recognized. */
    this.points = /** @type {Point[] | null} */ (null);
    this.pointsText = "";
    this.scene = new Scene(new Map(), [], 0);
    /** @type {Map<import("../../replay/instance.js").Pair, string>} */
    this.runs = new Map();
    this.seen = { timeline: stage.moment.timeline, version: -1, edge: -1 };
    this.tools = [
      iconButton("plus", "Zoom in", () => this.zoomBy(1.6)),
      iconButton("minus", "Zoom out", () => this.zoomBy(1 / 1.6)),
      iconButton("fit", "Fit the graph", () => this.fit()),
    ];
    listenForDrags(this);
    this.element.addEventListener("click", ({ target }) => {
      const edge = target instanceof Element && target.getAttribute("data-bundle");
      if (edge) this.card.open(Number(edge));
    });
    this.element.addEventListener("pointermove", (event) => this.pointInCrowd(event));
  }

  get caption() {
    const { stage, scene } = this;
    if (!stage.layout.points)
      return `${count(stage.instance.size, "edge")} are too many to draw. These are near this one.`;
    if (waitingFan(stage.moment).length) return "The path has a blue band, and the fan a gray one.";
    if (scene.lines.some(({ bundled }) => bundled))
      return "A bundle is labelled with its colors. Click to open it.";
    if (!scene.detailed) return "Point at a vertex, or zoom in, for more names.";
    if (stage.subject === "edge-coloring")
      return stage.hide.includes("hints")
        ? ""
        : "A ring is a color that is missing at that vertex.";
    return stage.instance.size ? "A label is an edge's color and its weight." : "";
  }

  get movable() {
    return Boolean(this.stage.layout.points && this.stage.hooks.onMove);
  }

  /** The part of the sheet in which vertices stand, with room around it for their names. */
  get box() {
    const { stage, sheet } = this;
    const widest = Math.max(
      0,
      ...stage.instance.longestNames.map((name) => textWidth(name.slice(0, 14), 14)),
    );
    const rings = stage.subject === "edge-coloring" && stage.instance.names.length <= 40 ? 20 : 0;
    const [x, y] = [
      Math.min(Math.max(widest / 2 + 12, 22) + rings, sheet.width / 4),
      Math.min(18 + rings, sheet.height / 5),
    ];
    return { x, y, width: sheet.width - 2 * x, height: sheet.height - 2 * y };
  }

  fit() {
    [this.zoom, this.fitted] = [1, []];
    this.stage.draw();
  }

  /** @param {Point[]} places */
  place(places) {
    const { stage, sheet } = this;
    this.places = places;
    const room = this.zoom * Math.min(sheet.width, sheet.height);
    this.scene = new Scene(
      new Map(places.entries()),
      [...stage.instance.pairs.values()],
      room - 50,
    );
    if (this.scene.detailed) this.scene.avoidCrossings();
    this.element.classList.toggle("wc-zoomed", this.zoom > 1);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    const { sheet } = this;
    this.zoom *= factor;
    if (this.zoom < 1.01) return this.fit();
    const [cx, cy] = [sheet.width / 2, sheet.height / 2];
    this.place(this.places.map(([x, y]) => [cx + (x - cx) * factor, cy + (y - cy) * factor]));
    this.seen.edge = -1;
    this.draw();
  }

  /** @param {Point} shift */
  panBy([dx, dy]) {
    this.place(this.places.map(([x, y]) => [x + dx, y + dy]));
    this.draw();
  }

  /**
   * @param {number} vertex
   * @param {Point} shift
   */
  moveBy(vertex, [dx, dy]) {
    const [[x, y], { width, height }] = [this.places[vertex], this.sheet];
    this.place(
      this.places.with(vertex, [clamp(x + dx, 16, width - 16), clamp(y + dy, 16, height - 16)]),
    );
    this.draw();
  }

  /** All the places go along, so that the drawing keeps the shape that it has on the screen. */
  reportPlaces() {
    const points = this.places.map(
      (place) => /** @type {Point} */ (place.map((value) => Math.round(value / this.zoom))),
    );
    this.fitted = [this.stage.instance, String(points), this.stage.subject];
    this.stage.layout = { ...this.stage.layout, points, stretch: false };
    this.stage.hooks.onMove?.(points);
  }

  draw() {
    this.sheet.draw(() => {
      this.arrange();
      this.paint();
    }, this.stage);
    this.card.draw();
  }

  arrange() {
    const { stage, sheet, seen } = this;
    const { instance, layout, moment } = stage;
    for (const tool of this.tools) tool.hidden = !layout.points || instance.pairs.size <= 15;
    if (!layout.points) {
      this.scene = surroundings(stage, this.box);
    } else {
      if (this.points !== layout.points)
        [this.points, this.pointsText] = [layout.points, String(layout.points)];
      const inputs = [instance, this.pointsText, stage.subject];
      if (inputs.some((input, i) => input !== this.fitted[i])) {
        [this.fitted, this.zoom] = [inputs, 1];
        this.place(
          layout.points.length
            ? fittedPoints(instance, layout.points, layout.stretch, this.box)
            : [],
        );
      }
    }
    // Zoomed in, the view goes along with the replay, which is also the keyboard's way to pan.
    const middle =
      moment.edge !== seen.edge &&
      this.zoom > 1 &&
      moment.edge >= 0 &&
      this.scene.lineOf(instance, moment.edge)?.at(0.5);
    if (middle)
      this.place(
        this.places.map(([x, y]) => [
          x + sheet.width / 2 - middle[0],
          y + sheet.height / 2 - middle[1],
        ]),
      );
    const changed =
      seen.timeline === moment.timeline ? moment.timeline.changedSince(seen.version) : null;
    if (!changed) this.runs.clear();
    for (const edge of [...(changed ?? []), seen.edge, moment.edge]) {
      if (edge >= 0 && edge < instance.size) this.runs.delete(instance.pairOf(edge));
    }
    this.seen = { timeline: moment.timeline, version: moment.timeline.version, edge: moment.edge };
  }

  paint() {
    const { stage, sheet, scene } = this;
    const { instance } = stage;
    const strong = new Set(
      [...stage.strong].slice(0, 400).flatMap((edge) => scene.lineOf(instance, edge) ?? []),
    );
    const near = scene.detailed ? scene.lines : this.linesNearEnds();
    paintCrowd(stage, scene, this.underlay);
    for (const edge of waitingFan(stage.moment)) {
      const d = scene.lineOf(instance, edge)?.path;
      if (d) sheet.add("back", "path", `fan ${edge}`, { d, class: "wc-fan" });
    }
    for (const line of new Set([...near, ...strong])) this.drawLine(line, strong.has(line));

    const labels = new Labels(stage, sheet, scene);
    const label = (/** @type {Line} */ line) =>
      labels.line(line, line.bundled ? this.runsOf(line) : null, strong.has(line));
    for (const vertex of [...stage.named].slice(0, 12)) labels.vertex(vertex);
    const few = scene.points.size <= MOST_NAMED;
    if (few) for (const vertex of scene.points.keys()) labels.vertex(vertex);
    if (scene.detailed) {
      // In one order at every step, so that labels keep their places.
      const unplaced = scene.lines.filter((line) => !strong.has(line));
      const crowded = scene.lines.length * 4200 > sheet.width * sheet.height;
      for (const line of crowded ? [...strong, ...unplaced] : scene.lines) label(line);
      if (
        stage.subject === "edge-coloring" &&
        stage.colors.length <= 12 &&
        !stage.hide.includes("hints")
      ) {
        for (const vertex of scene.points.keys()) labels.missing(vertex);
      }
      return;
    }
    for (const line of [...strong].slice(0, 16)) label(line);
    if (stage.pointed.vertex >= 0) labels.vertex(stage.pointed.vertex);
    // With no action to label, the busiest vertices give the eye somewhere to start.
    if (!stage.ends.length || stage.finished) {
      for (const vertex of instance.busiestFirst().slice(0, 12)) labels.vertex(vertex);
    }
    if (near.length <= 24) for (const line of near) if (!strong.has(line)) label(line);
    if (this.zoom === 1) return;
    const inView = [...scene.points].filter(
      ([, [x, y]]) => x > 0 && y > 0 && x < sheet.width && y < sheet.height,
    );
    for (const [vertex] of inView.slice(0, 3 * MOST_NAMED)) labels.vertex(vertex);
  }

  /** The colored lines at the two ends: the edges that are in the bins below. */
  linesNearEnds() {
    const { stage, scene } = this;
    const { colors } = stage.moment.timeline;
    if (stage.finished) return [];
    return stage.ends.flatMap((vertex) => {
      /** @type {Set<Line>} */
      const lines = new Set();
      for (const edge of stage.instance.incident[vertex].slice(0, 4000)) {
        const line = colors[edge] && lines.size < MOST_NEAR && scene.lineOf(stage.instance, edge);
        if (line) lines.add(line);
      }
      return [...lines];
    });
  }

  /** @param {Line} line */
  runsOf({ pair }) {
    const { moment } = this.stage;
    const { colors } = moment.timeline;
    let runs = this.runs.get(pair);
    if (!runs) {
      const current = moment.edge >= 0 && this.stage.instance.pairOf(moment.edge) === pair;
      const sorted = new Int32Array(pair.edges.length).map((_, k) => colors[pair.edges[k]]).sort();
      runs = runsText(sorted, current ? taken(moment) : 0);
      this.runs.set(pair, runs);
    }
    return runs;
  }

  /**
   * @param {Line} line
   * @param {boolean} strong
   */
  drawLine(line, strong) {
    const { stage, sheet, scene } = this;
    const { timeline, edge: now, beat, phase } = stage.moment;
    const [[edge], d] = [line.edges, line.path];
    const color = line.bundled ? 0 : timeline.colors[edge];
    const begun = line.bundled ? this.runsOf(line) !== "to come" : color > 0;
    const thin = scene.detailed ? 1 : 0.6;
    const width = line.bundled ? 7 * thin : strong ? 6 * Math.sqrt(thin) : color ? 3.5 * thin : 1.5;
    const kinds = [
      color ? "" : strong ? "wc-now" : begun ? "wc-begun" : "wc-later",
      strong && !begun && !line.bundled ? "wc-dotted" : "",
    ];
    const target = line.bundled ? { "data-bundle": edge } : { "data-edge": edge };
    const element = sheet.add(strong ? "front" : "lines", "path", `line ${edge}`, {
      d,
      class: `wc-edge ${kinds.join(" ")}`,
      stroke: color ? stage.instance.paint(color)[0] : undefined,
      "stroke-width": width,
      opacity: !strong && stage.dims(color) ? 0.15 : undefined,
      ...target,
    });
    sheet.add("back", "path", `reach ${edge}`, { d, class: "wc-reach", ...target });
    if (!strong) return;
    if (line.edges.length < 500 && line.edges.some((e) => stage.lit.edges.has(e))) {
      sheet.add("shapes", "path", `halo ${edge}`, {
        d,
        class: "wc-halo",
        "stroke-width": width + 12,
      });
    }
    if (!color || !stage.motion) return;
    const fill = stage.instance.paint(color)[0];
    const k = beat?.changes.findIndex(([e]) => e === edge) ?? -1;
    if (beat && k >= 0) {
      const old = timeline.replaced[timeline.replaced.length - beat.changes.length + k];
      stage.animate(element, { stroke: [stage.instance.paint(old)[0], fill] }, 250, 300);
    } else if (edge === now && phase === "placed") {
      stage.animate(element, { stroke: [stage.theme.text, fill] }, beat ? 550 : 250, 250);
    }
  }

  /**
   * A crowd's vertices are no elements, so the nearest one is found by its place.
   * @param {PointerEvent} event
   */
  pointInCrowd(event) {
    if (this.scene.detailed || event.buttons) return;
    const [x, y] = this.sheet.pointOf(event);
    const vertex = this.places.findIndex(([px, py]) => Math.hypot(px - x, py - y) < 6);
    if (vertex >= 0) this.stage.pointAt(event, { edge: -1, vertex, color: 0 });
  }

  destroy() {
    this.sheet.destroy();
  }
}
