// Exact fractions in BigInt. Floats only ever size what is drawn.

/** @type {Ratio} */
export const ZERO = [0n, 1n];
/** @type {Ratio} */
export const ONE = [1n, 1n];

/**
 * Read `0.25`, `.25`, `1/4`, `25%` or `2.5e-1`.
 * @param {string} text
 * @returns {Ratio | null}
 */
export function parse(text) {
  const clean = text.trim().replace("−", "-");
  const ratio = /^([+-]?\d+)\s*\/\s*(\d+)$/.exec(clean);
  if (ratio) return BigInt(ratio[2]) ? [BigInt(ratio[1]), BigInt(ratio[2])] : null;
  const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?\s*(%?)$/i.exec(clean);
  if (!match) return null;
  const [, sign, whole, places, exponent = "0", percent] = match;
  if (Math.abs(Number(exponent)) > 400) return null;
  const power = BigInt(Number(exponent) - places.length - 2 * percent.length);
  const digits = BigInt(sign + whole + places);
  return power < 0n ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

/**
 * The sum, not reduced: a gcd of long numbers costs far more than it saves.
 * @param {Ratio} a
 * @param {Ratio} b
 * @returns {Ratio}
 */
export function add([p, q], [r, s]) {
  if (q % s === 0n) return [p + r * (q / s), q];
  if (s % q === 0n) return [p * (s / q) + r, s];
  return [p * s + r * q, q * s];
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 * @returns {Ratio}
 */
export function times([p, q], [r, s]) {
  return [p * r, q * s];
}

/**
 * The one fit test.
 * @param {Ratio} load
 * @param {Ratio} weight
 */
export function fits(load, weight) {
  const [p, q] = add(load, weight);
  return p <= q;
}

/**
 * @param {Ratio} a
 * @param {Ratio} b
 */
export function compare([p, q], [r, s]) {
  return Number(p * s > r * q) - Number(p * s < r * q);
}

/** @param {Ratio} ratio */
export function toNumber([p, q]) {
  return Number((p << 64n) / q) / 2 ** 64;
}
