// The entry point of an exported HTML file.

import { button } from "../shared/dom.js";
import { Player } from "./player.js";

const { body } = document;

/** In a notebook's cell, the theme is the notebook's, and elsewhere the system's. */
function theme() {
  const around = frameElement && getComputedStyle(frameElement).color.match(/\d+/g);
  const dark = around ? +around[1] > 128 : matchMedia("(prefers-color-scheme: dark)").matches;
  return dark ? "dark" : "light";
}
body.dataset.theme = theme();

const root = /** @type {HTMLElement} */ (document.querySelector("main"));
const player = new Player(root, JSON.parse(document.getElementById("replay")?.textContent ?? ""));
Object.assign(root, { player });

if (frameElement) {
  new MutationObserver(() => {
    if (body.dataset.theme === theme()) return;
    body.dataset.theme = theme();
    player.update({});
  }).observe(frameElement.ownerDocument.body, { attributes: true });
}

const flip = button("Light or dark", () => {
  body.dataset.theme = body.dataset.theme === "dark" ? "light" : "dark";
  player.update({});
});
document.querySelector("header")?.append(flip);
