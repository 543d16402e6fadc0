// Stores what `ui/remembered.py` asks to remember: forms, and results that took a while.

/** A tab also keeps its own copy of a value that is at most this long. */
const MOST_CHARACTERS = 200_000;
/** They are notes that belong to no entry. */
const NO_ENTRY = "";

export class Remembered {
  /** Each value as JSON text. A tab's own wins over the latest that any tab stored. */
  values = /** @type {Record<string, string>} */ ({});
  /** @type {Map<string, string>} */
  onServer = new Map();

  /**
   * @param {import("./library.js").Library} library
   * @param {import("./records.js").Records} tab
   */
  constructor(library, tab) {
    this.library = library;
    this.tab = tab;
    this.ready = library.ready
      .then(() => library.database.notes(NO_ENTRY))
      .catch(() => ({}))
      .then((stored) => Object.assign(this.values, stored, tab.read("remembered")));
  }

  /**
   * Store the values that have changed on the server. An unchanged one may be behind the typing.
   * @param {Record<string, string>} values
   */
  async fromServer(values) {
    await this.ready;
    for (const [name, text] of Object.entries(values)) {
      if (this.onServer.get(name) !== text) this.store(name, text);
      this.onServer.set(name, text);
    }
  }

  /**
   * Store a text field's value, if the server has asked to remember that field.
   * @param {string} name
   * @param {string} value
   */
  typed(name, value) {
    if (this.onServer.has(name)) this.store(name, JSON.stringify(value));
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  store(name, text) {
    if (text === this.values[name]) return;
    this.values[name] = text;
    this.library.note(NO_ENTRY, name, text);
    const own = text.length <= MOST_CHARACTERS ? text : undefined;
    this.tab.write("remembered", { ...this.tab.read("remembered"), [name]: own });
  }
}
