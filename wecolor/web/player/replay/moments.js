// The moments that a step is shown in, and what each of them puts on the stage.

/** @typedef {import("./timeline.js").Timeline} Timeline */

/**
 * @param {Timeline} timeline
 * @param {Partial<Moment>} what
 * @returns {Moment}
 */
export function momentOf(timeline, what = {}) {
  return { timeline, phase: "rest", edge: -1, step: null, beat: null, guess: 0, ...what };
}

/**
 * Whether step i looked at a color that turned it down.
 * @param {Timeline} timeline
 * @param {number} i
 */
function triesOthers(timeline, i) {
  const { color, rule, closed } = timeline.step(i);
  const { policy } = timeline.run;
  if (policy === "least") return rule === "least" && color > 1;
  return policy === "fullest" || policy === "emptiest" ? timeline.peaks[i] > 0 : closed > 0;
}

/**
 * The beats of step i, at which a lecturer can stop. The last is the finished step.
 * @param {Timeline} timeline
 * @param {number} i
 * @returns {{phase: Moment["phase"], name: string, passed: number}[]} `passed` counts the
 *   algorithm's own beats so far.
 */
export function beatsOf(timeline, i) {
  const own = timeline.beatsOf(i);
  const plain = (/** @type {Moment["phase"]} */ phase) => ({ phase, name: phase, passed: 0 });
  return [
    ...(i === 0 && timeline.run.order === "sorted" ? [plain("sorts")] : []),
    plain("arrives"),
    ...(triesOthers(timeline, i) ? [plain("tried")] : []),
    ...own.map(({ rule }, k) => ({ ...plain("beat"), name: rule, passed: k + 1 })),
    plain("placed"),
  ];
}

/**
 * Move the timeline to a beat of a step, and describe that moment.
 * @param {Timeline} timeline
 * @param {number} number The step, from 1, or 0 for the start.
 * @param {number | null} beat An index into `beatsOf`; by default the last.
 */
export function seekMoment(timeline, number, beat = null) {
  if (!number) return momentOf(timeline.seek(0));
  const [step, own] = [timeline.step(number - 1), timeline.beatsOf(number - 1)];
  const { phase, passed } = beatsOf(timeline, number - 1)[beat ?? -1] ?? { phase: "placed" };
  if (phase === "placed") {
    const swap = own.findLast(({ changes }) => changes.length) ?? null;
    return momentOf(timeline.seek(number), { phase, edge: step.edge, step, beat: swap });
  }
  return momentOf(timeline.seek(number - 1, passed), {
    phase,
    edge: phase === "sorts" ? -1 : step.edge,
    step: phase === "tried" ? step : null,
    beat: own[passed - 1] ?? null,
  });
}

/**
 * Vizing's fan, while a path is followed and swapped for it.
 * @param {Moment} moment
 */
export function waitingFan({ timeline, phase, beat }) {
  if (phase === "placed" || (beat?.rule !== "path" && beat?.rule !== "swap")) return [];
  return timeline.beatsOf(timeline.done).findLast(({ rule }) => rule === "fan")?.edges ?? [];
}

/**
 * The color that the edge in play has just taken, or 0.
 * @param {Moment} moment
 */
export function taken({ phase, step }) {
  return phase === "placed" && step ? step.color : 0;
}

/**
 * Whether the algorithm looked at this color for the edge in play, and passed it over.
 * @param {Moment} moment
 * @param {number} color
 */
export function passedOver({ timeline, step, guess }, color) {
  if (color === guess) return true;
  if (!step || color === step.color) return false;
  const { policy } = timeline.run;
  if (policy === "fullest" || policy === "emptiest") return true;
  if (policy === "pair" || policy === "tree") return color === step.closed;
  return color < step.color && (policy !== "least" || step.rule === "least");
}

/**
 * Whether the color was passed over, and has no room at this end.
 * @param {Moment} moment
 * @param {number} vertex
 * @param {number} color
 */
export function refuses(moment, vertex, color) {
  return passedOver(moment, color) && !moment.timeline.bin(vertex, color).hasRoom(moment.edge);
}

/**
 * The colors to draw: all so far and none still to come, but one empty one while a person chooses.
 * @param {Moment} moment
 */
export function colorsShown({ timeline, phase, guess }) {
  const last = Math.max(timeline.highest + Number(phase === "asks"), timeline.run.colors);
  // A plug-in or a person may skip a billion colors.
  if (last > 4 * timeline.uses.size + 200) {
    return [...new Set([...timeline.uses.keys(), guess || last, last])].sort((a, b) => a - b);
  }
  const colors = new Array(last);
  for (let c = 0; c < last; c++) colors[c] = c + 1;
  return guess > last ? [...colors, guess] : /** @type {number[]} */ (colors);
}

/**
 * The place of a color in a rising list, or of the first above it.
 * @param {number[]} colors
 * @param {number} color
 */
export function placeOf(colors, color) {
  if (colors[color - 1] === color) return color - 1;
  const place = colors.findIndex((other) => other >= color);
  return place < 0 ? colors.length : place;
}
