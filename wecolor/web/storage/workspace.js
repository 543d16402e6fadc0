// The workspace: this tab's open instance and its undo history. It outlives page switches.

import { Database, newName } from "./database.js";

const MOST_UNDOS = 100;
/** Large instances get a shorter history, but always one step of it. */
const MOST_EDGES = 300_000;

class Workspace {
  /** @type {Saved} */
  state = { past: [], present: null, future: [], launch: "" };
  /** @type {Set<() => void>} */
  listeners = new Set();
  database = new Database();
  /** Counts the times that the step was set from outside the player. */
  jumps = 0;
  /** Whether the browser refused to keep the work. */
  unsaved = false;
  ready = this.database.open().then(
    (saved) => Object.assign(this.state, saved),
    () => this.refused(),
  );

  get present() {
    return /** @type {Entry} */ (this.state.present);
  }

  /**
   * Call the listener on each change. Returns a function that unsubscribes it.
   * @param {() => void} listener
   */
  listen(listener) {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /**
   * A change made in this browser, or with `revision` one that the server made.
   * @param {Doc} document
   * @param {string} revision
   */
  edit(document, revision = newName()) {
    const { present } = this;
    const { step, mode } = present.bookmark;
    // Practice answers belong to the edges that they were given for.
    const bookmark = document.edges === present.document.edges ? present.bookmark : { step, mode };
    this.push({ ...present, revision, document, bookmark, opened: false });
  }

  /** @param {Omit<Entry, "opened">} entry */
  open(entry) {
    const { present } = this.state;
    this.jumps++;
    if (present && JSON.stringify(present.document) === JSON.stringify(entry.document)) {
      this.state.present = { ...entry, opened: present.opened };
      this.changed();
    } else this.push({ ...entry, opened: true });
  }

  /** @param {Entry} entry */
  push(entry) {
    const { state } = this;
    if (state.present) state.past.push(state.present);
    const edges = () => state.past.reduce((sum, { document }) => sum + document.edges.length, 0);
    while (state.past.length > MOST_UNDOS || (state.past.length > 1 && edges() > MOST_EDGES)) {
      state.past.shift();
    }
    Object.assign(state, { present: entry, future: [] });
    this.changed();
  }

  undo() {
    this.travel(this.state.past, this.state.future, this.present.opened);
  }

  redo() {
    this.travel(this.state.future, this.state.past, Boolean(this.state.future.at(-1)?.opened));
  }

  /**
   * @param {Entry[]} from
   * @param {Entry[]} to
   * @param {boolean} whole Whether the algorithm and the step go back too.
   */
  travel(from, to, whole) {
    const entry = from.pop();
    if (!entry) return;
    const { replay, bookmark } = this.present;
    to.push(this.present);
    const kept = whole ? {} : { replay, bookmark: { step: bookmark.step, mode: bookmark.mode } };
    this.state.present = { ...entry, ...kept };
    this.jumps++;
    this.changed();
  }

  /** @param {string} replay */
  setReplay(replay) {
    if (replay === this.present.replay) return;
    this.present.replay = replay;
    this.present.bookmark = { ...this.present.bookmark, answers: undefined };
    this.save();
  }

  /** @param {Bookmark} bookmark */
  setBookmark(bookmark) {
    this.present.bookmark = bookmark;
    this.database.saveBookmark(this.present).catch(() => this.refused());
  }

  save() {
    if (!this.state.present) return;
    this.database.save(this.state).catch(() => this.refused());
    this.setBookmark(this.present.bookmark);
  }

  changed() {
    this.save();
    for (const listener of this.listeners) listener();
  }

  refused() {
    if (this.unsaved) return;
    this.unsaved = true;
    for (const listener of this.listeners) listener();
  }
}

export const workspace = new Workspace();
