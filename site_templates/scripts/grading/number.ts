/** The verdict on one typed number. */

import { DEFAULT_DIGITS, type NumberStyle, quantityText } from "../values/formatting.ts";
import { isUnreadable, type Reading, readingText, readQuantity } from "../values/reading.ts";
import { clean, CLEAN_DIGITS, decimalDigits, roundSignificant, tenTo } from "../values/rounding.ts";
import { splitUnit } from "../values/spelling.ts";
import {
  convert,
  leadingPower,
  ONE,
  rotation,
  sameDimension,
  symbol,
  TEMPERATURE,
  toBase,
  type Unit,
  UNITS,
} from "../values/units.ts";
import { type Graded, graded, nearest, type Targets } from "./follow_through.ts";
import { type Mark, mark, type Note, note } from "./marks.ts";
import { isRight, type Rule } from "./rule.ts";
import { KEPT_DIGITS, QUICK, THOROUGH } from "./step_rounding.ts";
import { isExtreme } from "./trivial.ts";

const COARSEST_DIGITS = 2;

const PERCENT = UNITS.parse("%");
const TAU = 2 * Math.PI;
/** By the unit typed and the unit asked for: 1/s may count radians or revolutions. */
const TURNS: Record<string, number> = { "rpm ": TAU, "angle ": 1 / TAU };
const SHARES = ["%", "‰", "ppm", "ppb"];

/** The number in one field, or the mark for a field that is blank or unreadable. */
export function readField(text: string, rule: Rule, style: NumberStyle, table = UNITS): Reading | Mark {
  const reading = text.trim() ? readQuantity(text, rule.unit, style, table) : note("grading.blank");
  return isUnreadable(reading) ? mark("unreadable", reading) : reading;
}

export function gradeNumber(text: string, rule: Rule, targets: Targets, style: NumberStyle, table = UNITS): Graded {
  const reading = readField(text, rule, style, table);
  if ("verdict" in reading) return graded(reading);
  const found = credited(reading, rule, targets);
  const question = !found && doubt(reading, rule, targets, style);
  if (question) return graded(mark("unreadable", question));
  const [given, meant] = found ?? uncredited(reading, rule, targets);
  given.read = readingText(reading, style);
  if (given.verdict === "right") return graded(given, reading.value || meant, meant);
  return graded(given, reading.value, meant, marginOf(reading, rule), possible(reading.value, rule));
}

/** Half the last place typed. A number with fewer than three digits is taken to have lost only its zeros. */
export function marginOf({ number, fewestDigits, unit }: Reading, rule: Rule): number {
  if (rule.kind === "count" || number === 0) return 0;
  const place = decimalDigits(number)[1] + 1 - Math.max(fewestDigits, KEPT_DIGITS[0]);
  return Number(`5e${place - 1}`) * unit.factor / rule.unit.factor;
}

/** The verdicts that earn points, with the value that was hit. */
function credited(reading: Reading, rule: Rule, targets: Targets): [Mark, number] | null {
  const right = [targets.answer, ...targets.also];
  for (const value of right) {
    if (isRight(reading.value, reading.digits, value, rule)) return [mark("right"), value];
  }
  const leads = targets.own.filter((lead) => !lead.error);
  const own = [...leads.map((lead) => lead.value), ...leads.map((lead) => nearest(lead, reading.value))];
  for (const value of own) {
    if (isRight(reading.value, reading.digits, value, rule)) {
      return [mark("follow-through", note("grading.follow_through")), value];
    }
  }
  // A listed mistake with a tolerance of its own takes precedence over the half credit for a coarse rounding.
  if (rule.mistakes?.some((own, at) => own && meantBy(at, reading, rule, targets).length)) return null;
  // 100 for a count of 101 is a different answer, not a coarse one.
  if (rule.kind === "count") return null;
  for (const value of [...right, ...own]) {
    if (isRounding(reading, value, rule)) return [mark("imprecise", note("grading.imprecise")), value];
  }
  return null;
}

function uncredited(reading: Reading, rule: Rule, targets: Targets): [Mark, number] {
  const failed = targets.own.find((lead) => lead.error && resembles(reading, nearest(lead, reading.value), rule));
  if (failed) return [mark("wrong", note(failed.error!)), reading.value];
  for (const index of targets.mistakes.keys()) {
    for (const value of meantBy(index, reading, rule, targets)) return [mark("mistake", undefined, index), value];
  }
  for (const value of [targets.answer, ...targets.also]) {
    const ratio = reading.value / value, power = Math.floor(Math.log10(ratio) + 0.5);
    if (!(1e-100 < ratio && ratio < 1e100 && power)) continue;
    const ten = tenTo(power);
    if (resembles(inUnit({ ...reading, number: reading.number / ten }, reading.unit, rule), value, rule)) {
      return [mark("mistake", note("grading.power_of_ten")), value * ten];
    }
  }
  if (isRoundedBetweenSteps(reading, rule, targets)) {
    // 0 is too easy a guess for half the points.
    if (isExtreme(reading.value, rule) || reading.value === 0) {
      return [mark("wrong", note("grading.rounded_away")), reading.value];
    }
    if (possible(reading.value, rule)) return [mark("imprecise", note("grading.rounded_steps")), reading.value];
  }
  const remark = possible(reading.value, rule) ? undefined : note(`grading.impossible_${rule.kind}`);
  return [mark("wrong", remark), reading.value];
}

/**
 * The values of this listed mistake that the student may have meant.
 * If the mistake has a tolerance of its own, a value within it means only itself.
 */
function meantBy(mistake: number, reading: Reading, rule: Rule, targets: Targets): number[] {
  const own = rule.mistakes?.[mistake], values = targets.mistakes[mistake], { value, digits } = reading;
  if (own) return values.filter((one) => isRight(value, digits, one, own)).map(() => value);
  return values.filter((one) => resembles(reading, one, rule));
}

function isRoundedBetweenSteps(reading: Reading, rule: Rule, targets: Targets): boolean {
  function isAmong(values: number[]): boolean {
    const below = Math.max(...values.filter((value) => value <= reading.value));
    const above = Math.min(...values.filter((value) => value > reading.value));
    return [below, above].some((value) => Number.isFinite(value) && resembles(reading, value, rule));
  }

  const values = targets.rounded?.(QUICK) ?? [];
  // Results from the givens and from a wrong earlier answer can lie far apart, so their range alone is too wide.
  const reach = Math.max(...values) - Math.min(...values);
  const isNear = values.some((value) => Math.abs(reading.value - value) <= Math.min(reach, Math.abs(value) / 2));
  return isAmong(values) || isNear && isAmong(targets.rounded!(THOROUGH));
}

/** Asks what was meant, if the input would earn points in another usual reading, such as 83 for 83 %. */
function doubt(reading: Reading, rule: Rule, targets: Targets, style: NumberStyle): Note | null {
  if (symbol(reading.unit) === "dB" && symbol(rule.unit) !== "dB") {
    return note("grading.no_unit", { unit: reading.unit.text });
  }
  const others: [string, Unit][] = [];
  if (rule.kind === "probability") {
    if (reading.unit.factor === 1) others.push(["grading.percent_meant", PERCENT]);
    else if (reading.unit.factor === PERCENT.factor || !reading.hasUnit) others.push(["grading.fraction_meant", ONE]);
  } else if (!reading.hasUnit && SHARES.includes(symbol(rule.unit))) others.push(["grading.fraction_meant", ONE]);
  const power = !reading.hasUnit && leadingPower(splitUnit(reading.unit.text));
  if (power) others.push(["grading.factor_meant", { ...reading.unit, factor: reading.unit.factor / tenTo(power) }]);
  if (reading.unit.offset && !rule.unit.offset) {
    others.push(["grading.difference_meant", { ...reading.unit, offset: 0 }]);
  }
  const turns = rule.unit.dimension.some(Boolean) && TURNS[`${reading.rotation} ${rotation(rule.unit)}`];
  if (turns) others.push(["grading.turns_meant", { ...reading.unit, factor: reading.unit.factor * turns }]);
  for (const [key, unit] of others) {
    const other = inUnit(reading, unit, rule);
    if (!credited(other, rule, targets)) continue;
    const isShare = unit === ONE || unit === PERCENT;
    const digits = key === "grading.turns_meant" ? Math.max(reading.digits, DEFAULT_DIGITS) : undefined;
    const meant = isShare ? readingText(other, style) : quantityText(other.value, rule.unit, style, digits);
    return note(key, { read: readingText(reading, style), other: meant });
  }
  return null;
}

function inUnit(reading: Reading, unit: Unit, rule: Rule): Reading {
  return { ...reading, unit, value: convert(reading.number, unit, rule.unit) };
}

/** Whether the student arrived at this wrong value, which need not be a possible one. */
function resembles(reading: Reading, value: number, partRule: Rule): boolean {
  const rule = possible(value, partRule) ? partRule : { ...partRule, kind: "number" };
  if (isRight(reading.value, reading.digits, value, rule)) return true;
  return rule.kind !== "count" && isRounding(reading, value, rule);
}

function isRounding(reading: Reading, value: number, rule: Rule): boolean {
  // "100 %" says no more than "1" does.
  if (rule.kind === "probability" && reading.fewestDigits === 1 && clean(toBase(reading.value, rule.unit)) === 1) {
    return false;
  }
  const exact = convert(value, rule.unit, reading.unit), typed = clean(reading.number);
  const most = Math.min(reading.digits, CLEAN_DIGITS);
  for (let digits = Math.max(reading.fewestDigits, COARSEST_DIGITS); digits <= most; digits++) {
    if (roundSignificant(exact, digits) === typed) return true;
  }
  return false;
}

function possible(value: number, rule: Rule): boolean {
  const base = clean(toBase(value, rule.unit));
  if (rule.kind === "probability") return 0 <= base && base <= 1;
  if (rule.kind === "count") return value >= 0 && clean(value) % 1 === 0;
  return !(sameDimension(rule.unit.dimension, TEMPERATURE) && rule.unit.offset && base < 0);
}
