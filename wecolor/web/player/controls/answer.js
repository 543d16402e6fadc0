// The form of the two practice modes, for those who would rather type than click.

import { button, count, h } from "../../shared/dom.js";
import { ByHand } from "../modes/by-hand.js";
import { NOUNS, pairName } from "../words/sentences.js";

export class AnswerForm {
  /** @param {import("../player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.noun = h("span");
    this.number = h("input", { type: "number", min: 1, max: 1e9, required: true });
    /** @type {HTMLInputElement} */
    this.name = h("input", { required: true, oninput: () => this.name.setCustomValidity("") });
    this.fields = {
      color: h("label", {}, this.noun, this.number),
      vertex: h("label", {}, "Vertex ", this.name),
    };
    this.submit = h("button", { class: "wc-button wc-primary" });
    /** @type {HTMLSelectElement} */
    this.edges = h("select", {
      "aria-label": "Swap a path through",
      onchange: () =>
        player.act((mode) => mode instanceof ByHand && mode.chooseEdge(Number(this.edges.value))),
    });
    this.score = h("b");
    const again = button("Start over", () => player.startOver());
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.answer();
    };
    const attributes = { class: "wc-answer", novalidate: true, onsubmit };
    this.element = h(
      "form",
      attributes,
      ...Object.values(this.fields),
      this.submit,
      this.edges,
      again,
      this.score,
    );
  }

  answer() {
    const { player, number, name } = this;
    const { practice } = player;
    if (practice instanceof ByHand && practice.swap?.other && !number.value) {
      player.act(() => practice.swapPath());
    } else if (!practice?.asks) {
      player.go(player.mode.step + 1, true);
    } else if (practice.asks === "color") {
      if (number.reportValidity()) player.pick(number.valueAsNumber);
    } else {
      const vertex = player.instance.names.indexOf(name.value.trim());
      name.setCustomValidity(vertex < 0 ? "No vertex has this name." : "");
      if (name.reportValidity()) player.pick(vertex);
    }
    [number.value, name.value] = ["", ""];
  }

  /** The colored edges, the latest first. */
  listEdges() {
    const { practice, instance } = this.player;
    if (!(practice instanceof ByHand)) return;
    const options = practice.moves.slice(0, practice.step).map((color, edge) => {
      const text = `${pairName(instance, edge)} (color ${count(color)})`;
      return h("option", { value: edge, selected: edge === practice.swap?.edge }, text);
    });
    this.edges.replaceChildren(
      h("option", { value: -1 }, practice.swap ? "Do not swap" : "Swap a path…"),
      ...options.reverse(),
    );
  }

  /** @param {Subject} subject */
  show(subject) {
    const { practice } = this.player;
    this.element.hidden = !practice;
    if (!practice) return;
    const typing =
      this.element.contains(document.activeElement) &&
      document.activeElement instanceof HTMLInputElement;
    const byName = practice.asks === "vertex";
    [this.fields.color.hidden, this.fields.vertex.hidden] = [byName, !byName];
    if (typing) (byName ? this.name : this.number).focus();
    this.noun.textContent = `${NOUNS[subject].Color} number `;
    const swaps = practice instanceof ByHand && practice.swap?.other;
    this.submit.textContent = swaps
      ? "Swap"
      : practice.asks
        ? "Choose"
        : `Next ${NOUNS[subject].edge}`;
    this.submit.disabled = !practice.asks && practice.step === practice.length;
    this.edges.hidden = !(practice instanceof ByHand) || subject !== "edge-coloring";
    if (!this.edges.hidden) this.listEdges();
    this.score.textContent = practice.score;
  }
}
