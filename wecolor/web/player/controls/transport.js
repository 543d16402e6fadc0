// First, back, play, next, last, the slider and the speed, by pointer and by keyboard.

import { button, clamp, count, h, icon, iconButton, takesKeys } from "../../shared/dom.js";

/** Steps a second. */
const SPEEDS = [0.5, 1, 2, 4, 10, 50, 500];
const SHORTEST_TICK = 50;
/** Steps that come within this many milliseconds of each other are shown without motion. */
const HASTE = 260;

/**
 * @typedef {object} Driven What a transport drives, as `Players` has it.
 * @property {HTMLElement} root
 * @property {(step: number, nudged?: boolean) => void} go
 * @property {() => void} advance
 * @property {(direction: 1 | -1) => void} nudgeBeat
 * @property {boolean} ended
 * @property {{on: boolean}} present
 */

export class Transport {
  /**
   * @param {Driven} player
   * @param {boolean} ownsPage Whether Space, Home and End are free to take anywhere on the page.
   */
  constructor(player, ownsPage) {
    this.player = player;
    this.root = player.root;
    this.ownsPage = ownsPage;
    this.step = 0;
    this.length = 0;
    this.timer = 0;
    this.lastShown = -Infinity;
    this.jump = (/** @type {number} */ step, nudged = false) => {
      this.pause();
      player.go(step, nudged);
    };
    this.play = button([], () => this.toggle(), { class: "wc-button wc-primary wc-play" });
    /** @type {HTMLInputElement} */
    this.slider = h("input", {
      type: "range",
      min: 0,
      "aria-label": "Step",
      oninput: () => this.jump(this.slider.valueAsNumber),
    });
    this.position = h("span", { class: "wc-position" });
    const speeds = SPEEDS.map((speed) => h("option", { selected: speed === 1 }, `${speed}×`));
    this.speed = h(
      "select",
      { "aria-label": "Speed", title: "Steps a second (+ and −)" },
      ...speeds,
    );
    this.element = h(
      "div",
      { class: "wc-transport", role: "group", "aria-label": "Player" },
      iconButton("first", "First step", () => this.jump(0), "Home"),
      iconButton("back", "Previous step", () => this.jump(this.step - 1, true), "←"),
      this.play,
      iconButton("next", "Next step", () => this.jump(this.step + 1, true), "→"),
      iconButton("last", "Last step", () => this.jump(this.length), "End"),
      this.slider,
      this.position,
      this.speed,
    );
    this.showPlay();
    this.onKey = (/** @type {KeyboardEvent} */ event) => this.key(event);
    document.addEventListener("keydown", this.onKey);
  }

  /**
   * @param {number} step
   * @param {number} length
   */
  show(step, length) {
    if (this.slider.max !== String(length)) {
      this.slider.max = String(length);
      this.position.style.width = `${2 * count(length).length + 2}ch`;
    }
    [this.step, this.length] = [step, length];
    this.slider.value = String(step);
    this.slider.setAttribute("aria-valuetext", `${step} of ${length}`);
    this.position.textContent = `${count(step)} / ${count(length)}`;
  }

  showPlay() {
    const label = this.timer ? "Pause" : "Play";
    this.play.replaceChildren(icon(this.timer ? "pause" : "play"), h("span", {}, label));
    this.play.setAttribute("aria-label", label);
    this.play.title = `${label} (Space)`;
    // A screen reader cannot keep up with a running replay; it hears the step that it stops on.
    for (const status of this.root.querySelectorAll("[role=status]")) {
      status.setAttribute("aria-busy", String(Boolean(this.timer)));
    }
  }

  /** How many times faster than one step a second things move. */
  get tempo() {
    return this.timer ? Math.max(SPEEDS[this.speed.selectedIndex], 1) : 1;
  }

  /**
   * How a stage should show a step that could move: not at all at high speed, or in haste.
   * @param {"" | "whole" | "drop"} motion
   */
  motion(motion) {
    const hasty = motion && performance.now() - this.lastShown < HASTE;
    if (motion) this.lastShown = performance.now();
    return { motion: hasty || this.tempo > 2 ? "" : motion, tempo: this.tempo };
  }

  toggle() {
    if (this.timer) return this.pause();
    if (this.player.ended) this.player.go(0);
    this.tick();
    this.showPlay();
  }

  /** @param {number} delay */
  start(delay) {
    this.timer = window.setTimeout(() => this.tick(), delay);
    this.showPlay();
  }

  tick() {
    const speed = SPEEDS[this.speed.selectedIndex];
    const stride = Math.max(1, Math.round((speed * SHORTEST_TICK) / 1000));
    this.timer = window.setTimeout(() => this.tick(), (1000 * stride) / speed);
    if (stride === 1) this.player.advance();
    else this.player.go(this.step + stride);
    if (this.player.ended) this.pause();
  }

  pause() {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = 0;
    this.showPlay();
  }

  /** @param {number} change */
  changeSpeed(change) {
    this.speed.selectedIndex = clamp(this.speed.selectedIndex + change, 0, SPEEDS.length - 1);
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (!(target instanceof Element) || !this.root.clientWidth || this.element.hidden) return;
    const inside = this.root.contains(target);
    const sideways = key === "ArrowLeft" || key === "ArrowRight";
    // After an algorithm is picked its closed list keeps the focus, and the arrows should step.
    const idle = target.matches("[role=combobox][aria-expanded=false], .wc-answer input");
    if (takesKeys(target) && !(sideways && idle && !target.closest("[role=dialog]"))) return;
    if (!inside && target.closest("[role=slider], [type=range], [role=tab], [role=radio]")) return;
    if (!inside && !sideways && !this.ownsPage && !this.player.present.on) return;
    if (key === " " && target.closest("button, summary")) return;
    const leap = Math.ceil(this.length / 10);
    const beat = (/** @type {1 | -1} */ direction) => () => this.player.nudgeBeat(direction);
    const presenting = this.player.present.on;
    const action = {
      ArrowUp: beat(-1),
      ArrowDown: beat(1),
      ArrowLeft: () => this.jump(this.step - 1, true),
      ArrowRight: () => this.jump(this.step + 1, true),
      PageUp: presenting ? beat(-1) : () => this.jump(this.step - leap),
      PageDown: presenting ? beat(1) : () => this.jump(this.step + leap),
      Home: () => this.jump(0),
      End: () => this.jump(this.length),
      " ": () => this.toggle(),
      "+": () => this.changeSpeed(1),
      "=": () => this.changeSpeed(1),
      "-": () => this.changeSpeed(-1),
    }[key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  destroy() {
    this.pause();
    document.removeEventListener("keydown", this.onKey);
  }
}
