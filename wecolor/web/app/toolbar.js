// Undo, redo, link and export, at the end of the bar.

import { button, h, icon, iconButton } from "../shared/dom.js";
import { workspace } from "../storage/workspace.js";

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  /** A phone shows the icon, and a wider screen the label. */
  const ask = (/** @type {"link" | "export"} */ want, /** @type {string} */ label) =>
    button(
      [icon(want), h("span", {}, label)],
      () => send({ want, ...workspace.present.bookmark }),
      {
        "aria-label": label,
      },
    );
  const undo = iconButton("undo", "Undo", () => workspace.undo(), "Ctrl+Z");
  const redo = iconButton("redo", "Redo", () => workspace.redo(), "Ctrl+Shift+Z");
  const warning = h(
    "p",
    { class: "wc-exceeded" },
    "This browser is not keeping your work. Export it before you refresh or leave.",
  );
  const buttons = [undo, redo, ask("link", "Copy link"), ask("export", "Export")];
  root.append(h("div", { class: "wc-toolbar" }, ...buttons), warning);
  function update() {
    undo.disabled = !workspace.state.past.length;
    redo.disabled = !workspace.state.future.length;
    warning.hidden = !workspace.unsaved;
  }
  return { update, destroy: workspace.listen(update) };
}
