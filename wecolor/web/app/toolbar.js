// Undo, redo, link and export, at the end of the bar.

import { button, h, icon, iconButton } from "../shared/dom.js";
import { workspace } from "../storage/tab.js";

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  /** A phone shows the icon, and a wider screen the label. */
  const ask = (/** @type {"link" | "export"} */ want, /** @type {string} */ label) =>
    button([icon(want), h("span", {}, label)], () => send({ want, ...workspace.bookmark }), {
      "aria-label": label,
    });
  const undo = iconButton("undo", "Undo", () => workspace.undo(), "Ctrl+Z");
  const redo = iconButton("redo", "Redo", () => workspace.redo(), "Ctrl+Shift+Z");
  [undo.dataset.action, redo.dataset.action] = ["undo", "redo"];
  const buttons = [undo, redo, ask("link", "Copy link"), ask("export", "Export")];
  root.append(h("div", { class: "wc-toolbar" }, ...buttons));
  function update() {
    undo.disabled = !workspace.canUndo;
    redo.disabled = !workspace.canRedo;
  }
  return { update, destroy: workspace.listen(update) };
}
