// One instance's undo history. Each function changes the history in place, and no version in it.

const MOST_UNDOS = 100;
/** Large instances get a shorter history, but always one step of it. */
const MOST_EDGES = 300_000;

/**
 * Whether two JSON values are equal.
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
export function equal(a, b) {
  if (a === b || (a == null && b == null)) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => equal(item, b[i]));
  return Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key]));
}

/** @param {UndoHistory} history */
export function edgesHeld({ past, present, future }) {
  return [...past, present, ...future].reduce((sum, v) => sum + v.document.edges.length, 0);
}

/**
 * @param {UndoHistory} history
 * @param {Version} version
 */
function push(history, version) {
  const { past } = history;
  past.push(history.present);
  history.present = version;
  while (past.length > MOST_UNDOS || (past.length > 1 && edgesHeld(history) > MOST_EDGES)) {
    past.shift();
  }
}

/**
 * Make the document the present version. A coloring made by hand carries over as far as the
 * first changed edge, and the version before keeps all of it.
 * @param {UndoHistory} history
 * @param {Doc} document
 */
export function edit(history, document) {
  const { document: before, moves, answers } = history.present;
  const same = sameEdges(before, document);
  const whole = same === before.edges.length && same === document.edges.length;
  history.future = [];
  push(history, { document, moves: moves?.slice(0, same), answers: whole ? answers : undefined });
}

/**
 * How many edges, from the first, are the same in both. A renamed vertex is the same vertex.
 * @param {Doc} a
 * @param {Doc} b
 */
function sameEdges(a, b) {
  const [inA, inB] = [new Set(a.vertices), new Set(b.vertices)];
  /** @type {Map<string, string>} */
  const renamed = new Map();
  a.vertices.forEach((name, v) => {
    if (!inB.has(name) && !inA.has(b.vertices[v])) renamed.set(name, b.vertices[v]);
  });
  const first = a.edges.findIndex(
    ([u, v, weight], e) => !equal([renamed.get(u) ?? u, renamed.get(v) ?? v, weight], b.edges[e]),
  );
  return first < 0 ? a.edges.length : first;
}

/**
 * Undo or redo. Returns whether there was a version to go to.
 * @param {UndoHistory} history
 * @param {"past" | "future"} toward
 */
export function travel(history, toward) {
  const version = history[toward].pop();
  if (!version) return false;
  history[toward === "past" ? "future" : "past"].push(history.present);
  const { name } = history.present.document;
  history.present = version;
  rename(history, name);
  return true;
}

/**
 * @param {UndoHistory} history
 * @param {string} name
 */
export function rename(history, name) {
  history.present = { ...history.present, document: { ...history.present.document, name } };
}

/**
 * Move vertices. That is no edit, so it keeps the redos, and shows in every version that had
 * those vertices in the same places.
 * @param {UndoHistory} history
 * @param {Doc["positions"]} positions The present version's new ones.
 * @param {boolean} undoable Whether Undo brings the old places back, as it must after a new layout.
 */
export function arrange(history, positions, undoable) {
  const { document } = history.present;
  /** @type {Map<string, [Point | null, Point | null]>} */
  const moved = new Map();
  document.vertices.forEach((name, v) => {
    const [from, to] = [document.positions?.[v] ?? null, positions?.[v] ?? null];
    if (!equal(from, to)) moved.set(name, [from, to]);
  });
  const follow = (/** @type {Version} */ version) => {
    const places = version.document.vertices.map((name, v) => {
      const [place, move] = [version.document.positions?.[v] ?? null, moved.get(name)];
      return move && equal(move[0], place) ? move[1] : place;
    });
    return { ...version, document: { ...version.document, positions: places } };
  };
  history.future = history.future.map(follow);
  if (undoable) push(history, follow(history.present));
  else [history.past, history.present] = [history.past.map(follow), follow(history.present)];
}
