// The controls of the two games. `teaching/lessons/tasks/` plays the other side.

import { edgeName, noRoom } from "../../player/words/sentences.js";
import { button, h } from "../../shared/dom.js";
import { numberForm } from "./questions.js";
import { Swatches } from "./swatches.js";

/** @typedef {import("../screen.js").Screen} Screen */

class Game {
  /** @param {Screen} screen */
  constructor(screen) {
    this.screen = screen;
    this.undo = button("Undo", () => screen.undo());
    this.again = button("Start again", () => screen.set({ moves: "" }));
    this.element = h("div", {}, h("div", { class: "wc-row" }, this.undo, this.again));
  }

  /** @param {ScreenData} data */
  update({ moves }) {
    this.undo.disabled = this.again.disabled = !moves.length;
  }
}

export class AnswerAdversary extends Game {
  /** @param {Screen} screen */
  constructor(screen) {
    super(screen);
    this.swatches = new Swatches((color) => this.choose(color));
    this.element.prepend(this.swatches.element);
    this.over = false;
  }

  /** @param {number} color */
  choose(color) {
    // While a move is on its way, the color after the last one shown may be on offer already.
    const most = this.screen.stage.stage.colors.length + Number(this.screen.busy);
    if (!this.over && color <= most) this.screen.play(color);
  }

  /** @param {Target} target */
  click({ color }) {
    if (color) this.choose(color);
  }

  /** @param {ScreenData} data */
  update(data) {
    super.update(data);
    const picture = this.screen.stage;
    const { stage, timeline, instance } = picture;
    const { waiting, trying } = picture.data;
    this.over = data.task.over;
    const moment = picture.ownMoment(false);
    if (this.over) picture.show(null);
    else {
      const ends = instance.ends(waiting).flatMap((end) => instance.names[end] || []);
      const headline =
        stage.view === "bins"
          ? `${edgeName(instance, waiting, stage.subject)}, arrives.`
          : `Edge ${waiting + 1} arrives at ${ends.join(" and ")}.`;
      const reason = trying ? noRoom(timeline, waiting, trying, stage.subject) : "";
      const verdict = trying ? { text: "Refused.", good: false } : undefined;
      picture.show({ moment, sentence: { headline, reason, verdict } });
    }
    this.swatches.show(stage, !this.over);
  }
}

export class SendItems extends Game {
  /**
   * @param {Screen} screen
   * @param {ScreenData} data
   */
  constructor(screen, { task }) {
    super(screen);
    const { form, field } = numberForm("Size", "Send", (size) => screen.play(size));
    const slider = h("input", {
      type: "range",
      min: 1,
      max: task.capacity,
      "aria-label": "Size, roughly",
    });
    field.value = slider.value = String(task.capacity / 4);
    slider.addEventListener("input", () => {
      field.value = slider.value;
    });
    field.addEventListener("input", () => {
      slider.value = field.value;
    });
    form.insertBefore(slider, form.lastChild);
    this.element.prepend(form);
  }
}

export class SendEdges extends Game {
  /**
   * @param {Screen} screen
   * @param {ScreenData} data
   */
  constructor(screen, { task }) {
    super(screen);
    this.names = task.vertices;
    /** The end that has been chosen for the next edge, or -1. */
    this.first = -1;
    this.buttons = task.vertices.map((name, vertex) => button(name, () => this.end(vertex)));
    this.weight = h("input", { inputmode: "decimal", value: "0.4", maxlength: 8 });
    this.weighted = task.subject === "weighted";
    this.prompt = h("span", { class: "wc-hint" });
    const ends = { class: "wc-row wc-picks", role: "group", "aria-label": "Ends" };
    this.element.prepend(
      this.weighted ? h("label", {}, "Weight ", this.weight) : "",
      h("div", ends, this.prompt, ...this.buttons),
    );
    this.showEnd();
  }

  /** @param {number} vertex */
  end(vertex) {
    const { first, names } = this;
    this.first = first < 0 ? vertex : -1;
    const weight = this.weighted ? `:${this.weight.value.trim().replace(",", ".")}` : "";
    if (first >= 0 && first !== vertex)
      this.screen.play(`${names[first]}-${names[vertex]}${weight}`);
    this.showEnd();
  }

  /** @param {Target} target */
  click({ vertex }) {
    if (vertex >= 0) this.end(vertex);
  }

  showEnd() {
    const { first } = this;
    this.prompt.textContent = first < 0 ? "From" : "To";
    this.buttons.forEach((each, vertex) => {
      each.ariaPressed = String(vertex === first);
    });
    this.screen.pictures.point(first < 0 ? null : { vertices: [first], picture: 0 });
  }
}
