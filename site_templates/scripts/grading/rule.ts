/** When a number counts as right. */

import { clean, CLEAN_DIGITS, roundSignificant, tenTo } from "../values/rounding.ts";
import type { Unit } from "../values/units.ts";

const DEFAULT_RELATIVE = 0.01;
// Without it, float noise would put 0.303 outside 0.3 ± 1 %.
export const EDGE_MARGIN = 1e-9;
export const FLOAT_NOISE = 1e-15;
const PROBABILITY_DIGITS = 3;
export const EXACT_KINDS = ["count", "yes-no"];

/** `relative` is a share (0.02) and `absolute` is in `unit`. The wider one applies. */
export type Rule = {
  kind: string;
  unit: Unit;
  relative: number;
  absolute: number;
  upTo?: string;
  together?: boolean;
  /** The rule of each listed mistake that has a tolerance of its own. */
  mistakes?: (Rule | null)[];
};

/** How far a typed value may lie from the answer, in the rule's unit. */
export function tolerance(answer: number, rule: Rule): number {
  if (EXACT_KINDS.includes(rule.kind)) return 0;
  const complement = rule.kind === "probability" ? Math.abs(1 / rule.unit.factor - answer) : Infinity;
  return Math.max(rule.relative * Math.min(Math.abs(answer), complement), rule.absolute);
}

/** Whether this distance from the answer is within the tolerance, in spite of float noise. */
function isWithin(distance: number, answer: number, rule: Rule): boolean {
  return distance <= tolerance(answer, rule) * (1 + EDGE_MARGIN) + FLOAT_NOISE * Math.abs(answer);
}

/** `typed` and `answer` are in the rule's unit; `typedDigits` counts the significant digits typed. */
export function isRight(typed: number, typedDigits: number, answer: number, rule: Rule): boolean {
  if (!Number.isFinite(answer)) return false;
  if (clean(typed) === clean(answer)) return true;
  if (EXACT_KINDS.includes(rule.kind)) return false;
  if (isWithin(Math.abs(typed - answer), answer, rule)) return true;
  if (!takesRoundings(rule)) return false;
  const rounded = roundSignificant(answer, typedDigits);
  return clean(typed) === rounded && keepsComplement(rounded, typedDigits, rule);
}

/** A rounded probability is not accepted if the author set a tolerance below the default. */
function takesRoundings(rule: Rule): boolean {
  return rule.kind === "probability" && rule.relative >= DEFAULT_RELATIVE;
}

/** Whether p, written with these digits, shows two digits of 1 - p. */
function keepsComplement(rounded: number, digits: number, rule: Rule): boolean {
  const kept = Math.min(digits, CLEAN_DIGITS);
  return kept >= PROBABILITY_DIGITS && (1 - rounded * rule.unit.factor) * tenTo(kept) > 9.5;
}
