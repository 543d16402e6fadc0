// The edges still to come, to scale, in the order in which they will be taken.

import { clamp, count, h } from "../../shared/dom.js";
import { Sheet, tidy } from "../drawing/sheet.js";
import { textWidth } from "../drawing/text.js";
import { NOUNS } from "../words/sentences.js";

export class Queue {
  /** @param {import("../stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.sheet = new Sheet("What is still to come", () => this.draw());
    this.element = h("div", { class: "wc-panel wc-queue" }, this.sheet.element);
  }

  draw() {
    this.sheet.draw(() => this.paint(), this.stage);
  }

  /**
   * The next edges without a color. Until the first beat sorts them, they stand as they arrived.
   * @param {number} most
   */
  upcoming(most) {
    const { timeline, phase, edge: now } = this.stage.moment;
    const { done, length, run, colors } = timeline;
    if (length === colors.length && (done || phase !== "rest"))
      return run.steps.edge.slice(done, done + most);
    const edges = now >= 0 && !colors[now] ? [now] : [];
    for (let edge = 0; edge < colors.length && edges.length < most; edge++) {
      if (!colors[edge] && edge !== now) edges.push(edge);
    }
    return edges;
  }

  paint() {
    const { stage, sheet } = this;
    const { instance, moment } = stage;
    const { timeline } = moment;
    const left = instance.size - timeline.done;
    const sorted =
      timeline.run.order === "sorted" && (timeline.done > 0 || moment.phase !== "rest");
    const noun = `${NOUNS[stage.subject].edge}s`;
    const title = left
      ? `Next ${noun}${sorted ? ", sorted" : ""} (${count(left)} to come)`
      : `No ${noun} are left.`;
    sheet.text("title", [10, 13], title, { class: "wc-muted", "text-anchor": "start" });
    const sample = Array.from({ length: Math.min(instance.size, 40) }, (_, e) =>
      textWidth(instance.label(e), 11),
    );
    const pitch = clamp(
      Math.max(...sample) + 8,
      instance.size <= 16 && sheet.width > 600 ? 48 : 26,
      64,
    );
    const [floor, tall] = [sheet.height - 7, sheet.height - 33];
    if (left)
      sheet.add("back", "path", "capacity", {
        d: `M10 ${floor - tall}H${sheet.width - 10}`,
        class: "wc-brim",
      });
    this.upcoming(Math.floor((sheet.width - 14) / pitch)).forEach((edge, i) => {
      // The place is a style, so that the browser slides a block when the queue moves or is sorted.
      const style = `transform:translateX(${tidy(10 + i * pitch)}px)`;
      const height = Math.max(1, tall * instance.share(edge));
      const kind = stage.strong.has(edge) ? "wc-waiting" : "wc-queued";
      const box = { x: 0, y: floor - height, width: pitch - 5, height };
      sheet.rect("shapes", `${edge}`, box, {
        class: `${kind} wc-slides`,
        style,
        "data-edge": edge,
      });
      const label = instance.label(edge);
      if (textWidth(label, 11) > pitch - 2) return;
      sheet.text(`${edge}`, [box.width / 2, height >= 15 ? floor - 8 : box.y - 8], label, {
        class: "wc-slides",
        style,
        "font-size": 11,
      });
    });
  }

  destroy() {
    this.sheet.destroy();
  }
}
