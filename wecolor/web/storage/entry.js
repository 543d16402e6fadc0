// An entry is one instance as the browser stores it. `types.d.ts` has its fields.

import { fingerprint, newId } from "./ids.js";

/**
 * @param {Version} present
 * @param {Partial<Entry>} fields
 * @returns {Entry}
 */
export function newEntry(present, fields = {}) {
  const blank = { kept: false, touched: false, origin: "", drafts: {}, past: [], future: [] };
  return { id: newId(), stamps: [], changed: Date.now(), notes: {}, ...blank, present, ...fields };
}

/**
 * A copy with its own id and history, which has not been stored yet.
 * @param {Entry} entry
 * @returns {Entry}
 */
export function copyOf(entry) {
  const [past, future, notes] = [[...entry.past], [...entry.future], { ...entry.notes }];
  return { ...entry, id: newId(), stamps: [], kept: true, origin: "", past, future, notes };
}

/**
 * Whether My instances shows it: it is the user's own, or an example that they typed on or colored.
 * @param {Entry} entry
 */
export function isListed({ kept, touched, drafts, present }) {
  return (
    kept || Object.keys(drafts).length > 0 || (touched && Boolean(present.moves?.some(Boolean)))
  );
}

/**
 * @param {Entry} entry
 * @returns {Summary}
 */
export function summaryOf(entry) {
  const { id, stamps, changed, origin, touched, drafts, present } = entry;
  const { name, vertices, edges } = present.document;
  return {
    id,
    stamp: stamps.at(-1) ?? "",
    name,
    vertices: vertices.length,
    edges: edges.length,
    changed,
    origin,
    listed: isListed(entry),
    touched,
    unfinished: Object.keys(drafts).length > 0,
    colored: Boolean(present.moves?.some(Boolean)),
  };
}

/**
 * The server's replay as notes: the choice of algorithm and options, which suits any version of the
 * instance, and any saved steps, which suit only this document.
 * @param {Record<string, any>} replay
 * @param {Doc} document
 * @returns {Record<string, any>}
 */
export function replayNotes({ step: _step, view: _view, moves: _moves, ...replay }, document) {
  const parts = Object.entries(replay);
  const choice = Object.fromEntries(parts.filter(([, value]) => !Array.isArray(value)));
  const lists = Object.fromEntries(parts.filter(([, value]) => Array.isArray(value)));
  if (!lists.steps) return { choice };
  return { choice, steps: { of: stepsKey(choice, document), lists } };
}

/**
 * The replay to send to the server, if an algorithm has been chosen.
 * @param {Entry} entry
 */
export function replayOf({ notes: { choice, steps }, present }) {
  const fit = steps && steps.of === stepsKey(choice, present.document);
  return choice && { ...choice, ...(fit && steps.lists) };
}

/**
 * @param {Record<string, any>} choice
 * @param {Doc} document
 */
function stepsKey(choice, document) {
  return `${choiceKey(choice)} ${fingerprint(document)}`;
}

/**
 * What Predict's answers are filed under.
 * @param {Record<string, any> | undefined} choice
 */
export function choiceKey(choice) {
  return JSON.stringify([choice?.algorithm, choice?.types, choice?.root]);
}
