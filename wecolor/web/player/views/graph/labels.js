// The Graph view's vertices and labels. None covers another, and those that the sentence names go first.

import { clipped } from "../../../shared/dom.js";
import { around, Claims, centerOf, textWidth } from "../../drawing/text.js";

/** @typedef {import("./scene.js").Line} Line */

/**
 * A bundle's colors as runs, such as `1–3, 7`, shortened around `current`.
 * @param {Int32Array} sorted Its edges' colors, rising, with 0 for none.
 * @param {number} current
 */
export function runsText(sorted, current) {
  /** @type {[number, number][]} */
  const runs = [];
  for (const color of sorted) {
    const last = runs[runs.length - 1];
    if (last && color <= last[1] + 1) last[1] = color;
    else if (color) runs.push([color, color]);
  }
  if (!runs.length) return "to come";
  const first = Math.max(0, runs.findIndex(([, to]) => to >= current) - 2);
  const shown = runs
    .slice(first, first + 3)
    .map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  return `${first ? "… " : ""}${shown.join(", ")}${first + 3 < runs.length ? " …" : ""}`;
}

export class Labels {
  /**
   * @param {import("../../stage.js").Stage} stage
   * @param {import("../../drawing/sheet.js").Sheet} sheet
   * @param {import("./scene.js").Scene} scene
   */
  constructor(stage, sheet, scene) {
    this.stage = stage;
    this.sheet = sheet;
    this.scene = scene;
    this.claims = new Claims(sheet);
    /** The size of an edge's label, which is larger where there is room. */
    this.size = scene.detailed && sheet.width * sheet.height > 17000 * scene.lines.length ? 14 : 12;
    /** @type {Map<number, Box>} */
    this.boxes = new Map();
  }

  /**
   * The vertex with its name, or a dot if the name has no room.
   * @param {number} vertex
   */
  vertex(vertex) {
    const { stage, sheet, scene, claims } = this;
    const { timeline, step } = stage.moment;
    if (this.boxes.has(vertex) || !scene.points.has(vertex)) return;
    const [named, point] = [stage.named.has(vertex), scene.pointOf(vertex)];
    const roomy = (sheet.width * sheet.height) / scene.points.size > 9000;
    const [size, height] =
      scene.roomy && roomy ? [14, 28] : named || (scene.detailed && roomy) ? [13, 22] : [11, 18];
    const name = clipped(stage.instance.names[vertex], named || roomy ? 14 : 10);
    const wanted = around(point, Math.max(height, textWidth(name, size) + height / 2), height);
    const box = named ? claims.takeNear(wanted) : claims.take(wanted) && wanted;
    const key = `vertex ${vertex}`;
    const overfull =
      timeline.run.improper &&
      !stage.hide.includes("hints") &&
      [...timeline.bins[vertex].values()].some((bin) => !bin.hasRoom(-1));
    const ringed = vertex === step?.at || vertex === stage.pin || stage.lit.vertices.has(vertex);
    const kinds = [
      stage.ends.includes(vertex) && "wc-end",
      ringed && "wc-ringed",
      overfull && "wc-overfull",
    ];
    const look = {
      class: ["wc-vertex", ...kinds.filter(Boolean)].join(" "),
      "data-vertex": vertex,
    };
    if (box ? box.x !== wanted.x || box.y !== wanted.y : scene.detailed) {
      sheet.rect("front", `dot ${vertex}`, around(point, 9, 9), { ...look, rx: 5 });
      if (box)
        sheet.add("front", "path", `leader ${vertex}`, {
          d: `M${point}L${centerOf(box)}`,
          class: "wc-leader",
        });
    }
    if (!box) return;
    this.boxes.set(vertex, box);
    sheet.rect("tags", key, box, { ...look, rx: height / 2 });
    sheet.text(key, centerOf(box), name, {
      "font-size": size,
      class: kinds[0] || overfull ? "wc-on-end" : undefined,
    });
  }

  /**
   * Beside a vertex of a classical instance, a ring for each color that is missing there.
   * @param {number} vertex
   */
  missing(vertex) {
    const { stage, sheet, scene } = this;
    const box = this.boxes.get(vertex);
    const colors = stage.colors.filter((color) => !stage.moment.timeline.bins[vertex].has(color));
    if (!box || !colors.length || colors.length > 5) return;
    const ring = this.size + 2.5;
    const [[x, y], width] = [centerOf(box), (ring + 2.5) * colors.length];
    const neighbors = scene.lines.flatMap((line) => {
      const { u, v } = line.pair;
      const [px, py] = line.at(u === vertex ? 0.2 : 0.8);
      return u === vertex || v === vertex ? [Math.atan2(py - y, px - x)] : [];
    });
    const clearance = (/** @type {number} */ angle) =>
      -Math.max(-1, ...neighbors.map((other) => Math.cos(angle - other)));
    const angles = [-2, 2, 0, 4, -1, -3, 1, 3]
      .map((k) => (k * Math.PI) / 4)
      .sort((a, b) => Math.round(20 * (clearance(b) - clearance(a))));
    const place = angles
      .map((angle) => {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        const sideways = Math.abs(dy) < 0.1 ? (box.width + width) / 2 + 3 : (box.width + width) / 3;
        return around(
          [x + dx * sideways, y + Math.round(dy) * (box.height / 2 + ring / 2 + 4)],
          width,
          ring + 1.5,
        );
      })
      .find((candidate) => this.claims.take(candidate));
    if (!place) return;
    colors.forEach((color, k) => {
      const at = /** @type {Point} */ ([place.x + (ring + 2.5) * (k + 0.5), centerOf(place)[1]]);
      const lit = stage.lit.colors.has(color) && stage.named.has(vertex);
      const look = {
        rx: ring,
        class: "wc-ring",
        stroke: stage.instance.paint(color)[0],
        "stroke-width": lit ? 3 : 1.5,
      };
      sheet.rect("tags", `missing ${vertex} ${color}`, around(at, ring, ring), {
        ...look,
        "data-color": color,
        "data-at": vertex,
      });
      sheet.text(`missing ${vertex} ${color}`, at, String(color), {
        "font-size": this.size - 2,
        class: lit ? "wc-bold" : undefined,
      });
    });
  }

  /**
   * An edge's color and weight, or a bundle's colors.
   * @param {Line} line
   * @param {string | null} runs A bundle's text.
   * @param {boolean} strong Whether it must be shown.
   * @param {boolean} brief Whether to leave the weight out, as is done where it has no room.
   */
  line(line, runs, strong, brief = false) {
    const { stage, sheet, claims, size } = this;
    const { instance } = stage;
    const [edge] = line.edges;
    const color = runs ? 0 : stage.moment.timeline.colors[edge];
    const text =
      runs ?? (brief || stage.subject === "edge-coloring" ? "" : clipped(instance.label(edge), 12));
    if (!color && !text) return;
    const [height, font] = [1.5 * size, { "font-size": size }];
    const head = color ? Math.max(height, textWidth(String(color), size) + 8) : 0;
    const tail = text ? textWidth(text, size) + 7 : 0;
    // Room is kept for the color from the start, so that the label stays put when it gets one.
    const width = tail + (runs ? 0 : Math.max(head, height));
    const wanted = line.spots.map((t) => claims.within(around(line.at(t), width, height)));
    const room = wanted.find((box) => claims.take(box)) ?? (strong && claims.takeNear(wanted[0]));
    if (!room) {
      if (color && text) this.line(line, runs, strong, true);
      return;
    }
    const [box, key] = [around(centerOf(room), head + tail, height), `label ${edge}`];
    const [fill, ink] = color ? instance.paint(color) : [];
    const target = runs ? { "data-bundle": edge } : { "data-edge": edge };
    const kind = strong ? "wc-tag wc-strong" : color || runs ? "wc-tag" : "wc-tag wc-later";
    const opacity = !strong && stage.dims(color) ? 0.25 : undefined;
    sheet.rect("tags", key, box, { rx: text ? 5 : height / 2, class: kind, ...target, opacity });
    const y = box.y + height / 2;
    const later = runs ? runs === "to come" : !color;
    if (text)
      sheet.text(key, [box.x + head + tail / 2, y], text, {
        ...font,
        class: strong ? "wc-bold" : later ? "wc-muted" : undefined,
        opacity,
      });
    if (!color) return;
    const chip = { ...box, width: head };
    sheet.rect("tags", `chip ${edge}`, chip, {
      rx: text ? 5 : height / 2,
      fill,
      ...target,
      opacity,
    });
    sheet.text(`chip ${edge}`, [box.x + head / 2, y], String(color), {
      ...font,
      class: "wc-on-color wc-bold",
      fill: ink,
      opacity,
    });
  }
}
