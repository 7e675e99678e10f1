/** What a slot shows in one variant. The twin of slots.py. */

import { extensions } from "../extensions.ts";
import { type NumberStyle, quantityMathml, quantityText } from "../values/formatting.ts";
import { clean, decimalDigits, roundLike, roundSignificant } from "../values/rounding.ts";
import { convert, ONE, type Unit } from "../values/units.ts";
import {
  type Cell,
  cells,
  type Layout,
  mapCells,
  numbers,
  type Value,
  valueMathml,
  valueText,
  type Words,
} from "../values/value.ts";

/** A cell with a notation of its own, such as 1011₂ or a chemical formula. `bare` is how it is typed. */
export type Written = { text: string; mathml: string; bare: string };

/** A value in its declared unit. Without `digits` it is shown exactly. */
export interface Shown {
  value: Value;
  unit: Unit;
  digits?: number | null;
  written?: Written[];
  layout?: Layout;
  /** At least this many decimal places are printed. */
  decimals?: number;
}

export interface Filling {
  shown: Record<string, Shown>;
  style: NumberStyle;
  words: Words;
}

export interface Slot {
  name: string;
  index?: number;
  unit?: Unit;
  bare?: boolean;
  inCode?: boolean;
  brackets?: string;
  digits?: number;
}

const NO_VALUE = "–";
const CONVERTED_DIGITS = 6;
const LONGEST_EXACT = 7;

export function slotText(slot: Slot, filling: Filling): string {
  const written = writtenOf(slot, filling);
  if (written.length) return written.map((one) => slot.inCode ? one.bare : one.text).join(", ");
  if (slot.inCode) {
    return cells(valueOf(slot, filling)).map((cell) => inCode(cell, filling.shown[slot.name]?.digits)).join(", ");
  }
  const layout = layoutOf(slot, filling);
  // Within a sentence, a vector is a list.
  if (layout && layout !== 1) {
    return extensions.algebra!.laidOutText(entries(slot, filling), layout, decimalsOf(slot, filling));
  }
  const number = (cell: number) => quantityText(...quantity(cell, slot, filling), decimalsOf(slot, filling));
  return valueText(valueOf(slot, filling), number, filling.style, filling.words);
}

export function slotMathml(slot: Slot, filling: Filling): string {
  const written = writtenOf(slot, filling);
  if (written.length) return written.map((one) => one.mathml).join("<mo>,</mo>");
  const layout = layoutOf(slot, filling);
  if (layout) {
    return extensions.algebra!.laidOutMathml(entries(slot, filling), layout, slot.brackets, decimalsOf(slot, filling));
  }
  const number = (cell: number, brackets: string) =>
    quantityMathml(...quantity(cell, slot, filling), brackets, decimalsOf(slot, filling));
  return valueMathml(valueOf(slot, filling), number, filling.style, filling.words, slot.brackets);
}

export function tableCells(names: string[], filling: Filling): string[][] {
  const lengths = names.map((name) => cells(valueOf({ name }, filling)).length);
  return Array.from(
    { length: Math.max(0, ...lengths) },
    (_, index) => names.map((name, at) => index < lengths[at] ? slotText({ name, index, bare: true }, filling) : ""),
  );
}

function layoutOf({ name, index }: Slot, { shown }: Filling): Layout {
  const { layout = 0, value } = shown[name] ?? {};
  return index === undefined && Array.isArray(value) && typeof value[0] === "number" ? layout : 0;
}

function entries(slot: Slot, filling: Filling) {
  return numbers(filling.shown[slot.name].value).map((number) => quantity(number, slot, filling));
}

function writtenOf({ name, index }: Slot, { shown }: Filling): Written[] {
  const written = shown[name]?.written ?? [];
  return index === undefined ? written : written.slice(index).slice(0, 1);
}

/** As source code writes it: with a decimal point, and without grouping or a unit. */
function inCode(cell: Cell, digits?: number | null): string {
  if (typeof cell !== "number") return String(cell);
  if (!Number.isFinite(cell)) return NO_VALUE;
  const number = digits ? roundSignificant(cell, digits) : clean(cell);
  return (Math.abs(number) < 1e16 ? String(number) : number.toExponential()).replace("+", "");
}

/** A calculator has no value for a name while its input is incomplete. */
function valueOf({ name, index }: Slot, { shown }: Filling): Value {
  const value = mapCells((cell) => cell ?? NO_VALUE, shown[name]?.value);
  return index === undefined ? value : cells(value).at(index) ?? NO_VALUE;
}

/** One number of this value, rounded as it is printed. */
export function asPrinted(number: number, { value, digits, decimals }: Shown): number {
  if (!digits || !Number.isFinite(number)) return clean(number);
  if (decimals === undefined) return roundSignificant(number, digits);
  return roundLike(number, Math.max(0, ...numbers(value).filter(Number.isFinite).map(Math.abs)), digits);
}

const decimalsOf = (slot: Slot, { shown }: Filling) => slot.unit ? undefined : shown[slot.name].decimals;

function quantity(value: number, slot: Slot, filling: Filling) {
  const shown = filling.shown[slot.name], unit = slot.unit ?? shown.unit;
  let digits = shown.digits ?? undefined;
  if (shown.decimals !== undefined) [value, digits] = [asPrinted(value, shown), undefined];
  // 85.37 °C is 358.52 K: an offset keeps the decimals, not the number of digits.
  if (digits && unit.offset !== shown.unit.offset) [value, digits] = [roundSignificant(value, digits), undefined];
  const converted = convert(value, shown.unit, unit);
  if (slot.unit && !digits) digits = convertedDigits(value, converted, slot.digits);
  return [converted, slot.bare ? ONE : unit, filling.style, digits] as const;
}

/** The digits for a converted value, at least as many as the given has. Undefined if it can be shown exactly. */
function convertedDigits(given: number, converted: number, least = CONVERTED_DIGITS): number | undefined {
  const kept = Math.max(least, length(given));
  return length(converted) > Math.max(kept, LONGEST_EXACT) ? kept : undefined;
}

function length(number: number): number {
  return number && Number.isFinite(number) ? decimalDigits(number)[0].replace(/0+$/, "").length : 1;
}
