// All of My instances as one file, which another browser can add to its own list.

import { copyOf, isListed, newEntry } from "./entry.js";
import { equal, rename } from "./history.js";

const [FORMAT, VERSION] = ["wecolor-instances", 1];

export class BadBackup extends Error {}

/**
 * The file's text in pieces, since a large library would be too long for one string.
 * @param {import("./library.js").Library} library
 */
export async function writeBackup(library) {
  const pieces = [];
  for (const summary of library.summaries.filter(({ listed, touched }) => listed || touched)) {
    const entry = await library.load(summary);
    if (!entry) continue;
    const { stamps: _stamps, ...stored } = entry;
    const { picture: _picture, ...notes } = entry.notes;
    pieces.push(`${pieces.length ? "," : ""}\n${JSON.stringify({ ...stored, notes })}`);
  }
  return [`{"format":"${FORMAT}","version":${VERSION},"instances":[`, ...pieces, "\n]}\n"];
}

/**
 * Add a file's instances to the library. None that is there is replaced.
 * @param {import("./library.js").Library} library
 * @param {string} text
 * @returns {Promise<{added: Entry[], known: number}>} Of those that the list shows.
 */
export async function readBackup(library, text) {
  const added = [];
  let known = 0;
  for (let entry of parse(text)) {
    const here = await library.load(entry);
    if (here && holds(here, entry)) {
      known += Number(isListed(entry));
      continue;
    }
    if (here && !isListed(here) && !here.touched) await library.remove(here);
    else if (here) {
      if (!isListed(entry)) continue;
      entry = copyOf(entry);
      rename(entry, library.freeName(`${entry.present.document.name}, from the file`));
    }
    await library.save(entry);
    if (isListed(entry)) added.push(entry);
  }
  return { added, known };
}

/**
 * @param {Entry} here
 * @param {Entry} entry
 */
function holds(here, entry) {
  return equal([here.present, here.drafts], [entry.present, entry.drafts]);
}

/**
 * @param {string} text
 * @returns {Entry[]}
 */
function parse(text) {
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    if (text.includes(FORMAT)) throw new BadBackup("This file is damaged or was cut short.");
  }
  if (data?.format !== FORMAT) {
    throw new BadBackup(
      "This file was not made by “Save all to a file”. For a single instance, use Open on Replay or Draw.",
    );
  }
  if (data.version !== VERSION) {
    throw new BadBackup("This file is from a newer wecolor, which may open it.");
  }
  const bad = Array.isArray(data.instances)
    ? data.instances.findIndex((/** @type {any} */ e) => !isEntry(e))
    : 0;
  if (bad >= 0)
    throw new BadBackup(`Instance ${bad + 1} in this file is damaged, so none was added.`);
  return data.instances.map((/** @type {Entry} */ entry) => {
    const { picture: _, ...notes } = entry.notes;
    return newEntry(entry.present, { ...entry, stamps: [], notes });
  });
}

/** @typedef {(value: any) => boolean} Test */

/** @type {Test} */
const isText = (value) => typeof value === "string";
/** @type {Test} */
const isObject = (value) => Boolean(value) && typeof value === "object" && !Array.isArray(value);
/** @type {(value: any, test: Test, length?: number) => boolean} */
const isList = (value, test, length) =>
  Array.isArray(value) && value.every(test) && (length ?? value.length) === value.length;

/**
 * The shapes that the browser's code relies on. The server checks the rest when one is opened.
 * @type {Test}
 */
function isEntry(entry) {
  if (!isObject(entry)) return false;
  const { id, changed, past, present, future, drafts, notes } = entry;
  return (
    isText(id) &&
    id !== "" &&
    !Number.isNaN(new Date(changed).getTime()) &&
    Number.isFinite(changed) &&
    [past, [present], future].every((versions) => isList(versions, isVersion)) &&
    isObject(drafts) &&
    Object.values(drafts).every(isText) &&
    isObject(notes) &&
    (!notes.position || isPosition(notes.position))
  );
}

/** @type {Test} */
function isPosition({ step = 0, mode = "watch" }) {
  return Number.isInteger(step) && ["watch", "predict", "color"].includes(mode);
}

/** @type {Test} */
function isVersion(version) {
  if (!isObject(version?.document)) return false;
  const { name, vertices, edges, positions } = version.document;
  const isPlace = (/** @type {any} */ place) => place === null || isList(place, Number.isFinite, 2);
  return (
    isText(name) &&
    isList(vertices, isText) &&
    isList(edges, (edge) => isList(edge, isText, 3)) &&
    (!positions || isList(positions, isPlace, vertices.length)) &&
    (!version.moves ||
      (isList(version.moves, Number.isSafeInteger) && version.moves.length <= edges.length))
  );
}
