// Build an instance: items or edges, added one after another.

import { Instance } from "../../player/replay/instance.js";
import { button, count, h, icon } from "../../shared/dom.js";
import { edgeText, group, listIn, refill } from "../controls.js";

/**
 * The instance that an answer describes, on the task's vertices.
 * @param {Task} task
 * @param {any[]} answer
 * @returns {InstanceData}
 */
function built({ graph, build }, answer) {
  const capacity = build?.capacity ?? 1;
  const rows = answer.map((row) => (Array.isArray(row) ? row : [...graph.vertices, row]));
  return {
    ...graph,
    sources: rows.map(([u]) => graph.vertices.indexOf(u)),
    targets: rows.map(([, v]) => graph.vertices.indexOf(v)),
    weights: rows.map(([, , size = capacity]) => `${size}/${capacity}`),
    weightOf: rows.map((_, edge) => edge),
  };
}

/**
 * @param {Desk} desk
 * @returns {AnswerForm}
 */
export function build(desk) {
  const { task, items } = desk;
  const { shape, size: most, capacity } = /** @type {NonNullable<Task["build"]>} */ (task.build);
  const { vertices } = task.graph;
  const noun = items ? "item" : "edge";
  const [from, to] = ["From", "To"].map((label) =>
    h(
      "select",
      { "aria-label": label, onchange: desk.draw },
      ...["", ...vertices].map((name) => h("option", { value: name }, name || label)),
    ),
  );
  const measure = items ? "Size" : "Weight";
  const size = h("input", {
    inputmode: "numeric",
    autocomplete: "off",
    size: 7,
    "aria-label": measure,
    placeholder: measure,
  });
  const list = h("div");
  let problem = "";

  function add() {
    const answer = listIn(desk);
    const sizes =
      shape === "edges"
        ? [capacity]
        : size.value
            .trim()
            .split(/[\s,;]+/)
            .map(Number);
    if (!items && (!from.value || !to.value || from.value === to.value)) {
      problem = "Pick two different vertices.";
    } else if (!sizes.every((each) => Number.isInteger(each) && each >= 1 && each <= capacity)) {
      problem = `A ${measure.toLowerCase()} is a whole number from 1 to ${count(capacity)}.`;
    } else if (answer.length + sizes.length > most) {
      problem = `You may list ${count(most, noun)} at most. Remove one first.`;
    } else {
      const ends = [from.value, to.value];
      const rows = sizes.map((each) => (items ? each : shape === "edges" ? ends : [...ends, each]));
      // The size stays, since a trap repeats it. Typing replaces it.
      from.value = to.value = "";
      if (document.activeElement === size) size.select();
      return desk.write([...answer, ...rows]);
    }
    desk.draw();
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    add();
  }
  size.addEventListener("focus", () => size.select());
  const submit = h("button", { class: "wc-button" }, icon("plus"), `Add ${noun}`);
  const fields = [!items && from, !items && to, shape !== "edges" && size];

  return {
    element: h("div", {}, h("form", { class: "wc-hw-row", onsubmit }, ...fields, submit), list),
    parts: items ? ["queue"] : ["picture"],
    draw() {
      const answer = listIn(desk);
      const graph = built(task, answer);
      const own = { instance: new Instance(graph), items };
      const removers = answer.map((_, edge) =>
        button([edgeText(own, edge), icon("remove")], () => desk.write(answer.toSpliced(edge, 1)), {
          "aria-label": `Remove ${noun} ${edge + 1}, ${edgeText(own, edge)}`,
          "data-key": `edge ${edge}`,
        }),
      );
      refill(list, group(`Your ${noun}s, in order`, ...removers));
      const how = items ? "" : " Pick two vertices to join them.";
      const status = problem || `${answer.length} of at most ${count(most, noun)}.${how}`;
      problem = "";
      const picked = [from, to].flatMap(({ value }) => (value ? [vertices.indexOf(value)] : []));
      return { graph, lights: { vertices: picked }, status };
    },
    ready: () => true,
    click({ vertex }) {
      if (items || vertex < 0) return;
      if (from.value === vertices[vertex]) from.value = to.value = "";
      else (from.value ? to : from).value = vertices[vertex];
      if (to.value && (shape === "edges" || size.value)) return add();
      if (to.value) size.focus();
      desk.draw();
    },
    undo: () => desk.write(listIn(desk).slice(0, -1)),
  };
}
