// Canvas, table and text: three views of the workspace's one document. The server only colors it.

import { count, h } from "../shared/dom.js";
import { workspace } from "../storage/tab.js";
import { Canvas } from "./canvas.js";
import { MAX_VERTICES } from "./edits.js";
import { Lines } from "./lines.js";
import { Table } from "./table.js";
import { keepTyping, restoreTyping } from "./typing.js";
import { Refusal, Units } from "./units.js";

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {Send} send
   */
  constructor(root, send) {
    this.send = send;
    this.root = root;
    this.limits = { drawn: 0, edges: 0 };
    this.palette = /** @type {Palette} */ ([]);
    /**
     * Colors by edge row, not by index, so that unedited edges keep theirs until the server
     * answers. That is safe: any part of a proper coloring is proper.
     * @type {WeakMap<EdgeRow, number>}
     */
    this.colors = new WeakMap();
    this.jumps = workspace.jumps;
    this.opens = -1;
    this.canvas = new Canvas(this);
    this.table = new Table(this);
    this.lines = new Lines(this);
    this.unlisten = workspace.listen(() => this.show());
  }

  get doc() {
    return workspace.present.document;
  }

  get units() {
    return new Units(this.doc.capacity);
  }

  get drawable() {
    return this.doc.edges.length <= this.limits.drawn && this.doc.vertices.length <= MAX_VERTICES;
  }

  /**
   * Returns why the edit was refused, or "".
   * @param {(doc: Doc) => Doc} edit
   */
  apply(edit) {
    try {
      const doc = edit(this.doc);
      if (doc.edges.length > this.limits.edges) {
        return `The app holds up to ${count(this.limits.edges)} edges.`;
      }
      if (doc !== this.doc) workspace.edit(doc);
      return "";
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  }

  /** @param {{revision: string, colors: number[], palette: Palette, limits: Editor["limits"]}} props */
  async update({ revision, colors, palette, limits }) {
    await workspace.ready;
    Object.assign(this, { palette, limits });
    this.answer = { revision, colors };
    this.show();
  }

  show() {
    if (!this.answer || !workspace.opened) return;
    const first = !this.root.firstChild;
    if (first) {
      const side = h("div", { class: "wc-editor-side" }, this.table.element, this.lines.element);
      const element = h("div", { class: "wc-editor" }, this.canvas.element, side);
      for (const type of ["input", "keyup", "pointerup", "focusout"]) {
        element.addEventListener(type, () => keepTyping(this));
      }
      this.root.append(element);
    }
    const { revision, colors } = this.answer;
    if (revision === workspace.revision) {
      this.colors = new WeakMap(this.doc.edges.map((edge, e) => [edge, colors[e] ?? 0]));
    }
    if (this.jumps !== workspace.jumps) this.canvas.field.close();
    if (this.opens !== workspace.opens) {
      this.canvas.fit();
      this.lines.restore();
    }
    [this.jumps, this.opens] = [workspace.jumps, workspace.opens];
    for (const view of [this.canvas, this.table, this.lines]) view.show();
    if (first) this.canvas.whenSized = restoreTyping(this);
    else if (!this.canvas.whenSized) keepTyping(this);
  }

  destroy() {
    this.lines.readIfWaiting();
    this.unlisten();
    this.canvas.destroy();
  }
}
