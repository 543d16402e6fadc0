// Color or pack within k: the edges in any order, and any of them again.

import { count, h } from "../../shared/dom.js";
import {
  action,
  askColor,
  choices,
  choicesHint,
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
export function color(desk) {
  const [element, list] = [h("div"), h("div")];
  const colors = () => Array.from({ length: desk.instance.size }, (_, e) => listIn(desk)[e] ?? 0);
  let edge = colors().indexOf(0);
  /** @type {[number[], number][]} Earlier answers, each with the edge that was chosen. */
  const past = [];

  /**
   * @param {number[]} next
   * @param {number} chosen
   */
  function change(next, chosen) {
    past.push([colors(), edge]);
    edge = chosen;
    desk.write(next.some(Boolean) ? next : null);
  }
  /** @param {number} picked Or 0, to take the edge's color off. */
  function pick(picked) {
    if (edge < 0 || picked > offered(desk, colors())) return;
    const next = colors().with(edge, picked);
    change(next, next.includes(0, edge) ? next.indexOf(0, edge) : next.indexOf(0));
  }
  /** @param {number} chosen */
  function choose(chosen) {
    edge = chosen;
    desk.draw();
  }
  function undo() {
    const [before, chosen] = past.pop() ?? [colors(), edge];
    edge = chosen;
    desk.write(before.some(Boolean) ? before : null);
  }

  return {
    element,
    list,
    parts: coloringParts(desk),
    hint: choicesHint(desk),
    draw() {
      const now = colors();
      // The chosen edge is lifted out, so that the bins show the room that it has.
      const others = edge < 0 ? now : now.with(edge, 0);
      const actions = [
        action("Undo", undo, past.length > 0),
        action("Clear", () => change([], 0), now.some(Boolean)),
      ];
      refill(element, group("Your choice", ...choices(desk, others, edge, pick), ...actions));
      refill(list, edgeList(desk, now, [edge], choose));
      const used = count(new Set(now).size, desk.items ? "bin" : "color");
      const again = desk.items ? "item to move it" : "edge to change it";
      const status = edge < 0 ? `You use ${used}. Pick any ${again}.` : askColor(desk, edge);
      return { colors: others, edge, status };
    },
    ready: () => !colors().includes(0),
    click(target) {
      if (target.color && edge >= 0) pick(target.color);
      else if (target.edge >= 0) choose(target.edge);
    },
    digit: pick,
    undo,
  };
}
