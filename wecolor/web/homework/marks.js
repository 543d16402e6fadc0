// The lecturer's table of marks, and the questions that went worst. A mark opens its answer.

import { loadStyle } from "../app/loading.js";
import { button, h } from "../shared/dom.js";
import { Review } from "./review.js";

/** @typedef {{title: string, points: number}[]} Questions */

/**
 * Those to look into come first, and the rest by name.
 * @param {MarksRow[]} rows
 * @param {Questions} questions
 * @param {(row: number, question: number) => void} onPick
 */
function table(rows, questions, onPick) {
  const order = [...rows.keys()].sort(
    (a, b) =>
      Number(!rows[a].problem) - Number(!rows[b].problem) ||
      (rows[a].student ?? "").localeCompare(rows[b].student ?? ""),
  );
  const lines = order.map((r) => {
    const { student, id, file, points, problem } = rows[r];
    const marks = rows[r].questions.map((got, q) => {
      const share = got / questions[q].points;
      return h(
        "td",
        {},
        button(String(got), () => onPick(r, q), {
          class: `wc-hw-mark ${share === 1 ? "" : share ? "wc-hw-part" : "wc-hw-none"}`,
          "aria-label": `${student}, question ${q + 1}: ${got} of ${questions[q].points}`,
          "data-cell": `${r} ${q}`,
        }),
      );
    });
    const name = h(
      "th",
      { scope: "row", title: file },
      h("bdi", {}, student ?? "No name"),
      id && h("small", {}, ` ${id}`),
    );
    if (problem) name.append(h("small", { class: "wc-hw-file" }, file));
    if (points === null)
      return h(
        "tr",
        {},
        name,
        h("td", { colspan: questions.length + 2, class: "wc-hw-problem" }, problem),
      );
    return h(
      "tr",
      {},
      name,
      h("td", {}, h("b", {}, String(points))),
      ...marks,
      h("td", { class: "wc-hw-problem" }, problem),
    );
  });
  const numbers = questions.map(({ title }, q) => h("th", { title }, `Q${q + 1}`));
  const head = h(
    "tr",
    {},
    h("th", {}, "Student"),
    h("th", {}, "Points"),
    ...numbers,
    h("th", { class: "wc-hw-problem" }, "To look into"),
  );
  return h(
    "table",
    { class: "wc-hw-table wc-hw-marks" },
    h("thead", {}, head),
    h("tbody", {}, ...lines),
  );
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
    h("ol", {}, ...lines),
    h(
      "p",
      { class: "wc-hint" },
      "The share of its points that the class earned. Click any mark to see the answer.",
    ),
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
  let [shownRows, shownReview] = ["", ""];
  /** @type {Review | undefined} */
  let review;
  return {
    async update({ rows, questions, worst, review: data }) {
      await loadStyle("homework/homework.css");
      if (shownRows !== JSON.stringify([rows, questions])) {
        shownRows = JSON.stringify([rows, questions]);
        const marks = table(rows, questions, (row, question) => send({ row, question }));
        const scroller = {
          class: "wc-hw-scroll",
          tabindex: 0,
          role: "region",
          "aria-label": "Marks",
        };
        top.replaceChildren(h("div", scroller, marks), worstFirst(worst, questions));
      }
      for (const { figure } of review?.halves ?? []) figure.stage.refresh();
      if (shownReview === JSON.stringify(data)) return;
      shownReview = JSON.stringify(data);
      review?.destroy();
      review?.element.remove();
      top.querySelector("[aria-current]")?.removeAttribute("aria-current");
      review = data ? new Review(data, rows[data.row].student) : undefined;
      if (!review) return;
      top
        .querySelector(`[data-cell="${data.row} ${data.question}"]`)
        ?.setAttribute("aria-current", "true");
      page.append(review.element);
      review.element.querySelector("h3")?.focus({ preventScroll: true });
      review.element.scrollIntoView({ block: "nearest" });
    },
    destroy: () => review?.destroy(),
  };
}
