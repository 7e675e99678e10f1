/** The operations that need care with floats: whole numbers, comparisons, and values close to 1. */

import { clean } from "../values/rounding.ts";
import { type Item, item, UNDEFINED } from "../values/arrays.ts";

const { abs, exp, expm1, floor, log, log1p, max, min, sign } = Math;
export const EQUAL_WITHIN = 1e-9;
export const NOISE = 9e-16;
/** Relative to its operands, what is left of a sum of sines that cancel. */
export const RESIDUE = 1e-13;

/** x as a whole number, ignoring float noise, or NaN. */
export const whole = (x: number) => Number.isInteger(x = clean(x)) ? x : NaN;
export const count = (x: number, most = Infinity) => (x = whole(x)) >= 0 && x <= most ? x : NaN;

/** NaN outside [0, 1]. A value that is outside only by float noise is clipped. */
export const probability = (x: number) => x >= -1e-12 && x <= 1 + 1e-12 ? min(max(x, 0), 1) : NaN;

export const roundHalfUp = (x: number) => sign(x) * floor(abs(clean(x)) + 0.5);
export const isEqual = (a: number, b: number) => abs(a - b) <= EQUAL_WITHIN * max(abs(a), abs(b));

export function factorial(n: number): number {
  if (isNaN(n = count(n, 170))) return NaN;
  let product = 1n;
  for (; n > 1; n--) product *= BigInt(n);
  return Number(product);
}

export function binom(n: number, k: number): number {
  if (isNaN((n = count(n)) + (k = whole(k)))) return NaN;
  if (k < 0 || k > n) return 0;
  k = min(k, n - k);
  // The result would overflow a float. Stopping here also bounds the work.
  if (k * log(n / k) > 710) return NaN;
  let ways = 1n;
  for (let i = 0n; i < k; i++) ways = ways * (BigInt(n) - i) / (i + 1n);
  return Number(ways);
}

/** Makes 0.1 * 3 / 0.3 exactly 1. Otherwise a later 1 − x would take the float noise for a small complement. */
export const snappedToOne = (x: number) => abs(x - 1) < NOISE / 2 ? 1 : x;

/** A sum of terms of this size is 0 if it is smaller than this. Whole numbers below 10¹⁵ stay exact. */
export const residueOf = (size: number) => min(RESIDUE * size, max(0.5, NOISE * size));

const isNearOne = (one: Item) => abs(one.rest) < 0.5;

/** 0.3 − 0.1 − 0.2 leaves only float noise and becomes 0, while 1 − exp(−1e-17) keeps its digits. */
export function difference(a: Item, b: Item): Item {
  const complements = max(abs(a.rest), abs(b.rest));
  let x = complements < 0.5 ? b.rest - a.rest : a.x - b.x;
  if (abs(x) < min(residueOf(abs(a.x)), 1e-6 * complements)) x = 0;
  return a.x === 1 ? item(x, a.rest + b.x) : item(snappedToOne(x));
}

export const addition = (a: Item, b: Item) => difference(a, item(-b.x));

export function product(a: Item, b: Item): Item {
  const x = a.x * b.x;
  return x > 0.999 && a.x > 0 && a.x <= 1 && b.x <= 1 ? item(x, a.rest + a.x * b.rest) : item(snappedToOne(x));
}

export const logarithm = (one: Item) => isNearOne(one) ? log1p(-one.rest) : log(one.x);
export const log10 = (one: Item) => item(isNearOne(one) ? logarithm(one) / Math.LN10 : Math.log10(one.x));

export const log2 = (one: Item) => item(abs(one.rest) < 0.25 ? logarithm(one) / Math.LN2 : Math.log2(one.x));

/** It has the sign of b. Whole numbers are exact, and mod(0.3, 0.1) is 0 in spite of float noise. */
export function modulo(a: number, b: number): number {
  if (!(Number.isInteger(a) && Number.isInteger(b)) && Number.isInteger(clean(a / b))) return 0;
  const rest = a % b;
  return rest * b < 0 ? rest + b : rest;
}

export function power(base: Item, { x: exponent }: Item): Item {
  if (isNaN(base.x + exponent)) return UNDEFINED;
  const logarithmOfResult = exponent * logarithm(base);
  // (-1)^n must work for an n that carries float noise.
  const x = abs(base.rest) < 1e-4 ? exp(logarithmOfResult) : base.x ** (base.x < 0 ? clean(exponent) : exponent);
  if (!isNearOne(base)) return item(snappedToOne(x));
  return item(x, abs(1 - x) < 1e-3 ? -expm1(logarithmOfResult) : 1 - x);
}

export const choice = (condition: Item, yes: Item, no: Item) => isNaN(condition.x) ? UNDEFINED : condition.x ? yes : no;
