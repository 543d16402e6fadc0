// The library: every instance that this browser holds, whether My instances lists it or not.

import { Database } from "./database.js";
import { isListed, summaryOf } from "./entry.js";
import { rename } from "./history.js";
import { newId } from "./ids.js";
import { Observable } from "./observable.js";
import { refusalOf } from "./records.js";

/** Examples and links that were only looked at are a cache, which holds this much. */
const [MOST_PREVIEWS, MOST_PREVIEW_EDGES] = [100, 500_000];
/** The least time between two reads of what other tabs have written, in ms. */
const REST = 150;

export class Library extends Observable {
  database = new Database();
  /** The database's summaries, as last read. */
  stored = /** @type {Summary[]} */ ([]);
  /**
   * Entries whose latest state is not in the database yet, with the stamp of the write that is
   * under way, or "" once the browser has refused it.
   * @type {Map<Entry, string>}
   */
  unsaved = new Map();
  /** Why the browser refused the last write. */
  refusal = /** @type {"" | "full" | "blocked"} */ ("");
  /** @type {Promise<boolean> | undefined} */
  persisting;
  /** How many writes by other tabs have been announced since this one was last up to date. */
  behind = 0;
  /** Things to tell the user, until they dismiss them. */
  notices = /** @type {string[]} */ ([]);

  /** @param {string} name The database's, which all tabs of the app share. */
  constructor(name) {
    super();
    this.channel = new BroadcastChannel(name);
    this.channel.onmessage = () => this.catchUp();
    this.ready = this.database.open(name).then(
      () => this.refresh(),
      (error) => this.refused(error),
    );
  }

  /** @param {string} notice */
  say(notice) {
    this.notices.push(notice);
    this.notify();
  }

  /** @param {any} error */
  refused(error) {
    // A database that opened is not blocked. Chromium does not name the quota in every such error.
    this.refusal = this.database.connection ? "full" : refusalOf(error);
    this.notify();
  }

  /** Another tab has written. A burst of writes costs few reads, and a hidden tab none. */
  async catchUp() {
    if (document.hidden || this.behind++) return;
    while (this.behind) {
      const heard = this.behind;
      await this.refresh();
      await new Promise((resolve) => setTimeout(resolve, REST));
      if (this.behind === heard) this.behind = 0;
    }
  }

  /** Read what other tabs have written. */
  async refresh() {
    this.stored = await this.database.summaries().catch(() => this.stored);
    this.notify();
  }

  /** Every entry's summary, the latest change first. */
  get summaries() {
    const held = [...this.unsaved.keys()];
    const replaced = new Set(held.flatMap((entry) => entry.stamps));
    const stored = this.stored.filter(({ stamp }) => !replaced.has(stamp));
    return [...held.map(summaryOf), ...stored].sort((a, b) => b.changed - a.changed);
  }

  /** What My instances shows. */
  get listed() {
    return this.summaries.filter((summary) => summary.listed);
  }

  /** The entries with the user's work in them that the browser has refused to store. */
  get atRisk() {
    const refused = [...this.unsaved].filter(([, stamp]) => !stamp).map(([entry]) => entry);
    return refused.filter((entry) => isListed(entry) || entry.touched);
  }

  /**
   * The name, with a number after it if the list already has one like it.
   * @param {string} name
   * @param {Iterable<string>} others Further names to avoid.
   */
  freeName(name, others = []) {
    const taken = new Set([...this.listed.map((summary) => summary.name), ...others]);
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name} ${number}`;
    return free;
  }

  /**
   * The latest state of an entry, or undefined if it is gone.
   * @param {{id: string, stamp?: string}} wanted The stamp tells apart two records with one id.
   * @returns {Promise<Entry | undefined>}
   */
  async load({ id, stamp }) {
    const held = [...this.unsaved.keys()].find((entry) => entry.id === id);
    if (held) return held;
    const records = this.stored.filter((summary) => summary.id === id);
    const summary = records.find((record) => record.stamp === stamp) ?? records[0];
    if (!summary) return undefined;
    const entry = await this.database.read(summary);
    if (entry) return entry;
    // Another tab has replaced the record since the summaries were read.
    this.stored = await this.database.summaries();
    return this.stored.some((s) => s.stamp === summary.stamp) ? undefined : this.load({ id });
  }

  /**
   * Store an entry. Returns false if the browser refuses, and then holds it in memory.
   * @param {Entry} entry
   * @param {string} stamp
   * @returns {Promise<boolean>}
   */
  async save(entry, stamp = newId()) {
    const { id, stamps: replaced } = entry;
    const withNotes = !this.stored.some((summary) => summary.id === id) || Boolean(this.refusal);
    entry.stamps = [...replaced, stamp];
    this.unsaved.set(entry, stamp);
    try {
      this.stored = await this.database.write(entry, summaryOf(entry), replaced, withNotes);
    } catch (error) {
      if (this.unsaved.get(entry) === stamp) this.unsaved.set(entry, "");
      this.refused(error);
      return false;
    }
    entry.stamps = entry.stamps.filter((other) => !replaced.includes(other));
    if (this.unsaved.get(entry) === stamp) this.unsaved.delete(entry);
    if (entry.id === id && this.stored.some((other) => other.id === id && other.stamp !== stamp)) {
      await this.resolveConflict(entry);
    }
    if (!this.atRisk.length) this.refusal = "";
    // Only a secure page may ask the browser never to clear its storage to free the disk.
    if (entry.kept) this.persisting ??= navigator.storage?.persist?.().catch(() => false);
    this.channel.postMessage(null);
    this.notify();
    return true;
  }

  /**
   * Another tab wrote the entry first. Keep this tab's work too, as an entry of its own.
   * @param {Entry} entry
   */
  async resolveConflict(entry) {
    if (!isListed(entry) && !entry.touched) return this.remove(entry, false);
    const { name } = entry.present.document;
    const second = this.freeName(`${name}, second version`);
    rename(entry, second);
    Object.assign(entry, { id: newId(), kept: true, origin: "" });
    this.say(`“${name}” was changed in another tab too. This tab's is now “${second}”.`);
    await this.save(entry);
  }

  /** Try again to store what the browser refused. */
  async retry() {
    for (const [entry, stamp] of [...this.unsaved]) if (!stamp) await this.save(entry);
  }

  /**
   * Store a note. Notes are not worth a conflict: the last tab to write one wins.
   * @param {string} id
   * @param {string} name
   * @param {unknown} value
   */
  async note(id, name, value) {
    await this.database.writeNote(id, name, value).catch((error) => this.refused(error));
  }

  /**
   * @param {Entry} entry
   * @param {boolean} withNotes
   */
  async remove(entry, withNotes = true) {
    const { id, stamps } = entry;
    entry.stamps = [];
    this.unsaved.delete(entry);
    await this.database.remove(stamps, withNotes ? [id] : []).catch((error) => this.refused(error));
    this.channel.postMessage(null);
    await this.refresh();
  }

  /** Forget the oldest examples and links that hold nothing of the user's. */
  async prune() {
    let edges = 0;
    const previews = this.summaries.filter(({ listed, touched }) => !listed && !touched);
    const old = previews.filter((summary, i) => {
      edges += summary.edges;
      return i >= MOST_PREVIEWS || edges > MOST_PREVIEW_EDGES;
    });
    if (!old.length) return;
    const [stamps, ids] = [old.map(({ stamp }) => stamp), old.map(({ id }) => id)];
    await this.database.remove(stamps, ids).catch(() => {});
    this.channel.postMessage(null);
    await this.refresh();
  }
}
