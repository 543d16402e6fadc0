// Edges as blocks in their bins: one plotly bar trace, laid over the bins' outlines.

import { count, h, paint } from "../shared/dom.js";
import { libraries } from "../shared/environment.js";

/** Blocks thinner than a pixel cannot be told apart, so the earliest ones merge. */
const MOST_IN_A_BIN = 40;

/**
 * The blocks of one bin, from the floor up.
 * @param {Moment} moment
 * @param {number} vertex
 * @param {number} color
 * @param {{x: number, floor: number}} where
 * @returns {Block[]}
 */
export function stack({ run, done }, vertex, color, where) {
  const { steps, heights, held } = run.bin(vertex, color, done);
  const merged = held > MOST_IN_A_BIN ? held - MOST_IN_A_BIN + 1 : 0;
  const blocks = steps.slice(merged, held).map((i, k) => {
    const edge = run.edges[i];
    const { size, text } = run.graph.weight(edge);
    return { ...where, base: heights[merged + k], height: size, edge, color, text };
  });
  if (merged) {
    const text = `×${count(merged)}`;
    blocks.unshift({ ...where, base: 0, height: heights[merged], edge: -1, color, text });
  }
  return blocks;
}

/**
 * The weights, on the blocks that have room for them. They are HTML over the chart, since plotly
 * measures every text of its own, which would add half to its time.
 * @param {Block[]} blocks
 * @param {ChartFrame} frame
 * @param {Palette} palette
 */
export function weightLabels(blocks, { unit, bar, ceiling }, palette) {
  return blocks.flatMap(({ x, floor, base, height, color, text }) => {
    const tall = Math.min(height, ceiling - base) * unit;
    if (tall < 12 || 5.8 * text.length > bar) return [];
    const [fill, ink] = paint(palette, color);
    const place = `left:${x}px;bottom:${floor + base * unit + tall / 2}px`;
    return h("span", { style: `${place};background:${fill};color:${ink}` }, text);
  });
}

export class BlockChart {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.element = h("div", { class: "wc-blocks", "aria-hidden": true });
    /** What is on the screen, as JSON. */
    this.drawn = { trace: "", layout: "" };
  }

  /**
   * @param {Block[]} all
   * @param {ChartFrame} frame
   */
  draw(all, { width, height, unit, bar, ceiling }) {
    const { theme, graph, moment, spotlight } = this.stage;
    const strong = (/** @type {Block} */ { edge }) =>
      edge >= 0 && (edge === moment.edge || edge === spotlight.edge);
    // The stressed blocks go last, so that no neighbor covers their outline.
    const blocks = all.filter(({ base }) => base < ceiling);
    blocks.sort((a, b) => Number(strong(a)) - Number(strong(b)));
    const fills = blocks.map(({ color }) => paint(graph.data.palette, color)[0]);
    const trace = {
      type: "bar",
      x: blocks.map(({ x }) => x),
      y: blocks.map((block) => Math.min(block.height, ceiling - block.base)),
      base: blocks.map(({ floor, base }) => floor / unit + base),
      customdata: blocks.map(({ edge }) => edge),
      width: bar,
      marker: {
        color: fills,
        opacity: blocks.map(({ color }) =>
          spotlight.color && spotlight.color !== color ? 0.2 : 1,
        ),
        line: {
          color: blocks.map((block, i) => {
            if (strong(block)) return theme.text;
            return block.height * unit < 2.5 ? fills[i] : theme.paper;
          }),
          // A wide outline would cover a thin block's hue.
          width: blocks.map((block) => (strong(block) && block.height * unit > 6 ? 2.5 : 1)),
        },
      },
    };
    const layout = {
      width,
      height,
      margin: { l: 0, r: 0, t: 0, b: 0, autoexpand: false },
      barmode: "overlay",
      showlegend: false,
      paper_bgcolor: "rgba(0,0,0,0)",
      plot_bgcolor: "rgba(0,0,0,0)",
      xaxis: { visible: false, type: "linear", range: [0, width] },
      yaxis: { visible: false, type: "linear", range: [0, height / unit] },
    };
    // plotly is most of the cost of a step, so it is asked for no more than has changed.
    const before = this.drawn;
    this.drawn = { trace: JSON.stringify(trace), layout: JSON.stringify(layout) };
    if (this.drawn.layout !== before.layout) {
      libraries.Plotly.react(this.element, [trace], layout, { staticPlot: true });
    } else if (this.drawn.trace !== before.trace) {
      const fields = Object.entries(trace).filter(([field]) => field !== "type");
      const update = Object.fromEntries(fields.map(([field, value]) => [field, [value]]));
      libraries.Plotly.restyle(this.element, update);
    }
  }

  destroy() {
    libraries.Plotly.purge(this.element);
  }
}
