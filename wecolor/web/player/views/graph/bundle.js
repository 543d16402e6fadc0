// A bundle, opened: a card that lists its edges.

import { chip, count, h, iconButton } from "../../../shared/dom.js";
import { pairName } from "../../words/sentences.js";

const MOST_LISTED = 240;

export class BundleCard {
  /** @param {import("../../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    /** An edge of the open bundle, or -1. */
    this.edge = -1;
    this.title = h("b");
    this.list = h("ul", { tabindex: 0, "aria-label": "The bundle's edges" });
    const close = iconButton("remove", "Close the bundle", () => this.open(-1));
    this.element = h(
      "div",
      { class: "wc-panel wc-bundle", hidden: true },
      h("div", { class: "wc-head" }, this.title, close),
      this.list,
    );
    this.version = -1;
  }

  /** @param {number} edge */
  open(edge) {
    [this.edge, this.version] = [edge === this.edge ? -1 : edge, -1];
    this.element.hidden = this.edge < 0;
    this.draw();
  }

  draw() {
    const { instance, moment, subject } = this.stage;
    const { colors, version } = moment.timeline;
    if (this.edge < 0 || version === this.version) return;
    this.version = version;
    const { edges } = instance.pairOf(this.edge);
    const some = edges.length > MOST_LISTED ? `the first ${MOST_LISTED} of ` : "";
    this.title.textContent = `${pairName(instance, this.edge)}: ${some}${count(edges.length, "edge")}`;
    const item = (/** @type {number} */ edge) =>
      h(
        "li",
        { "data-edge": edge, class: colors[edge] ? "" : "wc-hint" },
        colors[edge] > 0 && chip(instance.data.palette, colors[edge]),
        subject === "edge-coloring" ? !colors[edge] && "to come" : instance.label(edge),
      );
    this.list.replaceChildren(...edges.slice(0, MOST_LISTED).map(item));
  }
}
