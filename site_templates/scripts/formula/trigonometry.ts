/** Trigonometry without float noise: no float is exactly π/2, but cos(90°) must be exactly 0. Twin: trigonometry.py. */

import { NOISE } from "./arithmetic.ts";

const { abs, max, min, round, sign } = Math;
/** How far an angle may be off, relative to its size, and at most. */
const ANGLE_NOISE = 2e-14, MAX_ANGLE_NOISE = 1e-7;
/** How far outside [−1, 1] a sine or cosine may lie, as for a probability. */
const OVERSHOOT = 1e-12;

/** Snaps to 0 or ±`step`. */
function snapped(value: number, step: number, angle: number): number {
  const exact = min(max(round(value / step), -1), 1) * step;
  return abs(value - exact) < min(ANGLE_NOISE * abs(angle), MAX_ANGLE_NOISE) ? exact : value;
}

export const sin = (angle: number) => snapped(Math.sin(angle), 0.5, angle);
export const cos = (angle: number) => snapped(Math.cos(angle), 0.5, angle);
export const tan = (angle: number) => cos(angle) === 0 ? NaN : snapped(Math.tan(angle), 1, angle);

const atTheEdge = (x: number) => abs(x) - 1 > -NOISE && abs(x) - 1 <= OVERSHOOT ? sign(x) : x;

export const asin = (x: number) => Math.asin(atTheEdge(x));
export const acos = (x: number) => Math.acos(atTheEdge(x));

/** In (−π, π]: adding 0 keeps a y of −0 from giving −π. The origin has no angle. */
export const atan2 = (y: number, x: number) => x === 0 && y === 0 ? NaN : Math.atan2(y + 0, x);
