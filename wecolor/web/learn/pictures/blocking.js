// The colors that an edge's two ends block, a row an end, and the least that neither does.

import { button, chip, h, paint, svg } from "../../shared/dom.js";
import { lightParts } from "./bars.js";

/**
 * The edge u–v, and at each end a line for each thing that can block a color there.
 * @param {BlockingData} data
 */
function sketch({ rows, most, closed, free, palette }) {
  const [width, height] = [520, 200];
  /** @type {(color: number, x: number, y: number) => SVGElement[]} */
  const disc = (color, x, y) => {
    const [fill, ink] = paint(palette, color);
    return [
      svg("circle", { cx: x, cy: y, r: 12, fill }),
      svg("text", { x, y, fill: ink }, String(color)),
    ];
  };
  const ends = rows.map(({ name, colors }, side) => {
    const [x, out] = side ? [340, 1] : [180, -1];
    const spokes = Array.from({ length: closed ? 0 : most }, (_, k) => {
      const angle = (k - (most - 1) / 2) * Math.min(0.6, 1.35 / Math.max(most - 1, 1));
      const [dx, dy] = [out * 135 * Math.cos(angle), 135 * Math.sin(angle)];
      const stroke = colors[k] ? paint(palette, colors[k])[0] : null;
      return svg(
        "g",
        {},
        svg("path", { d: `M${x} 100l${dx} ${dy}`, class: stroke ? null : "wc-later", stroke }),
        svg("circle", { cx: x + dx, cy: 100 + dy, r: 5, class: "wc-vertex" }),
        ...(stroke ? disc(colors[k], x + 0.68 * dx, 100 + 0.68 * dy) : []),
      );
    });
    return svg(
      "g",
      { "data-parts": JSON.stringify([name]) },
      ...spokes,
      svg("circle", { cx: x, cy: 100, r: 17, class: "wc-vertex" }),
      svg("text", { x, y: 100, class: "wc-end-name" }, name),
    );
  });
  const edge = svg("path", { d: "M180 100H340", stroke: paint(palette, free)[0], class: "wc-new" });
  return svg(
    "svg",
    { viewBox: closed ? `0 70 ${width} 60` : `0 0 ${width} ${height}`, "aria-hidden": true },
    svg("g", { "data-parts": '["free"]' }, edge, ...disc(free, 260, 100)),
    ...ends,
  );
}

export class Blocking {
  /** @param {import("../screen.js").Screen} screen */
  constructor(screen) {
    this.screen = screen;
    this.element = h("div", { class: "wc-panel wc-blocking" });
  }

  /** @param {BlockingData} data */
  update(data) {
    const { rows, most, closed, free, palette } = data;
    const colors = Array.from({ length: 2 * most + 1 }, (_, i) => i + 1);
    const playing = this.screen.data?.task.kind === "block";
    const focused =
      this.element.contains(document.activeElement) && document.activeElement?.ariaLabel;
    const cells = rows.flatMap(({ name, colors: blocked }) => {
      const shut = Math.min(blocked.length, closed);
      const counts = closed
        ? [`${shut} of ${closed} closed`, `${blocked.length - shut} of ${most - closed} open`]
        : [`${blocked.length} of ${most} edges`];
      const cell = (/** @type {number} */ color) => {
        const [place, [fill, ink]] = [blocked.indexOf(color), paint(palette, color)];
        const state = place < 0 ? "vacant" : !closed ? "taken" : place < closed ? "closed" : "open";
        return button(closed ? "" : String(color), () => this.screen.play(name + color), {
          class: `wc-cell wc-${state}`,
          style: `--wc-hue:${fill};--wc-ink:${ink}`,
          disabled: !playing,
          "aria-label": `Color ${color} at ${name}`,
          "aria-pressed": place >= 0,
          "data-color": color,
          "data-parts": JSON.stringify([name, state, color === free && "free"].filter(Boolean)),
        });
      };
      const label = h(
        "p",
        {},
        h("b", {}, `At ${name}`),
        ...counts.map((text) => h("small", {}, text)),
      );
      return [label, ...colors.map(cell)];
    });
    const answer = h("p", { class: "wc-least", style: `grid-column:${free + 1}` }, "▲");
    const numbers = closed ? [h("span"), ...colors.map((color) => chip(palette, color))] : [];
    const grid = {
      class: closed ? "wc-cells wc-as-bins" : "wc-cells",
      style: `--wc-count:${colors.length}`,
    };
    const word = closed ? "empty" : "missing";
    this.element.replaceChildren(
      sketch(data),
      h("div", grid, ...cells, ...numbers, answer),
      h("p", { role: "status" }, `The lowest color ${word} at both ends is `, chip(palette, free)),
    );
    for (const cell of this.element.querySelectorAll("button")) {
      if (cell.ariaLabel === focused) cell.focus();
    }
  }

  /** @param {Named} named */
  light(named) {
    lightParts(this.element, named);
    for (const cell of this.element.querySelectorAll("button")) {
      if (named.colors?.includes(Number(cell.dataset.color))) cell.classList.add("wc-lit");
    }
  }
}
