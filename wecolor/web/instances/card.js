// One instance in the list: its picture, name, size and age, and the buttons that act on it.

import { button, count, h } from "../shared/dom.js";

const RELATIVE = new Intl.RelativeTimeFormat("en", { numeric: "auto" });
const MOST_CHARACTERS = 120;

/** @param {number} time */
function ago(time) {
  const minutes = Math.floor((Date.now() - time) / 60_000);
  if (minutes < 1) return "just now";
  if (minutes < 60) return RELATIVE.format(-minutes, "minute");
  if (minutes < 24 * 60) return RELATIVE.format(-Math.floor(minutes / 60), "hour");
  return new Date(time).toLocaleDateString("en", { dateStyle: "medium" });
}

/** @typedef {Record<"open" | "duplicate" | "remove", (summary: Summary) => unknown> & {rename: (summary: Summary, name: string) => unknown}} CardActions */

export class Card {
  image = h("img", { alt: "", width: 320, height: 180 });
  name = h("b");
  size = h("span");
  time = h("time");
  tags = h("p", { class: "wc-entry-tags" });

  /**
   * @param {Summary} summary
   * @param {CardActions} actions
   */
  constructor(summary, actions) {
    this.summary = summary;
    this.opener = button([this.image, this.name], () => actions.open(this.summary), {
      class: "wc-entry-open",
    });
    this.field = h("input", {
      "aria-label": "Name",
      maxlength: MOST_CHARACTERS,
      hidden: true,
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        if (event.key === "Escape") this.field.value = this.summary.name;
        else if (event.key !== "Enter" || event.isComposing) return;
        event.preventDefault();
        event.stopPropagation(); // Escape would close the dialog around the list.
        this.buttons.Rename.focus();
      },
      onblur: () => {
        this.field.hidden = true;
        actions.rename(
          this.summary,
          this.field.value
            .replace(/\p{Cc}/gu, " ")
            .trim()
            .toWellFormed(),
        );
      },
    });
    this.buttons = {
      Rename: button("Rename", () => this.startRenaming()),
      Duplicate: button("Duplicate", () => actions.duplicate(this.summary)),
      Delete: button("Delete", () => actions.remove(this.summary)),
    };
    this.element = h(
      "li",
      { class: "wc-entry" },
      h("div", { class: "wc-entry-top" }, this.opener, this.field),
      h("p", { class: "wc-hint" }, this.size, h("br"), "Changed ", this.time),
      this.tags,
      h("div", { class: "wc-entry-actions" }, ...Object.values(this.buttons)),
    );
  }

  startRenaming() {
    Object.assign(this.field, { hidden: false, value: this.summary.name });
    this.field.focus();
    this.field.select();
  }

  /**
   * @param {Summary} summary
   * @param {string} picture
   * @param {{current: boolean, unsaved: boolean}} state
   */
  show(summary, picture, { current, unsaved }) {
    const { name, vertices, edges, changed, unfinished, colored } = summary;
    this.summary = summary;
    this.name.textContent = this.opener.title = name;
    const ends = `${count(vertices)} ${vertices === 1 ? "vertex" : "vertices"}`;
    const packing = vertices === 2 && edges > 1;
    this.size.textContent = packing ? count(edges, "item") : `${ends} · ${count(edges, "edge")}`;
    const date = new Date(changed);
    Object.assign(this.time, { dateTime: date.toISOString(), title: date.toLocaleString() });
    this.time.textContent = ago(changed);
    if (picture && this.image.getAttribute("src") !== picture) this.image.src = picture;
    const tags = [
      current && "Open now",
      colored && "Colored by hand",
      unfinished && "Unfinished text",
    ].map((tag) => (tag ? h("i", {}, tag) : ""));
    this.tags.replaceChildren(
      ...tags,
      unsaved ? h("i", { class: "wc-exceeded" }, "Not stored") : "",
    );
    this.element.ariaCurrent = current ? "true" : null;
    for (const [label, control] of Object.entries({ Open: this.opener, ...this.buttons })) {
      control.ariaLabel = `${label} ${name}`;
    }
  }
}
