// The Draw page: the graph editor or the sizes editor, under a row that chooses between them.

import { Editor } from "../editor/editor.js";
import { setCapacity } from "../editor/edits.js";
import { Units } from "../editor/units.js";
import { button, h } from "../shared/dom.js";
import { workspace } from "../storage/tab.js";
import { isBinPacking, SizesEditor } from "./sizes.js";

const EDITORS = { Graph: Editor, "Bin packing": SizesEditor };
/** @typedef {keyof typeof EDITORS} Kind */

/**
 * The editor that has unfinished text, or else the last one used, or else the one that suits.
 * @returns {Kind}
 */
function firstEditor() {
  if (workspace.draft("sizes") !== undefined) return "Bin packing";
  if (workspace.draft("edges") !== undefined || workspace.entry.notes.editor === "Graph") {
    return "Graph";
  }
  return isBinPacking(workspace.present.document) ? "Bin packing" : "Graph";
}

/**
 * @param {HTMLElement} root
 * @param {Send} send
 * @returns {View}
 */
export function create(root, send) {
  /** @type {Editor | SizesEditor | undefined} */
  let editor;
  /** @type {any} */
  let props;
  let opens = -1;
  const kinds = /** @type {Kind[]} */ (Object.keys(EDITORS));
  const tabs = kinds.map((kind) => button(kind, () => choose(kind)));
  const field = h("input", { inputmode: "decimal", autocomplete: "off", onchange: rescale });
  const capacity = h("label", { class: "wc-capacity" }, "Capacity", field);
  const problem = h("p", { class: "wc-problem", "aria-live": "assertive" });
  const outcome = h("p", { class: "wc-outcome" });
  const choice = h("div", { class: "wc-choice", role: "group", "aria-label": "Edit as" }, ...tabs);
  const body = h("div");
  root.append(h("div", { class: "wc-draw-head" }, choice, capacity, problem, outcome), body);

  function rescale() {
    if (!(editor instanceof Editor)) return;
    problem.textContent = editor.apply((doc) => setCapacity(doc, Units.typed(field.value)));
    field.value = editor.units.text;
  }

  /** @param {Kind} kind */
  function choose(kind) {
    if (editor instanceof EDITORS[kind]) return;
    const earlier = editor;
    editor = undefined;
    earlier?.destroy();
    body.replaceChildren();
    editor = new EDITORS[kind](body, send);
    for (const [i, tab] of tabs.entries()) tab.ariaPressed = String(kinds[i] === kind);
    capacity.hidden = kind !== "Graph";
    problem.textContent = "";
    editor.update(props);
    show();
  }

  function show() {
    if (!props) return;
    const { document: doc } = workspace.present;
    // Only opening an instance picks the editor: a drawing with one edge is bin packing too.
    if (opens !== workspace.opens) {
      opens = workspace.opens;
      choose(firstEditor());
    }
    const kind = kinds.find((kind) => editor instanceof EDITORS[kind]);
    if (workspace.entry.kept) workspace.autosave.note("editor", kind);
    if (document.activeElement !== field) field.value = new Units(doc.capacity).text;
    const sizes = editor instanceof SizesEditor;
    const [result, remark] = props.outcome[sizes ? "bins" : "colors"];
    outcome.replaceChildren(h("b", {}, result), ` ${remark}`);
    outcome.hidden = !doc.edges.length || (sizes && !isBinPacking(doc));
    outcome.ariaBusy = String(workspace.revision !== props.revision);
  }

  const unlisten = workspace.listen(show);
  return {
    async update(latest) {
      await workspace.ready;
      props = latest;
      await editor?.update(props);
      show();
    },
    destroy() {
      unlisten();
      editor?.destroy();
    },
  };
}
