// Streamlit sends a text area only on Ctrl+Enter or when it is left. The Paste tab and the Homework
// page should follow their text, so this presses those keys whenever the typing rests.

/** How long typing must rest before the text is sent, in ms. */
const REST = 300;
const FOLLOWED = ".st-key-pasted, [class*=st-key-homework-]";
let timer = 0;

/** @param {Event} event */
export function previewSoon({ target }) {
  if (!(target instanceof HTMLTextAreaElement) || !target.closest(FOLLOWED)) return;
  clearTimeout(timer);
  const keys = new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, bubbles: true });
  timer = window.setTimeout(() => target.dispatchEvent(keys), REST);
}
