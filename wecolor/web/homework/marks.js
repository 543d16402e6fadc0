// The lecturer's table of marks, and the questions that went worst. A mark opens its answer.

import { button, h, iconButton } from "../shared/dom.js";
import { loadStyles, Review } from "./review.js";

/** @typedef {{title: string, points: number}[]} Questions */

/**
 * The rows' indices: those to look into first, and then by name.
 * @param {MarksRow[]} rows
 */
function ordered(rows) {
  const byName = new Intl.Collator(undefined, { numeric: true }).compare;
  return [...rows.keys()].sort(
    (a, b) =>
      Number(!rows[a].problem) - Number(!rows[b].problem) ||
      byName(rows[a].student ?? "", rows[b].student ?? ""),
  );
}

/**
 * A button for each of a row's marks, tinted by its share.
 * @param {MarksRow} row
 * @param {Questions} questions
 * @param {(question: number) => void} onPick
 */
function markButtons(row, questions, onPick) {
  return row.questions.map((got, q) => {
    const { title, points } = questions[q];
    return button(String(got), () => onPick(q), {
      class: `wc-hw-mark ${got === points ? "" : got ? "wc-hw-part" : "wc-hw-none"}`,
      "aria-label": `${row.student}, question ${q + 1}: ${got} of ${points}`,
      "data-key": `question ${q}`,
      title: `${q + 1}. ${title}`,
    });
  });
}

/**
 * A file has a line if it was marked, and then a line for any problem.
 * @param {MarksRow[]} rows
 * @param {Questions} questions
 * @param {(row: number, question: number) => void} onPick
 */
function table(rows, questions, onPick) {
  const bodies = ordered(rows).map((r) => {
    const { student, id, file, points, problem } = rows[r];
    const name = [h("bdi", {}, student ?? ""), id && h("small", {}, ` ${id}`)];
    const marks = markButtons(rows[r], questions, (question) => onPick(r, question));
    const marked = h(
      "tr",
      {},
      h("th", { scope: "row", title: file }, ...name),
      h("td", {}, h("b", {}, String(points))),
      ...marks.map((mark) => h("td", {}, mark)),
    );
    const what = h("span", { class: "wc-exceeded" }, problem);
    const unmarked =
      points === null && h("span", {}, ...name, student ? ": not marked. " : "Not marked. ");
    const note = h("p", {}, unmarked, what, " ", h("small", {}, file));
    const flag = h(
      "tr",
      {},
      h("td", { colspan: questions.length + 2, class: "wc-hw-problem" }, note),
    );
    return h("tbody", {}, points !== null && marked, problem && flag);
  });
  const numbers = questions.map(({ title, points }, q) =>
    h("th", { title }, `Q${q + 1}`, h("small", {}, `of ${points}`)),
  );
  const head = h("tr", {}, h("th", {}, "Student"), h("th", {}, "Points"), ...numbers);
  return h("table", { class: "wc-hw-table wc-hw-marks" }, h("thead", {}, head), ...bodies);
}

/**
 * @param {[number, number][]} worst Each question's number, and the mean share of its points.
 * @param {Questions} questions
 */
function worstFirst(worst, questions) {
  const lines = worst.map(([number, share]) => {
    const percent = `${Math.round(share * 100)}%`;
    return h(
      "li",
      { style: `--wc-share:${percent}` },
      h("span", {}, `Q${number}. ${questions[number - 1].title}`),
      h("b", {}, percent),
    );
  });
  const title = h("h3", {}, "The questions, worst first");
  return h(
    "div",
    { class: "wc-hw-worst", hidden: !worst.length },
    title,
    h("p", { class: "wc-hint" }, "The share of its points that the class earned"),
    h("ol", {}, ...lines),
  );
}

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  const top = h("div", { class: "wc-hw-class" });
  const page = root.appendChild(h("div", { class: "wc-hw wc-hw-wide" }, top));
  const review = new Review(page);
  let shown = "";
  /** @type {{id: string, row: number, question: number} | null} The answer that was asked for. */
  let wanted = null;

  /**
   * @param {number} row
   * @param {number} question
   */
  function ask(row, question) {
    wanted = { id: String(Math.random()), row, question };
    send(wanted);
  }

  /**
   * The dialog's way to this student's other answers, and to the other students' on this question.
   * @param {MarksRow[]} rows
   * @param {Questions} questions
   * @param {{row: number, question: number}} at
   */
  function ways(rows, questions, { row, question }) {
    const marks = markButtons(rows[row], questions, (q) => ask(row, q));
    marks[question].setAttribute("aria-current", "true");
    const order = ordered(rows).filter((r) => rows[r].points !== null);
    const next = (/** @type {number} */ by) => () =>
      ask(order[(order.indexOf(row) + by + order.length) % order.length], question);
    const others = [
      iconButton("up", "Previous student", next(-1)),
      iconButton("down", "Next student", next(1)),
    ];
    for (const other of others) other.dataset.key = other.title;
    return [...marks, ...others];
  }

  return {
    async update({ rows, questions, worst, review: reply }) {
      await loadStyles();
      if (shown !== JSON.stringify([rows, questions])) {
        shown = JSON.stringify([rows, questions]);
        const region = {
          class: "wc-hw-scroll",
          tabindex: 0,
          role: "region",
          "aria-label": "Marks",
        };
        const hint = h(
          "p",
          { class: "wc-hint" },
          "Pick a mark to replay that answer beside a right one.",
        );
        const marks = h(
          "div",
          { class: "wc-hw-sheet" },
          hint,
          h("div", region, table(rows, questions, ask)),
        );
        top.replaceChildren(marks, worstFirst(worst, questions));
      }
      review.refresh();
      if (!wanted || reply?.to !== wanted.id) return;
      review.show(reply, wanted.question, rows[wanted.row].student, ways(rows, questions, wanted));
      wanted = null;
    },
    destroy: () => review.destroy(),
  };
}
