// Find the path to swap: any set of the colored edges.

import { count, h } from "../../shared/dom.js";
import { action, edgeList, group, listIn, refill } from "../controls.js";

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function swap(desk) {
  const { given } = desk.task;
  const [element, list] = [h("div"), h("div")];
  const undo = () => desk.write(listIn(desk).slice(0, -1));
  /** @param {number} edge */
  function toggle(edge) {
    const numbers = listIn(desk);
    if (numbers.includes(edge + 1)) desk.write(numbers.filter((number) => number !== edge + 1));
    else if (given[edge]) desk.write([...numbers, edge + 1]);
  }
  return {
    element,
    list,
    parts: ["picture"],
    draw() {
      const edges = listIn(desk).map((number) => number - 1);
      const actions = [
        action("Undo", undo, edges.length > 0),
        action("Clear", () => desk.write(null), edges.length > 0),
      ];
      refill(element, group("Your path", ...actions));
      refill(list, edgeList(desk, given, edges, toggle));
      const picked = `You picked ${count(edges.length, "edge")}. Pick one again to drop it.`;
      const status = edges.length ? picked : "Pick the path's edges, on the graph or in the list.";
      return { colors: given, edge: given.indexOf(0), lights: { edges }, status };
    },
    click: ({ edge }) => toggle(edge),
    undo,
  };
}
