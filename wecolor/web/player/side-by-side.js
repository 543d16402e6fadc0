// Two runs on one instance, under one slider.

import { button, count, h } from "../shared/dom.js";
import { Watch } from "./modes/watch.js";
import { Players } from "./player.js";
import { NOUNS, pairName } from "./words/sentences.js";

export class SideBySide extends Players {
  /**
   * @param {HTMLElement} root
   * @param {PlayerData} data
   * @param {PlayerHooks} hooks
   */
  constructor(root, data, hooks = {}) {
    super(root, { ...data, hide: ["code", "vertices", "note", ...(data.hide ?? [])] }, hooks);
    this.modes = this.timelines.map((timeline) => new Watch(timeline, data, data.start));
    const [left, right] = this.timelines;
    const colorOf = (/** @type {typeof left} */ { run, stepOf }, /** @type {number} */ edge) =>
      run.steps.color[stepOf[edge]];
    /** The first edge that the two give different colors when they place it, or -1. */
    this.edge = left.stepOf.findIndex((_, edge) => colorOf(left, edge) !== colorOf(right, edge));
    const step = Math.max(left.stepOf[this.edge], right.stepOf[this.edge]) + 1;
    const jump = button("Jump to the first difference", () => this.transport.jump(step), {
      disabled: this.edge < 0,
    });
    const halves = this.stages.map((stage, i) =>
      h(
        "section",
        { class: "wc-half", "aria-label": data.runs[i].title },
        h("h3", {}, data.runs[i].title),
        stage.element,
      ),
    );
    const bar = h("div", { class: "wc-bar" }, this.transport.element, jump, this.present.element);
    this.difference = h("p", { class: "wc-difference" });
    root.replaceChildren(h("div", { class: "wc-pair" }, bar, this.difference, ...halves));
    this.show();
  }

  /** @param {Subject} subject */
  differenceText(subject) {
    const { edge, instance } = this;
    const nouns = NOUNS[subject];
    if (edge < 0) return `They give every ${nouns.edge} the same ${nouns.color}.`;
    const [one, other] = this.timelines.map(({ run, stepOf }) => {
      const step = stepOf[edge];
      return `${run.title} gives it ${nouns.color} ${run.steps.color[step]} at step ${count(step + 1)}`;
    });
    const ends = subject === "bin-packing" ? "" : `, ${pairName(instance, edge)}`;
    return `They first differ on ${nouns.edge} ${count(edge + 1)}${ends}: ${one}, and ${other}.`;
  }

  /**
   * @param {number} step
   * @param {boolean} nudged
   */
  go(step, nudged = false) {
    const onward = nudged && step > this.transport.step;
    for (const mode of this.modes) mode.go(step, false);
    this.show(onward ? "whole" : "");
  }

  /**
   * Two runs' beats do not line up, so a beat is a step here.
   * @param {1 | -1} direction
   */
  nudgeBeat(direction) {
    this.transport.jump(this.transport.step + direction, true);
  }

  /** @param {"" | "whole" | "drop"} motion */
  show(motion = "") {
    const how = this.transport.motion(motion);
    this.modes.forEach((mode, i) => {
      const [stage, moment] = [this.stages[i], mode.moment()];
      stage.facts = this.data.facts[i];
      stage.show(moment, mode.sentence(moment, stage.subject), how);
    });
    const [{ step, length }] = this.modes;
    this.difference.textContent = this.differenceText(this.stages[0].subject);
    this.transport.show(step, length);
    this.hooks.onBookmark?.({ step, mode: "watch", view: this.view });
  }
}
