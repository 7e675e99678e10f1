/** Prints the lists that stand for a vector, a matrix or a complex number. Twin of layouts.py. */

import { type NumberStyle, quantityMathml, quantityText } from "./formatting.ts";
import { ONE, type Unit } from "./units.ts";
import { type Layout, rowsOf } from "./value.ts";

/** The arguments of `quantityText` for one entry. */
type Entry = readonly [number, Unit, NumberStyle, (number | null)?];

const J = '<mi mathvariant="normal">j</mi>';
const OPEN = '<mo stretchy="false">(</mo>', CLOSE = '<mo stretchy="false">)</mo>';

/** 3 + j4, or [[1, 2], [3, 4]]. The unit follows once. */
export function laidOutText(entries: Entry[], layout: Layout, decimals?: number): string {
  const [[, unit, style, digits]] = entries, values = entries.map(([value]) => value), inner = innerUnit(unit, style);
  const after = inner === unit ? "" : quantityText(2, unit, style).slice(1);
  if (layout !== "complex") {
    const between = style.decimal === "," ? "; " : ", ";
    const rows = rowsOf(values.map((value) => quantityText(value, inner, style, digits, decimals)), layout);
    return `[${rows.map((row) => `[${row.join(between)}]`).join(between)}]${after}`;
  }
  const [real, imaginary] = values;
  if (!imaginary) return quantityText(real, unit, style, digits, decimals);
  const size = quantityText(Math.abs(imaginary), inner, style, digits, decimals);
  const term = size === "1" && (real || !after) ? "j" : `j${size}`;
  if (!real) return (imaginary < 0 ? "−" : "") + term + after;
  const text = `${quantityText(real, inner, style, digits, decimals)}\u00a0${imaginary < 0 ? "−" : "+"}\u00a0${term}`;
  return after ? `(${text})${after}` : text;
}

export function laidOutMathml(entries: Entry[], layout: Layout, brackets = "", decimals?: number): string {
  const [[, unit, style, digits]] = entries, values = entries.map(([value]) => value), inner = innerUnit(unit, style);
  const after = inner === unit ? "" : quantityMathml(2, unit, style).replace(/^<mrow><mn>2<\/mn>|<\/mrow>$/g, "");
  const number = (value: number) => quantityMathml(value, inner, style, digits, "", decimals);
  if (layout !== "complex") {
    const rows = rowsOf(values.map((value) => `<mtd>${number(value)}</mtd>`), layout);
    const table = rows.map((row) => `<mtr>${row.join("")}</mtr>`).join("");
    const mathml = `<mrow><mo>(</mo><mtable>${table}</mtable><mo>)</mo></mrow>${after}`;
    return after && brackets === "power" ? `<mrow><mo>[</mo>${mathml}<mo>]</mo></mrow>` : mathml;
  }
  const [real, imaginary] = values;
  if (!imaginary) return quantityMathml(real, unit, style, digits, brackets, decimals);
  const size = number(Math.abs(imaginary));
  const term = size === "<mrow><mn>1</mn></mrow>" && (real || !after) ? J : J + size;
  let mathml = (imaginary < 0 ? '<mo form="prefix" lspace="0" rspace="0">−</mo>' : "") + term + after;
  if (real) {
    mathml = `${number(real)}<mo>${imaginary < 0 ? "−" : "+"}</mo>${term}`;
    if (after) mathml = OPEN + mathml + CLOSE + after;
  }
  const isLoose = real ? !after : imaginary < 0;
  const needed = brackets === "power" || brackets === "divisor" || (brackets && isLoose);
  return `<mrow>${needed ? OPEN + mathml + CLOSE : mathml}</mrow>`;
}

/**
 * A unit with a power of ten stays with each entry, since that power is printed as part of the number.
 * So does a currency that stands before the amount.
 */
function innerUnit(unit: Unit, style: NumberStyle): Unit {
  const printed = quantityText(2, unit, style);
  return !unit.text || printed.startsWith("2·") || !printed.startsWith("2") ? unit : ONE;
}
