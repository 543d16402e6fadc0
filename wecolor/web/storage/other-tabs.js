// Keeps the open entry in step with what other tabs do to it.

import { isListed } from "./entry.js";

/** @typedef {import("./workspace.js").Workspace} Workspace */

/** @param {Workspace} workspace */
export function followOtherTabs(workspace) {
  workspace.library.listen(() => {
    if (!workspace.opened) return;
    // A conflict gives the entry a new id and a new name.
    if (workspace.tab.read("open")?.id !== workspace.entry.id) {
      workspace.autosave.markOpen();
      workspace.revise(workspace.present.document);
      workspace.notify();
    }
    if (isOutdated(workspace)) workspace.inTurn(() => showLatest(workspace));
  });
}

/**
 * Whether another tab has replaced or deleted the open entry's record.
 * @param {Workspace} workspace
 */
function isOutdated({ entry, library, autosave }) {
  return autosave.saved && !library.stored.some(({ stamp }) => stamp === entry.stamps.at(-1));
}

/**
 * Show what another tab has made of the open entry.
 * @param {Workspace} workspace
 */
async function showLatest(workspace) {
  const { entry, library, autosave } = workspace;
  if (!isOutdated(workspace)) return;
  // A failure is not reported: that would notify the listeners, and so come back here.
  const latest = await library.load({ id: entry.id }).catch(() => null);
  if (latest === null || entry !== workspace.entry || !isOutdated(workspace)) return;
  if (latest) {
    const { choice, position } = entry.notes;
    Object.assign(latest.notes, { choice, position });
    workspace.opened = latest;
    workspace.jumps++;
    workspace.revise(entry.present.document);
    autosave.markTab();
  } else if (entry.stamps.length && isListed(entry)) {
    Object.assign(entry, { stamps: [], kept: false, touched: false, drafts: {} });
    const { name } = entry.present.document;
    library.say(`“${name}” was deleted in another tab. Edit it here to keep a copy.`);
  } else if (entry.stamps.length) {
    // It fell out of the cache of examples and links, and a refresh would lose it.
    entry.changed = Date.now();
    autosave.save();
  }
}
