// The views of one run, and what they share: the moment, the theme and the spotlight.

import { count, h, patch } from "../shared/dom.js";
import { themeOf } from "../shared/environment.js";
import { BinsView } from "./bins.js";
import { GraphView } from "./graph.js";
import { Overview } from "./overview.js";

const VERDICTS = { holds: "✓ holds", exceeded: "✕ exceeded", undecided: "undecided" };

/**
 * @param {string} value
 * @param {string} label
 * @param {string} title
 * @param {Bound["verdict"]} [verdict]
 */
function tile(value, label, title, verdict) {
  const mark = verdict && h("small", { class: `wc-${verdict}` }, ` ${VERDICTS[verdict]}`);
  return h("div", { class: "wc-fact", title }, h("b", {}, value, mark), h("span", {}, label));
}

export class Stage {
  /**
   * @param {HTMLElement} root
   * @param {import("./run.js").Run} run
   * @param {PlayerData} data
   * @param {PlayerHooks} hooks
   */
  constructor(root, run, data, hooks) {
    this.run = run;
    this.graph = run.graph;
    this.theme = themeOf(root);
    this.moment = run.moment(0);
    /** @type {Spotlight} */
    this.spotlight = { edge: -1, color: 0, pin: data.pin ?? -1 };
    /** In practice, a click on a color answers with it. */
    this.onPick = /** @type {((color: number) => void) | null} */ (null);
    /** @type {Facts | undefined} */
    this.facts = undefined;
    this.sentence = h("p", { class: "wc-sentence", role: "status", tabindex: 0 });
    this.scores = h("div", { class: "wc-facts" });
    this.graphView = new GraphView(this, data, hooks);
    this.binsView = new BinsView(this);
    this.overview = data.runs.length === 1 ? new Overview(this) : null;
    const lines = run.data.pseudocode.map((line) => h("li", {}, line));
    this.code = h("ol", { class: "wc-panel wc-code", "aria-label": "Pseudocode" }, ...lines);
  }

  /** The current edge's two vertices, or none before the first step. */
  get ends() {
    return this.moment.edge < 0 ? [] : this.graph.ends(this.moment.edge);
  }

  /**
   * @param {Moment} moment
   * @param {(Node | string)[]} words
   */
  show(moment, words) {
    this.moment = moment;
    this.sentence.replaceChildren(...words);
    const marked = moment.step ? moment.run.data.rules[moment.step.rule]?.lines : [];
    [...this.code.children].forEach((line, i) => {
      if (marked?.includes(i + 1)) line.setAttribute("aria-current", "step");
      else line.removeAttribute("aria-current");
    });
    this.showFacts();
    this.binsView.follow();
    this.draw();
    this.graphView.follow();
  }

  showFacts() {
    const { run, done } = this.moment;
    const [used, highest] = [run.used[done], run.highest[done]];
    const own = run === this.run;
    const finished = done === this.graph.size;
    const optimal = finished && own && this.facts?.optimal && done > 0;
    const label = optimal ? "colors: optimal" : finished ? "colors" : "colors so far";
    const tiles = [tile(count(used), label, "The number of distinct colors")];
    if (highest !== used) tiles.push(tile(count(highest), "highest color", "What bounds limit"));
    if (this.facts) {
      const about = "The most bins that one vertex needs. No coloring has fewer colors.";
      tiles.push(tile(this.facts.m, "m, a lower bound", about));
    }
    for (const bound of (own && this.facts?.bounds) || []) {
      const { formula, filled, value, source, proved, verdict } = bound;
      const title = `The highest color is at most ${formula} = ${filled} (${source})`;
      const kind = proved ? "bound" : "claimed";
      tiles.push(tile(value, `${kind} ${formula}`, title, finished ? verdict : undefined));
    }
    patch(this.scores, tiles);
  }

  draw() {
    this.graphView.show();
    this.binsView.show();
    this.overview?.show();
  }

  /** @param {Partial<Spotlight>} change */
  spot(change) {
    const next = { ...this.spotlight, ...change };
    if (JSON.stringify(next) === JSON.stringify(this.spotlight)) return;
    this.spotlight = next;
    this.draw();
  }

  /**
   * Isolate a color or pin a vertex; the same one again lets it go.
   * @param {"color" | "pin"} what
   * @param {number} value
   */
  toggle(what, value) {
    const none = what === "color" ? 0 : -1;
    this.spot({ [what]: this.spotlight[what] === value ? none : value });
  }

  destroy() {
    this.graphView.destroy();
    this.binsView.destroy();
    this.overview?.destroy();
  }
}
