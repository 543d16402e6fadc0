// A student's answer replayed beside a right one.

import { clamp, count, h, iconButton } from "../shared/dom.js";
import { Figure } from "./figure.js";
import { heading } from "./question.js";

export class Review {
  /**
   * @param {ReviewData} data
   * @param {string} student
   */
  constructor(data, student) {
    this.data = data;
    const { task, sides, question } = data;
    /** A coloring that the question came with is not replayed. */
    this.length =
      task.given.length || task.kind === "find"
        ? 0
        : Math.max(...sides.map(({ colors }) => colors.length));
    this.halves = sides.map((side, i) => {
      const loose = side.layout.view === "bins" && !side.colors.length;
      const figure = new Figure(side, [loose ? "queue" : "picture", "hints"]);
      const title = i
        ? "A right answer"
        : `${student}: ${side.points} of ${count(task.points, "point")}`;
      const words = h("p", { role: i ? null : "status" });
      return { figure, words, element: h("div", {}, h("h4", {}, title), words, figure.element) };
    });
    this.slider = h("input", { type: "range", min: 0, max: this.length, "aria-label": "Step" });
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));
    this.position = h("span", { class: "wc-position" });
    const move = (/** @type {number} */ by) => () => this.go(this.slider.valueAsNumber + by);
    const transport = h(
      "div",
      { class: "wc-hw-row wc-hw-transport", hidden: !this.length },
      iconButton("back", "Previous step", move(-1)),
      iconButton("next", "Next step", move(1)),
      this.slider,
      this.position,
    );
    const pair = h("div", { class: "wc-hw-pair" }, ...this.halves.map(({ element }) => element));
    this.element = h(
      "section",
      { class: "wc-hw-review" },
      heading(question, task),
      h("p", {}, task.prompt),
      transport,
      pair,
    );
    this.go(this.length);
  }

  /** @param {number} asked */
  go(asked) {
    const step = clamp(asked, 0, this.length);
    this.slider.value = String(step);
    this.position.textContent = `${step} / ${this.length}`;
    this.data.sides.forEach(({ colors, lights, steps, comment }, i) => {
      const { figure, words } = this.halves[i];
      const end = step === this.length;
      const [right, said] = steps[step - 1] ?? [true, ""];
      words.textContent = end ? comment : said && `${right ? "✓" : "✕"} ${said}`;
      const latest = { edges: colors[step - 1] ? [step - 1] : [] };
      figure.show(end ? { colors, lights } : { colors: colors.slice(0, step), lights: latest });
    });
  }

  destroy() {
    for (const { figure } of this.halves) figure.destroy();
  }
}
