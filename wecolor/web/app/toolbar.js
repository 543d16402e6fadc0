// Undo, redo, link and export, on every page.

import { button, h, icon } from "../shared/dom.js";
import { workspace } from "../storage/workspace.js";

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  const ask = (/** @type {string} */ want) => () => {
    const { step, mode } = workspace.present.bookmark;
    send({ want, step, mode });
  };
  const undo = button([icon("undo"), "Undo"], () => workspace.undo(), { title: "Ctrl+Z" });
  const redo = button([icon("redo"), "Redo"], () => workspace.redo(), { title: "Ctrl+Shift+Z" });
  const warning = h(
    "p",
    { class: "wc-exceeded" },
    "This browser is not keeping your work. Export it before you refresh or leave.",
  );
  const buttons = [undo, redo, button("Copy link", ask("link")), button("Export", ask("export"))];
  root.append(h("div", { class: "wc-toolbar" }, ...buttons), warning);
  function update() {
    undo.disabled = !workspace.state.past.length;
    redo.disabled = !workspace.state.future.length;
    warning.hidden = !workspace.unsaved;
  }
  return { update, destroy: workspace.listen(update) };
}
