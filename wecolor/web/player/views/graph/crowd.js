// A graph with too many lines for elements, painted on the canvas under the action.

import { clamp } from "../../../shared/dom.js";

/**
 * Every line and vertex, faded while the replay is under way.
 * @param {import("../../stage.js").Stage} stage
 * @param {import("./scene.js").Scene} scene
 * @param {import("../../drawing/underlay.js").Underlay} underlay
 */
export function paintCrowd(stage, scene, underlay) {
  const { instance, theme } = stage;
  const { colors } = stage.moment.timeline;
  underlay.canvas.hidden = scene.detailed;
  if (scene.detailed) return;
  const faded = stage.ends.length > 0 && !stage.finished && !stage.isolated;
  underlay.canvas.style.opacity = faded ? "0.4" : "1";
  const changed = underlay.stale(stage, [scene]);
  // A color can be painted over the thinner line of an uncolored edge, but not taken off again.
  const fresh = changed?.every((edge) => colors[edge]) ? changed : null;
  if (changed && !fresh)
    underlay.clear({ x: 0, y: 0, width: underlay.sheet.width, height: underlay.sheet.height });
  const lines = fresh?.flatMap((edge) => scene.lineOf(instance, edge) ?? []) ?? scene.lines;
  const { context } = underlay;
  const width = clamp(30 / Math.sqrt(scene.lines.length), 1, 2.4);
  /** @type {Map<number, Path2D>} By color, with 0 for none and -1 for a bundle that is begun. */
  const paths = new Map([[0, new Path2D()]]);
  for (const { edges, bundled, from, control, to } of lines) {
    const color = bundled
      ? -Number(Boolean(fresh) || edges.some((edge) => colors[edge]))
      : colors[edges[0]];
    const path = paths.get(color) ?? new Path2D();
    path.moveTo(...from);
    path.quadraticCurveTo(...control, ...to);
    paths.set(color, path);
  }
  for (const [color, path] of paths) {
    context.globalAlpha = color && stage.dims(color) ? 0.1 : 1;
    context.strokeStyle = color > 0 ? instance.paint(color)[0] : color ? theme.muted : theme.faint;
    context.lineWidth = color ? width : 0.5 * width;
    context.stroke(path);
  }
  const radius = clamp(26 / Math.sqrt(scene.points.size), 1.2, 3.5);
  [context.globalAlpha, context.fillStyle] = [1, theme.muted];
  context.beginPath();
  for (const [x, y] of fresh
    ? lines.flatMap(({ from, to }) => [from, to])
    : scene.points.values()) {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  context.fill();
}
