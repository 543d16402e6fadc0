// The IndexedDB database under the library.
//
// Each write of an entry gets a new stamp as its key, and deletes the records that it was made from.
// So a write never replaces one that its tab has not seen, and needs no read first, which a page
// that is closing could not wait for. Two tabs that write at once leave two records with one id.

const STORES = ["summaries", "histories", "notes"];

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {string} id */
function notesOf(id) {
  return IDBKeyRange.bound([id], [id, []]);
}

export class Database {
  /** @type {IDBDatabase | undefined} */
  connection;

  /** @param {string} name */
  async open(name) {
    const request = indexedDB.open(name, 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore("summaries", { keyPath: "stamp" });
      request.result.createObjectStore("histories");
      request.result.createObjectStore("notes", { keyPath: ["id", "name"] });
    };
    const connection = await answer(request);
    // An open connection would hold up a later release's upgrade in another tab.
    connection.onversionchange = () => {
      connection.close();
      this.connection = undefined;
    };
    // The browser closes it when site data is cleared, and new work must be stored after that.
    connection.onclose = () => this.open(name).catch(() => {});
    this.connection = connection;
  }

  /**
   * Run one transaction to its end, and return the results of the requests that `use` returns.
   * @param {IDBTransactionMode} mode
   * @param {(stores: Record<string, IDBObjectStore>) => IDBRequest[]} use
   * @returns {Promise<any[]>}
   */
  async transact(mode, use) {
    if (!this.connection) throw new Error("IndexedDB is blocked");
    const transaction = this.connection.transaction(STORES, mode);
    const stores = Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)]));
    let requests;
    try {
      requests = use(stores);
    } catch (error) {
      transaction.abort();
      throw error;
    }
    transaction.commit();
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return requests.map((request) => request.result);
  }

  /** @returns {Promise<Summary[]>} */
  async summaries() {
    return (await this.transact("readonly", ({ summaries }) => [summaries.getAll()]))[0];
  }

  /**
   * The entry that a summary stands for, unless a later write has replaced it.
   * @param {Summary} summary
   * @returns {Promise<Entry | undefined>}
   */
  async read({ id, stamp }) {
    const [stored, rows] = await this.transact("readonly", ({ histories, notes }) => [
      histories.get(stamp),
      notes.getAll(notesOf(id)),
    ]);
    return stored && { ...stored, id, stamps: [stamp], notes: byName(rows) };
  }

  /**
   * Write an entry in place of the records `replaced`. Returns all summaries as they then stand.
   * @param {Entry} entry
   * @param {Summary} summary
   * @param {string[]} replaced
   * @param {boolean} withNotes
   * @returns {Promise<Summary[]>}
   */
  async write({ id, stamps: _, notes: values, ...stored }, summary, replaced, withNotes) {
    const [all] = await this.transact("readwrite", ({ summaries, histories, notes }) => {
      summaries.put(summary);
      histories.put(stored, summary.stamp);
      for (const [name, value] of withNotes ? Object.entries(values) : []) {
        notes.put({ id, name, value });
      }
      for (const stamp of replaced) for (const store of [summaries, histories]) store.delete(stamp);
      return [summaries.getAll()];
    });
    return all;
  }

  /**
   * Delete these records, and the notes of these ids.
   * @param {string[]} stamps
   * @param {string[]} ids
   */
  async remove(stamps, ids) {
    await this.transact("readwrite", ({ summaries, histories, notes }) => {
      for (const stamp of stamps) for (const store of [summaries, histories]) store.delete(stamp);
      for (const id of ids) notes.delete(notesOf(id));
      return [];
    });
  }

  /** @param {string} id */
  async notes(id) {
    const [rows] = await this.transact("readonly", ({ notes }) => [notes.getAll(notesOf(id))]);
    return byName(rows);
  }

  /**
   * @param {string} id
   * @param {string} name
   */
  async note(id, name) {
    return (await this.transact("readonly", ({ notes }) => [notes.get([id, name])]))[0]?.value;
  }

  /**
   * @param {string} id
   * @param {string} name
   * @param {unknown} value
   */
  async writeNote(id, name, value) {
    await this.transact("readwrite", ({ notes }) => [notes.put({ id, name, value })]);
  }
}

/**
 * @param {{name: string, value: any}[]} rows
 * @returns {Record<string, any>}
 */
function byName(rows) {
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}
