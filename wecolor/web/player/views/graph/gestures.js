// Drag a vertex to move it, or the background to pan a graph that is zoomed in.

/** A press that moves fewer pixels than this is a click. */
const SLOP = 5;

/** @param {import("./view.js").GraphView} view */
export function listenForDrags(view) {
  const { element } = view.sheet;
  element.addEventListener("pointerdown", (down) => {
    const name = down.target instanceof Element ? down.target.getAttribute("data-vertex") : null;
    const vertex = name !== null && view.movable ? Number(name) : -1;
    if (down.button || (vertex < 0 && view.zoom === 1)) return;
    let [last, dragged] = [view.sheet.pointOf(down), false];
    const gesture = new AbortController();
    // On the way down, since the picture stops a move that it has used for pointing.
    const options = { signal: gesture.signal, capture: true };
    const move = (/** @type {PointerEvent} */ event) => {
      const now = view.sheet.pointOf(event);
      const shift = /** @type {Point} */ ([now[0] - last[0], now[1] - last[1]]);
      if (!dragged && Math.hypot(...shift) < SLOP) return;
      // Capturing also sends the click that follows to the sheet, where it means nothing.
      if (!dragged) element.setPointerCapture(down.pointerId);
      [last, dragged] = [now, true];
      if (vertex < 0) view.panBy(shift);
      else view.moveBy(vertex, shift);
    };
    const end = () => {
      gesture.abort();
      if (dragged && vertex >= 0) view.reportPlaces();
    };
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", end, options);
    window.addEventListener("pointercancel", end, options);
  });
}
