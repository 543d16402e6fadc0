// Keeps the server's session in step with the workspace. `ui/sync.py` has the rules.

import { loadLibraries, loadStyles, preload } from "../app/loading.js";
import { takesKeys } from "../shared/dom.js";
import { workspace } from "./workspace.js";

/** How long an answer may take before the message counts as lost, in ms. */
const PATIENCE = 5000;

/** The server's revisions that the workspace has had, so that none is taken twice. */
const taken = new Set();
/** The link in the address, until the server has answered it. */
let link = "";

function takeLink() {
  if (!/^#v\d/.test(location.hash)) return;
  link = location.hash.slice(1);
  // Left in the address, it would replace the visitor's later work at each refresh.
  history.replaceState(history.state, "", location.pathname + location.search);
}

/** @param {KeyboardEvent} event */
function undoKeys(event) {
  const { target } = event;
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  // A table cell that was not typed in has nothing of its own to undo.
  const untouched = target instanceof HTMLInputElement && target.value === target.dataset.shown;
  if ((takesKeys(target) && !untouched) || !workspace.state.present) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) workspace.redo();
  else workspace.undo();
}

/**
 * @param {HTMLElement} _root
 * @param {Send} send
 * @returns {View}
 */
export function create(_root, send) {
  /** @type {{nonce: string, revision: string, outgoing: any, replay: string, launch: string}} */
  let server;
  /** The message that is on its way. */
  let sent = /** @type {{id: string, nonce: string, link: string, timer: number} | null} */ (null);
  let [count, misses] = [0, 0];

  function tell() {
    const { present, launch } = workspace.state;
    if (!server || sent || (server.revision && server.revision === present?.revision && !link))
      return;
    const id = `${Date.now()} ${++count}`;
    const retry = () => {
      // A busy server starts its run over at each message, so ask less and less often.
      [sent, misses] = [null, Math.min(misses + 1, 4)];
      tell();
    };
    const wait = (PATIENCE + (present?.document.edges.length ?? 0) / 5) * 2 ** misses;
    sent = { id, nonce: server.nonce, link, timer: window.setTimeout(retry, wait) };
    const document = present && { ...present.document, replay: JSON.parse(present.replay) };
    send({ id, seen: server.revision, revision: present?.revision, document, link, launch });
  }

  function onLink() {
    takeLink();
    tell();
  }

  takeLink();
  const unlisten = workspace.listen(tell);
  window.addEventListener("hashchange", onLink);
  document.addEventListener("keydown", undoKeys);

  return {
    async update(props) {
      await workspace.ready;
      server = props;
      const { revision, outgoing, replay, launch } = server;
      const answered = sent?.id === props.answered;
      if (answered && sent?.link === link) link = "";
      if (answered || sent?.nonce !== server.nonce) {
        clearTimeout(sent?.timer);
        [sent, misses] = [null, 0];
      }
      if (revision) workspace.state.launch = launch;
      if (outgoing && !taken.has(revision)) {
        taken.add(revision);
        const document = JSON.parse(outgoing.document);
        if (outgoing.bookmark)
          workspace.open({ revision, document, replay, bookmark: outgoing.bookmark });
        else workspace.edit(document, revision);
      } else if (revision && revision === workspace.state.present?.revision)
        workspace.setReplay(replay);
      tell();
      // A view that needs one of these waits for it again, and reports a failure then.
      Promise.allSettled([preload(props.modules), loadStyles(), props.playing && loadLibraries()]);
    },
    destroy() {
      clearTimeout(sent?.timer);
      unlisten();
      window.removeEventListener("hashchange", onLink);
      document.removeEventListener("keydown", undoKeys);
    },
  };
}
