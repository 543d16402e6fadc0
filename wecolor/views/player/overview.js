// Every vertex's bins: small charts, or a heat map when there are many.

import { BlockChart, stack } from "./blocks.js";
import { button, clipped, count, h } from "./dom.js";
import { libraries, watchSize } from "./environment.js";

const UNIT = 46;
const BAR = 14;
const MOST_CHARTS = 60;
const [MOST_COLUMNS, MOST_ROWS] = [400, 200];

class SmallCharts {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.caption = "Every vertex's bins. Click one to pin it.";
    this.chart = new BlockChart(stage);
    this.cards = h("div", { class: "wc-cards", style: `--unit:${UNIT}px;--bar:${BAR}px` });
    this.element = h("div", { class: "wc-small-charts" }, this.cards, this.chart.element);
    /** @type {{vertex: number, color: number, bin: HTMLElement}[]} */
    this.slots = [];
    this.revealed = /** @type {Element | null} */ (null);
  }

  /** A card has a slot for each color that its vertex ever uses, so nothing shifts in a replay. */
  build() {
    const { stage } = this;
    this.run = stage.moment.run;
    this.slots = [];
    const cards = stage.graph.names.map((name, vertex) => {
      const colors = [...stage.moment.run.bins(vertex).keys()].sort((a, b) => a - b);
      const slots = colors.map((color) => {
        const bin = h("span");
        this.slots.push({ vertex, color, bin });
        return h("span", { class: "wc-small-slot" }, bin, String(color));
      });
      const content = [h("b", {}, clipped(name, 24)), h("span", {}, ...slots)];
      const attributes = { class: "wc-card", "aria-label": `Pin the bins at ${name}` };
      return button(content, () => stage.toggle("pin", vertex), attributes);
    });
    this.cards.replaceChildren(...cards);
  }

  show() {
    const { moment, graph, spotlight } = this.stage;
    if (this.run !== moment.run) this.build();
    const ends = moment.edge < 0 ? [] : graph.ends(moment.edge);
    for (const { vertex, color, bin } of this.slots) {
      bin.className = `wc-bin wc-${moment.run.bin(vertex, color, moment.done).state}`;
    }
    const area = this.cards.getBoundingClientRect();
    const blocks = this.slots.flatMap(({ vertex, color, bin }) => {
      const box = bin.getBoundingClientRect();
      const where = { x: box.left + box.width / 2 - area.left, floor: area.bottom - box.bottom };
      return stack(moment, vertex, color, where).map((block) => ({ ...block, text: "" }));
    });
    [...this.cards.children].forEach((card, vertex) => {
      card.classList.toggle("wc-taken", ends.includes(vertex));
      card.setAttribute("aria-pressed", String(vertex === spotlight.pin));
    });
    this.reveal(this.cards.children[spotlight.pin < 0 ? ends[0] : spotlight.pin]);
    if (area.height < 10) return;
    const frame = { width: area.width, height: area.height, unit: UNIT, bar: BAR, ceiling: 1.25 };
    this.chart.draw(blocks, frame);
  }

  /**
   * Scroll to a new step's vertex within the panel; `scrollIntoView` would move the page too.
   * @param {Element | undefined} card
   */
  reveal(card) {
    const panel = this.element.parentElement;
    if (!(card instanceof HTMLElement) || !panel || card === this.revealed) return;
    this.revealed = card;
    const lowest = card.offsetTop + card.offsetHeight - panel.clientHeight;
    panel.scrollTop = Math.min(card.offsetTop, Math.max(panel.scrollTop, lowest));
  }

  destroy() {
    this.chart.destroy();
  }
}

class HeatMap {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.caption = "";
    this.element = h("div", { class: "wc-heat", role: "img", "aria-label": "Each bin's load" });
    /** @type {number[]} */
    this.vertices = [];
  }

  show() {
    const { moment, graph, theme } = this.stage;
    const { run, done } = moment;
    const all = graph.names.map((_, vertex) => vertex);
    if (all.length > MOST_COLUMNS)
      all.sort((a, b) => run.stepsAt[b].length - run.stepsAt[a].length);
    this.vertices = all.slice(0, MOST_COLUMNS);
    const band = Math.ceil(Math.max(run.highest[run.length], 1) / MOST_ROWS);
    const rows = Math.ceil(Math.max(run.highest[run.length], 1) / band);
    const z = Array.from({ length: rows }, () => new Float32Array(this.vertices.length));
    this.vertices.forEach((vertex, column) => {
      for (const i of run.stepsAt[vertex]) {
        if (i >= done) break;
        z[Math.floor((run.colors[i] - 1) / band)][column] += graph.weight(run.edges[i]).size / band;
      }
    });
    const whose =
      all.length > MOST_COLUMNS ? `The ${MOST_COLUMNS} busiest vertices'` : "Every vertex's";
    const banded = band > 1 ? `, ${count(band)} colors to a row` : "";
    this.caption = `${whose} bins as a heat map${banded}: the stronger the blue, the fuller. Click to pin.`;
    // plotly reads tags and entities in any label.
    const names = this.vertices.map((vertex) =>
      clipped(graph.names[vertex], 14).replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`),
    );
    const every = Math.ceil(names.length / Math.max(1, this.element.clientWidth / 90));
    const ticks = names.map((_, i) => i).filter((i) => i % every === 0);
    const trace = {
      type: "heatmap",
      z,
      y0: (band + 1) / 2,
      dy: band,
      zmin: 0,
      zmax: 1,
      colorscale: [
        [0, theme.well],
        [1, theme.accent],
      ],
      showscale: false,
      text: z.map(() => names),
      hovertemplate: "%{text}, color %{y:.0f}: about %{z:.2f}<extra></extra>",
    };
    const axis = { fixedrange: true, showgrid: false, zeroline: false, ticks: "" };
    const layout = {
      width: this.element.clientWidth,
      height: Math.max(this.element.clientHeight, 40),
      margin: { l: 52, r: 6, t: 2, b: 18 },
      font: { family: theme.font, size: 11, color: theme.muted },
      paper_bgcolor: "rgba(0,0,0,0)",
      xaxis: { ...axis, tickvals: ticks, ticktext: ticks.map((i) => names[i]), tickangle: 0 },
      yaxis: { ...axis, title: { text: "color", standoff: 4 }, tickformat: "d", nticks: 4 },
    };
    const plot = /** @type {any} */ (this.element);
    const isNew = !plot.on;
    libraries.Plotly.react(plot, [trace], layout, { displayModeBar: false });
    if (!isNew) return;
    plot.on("plotly_click", (/** @type {{points: {x: number}[]}} */ { points }) => {
      this.stage.toggle("pin", this.vertices[points[0].x]);
    });
  }

  destroy() {
    libraries.Plotly.purge(this.element);
  }
}

export class Overview {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    const { data, names } = stage.graph;
    const small = data.drawing === "edges" && names.length <= MOST_CHARTS;
    this.view = small ? new SmallCharts(stage) : new HeatMap(stage);
    this.caption = h("span");
    this.timer = 0;
    this.cost = 0;
    const enlarge = button("Enlarge", () => {
      const large = this.element.classList.toggle("wc-large");
      enlarge.setAttribute("aria-pressed", String(large));
    });
    enlarge.setAttribute("aria-pressed", "false");
    this.body = h("div", { class: "wc-overview-body" }, this.view.element);
    const head = h("div", { class: "wc-overview-head" }, this.caption, enlarge);
    this.element = h("div", { class: "wc-panel wc-overview" }, head, this.body);
    this.unwatch = watchSize(this.body, () => this.show());
  }

  /** Follows a moment behind, and rests in proportion to its cost, so that no step waits for it. */
  show() {
    this.timer ||= window.setTimeout(
      () => {
        this.timer = 0;
        if (!this.body.clientWidth) return;
        const start = performance.now();
        this.view.show();
        const more = this.body.scrollHeight > this.body.clientHeight + 20;
        this.caption.textContent =
          this.view.caption + (more ? " Scroll, or enlarge, for more." : "");
        this.cost = performance.now() - start;
      },
      Math.min(60 + 3 * this.cost, 500),
    );
  }

  destroy() {
    clearTimeout(this.timer);
    this.unwatch();
    this.view.destroy();
  }
}
