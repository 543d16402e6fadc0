// This tab's one library, workspace and link to the server. They outlast page switches.
//
// An *entry* is an instance with its undo history, drafts and notes. The *library* holds all of a
// browser's entries, and the *workspace* is the one that a tab has open. An entry is *kept* if it is
// the user's own; otherwise it is a *preview*, such as an example or a link.

import { Library } from "./library.js";
import { APP, browserRecords, tabRecords } from "./records.js";
import { Remembered } from "./remembered.js";
import { Sync } from "./sync.js";
import { Workspace } from "./workspace.js";

export const library = new Library(`${APP} instances`);
export const workspace = new Workspace(library, tabRecords, browserRecords);
export const remembered = new Remembered(library, tabRecords);
export const sync = new Sync(workspace, remembered);
