/** The verdict on an answer that is not graded item by item alone: a complex number, a matrix, `up_to` or `together`. */

import { readComplex } from "../values/complex_reading.ts";
import type { NumberStyle } from "../values/formatting.ts";
import { isUnreadable, readQuantity } from "../values/reading.ts";
import type { UnitTable } from "../values/units.ts";
import { type Graded, graded, type Lead, nearest, type Targets } from "./follow_through.ts";
import { CREDIT, listMark, type Mark, mark, note } from "./marks.ts";
import { gradeNumber, marginOf, readField } from "./number.ts";
import { EDGE_MARGIN, FLOAT_NOISE, type Rule, tolerance } from "./rule.ts";
import { QUICK } from "./step_rounding.ts";
import { TRIVIAL } from "./trivial.ts";

// Far beyond this, an angle's float noise would exceed its tolerance.
const MAX_TURNS = 100;

type Point = number[];
/** The part's mark, and a `Graded` for each item of the key. */
type Verdicts = [Mark, Graded[]];
type Language = [NumberStyle, UnitTable];

export function gradeComplex(text: string, rule: Rule, targets: Targets[], ...language: Language): Verdicts {
  const reading = readComplex(text, rule.unit, ...language);
  if (isUnreadable(reading)) {
    const given = mark("unreadable", reading);
    return [given, [graded(given), graded(given)]];
  }
  const [given, meant] = verdict(reading.parts, reading.margin, rule, targets);
  given.read = reading.text;
  return [given, reading.parts.map((part, at) => graded(given, part, meant[at]))];
}

/** For a vector, a matrix, `upTo` or `together`. The mark has an item for each text, in the order typed. */
export function gradeTogether(typed: string[], rule: Rule, found: Targets[], ...language: Language): Verdicts {
  const targets = withZerosAllowed(found);
  const texts = targets.map((_, at) => typed[at] ?? ""), marked = (all: Graded[]) => listMark(all.map((a) => a.mark));
  if (rule.upTo === "factor" || rule.together) return allOrNothing(texts, rule, found, language);
  if (rule.upTo !== "order") {
    const fields = texts.map((text, at) => (rule.upTo ? upToTurn : gradeNumber)(text, rule, targets[at], ...language));
    return [marked(fields), fields];
  }
  const rows = texts.map((text) => targets.map((own) => gradeNumber(text, rule, own, ...language)));
  const places = bestPlaces(rows.map((row) => row.map((one) => worth(one.mark))));
  const fields = rows.map((row, at) => row[places[at]]);
  return [marked(fields), fields.map((_, at) => fields[places.indexOf(at)])];
}

/** An entry may follow through as 0, as long as another entry still needs working out. */
function withZerosAllowed(targets: Targets[]): Targets[] {
  if (!targets.some(({ own }) => own.some(({ value, error }) => value && !error))) return targets;
  const allowed = (lead: Lead) => lead.value === 0 && lead.error === TRIVIAL ? { ...lead, error: undefined } : lead;
  return targets.map((one) => ({ ...one, own: one.own.map(allowed) }));
}

/** Ranks marks by their credit, and then by their verdict. */
const worth = ({ credit, verdict }: Mark) => 1000 * credit + Object.keys(CREDIT).indexOf(verdict);

/** For each text the item of the key that it stands for. No item counts twice. */
function bestPlaces(worths: number[][]): number[] {
  const known = new Map<string, [number, number[]]>([["", [0, []]]]);
  function best(free: number[]): [number, number[]] {
    if (!known.has(String(free))) {
      const ways = free.map((place): [number, number[]] => {
        const [sum, places] = best(free.filter((other) => other !== place));
        return [worths[worths.length - free.length][place] + sum, [place, ...places]];
      });
      known.set(String(free), ways.reduce((a, b) => b[0] > a[0] ? b : a));
    }
    return known.get(String(free))!;
  }
  return best([...worths.keys()])[1];
}

function upToTurn(text: string, rule: Rule, targets: Targets, ...language: Language): Graded {
  const reading = readQuantity(text, rule.unit, ...language), turn = 2 * Math.PI / rule.unit.factor;
  if (isUnreadable(reading) || Math.abs(reading.value) > MAX_TURNS * turn) {
    return gradeNumber(text, rule, targets, ...language);
  }
  const shift = (value: number) => turn * Math.floor((reading.value - value) / turn + 0.5);
  const moved = (values: number[]) => values.map((value) => value + shift(value));
  const movedLead = ({ value, low, high, error }: Lead) => {
    const by = shift(value);
    return { value: value + by, low: low + by, high: high + by, error };
  };
  const near = {
    ...targets,
    answer: targets.answer + shift(targets.answer),
    also: moved(targets.also),
    own: targets.own.map(movedLead),
    mistakes: targets.mistakes.map(moved),
    rounded: (most: number) => moved(targets.rounded?.(most) ?? []),
  };
  // The tolerance is that of the key, however many turns are added.
  return gradeNumber(text, { ...rule, relative: 0, absolute: tolerance(targets.answer, rule) }, near, ...language);
}

/** For `together`, and for `up_to: factor`, where any single item is right with some factor. */
function allOrNothing(texts: string[], rule: Rule, targets: Targets[], language: Language): Verdicts {
  const typed: Point = [], margins: number[] = [];
  for (const text of texts) {
    const reading = readField(text, rule, ...language);
    if ("verdict" in reading) return [listMark(texts.map(() => reading)), texts.map(() => graded(reading))];
    typed.push(reading.value);
    margins.push(marginOf(reading, rule));
  }
  if (rule.together) {
    const [given, meant] = verdict(typed, 0, rule, targets);
    const fields = typed.map((value, at) =>
      graded(given, value, meant[at], given.verdict === "right" ? 0 : margins[at])
    );
    return [listMark(texts.map(() => given)), fields];
  }
  const given = typed.some(Boolean)
    ? verdict(typed, 0, rule, targets, true)[0]
    : mark("wrong", note("grading.zero_vector"));
  return [listMark(texts.map(() => given)), typed.map((value) => graded(given, value))];
}

/** The typed vector with the target's length, and turned round if it points away from it. */
function scaledTo(typed: Point, target: Point): Point {
  const along = typed.reduce((sum, x, at) => sum + x * target[at], 0);
  const size = Math.hypot(...typed), wanted = Math.hypot(...target) || NaN;
  return typed.map((x) => x / size * (along < 0 ? -wanted : wanted));
}

/** The mark and the value that was hit. The tolerance is on the distance, relative to the target's length. */
function verdict(typed: Point, margin: number, rule: Rule, targets: Targets[], upToFactor = false): [Mark, Point] {
  const fitted = (target: Point) => upToFactor ? scaledTo(typed, target) : typed;
  const hits = (target: Point, slack = 0) => {
    const size = Math.hypot(...target);
    const reach = Math.max(tolerance(size, rule), slack) * (1 + EDGE_MARGIN) + FLOAT_NOISE * size;
    return Math.hypot(...fitted(target).map((x, at) => x - target[at])) <= reach;
  };
  const nearestOf = (lead: Lead[]) => fitted(lead.map(({ value }) => value)).map((x, at) => nearest(lead[at], x));
  const earnsNothing = (lead: Lead[]) => lead.every(({ error }) => error);

  const right = [targets.map(({ answer }) => answer), ...points(targets.map(({ also }) => also))];
  const leads = points(targets.map(({ own }) => own)), own = leads.filter((lead) => !earnsNothing(lead)).map(nearestOf);
  type Candidate = [Mark, Point[], number];
  const candidates: Candidate[] = [
    [mark("right"), right, 0],
    [mark("follow-through", note("grading.follow_through")), own, 0],
    [mark("imprecise", note("grading.imprecise")), [...right, ...own], margin],
    ...leads.filter(earnsNothing).map((
      lead,
    ): Candidate => [mark("wrong", note(lead[0].error!)), [nearestOf(lead)], margin]),
    ...points(targets.map(({ mistakes }) => mistakes)).map((values, index): Candidate => [
      mark("mistake", undefined, index),
      points(values),
      margin,
    ]),
  ];
  for (const [given, all, slack] of candidates) {
    const point = all.find((one) => hits(one, slack));
    if (point) return [given, point];
  }
  const isRounded = typed.some(Boolean) &&
    points(targets.map((one) => one.rounded?.(QUICK) ?? [])).some((point) => hits(point));
  return [isRounded ? mark("imprecise", note("grading.rounded_steps")) : mark("wrong"), typed];
}

/** Regroups the values of each item into whole answers. There are none if the items differ in their count. */
function points<T>(byItem: T[][]): T[][] {
  const [first] = byItem;
  return byItem.every(({ length }) => length === first.length) ? first.map((_, k) => byItem.map((one) => one[k])) : [];
}
