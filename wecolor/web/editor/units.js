// Weights as the user reads and types them. A document holds each as a part of 1, and `capacity`
// says what 1 is in the user's units.

import { clipped } from "../shared/dom.js";
import { compare, ONE, parse, times, ZERO } from "../shared/exact.js";
import { Notation } from "../shared/notation.js";

const MAX_CHARACTERS = 100;
const PLAIN = new Notation({ capacity: "1", fractions: false });

/** An edit that cannot be made. Its message is for the user. */
export class Refusal extends Error {}

/** @param {string} text */
export function quoted(text) {
  return `“${clipped(text, 40)}”`;
}

/**
 * The typed number and its tidied text, or a `Refusal`.
 * @param {string} text
 * @param {string} noun What the number is, for the message.
 * @returns {[Ratio, string]}
 */
function number(text, noun) {
  if (text.length > MAX_CHARACTERS) {
    throw new Refusal(`${quoted(text)} is past the limit of ${MAX_CHARACTERS} characters.`);
  }
  if (/^[1-9]\d{0,2},\d{3}$/.test(text.trim())) {
    throw new Refusal(`Write ${quoted(text)} with no comma, or with a decimal point.`);
  }
  const typed = text.trim().replace(/^(\d*),(\d+)$/, "$1.$2");
  const value = parse(typed);
  if (!value) throw new Refusal(`${quoted(text)} is not a ${noun}. Write it like 0.35 or 1/3.`);
  return [value, typed.replace(/\s/g, "")];
}

export class Units {
  /** @param {string} capacity As typed, or as a document holds it. */
  constructor(capacity = "1") {
    this.capacity = parse(capacity) ?? number(capacity, "capacity")[0];
    if (this.capacity[0] <= 0n) throw new Refusal("The capacity must be more than 0.");
    this.scaled = compare(this.capacity, ONE) !== 0;
    this.text = PLAIN.exact(this.capacity);
  }

  /** @param {string} text */
  static typed(text) {
    return new Units(number(text, "capacity")[1]);
  }

  /**
   * A document's weight in these units. With a capacity of 1 it stays as it was typed.
   * @param {string} weight
   */
  show(weight) {
    return this.scaled ? this.exact(weight) : weight;
  }

  /** @param {string} weight */
  exact(weight) {
    return PLAIN.exact(times(parse(weight) ?? ZERO, this.capacity));
  }

  /**
   * The document's weight for a typed one. A percentage is a share of the capacity.
   * @param {string} text
   * @param {string} noun
   */
  read(text, noun = "weight") {
    const [value, typed] = number(text, noun);
    const weight = typed.endsWith("%") ? value : this.divided(value);
    if (weight[0] < 0n || weight[0] > weight[1]) {
      throw new Refusal(`The ${noun} ${quoted(typed)} is not between 0 and ${this.text}.`);
    }
    const exact = this.scaled ? PLAIN.exact(weight) : typed;
    return parse(exact) ? exact : weight.join("/"); // Dividing may pass the limit on exponents.
  }

  /** @param {Ratio} value */
  divided(value) {
    return times(value, [this.capacity[1], this.capacity[0]]);
  }

  /** The document's `capacity` field, which is left out when it is 1. */
  get field() {
    return this.scaled ? this.text : undefined;
  }
}
