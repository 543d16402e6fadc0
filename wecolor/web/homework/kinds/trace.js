// Trace an algorithm: a color for each edge in turn, right or wrong.

import { h } from "../../shared/dom.js";
import {
  action,
  askColor,
  choices,
  coloringParts,
  edgeList,
  group,
  listIn,
  offered,
  refill,
} from "../controls.js";

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function trace(desk) {
  const [element, list] = [h("div"), h("div")];
  const waiting = () => listIn(desk).length < desk.instance.size;
  const undo = () => desk.write(listIn(desk).slice(0, -1));
  /** @param {number} color */
  function pick(color) {
    const colors = listIn(desk);
    if (color && color <= offered(desk, colors) && waiting()) desk.write([...colors, color]);
  }
  return {
    element,
    list,
    parts: coloringParts(desk),
    draw() {
      const colors = listIn(desk);
      const edge = waiting() ? colors.length : -1;
      const back = action("Undo", undo, colors.length > 0);
      refill(element, group("Your step", ...choices(desk, colors, edge, pick), back));
      refill(list, edgeList(desk, colors, [edge]));
      return { colors, edge, status: edge < 0 ? "Every step is taken." : askColor(desk, edge) };
    },
    ready: () => true,
    click: ({ color }) => pick(color),
    digit: pick,
    undo,
  };
}
