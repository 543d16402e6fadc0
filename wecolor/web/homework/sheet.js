// One student's questions, and their answers, which the browser keeps.

import { readRecord, writeRecord } from "../storage/records.js";

export class StudentSheet {
  /**
   * @param {SetData} set
   * @param {Reply} reply
   * @param {() => void} onChange
   */
  constructor(set, { student, who, tasks }, onChange) {
    this.set = set;
    this.student = student;
    this.who = who;
    this.tasks = tasks;
    this.onChange = onChange;
    /** In practice, the latest marks and the answers that they are for. */
    this.marked = {
      answers: /** @type {unknown[]} */ ([]),
      marks: /** @type {(Marked | null)[]} */ ([]),
    };
    this.record = `homework ${set.edition} ${who}`;
  }

  /**
   * One for each question, with null for none. It is read anew, since another tab may write too.
   * @returns {any[]}
   */
  get answers() {
    const stored = readRecord(this.record);
    return this.tasks.map((_, index) => stored?.[index] ?? null);
  }

  set answers(answers) {
    writeRecord(this.record, answers);
    this.onChange();
  }

  /**
   * @param {number} index
   * @param {any} answer
   */
  write(index, answer) {
    this.answers = this.answers.with(index, answer?.length === 0 ? null : answer);
  }

  /**
   * A question's rough work.
   * @param {number} index
   */
  readRough(index) {
    return readRecord(`${this.record} rough ${index}`) ?? null;
  }

  /**
   * @param {number} index
   * @param {unknown} work
   */
  writeRough(index, work) {
    writeRecord(`${this.record} rough ${index}`, work ?? undefined);
  }

  /**
   * @param {number} index
   * @returns {"not begun" | "begun" | "answered"}
   */
  progress(index) {
    const [answer, { kind, graph, layout }] = [this.answers[index], this.tasks[index]];
    if (answer === null) return "not begun";
    const colors = kind === "trace" || kind === "color";
    if (colors && answer.filter?.(Boolean).length !== graph.sources.length) return "begun";
    const half =
      kind === "overflow" && !(answer.color && (answer.vertex || layout.view === "bins"));
    return half ? "begun" : "answered";
  }

  /**
   * The mark for the answer as it is now, if there is one and it has arrived.
   * @param {number} index
   */
  markOf(index) {
    const [answer, { answers, marks }] = [this.answers[index], this.marked];
    const current = answer !== null && JSON.stringify(answer) === JSON.stringify(answers[index]);
    return current ? marks[index] : null;
  }
}
