// One run on a stage, with its controls and its practice modes.

import { button, h } from "../shared/dom.js";
import { AnswerForm } from "./controls/answer.js";
import { Beats } from "./controls/beats.js";
import { Present } from "./controls/present.js";
import { Transport } from "./controls/transport.js";
import { ByHand } from "./modes/by-hand.js";
import { Predict } from "./modes/predict.js";
import { Watch } from "./modes/watch.js";
import { Instance } from "./replay/instance.js";
import { Timeline } from "./replay/timeline.js";
import { Stage } from "./stage.js";

const MODES = {
  watch: { label: "Watch", Mode: Watch },
  predict: { label: "Predict", Mode: Predict },
  color: { label: "Color it yourself", Mode: ByHand },
};

/** What a player of one run and a player of two have in common. */
export class Players {
  /**
   * @param {HTMLElement} root
   * @param {PlayerData} data
   * @param {PlayerHooks} hooks
   */
  constructor(root, data, hooks) {
    this.root = root;
    this.data = data;
    this.hooks = hooks;
    this.instance = new Instance(data.graph);
    this.timelines = data.runs.map((run) => new Timeline(this.instance, run));
    /** The view that the visitor chose, if any. */
    this.view = data.start.view;
    const { layout, hide = [], pin = -1, linked = false } = data;
    const settings = { layout, hide, pin, linked, view: this.view ?? layout.view };
    /** @type {import("./stage.js").StageHooks} */
    const events = {
      onView: (view) => this.setView(view),
      onClick: (target) => this.click(target),
      onMove: hooks.onMove,
    };
    this.stages = this.timelines.map(() => new Stage(this.instance, settings, events));
    this.present = new Present(root, (zoom) => {
      for (const stage of this.stages) stage.set({ zoom });
    });
    /** @type {Transport} */
    this.transport = new Transport(this, data.size === "page");
    this.transport.element.hidden = hide.includes("transport");
    this.present.element.hidden = hide.includes("present");
  }

  /**
   * @param {number} _step
   * @param {boolean} _nudged Whether it is one step, by a button, a key or Play.
   */
  go(_step, _nudged = false) {}

  /** @param {1 | -1} _direction */
  nudgeBeat(_direction) {}

  /** One tick of Play. */
  advance() {
    this.go(this.transport.step + 1, true);
  }

  /** Whether Play has nothing more to show. */
  get ended() {
    return this.transport.step === this.transport.length;
  }

  /** @param {Target} _target */
  click(_target) {
    return false;
  }

  /** @param {ViewName} view */
  setView(view) {
    this.view = view;
    for (const stage of this.stages) stage.view = view;
    this.show();
  }

  /** @param {"" | "whole" | "drop"} _motion */
  show(_motion = "") {}

  /**
   * Take what may change while a replay goes on, and the page's theme.
   * @param {Partial<PlayerData>} changes
   */
  update(changes) {
    Object.assign(this.data, changes);
    for (const stage of this.stages) {
      stage.layout = changes.layout ?? stage.layout;
      stage.refresh();
    }
    this.show();
  }

  destroy() {
    for (const part of [this.transport, this.present, ...this.stages]) part.destroy();
    this.root.replaceChildren();
  }
}

export class Player extends Players {
  /**
   * @param {HTMLElement} root
   * @param {PlayerData} data
   * @param {PlayerHooks} hooks
   */
  constructor(root, data, hooks = {}) {
    super(root, data, hooks);
    const { autoplay, present, ...start } = data.start;
    this.stage = this.stages[0];
    /** @type {Bookmark} */
    this.bookmark = { ...start, mode: data.rivals ? start.mode : "watch" };
    this.mode = new MODES[this.bookmark.mode].Mode(this.timelines[0], data, this.bookmark);
    this.tabs = Object.entries(MODES).map(([name, { label }]) =>
      button(label, () => this.enter(/** @type {Mode} */ (name)), { "data-mode": name }),
    );
    const jumps = (data.jumps ?? []).map(({ label, step }) =>
      button(label, () => this.transport.jump(step)),
    );
    const offered = data.rivals && !data.hide?.includes("modes");
    const tabs =
      offered && h("div", { class: "wc-tabs", role: "group", "aria-label": "Mode" }, ...this.tabs);
    this.beats = new Beats(
      (direction) => this.nudgeBeat(direction),
      (beat) => this.goToBeat(beat),
    );
    this.form = new AnswerForm(this);
    this.standings = h("ul", {
      class: "wc-panel wc-standings",
      "aria-label": "The counts compared",
    });
    this.stage.foot.prepend(this.beats.element, this.form.element);
    const bar = h(
      "div",
      { class: "wc-bar" },
      this.transport.element,
      ...jumps,
      tabs,
      this.present.element,
    );
    root.replaceChildren(h("div", { class: `wc-player wc-${data.size}` }, bar, this.stage.element));
    this.show();
    if (present) this.present.set(true);
    if (autoplay) this.transport.start(700);
  }

  /** The mode, if it is one in which the visitor answers. */
  get practice() {
    return this.mode instanceof Watch ? null : this.mode;
  }

  get ended() {
    return this.mode instanceof Watch ? super.ended && this.mode.beat === null : super.ended;
  }

  /** @param {Mode} mode */
  enter(mode) {
    this.transport.pause();
    this.bookmark.mode = mode;
    this.mode = new MODES[mode].Mode(this.timelines[0], this.data, this.bookmark);
    this.stage.isolated = 0;
    this.show();
  }

  /** Forget this mode's answers, and keep the other's. */
  startOver() {
    const { mode } = this.bookmark;
    Object.assign(this.bookmark, mode === "color" ? { moves: [] } : { step: 0, answers: {} });
    this.enter(mode);
  }

  /**
   * Change the mode's state, and show the outcome: in motion if that is one step or beat on.
   * @param {(mode: Player["mode"]) => unknown} change
   */
  act(change) {
    const { timeline, phase } = this.stage.moment;
    const [done, beat] = [timeline.done, timeline.beat];
    change(this.mode);
    const now = this.mode.moment();
    const ahead = now.timeline.done - done;
    const onward =
      ahead === 1 ||
      (!ahead && (now.timeline.beat > beat || (now.phase !== phase && now.phase !== "rest")));
    this.show(onward ? (phase === "tried" ? "drop" : "whole") : "");
  }

  /**
   * @param {number} step
   * @param {boolean} nudged
   */
  go(step, nudged = false) {
    if (nudged) this.act((mode) => mode.go(step, true));
    else {
      this.mode.go(step, false);
      this.show();
    }
  }

  /** @param {number} beat */
  goToBeat(beat) {
    this.transport.pause();
    this.act((mode) => mode instanceof Watch && mode.goToBeat(beat));
  }

  /** @param {1 | -1} direction */
  nudgeBeat(direction) {
    this.transport.pause();
    this.act((mode) =>
      mode instanceof Watch ? mode.nudgeBeat(direction) : mode.go(mode.step + direction, true),
    );
  }

  advance() {
    const { mode, practice } = this;
    if (mode instanceof Watch && mode.dwells && this.transport.tempo <= 2)
      this.act(() => mode.nudgeBeat(1));
    // In practice Play stops at the question, and does not answer it.
    else if (!practice?.asks) super.advance();
    if (practice?.asks) this.transport.pause();
  }

  /** @param {number} value A color, or a vertex. */
  pick(value) {
    this.act(() => this.practice?.pick(value));
  }

  /** @param {Target} target */
  click({ edge, vertex, color }) {
    const { practice } = this;
    if (practice?.asks === "color" && color) this.pick(color);
    else if (practice?.asks === "vertex" && vertex >= 0) this.pick(vertex);
    else if (practice instanceof ByHand && edge >= 0 && this.stage.subject === "edge-coloring") {
      this.act(() => practice.chooseEdge(edge));
    } else return false;
    return true;
  }

  /** @param {"" | "whole" | "drop"} motion */
  show(motion = "") {
    const { mode, stage, practice, transport, data } = this;
    const moment = mode.moment();
    for (const tab of this.tabs) {
      const pressed = String(tab.dataset.mode === this.bookmark.mode);
      if (tab.ariaPressed !== pressed) tab.ariaPressed = pressed;
    }
    const rows = mode instanceof ByHand ? mode.standings() : [];
    if (rows.length) {
      const row = (/** @type {[string, string | number]} */ [name, colors]) =>
        h("li", { "aria-current": name === "You" }, `${name} `, h("b", {}, String(colors)));
      this.standings.replaceChildren(...rows.map(row));
    }
    const [facts] = data.facts;
    stage.aside = rows.length ? this.standings : null;
    stage.choosing = Boolean(practice);
    if (practice || this.lit) stage.lights = practice?.lights() ?? {};
    /** Whether the lights are the mode's own, and not a caller's. */
    this.lit = Boolean(practice);
    // A person's own coloring has a lower bound, but none of the algorithm's guarantees.
    stage.facts =
      facts && mode instanceof ByHand ? { ...facts, optimal: false, tiles: facts.given } : facts;
    transport.show(mode.step, mode.length);
    stage.show(moment, mode.sentence(moment, stage.subject), transport.motion(motion));
    this.beats.element.hidden =
      !(mode instanceof Watch) || !mode.length || Boolean(data.hide?.includes("beats"));
    if (mode instanceof Watch) this.beats.show(mode.beats, mode.beat);
    this.form.show(stage.subject);
    Object.assign(this.bookmark, mode.bookmark(), { view: this.view });
    this.hooks.onBookmark?.({ ...this.bookmark });
  }
}
