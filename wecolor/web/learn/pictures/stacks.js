// Blocks stacked in columns, against a line at the height of one bin: the picture of most proofs.

import { Sheet } from "../../player/drawing/sheet.js";
import { textWidth } from "../../player/drawing/text.js";
import { h, paint } from "../../shared/dom.js";

/** Pixels over the tallest stack for its total, and under each for its label. */
const [OVER, UNDER] = [26, 26];
const [WIDEST, TALLEST] = [150, 420];

export class Stacks {
  /**
   * @param {unknown} _screen
   * @param {StacksData} data
   */
  constructor(_screen, data) {
    this.data = data;
    this.named = /** @type {Named} */ ({});
    this.lineAt = 0;
    this.sheet = new Sheet("Stacks of items", () => this.draw());
    this.element = h("div", { class: "wc-panel wc-stacks" }, this.sheet.element);
  }

  /** @param {StacksData} data */
  update(data) {
    this.data = data;
    const said = data.columns.map(({ label, blocks, note }) =>
      [label, blocks.map((block) => block.label).join(" + ") || "empty", note]
        .filter(Boolean)
        .join(": "),
    );
    this.sheet.back.setAttribute("aria-label", `Stacks, against ${data.line}. ${said.join(". ")}`);
  }

  /** @param {Named} named */
  light(named) {
    this.named = named;
    this.draw();
  }

  draw() {
    this.sheet.draw(() => this.paint());
  }

  paint() {
    const { sheet, data } = this;
    const parts = this.named.parts ?? [];
    // On a phone the line's label takes two rows, and half the width.
    const words = sheet.width < 480 ? data.line.split(/(?<=:) /) : [data.line];
    const aside = Math.max(...words.map((word) => textWidth(word, 13))) + 16;
    const pitch = Math.min((sheet.width - aside - 12) / Math.max(data.columns.length, 1), WIDEST);
    const span = pitch * Math.max(data.columns.length, 1);
    const left = Math.max(8, (sheet.width - aside - span) / 2);
    const unit = Math.min((sheet.height - OVER - UNDER) / data.top, TALLEST);
    const floor = (sheet.height + OVER - UNDER + unit * data.top) / 2;
    this.lineAt = floor - unit;
    const gap = Math.min(pitch * 0.16, 18);

    data.columns.forEach(({ blocks, label, note, framed, parts: own }, i) => {
      const [x, width] = [left + i * pitch + gap / 2, pitch - gap];
      const height = unit * blocks.reduce((sum, { size }) => sum + size, 0);
      const reach = Math.max(height, framed ? unit : 0) + OVER - 2;
      const wash = {
        x: x - gap / 2 + 1,
        y: floor - reach,
        width: pitch - 2,
        height: reach + UNDER - 2,
      };
      sheet.rect("back", `column ${i}`, wash, {
        class: own.some((part) => parts.includes(part)) ? "wc-column wc-lit" : "wc-column",
        rx: 6,
        "data-parts": JSON.stringify(own),
      });
      const bin = { x, y: floor - unit, width, height: unit };
      if (framed) sheet.rect("lines", `bin ${i}`, bin, { class: "wc-bin" });
      let bottom = floor;
      blocks.forEach((block, k) => {
        bottom -= unit * block.size;
        this.drawBlock(`${i} ${k}`, block, { x, y: bottom, width, height: unit * block.size });
      });
      const forms = [label, label.replace(/^\D+ /, ""), label.replace(/^\D+ |,.*/g, "")];
      const short = forms.find((form) => textWidth(form, 12) <= pitch + 2);
      if (short)
        sheet.text(`label ${i}`, [x + width / 2, floor + 13], short, {
          "font-size": pitch > 80 ? 14 : 12,
        });
      const size = textWidth(note, 14) < pitch ? 14 : 10;
      const over = framed ? Math.max(height, unit) : height;
      // A total never stands on the line.
      const y = over < unit && unit - over < 22 ? floor - unit - 11 : floor - over - 11;
      if (note)
        sheet.text(`note ${i}`, [x + width / 2, y], note, { class: "wc-bold", "font-size": size });
    });

    sheet.add("tags", "path", "line", {
      d: `M${left} ${floor - unit}h${span + 4}`,
      class: "wc-mark wc-dashed",
      style: parts.includes("line") ? "stroke-width:5" : undefined,
      "data-parts": '["line"]',
    });
    words.forEach((word, k) => {
      const y = floor - unit + 15 * (k - (words.length - 1) / 2);
      sheet.text(`line ${k}`, [left + span + 8, y], word, {
        class: "wc-marked",
        "text-anchor": "start",
      });
    });
  }

  /**
   * @param {string} key
   * @param {StackBlock} block
   * @param {Box} box
   */
  drawBlock(key, { color, ghost, edge = -1, parts = [], label }, box) {
    const { sheet, named } = this;
    const lit =
      named.edges?.includes(edge) ||
      named.colors?.includes(color) ||
      parts.some((part) => named.parts?.includes(part));
    const [fill, ink] = color && !ghost ? paint(this.data.palette, color) : [];
    const kind = ghost ? "wc-ghost wc-refused" : fill ? "wc-block" : "wc-block wc-queued";
    sheet.rect(
      lit ? "front" : "shapes",
      key,
      { ...box, height: Math.max(box.height, 1.5) },
      {
        class: lit ? `${kind} wc-strong` : kind,
        fill,
        "data-edge": edge < 0 ? undefined : edge,
        "data-color": color || undefined,
        "data-parts": JSON.stringify(parts),
      },
    );
    const size = Math.min(
      15,
      Math.floor(box.height / 1.2),
      Math.floor((15 * (box.width - 2)) / textWidth(label, 15)),
    );
    if (size < 9) return;
    // A label steps off the line, into the larger part of its block.
    const [over, under] = [this.lineAt - box.y, box.y + box.height - this.lineAt];
    const struck = Math.abs(over - under) < size + 8 && Math.max(over, under) > size + 2;
    const y = !struck ? box.y + box.height / 2 : this.lineAt + (under > over ? under : -over) / 2;
    const middle = /** @type {Point} */ ([box.x + box.width / 2, y]);
    sheet.text(key, middle, label, { "font-size": size, fill: ink });
  }

  destroy() {
    this.sheet.destroy();
  }
}
