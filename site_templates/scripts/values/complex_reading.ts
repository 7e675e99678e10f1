/** Parses a complex number as people type it: 3+4j, 3 + j4, 5∠53.1° or 5e^(j0.927). Twin of complex_reading.py. */

import { type NumberStyle, quantityText } from "./formatting.ts";
import { laidOutText } from "./layouts.ts";
import { isUnreadable, MAX_LENGTH, type Reading, readingText, readQuantity, type Unreadable } from "./reading.ts";
import { plainSpelling } from "./spelling.ts";
import { ONE, type Unit, UNITS } from "./units.ts";

const { raw } = String;
// These patterns see the text without spaces.
const FIGURES = raw`(?:[0-9][0-9.,']*|[.,][0-9]+)(?:[eE][+-]?[0-9]+|[*·x]10\^(?:\([+-]?[0-9]+\)|[+-]?[0-9]+))?`;
const NUMBER = `${FIGURES}(?:/${FIGURES})?`;
const TERM = new RegExp(
  raw`^([+-]?)(?:([ij])[*·]?(?:(${NUMBER})|\(([+-]?${NUMBER})\))?|(${NUMBER})(?:[*·]?([ij])(?![nN]))?)`,
);
const ANGLE = `[+-]?(?:(?:${FIGURES})?[*·]?(?:π|pi)(?:/[0-9]+)?|${NUMBER})(?:°|degrees?|deg|[gG]rad|rad)?`;
const POLAR = new RegExp(raw`^(.+?)(?:∠|∡|<|cis|angle)(?:\((${ANGLE})\)|(${ANGLE}))(.*)$`);
const EXPONENTIAL = /^(.*?)[*·]?(?:e\^|exp(?=\())[({]((?:[^(){}]|\([^()]*\))*)[)}](.*)$/;
const EXPONENT = new RegExp(raw`^([+-]?)(?:[ij][*·]?(?:\((${ANGLE})\)|(${ANGLE}))|(${ANGLE})[*·]?[ij])$`);
const BARE_EXPONENT = new RegExp(raw`e\^([+-]?(?:[ij][*·]?${ANGLE}|${ANGLE}[*·]?[ij]))`, "g");
const NOT_COMPLEX: Unreadable = { key: "grading.not_complex", values: {} };
const DEGREE = UNITS.parse("°");

/** `parts` are in the unit asked for. `margin` is their possible rounding error. `text` says how it was read. */
type ComplexReading = { parts: number[]; margin: number; text: string };

export function readComplex(text: string, unit: Unit, style: NumberStyle, table = UNITS): ComplexReading | Unreadable {
  if (text.length > MAX_LENGTH) return NOT_COMPLEX;
  const spaced = plainSpelling(text).replace(/^[^=≈]*[=≈]|[ .,;]+$/g, "");
  // Only groups of three digits may stand apart: "3 4j" is not 34j.
  if (/[0-9] (?![0-9]{3}(?![0-9]))[0-9]/.test(spaced)) return NOT_COMPLEX;
  let rest = spaced.replaceAll(" ", "").replace(BARE_EXPONENT, "e^($1)"), outside = "";
  const enclosed = /^\(((?:[^()]|\([^()]*\))*)\)([^∠∡<+-]*(?:\^\(?-.*)?)$/.exec(rest);
  if (enclosed && !EXPONENTIAL.test(enclosed[2])) [, rest, outside] = enclosed;
  const number = ([figures, writtenUnit]: string[]) => readQuantity(`${figures} ${writtenUnit}`, unit, style, table);

  let found, size, angle, after;
  if ((found = POLAR.exec(rest))) {
    [size, angle, after] = [found[1], readAngle(found[2] ?? found[3], style, false), found[4]];
  } else if ((found = EXPONENTIAL.exec(rest))) {
    const exponent = EXPONENT.exec(found[2]);
    if (!exponent) return NOT_COMPLEX;
    [size, after] = [orOne(found[1]), found[3]];
    angle = readAngle(exponent[2] ?? exponent[3] ?? exponent[4], style, true);
    if (exponent[1] === "-" && !isUnreadable(angle)) angle[0] *= -1;
  } else {
    const terms = termsOf(rest, outside);
    if (!terms) return NOT_COMPLEX;
    const [real, imaginary] = terms.map(number);
    if (isUnreadable(real) || isUnreadable(imaginary)) return unreadable(real, imaginary);
    const parts = [real.value, imaginary.value];
    const read = laidOutText(parts.map((part) => [part, unit, style]), "complex");
    return { parts, margin: Math.hypot(margin(real), margin(imaginary)), text: read };
  }
  const radius = number([size, after + outside]);
  if (isUnreadable(radius) || isUnreadable(angle)) return unreadable(radius, angle);
  return {
    parts: [radius.value * Math.cos(angle[0]), radius.value * Math.sin(angle[0])],
    margin: Math.hypot(margin(radius), radius.value * angle[1]),
    text: `${readingText(radius, style)} ∠ ${quantityText(angle[0] * 180 / Math.PI, DEGREE, style, 6)}`,
  };
}

const orOne = (figures: string) => /^[+-]?$/.test(figures) ? `${figures}1` : figures;

/** The figures and unit of the real and the imaginary part. A unit at the end counts for both. */
function termsOf(text: string, outside: string): string[][] | null {
  const found = new Map<boolean, string[]>();
  while (text) {
    const term = TERM.exec(text), isImaginary = Boolean(term?.[2] ?? term?.[6]);
    if (!term || (found.size && !term[1]) || found.has(isImaginary)) return null;
    const figures = term[1].replace("+", "") + (term[3] ?? term[4] ?? term[5] ?? "1").replace(/^\+/, "");
    const after = text.slice(term[0].length), end = after.search(/(?<![(^])[+-]|$/);
    found.set(isImaginary, [figures.replace("--", ""), after.slice(0, end) + outside]);
    text = after.slice(end);
  }
  if (!found.size) return null;
  const [, last] = [...found.values()].at(-1)!;
  return [false, true].map((part) => found.get(part) ?? ["0", ""]).map(([figures, own]) => [figures, own || last]);
}

/** In radians, with half its last place. After ∠, a bare number could be in degrees or radians. */
function readAngle(text: string, style: NumberStyle, isExponent: boolean): number[] | Unreadable {
  const [, figures, pi, divisor, unit] = /^(.*?)(?:[*·]?(π|pi)(?:\/([0-9]+))?)?(°|degrees?|deg|[gG]rad|rad)?$/.exec(
    text,
  )!;
  // Nobody means thousands of radians, so 1,047 is read with a decimal mark in every language.
  const reading = readQuantity(orOne(figures).replace(/[.,]/g, style.decimal), ONE, style);
  if (isUnreadable(reading) || (divisor && !Number(divisor))) return NOT_COMPLEX;
  const inRadians = !unit || unit === "rad";
  if (pi) return inRadians ? [reading.value * Math.PI / Number(divisor ?? 1), 0] : NOT_COMPLEX;
  if (!unit && !isExponent && reading.value) return { key: "grading.angle_unit", values: {} };
  return [reading.value, margin(reading)].map((x) => x * (inRadians ? 1 : Math.PI / 180));
}

/** Half the last place typed, of at least two digits. */
function margin({ number, value, fewestDigits }: Reading): number {
  if (!number) return 0;
  const place = Math.floor(Math.log10(Math.abs(number)) + 1e-12) + 1 - Math.max(fewestDigits, 2);
  return 0.5 * 10 ** place * Math.abs(value / number);
}

function unreadable(...readings: object[]): Unreadable {
  const first = readings.find(isUnreadable)!;
  const isArithmetic = first.key === "grading.unknown_unit" && /[()∠∡<]|^[ij]$/.test(first.values.unit);
  return isArithmetic || first.key === "grading.not_a_number" ? NOT_COMPLEX : first;
}
