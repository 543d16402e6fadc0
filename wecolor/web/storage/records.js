// Small named JSON records in the browser's Web Storage, read and written without waiting.

/** Apps under different path prefixes share an origin, and must not share what they store. */
export const APP = `wecolor ${new URL("../..", import.meta.url).pathname}`;

/**
 * Why the browser refused a write.
 * @param {any} error
 */
export function refusalOf(error) {
  return error?.name === "QuotaExceededError" ? "full" : "blocked";
}

export class Records {
  /**
   * The records that the browser refused. They can be read until the page is closed.
   * @type {Map<string, string>}
   */
  refused = new Map();
  refusal = /** @type {"full" | "blocked"} */ ("blocked");
  /** Called when a write is refused, and when a refused record is stored after all. */
  onChange = () => {};

  /** @param {() => Storage} storage A function, since blocked storage throws when it is named. */
  constructor(storage) {
    this.storage = storage;
  }

  /**
   * The record's value, or undefined if there is none or it is damaged.
   * @param {string} name
   */
  read(name) {
    try {
      const text = this.refused.get(name) ?? this.storage().getItem(`${APP} ${name}`);
      return text === null ? undefined : JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  /**
   * Store a value, or with undefined remove it. Returns false if storage is full or blocked.
   * @param {string} name
   * @param {unknown} value
   */
  write(name, value) {
    const text = JSON.stringify(value);
    try {
      if (value === undefined) this.storage().removeItem(`${APP} ${name}`);
      else this.storage().setItem(`${APP} ${name}`, text);
    } catch (error) {
      this.refusal = refusalOf(error);
      this.refused.set(name, text ?? "");
      this.onChange();
      return false;
    }
    if (this.refused.delete(name)) this.onChange();
    return true;
  }

  /** Try again to store what the browser refused. */
  retry() {
    for (const name of [...this.refused.keys()]) this.write(name, this.read(name));
  }
}

/** Shared by all tabs, and kept when the browser is closed. */
export const browserRecords = new Records(() => localStorage);
/** This tab's own. They outlast a refresh. */
export const tabRecords = new Records(() => sessionStorage);

export const readRecord = browserRecords.read.bind(browserRecords);
export const writeRecord = browserRecords.write.bind(browserRecords);
