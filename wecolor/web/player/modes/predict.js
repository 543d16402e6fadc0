// Predict: the replay stops at each edge, and asks what the algorithm does.

import { clamp } from "../../shared/dom.js";
import { momentOf, seekMoment } from "../replay/moments.js";
import { whyNot } from "../words/reasons.js";
import { edgeName, NOUNS, nameOf, opening, sentenceOf } from "../words/sentences.js";

/**
 * @typedef {object} Question
 * @property {"color" | "path colors" | "path end"} about
 * @property {number} passed How many of the algorithm's beats are on show.
 * @property {Beat} path
 */

export class Predict {
  /**
   * @param {import("../replay/timeline.js").Timeline} timeline
   * @param {PlayerData} _data
   * @param {Bookmark} bookmark
   */
  constructor(timeline, _data, bookmark) {
    this.timeline = timeline;
    this.length = timeline.length;
    this.answers = { ...bookmark.answers };
    /** The steps that are complete. */
    this.step = 0;
    /** @type {Question[]} Those still open on the next step. */
    this.questions = [];
    /** @type {number[]} The colors, or the vertex, picked for the open question. */
    this.picked = [];
    this.wrong = false;
    /** Whether the last answer was right. */
    this.right = false;
    this.go(bookmark.step, false);
  }

  /** What a click or the form should give now: "color", "vertex" or nothing. */
  get asks() {
    return this.questions[0] && (this.questions[0].about === "path end" ? "vertex" : "color");
  }

  get score() {
    const answers = Object.values(this.answers);
    return `Score: ${answers.filter(Boolean).length} of ${answers.length}`;
  }

  /**
   * A step forward first asks, and then, if the question is passed, tells.
   * @param {number} step
   * @param {boolean} nudged
   */
  go(step, nudged) {
    const forward = nudged && step > this.step;
    const tells = forward && this.questions.length > 0;
    if (tells) this.answers[this.step] ??= false;
    if (tells || !forward) this.step = clamp(step, 0, this.length);
    this.questions = tells || this.step === this.length ? [] : this.questionsOn(this.step);
    [this.picked, this.wrong, this.right] = [[], false, false];
  }

  /**
   * @param {number} i
   * @returns {Question[]}
   */
  questionsOn(i) {
    const beats = this.timeline.beatsOf(i);
    const k = beats.findLastIndex(({ rule }) => rule === "path");
    /** @type {Question} */
    const color = { about: "color", passed: beats.length, path: beats[k] };
    if (k < 0) return [color];
    return [
      { ...color, about: "path colors", passed: k },
      { ...color, about: "path end", passed: k },
      color,
    ];
  }

  /** @param {number} value A color, or a vertex. */
  pick(value) {
    if (!this.asks) return;
    const [{ about, path }] = this.questions;
    const second = about === "path colors" && this.picked.length === 1;
    this.picked = second && this.picked[0] !== value ? [...this.picked, value] : [value];
    [this.wrong, this.right] = [false, false];
    if (about === "path colors" && this.picked.length < 2) return;
    const wanted =
      about === "color"
        ? [this.timeline.step(this.step).color]
        : about === "path colors"
          ? path.colors
          : [path.vertices[1]];
    this.right = this.picked.every((picked) => wanted.includes(picked));
    this.wrong = !this.right;
    if (this.wrong || about === "color") this.answers[this.step] ??= this.right;
    if (this.wrong) return;
    this.questions.shift();
    this.picked = [];
    if (about === "color") this.step++;
  }

  moment() {
    const [{ timeline, step }, [question]] = [this, this.questions];
    if (!question) return seekMoment(timeline, step);
    const shown = timeline.beatsOf(step)[question.passed - 1];
    return momentOf(timeline.seek(step, question.passed), {
      phase: "asks",
      edge: timeline.step(step).edge,
      // The beat that finds no common color marks the very colors that are asked for.
      beat: shown && shown.rule !== "missing" ? shown : null,
      guess: question.about === "color" ? (this.picked[0] ?? 0) : 0,
    });
  }

  /** @returns {Lights} */
  lights() {
    const [question] = this.questions;
    if (question?.about === "path colors") return { colors: this.picked };
    if (question?.about !== "path end") return {};
    return { colors: question.path.colors, vertices: [question.path.vertices[0], ...this.picked] };
  }

  /**
   * @param {Moment} moment
   * @param {Subject} subject
   * @returns {Sentence}
   */
  sentence(moment, subject) {
    const { timeline } = this;
    const verdict = this.right ? { text: "Right.", good: true } : undefined;
    if (!this.asks) {
      return this.step ? { ...sentenceOf(moment, subject), verdict } : opening(timeline, subject);
    }
    const headline = `${edgeName(timeline.instance, moment.edge, subject)}.`;
    if (!this.wrong) return { headline, reason: this.question(subject), verdict };
    const reason = `${this.mistake(subject)} Try again.`;
    return { headline, reason, verdict: { text: "No.", good: false } };
  }

  /** @param {Subject} subject */
  question(subject) {
    const [{ instance, run }, [{ about, path, passed }]] = [this.timeline, this.questions];
    if (about === "path colors") {
      if (this.picked.length) return `The path alternates color ${this.picked[0]} and which other?`;
      return `No color is missing at both ends, so ${run.title} swaps a path. Which two colors does the path have?`;
    }
    if (about === "path end") return `Where does ${this.pathName(path)} end?`;
    const { at, type } = this.timeline.step(this.step);
    const where = at < 0 || subject === "bin-packing" ? "" : `, visiting ${nameOf(instance, at)},`;
    const hint = this.timeline.typed ? `It has ${run.typeWord} ${type}. ` : "";
    const after = passed ? "The lit edges have been recolored. " : "";
    return `${hint}${after}Which ${NOUNS[subject].color} does ${run.title}${where} give it?`;
  }

  /** @param {Subject} subject */
  mistake(subject) {
    const { timeline, picked } = this;
    const [{ about, path }] = this.questions;
    if (about === "color") return whyNot(timeline, timeline.step(this.step), picked[0], subject);
    if (about === "path colors") {
      const [u, v] = timeline.instance.ends(timeline.step(this.step).edge);
      const there =
        path.vertices[0] === v ? nameOf(timeline.instance, v) : "the far ends of the fan";
      return `One is the least color missing at ${nameOf(timeline.instance, u)}, and the other the least missing at ${there}.`;
    }
    const name = nameOf(timeline.instance, picked[0]);
    const onPath = path.edges.some((edge) => timeline.instance.ends(edge).includes(picked[0]));
    return `Follow ${this.pathName(path)}: it ${onPath ? "goes on from" : "does not reach"} ${name}.`;
  }

  /** @param {Beat} path */
  pathName({ colors: [a, b], vertices: [start] }) {
    return `the ${a}/${b} path from ${nameOf(this.timeline.instance, start)}`;
  }

  /** @returns {Partial<Bookmark>} */
  bookmark() {
    return { step: this.step, beat: null, answers: this.answers };
  }
}
