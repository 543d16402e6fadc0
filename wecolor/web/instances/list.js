// My instances: the list, on its own page and in the Open dialog.

import { button, count, h } from "../shared/dom.js";
import { BadBackup } from "../storage/backup.js";
import { library, sync, workspace } from "../storage/tab.js";
import * as actions from "./actions.js";
import { Card } from "./card.js";
import { Pictures } from "./pictures.js";

/** A longer list gets a field to search it. */
const FEW = 8;

class List {
  /** @type {Map<string, Card>} */
  cards = new Map();
  /** Said in place of the last action, until the next one. */
  message = "";
  failed = false;

  /**
   * @param {HTMLElement} root
   * @param {Send} send
   */
  constructor(root, send) {
    this.send = send;
    this.pictures = new Pictures(send, () => this.show());
    this.search = h("input", {
      type: "search",
      placeholder: "Find by name",
      "aria-label": "Find by name",
      oninput: () => this.show(),
    });
    const chooser = h("input", { type: "file", accept: ".json", hidden: true });
    chooser.addEventListener("change", () => {
      const file = chooser.files?.[0];
      if (file) this.act(() => actions.addFile(file));
      chooser.value = "";
    });
    this.save = button("Save all to a file", () => this.act(actions.saveAll));
    this.total = h("p", { class: "wc-hint" });
    this.said = h("span", { "aria-live": "polite" });
    this.undo = button("Undo", () => this.act(actions.undo), {
      "data-action": "undo",
      title: "Ctrl+Z",
    });
    this.list = h("ul", { class: "wc-entries", "aria-label": "My instances" });
    this.empty = h("p", { class: "wc-instances-empty" });
    this.place = h("p", { class: "wc-hint wc-instances-place" });
    const tools = h(
      "div",
      { class: "wc-instances-tools" },
      button("New drawing", () => this.draw(), { class: "wc-button wc-primary" }),
      this.search,
      this.total,
      h("p", { class: "wc-instances-said" }, this.said, this.undo),
      this.save,
      button("Add from a file", () => chooser.click(), { title: "One that Save all made" }),
      chooser,
    );
    root.append(h("div", { class: "wc-instances" }, tools, this.list, this.empty, this.place));
    this.unlisten = [library, workspace].map((source) => source.listen(() => this.changed()));
    this.sayWhere();
  }

  /** @type {import("./card.js").CardActions} */
  actions = {
    open: async (summary) => {
      sync.page = summary.unfinished || !summary.edges ? "draw" : "replay";
      if (!workspace.entry.stamps.includes(summary.stamp)) await workspace.resume(summary);
      sync.tell();
    },
    rename: (summary, name) => this.act(() => actions.rename(summary, name)),
    duplicate: (summary) => this.act(() => actions.duplicate(summary)),
    remove: async (summary) => {
      await this.act(() => actions.remove(summary));
      this.undo.focus({ preventScroll: true });
    },
  };

  /** @param {() => Promise<string | void>} action It may return something to say. */
  async act(action) {
    try {
      [this.message, this.failed] = [(await action()) ?? "", false];
    } catch (error) {
      if (!(error instanceof BadBackup || error instanceof DOMException)) throw error;
      [this.message, this.failed] = [error.message, true];
    }
    this.show();
  }

  draw() {
    sync.page = "draw";
    workspace.startDrawing();
  }

  async sayWhere() {
    const lasting = await navigator.storage?.persisted?.().catch(() => false);
    const risk = lasting
      ? "Clearing its site data erases them."
      : "The browser erases them when a private window closes, when site data is cleared, and perhaps when the disk runs low.";
    this.place.textContent =
      `Your instances are stored in this browser, for the address ${location.host}, and not on the server. ` +
      `${risk} Save them to a file to keep them safe, or to take them to another browser or address.`;
  }

  /** @param {{pictures: Record<string, string>}} props */
  async update({ pictures }) {
    await workspace.ready;
    this.pictures.receive(pictures);
    this.changed();
  }

  changed() {
    this.show();
    this.pictures.fetch();
  }

  show() {
    const { listed, atRisk } = library;
    const wanted = listed.length > FEW ? this.search.value.trim().toLowerCase() : "";
    const found = listed.filter(({ name }) => name.toLowerCase().includes(wanted));
    /** @type {Map<string, Card>} */
    const cards = new Map();
    for (const summary of found) {
      // Cards are reused, so that focus and a name being typed outlast a change.
      const key = cards.has(summary.id) ? summary.stamp : summary.id;
      const card = this.cards.get(key) ?? new Card(summary, this.actions);
      cards.set(key, card);
      const isThis = (/** @type {Entry | null} */ entry) => entry?.stamps.includes(summary.stamp);
      const state = { current: Boolean(isThis(workspace.opened)), unsaved: atRisk.some(isThis) };
      card.show(summary, this.pictures.source(summary), state);
    }
    for (const [key, card] of this.cards) if (!cards.has(key)) card.element.remove();
    [...cards.values()].forEach(({ element }, i) => {
      if (this.list.children[i] !== element) this.list.insertBefore(element, this.list.children[i]);
    });
    this.cards = cards;
    this.search.hidden = listed.length <= FEW;
    this.save.disabled = !listed.length;
    this.total.textContent = listed.length ? count(listed.length, "instance") : "";
    this.said.textContent = this.message || (actions.done.at(-1)?.said ?? "");
    this.said.className = this.failed ? "wc-exceeded" : "";
    this.undo.hidden = Boolean(this.message) || !actions.done.length;
    this.empty.hidden = found.length > 0;
    this.empty.textContent = listed.length
      ? "No instance has that in its name."
      : "Nothing here yet. Whatever you draw, upload or paste is kept here by itself, and so is an example once you edit it.";
  }

  destroy() {
    this.pictures.stop();
    for (const unlisten of this.unlisten) unlisten();
  }
}

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  return new List(root, send);
}
