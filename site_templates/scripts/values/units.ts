/** Units: the generator's table, and those that a course adds. */

import table from "../../../generator/drillsheet/values/units.json" with { type: "json" };
import { splitUnit, type Term, UnitError } from "./spelling.ts";

type Dimension = readonly number[];

/** x of this unit is x * factor + offset in SI base units. `text` is the unit as it was written. */
export type Unit = { text: string; factor: number; offset: number; dimension: Dimension };

type Row = {
  factor: number;
  dimension: Record<string, number | undefined>;
  offset?: number;
  prefixes?: string;
  symbols?: string;
  words?: string;
  shown?: Record<string, string[] | undefined>;
};

export const ROWS: ReadonlyMap<string, Row> = new Map(Object.entries(table.units));
export const DIMENSIONLESS: Dimension = table.bases.map(() => 0);
export const TEMPERATURE: Dimension = table.bases.map((base) => Number(base === "K"));
export const ONE: Unit = { text: "", factor: 1, offset: 0, dimension: DIMENSIONLESS };

export function toBase(x: number, unit: Unit): number {
  return x * unit.factor + unit.offset;
}

export function convert(x: number, from: Unit, to: Unit): number {
  return from.factor === to.factor && from.offset === to.offset ? x : (toBase(x, from) - to.offset) / to.factor;
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, index) => power === b[index]);
}

const SYMBOLS = new Map<string, Unit>(), WORDS = new Map<string, Unit>();
// Units without a prefix come last and take precedence: Pa is pascal, not peta-year.
for (const [prefix, scale] of [...Object.entries(table.prefixes), ["", { factor: 1, words: "" }] as const]) {
  for (const [symbol, row] of ROWS) {
    if (row.prefixes !== "all" && !(row.prefixes ?? "").includes(prefix)) continue;
    const dimension = table.bases.map((base) => row.dimension[base] ?? 0);
    const unit = { text: prefix + symbol, factor: scale.factor * row.factor, offset: row.offset ?? 0, dimension };
    for (const start of prefix === "µ" ? ["µ", "u"] : [prefix]) {
      for (const name of [symbol, ...row.symbols?.split(" ") ?? []]) SYMBOLS.set(start + name, unit);
    }
    for (const start of scale.words.split(" ")) {
      for (const word of row.words?.split(" ") ?? []) WORDS.set(start + word, unit);
    }
  }
}

/** A built-in unit by symbol or word. Its `text` is the proper symbol. */
export function builtIn(name: string): Unit | undefined {
  return SYMBOLS.get(name) ?? WORDS.get(name.toLowerCase());
}

/** The built-in symbol, such as `%` for "per cent". Empty for a compound or a course's own unit. */
export function symbol(unit: Unit): string {
  const [term, other] = splitUnit(unit.text);
  return !other && term?.power === 1 && builtIn(`${term.base}`)?.text || "";
}

/** Whether the numerator is an "angle", "rpm", "Hz" or none (""). Their dimensions do not tell them apart. */
export function rotation(unit: Unit): string {
  for (const { base, power } of splitUnit(unit.text)) {
    const found = power === 1 && /(rad|°)$|rpm|Hz/.exec(builtIn(`${base}`)?.text ?? "");
    if (found) return found[1] ? "angle" : found[0];
    // A course's own rev may be 2π rad, which makes it no whole number per second, minute or hour.
    if (power === 1 && base === "rev" && (1 / unit.factor + 1e-9) % 1 < 1e-6) return "rpm";
  }
  return "";
}

/** The terms without a leading factor such as 1e-5. The 100 in `l/(100 km)` stays, as part of the unit. */
export function shownTerms(terms: Term[]): Term[] {
  const named = terms.filter((term) => typeof term.base === "string");
  if (!named.length || named.length !== terms.length - 1) return named;
  const base = Number(terms[0].base);
  return terms[0].power === -1 && base % 1 === 0 && 10 < base && base < 1e4 ? terms : named;
}

/** -5 for the unit `1e-5/h`, 0 for one that has no factor in front, null if that is no power of ten. */
export function leadingPower(terms: Term[]): number | null {
  const factors = terms.slice(0, terms.length - shownTerms(terms).length);
  const exponent = factors.reduce((sum, { base, power }) => sum + Math.log10(Number(base)) * power, 0);
  return Math.abs(exponent - Math.round(exponent)) < 1e-12 ? Math.round(exponent) : null;
}

/** The built-in units and a course's own, which the generator has checked. */
export class UnitTable {
  #extra = new Map<string, Unit>();

  constructor(extra: Record<string, string> = {}) {
    for (const [name, definition] of Object.entries(extra)) this.#extra.set(name, this.#combine(definition));
  }

  /** Throws a UnitError. */
  parse(text: string): Unit {
    const unit = this.#combine(text.trim());
    const terms = splitUnit(unit.text);
    if (leadingPower(terms) === null) throw new UnitError(text);
    return terms.length ? unit : ONE;
  }

  /** Like `parse`, but returns null for an invalid unit. */
  find(text: string): Unit | null {
    try {
      return this.parse(text);
    } catch (error) {
      if (error instanceof UnitError) return null;
      throw error;
    }
  }

  bySymbol(name: string): Unit | undefined {
    return this.#extra.get(name) ?? SYMBOLS.get(name);
  }

  #combine(text: string): Unit {
    const terms = splitUnit(text);
    let { factor, offset, dimension } = ONE;
    for (const { base, power } of terms) {
      const unit = typeof base === "string" ? this.#extra.get(base) ?? builtIn(base) : { ...ONE, factor: base };
      if (!unit) throw new UnitError(text);
      factor *= unit.factor ** power;
      dimension = dimension.map((sum, index) => sum + power * unit.dimension[index]);
      // In a compound such as °C/W a degree is a difference.
      offset = terms.length === 1 && power === 1 ? unit.offset : 0;
      if (!(1e-200 < factor && factor < 1e200)) throw new UnitError(text);
    }
    return { text, factor, offset, dimension };
  }
}

export const UNITS = new UnitTable();
