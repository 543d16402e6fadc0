// Definitions, one click away: any term in the app's prose opens its own, and a button lists them all.
// Streamlit and the player own that prose, so it is underlined with highlights and never altered.

import { loadStyle } from "../app/loading.js";
import { button, h } from "../shared/dom.js";

/** @typedef {{name: string, pattern: string, meaning: string, plain: boolean, lesson: string, address: string}} Term */

const PROSE = `.wc-lesson-text, .wc-ask, .wc-remark, .wc-course header p, .wc-sentence, .wc-fact,
  .wc-why, .wc-caption, .wc-code, .wc-say, .wc-figures, .wc-list, .wc-footnotes, .wc-winners,
  .wc-extent, .wc-ranking, .wc-unranked, .wc-outcome, .wc-hw-text, .wc-hw-feedback, .wc-bar-row p,
  .wc-pictures figcaption`;
const CONTROLS = "a, button, summary, label, input, select, textarea, [role=button]";
/** Milliseconds without a change to the page, before it is underlined again. */
const QUIET = 250;

/** @type {Term[]} */
let terms = [];
/** @type {RegExp} Its i-th group is the i-th term. */
let anyTerm;

/**
 * The terms in a text node, each with where it stands.
 * @param {Node} node
 */
function* termsIn(node) {
  if (node.nodeType !== Node.TEXT_NODE || node.parentElement?.closest(CONTROLS)) return;
  for (const match of (node.nodeValue ?? "").matchAll(anyTerm)) {
    // The browser would keep every live range up to date through each change to the page.
    const ends = { startOffset: match.index, endOffset: match.index + match[0].length };
    const range = new StaticRange({ startContainer: node, endContainer: node, ...ends });
    yield { term: terms[match.findIndex((group, i) => i && group) - 1], range };
  }
}

/**
 * A range that can be measured.
 * @param {StaticRange} place
 */
function live({ startContainer, startOffset, endOffset }) {
  const range = new Range();
  range.setStart(startContainer, startOffset);
  range.setEnd(startContainer, endOffset);
  return range;
}

/** Each term's first use in each piece of prose on the page. */
function* firstUses() {
  for (const block of document.querySelectorAll(PROSE)) {
    if (block.ariaBusy === "true") continue; // A replay that is playing would flicker.
    const [walker, seen] = [document.createTreeWalker(block, NodeFilter.SHOW_TEXT), new Set()];
    while (walker.nextNode()) {
      for (const use of termsIn(walker.currentNode)) {
        if (!seen.has(use.term)) yield use;
        seen.add(use.term);
      }
    }
  }
}

/** Everyday words such as “bin” open too, but underlining them would leave no line clean. */
function underline() {
  const ranges = [...firstUses()].filter(({ term }) => !term.plain).map(({ range }) => range);
  CSS.highlights?.set("wc-term", new Highlight(...ranges));
}

/** @param {MouseEvent} event */
function useAt({ target, clientX: x, clientY: y }) {
  if (!(target instanceof Element && target.closest(PROSE))) return;
  const under = (/** @type {DOMRect} */ box) =>
    x >= box.left - 2 && x <= box.right + 2 && y >= box.top && y <= box.bottom;
  const uses = [...target.childNodes].flatMap((node) => [...termsIn(node)]);
  return uses.find(({ range }) => [...live(range).getClientRects()].some(under));
}

/** @param {Term} term */
function entry({ name, meaning, lesson, address }) {
  return [
    h("dt", {}, name),
    h("dd", {}, `${meaning} `, h("a", { href: address }, `Lesson: ${lesson}`)),
  ];
}

/**
 * Show it over the page, in the page's theme, until it is closed.
 * @param {HTMLElement} element
 */
function attach(element) {
  element.dataset.theme =
    document.querySelector(".wc[data-theme]")?.getAttribute("data-theme") ?? "";
  // Esc closes this, and not also Present or a dialog under it.
  element.addEventListener("keydown", (event) => event.stopPropagation());
  return document.body.appendChild(element);
}

/** @param {{term: Term, range: StaticRange}} use */
function define({ term, range }) {
  const look = { class: "wc wc-definition", popover: "auto", role: "dialog", tabindex: -1 };
  const card = attach(h("div", { ...look, "aria-label": term.name }, h("dl", {}, ...entry(term))));
  card.addEventListener("toggle", () => card.matches(":popover-open") || card.remove());
  card.showPopover();
  const { left, top, bottom } = live(range).getBoundingClientRect();
  const below = bottom + card.offsetHeight + 12 < innerHeight;
  card.style.left = `${Math.max(8, Math.min(left, innerWidth - card.offsetWidth - 8))}px`;
  card.style.top = `${below ? bottom + 6 : top - card.offsetHeight - 6}px`;
  card.focus();
}

/** The keyboard's way to a definition. The terms on the page come first. */
function showGlossary() {
  const here = new Set([...firstUses()].map(({ term }) => term));
  const sorted = terms.toSorted((a, b) => a.name.localeCompare(b.name));
  const section = (/** @type {string} */ title, /** @type {Term[]} */ some) =>
    some.length > 0 && h("section", {}, h("h3", {}, title), h("dl", {}, ...some.flatMap(entry)));
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: "wc wc-glossary", "aria-label": "Glossary", closedby: "any" },
    h(
      "header",
      {},
      h("h2", {}, "Glossary"),
      button("Close", () => dialog.close()),
    ),
    section(
      "On this page",
      sorted.filter((term) => here.has(term)),
    ),
    section(
      "Other terms",
      sorted.filter((term) => !here.has(term)),
    ),
  );
  dialog.addEventListener("close", () => dialog.remove());
  attach(dialog);
  dialog.showModal();
}

export async function start() {
  const [response] = await Promise.all([
    fetch(new URL("terms.json", import.meta.url)),
    loadStyle("terms/terms.css"),
  ]);
  terms = await response.json();
  const groups = terms.map(({ pattern }) => `(${pattern})`).join("|");
  anyTerm = new RegExp(`(?<![\\p{L}'’–-])(?:${groups})(?![\\p{L}–-])`, "gu");

  const opener = button("Glossary", showGlossary, { class: "wc-glossary-button" });
  let timer = 0;
  const refresh = () => {
    underline();
    const header = document.querySelector("[data-testid=stHeader]");
    if (header && !opener.isConnected) header.append(opener);
  };
  new MutationObserver(() => {
    clearTimeout(timer);
    timer = window.setTimeout(refresh, QUIET);
  }).observe(document.body, { childList: true, characterData: true, subtree: true });
  refresh();

  document.addEventListener("click", (event) => {
    const use = getSelection()?.isCollapsed !== false && useAt(event);
    if (use) define(use);
  });
  document.addEventListener("pointermove", (event) => {
    const { target } = event;
    if (target instanceof HTMLElement && target.closest(PROSE)) {
      target.style.cursor = useAt(event) ? "help" : "";
    }
  });
}
