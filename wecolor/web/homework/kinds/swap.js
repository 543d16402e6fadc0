// Find the path to swap: any set of the colored edges.

import { count, h } from "../../shared/dom.js";
import { edgeList, listIn, refill } from "../controls.js";

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function swap(desk) {
  const { given } = desk.task;
  const element = h("div");
  /** @param {number} edge */
  function toggle(edge) {
    const numbers = listIn(desk);
    if (numbers.includes(edge + 1)) desk.write(numbers.filter((number) => number !== edge + 1));
    else if (given[edge]) desk.write([...numbers, edge + 1]);
  }
  return {
    element,
    parts: ["picture"],
    draw() {
      const edges = listIn(desk).map((number) => number - 1);
      refill(element, edgeList(desk, given, edges, toggle));
      const picked = `You picked ${count(edges.length, "edge")}. Pick one again to drop it.`;
      const status = edges.length ? picked : "Pick the path's edges, on the graph or in the list.";
      return { colors: given, edge: given.indexOf(0), lights: { edges }, status };
    },
    click: ({ edge }) => toggle(edge),
    undo: () => desk.write(listIn(desk).slice(0, -1)),
  };
}
