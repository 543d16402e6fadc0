// One run, with its controls and its practice modes.

import { button, h } from "../shared/dom.js";
import { themeOf } from "../shared/environment.js";
import { ColorYourself, MODES } from "./modes.js";
import { Graph, Run } from "./run.js";
import { Stage } from "./stage.js";
import { Transport } from "./transport.js";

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
    const graph = new Graph(data.graph);
    const onMove = (/** @type {number} */ vertex, /** @type {Point} */ place) => {
      this.update({ places: this.data.places.with(vertex, place) });
      hooks.onMove?.(vertex, place);
    };
    this.stages = data.runs.map((run) => new Stage(root, new Run(graph, run), data, { onMove }));
    const go = (/** @type {number} */ step, /** @type {boolean} */ nudged) => this.go(step, nudged);
    this.transport = new Transport(root, go, data.size === "page");
  }

  /**
   * @param {number} _step
   * @param {boolean} _nudged
   */
  go(_step, _nudged) {}

  /**
   * Take what may change while a replay goes on, and the page's theme.
   * @param {Partial<PlayerData>} changes
   */
  update(changes) {
    Object.assign(this.data, changes);
    this.stages.forEach((stage, i) => {
      stage.facts = this.data.facts[i];
      stage.theme = themeOf(this.root);
      stage.graphView.places = this.data.places;
      stage.showFacts();
      stage.draw();
    });
  }

  destroy() {
    this.transport.destroy();
    for (const stage of this.stages) stage.destroy();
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
    const [stage] = this.stages;
    this.bookmark = { ...data.start, mode: data.rivals ? data.start.mode : "watch" };
    this.mode = new MODES[this.bookmark.mode].Mode(stage.run, data, this.bookmark);
    this.tabs = Object.entries(MODES).map(([name, { label }]) =>
      button(label, () => this.enter(/** @type {Mode} */ (name)), { "data-mode": name }),
    );
    const jumps = (data.jumps ?? []).map(({ label, step }) =>
      button(label, () => this.transport.jump(step)),
    );
    const tabs = h("div", { class: "wc-tabs", role: "group", "aria-label": "Mode" }, ...this.tabs);
    this.standings = h("ul", { class: "wc-panel wc-standings", "aria-label": "Colors used" });
    this.answer = this.answerForm();
    const side = [stage.binsView.element, this.answer.form, stage.code, this.standings];
    root.replaceChildren(
      h(
        "div",
        { class: `wc-player wc-${data.size}` },
        h("div", { class: "wc-bar" }, this.transport.element, ...jumps, data.rivals && tabs),
        h("div", { class: "wc-story" }, stage.sentence, stage.scores),
        stage.graphView.element,
        h("div", { class: "wc-side" }, ...side),
        stage.overview?.element,
      ),
    );
    this.update({});
    this.show();
  }

  answerForm() {
    const field = h("input", { type: "number", min: 1, max: 1e9, required: true });
    const score = h("b");
    const submit = h("button", { class: "wc-button wc-primary" });
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (!this.mode.asking) this.go(this.mode.step + 1, true);
      else if (field.reportValidity()) this.pick(field.valueAsNumber);
      field.value = "";
    };
    const again = button("Start over", () => {
      this.bookmark = { step: 0, mode: this.bookmark.mode };
      this.enter(this.bookmark.mode);
    });
    const label = h("label", {}, "Color number ", field);
    const attributes = { class: "wc-answer", novalidate: true, onsubmit };
    return { form: h("form", attributes, label, submit, score, again), submit, score };
  }

  /** @param {Mode} mode */
  enter(mode) {
    this.transport.pause();
    this.bookmark.mode = mode;
    this.mode = new MODES[mode].Mode(this.stages[0].run, this.data, this.bookmark);
    this.stages[0].spotlight.color = 0;
    this.show();
  }

  /**
   * @param {number} step
   * @param {boolean} nudged
   */
  go(step, nudged) {
    // In practice Play stops at the question, and does not answer it.
    if (!(this.transport.timer && this.mode.asking)) this.mode.go(step, nudged);
    if (this.mode.asking) this.transport.pause();
    this.show();
  }

  /** @param {number} color */
  pick(color) {
    this.mode.pick(color);
    this.show();
  }

  show() {
    const { mode, answer } = this;
    const [stage] = this.stages;
    stage.onPick = mode.asking ? (color) => this.pick(color) : null;
    for (const tab of this.tabs) {
      tab.setAttribute("aria-pressed", String(tab.dataset.mode === this.bookmark.mode));
    }
    this.root.dataset.mode = this.bookmark.mode;
    answer.form.hidden = this.bookmark.mode === "watch";
    answer.submit.textContent = mode.asking ? "Choose" : "Next edge";
    answer.submit.disabled = !mode.asking && mode.step === mode.length;
    answer.score.textContent = mode.score;
    stage.code.hidden = mode instanceof ColorYourself || !stage.code.children.length;
    this.standings.replaceChildren(...(mode instanceof ColorYourself ? mode.standings() : []));
    this.standings.hidden = !this.standings.children.length;
    this.transport.show(mode.step, mode.length);
    stage.show(mode.moment(), mode.words());
    Object.assign(this.bookmark, mode.bookmark());
    this.hooks.onBookmark?.({ ...this.bookmark });
  }
}
