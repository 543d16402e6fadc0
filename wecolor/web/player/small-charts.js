// Every vertex's bins, as a small chart each.

import { button, clipped, h } from "../shared/dom.js";
import { BlockChart, stack } from "./blocks.js";

const UNIT = 46;
const BAR = 14;

export class SmallCharts {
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
    const { moment, spotlight, ends } = this.stage;
    if (this.run !== moment.run) this.build();
    for (const { vertex, color, bin } of this.slots) {
      bin.className = `wc-bin wc-${moment.run.bin(vertex, color, moment.done).state}`;
    }
    const area = this.cards.getBoundingClientRect();
    const blocks = this.slots.flatMap(({ vertex, color, bin }) => {
      const box = bin.getBoundingClientRect();
      const where = { x: box.left + box.width / 2 - area.left, floor: area.bottom - box.bottom };
      return stack(moment, vertex, color, where);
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
