// Find the overflow: a vertex and a color, or one of the bins.

import { button, chip, h } from "../../shared/dom.js";
import { colorButtons, edgeList, edgeText, group, refill } from "../controls.js";

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function overflow(desk) {
  const { instance, task, items } = desk;
  const element = h("div");
  const last = Math.max(...task.given);
  /** @returns {{vertex?: string, color?: number}} */
  const answer = () => desk.read() ?? {};
  const pickColor = (/** @type {number} */ color) =>
    color > 0 && color <= last && desk.write({ ...answer(), color });
  const pickVertex = (/** @type {string} */ vertex) => desk.write({ ...answer(), vertex });

  /** Bins drawn to scale would show which one overflows, so they are lists. */
  function bins() {
    const cards = [...new Set(task.given)]
      .sort((a, b) => a - b)
      .map((color) => {
        const sizes = task.given
          .flatMap((c, edge) => (c === color ? [edgeText(desk, edge)] : []))
          .join(" + ");
        return button([chip(instance.data.palette, color), sizes], () => pickColor(color), {
          class: "wc-button wc-hw-bin",
          "aria-label": `Bin ${color}: ${sizes}`,
          "aria-pressed": answer().color === color,
          "data-key": `color ${color}`,
        });
      });
    return [group("Bins", ...cards)];
  }

  function vertexAndColor() {
    const { vertex, color = 0 } = answer();
    const vertices = instance.names.map((name) =>
      button(name, () => pickVertex(name), {
        "aria-label": `Vertex ${name}`,
        "aria-pressed": name === vertex,
        "data-key": `vertex ${name}`,
      }),
    );
    const colors = colorButtons(desk, last, pickColor, { chosen: color });
    return [group("The vertex", ...vertices), group("The color", ...colors)];
  }

  return {
    element,
    list: items ? undefined : edgeList(desk, task.given),
    parts: items ? [] : ["picture"],
    draw() {
      refill(element, ...(items ? bins() : vertexAndColor()));
      const { vertex, color } = answer();
      if (items) return { status: color ? `You chose bin ${color}.` : "Pick a bin." };
      const at = instance.names.indexOf(vertex ?? "");
      const edges = (instance.incident[at] ?? []).filter((edge) => task.given[edge] === color);
      const missing = [at < 0 && "the vertex", !color && "the color"].filter(Boolean).join(" and ");
      const status = missing ? `Pick ${missing}.` : `You chose color ${color} at ${vertex}.`;
      return { colors: task.given, lights: { vertices: at < 0 ? [] : [at], edges }, status };
    },
    ready: () => Boolean(answer().color && (items || answer().vertex)),
    click({ vertex, edge }) {
      if (vertex >= 0) pickVertex(instance.names[vertex]);
      else if (edge >= 0) pickColor(task.given[edge]);
    },
    digit: pickColor,
  };
}
