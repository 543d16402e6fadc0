// A sheet's marks on a canvas, for steps that come faster than hundreds of elements can be laid out.

import { h, svg } from "../../shared/dom.js";

/** @typedef {import("./sheet.js").Look} Look */
/** @typedef {{tag: "rect" | "path" | "text", look: Look, text: string}} Listed */
/** @typedef {ReturnType<Sketch["tryOn"]>} Style */

/** Values that no rule of the style sheet has. Where one survives, a mark's own attribute wins. */
const [ODD_COLOR, ODD_SIZE] = ["rgb(1, 2, 3)", "77px"];
/** @type {Record<string, CanvasTextAlign>} */
const ALIGNMENTS = { start: "left", end: "right" };

export class Sketch {
  /** @param {SVGElement} layer Where a class can be tried on, to learn its style. */
  constructor(layer) {
    this.layer = layer;
    this.canvas = h("canvas", { class: "wc-sketch", "aria-hidden": true });
    this.context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    /** @type {Map<Look["class"], Style>} */
    this.styles = new Map();
    this.ink = "";
    /** @type {Record<string, unknown>} What the context was last told, since telling it is slow. */
    this.state = {};
  }

  /** @param {import("../../shared/environment.js").Theme} theme A new one clears the styles. */
  useTheme({ text }) {
    if (text !== this.ink) this.styles.clear();
    this.ink = text;
  }

  /**
   * Ask the browser how it paints a class, so that the style sheet stays the only source.
   * @param {Look["class"]} kind
   */
  tryOn(kind) {
    const odd = {
      fill: ODD_COLOR,
      stroke: ODD_COLOR,
      "stroke-width": ODD_SIZE,
      "font-size": ODD_SIZE,
    };
    const probes = [svg("g", { class: kind }), svg("g", { class: kind, ...odd })];
    this.layer.append(...probes);
    const [style, given] = probes.map((probe) => getComputedStyle(probe));
    const visible = (/** @type {string} */ paint) =>
      paint === "none" || paint === "rgba(0, 0, 0, 0)" ? "" : paint;
    this.set("font", `100px ${style.fontFamily}`);
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.context.measureText("");
    const found = {
      yields: {
        fill: given.fill === ODD_COLOR,
        stroke: given.stroke === ODD_COLOR,
        width: given.strokeWidth === ODD_SIZE,
        size: given.fontSize === ODD_SIZE,
      },
      fill: visible(style.fill),
      fillOpacity: Number(style.fillOpacity),
      stroke: visible(style.stroke),
      strokeOpacity: Number(style.strokeOpacity),
      width: Number.parseFloat(style.strokeWidth),
      dashes: (style.strokeDasharray.match(/[\d.]+/g) ?? []).map(Number),
      cap: style.strokeLinecap,
      face: `${style.fontStyle} ${style.fontWeight}`,
      size: Number.parseFloat(style.fontSize),
      family: style.fontFamily,
      /** From a text's center down to its baseline, at a size of 1. */
      drop: (fontBoundingBoxAscent - fontBoundingBoxDescent) / 200,
    };
    for (const probe of probes) probe.remove();
    this.styles.set(kind, found);
    return found;
  }

  /**
   * @param {keyof CanvasRenderingContext2D} name
   * @param {unknown} value
   */
  set(name, value) {
    if (this.state[name] !== value) Reflect.set(this.context, name, value);
    this.state[name] = value;
  }

  /**
   * @param {Listed[][]} layers From the back to the front.
   * @param {{width: number, height: number}} size
   * @param {number} scale The canvas's pixels to one of the sheet's.
   * @param {HTMLCanvasElement | null} underlay It goes over the first layer.
   */
  paint(layers, { width, height }, scale, underlay) {
    const { canvas, context } = this;
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (canvas.width !== across || canvas.height !== down) {
      [canvas.width, canvas.height, this.state] = [across, down, {}];
    }
    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.clearRect(0, 0, width, height);
    layers.forEach((marks, k) => {
      // Texts never overlap, so they can go font by font, and a change of font is slow.
      /** @type {Map<string, [Listed, Style, number][]>} */
      const texts = new Map();
      for (const mark of marks) {
        const style = this.styles.get(mark.look.class) ?? this.tryOn(mark.look.class);
        if (mark.tag !== "text") {
          this.paintShape(mark, style);
          continue;
        }
        const size = Number((style.yields.size && mark.look["font-size"]) || style.size);
        const font = `${style.face} ${size}px`;
        if (!texts.get(font)?.push([mark, style, size])) texts.set(font, [[mark, style, size]]);
      }
      for (const [font, all] of texts) {
        this.set("font", `${font} ${all[0][1].family}`);
        for (const text of all) this.paintText(...text);
      }
      if (k || !underlay) return;
      this.set("globalAlpha", Number(underlay.style.opacity || 1));
      context.drawImage(underlay, 0, 0, width, height);
    });
  }

  /**
   * @param {Listed} mark
   * @param {Style} style
   * @param {number} size
   */
  paintText({ look, text }, style, size) {
    const { context } = this;
    this.set("textAlign", ALIGNMENTS[look["text-anchor"] ?? ""] ?? "center");
    this.set("fillStyle", (style.yields.fill && look.fill) || style.fill);
    this.set("globalAlpha", look.opacity ?? 1);
    const [x, y] = [leftOf(look), Number(look.y)];
    if (!look.transform) return context.fillText(text, x, y + size * style.drop);
    // The only transform is the quarter turn of a matrix's column names.
    context.rotate(-Math.PI / 2);
    context.fillText(text, -y, x + size * style.drop);
    context.rotate(Math.PI / 2);
  }

  /**
   * @param {Listed} mark
   * @param {Style} style
   */
  paintShape({ tag, look }, style) {
    const { context } = this;
    const fill = (style.yields.fill && look.fill) || style.fill;
    const stroke = (style.yields.stroke && look.stroke) || style.stroke;
    if (!fill && !stroke) return;
    const opacity = Number(look.opacity ?? 1);
    const [x, y, width, height] = [
      leftOf(look),
      Number(look.y),
      Number(look.width),
      Number(look.height),
    ];
    const path = tag === "path" || look.rx ? new Path2D(look.d?.toString()) : null;
    if (look.rx) path?.roundRect(x, y, width, height, Math.min(+look.rx, width / 2, height / 2));
    if (fill) {
      // At this speed a hatch is only a tint.
      const hatched = look.class === "wc-unused";
      this.set("fillStyle", hatched ? style.fill : fill);
      this.set("globalAlpha", hatched ? 0.15 : opacity * style.fillOpacity);
      if (path) context.fill(path);
      else context.fillRect(x, y, width, height);
    }
    if (!stroke) return;
    this.set("strokeStyle", stroke);
    this.set("globalAlpha", opacity * style.strokeOpacity);
    this.set("lineWidth", (style.yields.width && look["stroke-width"]) || style.width);
    this.set("lineCap", style.cap);
    if (style.dashes.length) context.setLineDash(style.dashes);
    if (path) context.stroke(path);
    else context.strokeRect(x, y, width, height);
    if (style.dashes.length) context.setLineDash([]);
  }
}

/**
 * A mark's x. The queue's marks have theirs in a style, so that they can slide.
 * @param {Look} look
 */
function leftOf({ x, style }) {
  return Number(x) + (style ? Number(/translateX\((.*)px/.exec(String(style))?.[1]) : 0);
}
