// Streamlit sends a text area only on Ctrl+Enter or when it is left. The Paste tab's preview should
// follow the text, so this presses those keys whenever the typing rests.

/** How long typing must rest before the text is sent, in ms. */
const REST = 300;
let timer = 0;

/** @param {Event} event */
export function previewSoon({ target }) {
  if (!(target instanceof HTMLTextAreaElement) || !target.closest(".st-key-pasted")) return;
  clearTimeout(timer);
  const keys = new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, bubbles: true });
  timer = window.setTimeout(() => target.dispatchEvent(keys), REST);
}
