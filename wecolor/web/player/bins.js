// The bins at the edge's two ends, one row above the other, on one color axis.

import { chip, clamp, count, h, iconButton, patch } from "../shared/dom.js";
import { watchSize } from "../shared/environment.js";
import { BlockChart, stack, weightLabels } from "./blocks.js";
import { heading, holdings, whyNot } from "./words.js";

const AXIS = 26;
/** The part of a row, and the fewest pixels, left over its bins for tags and what sticks out. */
const [HEADROOM, LEAST_HEADROOM] = [0.19, 20];
const NARROWEST = 35;
const WIDEST = 78;

export class BinsView {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.size = [0, 0];
    /** A full bin's pixels, and how many bins high a row is. */
    this.unit = 1;
    this.ceiling = 1;
    /** The lowest color in view. */
    this.first = 1;
    /** @type {number[]} */
    this.colors = [];
    /** @type {number[]} */
    this.rows = [];
    /** @type {Block[]} */
    this.blocks = [];
    /** The color under the pointer or the keyboard's focus, or 0. */
    this.pointed = 0;
    this.chart = new BlockChart(stage);
    this.names = h("div", { class: "wc-row-names" });
    this.columns = h("div", { class: "wc-columns", role: "group", "aria-label": "Colors" });
    this.labels = h("div", { class: "wc-weights", "aria-hidden": true });
    this.area = h("div", { class: "wc-bins-area" }, this.columns, this.chart.element, this.labels);
    this.why = h("p", { class: "wc-why", "aria-live": "polite" });
    this.range = h("span");
    this.pager = h(
      "div",
      { class: "wc-pager" },
      iconButton("back", "Lower colors", () => this.page(-1)),
      this.range,
      iconButton("next", "Higher colors", () => this.page(1)),
    );
    this.element = h(
      "div",
      { class: "wc-panel wc-bins" },
      this.names,
      this.area,
      h("div", { class: "wc-bins-foot" }, this.why, this.pager),
    );
    this.area.addEventListener("pointermove", (event) => this.pointAtBlock(event));
    this.area.addEventListener("pointerleave", () => stage.spot({ edge: -1 }));
    this.unwatch = watchSize(this.area, (width, height) => {
      this.size = [width, height];
      this.follow();
      this.show();
    });
  }

  /** The highest color on the axis, and how many are in view at once. */
  extent() {
    const { run } = this.stage.moment;
    const last = Math.max(run.highest[run.length] + (this.stage.onPick ? 1 : 0), 4);
    return [last, Math.min(last, Math.max(2, Math.floor(this.size[0] / NARROWEST)))];
  }

  /** Scroll to the color in play, but only once it has left the view. */
  follow() {
    const { step, tried, run, done } = this.stage.moment;
    const color = tried || step?.color || run.colors[done - 1] || 1;
    const [, shown] = this.extent();
    if (color < this.first || color >= this.first + shown) {
      this.first = color - Math.floor(shown * 0.6);
    }
  }

  /** @param {number} direction */
  page(direction) {
    this.first += direction * (this.extent()[1] - 1);
    this.show();
  }

  show() {
    const { moment, graph, spotlight } = this.stage;
    const [width, height] = this.size;
    if (!width) return;
    const [last, shown] = this.extent();
    this.first = clamp(this.first, 1, last - shown + 1);
    this.colors = Array.from({ length: shown }, (_, i) => this.first + i);
    // The color that closes is half of the story, however far down the axis it lies.
    const closed = moment.step?.closed ?? 0;
    if (closed && closed < this.first && this.first !== moment.step?.color) this.colors[0] = closed;
    const edge = moment.edge < 0 ? (moment.run.edges[0] ?? 0) : moment.edge;
    this.rows = graph.size ? graph.ends(edge) : [];
    if (spotlight.pin >= 0 && !this.rows.includes(spotlight.pin)) this.rows.push(spotlight.pin);

    const row = Math.floor((height - AXIS) / Math.max(this.rows.length, 1));
    const unit = Math.max(row - Math.max(HEADROOM * row, LEAST_HEADROOM), 8);
    const column = Math.min(WIDEST, Math.floor(width / shown));
    const bar = column - (column > 44 ? 14 : 6);
    this.element.style.cssText = `--row:${row}px;--unit:${unit}px;--column:${column}px;--bar:${bar}px`;
    this.blocks = this.rows.flatMap((vertex, r) =>
      this.colors.flatMap((color, c) =>
        stack(moment, vertex, color, { x: (c + 0.5) * column, floor: height - (r + 1) * row }),
      ),
    );
    this.unit = unit;
    this.ceiling = row / unit;
    patch(
      this.names,
      this.rows.map((vertex) => this.rowName(vertex)),
    );
    this.pager.hidden = shown === last;
    this.range.textContent = `${count(this.first)}–${count(this.first + shown - 1)} of ${count(last)}`;
    this.showColumns();
    const frame = { width, height, unit, bar, ceiling: this.ceiling };
    const lit = this.blocks.filter(({ color }) => !spotlight.color || color === spotlight.color);
    patch(this.labels, weightLabels(lit, frame, graph.data.palette));
    // Last, since plotly measures the page, and the browser then lays it out only once.
    this.chart.draw(this.blocks, frame);
  }

  /** @param {number} vertex */
  rowName(vertex) {
    const { graph, moment, spotlight } = this.stage;
    const name = graph.names[vertex];
    const role = vertex === moment.step?.at ? "visiting" : vertex === spotlight.pin ? "pinned" : "";
    return h(
      "div",
      { title: name },
      h("small", {}, "bins at"),
      h("b", {}, name),
      role && h("small", { class: "wc-role" }, role),
    );
  }

  showColumns() {
    const { columns, stage } = this;
    // The buttons are kept from step to step, and with them the keyboard's focus.
    while (columns.children.length > this.colors.length) columns.lastElementChild?.remove();
    while (columns.children.length < this.colors.length) this.addColumn(columns.children.length);
    this.colors.forEach((color, c) => {
      const column = columns.children[c];
      column.setAttribute("aria-label", `Color ${color}`);
      if (stage.onPick) column.removeAttribute("aria-pressed");
      else column.setAttribute("aria-pressed", String(color === stage.spotlight.color));
      column.classList.toggle("wc-taken", color === stage.moment.step?.color);
      const slots = this.rows.map((vertex, r) => this.slot(vertex, color, r < 2));
      patch(column, [...slots, chip(stage.graph.data.palette, color)]);
    });
    const why = this.explanation();
    if (this.why.textContent !== why) this.why.textContent = why;
    this.why.classList.toggle("wc-hint", !this.pointed && stage.spotlight.edge < 0);
  }

  /** @param {number} c */
  addColumn(c) {
    const point = (/** @type {boolean} */ on) => () => {
      const before = this.pointed;
      this.pointed = on ? c + 1 : 0;
      if (this.pointed !== before) this.showColumns();
    };
    const column = h("button", {
      type: "button",
      class: "wc-column",
      onpointerenter: point(true),
      onpointerleave: point(false),
      onfocus: point(true),
      onblur: point(false),
      onclick: () => {
        if (this.stage.onPick) this.stage.onPick(this.colors[c]);
        else this.stage.toggle("color", this.colors[c]);
      },
    });
    this.columns.append(column);
  }

  /**
   * One bin's outline, its state, and the edge's ghost where it was tried and did not go.
   * @param {number} vertex
   * @param {number} color
   * @param {boolean} isEnd
   */
  slot(vertex, color, isEnd) {
    const { run, done, edge, step, tried } = this.stage.moment;
    const { state, height } = run.bin(vertex, color, done);
    const pointed = step && color === this.colors[this.pointed - 1] && color !== step.color;
    const closes = color === step?.closed && state === "closed";
    const slot = h("span", { class: "wc-slot" }, h("span", { class: `wc-bin wc-${state}` }));
    if (isEnd && (pointed || closes || color === tried)) {
      const blocked = run.blockedAt(edge, color, done).includes(vertex);
      const size = Math.min(run.graph.weight(edge).size, this.ceiling - height);
      const style = `bottom:calc(${height} * var(--unit));height:calc(${size} * var(--unit))`;
      slot.append(h("span", { class: `wc-ghost${blocked ? " wc-blocked" : ""}`, style }));
      if (blocked)
        slot.append(h("span", { class: "wc-tag wc-blocked" }, closes ? "closes" : "> 1"));
    } else if (state !== "empty" && state !== "used") {
      const tag = state === "overfull" ? "> 1" : state;
      slot.append(h("span", { class: `wc-tag wc-${state}` }, tag));
    }
    return slot;
  }

  explanation() {
    const { moment, spotlight, graph, onPick } = this.stage;
    const { run, done, step } = moment;
    const color = this.colors[this.pointed - 1];
    if (color && step && color !== step.color) return whyNot(run, done - 1, color);
    if (spotlight.edge >= 0) {
      const has = run.colorOf(spotlight.edge, done);
      return `${heading(graph, spotlight.edge)} ${has ? `Color ${has}.` : "No color yet."}`;
    }
    if (color && this.rows.length) return holdings(run, this.rows, color, done);
    if (onPick) return "Click a color to choose it.";
    if (spotlight.color) return `Only color ${spotlight.color} is lit. Click it again for all.`;
    if (step) return "Point at a color to see why it was passed over; click to isolate it.";
    return "Each color is a bin at every vertex. The dashed line is its capacity, 1.";
  }

  /** @param {PointerEvent} event */
  pointAtBlock({ clientX, clientY }) {
    const { left, bottom } = this.area.getBoundingClientRect();
    const half = (this.columns.firstElementChild?.clientWidth ?? 0) / 2;
    const block = this.blocks.find(({ x, floor, base, height }) => {
      const level = (bottom - clientY - floor) / this.unit;
      return Math.abs(clientX - left - x) < half && base <= level && level < base + height;
    });
    this.stage.spot({ edge: block?.edge ?? -1 });
  }

  destroy() {
    this.unwatch();
    this.chart.destroy();
  }
}
