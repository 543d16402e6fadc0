// Shows a link, and copies it as soon as it is shown.

import { button, h } from "../shared/dom.js";
import { APP_ADDRESS } from "./loading.js";

/**
 * @param {HTMLElement} root
 * @returns {View}
 */
export function create(root) {
  const field = h("input", { readonly: true, "aria-label": "Link" });
  field.addEventListener("focus", () => field.select());
  const outcome = h("p", { "aria-live": "polite" });
  async function copy() {
    let copied = true;
    try {
      await navigator.clipboard.writeText(field.value);
    } catch {
      // There is no clipboard object over plain http, which is how a class reaches a laptop.
      field.select();
      copied = document.execCommand("copy");
    }
    outcome.textContent = copied ? "Copied to the clipboard." : "Press Copy to copy it.";
    outcome.className = copied ? "wc-holds" : "";
  }
  const again = button("Copy", copy, { class: "wc-button wc-primary" });
  root.append(h("div", { class: "wc-link" }, field, again, outcome));
  return {
    update({ path }) {
      if (field.value === APP_ADDRESS + path) return;
      field.value = APP_ADDRESS + path;
      copy();
    },
  };
}
