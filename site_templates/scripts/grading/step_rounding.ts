/** The values that a formula can give when a student rounds some of its steps. Twin of step_rounding.py. */

import { isStructure } from "../formula/blocks.ts";
import { type Scale, Scope } from "../formula/evaluate.ts";
import { apply } from "../formula/functions.ts";
import type { Node } from "../formula/tree.ts";
import { each, item, type Numbers } from "../values/arrays.ts";
import { CLEAN_DIGITS } from "../values/rounding.ts";
import { agree, asList, combinations, formulaOf, nodesBehind } from "./working.ts";

export const KEPT_DIGITS = [3, 4];
// The combinations tried in each step. A quick search finds the range of the results, a thorough one its gaps too.
export const QUICK = 16, THOROUGH = 100;
// Nobody works more than this by hand.
const MAX_NODES = 250, MAX_ITEMS = 100;
// Their arguments are names and equations, not values that a student could round.
const WITHOUT_STEPS = ["plain", "root"];
const KEEP_UNIT = ["+", "-", "neg", "abs", "min", "max", "sum", "cumsum", "mean", "index"];
const ONE: Scale = { factor: 1, offset: 0 };

/** In `unit`. The last step is not rounded, and the exact value may be among them. */
export function roundedResults(scope: Scope, tree: Node, unit: Scale, most: number): Numbers[] {
  if (nodesBehind(scope, tree).length > MAX_NODES) return [];
  const done = new Map<Node, Numbers[]>();

  /** One value for each way to arrive at this node, in base units. */
  function results(node: Node): Numbers[] {
    const formula = formulaOf(scope, node);
    if (formula !== undefined) return typeof formula === "string" ? step(formula) : results(formula);
    const exact = scope.evaluate(node);
    if (typeof node !== "object" || WITHOUT_STEPS.includes(node[0]) || asList(exact).length > MAX_ITEMS) return [exact];
    const [name, ...members] = node;
    // The values of its members do not determine a structure in which they share a block.
    if (isStructure(node) && !agree(applied(name, members.map((one) => [scope.evaluate(one)]), most)[0], exact, 1e-9)) {
      return [exact];
    }
    return [exact, ...applied(name, members.map(step), most)];
  }

  /** The unit that a step has when the numbers go in as they are shown. */
  function shownUnit(node: Node): Scale {
    if (typeof node !== "object") {
      return typeof node === "string" && Object.hasOwn(scope.units, node) ? scope.units[node] : ONE;
    }
    const [name, ...members] = node, factors = members.map((one) => shownUnit(one).factor), [a, b] = factors;
    if (name === "*" || name === "/") return { ...ONE, factor: name === "*" ? a * b : a / b };
    return { ...ONE, factor: factors.find((x) => x !== 1 && KEEP_UNIT.includes(name)) ?? 1 };
  }

  function step(node: Node): Numbers[] {
    if (!done.has(node)) {
      const own = shownUnit(node);
      const isComputed = typeof node === "object" || formulaOf(scope, node) !== undefined;
      // Hours and seconds round differently, as do °C and kelvins. A given is rounded only in kelvins.
      const inBase = own.offset || typeof node === "object" && !isDecimal(own);
      done.set(node, withRoundings(results(node), [...isComputed ? [own] : [], ...inBase ? [ONE] : []]));
    }
    return done.get(node)!;
  }

  return results(tree).map((value) => each(value, (x) => (x - unit.offset) / unit.factor));
}

function applied(name: string, choices: Numbers[][], most: number): Numbers[] {
  const counts = choices.map((choice) => choice.length), ids = choices.map((_, index) => `#${index}`);
  while (counts.reduce((a, b) => a * b, 1) > most) counts[counts.indexOf(Math.max(...counts))]--;
  const kept = choices.map((choice, index) => thinned(choice, counts[index]));
  if (isStructure([name])) {
    const known = (values: Numbers[]) => Object.fromEntries(ids.map((id, index) => [id, values[index]]));
    return combinations(kept).map((values) => new Scope({}, {}, known(values)).evaluate([name, ...ids]));
  }
  const items = kept.map((choice) => choice.map((value) => each(value, item)));
  return combinations(items).map((values) => each(apply(name, values), ({ x }) => x));
}

function isDecimal({ factor }: Scale): boolean {
  const exponent = Math.log10(factor);
  return !(Math.abs(exponent - Math.round(exponent)) >= 1e-9);
}

/** `roundSignificant` is exact to the last bit, but too slow for the thousands of values that one check can need. */
function rounded(x: number, digits: number): number {
  const size = Math.abs(x), scale = 10 ** (digits - 1 - Math.floor(Math.log10(size)));
  return Math.sign(x) * Math.floor(size * scale + 0.5 + 1e-9) / scale || x;
}

/** One number by which values are told apart. */
function total(value: Numbers): number {
  return rounded(Array.isArray(value) ? value.reduce((sum, x) => sum + x, 0) : value, CLEAN_DIGITS);
}

/** Cuts their range into slices, and keeps the first value of each and the two extremes. */
function thinned(values: Numbers[], most: number): Numbers[] {
  if (values.length <= most) return values;
  const totals = values.map(total), finite = totals.filter(Number.isFinite);
  if (!finite.length || most < 4) return values.slice(0, most);
  const low = Math.min(...finite), high = Math.max(...finite);
  // The odd offset keeps round values away from the edges of a slice, where float noise would decide.
  const slices = totals.map((x) => Math.floor((x - low) / (high - low || 1) * (most - 3) + 0.37));
  const extremes = [totals.indexOf(low), totals.indexOf(high)];
  return values.filter((_, index) => slices.indexOf(slices[index]) === index || extremes.includes(index));
}

/** The coarsest come first, as they matter most. Counts are left as they are. */
function withRoundings(values: Numbers[], units: Scale[]): Numbers[] {
  const byTotal = new Map<number, Numbers>();
  const keep = (value: Numbers) => {
    const key = total(value);
    if (!byTotal.has(key)) byTotal.set(key, value);
  };
  keep(values[0]);
  for (const digits of KEPT_DIGITS) {
    for (const { factor, offset } of units) {
      const round = (x: number) => {
        const shown = (x - offset) / factor;
        return factor === 1 && rounded(shown, CLEAN_DIGITS) % 1 === 0 ? x : rounded(shown, digits) * factor + offset;
      };
      for (const value of values) keep(each(value, round));
    }
  }
  values.forEach(keep);
  return [...byTotal.values()];
}
