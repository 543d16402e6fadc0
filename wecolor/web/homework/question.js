// One question on the screen: its prompt, its figure, its kind's controls, and any feedback.

import { Instance } from "../player/replay/instance.js";
import { button, count, h, takesKeys } from "../shared/dom.js";
import { Figure } from "./figure.js";
import { build } from "./kinds/build.js";
import { color } from "./kinds/color.js";
import { find } from "./kinds/find.js";
import { overflow } from "./kinds/overflow.js";
import { swap } from "./kinds/swap.js";
import { trace } from "./kinds/trace.js";

const FORMS = { trace, color, find, build, overflow, swap };

/**
 * @param {number} index
 * @param {Task} task
 */
export function heading(index, task) {
  const points = h("span", { class: "wc-hint" }, count(task.points, "point"));
  return h("h3", { tabindex: -1 }, `${index + 1}. ${task.title} `, points);
}

export class Question {
  /**
   * @param {import("./sheet.js").StudentSheet} sheet
   * @param {number} index
   */
  constructor(sheet, index) {
    this.sheet = sheet;
    this.index = index;
    this.task = sheet.tasks[index];
    const { task } = this;
    /** Whether feedback was asked for, where it does not come by itself. */
    this.checked = sheet.answers[index] != null;
    this.form = FORMS[task.kind]({
      task,
      instance: new Instance(task.graph),
      items: task.layout.view === "bins",
      read: () => sheet.answers[index],
      write: (answer) => {
        this.checked = false;
        sheet.write(index, answer);
        this.draw();
      },
      draw: () => this.draw(),
    });
    const { form } = this;
    // What a person built is shown in the algorithm's bins, once practice has run it.
    const runs = sheet.set.practice && task.kind === "build";
    this.figure = form.parts.length
      ? new Figure(task, runs ? ["picture"] : form.parts, (target) => form.click?.(target))
      : null;
    /** @type {Shown} */
    this.shown = {};
    this.status = h("p", { class: "wc-hw-status", role: "status" });
    this.feedback = h("p", { class: "wc-hw-feedback", "aria-live": "polite" });
    const check = sheet.set.practice && !form.ready && button("Check", () => this.check());
    const asked = h(
      "div",
      { class: "wc-hw-asked" },
      heading(index, task),
      h("p", { class: "wc-hw-text" }, task.prompt),
    );
    const rule = h("p", { class: "wc-hint" }, task.rule);
    const parts = [
      this.status,
      h("div", { class: "wc-hw-form" }, form.element, check),
      this.feedback,
      form.list,
      rule,
    ];
    const answer = h(
      "div",
      { class: "wc-hw-answer", "data-kind": task.kind, "data-practice": sheet.set.practice },
      ...parts,
    );
    this.element = h("section", { class: "wc-hw-question" }, asked, this.figure?.element, answer);
    this.onKey = this.onKey.bind(this);
    document.addEventListener("keydown", this.onKey);
    this.draw();
  }

  draw() {
    const { status = "", ...shown } = this.form.draw();
    this.status.textContent = status;
    this.shown = shown;
    this.showMark();
  }

  check() {
    this.checked = true;
    this.showMark();
  }

  /** It leaves the controls alone, since a mark may arrive in the middle of a tap. */
  showMark() {
    const { sheet, index, task, form, feedback } = this;
    const mark = (form.ready?.() ?? this.checked) ? sheet.markOf(index) : null;
    const colors = task.kind === "build" ? mark?.colors : this.shown.colors;
    this.figure?.show({ ...this.shown, colors });
    feedback.replaceChildren();
    if (!mark) return;
    const earned = `${mark.points} of ${count(task.points, "point")}.`;
    const step = mark.steps.length < task.graph.sources.length && mark.steps.at(-1);
    const [right, why] = step || [mark.right, mark.comment];
    const verdict = right ? `✓ ${step ? "Right." : earned}` : `✕ ${step ? "Not so." : earned}`;
    feedback.append(h("b", { class: right ? "wc-holds" : "wc-exceeded" }, verdict), " ", why);
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { key, target } = event;
    const inside = target instanceof Node && this.element.contains(target);
    if (key === "Enter" && inside && target instanceof HTMLInputElement) this.check();
    if (takesKeys(target) || event.altKey) return;
    const command = event.ctrlKey || event.metaKey;
    if (command ? key === "z" : key === "Backspace") this.form.undo?.();
    else if (!command && /^\d$/.test(key)) this.form.digit?.(Number(key));
  }

  destroy() {
    document.removeEventListener("keydown", this.onKey);
    this.figure?.destroy();
  }
}
