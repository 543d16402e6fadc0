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

/**
 * A tick or a cross with a few bold words, and then the reason.
 * @param {boolean} right
 * @param {string} words
 * @param {string} reason
 */
export function verdict(right, words, reason) {
  const sign = h(
    "span",
    { role: "img", "aria-label": right ? "Right:" : "Wrong:" },
    right ? "✓" : "✕",
  );
  return [h("b", { class: right ? "wc-holds" : "wc-exceeded" }, sign, ` ${words}`), ` ${reason}`];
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
      marked: () => sheet.marked.marks[index] ?? null,
      rough: {
        read: () => sheet.readRough(index),
        write: (work) => {
          this.checked = false;
          sheet.writeRough(index, work);
          this.draw();
        },
      },
    });
    const { form } = this;
    // What a person built is shown in the algorithm's bins, once practice has run it.
    this.runs = sheet.set.practice && task.kind === "build";
    this.figure = form.parts.length
      ? new Figure(task, this.runs ? ["picture"] : form.parts, (target) => form.click?.(target))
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
    const keys = [form.digit && "a digit picks", form.undo && "Backspace undoes"].filter(Boolean);
    const rule = h(
      "p",
      { class: "wc-hint" },
      `${task.rule} ${form.hint ?? ""}`,
      keys.length > 0 && h("span", { class: "wc-hw-keys" }, ` By keyboard, ${keys.join(" and ")}.`),
    );
    const parts = [
      this.status,
      h("div", { class: "wc-hw-form" }, form.element, check),
      this.feedback,
      form.list,
      rule,
    ];
    const answer = h("div", { class: "wc-hw-answer" }, ...parts);
    this.element = h(
      "section",
      { class: "wc-hw-question", "data-kind": task.kind, "data-practice": sheet.set.practice },
      asked,
      this.figure?.element,
      answer,
    );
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

  /** It leaves the controls alone if it can, since a mark may arrive in the middle of a tap. */
  showMark() {
    const { sheet, index, task, form, feedback } = this;
    if (form.outdated?.()) return this.draw();
    const mark = (form.ready?.() ?? this.checked) ? sheet.markOf(index) : null;
    this.showFigure(mark);
    const step = form.verdict?.();
    if (step) {
      feedback.replaceChildren(...verdict(step.color === step.due, "", step.sentence));
    } else if (mark) {
      const earned = `${mark.points} of ${count(task.points, "point")}.`;
      feedback.replaceChildren(...verdict(mark.right, earned, mark.comment));
    } else feedback.replaceChildren();
  }

  /**
   * The student's work, and in it whatever the mark's comment speaks of.
   * @param {Marked | null} mark
   */
  showFigure(mark) {
    const { figure, shown, task } = this;
    if (this.runs) {
      const awaited = !mark && this.sheet.answers[this.index] && task.layout.view === "bins";
      if (!awaited) figure?.show({ ...shown, colors: mark?.colors });
    } else if (mark?.right && task.kind === "find") figure?.show(mark);
    else if (mark && task.kind === "color") figure?.show({ ...shown, lights: mark.lights });
    else figure?.show(shown);
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { key, target } = event;
    const inside = target instanceof Node && this.element.contains(target);
    if (key === "Enter" && inside && target instanceof HTMLInputElement) this.check();
    if (takesKeys(target) || event.altKey || document.querySelector("dialog[open]")) return;
    const command = event.ctrlKey || event.metaKey;
    if (command ? key === "z" : key === "Backspace") this.form.undo?.();
    else if (!command && /^\d$/.test(key)) this.form.digit?.(Number(key));
  }

  destroy() {
    document.removeEventListener("keydown", this.onKey);
    this.figure?.destroy();
  }
}
