// The first picture's coloring as a timetable: a row for each teacher, and a column for each color.

import { chip, h } from "../../shared/dom.js";

export class Timetable {
  /** @param {import("../screen.js").Screen} screen */
  constructor(screen) {
    this.element = h("div", { class: "wc-panel wc-timetable" });
    this.timeline = screen.stage.stage.moment.timeline;
    this.named = /** @type {Named} */ ({});
    screen.stage.followers.add((timeline) => {
      this.timeline = timeline;
      this.update();
    });
  }

  update() {
    const { timeline, named } = this;
    const { names, data } = timeline.instance;
    const colors = Array.from({ length: Math.max(timeline.highest, 1) }, (_, i) => i + 1);
    const teachers = [...new Set(data.sources)].sort((a, b) => names[a].localeCompare(names[b]));
    const cell = (/** @type {number} */ teacher, /** @type {number} */ color) => {
      const { edges } = timeline.bin(teacher, color);
      const lit =
        named.colors?.includes(color) || edges.some((edge) => named.edges?.includes(edge));
      const classes = edges.map((edge) => names[data.targets[edge]]);
      return h("td", { class: lit ? "wc-lit" : null }, classes.join(" and "));
    };
    const head = colors.map((color) => h("th", {}, "Period ", chip(data.palette, color)));
    const rows = teachers.map((teacher) =>
      h(
        "tr",
        {},
        h("th", { scope: "row" }, names[teacher]),
        ...colors.map((c) => cell(teacher, c)),
      ),
    );
    this.element.replaceChildren(h("table", {}, h("tr", {}, h("td"), ...head), ...rows));
  }

  /** @param {Named} named */
  light(named) {
    this.named = named;
    this.update();
  }
}
