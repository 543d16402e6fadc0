// Motion over a picture that is already complete, so that the next step never waits for it.

import { UNIT } from "../replay/instance.js";
import { refuses, taken } from "../replay/moments.js";

/** Milliseconds for each leg of an edge's way, and for all its tries together. */
const [LEG, ALL_TRIES] = [200, 420];
const MOST_TRIES = 5;

/**
 * The edge goes from where it waited, over each bin that refuses it, and drops into its own.
 * @param {import("../stage.js").Stage} stage
 * @param {import("./sheet.js").Sheet} sheet
 * @param {number} vertex
 * @param {Map<number, Box>} boxes The row's bins, by color.
 * @param {Point} from The left end of the floor on which the edge waited.
 */
export function moveIntoBin(stage, sheet, vertex, boxes, from) {
  const { moment } = stage;
  const { timeline, edge, step } = moment;
  if (!stage.motion || !step) return;
  const refusing = [...boxes.keys()].filter((c) =>
    stage.ends.some((end) => refuses(moment, end, c)),
  );
  const tries = stage.motion === "drop" ? [] : refusing;
  const trying = Math.min(tries.length * LEG, ALL_TRIES);
  tries.forEach((color, k) => {
    const delay = LEG + (trying * k) / tries.length;
    for (const mark of ["cross", "ghost"]) {
      stage.animate(
        sheet.find("front", `${mark} ${vertex} ${color}`),
        { opacity: [0, 1] },
        delay,
        90,
      );
    }
  });
  const own = boxes.get(taken(moment));
  if (!own) return;
  const lid = sheet.find("shapes", `lid ${vertex} ${step.closed}`);
  stage.animate(
    lid,
    { transform: ["translateY(-12px)", "none"], opacity: [0, 1] },
    LEG + trying,
    LEG,
  );
  const unused = sheet.find("shapes", `unused ${vertex} ${step.closed}`);
  stage.animate(unused, { opacity: [0, 1] }, LEG + trying, LEG);

  const top = (/** @type {number} */ color, /** @type {Box} */ box) =>
    box.y + box.height * (1 - timeline.bin(vertex, color).size / UNIT);
  const floor = top(step.color, own) + own.height * timeline.instance.share(edge);
  const sampled = tries.filter((_, k) => k % Math.ceil(tries.length / MOST_TRIES) === 0);
  const total = 2 * LEG + trying;
  /** @type {[number, number, number][]} A time, and where the block's lower left corner is. */
  const way = [[0, ...from]];
  sampled.forEach((color, k) => {
    const box = /** @type {Box} */ (boxes.get(color));
    const time = LEG + (trying * k) / sampled.length;
    for (const t of [time, time + trying / sampled.length / 2])
      way.push([t, box.x, top(color, box)]);
  });
  way.push([LEG + trying, own.x, Math.min(floor - 12, (own.y + floor) / 2)], [total, own.x, floor]);
  const frames = way.map(([time, x, y]) => ({
    offset: time / total,
    transform: `translate(${x - own.x}px, ${y - floor}px)`,
    easing: "ease-in-out",
  }));
  for (const layer of /** @type {const} */ (["front", "text"])) {
    stage.animate(sheet.find(layer, `block ${vertex} ${edge}`), frames, 0, total);
  }
}
