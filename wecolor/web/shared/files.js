// Save a file that the page has made, with no help from the server.

import { h } from "./dom.js";

/**
 * @param {string} name
 * @param {BlobPart[]} json Its text, in pieces.
 */
export function saveFile(name, json) {
  const href = URL.createObjectURL(new Blob(json, { type: "application/json" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
