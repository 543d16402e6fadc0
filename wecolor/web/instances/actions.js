// What the user can do to the list of instances, and how to undo it.

import { count } from "../shared/dom.js";
import { saveFile } from "../shared/files.js";
import { readBackup, writeBackup } from "../storage/backup.js";
import { copyOf } from "../storage/entry.js";
import * as history from "../storage/history.js";
import { newId } from "../storage/ids.js";
import { library, workspace } from "../storage/tab.js";

/**
 * What has been done since the page was loaded, the latest last.
 * @type {{said: string, undo: () => Promise<unknown>}[]}
 */
export const done = [];

/** @param {{id: string, stamp?: string}} summary */
async function load(summary) {
  workspace.autosave.flush();
  const open = workspace.opened;
  const isOpen = open?.id === summary.id && (!summary.stamp || open.stamps.includes(summary.stamp));
  return isOpen ? open : library.load(summary);
}

/**
 * @param {Entry} entry
 * @param {string} name
 */
async function setName(entry, name) {
  const before = entry.present.document;
  history.rename(entry, name);
  // A named example is the user's own, and no longer what the example's address opens.
  if (!entry.kept) Object.assign(entry, { id: newId(), kept: true });
  if (entry === workspace.opened) workspace.changed(before);
  else await library.save(entry);
}

/**
 * @param {Summary} summary
 * @param {string} name
 */
export async function rename(summary, name) {
  const entry = await load(summary);
  if (!entry || !name || name === summary.name) return;
  await setName(entry, name);
  const undo = async () => {
    const latest = await load({ id: entry.id });
    if (latest) await setName(latest, summary.name);
  };
  done.push({ said: `Renamed “${summary.name}” to “${name}”.`, undo });
}

/** @param {Summary} summary */
export async function duplicate(summary) {
  const entry = await load(summary);
  if (!entry) return;
  const copy = { ...copyOf(entry), changed: Date.now() };
  history.rename(copy, library.freeName(`${summary.name}, copy`));
  await library.save(copy);
  done.push({ said: `Made “${copy.present.document.name}”.`, undo: () => takeBack([copy]) });
}

/** @param {Summary} summary */
export async function remove(summary) {
  const entry = await load(summary);
  if (!entry) return;
  const wasOpen = await erase(entry);
  const undo = async () => {
    await library.save(entry);
    if (wasOpen) await workspace.resume({ id: entry.id });
  };
  done.push({ said: `Deleted “${summary.name}”.`, undo });
}

/**
 * Delete an entry, after opening another if this tab has it open. Returns whether it had.
 * @param {Entry} entry
 */
async function erase(entry) {
  const wasOpen = entry === workspace.opened;
  const next = library.listed.find(({ id }) => id !== entry.id);
  if (wasOpen && next) await workspace.resume(next);
  else if (wasOpen) workspace.startDrawing();
  await library.remove(entry);
  await library.retry();
  return wasOpen;
}

/**
 * Delete entries that were just added, unless they have been changed since.
 * @param {Entry[]} added
 */
async function takeBack(added) {
  for (const { id, changed, present } of added) {
    const latest = await load({ id });
    if (latest?.changed === changed) await erase(latest);
    else if (latest) library.say(`“${present.document.name}” has changed since, so it stays.`);
  }
}

export async function undo() {
  await done.pop()?.undo();
}

export async function saveAll() {
  workspace.autosave.flush();
  const name = `wecolor-instances-${new Date().toISOString().slice(0, 10)}.json`;
  saveFile(name, await writeBackup(library));
}

/**
 * Add the instances in a file that `saveAll` made. Returns what to say if there was none to add.
 * @param {File} file
 */
export async function addFile(file) {
  const { added, known } = await readBackup(library, await file.text());
  const already = known ? ` ${count(known)} ${known === 1 ? "was" : "were"} here already.` : "";
  if (!added.length) return `Nothing was added.${already}`;
  const said = `Added ${count(added.length, "instance")}.${already}`;
  done.push({ said, undo: () => takeBack(added) });
  return "";
}
