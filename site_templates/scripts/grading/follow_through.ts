/** Grades a problem's parts in turn, so that a part may follow from the student's own earlier answers. */

import type { Scope } from "../formula/evaluate.ts";
import { names, type Node } from "../formula/tree.ts";
import type { Numbers } from "../values/arrays.ts";
import { CLEAN_DIGITS } from "../values/rounding.ts";
import { listMark, type Mark } from "./marks.ts";
import { EXACT_KINDS, isRight, type Rule, tolerance } from "./rule.ts";
import { roundedResults } from "./step_rounding.ts";
import { isConstant, isCopy, isExtreme, isZeroOrOne, TRIVIAL } from "./trivial.ts";
import { agree, asList, combinations } from "./working.ts";

// With more rounded answers than this, only "all as typed" and "all unrounded" are tried.
const MAX_MIXED = 4;
/** In a longer list, the items are moved by their margins only all at once. */
const MAX_MOVED_SINGLY = 20;
const SAME_VALUE = 1e-6;
const IMPOSSIBLE = "grading.follows_from_impossible";

export type PartKey = { name: string; rule: Rule; also: Node[]; mistakes: Node[]; score?: Node };

/**
 * A value that the student's earlier answers lead to, in the part's unit.
 * The digits that the student did not write down can move it from `low` to `high`.
 * If it earns no credit, `error` is the locale key of the reason.
 */
export type Lead = { value: number; low: number; high: number; error?: string };

export const nearest = ({ low, high }: Lead, typed: number): number => Math.min(Math.max(typed, low), high);

/** What a typed value is compared with, all in the part's unit. */
export type Targets = {
  answer: number;
  also: number[];
  own: Lead[];
  /** For each listed mistake, the values that it can lead to. */
  mistakes: number[][];
  /** What rounding between steps can lead to, in a search of this depth. It is computed only on demand. */
  rounded?: (most: number) => number[];
};

/**
 * A mark, and what later parts may build on: the value as `typed`, or the unrounded one that it `meant`.
 * Where that is not known, it lies within `margin` of the typed one.
 */
export type Graded = { mark: Mark; typed: number; meant: number; margin: number; isPossible: boolean };

export function graded(mark: Mark, typed = NaN, meant = typed, margin = 0, isPossible = true): Graded {
  return { mark, typed, meant, margin, isPossible };
}

type Carried = {
  /** As typed, then unrounded or worked out afresh. */
  values: Numbers[];
  /** As typed, less and plus the margin. */
  shifted: Numbers[];
  /** If some items are impossible: as typed, with NaN for those. */
  possible?: Numbers;
  isDecision?: boolean;
  /** As `shifted`, for one item after the other. */
  moved?: Numbers[][];
};

/** One student's answers to one variant so far. `scope` knows the variant's givens. */
export class FollowThrough {
  /** Each formula part that was not answered right, as a function of the values that it uses. */
  readonly ownFormulas = new Map<string, (scope: Scope) => number>();
  #formulas: ReadonlyMap<string, Node>;
  #carried = new Map<string, Carried>();
  /** A scope keeps what it has computed, so formulas that use the same earlier answers share theirs. */
  #scopes = new Map<string, Scope[]>();

  constructor(readonly scope: Scope) {
    this.#formulas = new Map(Object.entries(scope.formulas));
  }

  /** The parts as listed, but each after those that it uses. They must be graded in this order. */
  inOrder(parts: string[]): string[] {
    const seen = new Set<string>(), ordered: string[] = [], waiting = [...parts].reverse();
    while (waiting.length) {
      const name = waiting[waiting.length - 1];
      if (seen.has(name)) ordered.push(waiting.pop()!);
      else waiting.push(...[...names(this.#formulas.get(name) ?? 0)].filter((used) => !seen.has(used)).reverse());
      seen.add(name);
    }
    return [...new Set(ordered)].filter((name) => parts.includes(name));
  }

  /** Grades a text for each item of the answer, and remembers them. Null if all are blank. */
  grade(
    key: PartKey,
    answer: unknown,
    texts: string[],
    gradeInput: (text: string, targets: Targets) => Graded,
  ): Mark | null {
    if (![answer].flat().length || !texts.some((text) => text.trim())) return null;
    const fields = this.targets(key, answer).map((targets, index) => gradeInput(texts[index] ?? "", targets));
    this.remember(key, answer, fields);
    return Array.isArray(answer) ? listMark(fields.map((field) => field.mark)) : fields[0].mark;
  }

  /** For each item of the answer. */
  targets(key: PartKey, answer: unknown): Targets[] {
    const { scope } = this, { unit } = key.rule, leads = this.leadsTo(key);
    const also = key.also.map((tree) => scope.evaluate(tree, unit));
    const mistakes = key.mistakes.map((tree) =>
      [scope, ...this.scopesFor(tree)].map((one) => one.evaluate(tree, unit))
    );
    const isWide = leads.some(([lead]) => lead && lead.high - lead.low > tolerance(lead.value, key.rule));
    const results: Record<number, Numbers[]> = {};
    const rounded = (most: number) =>
      results[most] ??= this.#right(key).flatMap((tree) =>
        this.#toRound(tree, isWide).flatMap((one) => roundedResults(one, tree, unit, most))
      );
    return [answer].flat().map(Number).map((answer, index) => {
      const at = (values: Numbers[]) => entriesAt(values, index);
      const targets = { answer, also: at(also), own: leads[index] ?? [], mistakes: mistakes.map(at) };
      return { ...targets, rounded: (most) => at(rounded(most)) };
    });
  }

  remember(key: PartKey, answer: unknown, fields: Graded[]): void {
    if (fields.every((field) => field.mark.verdict === "unreadable")) return;
    const afresh = fields.every((field) => field.mark.credit) ? [] : this.afresh(key.name);
    this.#keep(key.name, carried(fields, [answer].flat().map(Number), Array.isArray(answer), key.rule, afresh));
  }

  /** Remembers the values that the student's answer to a part can stand for. */
  carry(name: string, values: Numbers[]): void {
    this.#keep(name, { values: distinct(values), shifted: [] });
  }

  /** The part worked out from the answers before it. A later part may go back to those, past a wrong answer. */
  afresh(name: string): Numbers[] {
    return this.#asTyped(this.#formulas.get(name)!).map((one) => one.value(name));
  }

  /** For each item of the part's answer, what the answers graded so far lead to. Empty if it uses none. */
  leadsTo(key: PartKey): Lead[][] {
    const { name, rule } = key, truths = asList(this.scope.evaluate(name, rule.unit));
    const ways = this.#right(key).flatMap((tree) =>
      this.scopesFor(tree).map((own, place) => this.#leads(own, tree, rule, truths, place === 0))
    );
    return truths.map((_, index) => ways.flatMap((leads) => leads[index]));
  }

  /** A scope for each way to carry the earlier answers into this formula. The first has them as typed. */
  scopesFor(tree: Node): Scope[] {
    const { scope } = this, earlier = this.#usedBy(tree);
    // Where a structure shares a block with an earlier part, that part's value does not lead to the answer.
    if (!earlier.length || !agree(this.#byParts(tree).evaluate(tree), scope.evaluate(tree), SAME_VALUE)) return [];
    return this.scopesWith(names(tree));
  }

  /** The same for a student's own formula, which uses these names. There is at least one scope. */
  scopesWith(used: Iterable<string>): Scope[] {
    const earlier = this.#behind(used);
    return this.#assuming("own", earlier, () => waysToCarryOn(earlier.map(([, { values }]) => values)));
  }

  #keep(name: string, answer: Carried): void {
    this.#carried.set(name, answer);
    this.#scopes.clear();
  }

  /** A scope for each of the `ways`, which have a value for each earlier answer. */
  #assuming(whose: "own" | "right", earlier: [string, Carried][], ways: () => Numbers[][]): Scope[] {
    const used = earlier.map(([name]) => name), key = [whose, ...used].join(" ");
    if (!this.#scopes.has(key)) {
      const scopeOf = (way: Numbers[]) =>
        this.scope.assuming(Object.fromEntries(used.map((name, at) => [name, way[at]])));
      this.#scopes.set(key, ways().map(scopeOf));
    }
    return this.#scopes.get(key)!;
  }

  /** The part's right formulas. Its name will not do: once graded, the part would count as an earlier answer. */
  #right({ name, also }: PartKey): Node[] {
    return [this.#formulas.get(name)!, ...also];
  }

  #usedBy(tree: Node): [string, Carried][] {
    return this.#behind(names(tree));
  }

  /** The earlier answers that these names depend on, also by way of `let` names and parts left blank. */
  #behind(used: Iterable<string>): [string, Carried][] {
    const found = new Set(used);
    for (const name of found) {
      if (!this.#carried.has(name)) names(this.#formulas.get(name) ?? 0, found);
    }
    return [...found].filter((name) => this.#carried.has(name)).sort().map((name) => [name, this.#carried.get(name)!]);
  }

  /** A scope in which the earlier parts are known, with their right answers. */
  #byParts(tree: Node): Scope {
    const earlier = this.#usedBy(tree);
    return this.#assuming("right", earlier, () => [earlier.map(([name]) => this.scope.value(name))])[0];
  }

  /** The scope with the earlier answers as typed, unless one of them is impossible, 0 or 1. */
  #asTyped(tree: Node): Scope[] {
    const isPossible = this.#usedBy(tree).every(([, one]) => one.possible === undefined);
    return isPossible && !this.#hasZeroOrOne(tree) ? this.scopesFor(tree).slice(0, 1) : [];
  }

  /** The scopes that the student may have rounded from. Margins cover the digits that were not written down. */
  #toRound(tree: Node, withMargins: boolean): Scope[] {
    const own = this.#asTyped(tree), earlier = this.#usedBy(tree).filter(([, one]) => one.shifted.length);
    const ends = [0, 1].map((side) => Object.fromEntries(earlier.map(([name, one]) => [name, one.shifted[side]])));
    return [this.scope, ...own, ...withMargins ? own.flatMap((one) => ends.map((end) => one.assuming(end))) : []];
  }

  /** Whether an earlier answer was typed as 0 or 1, which is not its value. */
  #hasZeroOrOne(tree: Node): boolean {
    return this.#usedBy(tree).some(([name, { values: [typed], isDecision }]) => {
      const truths = asList(this.scope.value(name)), unit = this.scope.units[name];
      const isGuess = (x: number, index: number) => isZeroOrOne(x, unit) && !agree(truths[index], x, SAME_VALUE);
      return !isDecision && asList(typed).some(isGuess);
    });
  }

  /** For each item one lead, or none where the formula has no value. */
  #leads(own: Scope, tree: Node, rule: Rule, truths: number[], asTyped: boolean): Lead[][] {
    const earlier = this.#usedBy(tree);
    const results = (changes: [string, Numbers][]) =>
      (changes.length ? own.assuming(Object.fromEntries(changes)) : own).evaluate(tree, rule.unit);
    const isTrivial = (lead: Lead) => {
      const isGuess = [0, 1].some((x) => isRight(x, CLEAN_DIGITS, nearest(lead, x), rule));
      if (this.#hasZeroOrOne(tree) && (isGuess || isConstant(own, tree))) return true;
      const mayBeCopy = !EXACT_KINDS.includes(rule.kind) && isCopy(own, tree);
      return isExtreme(lead.value, rule) || mayBeCopy && !isCopy(this.#byParts(tree), tree);
    };

    const exact = results([]);
    const possible = results(
      earlier.flatMap(([name, one]) => one.possible === undefined ? [] : [[name, one.possible]]),
    );
    const shifted = (asTyped ? earlier : []).map(([name, { shifted, moved = [] }]) =>
      [shifted, ...moved].map((ends) => ends.map((end) => results([[name, end]])))
    );
    return truths.map((truth, index) =>
      entriesAt([exact], index).map((value) => {
        const moves = shifted.map((one) => one.map((ends) => entriesAt(ends, index).map((end) => end - value)));
        const [low, high] = [Math.min, Math.max].map((pick) => value + furthest(pick, moves));
        const lead = { value, low, high };
        if (!entriesAt([possible], index).length) return { ...lead, error: IMPOSSIBLE };
        const isAnswer = low === high && isRight(value, CLEAN_DIGITS, truth, rule);
        return !isAnswer && isTrivial(lead) ? { ...lead, error: TRIVIAL } : lead;
      })
    );
  }
}

/** How far the margins can move the result. A list moves all at once or item by item, whichever goes further. */
function furthest(pick: typeof Math.min, moves: number[][][]): number {
  const inTurn = (singly: number[][]) => singly.reduce((sum, both) => sum + pick(0, ...both), 0);
  return moves.reduce((sum, [atOnce, ...singly]) => sum + pick(...atOnce, inTurn(singly)), 0);
}

/** An unreadable field of a list counts as right. */
function carried(fields: Graded[], truths: number[], isList: boolean, rule: Rule, afresh: Numbers[]): Carried {
  const read = fields.map((one, index) => one.mark.verdict === "unreadable" ? graded(one.mark, truths[index]) : one);
  const value = (item: (one: Graded) => number) => isList ? read.map(item) : item(read[0]);
  const ends = (only?: Graded) =>
    [-1, 1].map((sign) => value((one) => one.typed + (!only || one === only ? sign * one.margin : 0)));
  const loose = read.filter((one) => one.margin);
  return {
    values: distinct([value((one) => one.typed), value((one) => one.meant), ...afresh]),
    shifted: loose.length ? ends() : [],
    moved: loose.length > 1 && loose.length <= MAX_MOVED_SINGLY ? loose.map(ends) : [],
    possible: read.every((one) => one.isPossible) ? undefined : value((one) => one.isPossible ? one.typed : NaN),
    isDecision: rule.kind === "yes-no",
  };
}

const distinct = (values: Numbers[]) => [...new Map(values.map((value) => [String(value), value])).values()];

/** A student goes on with what they wrote down, or with what is still in the calculator. */
function waysToCarryOn(choices: Numbers[][]): Numbers[][] {
  if (choices.reduce((count, choice) => count * choice.length, 1) <= 2 ** MAX_MIXED) return combinations(choices);
  return [0, -1].map((side) => choices.map((choice) => choice.at(side)!));
}

/** Each value's entry for one field of a list; a single number stands for all fields. */
function entriesAt(values: Numbers[], index: number): number[] {
  return values.map((value) => Array.isArray(value) ? value[index] : value).filter(Number.isFinite);
}
