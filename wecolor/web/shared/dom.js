// Small helpers for building pages. Strings always become text, never markup.

/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */
/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes Those named `on…` are listeners.
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (name.startsWith("aria-") && value != null) element.setAttribute(name, String(value));
    else if (value != null && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * `replaceChildren` that keeps each child that is as it was, and so needs no new layout.
 * @param {Element} parent
 * @param {Element[]} children They must have no listeners.
 */
export function patch(parent, children) {
  while (parent.children.length > children.length) parent.lastElementChild?.remove();
  children.forEach((child, i) => {
    const old = parent.children[i];
    if (!old) parent.append(child);
    else if (!old.isEqualNode(child)) old.replaceWith(child);
  });
}

const ICONS = {
  first: "M6 5v14M18 6l-8 6 8 6",
  back: "M15 6l-8 6 8 6",
  next: "M9 6l8 6-8 6",
  last: "M18 5v14M6 6l8 6-8 6",
  play: "M8 5v14l11-7z",
  pause: "M8 5v14M16 5v14",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  table: "M4 6h16M4 12h16M4 18h16M9 4v16",
  present: "M3 5h18v11H3zM12 16v4M8 20h8",
  up: "M6 15l6-7 6 7",
  down: "M6 9l6 7 6-7",
  remove: "M6 6l12 12M18 6L6 18",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  link: "M10 14a4 4 0 005.7 0l3.5-3.5a4 4 0 00-5.7-5.7L12.3 6M14 10a4 4 0 00-5.7 0l-3.5 3.5a4 4 0 005.7 5.7l1.2-1.2",
  export: "M12 4v11M7 10l5 5 5-5M5 20h14",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3",
};

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  const path = svg("path", { d: ICONS[name] });
  return svg("svg", { class: "wc-icon", viewBox: "0 0 24 24", "aria-hidden": true }, path);
}

/**
 * @param {Child | Child[]} content
 * @param {() => unknown} onclick
 * @param {Attributes} attributes
 */
export function button(content, onclick, attributes = {}) {
  const all = { type: "button", class: "wc-button", onclick, ...attributes };
  return h("button", all, ...[content].flat());
}

/**
 * @param {keyof typeof ICONS} name
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {string} [keys]
 */
export function iconButton(name, label, onclick, keys) {
  const title = keys ? `${label} (${keys})` : label;
  return button(icon(name), onclick, { class: "wc-button wc-square", "aria-label": label, title });
}

/**
 * @param {Palette} palette
 * @param {number} color
 */
export function paint(palette, color) {
  return palette[(color - 1) % palette.length];
}

/**
 * A color's number on its hue.
 * @param {Palette} palette
 * @param {number} color
 */
export function chip(palette, color) {
  const [fill, ink] = paint(palette, color);
  return h("span", { class: "wc-chip", style: `background:${fill};color:${ink}` }, String(color));
}

/**
 * @param {string} name
 * @param {number} most
 */
export function clipped(name, most) {
  const letters = [...name.replace(/\s+/g, " ")];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

const GROUPED = new Intl.NumberFormat("en");

/**
 * `1 edge`, `2,000 edges`, or the bare number.
 * @param {number} number
 * @param {string} [noun]
 */
export function count(number, noun) {
  return GROUPED.format(number) + (noun ? ` ${noun}${number === 1 ? "" : "s"}` : "");
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(value, most));
}

/**
 * Whether a key pressed here is meant for a field, a menu or a dialog.
 * @param {EventTarget | null} target
 */
export function takesKeys(target) {
  const fields = "input:not([type=range]), textarea, select, [contenteditable=true]";
  const widgets = "[role=dialog], [role=listbox], [role=menu], [role=grid], canvas";
  return target instanceof Element && target.closest(`${fields}, ${widgets}`) !== null;
}
