// The graph, drawn by vis-network from what pyvis built.

import { button, clipped, h, iconButton, paint } from "../shared/dom.js";
import { libraries, watchSize } from "../shared/environment.js";
import { claimSpot, crossings, drawLabel, labelWidth } from "./labels.js";
import { MAX_MIDDLE_SWITCHES, SCENES } from "./scenes.js";

const MARGIN = 22;
/** Past this many lines, the edges at the two ends stand out, and get the labels. */
const CROWD = 45;

/**
 * Update only the items that changed: vis-network's cost is per item.
 * @param {any} dataSet
 * @param {Map<unknown, string>} shown
 * @param {{id: unknown}[]} items
 */
function sync(dataSet, shown, items) {
  const gone = new Set(shown.keys());
  const changed = items.filter((item) => {
    const [before, after] = [shown.get(item.id), JSON.stringify(item)];
    gone.delete(item.id);
    shown.set(item.id, after);
    return before !== after;
  });
  for (const id of gone) shown.delete(id);
  if (gone.size) dataSet.remove([...gone]);
  if (changed.length) dataSet.update(changed);
}

export class GraphView {
  /**
   * @param {import("./stage.js").Stage} stage
   * @param {PlayerData} data
   * @param {PlayerHooks} hooks
   */
  constructor(stage, data, hooks) {
    this.stage = stage;
    this.places = data.places;
    this.asSwitch = Boolean(data.asSwitch);
    this.zoom = 1;
    /** The box of places in view. It is fixed between fits, so that a drag moves nothing else. */
    this.frame = /** @type {number[] | null} */ (null);
    /** @type {Scene} */
    this.scene = { nodes: [], links: [], placed: false, note: "" };
    this.shown = { nodes: new Map(), edges: new Map() };
    this.size = [0, 0];
    this.canvas = h("div", { class: "wc-canvas" });
    this.note = h("p", { class: "wc-note" });
    this.switcher = button("As a switch", () => this.toggleSwitch(), {
      title: "Draw it as a three-stage Clos network, each color a middle switch",
    });
    const tools = h(
      "div",
      { class: "wc-graph-tools" },
      this.switcher,
      iconButton("plus", "Zoom in", () => this.zoomBy(1.5)),
      iconButton("minus", "Zoom out", () => this.zoomBy(1 / 1.5)),
      iconButton("fit", "Fit the graph", () => this.fit()),
    );
    this.element = h("div", { class: "wc-panel wc-graph" }, this.canvas, tools, this.note);

    const { vis } = libraries;
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    const { options } = data.graph.network;
    this.network = new vis.Network(
      this.canvas,
      { nodes: this.nodes, edges: this.edges },
      {
        ...options,
        autoResize: false,
        nodes: { ...options.nodes, chosen: false, labelHighlightBold: false },
        edges: { chosen: false },
        // The wheel scrolls the page; zooming spreads the vertices and keeps the labels' size.
        interaction: { hover: true, hoverConnectedEdges: false, zoomView: false },
      },
    );
    const picture = this.canvas.firstElementChild;
    picture?.removeAttribute("tabindex");
    picture?.setAttribute("role", "img");
    picture?.setAttribute("aria-label", "The graph, with the edges colored so far");
    this.listen(hooks);
    this.unwatch = watchSize(this.canvas, (width, height) => {
      this.size = [width, height];
      this.network.setSize(`${width}px`, `${height}px`);
      this.fit();
    });
  }

  /** @param {PlayerHooks} hooks */
  listen(hooks) {
    const { network, stage } = this;
    network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ c) => this.drawLabels(c));
    network.on("hoverEdge", (/** @type {{edge: unknown}} */ { edge }) => {
      stage.spot({ edge: this.scene.links.find((link) => link.id === edge)?.edge ?? -1 });
    });
    network.on("blurEdge", () => stage.spot({ edge: -1 }));
    network.on("click", (/** @type {{nodes: number[]}} */ { nodes }) => {
      const node = this.scene.nodes.find(({ id }) => id === nodes[0]);
      if (node?.color) stage.toggle("color", node.color);
      else if (node) stage.toggle("pin", stage.graph.names.indexOf(node.label));
    });
    network.on("dragEnd", (/** @type {{nodes: number[]}} */ { nodes: [vertex] }) => {
      if (vertex === undefined || !this.scene.placed) return;
      const { x, y } = network.getPosition(vertex);
      const [across, down, cx, cy] = this.lens();
      const round = (/** @type {number} */ value) => Number(value.toPrecision(5));
      /** @type {Point} */
      const place = [round(cx + x / across), round(cy + y / down)];
      hooks.onMove?.(vertex, place);
    });
  }

  toggleSwitch() {
    this.asSwitch = !this.asSwitch;
    this.fit();
  }

  /** @param {number} factor */
  zoomBy(factor) {
    const { x, y } = this.network.getViewPosition();
    this.zoom *= factor;
    this.show();
    this.network.moveTo({ position: { x: x * factor, y: y * factor }, scale: 1 });
  }

  fit() {
    [this.zoom, this.frame] = [1, null];
    this.show();
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: 1 });
  }

  /** Zoomed in, the view goes along with the replay, which is also the keyboard's way to pan. */
  follow() {
    const now = this.scene.links.find((link) => link.state === "now");
    if (this.zoom <= 1 || !now) return;
    const position = this.network.body.edges[now.id].edgeType.getPoint(0.5);
    this.network.moveTo({ position, scale: 1 });
  }

  /** About how far the bent edges reach. */
  bulges() {
    return this.scene.links.map(({ from, to, smooth }) => {
      const [[x1, y1], [x2, y2]] = [this.places[from], this.places[to]];
      const out = 0.52 * smooth.roundness * (smooth.type === "curvedCW" ? 1 : -1);
      return [(x1 + x2) / 2 + out * (y2 - y1), (y1 + y2) / 2 - out * (x2 - x1)];
    });
  }

  /** The two scales from places to pixels, and the place at the center. */
  lens() {
    if (!this.frame) {
      const places = this.scene.placed ? [...this.places, ...this.bulges()] : [];
      const [xs, ys] = [places.map(([x]) => x), places.map(([, y]) => y)];
      this.frame = places.length
        ? [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]
        : [0, 600, 0, 400];
    }
    const [left, right, top, bottom] = this.frame;
    const longest = Math.max(0, ...this.scene.nodes.map(({ label }) => Math.min(label.length, 12)));
    const sideways = MARGIN + 3 * longest;
    const across = (this.zoom * (this.size[0] - 2 * sideways)) / (right - left || 1e-3);
    const down = (this.zoom * (this.size[1] - 2 * MARGIN)) / (bottom - top || 1e-3);
    // A drawing keeps its shape, unless the panel is a mere strip; a diagram of ours fills it.
    const even = Math.min(across, down);
    const wider = this.size[0] > 2.2 * this.size[1] ? Math.min(across, 1.7 * even) : even;
    const scales = this.scene.placed ? [wider, even] : [across, down];
    return [...scales, (left + right) / 2, (top + bottom) / 2];
  }

  show() {
    const { moment, graph } = this.stage;
    if (!this.size[0]) return;
    const fewColors = moment.run.highest[moment.run.length] <= MAX_MIDDLE_SWITCHES;
    const { sides } = graph.data;
    this.switcher.hidden = !sides || !fewColors || sides.length > 24 || sides.length < 3;
    this.switcher.setAttribute("aria-pressed", String(this.asSwitch));
    const kind = this.asSwitch && !this.switcher.hidden ? "asSwitch" : graph.data.drawing;
    this.scene = SCENES[kind](moment, this.places);
    const lens = this.lens();
    // Left alone, vis-network paints after each change, and never for our labels.
    const { emitter } = this.network.body;
    emitter.emit("_blockRedraw");
    const nodes = this.scene.nodes.map((node) => this.styleNode(node, lens));
    sync(this.nodes, this.shown.nodes, nodes);
    const links = this.scene.links.map((link) => this.styleLink(link));
    sync(this.edges, this.shown.edges, links);
    emitter.emit("_allowRedraw");
    emitter.emit("_requestRedraw");
  }

  /**
   * @param {SceneNode} node
   * @param {number[]} lens
   */
  styleNode({ id, label, place, color }, [across, down, cx, cy]) {
    const { moment, graph, theme, spotlight, ends } = this.stage;
    const vertex = id === -1 || id === -2 ? ends[-1 - id] : id;
    const visited = vertex >= 0 && vertex === moment.step?.at;
    const overfull = moment.run.faultsAt(vertex, moment.done).length > 0;
    let [fill, ink] = ends.includes(vertex) ? [theme.text, theme.paper] : [theme.well, theme.text];
    if (color) [fill, ink] = paint(graph.data.palette, color);
    if (overfull) [fill, ink] = [theme.danger, theme.paper];
    const ringed = visited || (vertex >= 0 && vertex === spotlight.pin);
    const small = this.scene.nodes.length > 40 && !ends.includes(vertex);
    return {
      id,
      label: clipped(label, 12).padStart(2).padEnd(3),
      x: (place[0] - cx) * across,
      y: (place[1] - cy) * down,
      fixed: !this.scene.placed,
      margin: small ? 2 : 7,
      borderWidth: ringed ? 4 : 1.5,
      color: { background: fill, border: ringed ? theme.accent : color ? fill : theme.muted },
      font: { color: ink, face: theme.font, size: small ? 11 : 14 },
    };
  }

  /** @param {SceneLink} link */
  styleLink(link) {
    const { graph, theme } = this.stage;
    const { id, from, to, smooth, color, state } = link;
    const strong = this.isStrong(link);
    const plain = strong ? theme.text : state === "done" ? theme.muted : theme.faint;
    const thin = this.scene.links.length > CROWD ? 0.6 : 1;
    return {
      id,
      from,
      to,
      smooth,
      width: link.width ?? (strong ? 6 : thin * (state === "done" ? 3 : 1.3)),
      dashes: state === "now" && !color ? [2, 9] : false,
      color: {
        color: color ? paint(graph.data.palette, color)[0] : plain,
        opacity: strong ? 1 : this.opacity(link),
      },
    };
  }

  /** @param {SceneLink} link */
  opacity(link) {
    const { moment, spotlight } = this.stage;
    if (spotlight.color) return spotlight.color === link.color ? 1 : 0.13;
    const underway = moment.edge >= 0 && moment.done < moment.run.length;
    if (!underway || this.scene.links.length <= CROWD || this.isNear(link)) return 1;
    return link.state === "later" ? 0.6 : 0.3;
  }

  /**
   * Whether it is colored, and meets the current edge.
   * @param {SceneLink} link
   */
  isNear({ state, from, to }) {
    const { ends } = this.stage;
    return state !== "later" && (ends.includes(from) || ends.includes(to));
  }

  /** @param {SceneLink} link */
  isStrong(link) {
    return link.state === "now" || (link.edge >= 0 && link.edge === this.stage.spotlight.edge);
  }

  /** @param {CanvasRenderingContext2D} context */
  drawLabels(context) {
    const { theme, graph, spotlight } = this.stage;
    const { body } = this.network;
    const boxes = this.scene.nodes.map(({ id }) => {
      const { x, y, shape } = body.nodes[id];
      return { x, y, width: shape.width, height: shape.height };
    });
    const pointOn = (/** @type {SceneLink} */ link) => (/** @type {number} */ t) =>
      body.edges[link.id].edgeType.getPoint(t);
    if (this.scene.links.length <= CROWD) boxes.push(...crossings(this.scene.links.map(pointOn)));
    let links = this.scene.links.filter(
      (link) =>
        link.text && (!spotlight.color || spotlight.color === link.color || this.isStrong(link)),
    );
    const wanted = links.length;
    if (wanted > CROWD) {
      const all = this.zoom > 1;
      const rank = (/** @type {SceneLink} */ link) =>
        2 * Number(link.state === "now") + Number(this.isNear(link));
      links = links.filter((link) => all || this.isNear(link) || this.isStrong(link));
      links.sort((a, b) => rank(b) - rank(a));
    }
    const labels = links.flatMap((link) => {
      const pointAt = pointOn(link);
      const strong = this.isStrong(link);
      const spot = claimSpot(pointAt, labelWidth(link.text), boxes) ?? (strong && pointAt(0.5));
      return spot ? [{ link, spot, strong }] : [];
    });
    labels.sort((a, b) => Number(a.strong) - Number(b.strong));
    for (const { link, spot, strong } of labels) {
      drawLabel(context, link, spot, { theme, palette: graph.data.palette, strong });
    }
    const hidden = labels.length < wanted ? "Point at an edge, or zoom in, for more labels." : "";
    const note = this.scene.note || hidden;
    if (this.note.textContent !== note) this.note.textContent = note;
  }

  destroy() {
    this.unwatch();
    this.network.destroy();
  }
}
