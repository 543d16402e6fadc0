// A lesson's text. Words that name something in the picture light it while they are pointed at.

import { h } from "../shared/dom.js";

/**
 * @param {Span[]} spans
 * @param {(named: Named | null) => void} point
 */
export function prose(spans, point) {
  return spans.map(({ text, bold, href, lights }) => {
    if (href) return h("a", { href }, text);
    if (!lights) return bold ? h("b", {}, text) : text;
    // A button element could not wrap with its line.
    const look = { class: "wc-names", role: "button", tabindex: 0 };
    return h(
      "span",
      { ...look, "data-names": JSON.stringify(lights), ...pointing(lights, point) },
      text,
    );
  });
}

/**
 * The listeners with which an element lights something, under a pointer, a finger or the focus.
 * @param {Named} named
 * @param {(named: Named | null) => void} point
 */
export function pointing(named, point) {
  return {
    onpointerenter: () => point(named),
    onpointerleave: (/** @type {PointerEvent} */ { pointerType }) =>
      pointerType === "touch" || point(null),
    onfocus: () => point(named),
    onblur: () => point(null),
  };
}
