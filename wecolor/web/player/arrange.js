// Which panels a stage shows, and where. That depends on its view, its size and its run.

import { button, h } from "../shared/dom.js";

/** @typedef {import("./stage.js").Stage} Stage */

const TITLES = { bins: "Bins", graph: "Graph", matrix: "Matrix", switch: "Switch" };
/** With no more colors than this, the ends' bins stand beside the picture, and not under it. */
const FEW_COLORS = 12;

/**
 * @param {string} kind
 * @param {(HTMLElement | false | null | undefined)[]} children
 */
function group(kind, ...children) {
  return children.some(Boolean) && h("div", { class: kind }, ...children);
}

/** @param {Stage} stage */
function plan(stage) {
  const { view, narrow, layout, size, hide, instance } = stage;
  const { run, peaks } = stage.moment.timeline;
  const shows = (/** @type {Part} */ part) => !hide.includes(part);
  const few = Math.max(peaks[peaks.length - 1], run.colors) <= FEW_COLORS;
  const queued = view === "bins" || (run.order === "sorted" && stage.subject !== "edge-coloring");
  const oneSided = layout.rows.length === instance.names.length;
  const legible = layout.rows.length * 15 <= size[1] - (queued ? 250 : 170);
  const bare = view === "matrix" && !narrow && few && oneSided && legible && !stage.choosing;
  const ends = shows("ends") && view !== "bins" && !bare && instance.size > 0;
  const listed = shows("code") && run.descriptions?.[stage.subject].pseudocode.length;
  const code = stage.aside ?? (listed ? stage.story.code : null);
  const vertices = shows("vertices") && view !== "bins" && instance.size > 0;
  return {
    view,
    views: shows("views") && layout.views.length > 1 ? layout.views : [],
    subject: stage.subject,
    narrow,
    bare,
    codeUnder: bare && !queued && layout.rows.length * 24 <= size[1] - 290,
    picture: shows("picture"),
    queue: shows("queue") && queued,
    ends: ends && (narrow || !few || view === "matrix" || !shows("picture") ? "under" : "beside"),
    vertices:
      vertices && (stage.enlarged ? "enlarged" : narrow || view === "matrix" ? "button" : "beside"),
    code,
    rows: Math.max(stage.rows.length, 2),
    hide,
  };
}

/**
 * Rebuild the stage's scene, if its plan has changed.
 * @param {Stage} stage
 */
export function arrange(stage) {
  const wanted = plan(stage);
  const { code, ends, vertices, narrow, view, hide } = wanted;
  stage.element.style.setProperty("--wc-rows", String(wanted.rows));
  stage.element.style.setProperty("--wc-vertices", String(stage.instance.names.length));
  const summary = JSON.stringify({ ...wanted, rows: 0, code: code?.className });
  if (summary === stage.arrangement) return;
  [stage.arrangement, stage.bare, stage.panels] = [summary, wanted.bare, []];
  const focused =
    stage.element.contains(document.activeElement) && document.activeElement?.textContent;
  /** @param {Panel} panel */
  const use = (panel) => {
    stage.panels.push(panel);
    return panel.element;
  };
  const part = (/** @type {keyof Stage["parts"]} */ name) =>
    use(stage.panel(/** @type {any} */ (stage.parts[name])));

  const choose = (/** @type {ViewName} */ name) => () => {
    stage.set({ view: name, enlarged: false });
    stage.hooks.onView?.(name);
  };
  stage.tabs.replaceChildren(
    ...wanted.views.map((name) =>
      button(TITLES[name], choose(name), { "aria-pressed": name === view }),
    ),
  );
  const enlarged = vertices === "enlarged";
  stage.everyVertex.setAttribute("aria-pressed", String(enlarged));
  const tools = enlarged ? [] : (stage.viewPanel.tools ?? []);
  const head = h(
    "div",
    { class: "wc-head" },
    stage.caption,
    ...(hide.includes("views") ? [] : tools),
    (vertices && view !== "matrix") || (vertices && narrow) ? stage.everyVertex : null,
    wanted.views.length > 0 && stage.tabs,
  );
  if (wanted.picture)
    stage.picture.replaceChildren(head, enlarged ? part("vertices") : use(stage.viewPanel));
  const picture = wanted.picture && stage.picture;
  const queue = wanted.queue && part("queue");
  const aside = !narrow && code;

  /** @type {(HTMLElement | false | null)[]} */
  let rows;
  if (view === "bins") {
    rows = [group("wc-top", queue, aside), picture];
  } else if (view === "matrix" && wanted.bare) {
    const beside = group("wc-side", !queue && !wanted.codeUnder && aside);
    rows = [
      group("wc-top", queue, queue && aside),
      group("wc-middle", picture, beside),
      wanted.codeUnder && aside,
    ];
  } else if (view === "matrix") {
    rows = [queue, picture, group("wc-bottom", ends ? part("ends") : null, aside)];
  } else {
    const side = group(
      "wc-side",
      ends === "beside" && part("ends"),
      vertices === "beside" && part("vertices"),
      aside,
    );
    rows = [
      group("wc-middle", group("wc-main", queue, picture), side),
      ends === "under" && group("wc-bottom", part("ends")),
    ];
  }
  stage.scene.replaceChildren(
    ...[...rows, narrow && group("wc-below", code)].filter((row) => row instanceof HTMLElement),
  );
  stage.story.sentence.hidden = hide.includes("sentence");
  stage.story.facts.hidden = hide.includes("facts");
  stage.story.element.hidden = hide.includes("sentence") && hide.includes("facts");
  stage.note.hidden = hide.includes("note");
  Object.assign(stage.element.dataset, {
    view,
    subject: wanted.subject,
    ends: ends || "none",
    narrow,
    picture: wanted.picture,
  });
  [...head.querySelectorAll("button")]
    .find(({ textContent }) => focused && textContent === focused)
    ?.focus();
}
