/** How life depends on the conditions: Arrhenius in the temperature, and a power law in the stress. */

import { incompleteGamma } from "../../formula/special.ts";
import type { Columns } from "../../tables/columns.ts";
import { headerKey } from "../../tables/layout.ts";
import { Remark, tableError } from "../../tables/remarks.ts";
import { sum } from "../outcome.ts";
import { BOLTZMANN, ZERO_CELSIUS } from "../constants.ts";
import { type Fit, fit, type LifeModel } from "./likelihood.ts";
import { byLevel, failed, isFilled, type Level, type Observation, rangeOf } from "./observations.ts";

// With more levels than this, the conditions were measured for each unit and form no groups.
export const MAX_LEVELS = 20;
const PERCENTAGE = /%|humid|feucht|^r[hf]/;

/** A column of conditions, the given for its value in use, and the name of its slope. */
export interface Factor {
  column: keyof Level;
  given: string;
  slope: string;
  covariate(value: number): number;
}

const FACTORS: Factor[] = [
  { column: "temperature", given: "T_use", slope: "Ea", covariate: (T) => 1 / (BOLTZMANN * (T + ZERO_CELSIUS)) },
  { column: "stress", given: "stress_use", slope: "n", covariate: (value) => -Math.log(value) },
];

/** `stated` are the factors that the table has, and `varied` those with more than one value. */
export class Acceleration {
  constructor(readonly stated: Factor[], readonly varied: Factor[], readonly levels: Level[], readonly use: Level) {}

  covariates(level: Level): number[] {
    return this.varied.map(({ column, covariate }) => covariate(level[column]));
  }

  fit(model: LifeModel, observations: readonly Observation[]): Fit | null {
    return fit(model, observations, this.levels.map((level) => this.covariates(level)));
  }
}

export function readAcceleration(columns: Columns, levels: Level[], given: Record<string, number>, notes: Remark[]) {
  const stated = [], varied = [], use = { ...levels[0] };
  for (const factor of FACTORS) {
    const { column } = factor, [low, high] = rangeOf(levels.map((level) => level[column]));
    const value = use[column] = given[factor.given] ?? low, name = columns.headers[column];
    if (!isFilled(columns, column)) {
      if (factor.given in given) notes.push(new Remark(`life_data.no_${column}`));
      continue;
    }
    stated.push(factor);
    if (low < high) {
      varied.push(factor);
      if (!(factor.given in given)) notes.push(new Remark("life_data.mildest", { name, given: factor.given }));
    } else if (Math.abs(value - low) > 1e-9 * (Math.abs(low) + Number(column === "temperature"))) {
      throw tableError("life_data.one_level", { name }, 0, "", factor.given);
    }
    // A field reads "60 %" as 0.6, while a column of percentages may hold 85.
    if (column === "stress" && PERCENTAGE.test(headerKey(name)) && (value <= 1) !== (high <= 1)) {
      throw tableError(high <= 1 ? "life_data.as_fraction" : "life_data.as_percent", { name }, 0, "", factor.given);
    }
  }
  return new Acceleration(stated, varied, levels, use);
}

/** Names the usual reasons why a slope cannot be estimated. */
export function checkFailures({ headers }: Columns, { levels, varied }: Acceleration, observations: Observation[]) {
  const failing = [...new Set(observations.filter(failed).map(({ level }) => levels[level]))];
  for (const { column } of varied) {
    if (failing.every((level) => level[column] === failing[0][column])) {
      throw tableError("life_data.one_failing_level", { name: headers[column] });
    }
  }
  if (failing.length <= varied.length) {
    throw tableError("life_data.confounded", { first: headers.temperature, second: headers.stress });
  }
}

/** Each level's own fit, by its index, for the levels that have one. */
export function separateFits(
  model: LifeModel,
  { levels }: Acceleration,
  observations: Observation[],
): Map<number, Fit> {
  if (levels.length < 2 || levels.length > MAX_LEVELS) return new Map();
  const fits = byLevel(observations, levels.length).map((group) => fit(model, group, levels.map(() => [])));
  return new Map(fits.flatMap((one, level) => one ? [[level, one]] : []));
}

/** Likelihood-ratio tests of the common shape and of the whole model against the separate fits. */
export function compareLevels(separate: Map<number, Fit>, acceleration: Acceleration, observations: Observation[]) {
  const answers: Record<string, number> = {}, fits = [...separate.values()];
  if (fits.length < 2) return answers;
  const [{ model }] = fits, kept = observations.filter(({ level }) => separate.has(level));
  const others = [...separate.keys()].slice(1);
  const indicators = acceleration.levels.map((_, level) => others.map((other) => Number(level === other)));
  const joints = { shape: fit(model, kept, indicators), model: acceleration.fit(model, kept) };
  for (const [name, joint] of Object.entries(joints)) {
    if (!joint) continue;
    const freedom = sum(fits.map((one) => one.freeParameters)) - joint.freeParameters;
    const chi2 = Math.max(0, 2 * (sum(fits.map((one) => one.loglik)) - joint.loglik));
    if (freedom <= 0) continue;
    answers[`${name}_chi2`] = chi2;
    answers[`${name}_df`] = freedom;
    answers[`${name}_p`] = incompleteGamma(freedom / 2, chi2 / 2).rest;
  }
  return answers;
}
