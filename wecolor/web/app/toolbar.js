// Undo, redo, link and export, on every page.

import { button, h, icon } from "../shared/dom.js";
import { store } from "../storage/history.js";

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  const ask = (/** @type {string} */ want) => () => {
    const { step, mode } = store.present.bookmark;
    send({ want, step, mode });
  };
  const undo = button([icon("undo"), "Undo"], () => store.undo(), { title: "Ctrl+Z" });
  const redo = button([icon("redo"), "Redo"], () => store.redo(), { title: "Ctrl+Shift+Z" });
  const warning = h(
    "p",
    { class: "wc-exceeded" },
    "This browser is not keeping your work. Export it before you refresh or leave.",
  );
  const buttons = [undo, redo, button("Copy link", ask("link")), button("Export", ask("export"))];
  root.append(h("div", { class: "wc-toolbar" }, ...buttons), warning);
  function update() {
    undo.disabled = !store.state.past.length;
    redo.disabled = !store.state.future.length;
    warning.hidden = !store.unsaved;
  }
  return { update, destroy: store.listen(update) };
}
