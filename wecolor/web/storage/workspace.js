// The workspace: the instance that this tab has open, and every change that can be made to it.

import { Autosave } from "./autosave.js";
import { choiceKey, copyOf, newEntry, replayNotes } from "./entry.js";
import * as history from "./history.js";
import { fingerprint, newId } from "./ids.js";
import { Observable } from "./observable.js";
import { restore } from "./opening.js";
import { followOtherTabs } from "./other-tabs.js";

const { equal } = history;

export class Workspace extends Observable {
  /** Null until something is open. */
  opened = /** @type {Entry | null} */ (null);
  /** Names the open document as it stands. The server's session has the same name for its copy. */
  revision = "";
  /** The revisions since the vertices or the edges last changed. */
  sameGraph = /** @type {Set<string>} */ (new Set());
  /** Counts the times that the player's state was set from outside it. */
  jumps = 0;
  /** What the address asked of the next player that is built: `present` or `autoplay`. */
  cues = /** @type {{present?: boolean, autoplay?: boolean}} */ ({});
  /** Counts the times that another instance was opened. */
  opens = 0;
  /** The ids of the entries that examples and links were opened over, for Undo to go back to. */
  trail = /** @type {string[]} */ ([]);
  /** The name of a draft that was sent to the file reader, and can go once it has been opened. */
  handedOver = "";
  /** How many calls of `inTurn` have not ended. */
  busy = 0;
  /** Resolves when what is being opened is open. */
  ready = Promise.resolve();

  /**
   * @param {import("./library.js").Library} library
   * @param {import("./records.js").Records} tab
   * @param {import("./records.js").Records} browser
   */
  constructor(library, tab, browser) {
    super();
    this.library = library;
    this.tab = tab;
    this.browser = browser;
    this.autosave = new Autosave(this);
    this.inTurn(async () => {
      await restore(this);
      followOtherTabs(this);
    });
  }

  get entry() {
    return /** @type {Entry} */ (this.opened);
  }

  get present() {
    return this.entry.present;
  }

  /**
   * Run something that reads the database, after all such that came before it.
   * @param {() => Promise<unknown>} action
   */
  inTurn(action) {
    this.busy++;
    const before = this.revision;
    this.ready = this.ready
      .then(action)
      .catch((error) =>
        error instanceof DOMException ? this.library.refused(error) : reportError(error),
      )
      .then(() => {
        this.busy--;
        if (this.revision !== before) this.notify();
      });
    return this.ready;
  }

  // Opening

  /**
   * @param {Entry} entry
   * @param {string[]} trail
   */
  show(entry, trail = []) {
    this.autosave.flush();
    [this.opened, this.trail, this.handedOver, this.cues] = [entry, trail, "", {}];
    this.opens++;
    this.jumps++;
    this.revise();
    this.autosave.markOpen();
  }

  /**
   * Open an entry of the library.
   * @param {{id: string, stamp?: string}} wanted
   * @param {string[]} [trail]
   */
  resume(wanted, trail) {
    return this.inTurn(async () => {
      this.autosave.flush();
      const entry = await this.library.load(wanted);
      if (entry) this.show(entry, trail);
    });
  }

  /**
   * Start a new instance, which joins My instances at its first edit.
   * @param {{capacity?: string, first?: Doc}} options `first` is that edit, if it is made already.
   */
  startDrawing({ capacity, first } = {}) {
    const { format, version } = this.present.document;
    const empty = { vertices: [], edges: [], positions: [] };
    const document = { format, version, name: "My drawing", capacity, ...empty };
    this.showOver(newEntry({ document }, { notes: { choice: this.entry.notes.choice } }));
    if (first) return this.edit(first);
    this.autosave.save();
    this.notify();
  }

  /**
   * Show an entry. If it is an example or a link, Undo goes back to the one that was open.
   * @param {Entry} entry
   */
  showOver(entry) {
    const under = this.opened && this.opened.id !== entry.id ? [this.opened.id] : [];
    this.show(entry, entry.kept ? [] : [...this.trail, ...under].slice(-100));
  }

  // Changing the document

  /**
   * An edit that changes nothing is dropped. The first edit of an example or a link makes a copy.
   * @param {Doc} document
   */
  edit(document) {
    const before = this.present.document;
    if (equal(document, before)) return;
    if (equal({ ...document, positions: before.positions }, before)) {
      return this.arrange(document.positions);
    }
    let { name } = before;
    if (!this.entry.kept) {
      const copy = copyOf(this.entry);
      for (const draft of Object.keys(copy.drafts)) this.setDraft(draft, undefined);
      this.autosave.flush();
      [this.opened, this.trail] = [copy, []];
      name = this.library.freeName(
        before.vertices.length ? `${name || "Untitled"}, edited` : document.name,
      );
    }
    history.edit(this.entry, { ...document, name });
    this.edited(before);
  }

  /**
   * Move vertices. This is remembered, but is not an edit.
   * @param {Doc["positions"]} positions
   * @param {boolean} undoable
   */
  arrange(positions, undoable = false) {
    const before = this.present.document;
    if (equal(positions, before.positions)) return;
    history.arrange(this.entry, positions, undoable);
    this.entry.touched = true;
    this.changed(before);
  }

  get canUndo() {
    return Boolean(this.opened?.past.length || this.trail.length);
  }

  get canRedo() {
    return Boolean(this.opened?.future.length);
  }

  /** On an example or a link with nothing to undo, go back to what was open before it. */
  undo() {
    if (this.opened?.past.length) return this.travel("past");
    const ids = new Set(this.library.summaries.map(({ id }) => id));
    this.trail = this.trail.filter((id) => ids.has(id));
    const id = this.trail.pop();
    if (id) this.resume({ id }, this.trail);
    else this.notify();
  }

  redo() {
    if (this.canRedo) this.travel("future");
  }

  /** @param {"past" | "future"} toward */
  travel(toward) {
    const before = this.present.document;
    history.travel(this.entry, toward);
    this.jumps++;
    this.edited(before);
  }

  /** @param {Doc} before */
  edited(before) {
    Object.assign(this.entry, { changed: Date.now(), origin: "" });
    this.changed(before);
  }

  /** @param {Doc} before */
  changed(before) {
    this.revise(before);
    this.autosave.save();
    this.notify();
  }

  /**
   * Give the open document a new revision, so that the server is sent it.
   * @param {Doc} [before]
   */
  revise(before) {
    const { vertices, edges } = this.present.document;
    if (!equal([before?.vertices, before?.edges], [vertices, edges])) this.sameGraph.clear();
    this.adopt(newId());
  }

  /** @param {string} revision */
  adopt(revision) {
    this.revision = revision;
    this.sameGraph.add(revision);
  }

  /**
   * Text that was typed for this instance, and is not in its document yet.
   * @param {string} name
   * @returns {string | undefined}
   */
  draft(name) {
    return this.entry.drafts[name];
  }

  /**
   * @param {string} name
   * @param {string | undefined} text
   */
  setDraft(name, text) {
    const { [name]: before, ...drafts } = this.entry.drafts;
    if (text === before) return;
    if (text !== undefined) drafts[name] = text;
    Object.assign(this.entry, { drafts, changed: Date.now() });
    this.autosave.saveSoon();
  }

  // The replay

  /** @returns {Bookmark} */
  get bookmark() {
    const { position, choice } = this.entry.notes;
    const { moves, answers } = this.present;
    return { step: 0, mode: "watch", ...position, moves, answers: answers?.[choiceKey(choice)] };
  }

  /** @param {Bookmark} bookmark */
  setBookmark({ moves, answers, ...position }) {
    const { entry, present, bookmark } = this;
    this.autosave.note("position", position);
    if (equal(moves ?? [], bookmark.moves ?? []) && equal(answers ?? {}, bookmark.answers ?? {})) {
      return;
    }
    const all = { ...present.answers, [choiceKey(entry.notes.choice)]: { ...answers } };
    entry.present = { ...present, moves: moves && [...moves], answers: all };
    Object.assign(entry, { touched: true, changed: Date.now() });
    this.autosave.saveSoon();
  }

  /**
   * Go to a step, a mode or a view from outside the player.
   * @param {Partial<Bookmark>} position
   */
  seek(position) {
    this.autosave.note("position", { ...this.entry.notes.position, ...position });
    this.jumps++;
  }

  /** @param {Record<string, any>} replay The algorithm and its options, as the server has them. */
  setReplay(replay) {
    const notes = replayNotes(replay, this.present.document);
    for (const [name, value] of Object.entries(notes)) this.autosave.note(name, value);
  }

  /** What searches have found about this version, as the server's JSON text. */
  get findings() {
    return this.entry.notes[`findings ${fingerprint(this.present.document)}`];
  }

  set findings(findings) {
    this.autosave.note(`findings ${fingerprint(this.present.document)}`, findings);
  }
}
