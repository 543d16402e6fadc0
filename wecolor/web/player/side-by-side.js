// Two runs on one instance, under one slider.

import { button, count, h } from "../shared/dom.js";
import { Watch } from "./modes.js";
import { Players } from "./player.js";

export class SideBySide extends Players {
  /**
   * @param {HTMLElement} root
   * @param {PlayerData} data
   * @param {PlayerHooks} hooks
   */
  constructor(root, data, hooks = {}) {
    super(root, data, hooks);
    this.modes = this.stages.map(({ run }) => new Watch(run, data, data.start));
    const [left, right] = this.stages.map(({ run }) => run);
    const edge = left.edges
      .map((_, e) => e)
      .find((e) => left.colorOf(e, left.length) !== right.colorOf(e, right.length));
    let difference = "They give every edge the same color.";
    if (edge !== undefined) {
      const [one, other] = [left, right].map((run) => {
        const step = run.stepOf[edge];
        return `${run.data.title} gives it color ${run.colors[step]} at step ${count(step + 1)}`;
      });
      difference = `They first differ on edge ${count(edge + 1)}, ${left.graph.pair(edge)}: ${one}, and ${other}.`;
    }
    const jump = button(
      "Jump to the first difference",
      () => this.transport.jump(Math.max(left.stepOf[edge ?? 0], right.stepOf[edge ?? 0]) + 1),
      { disabled: edge === undefined },
    );
    const halves = this.stages.map((stage) =>
      h(
        "section",
        { class: "wc-half", "aria-label": stage.run.data.title },
        h("div", { class: "wc-story" }, h("h3", {}, stage.run.data.title), stage.scores),
        stage.sentence,
        stage.graphView.element,
        stage.binsView.element,
      ),
    );
    const bar = h("div", { class: "wc-bar" }, this.transport.element, jump);
    const note = h("p", { class: "wc-difference" }, difference);
    root.replaceChildren(h("div", { class: "wc-pair" }, bar, note, ...halves));
    this.update({});
    this.go(data.start.step, false);
  }

  /**
   * @param {number} step
   * @param {boolean} nudged
   */
  go(step, nudged) {
    this.modes.forEach((mode, i) => {
      mode.go(step, nudged);
      this.stages[i].show(mode.moment(), mode.words());
    });
    const [{ step: now, length }] = this.modes;
    this.transport.show(now, length);
    this.hooks.onBookmark?.({ step: now, mode: "watch" });
  }
}
