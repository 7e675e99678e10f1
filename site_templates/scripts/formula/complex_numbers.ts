/** Arithmetic with complex numbers, each a pair of its real and imaginary parts. Twin of complex_numbers.py. */

import { EQUAL_WITHIN, RESIDUE } from "./arithmetic.ts";
import { atan2, cos, sin } from "./trigonometry.ts";

type Pair = number[];

const { abs, exp, hypot, log, max, sqrt } = Math;

/** At resonance the reactances cancel, and must leave exactly 0. */
const sum = (a: number, b: number) => abs(a + b) < RESIDUE * abs(a) ? 0 : a + b;
const add = ([a, b]: Pair, [c, d]: Pair) => [sum(a, c), sum(b, d)];
const multiply = ([a, b]: Pair, [c, d]: Pair) => [sum(a * c, -b * d), sum(a * d, b * c)];
const polar = (r: number, angle: number) => [r * cos(angle), r * sin(angle)];
const arg = ([x, y]: Pair) => atan2(y, x);

function power(z: Pair, [x, y]: Pair): Pair {
  const size = hypot(...z), angle = arg(z) || 0;
  return polar(size ** x * exp(-y * angle), x * angle + (y === 0 ? 0 : y * log(size)));
}

function isEqual(a: Pair, b: Pair): number {
  const distance = hypot(a[0] - b[0], a[1] - b[1]);
  return isNaN(distance) ? NaN : +(distance <= EQUAL_WITHIN * max(hypot(...a), hypot(...b)));
}

/** A real argument has the imaginary part 0. `j` multiplies by j, and `complex` only changes the type. */
export const OF_COMPLEX: Record<string, (...pairs: Pair[]) => Pair | number> = {
  j: ([x, y]) => [-y, x],
  complex: (z) => z,
  "+": add,
  "-": (a, [c, d]) => add(a, [-c, -d]),
  "*": multiply,
  "/": (a, [c, d]) => multiply(a, [c, -d]).map((part) => part / (c * c + d * d)),
  "^": power,
  neg: ([x, y]) => [-x, -y],
  conj: ([x, y]) => [x, -y],
  polar: ([r], [angle]) => polar(r, angle),
  exp: ([x, y]) => polar(exp(x), y),
  ln: (z) => [log(hypot(...z)), arg(z)],
  sqrt: (z) => polar(sqrt(hypot(...z)), (arg(z) || 0) / 2),
  if: ([condition], yes, no) => isNaN(condition) ? [NaN, NaN] : condition ? yes : no,
  re: ([x]) => x,
  im: ([x, y]) => y + 0 * x,
  abs: (z) => hypot(...z),
  arg,
  "==": isEqual,
  "!=": (a, b) => 1 - isEqual(a, b),
};
