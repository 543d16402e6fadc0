// The tasks `watch` and `predict`: an algorithm runs from the picture's step to the task's last.

import { Predict } from "../../player/modes/predict.js";
import { Watch } from "../../player/modes/watch.js";
import { momentOf, seekMoment } from "../../player/replay/moments.js";
import { NOUNS, sentenceOf } from "../../player/words/sentences.js";
import { button, clamp, count, h, icon, iconButton } from "../../shared/dom.js";
import { inWordsOf, Swatches } from "./swatches.js";

/** @typedef {import("../screen.js").Screen} Screen */

const NO_DATA = /** @type {PlayerData} */ ({});
/** Milliseconds: for a whole run to play, at least and at most for a step, and after an answer. */
const [WHOLE_RUN, QUICKEST, SLOWEST, PAUSE] = [12000, 120, 2200, 1100];

/**
 * Once the last step has been seen, its marks go, and leave the picture to the screen's verdict.
 * @param {Screen} screen
 * @param {number} placed
 */
function comeToRest({ stage: picture }, placed) {
  const { stage, timeline } = picture;
  const headline = `${timeline.run.title} has placed ${count(placed, NOUNS[stage.subject].edge)}.`;
  const sentence = inWordsOf(stage, { headline, reason: "" });
  if (timeline.done === timeline.length) picture.show({ moment: momentOf(timeline), sentence });
}

export class WatchSteps {
  /**
   * @param {Screen} screen
   * @param {ScreenData} data
   */
  constructor(screen, { task }) {
    this.screen = screen;
    this.first = screen.stage.data.step;
    this.last = task.until;
    this.mode = new Watch(screen.stage.timeline, NO_DATA, { step: this.first, mode: "watch" });
    this.timer = 0;
    this.resting = 0;
    this.back = iconButton("back", "Previous step", () => this.nudge(-1));
    this.next = button(["Next step", icon("next")], () => this.nudge(1));
    this.play = button("", () => this.toggle());
    this.position = h("span", { class: "wc-tally wc-hint" });
    this.element = h("div", { class: "wc-row" }, this.play, this.back, this.next, this.position);
    this.show("");
  }

  get ended() {
    return this.mode.step === this.last && this.mode.beat === null;
  }

  /**
   * Where an algorithm recolors, each beat is a step of its own.
   * @param {1 | -1} direction
   * @param {boolean} playing
   */
  nudge(direction, playing = false) {
    const { mode } = this;
    if (!playing) this.pause();
    if (direction > 0 ? this.ended : mode.step === this.first) return false;
    const slow = direction > 0 ? mode.dwells : mode.timeline.beatsOf(mode.step - 1).length > 0;
    if (slow) mode.nudgeBeat(direction);
    else mode.go(mode.step + direction, true);
    if (this.ended) this.pause();
    this.show(direction > 0 && !(playing && this.pace < 700) ? "whole" : "");
    return true;
  }

  get pace() {
    return clamp(WHOLE_RUN / (this.last - this.first), QUICKEST, SLOWEST);
  }

  toggle() {
    if (this.timer) this.pause();
    else {
      if (this.ended) this.mode.go(this.first, false);
      this.timer = window.setInterval(() => this.nudge(1, true), this.pace);
      this.nudge(1, true);
    }
    this.showPlay();
  }

  pause() {
    clearInterval(this.timer);
    this.timer = 0;
  }

  solve() {
    this.pause();
    this.mode.go(this.last, false);
    this.show("");
  }

  showPlay() {
    const label = this.timer ? "Pause" : this.ended ? "Play again" : "Play";
    this.play.replaceChildren(icon(this.timer ? "pause" : "play"), label);
    this.play.classList.toggle("wc-primary", !this.ended);
  }

  /** @param {"" | "whole"} motion */
  show(motion) {
    const { mode, screen, first, last } = this;
    const { stage, timeline } = screen.stage;
    const begun = mode.step > first;
    const moment = begun ? mode.moment() : momentOf(timeline.seek(first));
    const left = count(last - first, NOUNS[stage.subject].edge);
    const sentence = begun
      ? sentenceOf(moment, stage.subject)
      : { headline: `${timeline.run.title} has ${left} to place.`, reason: "" };
    screen.stage.show({ moment, sentence: inWordsOf(stage, sentence) }, motion);
    [this.back.disabled, this.next.disabled] = [!begun, this.ended];
    this.position.textContent = last - first > 1 ? `${mode.step - first} / ${last - first}` : "";
    this.showPlay();
    clearTimeout(this.resting);
    if (!this.ended) return;
    this.resting = window.setTimeout(() => comeToRest(screen, last), PAUSE);
    if (!screen.state.guess) screen.set({ guess: "1" });
  }

  destroy() {
    this.pause();
    clearTimeout(this.resting);
  }
}

export class PredictSteps {
  /**
   * @param {Screen} screen
   * @param {ScreenData} data
   */
  constructor(screen, { task }) {
    this.screen = screen;
    this.first = screen.stage.data.step;
    this.last = task.until;
    this.mode = new Predict(screen.stage.timeline, NO_DATA, { step: this.first, mode: "predict" });
    this.timer = 0;
    this.swatches = new Swatches((color) => this.choose(color));
    this.position = h("span", { class: "wc-hint" });
    this.again = button("Start again", () => this.restart());
    const tools = h("div", { class: "wc-row" }, this.position, this.again);
    this.element = h("div", {}, this.swatches.element, tools);
    this.show("");
  }

  get ended() {
    return this.mode.step >= this.last;
  }

  restart() {
    this.mode.go(this.first, false);
    this.show("");
  }

  /** A right answer is seen to land before the next edge comes, unless the learner is quicker. */
  ask() {
    if (this.mode.asks || this.ended) return;
    this.mode.go(this.mode.step + 1, true);
    this.show("");
  }

  /**
   * @param {number} value
   * @param {"color" | "vertex"} kind
   */
  choose(value, kind = "color") {
    this.ask();
    const { mode } = this;
    if (this.ended || mode.asks !== kind) return;
    if (kind === "color" && !this.screen.stage.stage.colors.includes(value)) return;
    mode.pick(value);
    this.show(mode.asks ? "" : "whole");
  }

  /** @param {Target} target */
  click({ color, vertex }) {
    if (color) this.choose(color);
    else if (vertex >= 0) this.choose(vertex, "vertex");
  }

  /** @param {1 | -1} direction */
  nudge(direction) {
    if (direction < 0 || this.ended) return false;
    this.mode.go(this.mode.step + 1, true);
    this.show(this.mode.asks ? "" : "whole");
    return true;
  }

  solve() {
    this.mode.go(this.last, false);
    this.show("");
  }

  /** @param {"" | "whole"} motion */
  show(motion) {
    const { mode, screen, first, last, ended } = this;
    const { stage, timeline } = screen.stage;
    clearTimeout(this.timer);
    if (mode.right && !mode.asks && !ended) this.timer = window.setTimeout(() => this.ask(), PAUSE);
    if (ended) this.timer = window.setTimeout(() => comeToRest(screen, last), PAUSE);
    const moment = ended ? seekMoment(timeline, last) : mode.moment();
    const sentence = ended
      ? sentenceOf(moment, stage.subject)
      : mode.sentence(moment, stage.subject);
    screen.stage.show(
      { moment, sentence: inWordsOf(stage, sentence), lights: mode.lights() },
      motion,
    );
    this.swatches.show(stage, !ended);
    this.position.textContent =
      last - first > 1 ? `${mode.step - first} of ${last - first} placed` : "";
    this.again.hidden = !ended;
    const guess = ended ? "1" : "";
    if (guess !== screen.state.guess) screen.set({ guess });
  }

  destroy() {
    clearTimeout(this.timer);
  }
}
