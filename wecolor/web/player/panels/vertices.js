// Every vertex's bins: a table that wraps into several, and scrolls when they are many.

import { clamp, h } from "../../shared/dom.js";
import { BinTable, slotsFor } from "../drawing/bin-table.js";
import { Sheet } from "../drawing/sheet.js";
import { fitted, textWidth } from "../drawing/text.js";
import { Underlay } from "../drawing/underlay.js";

const HEADING = 20;

export class Vertices {
  /** @param {import("../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("Every vertex's bins", () => this.draw());
    this.underlay = new Underlay(this.sheet);
    this.spacer = h("div");
    const onscroll = () => {
      this.scrolled = this.scroller.scrollTop;
      this.draw();
    };
    const attributes = {
      class: "wc-scroller",
      tabindex: 0,
      role: "group",
      "aria-label": "Vertices",
      onscroll,
    };
    this.scroller = h("div", attributes, this.sheet.element, this.spacer);
    this.title = h("span", { class: "wc-caption" });
    this.finder = h("input", { placeholder: "Pin a vertex", "aria-label": "Pin a vertex by name" });
    this.finder.addEventListener("input", () => this.finder.setCustomValidity(""));
    this.finder.addEventListener("change", () => this.find());
    this.head = h("div", { class: "wc-head" }, this.title, this.finder);
    this.element = h("div", { class: "wc-panel wc-vertices" }, this.head, this.scroller);
    this.scrolled = 0;
  }

  find() {
    const { stage, finder } = this;
    const vertex = stage.instance.names.indexOf(finder.value);
    finder.setCustomValidity(vertex < 0 && finder.value ? "No vertex has this name." : "");
    if (finder.reportValidity()) stage.set({ pin: vertex });
  }

  draw() {
    this.sheet.draw(() => this.paint(), this.stage);
  }

  paint() {
    const { stage, sheet, underlay } = this;
    const { names } = stage.instance;
    this.finder.hidden = names.length <= 24 || sheet.width < 340;
    const label = clamp(
      Math.max(...stage.instance.longestNames.map((name) => textWidth(name, 12))) + 8,
      24,
      96,
    );
    const height = sheet.height - HEADING - 4;
    const wanted = Math.ceil((names.length * 16) / height);
    const narrowest = label + 14 + slotsFor(stage.colors.length) * 16;
    const groups = clamp(wanted, 1, Math.max(1, Math.floor(sheet.width / narrowest)));
    const all = Math.ceil(names.length / groups);
    const down = clamp(Math.floor(height / all), 16, 28);
    const fit = Math.max(1, Math.floor(height / down));
    const what = stage.subject === "edge-coloring" ? "colors" : "bins";
    const title = `Every vertex's ${what}${all > fit ? ", the busiest first" : ""}`;
    if (this.title.textContent !== title) this.title.textContent = title;
    const { sides, rows, columns } = stage.layout;
    // A tree has two sides too, but nobody reads it so.
    const bySide =
      sides && stage.instance.pairs.size >= names.length ? [...rows, ...columns] : null;
    const order = all > fit ? stage.instance.busiestFirst() : bySide;
    const extra = `${Math.max(0, all - fit) * down}px`;
    if (this.spacer.style.height !== extra) this.spacer.style.height = extra;
    const first = clamp(Math.round(this.scrolled / down), 0, Math.max(0, all - fit));
    const across = Math.floor((sheet.width - 8) / groups);
    const tables = Array.from({ length: groups }, (_, g) => {
      const start = g * all + first;
      const length = Math.max(0, Math.min(fit, all - first, names.length - start));
      const vertices = Array.from({ length }, (_, k) => order?.[start + k] ?? start + k);
      const box = {
        x: 10 + g * across + label,
        y: HEADING,
        width: across - label - 12,
        height: length * down,
      };
      return new BinTable(stage, vertices, box);
    }).filter(({ vertices }) => vertices.length);
    const changed = underlay.stale(stage, [tables.map(({ inputs }) => inputs).join()]);
    tables.forEach((table, g) => {
      table.paint(underlay, changed);
      table.annotate(sheet, `table ${g}`, false);
      if (stage.subject === "edge-coloring" && names.length <= 24) table.nameFarEnds(sheet, label);
      table.vertices.forEach((vertex, row) => {
        const box = {
          x: table.box.x - label - 5,
          y: HEADING + row * down,
          width: across - 4,
          height: down,
        };
        const lit = stage.rows.includes(vertex) && stage.moment.edge >= 0;
        sheet.rect("back", `row ${vertex}`, box, {
          class: lit || vertex === stage.pin ? "wc-column wc-band" : "wc-column",
          rx: 4,
          role: "button",
          tabindex: names.length <= 24 ? 0 : -1,
          "aria-label": `Pin the bins at ${names[vertex]}`,
          "data-vertex": vertex,
        });
        const look = { class: lit ? "wc-bold" : undefined, "text-anchor": "end" };
        sheet.text(
          `name ${vertex}`,
          [table.box.x - 6, box.y + down / 2],
          fitted(names[vertex], 12, label - 6),
          look,
        );
      });
    });
  }

  destroy() {
    this.sheet.destroy();
  }
}
