// Writes the open entry to the library as it changes, and records which one is open.

import { isListed } from "./entry.js";
import { edgesHeld, equal } from "./history.js";

/** An entry that holds more edges is not written at each key press, but after this many ms. */
const [SMALL, DELAY] = [20_000, 400];

export class Autosave {
  /** Writes that wait for a pause. */
  delayed = /** @type {Map<string, {timer: number, write: () => unknown}>} */ (new Map());

  /** @param {import("./workspace.js").Workspace} workspace */
  constructor(workspace) {
    this.workspace = workspace;
  }

  /** Whether the open entry has no change that the database lacks. */
  get saved() {
    const { library, entry } = this.workspace;
    return !library.unsaved.has(entry) && !this.delayed.has("entry");
  }

  save() {
    clearTimeout(this.delayed.get("entry")?.timer);
    this.delayed.delete("entry");
    this.workspace.library.save(this.workspace.entry);
    this.markOpen();
  }

  saveSoon() {
    if (edgesHeld(this.workspace.entry) <= SMALL) this.save();
    else this.delay("entry", () => this.save());
  }

  /**
   * Set one of the open entry's notes.
   * @param {string} name
   * @param {unknown} value
   */
  note(name, value) {
    const { library, entry } = this.workspace;
    if (equal(entry.notes[name], value)) return;
    entry.notes[name] = value;
    this.markTab();
    const write = () => library.note(entry.id, name, entry.notes[name]);
    // The step changes in every frame of a replay.
    if (name === "position") this.delay(name, write);
    else write();
  }

  /**
   * @param {string} name
   * @param {() => unknown} write
   */
  delay(name, write) {
    if (this.delayed.has(name)) return;
    this.delayed.set(name, { timer: window.setTimeout(() => this.flush(), DELAY), write });
  }

  /** Start every delayed write now. */
  flush() {
    const writes = [...this.delayed.values()];
    this.delayed.clear();
    for (const { timer, write } of writes) {
      clearTimeout(timer);
      write();
    }
  }

  /** Record which entry is open, for a refresh and for a new tab. */
  markOpen() {
    const { browser, entry } = this.workspace;
    if (isListed(entry)) browser.write("last work", { id: entry.id });
    browser.write("last open", { id: entry.id });
    this.markTab();
  }

  /** Two tabs on one instance each keep their own algorithm and step. */
  markTab() {
    const { tab, entry, trail } = this.workspace;
    const notes = { choice: entry.notes.choice, position: entry.notes.position };
    tab.write("open", { id: entry.id, stamp: entry.stamps.at(-1), notes, trail });
  }
}
