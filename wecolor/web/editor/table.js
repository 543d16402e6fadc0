// The edges as a table, in arrival order, a page at a time.

import { button, chip, clamp, count, h, iconButton } from "../shared/dom.js";
import * as edits from "./edits.js";

const PAGE = 50;
const PARTS = ["From", "To", "Weight"];

export class Table {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    /** The index of the first edge on the page. */
    this.first = 0;
    this.rows = /** @type {ReturnType<Table["addRow"]>[]} */ ([]);
    this.body = h("tbody");
    this.problem = h("p", { class: "wc-problem", "aria-live": "assertive" });
    const seed = h("input", {
      type: "number",
      min: 0,
      value: 1,
      "aria-label": "Shuffle seed",
      title: "Seed",
    });
    const order = h(
      "div",
      { class: "wc-tools", role: "group", "aria-label": "Arrival order" },
      button("Reverse", () => this.apply(edits.reverse)),
      button("Heaviest first", () => this.apply((doc) => edits.sortByWeight(doc, -1))),
      button("Lightest first", () => this.apply((doc) => edits.sortByWeight(doc, 1))),
      button("Shuffle", () => this.apply((doc) => edits.shuffle(doc, seed.valueAsNumber))),
      h("span", { class: "wc-hint", "aria-hidden": true }, "seed"),
      seed,
    );
    const titles = ["Arrives", ...PARTS, "Color", "Move"].map((title) =>
      h("th", { scope: "col" }, title),
    );
    const table = h(
      "table",
      { "aria-label": "Edges" },
      h("thead", {}, h("tr", {}, ...titles)),
      this.body,
    );
    this.scroller = h("div", { class: "wc-panel wc-rows" }, table);
    this.range = h("span");
    const goTo = h("input", {
      type: "number",
      min: 1,
      "aria-label": "Go to edge",
      placeholder: "Go to",
    });
    goTo.addEventListener("change", () => this.turnTo(goTo.valueAsNumber - 1 || 0));
    this.pager = h(
      "div",
      { class: "wc-pager" },
      iconButton("back", "Earlier edges", () => this.turnTo(this.first - 1)),
      this.range,
      iconButton("next", "Later edges", () => this.turnTo(this.first + PAGE)),
      goTo,
    );
    const parts = [order, this.scroller, this.problem, this.pager, this.adder()];
    this.element = h("section", { class: "wc-table", "aria-label": "Table" }, ...parts);
  }

  /** @param {(doc: Doc) => Doc} edit */
  apply(edit) {
    const problem = this.editor.apply(edit);
    this.problem.textContent = problem;
    return !problem;
  }

  adder() {
    const fields = PARTS.map((part) =>
      h("input", {
        placeholder: part,
        "aria-label": `New edge: ${part.toLowerCase()}`,
        autocomplete: "off",
      }),
    );
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      const [u, v, weight] = fields.map((field) => field.value.trim());
      if (!this.apply((doc) => edits.setEdge(doc, doc.edges.length, [u, v, weight]))) return;
      for (const field of fields) field.value = "";
      fields[0].focus();
      this.turnTo(this.editor.doc.edges.length - 1);
    };
    return h(
      "form",
      { class: "wc-tools", onsubmit },
      ...fields,
      h("button", { class: "wc-button" }, "Add edge"),
    );
  }

  /** @param {number} edge */
  turnTo(edge) {
    const wanted = clamp(Math.floor(edge), 0, Math.max(this.editor.doc.edges.length - 1, 0));
    this.first = wanted - (wanted % PAGE);
    this.show();
    const row = this.rows[wanted - this.first];
    row?.element.scrollIntoView({ block: "nearest" });
    return row;
  }

  /**
   * An edge's ends, and its weight in the user's units.
   * @param {number} edge
   */
  cells(edge) {
    const [u, v, weight] = this.editor.doc.edges[edge];
    return [u, v, this.editor.units.show(weight)];
  }

  /** @param {number} r */
  addRow(r) {
    const edge = () => this.first + r;
    const cell = (/** @type {(text: string) => void} */ onEdit) => {
      const input = h("input", { autocomplete: "off" });
      const commit = () => {
        const text = input.value;
        input.value = input.dataset.shown ?? "";
        if (text !== input.value && edge() < this.editor.doc.edges.length) onEdit(text.trim());
      };
      // There is no change event for text that was put back after a refresh.
      input.addEventListener("blur", () => document.hasFocus() && commit());
      input.addEventListener("change", commit);
      input.addEventListener(
        "keydown",
        (event) => event.key === "Enter" && !event.isComposing && commit(),
      );
      return input;
    };
    const move = (/** @type {number} */ to, /** @type {number} */ focus = -1) => {
      if (this.apply((doc) => edits.moveEdge(doc, edge(), to)))
        this.turnTo(to)?.buttons[focus]?.focus();
    };
    const fields = [
      cell((text) => move(Number(text) - 1)),
      ...PARTS.map((_, part) =>
        cell((text) => {
          const row = /** @type {EdgeRow} */ (this.cells(edge()).with(part, text));
          this.apply((doc) => edits.setEdge(doc, edge(), row));
        }),
      ),
    ];
    /** @type {HTMLButtonElement[]} */
    const buttons = [
      iconButton("up", "Earlier", () => move(edge() - 1, 0)),
      iconButton("down", "Later", () => move(edge() + 1, 1)),
      iconButton("remove", "Delete", () => this.apply((doc) => edits.removeEdge(doc, edge()))),
    ];
    const color = h("td");
    const cells = [...fields.map((field) => h("td", {}, field)), color, h("td", {}, ...buttons)];
    return { element: this.body.appendChild(h("tr", {}, ...cells)), fields, color, buttons };
  }

  show() {
    const { doc, colors, palette } = this.editor;
    const total = doc.edges.length;
    if (this.first >= total) this.first = Math.max(0, total - 1 - ((total - 1) % PAGE));
    const edges = doc.edges.slice(this.first, this.first + PAGE);
    // Rows are kept, and a cell is written only when its value has changed, so typing is never lost.
    while (this.rows.length > edges.length) this.rows.pop()?.element.remove();
    while (this.rows.length < edges.length) this.rows.push(this.addRow(this.rows.length));
    edges.forEach((edge, r) => {
      const { fields, color, buttons } = this.rows[r];
      const number = this.first + r + 1;
      [String(number), ...this.cells(number - 1)].forEach((text, i) => {
        if (fields[i].dataset.shown !== text) fields[i].value = fields[i].dataset.shown = text;
        fields[i].setAttribute("aria-label", `${["Place", ...PARTS][i]} of edge ${number}`);
      });
      const labels = [
        `Move edge ${number} earlier`,
        `Move edge ${number} later`,
        `Delete edge ${number}`,
      ];
      for (const [i, label] of labels.entries()) buttons[i].setAttribute("aria-label", label);
      buttons[0].disabled = number === 1;
      buttons[1].disabled = number === total;
      const has = colors.get(edge);
      color.replaceChildren(has ? chip(palette, has) : "");
    });
    this.pager.hidden = total <= PAGE;
    this.range.textContent = `${count(this.first + 1)}–${count(this.first + edges.length)} of ${count(total)}`;
  }
}
