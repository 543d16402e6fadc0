// The edges as text: `a b 0.4`, a line each. A name alone is a vertex with no edge.

import { button, count, h } from "../shared/dom.js";
import { workspace } from "../storage/tab.js";
import { checked, placesOf, rewrite, sameInstance } from "./edits.js";
import { quoted, Refusal, Units } from "./units.js";

const MOST_LINES = 10_000;
/** How long typing must rest before the text is read, in ms. */
const REST = 350;
/** The workspace keeps the text under this name for as long as it is not in the document. */
const DRAFT = "edges";
const WORD = /"(?:[^"\\]|\\.)*"(?!\S)|\S+/g;

/** Signs of other ways to write an edge, which are the reader's: `(a`, `b:`, `a->b`, `-`, `1.` */
const SIGNS = /[()[\]{}<>⟨⟩,;|=→←↔]|--|:$|^['‘“]|^[-–—*•]$|^\d+\.$/;
/** On a line of its own, a word such as `a-b` or `bolt:5` is more than a name. */
const SIGNS_ALONE = /[-–—:/\\]/;

/**
 * @param {string} name
 * @param {boolean} alone
 */
function needsQuotes(name, alone) {
  return SIGNS.test(name.replace(/(?<=\w)\(\w+\)$/, "")) || (alone && SIGNS_ALONE.test(name));
}

/** @param {string} name */
function word(name, alone = false) {
  return /^[^\s"#%]\S*$/.test(name) && !needsQuotes(name, alone) ? name : JSON.stringify(name);
}

/** @param {Doc} doc */
export function toText({ vertices, edges, capacity }) {
  const units = new Units(capacity);
  const joined = new Set(edges.flatMap((edge) => edge.slice(0, 2)));
  const alone = vertices.filter((name) => !joined.has(name)).map((name) => word(name, true));
  return [
    ...edges.map(([u, v, weight]) => `${word(u)} ${word(v)} ${units.show(weight)}`),
    ...alone,
  ].join("\n");
}

/**
 * @param {string} text
 * @param {boolean} alone
 */
function name(text, alone) {
  if (!text.startsWith('"') && !needsQuotes(text, alone)) return text;
  try {
    if (text.startsWith('"')) return String(JSON.parse(text)).toWellFormed();
  } catch {
    throw new Refusal(`The quotes in ${quoted(text)} do not close.`);
  }
  throw new Refusal(`${quoted(text)} is not in the form a b 0.4. If it is a name, quote it.`);
}

/**
 * @param {string} text
 * @param {Doc} doc
 */
export function fromText(text, doc) {
  /** @type {[string[], EdgeRow[]]} */
  const [names, rows] = [[], []];
  const units = new Units(doc.capacity);
  const byWeight = new Map(doc.edges.map((edge) => [units.show(edge[2]), edge]));
  const lines = text.split("\n");
  if (lines.length > MOST_LINES + doc.vertices.length) {
    throw new Refusal(`This box holds up to ${count(MOST_LINES)} lines.`);
  }
  lines.forEach((line, i) => {
    const words = /^\s*[#%]/.test(line) ? [] : (line.match(WORD) ?? []);
    try {
      if (words.length === 2 || words.length > 3) {
        throw new Refusal("Write two names and a weight, like: a b 0.4");
      }
      const ends = words.slice(0, 2).map((text) => name(text, words.length === 1));
      names.push(...ends);
      if (words.length === 3)
        rows.push(checked([ends[0], ends[1], words[2]], units, byWeight.get(words[2])));
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`Line ${i + 1}: ${error.message}`) : error;
    }
  });
  if (
    !rows.length &&
    names.length > 1 &&
    names.every((word) => !Number.isNaN(Number(word))) &&
    !names.every((word) => doc.vertices.includes(word))
  ) {
    throw new Refusal(
      "This looks like a list of sizes, and not of edges. Press “Bin packing” to type those.",
    );
  }
  return { names, rows };
}

export class Lines {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    /** The document that the text stands for. */
    this.shown = /** @type {Doc | null} */ (null);
    this.timer = 0;
    this.known = /** @type {Map<string, Point | null>} */ (new Map());
    this.area = h("textarea", {
      "aria-label": "Edges as text",
      spellcheck: "false",
      wrap: "off",
      oninput: (/** @type {InputEvent} */ { inputType }) => {
        workspace.setDraft(DRAFT, this.area.value);
        this.readSoon();
        if (inputType !== "insertFromPaste" && inputType !== "insertFromDrop") return;
        // Pasted text is complete, so any that this box does not know goes to the reader at once.
        this.readIfWaiting();
        if (this.problem.textContent) this.handOver();
      },
      onblur: () => this.readIfWaiting(),
    });
    this.problem = h("p", { class: "wc-problem", "aria-live": "polite" });
    this.waysOut = h(
      "div",
      { class: "wc-tools", hidden: true },
      button("Read it as a file", () => this.handOver()),
      button("Discard", () => this.discard()),
    );
    const title = h("p", { class: "wc-hint" }, "As text: two names and a weight on each line");
    const parts = [title, this.area, this.problem, this.waysOut];
    this.element = h("section", { class: "wc-lines", "aria-label": "Text" }, ...parts);
  }

  /** Show the text in Open's Paste tab, whose reader knows every form. */
  handOver() {
    workspace.handedOver = DRAFT;
    this.editor.send({ want: "paste", text: this.area.value });
  }

  readSoon() {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.readIfWaiting(), REST);
  }

  readIfWaiting() {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = 0;
    const text = workspace.draft(DRAFT);
    if (text === undefined) return;
    const problem = this.editor.apply((doc) => {
      const { names, rows } = fromText(text, doc);
      this.known = new Map([...this.known, ...placesOf(doc)]);
      this.shown = rewrite(doc, names, rows, this.known);
      return this.shown;
    });
    if (!problem) workspace.setDraft(DRAFT, undefined);
    this.say(problem);
  }

  /** @param {string} problem */
  say(problem) {
    this.problem.textContent = problem;
    this.waysOut.hidden = !problem;
  }

  /** Start on an instance that was just opened, and read any text that it was left with. */
  restore() {
    this.shown = null;
    this.known.clear();
    this.readSoon();
  }

  discard() {
    workspace.setDraft(DRAFT, undefined);
    this.shown = null;
    this.show();
  }

  show() {
    const { doc } = this.editor;
    const draft = workspace.draft(DRAFT);
    if (draft !== undefined && draft !== this.area.value) {
      [this.area.value, this.area.disabled, this.shown] = [draft, false, null];
    }
    if (draft !== undefined || sameInstance(doc, this.shown)) return;
    this.say("");
    this.shown = doc;
    this.area.disabled = doc.edges.length > MOST_LINES;
    const tooLong = `Over ${count(MOST_LINES)} edges: use the table.`;
    this.area.placeholder = this.area.disabled ? tooLong : "a b 0.4";
    this.area.value = this.area.disabled ? "" : toText(doc);
  }
}
