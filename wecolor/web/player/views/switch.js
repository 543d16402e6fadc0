// The Switch view: a bipartite instance as a Clos network, in which each color is a middle switch.

import { clamp, count } from "../../shared/dom.js";
import { Sheet, tidy } from "../drawing/sheet.js";
import { magnified } from "../drawing/strip.js";
import { around, Claims, fitted, textWidth } from "../drawing/text.js";
import { UNIT } from "../replay/instance.js";
import { refuses, taken } from "../replay/moments.js";

/** Past this many links, only those at the edge's two ends are drawn. */
const MOST_LINKS = 120;
const SPOTS = [0.5, 0.62, 0.38, 0.74, 0.28, 0.84];

export class SwitchView {
  /** @param {import("../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("Inputs, middle switches and outputs", () => this.draw());
    this.element = this.sheet.element;
    this.caption = "A call's color is its middle switch.";
  }

  draw() {
    this.sheet.draw(() => this.paint(), this.stage);
  }

  paint() {
    const { stage, sheet } = this;
    const { instance, layout } = stage;
    const [top, height] = [22, sheet.height - 28];
    const fit = Math.max(3, Math.floor(height / 20));
    const colors = stage.colors.length > fit ? magnified(stage, fit - 2, null) : stage.colors;
    const names = Math.min(Math.max(...instance.names.map((name) => textWidth(name, 13))), 90) + 18;
    const reach = Math.min(sheet.width / 2 - names / 2 - 8, 420);
    const middle = sheet.width / 2;
    const claims = new Claims(sheet);
    /** @type {Map<number, Box>} */
    const switches = new Map();
    const down = Math.min(height / Math.max(colors.length, 1), 96);
    const wide = !stage.narrow && down >= 18;
    colors.forEach((color, i) => {
      const text = wide ? `switch ${color}` : String(color);
      const y = top + height / 2 + (i + 0.5 - colors.length / 2) * down;
      const box = around(
        [middle, y],
        textWidth(wide ? `switch ${colors.at(-1)}` : `${colors.at(-1)}`, 13) + 20,
        Math.min(down - 3, 32),
      );
      const [fill, ink] = instance.paint(color);
      const strong = color === taken(stage.moment) || stage.lit.colors.has(color);
      const look = {
        rx: 5,
        fill,
        class: strong ? "wc-block wc-strong" : "wc-block",
        "data-color": color,
      };
      sheet.rect("front", `switch ${color}`, box, {
        ...look,
        opacity: stage.dims(color) ? 0.2 : undefined,
      });
      sheet.text(`switch ${color}`, [middle, y], text, {
        class: "wc-on-color wc-bold",
        fill: ink,
        "data-number": color,
      });
      switches.set(color, box);
      claims.take(box);
    });
    const some =
      colors.length < stage.colors.length
        ? `${colors.length} of ${count(stage.colors.length)} `
        : "";
    sheet.text("middles", [middle, 10], `${some}middle switches`, { class: "wc-muted" });
    const all = instance.names.length * colors.length <= MOST_LINKS;
    [layout.rows, layout.columns].forEach((vertices, side) => {
      const x = middle + (side ? reach : -reach);
      const pitch = Math.min(height / vertices.length, 150);
      const heading = /** @type {Point} */ ([clamp(x, 30, sheet.width - 30), 10]);
      sheet.text(`side ${side}`, heading, side ? "outputs" : "inputs", { class: "wc-muted" });
      vertices.forEach((vertex, i) => {
        const y = top + height / 2 + (i + 0.5 - vertices.length / 2) * pitch;
        const named = stage.named.has(vertex);
        const box = around(
          [x, y],
          names,
          Math.min(named ? Math.max(pitch - 2, 14) : pitch - 2, 30),
        );
        const look = {
          rx: 5,
          class: named ? "wc-vertex wc-end" : "wc-vertex",
          "data-vertex": vertex,
        };
        sheet.rect(named ? "tags" : "shapes", `vertex ${vertex}`, box, look);
        const size = Math.min(13, Math.floor(box.height - 2));
        const name = fitted(instance.names[vertex], size, names - 8);
        if (size >= 9)
          sheet.text(`vertex ${vertex}`, [x, y], name, {
            class: named ? "wc-on-end" : undefined,
            "font-size": size,
          });
        if (!all && !named) return;
        for (const [color, { x: left, y: high, width, height: tall }] of switches) {
          const from = /** @type {Point} */ ([side ? box.x - 2 : box.x + names + 2, y]);
          this.drawLink(vertex, color, from, [side ? left + width : left, high + tall / 2], claims);
        }
      });
    });
  }

  /**
   * The link from a vertex to a middle switch is that vertex's bin of the switch's color.
   * @param {number} vertex
   * @param {number} color
   * @param {Point} from
   * @param {Point} to
   * @param {Claims} claims
   */
  drawLink(vertex, color, from, to, claims) {
    const { stage, sheet } = this;
    const { moment, instance } = stage;
    const bin = moment.timeline.bin(vertex, color);
    const [key, isEnd] = [`link ${vertex} ${color}`, stage.ends.includes(vertex)];
    const d = `M${from.map(tidy)}L${to.map(tidy)}`;
    if (!bin.edges.length) {
      sheet.add("back", "path", key, {
        d,
        class: "wc-edge wc-later",
        "stroke-width": 0.7,
        opacity: isEnd ? 1 : 0.5,
      });
      return;
    }
    const strong =
      bin.edges.length < 500
        ? bin.edges.some((edge) => stage.strong.has(edge))
        : isEnd && color === taken(moment);
    const width = tidy(1.5 + 6 * Math.min(bin.size / UNIT, 1));
    const faded = stage.dims(color) || (moment.edge >= 0 && !isEnd && !strong && !stage.finished);
    if (strong)
      sheet.add("shapes", "path", `halo ${key}`, {
        d,
        class: "wc-halo wc-dark",
        "stroke-width": width + 4,
      });
    const look = {
      d,
      class: "wc-edge",
      stroke: instance.paint(color)[0],
      "stroke-width": width,
      "data-color": color,
      "data-at": vertex,
    };
    const line = sheet.add(strong ? "front" : "lines", "path", key, {
      ...look,
      opacity: faded ? 0.25 : undefined,
    });
    if (strong) stage.animate(line, { opacity: [0.1, 1] }, 0, 400);
    if (!isEnd || stage.subject === "edge-coloring") return;
    const refused = refuses(moment, vertex, color);
    const text = `${refused ? "✕ " : ""}${instance.notation.label(bin.load())}`;
    for (const t of SPOTS) {
      const at = /** @type {Point} */ ([
        from[0] + t * (to[0] - from[0]),
        from[1] + t * (to[1] - from[1]),
      ]);
      const box = around(at, textWidth(text, 12) + 8, 17);
      if (!claims.take(box)) continue;
      sheet.rect("tags", `tag ${key}`, box, { rx: 5, class: "wc-tag" });
      sheet.text(key, at, text, { class: refused ? "wc-danger" : strong ? "wc-bold" : undefined });
      return;
    }
  }

  destroy() {
    this.sheet.destroy();
  }
}
