// Styles, each fetched once, and only from this server.

import { h } from "../shared/dom.js";

/** The app's own address, with any prefix that a proxy gives it and a final slash. */
export const APP_ADDRESS = new URL("../../", import.meta.url).href;

/** @type {Map<string, Promise<unknown>>} */
const loads = new Map();

/**
 * @param {string} name A key of `server.FILES`.
 * @param {(url: string) => HTMLElement} element
 */
function load(name, element) {
  const loaded =
    loads.get(name) ??
    new Promise((resolve, reject) => {
      const address = new URL(`../${name}`, import.meta.url).href;
      const added = document.head.appendChild(element(address));
      added.onload = resolve;
      added.onerror = () => {
        loads.delete(name);
        reject(new Error(`${address} could not be loaded.`));
      };
    });
  loads.set(name, loaded);
  return loaded;
}

/** @param {string} name */
export function loadStyle(name) {
  return load(name, (href) => h("link", { rel: "stylesheet", href }));
}

export function loadStyles() {
  const names = [
    "shared/theme.css",
    "player/player.css",
    "player/drawing/marks.css",
    "editor/editor.css",
    "draw/draw.css",
    "instances/instances.css",
  ];
  return Promise.all(names.map(loadStyle));
}
