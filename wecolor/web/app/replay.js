// The player as a part of a page. It is rebuilt only when its instance or its steps change.

import { Player } from "../player/player.js";
import { SideBySide } from "../player/side-by-side.js";
import { workspace } from "../storage/tab.js";

/** Where each player that is not the main replay was left, by its key. */
const bookmarks = new Map();

/**
 * @param {HTMLElement} root
 * @returns {View}
 */
export function create(root) {
  /** @type {Player | SideBySide | undefined} */
  let player;
  /** What Python last sent, and what the player was built from. */
  let [props, built] = /** @type {any[]} */ ([null, []]);

  function show() {
    if (!props || !root.isConnected) return;
    const { key, graph, runs, facts, layout, rivals, follows, revision, start } = props;
    // While the server catches up with an edit or a link, its data is of another instance.
    if (revision && revision !== workspace.revision) return;
    const sources = [graph, ...runs, follows ? workspace.jumps : JSON.stringify(start)];
    if (player && sources.every((source, i) => source === built[i])) {
      player.update({ facts, layout, rivals });
      return;
    }
    built = sources;
    const earlier = bookmarks.get(key);
    const again = earlier?.graph === graph && earlier.start === JSON.stringify(start);
    /** @type {PlayerHooks} */
    const hooks = {
      onBookmark(bookmark) {
        if (!follows) {
          const kept = { step: bookmark.step, mode: bookmark.mode, view: bookmark.view };
          bookmarks.set(key, { graph, start: JSON.stringify(start), bookmark: kept });
        } else if (built === sources && workspace.jumps === sources.at(-1)) {
          workspace.setBookmark(bookmark);
        }
      },
      onMove(positions) {
        if (revision) workspace.edit({ ...workspace.present.document, positions });
      },
    };
    const data = {
      ...props,
      graph: JSON.parse(graph),
      runs: runs.map((/** @type {string} */ run) => JSON.parse(run)),
      start: follows
        ? { ...workspace.bookmark, ...workspace.cues }
        : again
          ? earlier.bookmark
          : start,
    };
    if (follows) workspace.cues = {};
    player?.destroy();
    player = new (runs.length > 1 ? SideBySide : Player)(root, data, hooks);
    Object.assign(root, { player });
    fillPage();
  }

  /** Tell the style sheet how much height the page uses above the player. */
  function fillPage() {
    const scrolled = root.closest("[data-testid=stMain]")?.scrollTop ?? 0;
    const above = Math.round(root.getBoundingClientRect().top + scrolled);
    root.style.setProperty("--wc-around", `${above + 12}px`);
  }

  const page = new ResizeObserver(() => requestAnimationFrame(fillPage));
  page.observe(root.closest("[data-testid=stMainBlockContainer]") ?? root);
  const unlisten = workspace.listen(show);
  return {
    async update(latest) {
      await workspace.ready;
      props = latest;
      show();
    },
    destroy() {
      page.disconnect();
      unlisten();
      player?.destroy();
    },
  };
}
