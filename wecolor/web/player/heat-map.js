// Every vertex's bins as a heat map, for when there are too many to chart.

import { clipped, count, h } from "../shared/dom.js";
import { libraries } from "../shared/environment.js";

const [MOST_COLUMNS, MOST_ROWS] = [400, 200];

export class HeatMap {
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
