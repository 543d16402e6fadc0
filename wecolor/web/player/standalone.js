// The entry point of an exported HTML file.

import { button } from "../shared/dom.js";
import { Player } from "./player.js";

const { body } = document;
body.dataset.theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";

const root = /** @type {HTMLElement} */ (document.querySelector("main"));
const player = new Player(root, JSON.parse(document.getElementById("replay")?.textContent ?? ""));
Object.assign(root, { player });

const flip = button("Light or dark", () => {
  body.dataset.theme = body.dataset.theme === "dark" ? "light" : "dark";
  player.update({});
});
document.querySelector("header")?.append(flip);
