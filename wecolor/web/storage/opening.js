// Which entry to open: when a page loads, and when the server hands over a document.

import { newEntry } from "./entry.js";
import { equal, rename } from "./history.js";
import { hash } from "./ids.js";
import { migrate } from "./migration.js";

/** @typedef {import("./workspace.js").Workspace} Workspace */

/**
 * Open what this tab had before a refresh, or else the work that the user had open last.
 * @param {Workspace} workspace
 */
export async function restore(workspace) {
  const { library, tab, browser } = workspace;
  await library.ready;
  const migrated = await migrate(library, tab, browser);
  const own = tab.read("open");
  for (const wanted of [own, migrated, browser.read("last work"), browser.read("last open")]) {
    const entry = wanted?.id && (await library.load(wanted));
    if (!entry) continue;
    if (wanted === own) Object.assign(entry.notes, own.notes);
    return workspace.show(entry, wanted.trail);
  }
  const entry = library.listed[0] && (await library.load(library.listed[0]));
  if (entry) workspace.show(entry);
}

/**
 * Open a document from the server, in the entry that it had before if there is one.
 * Call it through the workspace's `inTurn`.
 * @param {Workspace} workspace
 * @param {Doc} document
 * @param {Bookmark} bookmark
 * @param {boolean} keep Whether it joins My instances now, and not only once it is edited.
 * @returns {Promise<boolean>} Whether the document is open unchanged.
 */
export async function openDocument(workspace, document, { moves, ...position }, keep) {
  const { library, autosave } = workspace;
  const origin = hash([document, moves]);
  autosave.flush();
  const known = keep ? library.listed.find((summary) => summary.origin === origin) : { id: origin };
  let entry = known && (await library.load(known));
  if (!entry) {
    entry = newEntry({ document, moves }, keep ? { kept: true, origin } : { id: origin });
    if (keep) rename(entry, library.freeName(document.name || "Untitled"));
    library.save(entry).then(() => library.prune());
  }
  if (keep && workspace.handedOver) workspace.setDraft(workspace.handedOver, undefined);
  workspace.showOver(entry);
  autosave.note("position", position);
  return equal(entry.present.document, document);
}
