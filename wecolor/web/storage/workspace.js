// The workspace: the instance that this tab has open, and every change that can be made to it.

import { choiceKey, copyOf, isListed, newEntry, replayNotes } from "./entry.js";
import * as history from "./history.js";
import { fingerprint, hash, newId } from "./ids.js";
import { migrate } from "./migration.js";

const { equal } = history;
/** An entry that holds more edges is not written at each key press, but after this many ms. */
const [SMALL, DELAY] = [20_000, 400];

export class Workspace {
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
  /** Writes that wait for a pause. */
  delayed = /** @type {Map<string, {timer: number, write: () => unknown}>} */ (new Map());
  /** How many calls of `inTurn` have not ended. */
  busy = 0;
  /** @type {Set<() => void>} */
  listeners = new Set();
  /** Resolves when what is being opened is open. */
  ready = Promise.resolve();

  /**
   * @param {import("./library.js").Library} library
   * @param {import("./records.js").Records} tab
   * @param {import("./records.js").Records} browser
   */
  constructor(library, tab, browser) {
    this.library = library;
    this.tab = tab;
    this.browser = browser;
    this.inTurn(async () => {
      await this.restore();
      library.listen(() => this.libraryChanged());
    });
  }

  get entry() {
    return /** @type {Entry} */ (this.opened);
  }

  get present() {
    return this.entry.present;
  }

  /**
   * Call the listener on each change. Returns a function that unsubscribes it.
   * @param {() => void} listener
   */
  listen(listener) {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  notify() {
    for (const listener of this.listeners) listener();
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

  /** Open what this tab had before a refresh, or else the work that the user had open last. */
  async restore() {
    const { library, tab, browser } = this;
    await library.ready;
    const migrated = await migrate(library, tab, browser);
    const own = tab.read("open");
    for (const wanted of [own, migrated, browser.read("last work"), browser.read("last open")]) {
      const entry = wanted?.id && (await library.load(wanted));
      if (!entry) continue;
      if (wanted === own) Object.assign(entry.notes, own.notes);
      return this.show(entry, wanted.trail);
    }
    const entry = library.listed[0] && (await library.load(library.listed[0]));
    if (entry) this.show(entry);
  }

  /**
   * @param {Entry} entry
   * @param {string[]} trail
   */
  show(entry, trail = []) {
    this.flush();
    [this.opened, this.trail, this.handedOver, this.cues] = [entry, trail, "", {}];
    this.opens++;
    this.jumps++;
    this.revise();
    this.markOpen();
  }

  /**
   * Open an entry of the library.
   * @param {{id: string, stamp?: string}} wanted
   * @param {string[]} [trail]
   */
  resume(wanted, trail) {
    return this.inTurn(async () => {
      this.flush();
      const entry = await this.library.load(wanted);
      if (entry) this.show(entry, trail);
    });
  }

  /**
   * Open a document from the server, in the entry that it had before if there is one.
   * Call it through `inTurn`.
   * @param {Doc} document
   * @param {Bookmark} bookmark
   * @param {boolean} keep Whether it joins My instances now, and not only once it is edited.
   * @returns {Promise<boolean>} Whether the document is open unchanged.
   */
  async open(document, { moves, ...position }, keep) {
    const { library } = this;
    const origin = hash([document, moves]);
    this.flush();
    const known = keep
      ? library.listed.find((summary) => summary.origin === origin)
      : { id: origin };
    let entry = known && (await library.load(known));
    if (!entry) {
      entry = newEntry({ document, moves }, keep ? { kept: true, origin } : { id: origin });
      if (keep) history.rename(entry, library.freeName(document.name || "Untitled"));
      library.save(entry).then(() => library.prune());
    }
    if (keep && this.handedOver) this.setDraft(this.handedOver, undefined);
    this.showOver(entry);
    this.note("position", position);
    return equal(entry.present.document, document);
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
    this.save();
    this.notify();
  }

  /** @param {Entry} entry */
  showOver(entry) {
    const under = this.opened && this.opened.id !== entry.id ? [this.opened.id] : [];
    this.show(entry, entry.kept ? [] : [...this.trail, ...under].slice(-100));
  }

  /** Record which entry is open, for a refresh and for a new tab. */
  markOpen() {
    const { id } = this.entry;
    if (isListed(this.entry)) this.browser.write("last work", { id });
    this.browser.write("last open", { id });
    this.markTab();
  }

  /** Two tabs on one instance each keep their own algorithm and step. */
  markTab() {
    const { id, stamps, notes } = this.entry;
    const own = { choice: notes.choice, position: notes.position };
    this.tab.write("open", { id, stamp: stamps.at(-1), notes: own, trail: this.trail });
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
      this.flush();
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
    this.save();
    this.notify();
  }

  /** @param {Doc} [before] */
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
    this.saveSoon();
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
    this.note("position", position);
    if (equal(moves ?? [], bookmark.moves ?? []) && equal(answers ?? {}, bookmark.answers ?? {})) {
      return;
    }
    const all = { ...present.answers, [choiceKey(entry.notes.choice)]: { ...answers } };
    entry.present = { ...present, moves: moves && [...moves], answers: all };
    Object.assign(entry, { touched: true, changed: Date.now() });
    this.saveSoon();
  }

  /**
   * Go to a step, a mode or a view from outside the player.
   * @param {Partial<Bookmark>} position
   */
  seek(position) {
    this.note("position", { ...this.entry.notes.position, ...position });
    this.jumps++;
  }

  /** @param {Record<string, any>} replay The algorithm and its options, as the server has them. */
  setReplay(replay) {
    const notes = replayNotes(replay, this.present.document);
    for (const [name, value] of Object.entries(notes)) this.note(name, value);
  }

  /** What searches have found about this version, as the server's JSON text. */
  get findings() {
    return this.entry.notes[`findings ${fingerprint(this.present.document)}`];
  }

  set findings(findings) {
    this.note(`findings ${fingerprint(this.present.document)}`, findings);
  }

  // Writing

  /**
   * @param {string} name
   * @param {unknown} value
   */
  note(name, value) {
    const { entry } = this;
    if (equal(entry.notes[name], value)) return;
    entry.notes[name] = value;
    this.markTab();
    const write = () => this.library.note(entry.id, name, entry.notes[name]);
    // The step changes in every frame of a replay.
    if (name === "position") this.delay(name, write);
    else write();
  }

  save() {
    clearTimeout(this.delayed.get("entry")?.timer);
    this.delayed.delete("entry");
    this.library.save(this.entry);
    this.markOpen();
  }

  saveSoon() {
    if (history.edgesHeld(this.entry) <= SMALL) this.save();
    else this.delay("entry", () => this.save());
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

  // Other tabs

  /** Whether the open entry has no change that the database lacks. */
  get saved() {
    return !this.library.unsaved.has(this.entry) && !this.delayed.has("entry");
  }

  /** Whether another tab has replaced or deleted the open entry's record. */
  get outdated() {
    const stamp = this.opened?.stamps.at(-1);
    return this.opened && this.saved && !this.library.stored.some((s) => s.stamp === stamp);
  }

  libraryChanged() {
    if (!this.opened) return;
    // A conflict gives the entry a new id and a new name.
    if (this.tab.read("open")?.id !== this.entry.id) {
      this.markOpen();
      this.revise(this.present.document);
      this.notify();
    }
    if (this.outdated) this.inTurn(() => this.follow());
  }

  /** Show what another tab has made of the open entry. */
  async follow() {
    const { entry, library } = this;
    if (!this.outdated) return;
    // A failure is not reported: that would notify the listeners, and so come back here.
    const latest = await library.load({ id: entry.id }).catch(() => null);
    if (latest === null || entry !== this.entry || !this.outdated) return;
    if (latest) {
      const { choice, position } = entry.notes;
      Object.assign(latest.notes, { choice, position });
      this.opened = latest;
      this.jumps++;
      this.revise(entry.present.document);
      this.markTab();
    } else if (entry.stamps.length && isListed(entry)) {
      Object.assign(entry, { stamps: [], kept: false, touched: false, drafts: {} });
      const { name } = entry.present.document;
      library.say(`“${name}” was deleted in another tab. Edit it here to keep a copy.`);
    } else if (entry.stamps.length) {
      // It fell out of the cache of examples and links, and a refresh would lose it.
      entry.changed = Date.now();
      this.save();
    }
  }
}
