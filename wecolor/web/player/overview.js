// The panel with every vertex's bins.

import { button, h } from "../shared/dom.js";
import { watchSize } from "../shared/environment.js";
import { HeatMap } from "./heat-map.js";
import { SmallCharts } from "./small-charts.js";

const MOST_CHARTS = 60;

/**
 * Pins a vertex by name, where there are too many for a button each.
 * @param {import("./stage.js").Stage} stage
 */
function vertexFinder(stage) {
  const field = h("input", { placeholder: "Pin a vertex", "aria-label": "Pin a vertex by name" });
  field.addEventListener("input", () => field.setCustomValidity(""));
  field.addEventListener("change", () => {
    const pin = stage.graph.names.indexOf(field.value);
    field.setCustomValidity(pin < 0 && field.value ? "No vertex has this name." : "");
    if (field.reportValidity()) stage.spot({ pin });
  });
  return field;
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
    const finder = !small && vertexFinder(stage);
    const head = h("div", { class: "wc-overview-head" }, this.caption, finder, enlarge);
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
