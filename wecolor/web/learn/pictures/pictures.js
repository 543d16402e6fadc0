// A screen's pictures, and what is lit in them.

import { h } from "../../shared/dom.js";
import { Bars } from "./bars.js";
import { Blocking } from "./blocking.js";
import { Stacks } from "./stacks.js";
import { StagePicture } from "./stage.js";
import { Timetable } from "./timetable.js";

/** @typedef {import("../screen.js").Screen} Screen */

/** @type {Record<string, new (screen: Screen, data: any) => LessonPicture>} */
const KINDS = {
  stage: StagePicture,
  stacks: Stacks,
  bars: Bars,
  blocking: Blocking,
  timetable: Timetable,
};

export class Pictures {
  /** @param {Screen} screen */
  constructor(screen) {
    this.screen = screen;
    this.element = h("div", { class: "wc-pictures" });
    /** @type {{kind: string, picture: LessonPicture, figure: HTMLElement, caption: HTMLElement}[]} */
    this.shown = [];
    /** @type {Named[]} What stays lit while nothing is pointed at. */
    this.steady = [];
    this.pointed = /** @type {Named | null} */ (null);
    this.zoom = 1;
  }

  /** The first picture, for a task that is played on a stage. */
  get first() {
    const { picture } = this.shown[0];
    if (!(picture instanceof StagePicture)) throw new Error("This task's picture must be a stage.");
    return picture;
  }

  /**
   * A picture of the same kind in the same place is kept, and changes without a flash.
   * @param {ScreenData["pictures"]} pictures
   * @param {Named[]} steady
   */
  show(pictures, steady) {
    const differs = this.shown.findIndex(({ kind }, i) => kind !== pictures[i]?.kind);
    for (const { picture, figure } of differs < 0 ? [] : this.shown.splice(differs)) {
      picture.destroy?.();
      figure.remove();
    }
    [this.steady, this.pointed] = [steady, null];
    pictures.forEach((data, i) => {
      if (!this.shown[i]) {
        const [picture, caption] = [new KINDS[data.kind](this.screen, data), h("figcaption")];
        const figure = h("figure", { "data-kind": data.kind }, caption, picture.element);
        this.shown.push({ kind: data.kind, picture, figure, caption });
        this.element.append(figure);
      }
      const { picture, figure, caption } = this.shown[i];
      [caption.textContent, caption.hidden] = [data.title, !data.title];
      figure.classList.toggle("wc-beside", data.beside);
      figure.classList.toggle("wc-titled", Boolean(data.title));
      if (picture instanceof StagePicture) picture.stage.zoom = this.zoom;
      picture.update(data);
    });
    // Pictures that stand beside each other share a row, and a table or a chart takes no spare height.
    const rows = pictures.filter((data, i) => !(data.beside && pictures[i - 1]?.beside));
    const flat = (/** @type {string} */ kind) => kind === "bars" || kind === "timetable";
    // While a task is played in the first, that has a sentence and a queue to fit as well.
    const first = ["watch", "predict", "color"].includes(this.screen.data?.task.kind ?? "")
      ? 1.4
      : 1;
    const heights = rows.map(({ kind }, i) =>
      flat(kind) && rows.length > 1 ? "auto" : `minmax(0, ${i ? 1 : first}fr)`,
    );
    this.element.style.setProperty("--wc-heights", heights.join(" "));
    this.element.dataset.count = String(pictures.filter(({ kind }) => !flat(kind)).length);
    this.light();
  }

  /** @param {Named | null} named */
  point(named) {
    this.pointed = named;
    this.light();
  }

  /** A color means something else in each picture, so it is the first one's unless that is said. */
  light() {
    const all = this.pointed ? [this.pointed] : this.steady;
    this.shown.forEach(({ picture }, i) => {
      const here = all.filter((named) => (named.picture ?? i) === i);
      picture.light({
        edges: here.flatMap((named) => named.edges ?? []),
        vertices: here.flatMap((named) => named.vertices ?? []),
        parts: here.flatMap((named) => named.parts ?? []),
        colors: here.flatMap((named) => ((named.picture ?? 0) === i && named.colors) || []),
      });
    });
  }

  /**
   * Take the page's theme again.
   * @param {number} zoom
   */
  refresh(zoom) {
    this.zoom = zoom;
    for (const { picture } of this.shown) {
      if (!(picture instanceof StagePicture)) continue;
      picture.stage.zoom = zoom;
      picture.stage.refresh();
    }
  }

  destroy() {
    for (const { picture } of this.shown.splice(0)) picture.destroy?.();
  }
}
