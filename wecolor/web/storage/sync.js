// Keeps the server's session in step with the workspace. `ui/sync.py` has the rules.

import { replayOf } from "./entry.js";
import { openDocument } from "./opening.js";

/** How long an answer may take before the message counts as lost, in ms. */
const PATIENCE = 5000;

/**
 * What `ui/sync.py` sends on every run.
 * @typedef {object} ServerState
 * @property {string} nonce Names the session.
 * @property {string} answered The id of the last message that it got.
 * @property {string} revision Empty in a new session.
 * @property {Change[]} changes
 * @property {string} refused A revision of ours that it could not read.
 * @property {string} replay
 * @property {string} launch
 */

export class Sync {
  server = /** @type {ServerState | null} */ (null);
  /** The server's changes that have been applied, by revision, so that none is applied twice. */
  applied = new Set();
  /** The link in the address, until the server has answered it. */
  link = "";
  /** The page that suits an instance picked from the list, until the server has heard of it. */
  page = "";
  /** The message that is on its way. */
  sent =
    /** @type {{id: string, nonce: string, link: string, page: string, timer: number} | null} */ (
      null
    );
  /** While it is paused, no message is sent. */
  paused = false;
  count = 0;
  misses = 0;
  /** @type {Send} */
  send = () => {};

  /**
   * @param {import("./workspace.js").Workspace} workspace
   * @param {import("./remembered.js").Remembered} remembered
   */
  constructor(workspace, remembered) {
    this.workspace = workspace;
    this.remembered = remembered;
    workspace.listen(() => this.tell());
  }

  /** Send the open instance, unless the server has it or a message is on its way. */
  tell() {
    const { server, workspace, link, page } = this;
    if (!server || this.sent || this.paused || workspace.busy) return;
    const { opened, revision, browser } = workspace;
    if (server.revision && server.revision === revision && !link && !page) return;
    const id = `${Date.now()} ${++this.count}`;
    const retry = () => {
      // A busy server starts its run over at each message, so ask less and less often.
      [this.sent, this.misses] = [null, Math.min(this.misses + 1, 4)];
      this.tell();
    };
    const wait = (PATIENCE + (opened?.present.document.edges.length ?? 0) / 5) * 2 ** this.misses;
    this.sent = { id, nonce: server.nonce, link, page, timer: window.setTimeout(retry, wait) };
    this.send({
      id,
      seen: server.revision,
      revision,
      document: opened && { ...opened.present.document, replay: replayOf(opened) },
      canUndo: Boolean(opened?.past.length),
      findings: opened && workspace.findings,
      link,
      page,
      launch: browser.read("launch"),
      remembered: server.revision ? undefined : this.remembered.values,
    });
  }

  /** @param {ServerState} server */
  async update(server) {
    await this.workspace.inTurn(() => this.take(server));
    this.tell();
  }

  /** @param {ServerState} server */
  async take(server) {
    const { workspace, sent } = this;
    await this.remembered.ready;
    this.server = server;
    const answered = sent?.id === server.answered;
    if (answered && sent?.link === this.link) this.link = "";
    if (answered && sent?.page === this.page) this.page = "";
    if (answered || sent?.nonce !== server.nonce) {
      clearTimeout(sent?.timer);
      [this.sent, this.misses] = [null, 0];
    }
    for (const change of server.changes) {
      if (this.applied.has(change.revision)) continue;
      this.applied.add(change.revision);
      await this.apply(change);
    }
    if (server.refused && server.refused === workspace.revision) workspace.undo();
    if (!server.revision) return;
    if (server.launch) workspace.browser.write("launch", server.launch);
    if (server.revision === workspace.revision) workspace.setReplay(JSON.parse(server.replay));
  }

  /** @param {Change} change */
  async apply({ kind, revision, previous, base, document, replay, bookmark, cues }) {
    const { workspace } = this;
    let same = workspace.revision === previous;
    if (kind === "look" || kind === "keep") {
      same = await openDocument(workspace, JSON.parse(document), bookmark, kind === "keep");
      // The server has yet to hear what earlier searches found about this instance.
      same &&= !workspace.findings;
    } else if (!workspace.sameGraph.has(base)) {
      return; // It was made for edges that have changed since.
    } else if (kind === "seek") {
      workspace.seek(bookmark);
    } else {
      const { name } = workspace.present.document;
      const { positions, ...fields } = JSON.parse(document);
      const edited = { ...workspace.present.document, ...fields, ...(positions && { positions }) };
      for (const key of Object.keys(fields)) if (edited[key] === null) delete edited[key];
      if (Object.keys(fields).length) workspace.edit(edited);
      else workspace.arrange(positions, true);
      same &&= name === workspace.present.document.name;
    }
    workspace.cues = cues;
    workspace.setReplay(JSON.parse(replay));
    workspace.adopt(revision);
    if (!same) workspace.revise(workspace.present.document);
  }
}
