// One screen. It keeps the learner's state, and shows what the server works out for it.

import { button, h } from "../shared/dom.js";
import { fetchScreen } from "./address.js";
import { Pictures } from "./pictures/pictures.js";
import { prose } from "./prose.js";
import { Sliders } from "./sliders.js";
import { ColorByHand } from "./tasks/by-hand.js";
import { AnswerAdversary, SendEdges, SendItems } from "./tasks/games.js";
import { NumberAnswer, Options } from "./tasks/questions.js";
import { PredictSteps, WatchSteps } from "./tasks/steps.js";

const OFFLINE = "The server did not answer.";

/**
 * @typedef {object} ScreenHooks
 * @property {() => boolean} wanted Whether the address still names this screen.
 * @property {() => void} onReady Its element can now be shown.
 * @property {(problem: string) => void} onProblem It cannot be shown at all.
 * @property {(state: Address, solved: boolean) => void} onChange
 */

/**
 * @param {LessonTask} task
 * @returns {(new (screen: Screen, data: ScreenData) => TaskControls) | undefined}
 */
function controlsFor({ kind, subject }) {
  return {
    color: ColorByHand,
    watch: WatchSteps,
    predict: PredictSteps,
    number: NumberAnswer,
    choose: Options,
    pick: Options,
    answer: AnswerAdversary,
    send: subject === "bin-packing" ? SendItems : SendEdges,
  }[kind];
}

export class Screen {
  /**
   * @param {Address} address
   * @param {ScreenHooks} hooks
   */
  constructor({ present, ...address }, hooks) {
    this.state = address;
    this.hooks = hooks;
    this.isGame = "game" in address;
    this.data = /** @type {ScreenData | null} */ (null);
    this.task = /** @type {TaskControls | undefined} */ (undefined);
    /** Whether a request is on its way, and whether the state has changed since it left. */
    this.busy = false;
    this.stale = false;
    /** @type {Set<string>} The settings of the sliders that have been seen. */
    this.seen = new Set();

    this.pictures = new Pictures(this);
    this.sliders = new Sliders((name, value) => this.slide({ [name]: value }));
    this.heading = h("h1", { tabindex: -1 });
    this.text = h("p", { class: "wc-lesson-text" });
    this.ask = h("p", { class: "wc-ask" });
    this.remark = h("p", { class: "wc-remark", role: "status" });
    this.showMe = button("Show me", () => this.solve(), { class: "wc-quiet" });
    this.replay = h("a", { target: "_blank" }, "Open in Replay");
    this.controls = h("div", { class: "wc-controls" }, this.sliders.element);
    this.footer = h("div", { class: "wc-lesson-foot" }, h("div", {}, this.showMe, this.replay));
    this.element = h(
      "div",
      { class: "wc-screen" },
      h(
        "div",
        { class: "wc-lesson-side" },
        h(
          "div",
          { class: "wc-lesson-words" },
          h("div", { class: "wc-lesson-lead" }, this.heading, this.text, this.ask),
          h("div", { class: "wc-lesson-task" }, this.controls, this.remark),
        ),
        this.footer,
      ),
      this.pictures.element,
    );
    this.load();
  }

  /** The first picture, in which a task is played. */
  get stage() {
    return this.pictures.first;
  }

  /** @param {Address} changes */
  set(changes) {
    Object.assign(this.state, changes);
    this.load();
  }

  /**
   * An answer was to the old setting, so it goes. So does a position against an adversary.
   * @param {Address} changes
   */
  slide(changes) {
    const settings = () => String(this.data?.sliders.map(({ name }) => this.state[name]));
    this.seen.add(settings());
    Object.assign(this.state, changes);
    this.seen.add(settings());
    const moves = this.data?.task.kind === "send" ? this.state.moves : "";
    this.set({ guess: "", moves, tried: String(this.seen.size - 1) });
  }

  /** @param {string | number} move */
  play(move) {
    this.set({ moves: [this.state.moves, move].filter(Boolean).join() });
  }

  undo() {
    this.set({ moves: this.state.moves.split(",").slice(0, -1).join() });
  }

  solve() {
    this.task?.solve?.();
    this.set({ solve: "1" });
  }

  /** One request at a time, and then one more for whatever changed meanwhile. */
  async load() {
    this.stale = this.busy;
    if (this.busy) return;
    this.busy = true;
    this.element.ariaBusy = "true";
    const { solve, ...state } = this.state;
    const request = fetchScreen(this.state).catch(() => null);
    this.state = state;
    const data = await request;
    this.busy = false;
    if (!this.hooks.wanted()) return;
    if (!data || data.problem) this.fail(data?.problem);
    else this.show(data);
    if (this.stale) this.load();
    else this.element.ariaBusy = "false";
  }

  /** @param {string} [problem] */
  fail(problem) {
    if (!this.data) return this.hooks.onProblem(problem ?? `${OFFLINE} Refresh to try again.`);
    const again = button("Try again", () => this.load(), { class: "wc-quiet" });
    this.remark.className = "wc-remark wc-missed";
    this.remark.replaceChildren(problem ?? OFFLINE, " ", problem ? "" : again);
  }

  /** @param {ScreenData} data */
  show(data) {
    const before = this.data;
    this.data = data;
    if (!this.stale) {
      Object.assign(this.state, { guess: data.guess, moves: data.moves.join() });
      for (const { name, value } of data.sliders) this.state[name] = value;
    }
    this.heading.textContent = data.title;
    this.element.dataset.task = data.task.kind;
    for (const part of /** @type {const} */ (["text", "ask", "remark"])) {
      if (JSON.stringify(data[part]) === JSON.stringify(before?.[part])) continue;
      this[part].replaceChildren(...prose(data[part], (named) => this.pictures.point(named)));
    }
    const tone = data.solved ? "wc-solved" : data.missed ? "wc-missed" : "";
    this.remark.className = `wc-remark ${tone}`;
    this.showMe.hidden = data.solved || !data.solvable || this.isGame;
    this.replay.hidden = !data.replay;
    this.replay.href = data.replay ?? "";
    this.sliders.show(data.sliders, this.state);
    // What a verdict names stays lit, so that it is seen without pointing.
    const named = data.solved || data.missed ? data.remark.flatMap((s) => s.lights ?? []) : [];
    this.pictures.show(data.pictures, named);
    if (!before) {
      const Controls = controlsFor(data.task);
      this.task = Controls && new Controls(this, data);
      this.controls.append(this.task?.element ?? "");
      this.hooks.onReady();
    }
    const focused = document.activeElement;
    this.task?.update?.(data);
    const { tried, guess, ...position } = this.state;
    this.hooks.onChange(position, data.solved);
    if (before && tone && (data.guess !== before.guess || data.solved !== before.solved)) {
      this.reveal(data, focused);
    }
  }

  /**
   * Bring a new verdict into view. If the task is done, Enter then goes on.
   * @param {ScreenData} data
   * @param {Element | null} focused
   */
  reveal({ solved, task }, focused) {
    if (task.kind === "slide" && focused instanceof HTMLInputElement) return;
    this.remark.scrollIntoView({ block: "nearest" });
    const typing = focused instanceof HTMLInputElement && task.kind === "send";
    const next = this.footer.querySelector("a[rel=next]");
    if (solved && !typing && next instanceof HTMLElement) next.focus({ preventScroll: true });
  }

  destroy() {
    this.task?.destroy?.();
    this.pictures.destroy();
  }
}
