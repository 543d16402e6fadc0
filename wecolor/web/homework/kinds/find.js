// Find a number. Where a coloring would help to find it, there is one to try things on.

import { h } from "../../shared/dom.js";
import { edgeList } from "../controls.js";
import { color } from "./color.js";

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function find(desk) {
  const field = h("input", { inputmode: "numeric", autocomplete: "off", maxlength: 20, size: 8 });
  field.value = String(desk.read() ?? "");
  field.addEventListener("input", () => desk.write(field.value.trim()));
  const element = h("label", { class: "wc-hw-row" }, h("b", {}, "Your answer"), field);
  const status = () => (/^\d*$/.test(field.value.trim()) ? "" : "The answer is a whole number.");
  if (!desk.task.scratch) {
    return {
      element,
      list: edgeList(desk, []),
      parts: ["picture"],
      draw: () => ({ status: status() }),
    };
  }
  const scratch = color({ ...desk, ...desk.rough });
  const next = h("p");
  return {
    ...scratch,
    element,
    list: h("div", { class: "wc-hw-rough" }, next, scratch.element, scratch.list),
    draw() {
      const shown = scratch.draw();
      next.replaceChildren(h("i", {}, "Rough work, not handed in."), ` ${shown.status}`);
      return { ...shown, status: status() };
    },
    ready: undefined,
  };
}
