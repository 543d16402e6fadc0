// The first screen: the student's name, or a hand-in to go on with.

import { button, count, h } from "../shared/dom.js";

const MOST_BYTES = 100_000;

export class NameForm {
  /**
   * @param {SetData} set
   * @param {{student?: string, id?: string}} known
   * @param {(student: string, id: string) => void} onStart
   * @param {(text: string) => void} onFile
   */
  constructor(set, known, onStart, onFile) {
    const field = { required: true, pattern: ".*\\S.*", maxlength: 100 };
    const name = h("input", { ...field, autocomplete: "name", value: known.student });
    const id = h("input", { ...field, autocomplete: "off", value: known.id });
    const file = h("input", { type: "file", hidden: true, "aria-label": "A hand-in" });
    file.addEventListener("change", async () => {
      const [chosen] = file.files ?? [];
      // One byte past the limit is enough for the server to refuse it.
      if (chosen) onFile(await chosen.slice(0, MOST_BYTES + 1).text());
      file.value = "";
    });
    /** @param {SubmitEvent} event */
    const onsubmit = (event) => {
      event.preventDefault();
      onStart(name.value, set.askId ? id.value.trim() : "");
    };
    const kind = set.practice
      ? "It is practice, with feedback at once."
      : "It is for marks, so you get no feedback here.";
    this.message = h("div", { class: "wc-hw-message", role: "alert" });
    this.element = h(
      "form",
      { class: "wc-hw-card", onsubmit },
      h("p", { class: "wc-hw-text" }, set.text),
      h(
        "p",
        {},
        `${count(set.questions, "question")}, ${count(set.outOf, "point")}. ${kind} Your answers are kept in this browser as you go.`,
      ),
      h("label", {}, "Your name, as your lecturer knows it", name),
      h(
        "p",
        { class: "wc-hint" },
        "Spell it the same each time: another spelling draws other questions.",
      ),
      set.askId && h("label", {}, "Your student ID", id),
      h(
        "div",
        { class: "wc-hw-row" },
        h("button", { class: "wc-button wc-primary" }, "Start"),
        button("Go on from my file", () => file.click()),
      ),
      file,
      this.message,
    );
  }

  /** @param {string} problem */
  refuse(problem) {
    this.message.replaceChildren(h("p", { class: "wc-exceeded" }, problem));
  }

  /**
   * Ask which answers to keep, when the browser and the file disagree.
   * @param {string} student
   * @param {(useFile: boolean) => void} onChoice
   */
  askWhich(student, onChoice) {
    const choices = [
      button("Use the file's", () => onChoice(true)),
      button("Keep this browser's", () => onChoice(false)),
    ];
    const question = h(
      "p",
      {},
      `This browser has answers by ${student} that differ from the file's.`,
    );
    this.message.replaceChildren(question, h("div", { class: "wc-hw-row" }, ...choices));
  }

  draw() {}
  showMark() {}
  destroy() {}
}
