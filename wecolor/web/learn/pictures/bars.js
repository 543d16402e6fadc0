// Bounds and counts as bars on one scale.

import { h } from "../../shared/dom.js";

/**
 * Mark the elements that stand for any of the named parts.
 * @param {HTMLElement} root
 * @param {Named} named
 */
export function lightParts(root, { parts = [] }) {
  for (const element of root.querySelectorAll("[data-parts]")) {
    /** @type {string[]} */
    const own = JSON.parse(element.getAttribute("data-parts") ?? "[]");
    element.classList.toggle(
      "wc-lit",
      own.some((part) => parts.includes(part)),
    );
  }
}

export class Bars {
  constructor() {
    this.element = h("div", { class: "wc-panel wc-bars" });
  }

  /** @param {BarsData} data */
  update({ rows, line, most }) {
    const share = (/** @type {number} */ value) => `${(100 * value) / most}%`;
    const rule = () => line && h("i", { class: "wc-rule", style: `left:${share(line.value)}` });
    const bars = rows.map(({ label, note, text, parts, from, pieces }) => {
      const blocks = pieces.map((piece, k) => {
        const look = {
          class: pieces.length > 1 && k % 2 ? "wc-piece wc-pale" : "wc-piece",
          style: `width:${share(piece.value)}`,
          title: piece.text,
          "data-parts": JSON.stringify(piece.part ? [piece.part] : []),
        };
        return h("span", look, h("span", {}, piece.text));
      });
      return h(
        "div",
        { class: "wc-bar-row", "data-parts": JSON.stringify(parts) },
        h("p", {}, h("b", {}, label), note && h("small", {}, note)),
        h(
          "div",
          { class: "wc-track" },
          h("span", { style: `width:${share(from)}` }),
          ...blocks,
          h("b", {}, text),
          rule(),
        ),
      );
    });
    const legend =
      line &&
      h(
        "div",
        { class: "wc-bar-row wc-rule-name", "data-parts": '["line"]' },
        h("p"),
        h("div", { class: "wc-track" }, h("b", { style: `left:${share(line.value)}` }, line.text)),
      );
    this.element.replaceChildren(legend ?? "", ...bars);
  }

  /** @param {Named} named */
  light(named) {
    lightParts(this.element, named);
  }
}
