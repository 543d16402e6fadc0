// Bin packing on Draw: a capacity and a list of sizes, beside a picture that follows the typing.

import * as edits from "../editor/edits.js";
import { quoted, Refusal, Units } from "../editor/units.js";
import { button, count, h } from "../shared/dom.js";
import { workspace } from "../storage/tab.js";
import { drawPacking } from "./packing.js";

/** How long typing must rest before the sizes are read, in ms. */
const REST = 300;
/** The workspace keeps both fields under this name for as long as they are not in the document. */
const DRAFT = "sizes";
const FIRST_CAPACITY = "100";

/**
 * Whether there are edges, and all join one pair of vertices.
 * @param {Doc} doc
 */
export function isBinPacking({ edges }) {
  const ends = edges[0]?.slice(0, 2) ?? [];
  return edges.length > 0 && edges.every(([u, v]) => ends.includes(u) && ends.includes(v));
}

/**
 * The weight of each item in a list like `50, 35, 6×20`.
 * @param {string} text
 * @param {Units} units
 * @param {number} most
 */
export function readSizes(text, units, most) {
  const words = text.replace(/\s*([x×*/])\s*/g, "$1").match(/[^\s;()[\]{}]+/g) ?? [];
  // Among spaces, 0,5 or 1,200 may be one number or two.
  const unclear = words.length > 1 && words.find((w) => /^\d+,\d+,?$|^\d+(,\d{3})+,?$/.test(w));
  if (unclear) {
    throw new Refusal(`${quoted(unclear)} is unclear. Write it with no comma, or add a space.`);
  }
  /** @type {string[]} */
  const weights = [];
  for (const word of words.flatMap((word) => word.split(",")).filter(Boolean)) {
    const [, copies = "1", size] = /^(?:(\d+)[x×*])?(.+)$/.exec(word) ?? [];
    const weight = units.read(size, "size");
    if (weights.length + Number(copies) > most) {
      throw new Refusal(`The app holds up to ${count(most)} items.`);
    }
    for (let i = 0; i < Number(copies); i++) weights.push(weight);
  }
  return weights;
}

export class SizesEditor {
  timer = 0;
  /** The document that the fields stand for. */
  shown = /** @type {Doc | null} */ (null);
  /**
   * Each item's bin. It is kept by item, so that those an edit leaves alone stay packed meanwhile.
   * @type {WeakMap<EdgeRow, number>}
   */
  bins = new WeakMap();
  opens = -1;

  /**
   * @param {HTMLElement} root
   * @param {Send} send
   */
  constructor(root, send) {
    const typing = {
      oninput: () => this.typed(),
      onblur: () => this.readIfWaiting(),
      autocomplete: "off",
    };
    this.capacity = h("input", { ...typing, inputmode: "decimal" });
    this.sizes = h("textarea", { ...typing, placeholder: "50, 70, 35, 3×20", spellcheck: "false" });
    this.problem = h("p", { class: "wc-problem", "aria-live": "polite" });
    this.waysOut = h(
      "div",
      { class: "wc-tools", hidden: true },
      button("Read it as a file", () => {
        workspace.handedOver = DRAFT;
        send({ want: "paste", text: this.sizes.value });
      }),
      button("Discard", () => this.discard()),
    );
    /** @type {Record<string, (doc: Doc) => Doc>} */
    const orders = {
      "Largest first": (doc) => edits.sortByWeight(doc, -1),
      "Smallest first": (doc) => edits.sortByWeight(doc, 1),
      Reverse: edits.reverse,
      Shuffle: (doc) => edits.shuffle(doc, Date.now()),
    };
    this.orders = Object.entries(orders).map(([label, edit]) =>
      button(label, () => workspace.edit(edit(this.doc))),
    );
    const form = h(
      "div",
      { class: "wc-sizes-form" },
      h("label", { class: "wc-capacity" }, "Capacity of a bin", this.capacity),
      h("label", { class: "wc-sizes-list" }, "Sizes, in order of arrival", this.sizes),
      this.problem,
      this.waysOut,
      h("p", { class: "wc-hint" }, "Use commas or spaces. 3x20 stands for 20, 20, 20."),
      h("div", { class: "wc-tools", role: "group", "aria-label": "Arrival order" }, ...this.orders),
    );
    this.picture = h("section", { class: "wc-packing", "aria-label": "Picture", tabindex: 0 });
    root.append(h("div", { class: "wc-sizes" }, form, this.picture));
    this.unlisten = workspace.listen(() => this.show());
  }

  get doc() {
    return workspace.present.document;
  }

  /** Whether the document is a graph, beside which the first size typed starts a new instance. */
  get onGraph() {
    return this.doc.edges.length > 0 && !isBinPacking(this.doc);
  }

  /** @param {{revision: string, colors: number[], palette: Palette, limits: {edges: number}}} props */
  update(props) {
    this.props = props;
    this.show();
  }

  typed() {
    workspace.setDraft(DRAFT, `${this.capacity.value}\n${this.sizes.value}`);
    this.readSoon();
  }

  readSoon() {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.readIfWaiting(), REST);
  }

  readIfWaiting() {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = 0;
    if (workspace.draft(DRAFT) === undefined || !this.props) return;
    try {
      const units = Units.typed(this.capacity.value);
      const weights = readSizes(this.sizes.value, units, this.props.limits.edges);
      this.say("");
      const packing = isBinPacking(this.doc);
      workspace.setDraft(DRAFT, undefined);
      if (!weights.length && !packing) return;
      const { doc } = this;
      const base = packing ? doc : edits.clear(doc, "My items");
      this.shown = edits.setItems(base, weights, units);
      if (packing || !doc.vertices.length) workspace.edit(this.shown);
      else workspace.startDrawing({ first: this.shown });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(error.message);
    }
  }

  /** @param {string} problem */
  say(problem) {
    this.problem.textContent = problem;
    this.waysOut.hidden = !problem;
    for (const order of this.orders) order.disabled = Boolean(problem) || !isBinPacking(this.doc);
  }

  discard() {
    workspace.setDraft(DRAFT, undefined);
    this.shown = null;
    this.show();
  }

  show() {
    const { props, doc } = this;
    if (!props) return;
    const draft = workspace.draft(DRAFT);
    if (draft !== undefined && draft !== `${this.capacity.value}\n${this.sizes.value}`) {
      const [capacity, ...lines] = draft.split("\n");
      [this.capacity.value, this.sizes.value, this.shown] = [capacity, lines.join("\n"), null];
    }
    if (this.opens !== workspace.opens) this.readSoon();
    this.opens = workspace.opens;
    if (props.revision === workspace.revision) {
      this.bins = new WeakMap(doc.edges.map((edge, e) => [edge, props.colors[e] ?? 0]));
    }
    const items = this.onGraph ? [] : doc.edges;
    const units = new Units(items.length ? doc.capacity : FIRST_CAPACITY);
    if (draft === undefined) {
      this.say("");
      if (!edits.sameInstance(doc, this.shown)) {
        this.capacity.value = units.text;
        this.sizes.value = items.map((item) => units.show(item[2])).join(", ");
      }
      this.shown = doc;
    }
    const start = this.onGraph
      ? `That starts a new instance, and leaves ${quoted(doc.name)} as it is.`
      : "";
    this.picture.replaceChildren(
      ...(items.length
        ? drawPacking(items, this.bins, units, props.palette, this.picture.clientWidth - 30)
        : [h("p", { class: "wc-packing-empty" }, "Type some sizes to see the items. ", start)]),
    );
  }

  destroy() {
    this.readIfWaiting();
    this.unlisten();
  }
}
