// A coloring on the player's stage: at the moment that the lesson names, or wherever a task takes it.

import { Instance } from "../../player/replay/instance.js";
import { momentOf, seekMoment } from "../../player/replay/moments.js";
import { Timeline } from "../../player/replay/timeline.js";
import { Stage } from "../../player/stage.js";

const SILENCE = { headline: "", reason: "" };

/**
 * @typedef {object} Play What a task shows in place of the lesson's own moment.
 * @property {Moment} moment
 * @property {Sentence} sentence
 * @property {Lights} [lights]
 */

export class StagePicture {
  /**
   * @param {import("../screen.js").Screen} screen
   * @param {StageData} data
   */
  constructor(screen, data) {
    this.data = data;
    this.timeline = new Timeline(new Instance(data.graph), data.run);
    this.play = /** @type {Play | null} */ (null);
    this.named = /** @type {Named} */ ({});
    /** @type {Set<(timeline: Timeline) => void>} Called after each change. */
    this.followers = new Set();
    const onClick = (/** @type {Target} */ target) => {
      if (screen.pictures.shown[0].picture === this) screen.task?.click?.(target);
      return true;
    };
    this.stage = new Stage(this.timeline.instance, { layout: data.layout }, { onClick });
    this.element = this.stage.element;
  }

  get instance() {
    return this.timeline.instance;
  }

  /** @param {StageData} data */
  update(data) {
    const same = (/** @type {"graph" | "run"} */ part) =>
      JSON.stringify(data[part]) === JSON.stringify(this.data[part]);
    const grew = !same("graph") && data.step === this.data.step + 1 && data.run.policy !== "free";
    if (!same("graph") || !same("run")) {
      this.play = null;
      this.timeline = new Timeline(
        same("graph") ? this.instance : new Instance(data.graph),
        data.run,
      );
    }
    this.data = data;
    // A game's newest item is seen to drop into its bin, but the optimum is packed anew each time.
    this.draw(grew && data.layout.view === "bins" && data.waiting < 0 ? "whole" : "");
  }

  /**
   * @param {Play | null} play
   * @param {"" | "whole" | "drop"} motion
   */
  show(play, motion = "") {
    this.play = play;
    this.draw(motion);
  }

  /** @param {Named} named */
  light(named) {
    this.named = named;
    const lights = this.lights(this.stage.moment);
    if (JSON.stringify(lights) !== JSON.stringify(this.stage.lights)) this.stage.set({ lights });
  }

  /** @param {"" | "whole" | "drop"} motion */
  draw(motion) {
    const { data, play, stage } = this;
    const moment = play?.moment ?? this.ownMoment(Boolean(motion));
    const queued = moment.timeline.done < this.instance.size;
    Object.assign(stage, {
      layout: data.layout,
      view: data.layout.view,
      marks: data.marks,
      lights: this.lights(moment),
      hide: [
        ...data.hide,
        ...(play ? [] : ["sentence", "facts"]),
        ...(queued && data.layout.view === "bins" ? [] : ["queue"]),
      ],
    });
    this.element.classList.toggle("wc-under", data.under);
    this.element.classList.toggle("wc-with-ends", !data.hide.includes("ends"));
    stage.show(moment, play?.sentence ?? SILENCE, { motion });
    for (const follow of this.followers) follow(moment.timeline);
  }

  /** @param {boolean} placing Whether the last step is seen being taken. */
  ownMoment(placing) {
    const { timeline } = this;
    const { step, waiting, trying } = this.data;
    if (placing) return seekMoment(timeline, step);
    timeline.seek(step);
    return waiting < 0 ? momentOf(timeline) : waitingMoment(timeline, waiting, trying);
  }

  /**
   * @param {Moment} moment
   * @returns {Lights}
   */
  lights({ timeline, edge, guess }) {
    const { data, named, play } = this;
    const own = data.edges;
    const pointed = (named.edges ?? []).map((edge) => (own ? own.indexOf(edge) : edge));
    const { colors = [], vertices = [] } = named;
    // A color with no bin or ring to stand for it is lit in its edges.
    const bare = !vertices.length && data.layout.view !== "bins";
    const colored = bare
      ? [...timeline.colors.keys()].filter((e) => colors.includes(timeline.colors[e]))
      : [];
    // On a graph, a color that was tried in vain shows the edges in its way.
    const blocked = guess && data.layout.view === "graph" ? timeline.blockedAt(edge, guess) : [];
    const blockers = { edges: blocked.flatMap((end) => timeline.bin(end, guess).edges) };
    /** @type {Lights[]} */
    const all = [data.lights, play?.lights ?? {}, blockers];
    return {
      edges: [
        ...all.flatMap((each) => each.edges ?? []),
        ...pointed.filter((e) => e >= 0),
        ...colored,
      ],
      vertices: own ? [] : [...all.flatMap((each) => each.vertices ?? []), ...vertices],
      colors: [...all.flatMap((each) => each.colors ?? []), ...colors],
    };
  }

  destroy() {
    this.stage.destroy();
  }
}

/**
 * An edge waits for a color. One more is on offer, unless the colors are fixed.
 * @param {Timeline} timeline
 * @param {number} edge
 * @param {number} guess
 */
export function waitingMoment(timeline, edge, guess) {
  return momentOf(timeline, { phase: timeline.run.colors ? "arrives" : "asks", edge, guess });
}
