/** The parts count method: a series system of parts with constant failure rates. */

import specs from "../../../generator/drillsheet/reliability/table_engines.json" with { type: "json" };
import { inverseGamma } from "../formula/special.ts";
import { item } from "../values/arrays.ts";
import type { Columns } from "../tables/columns.ts";
import { Remark, TableError, tableError } from "../tables/remarks.ts";
import { BOLTZMANN, ZERO_CELSIUS } from "./constants.ts";
import { sum } from "./outcome.ts";
import { type Component, Library, listed, ratedParts } from "./parts_rates.ts";
import { interpreted } from "./parts_table.ts";
import { TableEngine } from "./table_engines.ts";

const FIT = 1e-9, USUAL_T_COMMON = 40;
// Beyond these, a rate is more likely meant per hour, and a temperature in kelvin.
const LOWEST_FIT = 1e-4, HIGHEST_CELSIUS = 200;

type Phase = [temperature: number, share: number];

/** `rate` is the part's quantity × fit × π × `conversion`. `row` is its row in the parts list. */
export interface Contribution {
  part: Component;
  row: number;
  conversion: number;
  rate: number;
}

export function partsCount(
  columns: Columns,
  given: Record<string, number>,
  library?: Library,
  { T_profile = [], time_share = [] }: Record<string, number[]> = {},
) {
  const profile = phasesOf(T_profile, time_share), phases: Phase[] = profile.length ? profile : [[given.T_common, 1]];
  const [parts, notes] = ratedParts(columns, library);
  const rowRates = columns.rows.map(() => 0), phaseRates = phases.map(() => 0);
  const contributions = conversions(columns, parts, given, phases).map((factors, at): Contribution => {
    const part = parts[at], unconverted = part.quantity * part.numbers.fit * part.numbers.pi;
    // The shares add up to 1 only within rounding.
    const isConstant = factors.every((factor) => factor === factors[0]);
    const conversion = isConstant ? factors[0] : sum(factors.map((factor, phase) => phases[phase][1] * factor));
    rowRates[part.at] += unconverted * conversion;
    factors.forEach((factor, phase) => phaseRates[phase] += unconverted * factor);
    return { part, row: columns.rows[part.at], conversion, rate: unconverted * conversion };
  });
  const total = sum(rowRates);
  if (total === 0) throw tableError("no_rate");
  const rate = total * FIT, b10 = -Math.log(0.9) / rate;
  const byAssembly = sumByAssembly(contributions);
  const hoursByYear = Array.from(
    { length: given.years },
    (_, year) => given.units_per_year * (given.hours_first_year + given.hours_per_year * year),
  );
  const answers = {
    lambda: total,
    MTTF: 1 / rate,
    R: Math.exp(-rate * given.t),
    F: -Math.expm1(-rate * given.t),
    B10: b10,
    B10_years: b10 / given.hours_per_year,
    unit_hours: sum(hoursByYear),
    failures: rate * sum(hoursByYear),
    parts: sum(parts.map(({ quantity, numbers }) => numbers.fit > 0 ? quantity : 0)),
    ...("cost_per_failure" in given && { cost: rate * sum(hoursByYear) * given.cost_per_failure }),
    row_lambda: rowRates,
    share: rowRates.map((rowRate) => rowRate / total),
    hours_by_year: hoursByYear,
    failures_by_year: hoursByYear.map((hours) => rate * hours),
    assembly: byAssembly.map(([name]) => name),
    assembly_lambda: byAssembly.map(([, subtotal]) => subtotal),
    assembly_share: byAssembly.map(([, subtotal]) => subtotal / total),
    phase_lambda: profile.map((_, phase) => phaseRates[phase]),
    phase_share: profile.map(([, share], phase) => share * phaseRates[phase] / total),
  };
  return {
    answers,
    notes: [...notes, ...doubts(columns, parts, given, T_profile)],
    details: { contributions, profile },
  };
}

/** The mission profile. Its shares may be fractions or percentages, and thirds may be written as 0.33. */
function phasesOf(temperatures: number[], shares: number[]): Phase[] {
  if (!shares.length && temperatures.length === 1) shares = [1];
  if (shares.length !== temperatures.length) {
    throw tableError("profile_lengths", { count: String(temperatures.length) }, 0, "", "time_share");
  }
  const total = sum(shares);
  if (shares.length && ![1, 100].some((whole) => Math.abs(total / whole - 1) < 0.0101)) {
    throw tableError("profile_sum", {}, 0, "", "time_share");
  }
  return temperatures.map((temperature, phase) => [temperature, shares[phase] / total]);
}

/** For each part and phase, the factor that converts its rate to that temperature and the common confidence. */
function conversions({ rows, headers }: Columns, parts: Component[], given: Record<string, number>, phases: Phase[]) {
  const known = new Map<string, number>(), errors: Remark[] = [];
  const confidenceFactor = (level: number, failures: number) => {
    const key = `${level} ${failures}`, halfChi2 = (p: number) => inverseGamma(failures + 1, item(p));
    if (!known.has(key)) known.set(key, halfChi2(given.confidence) / halfChi2(level));
    return known.get(key)!;
  };
  const converted = parts.map(({ at, numbers, libraryRow }) => {
    const { T_ref: reference, confidence: level, failures } = numbers;
    const energy = isNaN(numbers.Ea) ? given.Ea : numbers.Ea, rise = numbers.dT || 0;
    let factors = phases.map(() => 1);
    if (!isNaN(reference)) {
      const coldness = phases.map(([ambient]) => 1 / (reference + ZERO_CELSIUS) - 1 / (ambient + rise + ZERO_CELSIUS));
      factors = coldness.map((difference) => Math.exp(energy / BOLTZMANN * difference));
    } else if (rise && numbers.fit) errors.push(new Remark("T_ref_needed", {}, rows[at], headers.dT));
    if (Math.abs(level - given.confidence) > 1e-9) {
      if (!isNaN(failures)) factors = factors.map((factor) => factor * confidenceFactor(level, failures));
      else if (libraryRow) errors.push(new Remark("library_failures_needed", { first: String(libraryRow) }, rows[at]));
      else errors.push(new Remark("failures_needed", {}, rows[at], headers.confidence));
    }
    return factors;
  });
  if (errors.length) throw new TableError(errors);
  return converted;
}

/** Notes on values that are possible, but more likely a mistake. */
function doubts(columns: Columns, parts: Component[], given: Record<string, number>, profile: number[]): Remark[] {
  const rated = parts.filter(({ numbers }) => numbers.fit > 0);
  const isConverting = profile.length > 0 || given.T_common !== USUAL_T_COMMON;
  const suspects = {
    tiny_rate: rated.filter(({ numbers }) => numbers.fit < LOWEST_FIT),
    hot_reference: rated.filter(({ numbers }) => numbers.T_ref > HIGHEST_CELSIUS),
    not_converted: rated.filter(({ numbers }) => isConverting && isNaN(numbers.T_ref)),
    factors_from_both: rated.filter(({ at, numbers, libraryRow }) =>
      libraryRow && ![1, numbers.pi].includes(columns.numbers.pi[at])
    ),
  };
  const notes = Object.entries(suspects).filter(([, found]) => found.length).map(([key, found]) =>
    new Remark(key, { names: listed(found.map(({ name, at }) => name || `#${columns.rows[at]}`)) })
  );
  const isHot = (profile.length ? profile : [given.T_common]).some((temperature) => temperature > HIGHEST_CELSIUS);
  return isHot ? [...notes, new Remark("hot_use")] : notes;
}

/** Largest first. Names that differ only in case or a final dot are one assembly. Rows without one go under "". */
function sumByAssembly(contributions: Contribution[]): [string, number][] {
  const sums = new Map<string, [string, number]>(), names = new Set(contributions.map(({ part }) => part.assembly));
  const keys = new Map([...names].map((name) => [name, name.normalize("NFKC").toLowerCase().replace(/\.$/, "")]));
  contributions.forEach(({ part: { assembly: name }, rate }) => {
    const key = keys.get(name)!;
    if (!sums.has(key)) sums.set(key, [name, 0]);
    sums.get(key)![1] += rate;
  });
  return [...sums.keys()].some(Boolean) ? [...sums.values()].sort((a, b) => b[1] - a[1]) : [];
}

export const PARTS_COUNT = new TableEngine(
  "parts-count",
  specs["parts-count"],
  partsCount,
  interpreted,
  (columns) => new Library(columns),
);
