// The list's small pictures. The server draws those that are missing, and the library keeps them.

import { library } from "../storage/tab.js";

/** One request holds this many instances at most, and no more once it has this many edges. */
const [MOST_INSTANCES, MOST_EDGES] = [12, 20_000];
/** How long an answer may take before the request counts as lost, in ms. */
const PATIENCE = 10_000;

/**
 * By entry id. `of` is the stamp of the record that it shows.
 * @type {Map<string, {of: string, svg: string} | undefined>}
 */
const pictures = new Map();

export class Pictures {
  /** The summaries whose pictures have been asked for. */
  asked = /** @type {Summary[]} */ ([]);
  timer = 0;
  busy = false;

  /**
   * @param {Send} send
   * @param {() => void} onChange
   */
  constructor(send, onChange) {
    this.send = send;
    this.onChange = onChange;
  }

  /**
   * The address of the latest picture. As an image, no stored text can act on the page.
   * @param {Summary} summary
   */
  source({ id }) {
    const svg = pictures.get(id)?.svg;
    return svg ? `data:image/svg+xml,${encodeURIComponent(svg)}` : "";
  }

  /** Read the stored pictures, and ask for the first few that are missing or out of date. */
  async fetch() {
    if (this.busy) return;
    this.busy = true;
    const unread = library.listed.filter(({ id }) => !pictures.has(id));
    const read = (/** @type {Summary} */ { id }) =>
      library.database.note(id, "picture").catch(() => undefined);
    const stored = await Promise.all(unread.map(read));
    for (const [i, { id }] of unread.entries()) pictures.set(id, stored[i]);
    if (unread.length) this.onChange();
    /** @type {Record<string, Doc | undefined>} */
    const documents = {};
    let edges = 0;
    this.asked = [];
    for (const summary of library.listed) {
      if (pictures.get(summary.id)?.of === summary.stamp) continue;
      if (this.asked.length >= MOST_INSTANCES || edges > MOST_EDGES) break;
      if (this.asked.some(({ id }) => id === summary.id)) continue;
      const entry = await library.load(summary).catch(() => undefined);
      if (!entry) continue;
      documents[summary.stamp] = entry.present.document;
      this.asked.push(summary);
      edges += summary.edges;
    }
    this.busy = this.asked.length > 0;
    if (!this.busy) return;
    this.send(documents);
    this.timer = window.setTimeout(() => this.next(), PATIENCE + edges / 5);
  }

  /** @param {Record<string, string>} drawn SVG text, by stamp. */
  receive(drawn) {
    if (!this.asked.length || !this.asked.every(({ stamp }) => stamp in drawn)) return;
    for (const { id, stamp } of this.asked) {
      pictures.set(id, { of: stamp, svg: drawn[stamp] });
      library.database.writeNote(id, "picture", pictures.get(id)).catch(() => {});
    }
    this.onChange();
    this.next();
  }

  next() {
    this.stop();
    this.busy = false;
    this.fetch();
  }

  stop() {
    clearTimeout(this.timer);
    [this.asked, this.busy] = [[], true];
  }
}
