// The last screen, and the file that it saves. `teaching/homework/hand_ins.py` reads the file.

import { button, count, h } from "../shared/dom.js";
import { saveFile } from "../shared/files.js";

/** @typedef {import("./sheet.js").StudentSheet} StudentSheet */

/**
 * It is made in the browser, so that it can be saved when the server is gone.
 * @param {StudentSheet} sheet
 * @param {string} id
 * @returns {string} The file's name.
 */
function save({ set, student, tasks, answers }, id) {
  const { title, edition } = set;
  const variants = tasks.map(({ stamp }) => stamp);
  const handIn = {
    format: "wecolor-hand-in",
    version: 1,
    student,
    id,
    set: { title, edition },
    variants,
    answers,
  };
  const words = `${title.slice(0, 30)} ${student.slice(0, 30)}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [
    "hand-in",
  ];
  const name = `${words.join("-")}.json`;
  saveFile(name, [`${JSON.stringify(handIn)}\n`]);
  return name;
}

export class HandIn {
  /**
   * @param {StudentSheet} sheet
   * @param {string} id
   * @param {(index: number) => void} goTo
   */
  constructor(sheet, id, goTo) {
    this.sheet = sheet;
    this.states = sheet.tasks.map(() => h("td"));
    this.total = h("p", { class: "wc-hw-status", role: "status" });
    const rows = sheet.tasks.map(({ title }, index) => {
      const link = button(`${index + 1}. ${title}`, () => goTo(index), { class: "wc-hw-link" });
      return h("tr", {}, h("th", { scope: "row" }, link), this.states[index]);
    });
    const saved = h("p", { "aria-live": "polite" });
    const download = () => {
      saved.textContent = `Your browser is saving ${save(sheet, id)}. If you change an answer, download it again.`;
    };
    const advice = sheet.set.practice
      ? "This is practice. The file lets you go on elsewhere, or show your work."
      : "Nothing has been sent. Download your file, and hand it in the way your lecturer asked.";
    this.element = h(
      "section",
      { class: "wc-hw-card" },
      h("h3", { tabindex: -1 }, `Hand in as ${sheet.student}${id ? `, ${id}` : ""}`),
      h("table", { class: "wc-hw-table" }, h("tbody", {}, ...rows)),
      this.total,
      h("p", {}, advice),
      button("Download my hand-in", download, { class: "wc-button wc-primary" }),
      saved,
    );
    this.draw();
  }

  draw() {
    this.showMark();
  }

  showMark() {
    const { sheet } = this;
    const marks = sheet.tasks.map((_, index) => sheet.markOf(index));
    const progress = sheet.tasks.map((_, index) => sheet.progress(index));
    this.states.forEach((cell, index) => {
      const [mark, { points }] = [marks[index], sheet.tasks[index]];
      cell.textContent = mark ? `${mark.points} of ${points}` : progress[index];
      cell.className = (mark ? mark.right : progress[index] === "answered") ? "" : "wc-exceeded";
    });
    const open = progress.filter((state) => state !== "answered").length;
    const score = marks.reduce((sum, mark) => sum + (mark?.points ?? 0), 0);
    if (sheet.set.practice)
      this.total.textContent = `${count(score)} of ${count(sheet.set.outOf, "point")}.`;
    else
      this.total.textContent = open
        ? `${count(open, "question")} still to finish.`
        : "Every question is answered.";
  }

  destroy() {}
}
