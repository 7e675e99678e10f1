// A number whose unit is not shown, so that the student must type it. Responses are those of number.ts.

import { course, units } from "../course.ts";
import { listMark, type Mark, type Note, note } from "../grading/marks.ts";
import { isUnreadable, type Reading, readQuantity, type Unreadable } from "../values/reading.ts";
import { plainSpelling } from "../values/spelling.ts";
import { addKind, type Grading } from "./field.ts";
import { asNumber, type NumberData, NumberField } from "./number.ts";

const UNFIT = "grading.unit_does_not_fit";
/** These would give the unit away, or say that it may be left out. */
const ABOUT_UNITS = [UNFIT, "grading.unknown_unit"];

/** A number without a fitting unit is read in the part's own, and loses `penalty` per cent of what it earns. */
export class QuantityField extends NumberField {
  static override grade(data: NumberData, response: string[], grading: Grading): Mark | null {
    const [texts, unitError] = numbers(data, response), given = super.grade(data, texts, grading);
    const penalty = data.penalty! / 100, judged = (one: Mark) => penalised(one, penalty, unitError);
    return given?.items
      ? { ...listMark(given.items.map(judged)), penalty: unitError && penalty }
      : given && judged(given);
  }

  static override unreadable(data: NumberData, response: string[]): Note[] {
    return super.unreadable(data, numbers(data, response)[0]).map(reworded);
  }

  override changed(target: Element): void {
    super.changed(target);
    // "Read as" would add the unit to a bare number.
    if (numbers(this.data, [(target as HTMLInputElement).value])[1]) this.echo("");
  }
}

/** The texts without the units that do not fit, and what is amiss. A unit after the last item holds for all. */
function numbers(data: NumberData, response: string[]): [string[], Note?] {
  const read = (text: string) => readQuantity(text, data.key.rule.unit, course.style, units);
  const typed = response.map((text) => workedOut(data, text));
  const written = typed.filter((text) => text.trim()).map((text) => unitIn(read(text))), forAll = written.at(-1);
  // Beside items with a unit, 0 needs none, as it is the same in all of them. That is not so in °C.
  const mayBeZero = written.some(Boolean) && !data.key.rule.unit.offset;
  let unitError: Note | undefined;
  const texts = typed.map((one) => {
    const text = forAll && isBare(read(one)) ? withUnit(one, forAll) : one, reading = read(text);
    if (!isUnreadable(reading)) {
      if (!reading.hasUnit && (reading.value || !mayBeZero)) unitError ??= note("grading.unit_missing");
      return text;
    }
    if (reading.key !== UNFIT) return text;
    const unit = unitIn(reading);
    unitError = note("grading.unit_unfit", { unit });
    return withoutUnit(text, unit);
  });
  return [texts, unitError];
}

/** The ° that ends `90° - 30°` is the answer's unit, but the calculation uses it up. */
function workedOut(data: NumberData, text: string): string {
  const { unit } = data.key.rule, result = asNumber(data, text);
  const isAngle = text.trimEnd().endsWith("°") && !unit.dimension.some(Boolean);
  return isAngle && isBare(readQuantity(result, unit, course.style, units)) ? withUnit(result, unit.text) : result;
}

function isBare(reading: Reading | Unreadable): boolean {
  return !isUnreadable(reading) && !reading.hasUnit;
}

function unitIn(reading: Reading | Unreadable): string {
  if (isUnreadable(reading)) return reading.values.unit ?? "";
  if (!reading.hasUnit) return "";
  // rev/s is read as 1/s, which alone might count radians.
  return reading.rotation === "rpm" ? reading.unit.text.replace(/^1\//, "revolutions/") : reading.unit.text;
}

/** Brackets around the number, or a full stop after it, would part it from the unit. */
function withUnit(number: string, unit: string): string {
  return `${number.trim().replace(/[ .,;]+$/, "").replace(/^\((.*)\)$/, "$1")} ${unit}`;
}

function withoutUnit(text: string, unit: string): string {
  const plain = plainSpelling(text), start = plain.lastIndexOf(unit);
  return start < 0 ? plain : plain.slice(0, start).replace(/[ *·]+$/, "") + plain.slice(start + unit.length);
}

function penalised(given: Mark, penalty: number, unitError?: Note): Mark {
  if (given.note && ABOUT_UNITS.includes(given.note.key)) return { ...given, note: reworded(given.note) };
  if (!unitError || given.verdict === "unreadable") return given;
  const verdict = given.credit === 1 ? "mistake" : given.verdict;
  return { verdict, credit: given.credit * (1 - penalty), mistake: given.mistake, note: unitError, penalty };
}

function reworded(told: Note): Note {
  return ABOUT_UNITS.includes(told.key) ? note("grading.unit_unknown", { unit: told.values.unit }) : told;
}

addKind("quantity", QuantityField);
