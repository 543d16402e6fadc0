// Half-typed cells and fields. They belong to this tab, and come back after a refresh or a page switch.

import { fingerprint } from "../storage/ids.js";
import { tabRecords } from "../storage/records.js";

/** @typedef {import("./editor.js").Editor} Editor */

/**
 * The table's cells and the fields around it.
 * @param {Editor} editor
 */
function inputs({ table }) {
  return [...table.element.querySelectorAll("input")];
}

/** @param {Editor} editor */
export function keepTyping(editor) {
  const { canvas, table, doc } = editor;
  const typed = inputs(editor).filter(
    (input) => input.value !== (input.dataset.shown ?? input.defaultValue),
  );
  const fields = Object.fromEntries(typed.map((input) => [input.ariaLabel, input.value]));
  const onCanvas = canvas.field.isOpen && { ...canvas.asking, text: canvas.field.input.value };
  const any = typed.length || onCanvas;
  const record = any ? { of: fingerprint(doc), first: table.first, fields, onCanvas } : undefined;
  tabRecords.write("typing", record);
}

/**
 * Returns what to call once the canvas has a size.
 * @param {Editor} editor
 */
export function restoreTyping(editor) {
  const { canvas, table, doc } = editor;
  const record = tabRecords.read("typing");
  if (!record || record.of !== fingerprint(doc)) return undefined;
  table.turnTo(record.first);
  for (const input of inputs(editor)) {
    const text = record.fields[input.ariaLabel ?? ""];
    if (text === undefined) continue;
    input.value = text;
    if (input.dataset.shown !== undefined) input.focus();
  }
  if (!record.onCanvas) return undefined;
  return () => {
    const { ends, target, text } = record.onCanvas;
    if (ends) canvas.join(ends[0], ends[1]);
    else canvas.type(target);
    canvas.field.input.value = text;
    canvas.field.input.setSelectionRange(text.length, text.length);
  };
}
