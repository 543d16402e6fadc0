// The invisible component on every page that connects the workspace to the server and the window.

import { takesKeys } from "../shared/dom.js";
import { library, remembered, sync, workspace } from "../storage/tab.js";
import { loadStyles } from "./loading.js";
import { watchPageSwitches } from "./page-switch.js";
import { previewSoon } from "./preview.js";
import { Warnings } from "./warnings.js";

const warnings = new Warnings();

function takeLink() {
  if (!/^#v\d/.test(location.hash)) return;
  sync.link = location.hash.slice(1);
  // Left in the address, it would replace the visitor's later work at each refresh.
  history.replaceState(history.state, "", location.pathname + location.search);
  sync.tell();
}

/** @param {KeyboardEvent} event */
function undoKeys(event) {
  const { target } = event;
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  // A table cell that was not typed in has nothing of its own to undo.
  const untouched = target instanceof HTMLInputElement && target.value === target.dataset.shown;
  if (takesKeys(target) && !untouched) return;
  // The keys press the page's own buttons. Where there are none, they would change things unseen.
  const action = key === "y" || event.shiftKey ? "redo" : "undo";
  const control = document.querySelector(`button[data-action=${action}]:not([hidden])`);
  if (!(control instanceof HTMLElement)) return;
  event.preventDefault();
  control.click();
}

/**
 * Streamlit sends a text field's value only when it is left, which a refresh does not wait for.
 * @param {Event} event
 */
function rememberTyping({ target }) {
  if (!(target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement)) return;
  const widget = target.closest(".stTextArea, .stTextInput")?.parentElement;
  const key = /\bst-key-(\S+)/.exec(widget?.className ?? "")?.[1];
  if (key) remembered.typed(key, target.value);
}

/** @param {BeforeUnloadEvent} event */
function beforeLeaving(event) {
  workspace.autosave.flush();
  if (warnings.leavingLosesWork) event.preventDefault();
}

takeLink();
// A message that is sent during a page switch names the old page, and would call the switch off.
watchPageSwitches((switching) => {
  sync.paused = switching;
  sync.tell();
});
window.addEventListener("hashchange", takeLink);
window.addEventListener("beforeunload", beforeLeaving);
document.addEventListener("keydown", undoKeys);
document.addEventListener("input", rememberTyping);
document.addEventListener("input", previewSoon);
// A tab in the background may be frozen, and miss what the others write, or closed with no warning.
document.addEventListener("visibilitychange", () => {
  if (document.hidden) workspace.autosave.flush();
  else library.refresh();
});

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  sync.send = send;
  return {
    async update(props) {
      warnings.element.dataset.theme = root.dataset.theme;
      await sync.update(props);
      // A view that needs one of these waits for it again, and reports a failure then.
      loadStyles().catch(() => {});
    },
  };
}
