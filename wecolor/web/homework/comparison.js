// An answer replayed beside a right one, step by step where it has steps.

import { Transport } from "../player/controls/transport.js";
import { clamp, count, h } from "../shared/dom.js";
import { Figure, stepShown } from "./figure.js";
import { verdict } from "./question.js";

/**
 * The parts of the stage that show an answer. A wrong number and a blank have no picture.
 * @param {Task} task
 * @param {Marked & Picture} side
 * @param {boolean} isKey
 * @returns {Part[]}
 */
function partsFor({ kind }, { colors, graph, layout }, isKey) {
  if (!isKey && (kind === "find" || !colors.length)) return [];
  if (layout.view === "bins") return [colors.length ? "picture" : "queue"];
  if (kind === "find" || kind === "build") return ["picture"];
  return graph.classical ? ["picture", "hints"] : ["picture", "ends", "hints"];
}

export class Comparison {
  /**
   * @param {ReviewData} data
   * @param {string} whose
   */
  constructor({ task, sides }, whose) {
    this.task = task;
    // A coloring that the question came with, or that only proves a number, is not replayed.
    const still = task.given.length > 0 || task.kind === "find";
    this.length = still ? 0 : Math.max(...sides.map(({ colors }) => colors.length));
    this.halves = sides.map((side, i) => {
      const parts = partsFor(task, side, i > 0);
      const figure = parts.length ? new Figure(side, parts) : null;
      const points = `${side.points} of ${count(task.points, "point")}`;
      const title = i
        ? ["A right answer"]
        : [h("bdi", {}, whose), ...verdict(side.right, points, "")];
      const sentence = h("p", { class: "wc-hw-step", role: i ? null : "status" });
      const words = h("div", {}, h("h4", {}, ...title), h("p", {}, side.comment), sentence);
      sentence.hidden = task.kind !== "trace";
      return { side, figure, sentence, element: h("div", {}, words, figure?.element) };
    });
    const bar = h("div", { class: "wc-bar" });
    const pair = h("div", { class: "wc-hw-pair" }, ...this.halves.map(({ element }) => element));
    const prompt = h("p", { class: "wc-hw-text" }, task.prompt);
    /** @type {HTMLElement} */
    this.root = h("div", { class: "wc-hw-comparison", "data-kind": task.kind }, prompt, bar, pair);
    this.present = { on: false };
    /** @type {Transport} */
    this.transport = new Transport(this, true);
    this.transport.element.hidden = still;
    bar.append(this.transport.element);
    const firstSlip = sides[0].steps.findIndex(({ color, due }) => color !== due) + 1;
    this.go(firstSlip || this.length);
  }

  get ended() {
    return this.transport.step === this.length;
  }

  advance() {
    this.go(this.transport.step + 1, true);
  }

  /** @param {1 | -1} direction */
  nudgeBeat(direction) {
    this.transport.jump(this.transport.step + direction, true);
  }

  /**
   * @param {number} asked
   * @param {boolean} nudged
   */
  go(asked, nudged = false) {
    const step = clamp(asked, 0, this.length);
    const how = this.transport.motion(nudged && step > this.transport.step ? "drop" : "");
    this.transport.show(step, this.length);
    for (const { side, figure, sentence } of this.halves) {
      const { colors, lights } = side;
      const judged = side.steps[step - 1];
      const said = judged ? verdict(judged.color === judged.due, "", judged.sentence) : [];
      sentence.replaceChildren(...said);
      const soFar = colors.slice(0, step);
      if (judged) figure?.show(stepShown(soFar, judged), how);
      else if (step === this.length) {
        figure?.show({ colors, lights, edge: this.task.given.indexOf(0), phase: "arrives" });
      } else if (colors[step - 1]) figure?.show({ colors: soFar, phase: "placed" }, how);
      else figure?.show({ colors: soFar });
    }
  }

  destroy() {
    this.transport.destroy();
    for (const { figure } of this.halves) figure?.destroy();
  }
}
