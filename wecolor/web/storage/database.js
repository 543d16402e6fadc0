// Stores each tab's workspace as one IndexedDB record. A new tab starts from the latest.

const TABS_KEPT = 12;
const STORE = "tabs";
/** Apps under different path prefixes share an origin, and must not share work. */
const NAME = `wecolor ${new URL("../..", import.meta.url).pathname}`;

/** @param {IDBRequest} request */
function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export function newName() {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join("");
}

export class Database {
  tab = newName();
  /** @type {IDBDatabase | undefined} */
  database;

  /** @returns {Promise<Saved | undefined>} */
  async open() {
    const earlier = sessionStorage.getItem(NAME);
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    // A duplicated tab inherits the name, and the two must not write over each other.
    if (earlier && arrival?.type === "reload") this.tab = earlier;
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () =>
      request.result.createObjectStore(STORE).createIndex("time", "time");
    const database = /** @type {IDBDatabase} */ (await answer(request));
    this.database = database;
    const store = database.transaction(STORE, "readwrite").objectStore(STORE);
    /** @type {string[]} */
    const tabs = await answer(store.index("time").getAllKeys());
    const from = earlier && tabs.includes(earlier) ? earlier : tabs.at(-1);
    for (const tab of tabs.slice(0, -TABS_KEPT)) if (tab !== from) store.delete(tab);
    /** @type {Saved | undefined} */
    const saved = from && (await answer(store.get(from)));
    for (const text of [
      localStorage.getItem(`${NAME} step`),
      sessionStorage.getItem(`${NAME} step`),
    ]) {
      const { revision, bookmark } = JSON.parse(text ?? "{}");
      if (saved?.present && saved.present.revision === revision) saved.present.bookmark = bookmark;
    }
    return saved;
  }

  /** @param {Saved} saved */
  async save(saved) {
    if (!this.database) throw new Error("IndexedDB is not available");
    const transaction = this.database.transaction(STORE, "readwrite");
    transaction.objectStore(STORE).put({ ...saved, time: Date.now() }, this.tab);
    transaction.commit();
    sessionStorage.setItem(NAME, this.tab);
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
  }

  /**
   * The step changes far too often to write the whole instance with it.
   * @param {Entry} entry
   */
  async saveBookmark({ revision, bookmark }) {
    const text = JSON.stringify({ revision, bookmark });
    for (const storage of [sessionStorage, localStorage]) storage.setItem(`${NAME} step`, text);
  }
}
