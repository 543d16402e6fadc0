// A stage with no run: it shows the colors that it is given, and knows no answer.

import { Instance } from "../player/replay/instance.js";
import { momentOf, seekMoment } from "../player/replay/moments.js";
import { Timeline } from "../player/replay/timeline.js";
import { Stage } from "../player/stage.js";
import { h } from "../shared/dom.js";

/** @type {Part[]} */
const PARTS = [
  "sentence",
  "facts",
  "views",
  "queue",
  "picture",
  "ends",
  "vertices",
  "code",
  "note",
  "hints",
];

/**
 * @param {Instance} instance
 * @param {number[]} colors With 0 for an edge that has none.
 */
export function timelineOf(instance, colors) {
  const moves = colors.flatMap((color, e) => (color ? [/** @type {Point} */ ([e, color])] : []));
  return Timeline.ofMoves(instance, moves);
}

/**
 * A step of a trace as it was taken, with the color that was due lit if that is another.
 * @param {number[]} colors Those up to and including the step.
 * @param {Verdict} verdict
 * @returns {Shown}
 */
export function stepShown(colors, { color, due }) {
  const lights = { colors: color === due ? [] : [due] };
  return { colors: colors.with(-1, color), phase: "placed", lights };
}

export class Figure {
  /**
   * @param {Picture} picture
   * @param {Part[]} parts Those to show.
   * @param {(target: Target) => void} [onClick]
   */
  constructor({ graph, layout }, parts, onClick) {
    this.instance = new Instance(graph);
    const hide = PARTS.filter((part) => !parts.includes(part));
    const hooks = {
      onClick(/** @type {Target} */ target) {
        onClick?.(target);
        return true;
      },
    };
    this.stage = new Stage(this.instance, { layout, hide, choosing: true }, hooks);
    const size = { "data-view": layout.view, "data-parts": parts.join(" ") };
    this.element = h("div", { class: "wc-hw-figure", ...size }, this.stage.element);
  }

  /**
   * @param {Shown} shown
   * @param {Parameters<Stage["show"]>[2]} [how]
   */
  show({ colors = [], edge = -1, phase = "asks", lights = {}, graph }, how = undefined) {
    if (graph && JSON.stringify(graph) !== JSON.stringify(this.instance.data)) {
      this.instance = new Instance(graph);
    }
    const timeline = timelineOf(this.instance, colors);
    // A lit color is drawn even if no edge has it yet.
    timeline.run.colors = Math.max(0, ...(lights.colors ?? []));
    this.stage.lights = lights;
    const moment =
      phase === "placed"
        ? seekMoment(timeline, timeline.length)
        : momentOf(timeline, { phase: edge < 0 ? "rest" : phase, edge });
    this.stage.show(moment, { headline: "", reason: "" }, how);
  }

  destroy() {
    this.stage.destroy();
  }
}
