// Present: the player fills the screen, enlarged as a whole so that it reads from the back of a room.

import { button, clamp, icon } from "../../shared/dom.js";

/** The player is laid out at about this size, and then enlarged. */
const [WIDTH, HEIGHT] = [800, 600];

export class Present {
  /**
   * @param {HTMLElement} root What fills the screen. Its first child is enlarged.
   * @param {(zoom: number) => void} onZoom
   */
  constructor(root, onZoom) {
    this.root = root;
    this.onZoom = onZoom;
    this.on = false;
    this.label = document.createElement("span");
    this.element = button([icon("present"), this.label], () => this.toggle(), {
      class: "wc-button wc-presenter",
    });
    this.listeners = new AbortController();
    const options = { signal: this.listeners.signal };
    window.addEventListener("resize", () => this.on && this.set(true), options);
    document.addEventListener(
      "fullscreenchange",
      () => document.fullscreenElement || this.set(false),
      options,
    );
    document.addEventListener(
      "keydown",
      ({ key }) => key === "Escape" && this.on && this.toggle(),
      options,
    );
    this.set(false);
  }

  toggle() {
    this.set(!this.on);
    // A frame or a phone may refuse the full screen, and the window is filled all the same.
    if (this.on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** @param {boolean} on */
  set(on) {
    const was = this.on;
    this.on = on;
    const zoom = on ? clamp(Math.min(innerWidth / WIDTH, innerHeight / HEIGHT), 1, 4) : 1;
    this.root.classList.toggle("wc-present", on);
    this.root.style.setProperty("--wc-zoom", String(zoom));
    this.label.textContent = on ? "Leave" : "Present";
    this.element.setAttribute("aria-label", on ? "Leave Present" : "Present");
    this.element.title = on ? "Leave Present (Esc)" : "Fill the screen. Page Down moves one beat.";
    if (on || was) this.onZoom(zoom);
  }

  destroy() {
    this.listeners.abort();
    this.root.classList.remove("wc-present");
  }
}
