// Brings the work that release 1 stored into the library. Its database is read, and left as it is.
//
// Release 1 kept a record for each tab, with one undo history that ran through every instance that
// the tab had opened. Here that history is cut into an entry for each instance.

import { answer } from "./database.js";
import { choiceKey, newEntry, replayNotes } from "./entry.js";
import { rename } from "./history.js";
import { hash } from "./ids.js";
import { APP } from "./records.js";

/**
 * @typedef {{revision: string, document: Doc, replay: string, bookmark: Bookmark, opened: boolean}} State
 * @typedef {{past: State[], present: State, future: State[], time: number}} TabRecord
 */

/** Its examples' titles and numbers of edges. It did not record where an instance came from. */
const EXAMPLES = new Map(
  Object.entries({
    "A first look": 12,
    "Plain bin packing": 10,
    "Sorting is not enough": 6,
    "Three items, three types": 3,
    "Light star": 10,
    "Odd cycle": 5,
    "Petersen graph": 15,
    "Fat triangle": 9,
    "Clos network": 12,
    "Five fourths": 10,
    "Four thirds": 10,
    "Edge-disjoint cycles": 9,
    "Multigraph tree": 18,
    "Tight for Next-Fit": 72,
    "Tight for Harmonic": 288,
    "Past the paper's claim": 201,
  }),
);

/**
 * Add what has not been added before. Returns the entry that this tab, or else the latest, had open.
 * @param {import("./library.js").Library} library
 * @param {import("./records.js").Records} tab
 * @param {import("./records.js").Records} browser
 * @returns {Promise<{id: string} | undefined>}
 */
export async function migrate(library, tab, browser) {
  if (!library.database.connection) return undefined;
  const since = browser.read("migrated") ?? 0;
  const records = await readRecords(since, tab.read("open") ? null : tabKey());
  if (!records.length) return undefined;
  // The step and any practice were written apart from the record, and more often.
  const bookmarks = [tab.read("step"), browser.read("step")];
  /** @type {Map<string, Entry>} */
  const entries = new Map();
  let open;
  for (const record of records) {
    const { present } = record;
    const latest = bookmarks.find((saved) => saved?.revision === present.revision);
    present.bookmark = latest?.bookmark ?? present.bookmark;
    for (const states of cut([...record.past, present, ...record.future.toReversed()])) {
      const entry = entryOf(states, record);
      if (states.includes(present)) open = entry;
      else if (!entry.kept) continue;
      // A new tab began as a copy of the latest one, so most instances are in several records.
      if (length(entry) >= length(entries.get(entry.id))) entries.set(entry.id, entry);
    }
  }
  const known = new Set(library.summaries.map(({ id }) => id));
  const added = [...entries.values()].filter(({ id }) => !known.has(id));
  const names = new Set();
  for (const entry of added.filter(({ kept }) => kept)) {
    rename(entry, library.freeName(entry.present.document.name || "Untitled", names));
    names.add(entry.present.document.name);
  }
  // With its id as its stamp, an entry that several tabs add at once is stored once.
  const saved = await Promise.all(added.map((entry) => library.save(entry, entry.id)));
  const times = records.map(({ time }) => time);
  if (saved.every(Boolean)) browser.write("migrated", Math.max(since, ...times));
  return open && { id: open.id };
}

function tabKey() {
  try {
    return sessionStorage.getItem(APP);
  } catch {
    return null;
  }
}

/**
 * The records written after a time, oldest first, and then this tab's own.
 * @param {number} since
 * @param {string | null} own
 * @returns {Promise<TabRecord[]>}
 */
async function readRecords(since, own) {
  const request = indexedDB.open(APP);
  request.onupgradeneeded = () => request.transaction?.abort(); // There is no such database.
  const database = await answer(request).catch(() => undefined);
  if (!database) return [];
  const tabs = database.transaction("tabs").objectStore("tabs");
  const found = await Promise.all([
    answer(tabs.index("time").getAll(IDBKeyRange.lowerBound(since, true))),
    own && answer(tabs.get(own)),
  ]);
  database.close();
  return found.flat().filter((record) => record?.present);
}

/**
 * Cut a tab's history wherever something was opened, or the drawing was cleared.
 * @param {State[]} states
 */
function cut(states) {
  /** @type {State[][]} */
  const parts = [];
  states.forEach((state, i) => {
    const cleared = !state.document.vertices.length && state.document.name === "My drawing";
    if (!i || state.opened || cleared) parts.push([]);
    parts.at(-1)?.push(state);
  });
  return parts;
}

/**
 * @param {State[]} states
 * @param {TabRecord} record
 */
function entryOf(states, { present, time }) {
  const at = states.includes(present) ? states.indexOf(present) : states.length - 1;
  const versions = states.map(({ document, replay, bookmark: { moves, answers } }) => ({
    document,
    moves,
    answers: answers && { [choiceKey(JSON.parse(replay))]: answers },
  }));
  const { document, moves, answers } = versions[at];
  const { step, mode } = states[at].bookmark;
  const stock = !document.vertices.length || EXAMPLES.get(document.name) === document.edges.length;
  const entry = newEntry(versions[at], {
    id: hash(["release 1", document, moves, answers]),
    kept: !stock || states.length > 1 || Boolean(moves?.length),
    touched: Boolean(answers),
    changed: time,
    past: versions.slice(0, at),
    future: versions.slice(at + 1).reverse(),
  });
  entry.notes = {
    ...replayNotes(JSON.parse(states[at].replay), document),
    position: { step, mode },
  };
  return entry;
}

/** @param {Entry} [entry] */
function length(entry) {
  return entry ? entry.past.length + entry.future.length : 0;
}
