// How a number is written for people. `model/notation.py` has the rules, and this follows it.

import { add, compare, ONE, parse, times } from "./exact.js";

const [FEWEST_DIGITS, MOST_DIGITS, EXACT_DIGITS] = [4, 24, 8];

/** Writes weights and loads, which are given as parts of 1, as parts of the capacity. */
export class Notation {
  /** @param {{capacity: string, fractions: boolean}} data */
  constructor({ capacity, fractions }) {
    this.capacity = parse(capacity) ?? ONE;
    this.fractions = fractions;
    this.capacityText = this.text(ONE);
  }

  /**
   * Every digit, as text that `parse` reads back.
   * @param {Ratio} value
   */
  exact(value) {
    const units = times(value, this.capacity);
    const ends = rounded(units, 100);
    return this.fractions || compare(ends, units)
      ? ratio(units)
      : decimal(ends).replaceAll(",", "");
  }

  /**
   * Rounded to four digits, for a picture.
   * @param {Ratio} value
   */
  label(value) {
    const units = times(value, this.capacity);
    return this.fractions ? ratio(units) : decimal(rounded(units, FEWEST_DIGITS));
  }

  /**
   * For a sentence: a rounded number has a `≈`, and stays on its side of the capacity.
   * @param {Ratio} value
   * @returns {string}
   */
  text(value) {
    const side = compare(value, ONE);
    for (let digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
      const [shown, text] = this.shown(value, digits);
      if (!side || compare(shown, this.capacity) === side) return text;
    }
    return `just ${side > 0 ? "over" : "under"} ${this.capacityText}`;
  }

  /**
   * `load + weight ≤ capacity`, or `>`, with enough digits to be true as it is written.
   * @param {Ratio} load
   * @param {Ratio} weight
   */
  sumText(load, weight) {
    const over = compare(add(load, weight), ONE) > 0;
    for (let digits = FEWEST_DIGITS; ; digits++) {
      const [a, b, c] = [load, weight, ONE].map((value) => this.shown(value, digits));
      if (compare(add(a[0], b[0]), c[0]) > 0 === over || digits === MOST_DIGITS) {
        return `${a[1]} + ${b[1]} ${over ? ">" : "≤"} ${c[1]}`;
      }
    }
  }

  /**
   * The number that a reader sees, in the user's units, and its text.
   * @param {Ratio} value
   * @param {number} digits
   * @returns {[Ratio, string]}
   */
  shown(value, digits) {
    const units = times(value, this.capacity);
    if (this.fractions) return [units, ratio(units)];
    const whole = rounded(units, Math.max(digits, EXACT_DIGITS));
    if (!compare(whole, units)) return [units, decimal(whole)];
    const near = rounded(units, digits);
    return [near, `≈${decimal(near)}`];
  }
}

/** @param {Ratio} value */
function ratio([p, q]) {
  let [a, b] = [p, q];
  while (b) [a, b] = [b, a % b];
  return q === a ? `${p / a}` : `${p / a}/${q / a}`;
}

/**
 * @param {number} exponent
 * @returns {Ratio}
 */
function powerOfTen(exponent) {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [1n, power] : [power, 1n];
}

/**
 * ⌊log₁₀ value⌋ of a positive value.
 * @param {Ratio} value
 */
function exponentOf(value) {
  const guess = String(value[0]).length - String(value[1]).length;
  return guess - Number(compare(value, powerOfTen(guess)) < 0);
}

/**
 * To that many significant digits, half up. The denominator that comes back is a power of ten.
 * @param {Ratio} value
 * @param {number} digits
 * @returns {Ratio}
 */
function rounded(value, digits) {
  if (!value[0]) return [0n, 1n];
  const exponent = exponentOf(value);
  const places = Math.max(digits - 1 - exponent, exponent < 15 ? 0 : -Infinity);
  const [p, q] = times(value, powerOfTen(places));
  return times([(2n * p + q) / (2n * q), 1n], powerOfTen(-places));
}

/**
 * `1,234.5`, or `2.5e-9` far from 1.
 * @param {Ratio} value Its denominator is a power of ten.
 * @returns {string}
 */
function decimal(value) {
  const [p, q] = value;
  const exponent = p ? exponentOf(value) : 0;
  if (exponent < -6 || exponent >= 15) {
    return `${decimal(times(value, powerOfTen(-exponent)))}e${exponent}`;
  }
  const places = String(q + (p % q)).slice(1);
  return String(p / q).replace(/\B(?=(...)+$)/g, ",") + `.${places}`.replace(/\.?0*$/, "");
}
