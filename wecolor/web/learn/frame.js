// What stands around a screen: where it is in its course or game, and the ways back and on.

import { h, icon } from "../shared/dom.js";
import { hrefOf } from "./address.js";
import { screenHref } from "./contents.js";
import { progress } from "./progress.js";

export class Frame {
  /**
   * @param {Outline} outline
   * @param {Address} address
   * @param {HTMLElement} presenter
   */
  constructor(outline, address, presenter) {
    this.outline = outline;
    /** The screen's number in its course. A game has none. */
    this.number = address.game ? 0 : Number(address.screen ?? 1);
    this.back = h("a", { class: "wc-button", rel: "prev" }, "Back");
    this.next = h("a", { class: "wc-button", rel: "next" });
    this.steps = h("nav", { class: "wc-steps", "aria-label": "Screens" }, this.back, this.next);
    this.ticks = outline.screens.map(({ title }, i) =>
      h("span", { title: `${i + 1}. ${title}`, onclick: () => this.jump(i + 1) }),
    );
    const home = { class: "wc-button", href: "learn", "aria-label": "Contents" };
    const lesson = outline.screens[this.number - 1]?.lesson;
    this.header = h(
      "header",
      { class: "wc-lesson-head" },
      h("a", home, icon("back"), h("span", {}, "Contents")),
      h("p", { class: "wc-place" }, h("b", {}, outline.title), lesson && h("span", {}, lesson)),
      this.number ? this.progressBar() : this.subjects(address),
      presenter,
    );
    this.steps.hidden = !this.number;
    this.back.hidden = this.number === 1;
    this.back.href = screenHref(outline, this.number - 1);
  }

  progressBar() {
    const { number, ticks } = this;
    const attributes = {
      class: "wc-progress",
      role: "progressbar",
      "aria-label": "Screen",
      "aria-valuemin": 1,
      "aria-valuemax": ticks.length,
      "aria-valuenow": number,
      "aria-valuetext": `${number} of ${ticks.length}`,
    };
    const count = h("span", { class: "wc-tally" }, `${number} / ${ticks.length}`);
    return h("div", attributes, h("div", {}, ...ticks), count);
  }

  /** @param {Address} address */
  subjects({ game, subject: chosen }) {
    const links = this.outline.screens.map(({ title, subject }, i) => {
      const current = chosen ? subject === chosen : i === 0;
      const href = hrefOf({ game, subject: subject ?? "" });
      return h("a", { class: "wc-button", href, "aria-current": current ? "page" : null }, title);
    });
    return h("nav", { class: "wc-tabs", "aria-label": "Subject" }, ...links);
  }

  /** @param {boolean} solved */
  mark(solved) {
    const { outline, number, next } = this;
    if (!number) return;
    progress.visit(outline, number, solved);
    const done = progress.done(outline);
    this.ticks.forEach((tick, i) => {
      const starts = i > 0 && outline.screens[i].lesson !== outline.screens[i - 1].lesson;
      tick.classList.toggle("wc-done", done[i]);
      tick.classList.toggle("wc-here", i === number - 1);
      tick.classList.toggle("wc-starts", starts);
    });
    const [label, href] =
      number < done.length
        ? [done[number - 1] ? "Next" : "Skip", screenHref(outline, number + 1)]
        : outline.homework
          ? ["On to the homework", `homework?set=${outline.homework}`]
          : ["Finish", "learn"];
    [next.textContent, next.href] = [label, href];
    next.classList.toggle("wc-primary", solved);
  }

  /** @param {1 | -1} direction */
  turn(direction) {
    const number = this.number + direction;
    if (this.number && number >= 1 && number <= this.ticks.length) this.jump(number);
  }

  /** @param {number} number */
  jump(number) {
    const link = this.header.appendChild(h("a", { href: screenHref(this.outline, number) }));
    link.click();
    link.remove();
  }
}
