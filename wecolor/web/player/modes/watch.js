// Watch: step through a run, by steps or by their beats.

import { clamp } from "../../shared/dom.js";
import { beatsOf, seekMoment } from "../replay/moments.js";
import { opening, sentenceOf } from "../words/sentences.js";

export class Watch {
  /**
   * @param {import("../replay/timeline.js").Timeline} timeline
   * @param {PlayerData} data
   * @param {Bookmark} bookmark
   */
  constructor(timeline, data, bookmark) {
    this.timeline = timeline;
    this.data = data;
    this.length = timeline.length;
    this.step = clamp(bookmark.step, 0, this.length);
    /** The beat on show, or null once the step is complete. */
    this.beat = /** @type {number | null} */ (null);
    this.goToBeat(bookmark.beat ?? Infinity);
  }

  /** The beats of the current step. */
  get beats() {
    return this.step ? beatsOf(this.timeline, this.step - 1) : [];
  }

  /**
   * @param {number} step
   * @param {boolean} nudged Whether it is one press of a button. That completes a begun step.
   */
  go(step, nudged) {
    if (!(nudged && step > this.step && this.beat !== null))
      this.step = clamp(step, 0, this.length);
    this.beat = null;
  }

  /** @param {number} beat */
  goToBeat(beat) {
    this.beat = beat < this.beats.length - 1 ? beat : null;
  }

  /** @param {1 | -1} direction */
  nudgeBeat(direction) {
    const beat = (this.beat ?? this.beats.length - 1) + direction;
    if (beat < 0) this.go(this.step - 1, false);
    else if (beat < this.beats.length) this.goToBeat(beat);
    else if (this.step < this.length) [this.step, this.beat] = [this.step + 1, 0];
  }

  /** Whether Play should dwell on each beat next, as it does where edges are recolored. */
  get dwells() {
    return this.beat !== null || this.timeline.beatsOf(this.step).length > 0;
  }

  moment() {
    return seekMoment(this.timeline, this.step, this.beat);
  }

  /**
   * @param {Moment} moment
   * @param {Subject} subject
   */
  sentence(moment, subject) {
    if (this.step) return sentenceOf(moment, subject);
    return opening(this.timeline, subject, this.data.intro);
  }

  /** @returns {Partial<Bookmark>} */
  bookmark() {
    return { step: this.step, beat: this.beat, passed: this.beats[this.beat ?? -1]?.passed ?? 0 };
  }
}
