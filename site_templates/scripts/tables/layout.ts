/** Which columns a table should have, and how to recognise them by their headers. */

import { type Unit, UNITS } from "../values/units.ts";

// A header such as "Wert → fit" has been assigned to a column. So the choice is saved wherever the table is.
export const ARROW = " → ", IGNORE = "ignore";
// As in "2 @ 55 °C" or "Rate (FIT at 40 °C)".
export const AT_TEMPERATURE = / ?(?:@| at | bei ) ?([-−]?[0-9][0-9.,]* ?(?:° ?C|C|K)?)(?=[\])]?$| ?[[(])/i;

const SPELLINGS: Record<string, string> = { π: "pi", λ: "lambda", ϑ: "t", θ: "t", ä: "ae", ö: "oe", ü: "ue", ß: "ss" };
const BRACKETED = /^(.+?) ?[[(](?:in )?(.*)[\])]$/i;
const BEFORE_UNIT = / in | ?\/ ?|, ?|[_ ]/gi;
const NO_UNIT = /^(?:|-|–|1|#|n|stk?\.?|stück|pcs?\.?|pieces|units|ea)$/i;
const RELATIVE_HUMIDITY = /^% ?r\.? ?[fh]\.?$/i;
const LONGEST_HEADER = 80;

/**
 * `headers` are in the form that `headerKey` gives, the best first. A column with a `pattern` may occur many times.
 * A "level" is a confidence level, as a fraction or in percent.
 * A header may name a unit of the same kind as one of `other_units`; the numbers then stay in that unit.
 * A table with this column may lack those that it `replaces`. `at` names the column for the 55 °C in "2 @ 55 °C".
 */
export interface Column {
  name: string;
  kind: "text" | "number" | "count" | "level" | "word";
  headers?: string[];
  pattern?: string;
  required?: boolean;
  may_be_empty?: boolean;
  unit?: string;
  other_units?: string[];
  above?: number;
  is_difference?: boolean;
  replaces?: string[];
  at?: string;
  words?: Record<string, string[]>;
}

export type Layout = readonly Column[];

/** A header as written. `unit` applies to the column's bare numbers. `badUnit` is a unit that does not fit. */
export interface Header {
  text: string;
  column?: Column;
  unit?: Unit | null;
  badUnit?: string;
  rank?: number;
  at?: string;
  isIgnored?: boolean;
}

export const isNumeric = ({ column }: Partial<Header>) => !!column && column.kind !== "text" && column.kind !== "word";

export const indicesOf = (headers: readonly Header[], test: (header: Header) => unknown) =>
  headers.flatMap((header, index) => test(header) ? [index] : []);

export const spelledOut = (text: string) =>
  text.normalize("NFKC").toLowerCase().replace(/[πλϑθäöüß]/g, (sign) => SPELLINGS[sign]);
export const headerKey = (text: string) => spelledOut(text).replace(/[^\p{L}\p{N}%]/gu, "");

/** A header without its assignment. */
export const ownName = (text: string) => text.split(ARROW)[0];
export const assigned = (text: string, role: string) => ownName(text) + ARROW + role;
export const isAssigned = ({ text }: Header) => text.includes(ARROW);

/** The names of the columns that a table has, or can do without. */
export const covered = (headers: readonly Header[]) =>
  new Set(headers.flatMap(({ column }) => column ? [column.name, ...column.replaces ?? []] : []));

/** If two headers name one column, an assigned one wins, then one with a fitting unit; for text, the better name. */
export function matchHeaders(texts: readonly string[], layout: Layout): Header[] {
  const found = texts.map((text) => read(text, layout));
  const taken = found.filter(isAssigned).flatMap(({ column }) => column && !column.pattern ? column : []);
  const headers = found.map((header): Header =>
    !isAssigned(header) && taken.includes(header.column!) ? { text: header.text, isIgnored: true } : header
  );
  const isBeaten = ({ column, rank = 0, badUnit }: Header, index: number) =>
    column && !column.pattern && !taken.includes(column) && headers.some((other, at) => {
      if (other.column !== column) return false;
      return column.kind === "text" ? (other.rank! - rank || at - index) < 0 : badUnit && !other.badUnit;
    });
  return headers.map((header, index) => isBeaten(header, index) ? { text: header.text } : header);
}

/** Headers are often written in capitals, or leave out the degree sign. */
export function fittingUnit(text: string, column: Column): Unit | null {
  if (!column.unit && !column.other_units) {
    if (column.kind !== "count" && text === "%") return UNITS.parse("%");
    return NO_UNIT.test(text) ? UNITS.parse("") : null;
  }
  text = text.replace(RELATIVE_HUMIDITY, "%");
  const wanted = [column.unit ?? "", ...column.other_units ?? []].map((unit) => String(UNITS.parse(unit).dimension));
  for (const spelling of [text, text.toLowerCase(), text.toUpperCase(), `°${text.toUpperCase()}`]) {
    const unit = UNITS.find(spelling);
    if (unit && wanted.includes(String(unit.dimension))) return unit;
  }
  return null;
}

function read(text: string, layout: Layout): Header {
  const name = ownName(text), role = text.slice(name.length + ARROW.length);
  if (role === IGNORE) return { text, isIgnored: true };
  const chosen = layout.find((column) => column.name === role);
  if (role && !chosen) return { text };
  const at = name.length <= LONGEST_HEADER && AT_TEMPERATURE.exec(name);
  if (at) {
    const header = matchAs(name.replace(AT_TEMPERATURE, "").replace(/ ?[[(][\])]/g, ""), chosen, layout);
    if (header.column?.at) return { ...header, text, at: at[1] };
  }
  return { ...matchAs(name, chosen, layout), text };
}

/** An assigned header keeps the unit that it names. */
function matchAs(text: string, column: Column | undefined, layout: Layout): Header {
  if (!column) return match(text, layout);
  const header = match(text, [column]);
  if (header.column) return header;
  if (!isNumeric({ column }) || text.length > LONGEST_HEADER) return { text, column };
  const bracketed = BRACKETED.exec(text);
  if (bracketed) {
    const unit = fittingUnit(bracketed[2].trim(), column);
    return { text, column, unit, badUnit: unit || !column.unit ? "" : bracketed[2] };
  }
  const endings = [...text.matchAll(BEFORE_UNIT)]
    .flatMap((gap) => [text.slice(gap.index + gap[0].length), text.slice(gap.index).trim()]);
  return { text, column, unit: endings.filter(Boolean).map((end) => fittingUnit(end, column)).find(Boolean) };
}

function match(text: string, layout: Layout): Header {
  if (text.length > LONGEST_HEADER) return { text };
  const [, name = text, bracketed = ""] = BRACKETED.exec(text) ?? [];
  const key = headerKey(name), unitText = bracketed.trim();
  for (const column of layout) {
    const rank = column.headers?.indexOf(key) ?? -1;
    if (rank < 0 && !(column.pattern && new RegExp(`^${column.pattern}`).test(name.toLowerCase()))) continue;
    if (!unitText || !isNumeric({ column })) return { text, column, rank };
    const unit = fittingUnit(unitText, column);
    // T [h] is a time, and T [°C] a temperature.
    if (!unit && layout.some((other) => other.headers?.includes(key) && fittingUnit(unitText, other))) continue;
    // The brackets after a factor explain it: π_T (temperature).
    return { text, column, unit, badUnit: unit || column.pattern ? "" : unitText };
  }
  for (const gap of text.matchAll(BEFORE_UNIT)) {
    const key = headerKey(text.slice(0, gap.index)), unitText = text.slice(gap.index + gap[0].length);
    for (const column of layout) {
      if (!column.headers?.includes(key) || !isNumeric({ column })) continue;
      // In "t / h" the slash only separates the unit; in "rate/h" it belongs to the unit.
      const unit = fittingUnit(unitText, column) ?? fittingUnit(gap[0].trim() + unitText, column);
      if (unit || gap[0].toLowerCase() === " in ") return { text, column, unit, badUnit: unit ? "" : unitText };
    }
  }
  return { text };
}
