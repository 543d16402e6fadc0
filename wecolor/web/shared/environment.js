// What the page around the player provides: the theme, and its size.

/**
 * The theme's colors, for what is painted outside the style sheet.
 * @param {Element} element
 */
export function themeOf(element) {
  const style = getComputedStyle(element);
  const read = (/** @type {string} */ name) => style.getPropertyValue(`--wc-${name}`).trim();
  return {
    text: read("text"),
    muted: read("muted"),
    faint: read("faint"),
    line: read("line"),
    paper: read("paper"),
    well: read("well"),
    accent: read("accent"),
    danger: read("danger"),
    font: style.fontFamily,
  };
}

/** @typedef {ReturnType<typeof themeOf>} Theme */

/**
 * Call back whenever the element has a new size. Returns the way to stop.
 * @param {HTMLElement} element
 * @param {(width: number, height: number) => void} onResize
 */
export function watchSize(element, onResize) {
  let frame = 0;
  const observer = new ResizeObserver(() => {
    // Drawing inside the observer's own callback would be reported as a resize loop.
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      if (element.clientWidth) onResize(element.clientWidth, element.clientHeight);
    });
  });
  observer.observe(element);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
