// Something that tells its listeners when it changes.

export class Observable {
  /** @type {Set<() => void>} */
  listeners = new Set();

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
}
