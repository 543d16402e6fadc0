// The student's page: their name, then one question at a time, then the hand-in.
// The server is only asked for a name's questions, and in practice for marks.

import { button, h } from "../shared/dom.js";
import { browserRecords, readRecord, writeRecord } from "../storage/records.js";
import { refill } from "./controls.js";
import { HandIn } from "./hand-in.js";
import { NameForm } from "./name-form.js";
import { Question } from "./question.js";
import { loadStyles, Review } from "./review.js";
import { StudentSheet } from "./sheet.js";

/** After this many ms with no reply, a request is taken to be lost. */
const PATIENCE = 3000;

/** @typedef {{student?: string, answers?: unknown[], review?: number, file?: string}} Asked */

class Student {
  /**
   * @param {HTMLElement} root
   * @param {SetData} set
   * @param {Send} send
   */
  constructor(root, set, send) {
    this.set = set;
    this.send = send;
    this.record = `homework ${set.edition}`;
    /** @type {{student?: string, id?: string, screen?: number}} Who was last here, and where. */
    this.place = readRecord(this.record) ?? {};
    this.request = /** @type {Asked & {id: string} | null} */ (null);
    this.sent = 0;
    this.sheet = /** @type {StudentSheet | null} */ (null);
    this.screen = /** @type {NameForm | Question | HandIn | null} */ (null);
    this.name = h("bdi");
    const change = button("Change", () => this.askName(), {
      class: "wc-hw-link",
      title: "Change the name, or open a file",
    });
    this.who = h("p", { class: "wc-hw-who", hidden: true }, this.name, change);
    this.steps = h("nav", { class: "wc-hw-steps", "aria-label": "Questions" });
    this.body = h("div", {}, h("p", { class: "wc-hint" }, "Opening your questions…"));
    this.foot = h("div", { class: "wc-hw-foot" });
    this.unkept = h(
      "p",
      { class: "wc-hw-unkept wc-exceeded", role: "alert", hidden: true },
      "This browser is not keeping your answers. Before you refresh or leave, download them under “Hand in”.",
    );
    const head = h("div", { class: "wc-hw-head" }, h("h2", {}, set.title), this.who);
    this.element = root.appendChild(
      h("div", { class: "wc-hw" }, head, this.steps, this.unkept, this.body, this.foot),
    );
    this.review = new Review(this.element);
    if (this.place.student) this.ask({ student: this.place.student });
    else this.askName();
  }

  /** @param {Asked} request */
  ask(request) {
    const underWay = this.request && Date.now() - this.sent < PATIENCE;
    this.request = { ...request, id: String(Math.random()) };
    // Each message restarts the server's run, so quick taps wait for the reply to the first.
    if (!underWay) this.transmit();
  }

  transmit() {
    this.sent = Date.now();
    if (this.request) this.send(this.request);
  }

  /** @param {Reply | null} reply The server's latest, which a new session does not have. */
  receive(reply) {
    const { request, sheet, screen } = this;
    if (!request) return;
    if (reply?.to !== request.id) return this.transmit();
    this.request = null;
    if (reply.problem) {
      (screen instanceof NameForm ? screen : this.askName()).refuse(reply.problem);
    } else if (sheet && request.answers) {
      sheet.marked = { answers: request.answers, marks: reply.marks ?? [] };
      screen?.showMark();
      if (reply.review) this.review.show(reply.review, request.review ?? 0, "Your answer");
    } else {
      this.open(reply);
    }
  }

  askName() {
    [this.sheet, this.request] = [null, null];
    const start = (/** @type {string} */ student, /** @type {string} */ id) => {
      this.place.id = id;
      this.ask({ student });
    };
    const form = new NameForm(this.set, this.place, start, (file) => this.ask({ file }));
    this.show(form);
    return form;
  }

  /** @param {Reply} reply */
  open(reply) {
    const sheet = new StudentSheet(this.set, reply, () => this.changed());
    const { opened, student } = reply;
    const begin = (/** @type {boolean} */ useFile) => {
      if (opened && useFile) sheet.answers = opened.answers;
      const screen = student === this.place.student ? (this.place.screen ?? 0) : 0;
      [this.sheet, this.place] = [sheet, { student, id: opened?.id ?? this.place.id }];
      if (this.set.askId && !this.place.id) return void this.askName();
      this.go(screen);
      this.changed();
    };
    const lost = (/** @type {unknown} */ answer, /** @type {number} */ index) =>
      answer !== null && JSON.stringify(answer) !== JSON.stringify(opened?.answers[index]);
    if (opened && sheet.answers.some(lost) && this.screen instanceof NameForm)
      this.screen.askWhich(student, begin);
    else begin(true);
  }

  changed() {
    const { sheet } = this;
    if (sheet && this.set.practice) this.ask({ student: sheet.student, answers: sheet.answers });
    this.drawSteps();
  }

  /** @param {number} index A question's, or one more for the hand-in. */
  go(index) {
    const { sheet, place } = this;
    if (!sheet) return;
    place.screen = index;
    writeRecord(this.record, place);
    const asks = index < sheet.tasks.length;
    this.show(
      asks ? new Question(sheet, index) : new HandIn(sheet, place.id ?? "", (i) => this.go(i)),
    );
    this.body.querySelector("h3")?.focus({ preventScroll: true });
    this.element.closest("[data-testid=stMain]")?.scrollTo(0, 0);
  }

  /** @param {NameForm | Question | HandIn} screen */
  show(screen) {
    this.screen?.destroy();
    this.screen = screen;
    this.body.replaceChildren(screen.element);
    this.name.textContent = this.sheet?.student ?? "";
    this.who.hidden = this.steps.hidden = this.foot.hidden = !this.sheet;
    this.drawSteps();
  }

  drawSteps() {
    const { sheet } = this;
    this.unkept.hidden = !sheet || !browserRecords.refused.size;
    if (!sheet) return;
    const [at, last] = [this.place.screen ?? 0, sheet.tasks.length];
    /**
     * @param {string} text
     * @param {number} index
     * @param {import("../shared/dom.js").Attributes} more
     */
    const step = (text, index, more = {}) =>
      button(text, () => this.go(index), { "data-key": text, ...more });
    const current = (/** @type {number} */ index) => ({
      "aria-current": index === at ? "step" : null,
    });
    const questions = sheet.tasks.map((_, index) => {
      const progress = sheet.progress(index);
      const state = {
        "aria-label": `Question ${index + 1}, ${progress}`,
        "data-progress": progress,
      };
      return step(String(index + 1), index, { ...state, ...current(index) });
    });
    refill(this.steps, ...questions, step("Hand in", last, current(last)));
    const done = at < last && sheet.progress(at) === "answered";
    const reveal = () => this.ask({ student: sheet.student, answers: sheet.answers, review: at });
    const look = { class: `wc-button${done ? " wc-primary" : ""}` };
    refill(
      this.foot,
      at > 0 && step("Back", at - 1),
      at < last && step(at + 1 < last ? "Next question" : "Finish", at + 1, look),
      at < last &&
        this.set.practice &&
        button("See a right answer", reveal, { class: "wc-hw-link", "data-key": "reveal" }),
    );
  }
}

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  /** @type {Student | undefined} */
  let student;
  // Another tab has changed an answer.
  const redraw = () => {
    student?.screen?.draw();
    student?.drawSteps();
  };
  window.addEventListener("storage", redraw);
  return {
    async update({ set, reply }) {
      await loadStyles();
      if (student) student.receive(reply);
      else student = new Student(root, set, send);
      if (student.screen instanceof Question) student.screen.figure?.stage.refresh();
      student.review.refresh();
    },
    destroy() {
      window.removeEventListener("storage", redraw);
      student?.screen?.destroy();
      student?.review.destroy();
    },
  };
}
