// The Learn page: its contents, or the screen that the address names.

import { loadStyle } from "../app/loading.js";
import { Present } from "../player/controls/present.js";
import { h, takesKeys } from "../shared/dom.js";
import { addressNow, hrefOf } from "./address.js";
import { contentsPage } from "./contents.js";
import { Frame } from "./frame.js";
import { Screen } from "./screen.js";

const STYLES = ["learn/learn.css", "learn/pictures/pictures.css", "learn/sizes.css"];

class Learn {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.contents = /** @type {Contents | null} */ (null);
    this.screen = /** @type {Screen | null} */ (null);
    this.frame = /** @type {Frame | null} */ (null);
    /** The address that is on show, without what a game adds to it. */
    this.shown = /** @type {string | null} */ (null);
    this.zoom = 1;
    this.page = h("div", { class: "wc-learn wc-presented" });
    root.append(this.page);
    this.present = new Present(root, (zoom) => {
      this.zoom = zoom;
      this.screen?.pictures.refresh(zoom);
      this.write(addressNow(), "replaceState");
    });
    this.listeners = new AbortController();
    const options = { signal: this.listeners.signal };
    window.addEventListener("popstate", () => this.route(), options);
    document.addEventListener("keydown", (event) => this.key(event), options);
    document.addEventListener("click", (event) => this.follow(event), options);
  }

  /** @param {{contents: Contents}} props */
  async update({ contents }) {
    await Promise.all(STYLES.map(loadStyle));
    const first = !this.contents;
    this.contents = contents;
    if (first && addressNow().present === "1") this.present.set(true);
    this.route();
    this.screen?.pictures.refresh(this.zoom);
  }

  /**
   * @param {Address} address
   * @param {"pushState" | "replaceState"} how
   */
  write({ present, ...address }, how) {
    history[how](
      history.state,
      "",
      hrefOf(this.present.on ? { ...address, present: "1" } : address),
    );
  }

  /**
   * A link to another screen needs no new page. The app's own link to Learn leads to the contents.
   * @param {MouseEvent} event
   */
  follow(event) {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || link.pathname !== location.pathname || link.hash) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.write(Object.fromEntries(new URLSearchParams(link.search)), "pushState");
    this.route(true);
  }

  /** @param {boolean} focus Whether the visitor came by a link here, which is about to go. */
  route(focus = false) {
    const { contents } = this;
    if (!contents || !location.pathname.endsWith("/learn")) return;
    let address = addressNow();
    const moved = contents.moved[Number.parseInt(address.lesson, 10)];
    if (moved) {
      address = { course: moved[0], screen: String(moved[1]) };
      this.write(address, "replaceState");
    }
    const { course, screen = "1", game, subject } = address;
    const place = JSON.stringify([course, screen, game, subject]);
    if (place === this.shown) return;
    this.shown = place;
    if (!course && !game) return this.showContents("", focus);
    const next = new Screen(game ? address : { course, screen }, {
      onReady: () => this.showScreen(next, address, focus),
      onProblem: (problem) => this.showContents(problem, focus),
      onChange: (state, solved) => {
        if (game) this.write(state, "replaceState");
        this.frame?.mark(solved);
      },
      wanted: () => this.shown === place,
    });
  }

  /**
   * @param {Screen} screen
   * @param {Address} address
   * @param {boolean} focus
   */
  showScreen(screen, address, focus) {
    const { courses = [], games = [] } = this.contents ?? {};
    const outline = [...courses, ...games].find(
      ({ name }) => name === (address.game ?? address.course),
    );
    if (!outline) return location.reload(); // The lecturer has mended a course since the page came.
    this.screen?.destroy();
    this.screen = screen;
    this.frame = new Frame(outline, address, this.present.element);
    screen.footer.append(this.frame.steps);
    this.replace([this.frame.header, screen.element], focus);
    screen.pictures.refresh(this.zoom);
  }

  /**
   * @param {string} problem
   * @param {boolean} focus
   */
  showContents(problem, focus) {
    if (!this.contents) return;
    this.screen?.destroy();
    [this.screen, this.frame] = [null, null];
    if (this.present.on) this.present.toggle();
    this.replace([contentsPage(this.contents, problem)], focus);
  }

  /**
   * @param {HTMLElement[]} parts
   * @param {boolean} focus
   */
  replace(parts, focus) {
    this.page.classList.toggle("wc-on-screen", Boolean(this.screen));
    this.page.replaceChildren(...parts);
    this.page.scrollTo(0, 0);
    this.root.closest("[data-testid=stMain]")?.scrollTo(0, 0);
    if (focus) this.page.querySelector("h1")?.focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const { key, target } = event;
    const { screen, frame } = this;
    if (!screen || event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.present.on && (key === "PageDown" || key === "PageUp")) {
      event.preventDefault();
      const direction = key === "PageDown" ? 1 : -1;
      if (!screen.task?.nudge?.(direction)) frame?.turn(direction);
    } else if (
      takesKeys(target) ||
      (target instanceof Element && target.closest("input, dialog"))
    ) {
      return;
    } else if (key === "ArrowRight" || key === "ArrowLeft") {
      frame?.turn(key === "ArrowRight" ? 1 : -1);
    } else if (/^[1-9]$/.test(key)) {
      screen.task?.choose?.(Number(key));
    }
  }

  destroy() {
    this.shown = null;
    this.listeners.abort();
    this.screen?.destroy();
    this.present.destroy();
  }
}

/**
 * @param {HTMLElement} root
 * @returns {View}
 */
export function create(root) {
  return new Learn(root);
}
