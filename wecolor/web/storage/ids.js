// Random ids and content hashes. `crypto.randomUUID` and `crypto.subtle` would need https.

export function newId() {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((n) => n.toString(36)).join("");
}

/**
 * A 64-bit hash of a JSON value.
 * @param {unknown} value
 */
export function hash(value) {
  const text = JSON.stringify(value);
  let [a, b] = [1, 2];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b ^ a, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

/** @type {WeakMap<Doc, string>} */
const fingerprints = new WeakMap();

/**
 * A hash of the graph alone: documents that differ only in name, layout or colors share it.
 * @param {Doc} document
 */
export function fingerprint(document) {
  const known = fingerprints.get(document) ?? hash([document.vertices, document.edges]);
  fingerprints.set(document, known);
  return known;
}
