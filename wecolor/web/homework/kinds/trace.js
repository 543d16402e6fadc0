// Trace an algorithm: a color for each edge in turn, right or wrong.
// In practice a slip stays on the stage until the student tries again or goes on.

import { h } from "../../shared/dom.js";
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
import { stepShown } from "../figure.js";

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function trace(desk) {
  const [element, list] = [h("div"), h("div")];
  /** The number of the step whose slip the student chose to leave. */
  let passed = 0;
  let drawn = "";

  /** The colors as they are marked: in practice, a step that did not fit has been replaced. */
  function standing() {
    const [chosen, mark] = [listIn(desk), desk.marked()];
    const judged = chosen.findIndex((color, i) => color !== mark?.steps[i]?.color);
    const known = judged < 0 ? chosen.length : judged;
    const colors = chosen.map((color, i) => (mark && i < known ? mark.colors[i] : color));
    const last = judged < 0 ? mark?.steps[known - 1] : undefined;
    return { colors, last, held: last && last.color !== last.due && passed !== known };
  }
  const changes = () => JSON.stringify([standing().colors, Boolean(standing().held)]);

  function undo() {
    passed = listIn(desk).length - 1;
    desk.write(listIn(desk).slice(0, -1));
  }
  function goOn() {
    passed = listIn(desk).length;
    desk.draw();
  }
  /** @param {number} color */
  function pick(color) {
    const { colors, held } = standing();
    const open = !held && colors.length < desk.instance.size;
    if (open && color && color <= offered(desk, colors)) desk.write([...listIn(desk), color]);
  }

  return {
    element,
    list,
    parts: coloringParts(desk),
    hint: choicesHint(desk),
    draw() {
      drawn = changes();
      const { colors, held, last } = standing();
      const done = colors.length;
      if (held && last) {
        const shown = stepShown(colors, last);
        const ways = [action("Try again", undo), action("Go on", goOn)];
        refill(element, group("Your step", ...ways));
        refill(list, edgeList(desk, shown.colors ?? [], [done - 1]));
        return { ...shown, status: `Step ${done} is wrong.` };
      }
      const edge = done < desk.instance.size ? done : -1;
      const back = action("Undo", undo, done > 0);
      refill(element, group("Your step", ...choices(desk, colors, edge, pick), back));
      refill(list, edgeList(desk, colors, [edge]));
      return { colors, edge, status: edge < 0 ? "Every step is taken." : askColor(desk, edge) };
    },
    outdated: () => drawn !== changes(),
    verdict() {
      const { colors, last, held } = standing();
      const goesOn = last?.color === last?.due && colors.length < desk.instance.size;
      return held || goesOn ? last : undefined;
    },
    ready: () => listIn(desk).length === desk.instance.size,
    click: ({ color }) => pick(color),
    digit: pick,
    undo,
  };
}
