/**
 * The one likelihood behind every fit: ln(life) = mu + sigma z, where mu is linear in the covariates.
 *
 * It is maximised over a = 1/sigma and b = mu/sigma. In these, z = a ln(t) - x·b is linear and the log-likelihood is
 * concave for any mix of censoring, so Newton's method finds the maximum if there is one.
 */

import { sum } from "../outcome.ts";
import type { Family } from "./distributions.ts";
import { failed, type Observation, rangeOf } from "./observations.ts";

const { abs, exp, expm1, log, max, min, sqrt } = Math;
// Ordinary data take about ten. Halved steps count too, or data without a maximum would take thousands.
const MAX_STEPS = 300;
// Relative to the parameters. Newton's last step squares the error that remains.
const CONVERGED = 1e-7, LONGEST_STEP = 4;
// A smaller pivot, relative to its diagonal entry, means that the data leave a combination of parameters open.
const SINGULAR = 1e-10;

export type Estimate = [value: number, error: number];
type Matrix = number[][];

/** `shape` fixes 1/sigma, which is Weibull's beta. */
export interface LifeModel {
  family: Family;
  shape?: number;
}

/** Centres ln(t) and each covariate on the failures and scales it by its range, to keep the digits. */
class Scaling {
  constructor(readonly centres: number[], readonly ranges: number[]) {}

  /** The derivatives of z by a and b. */
  row(logTime: number, covariates: readonly number[]): number[] {
    const { centres, ranges } = this, row = [(logTime - centres[0]) / ranges[0], -1];
    covariates.forEach((x, k) => row.push((centres[k + 1] - x) / ranges[k + 1]));
    return row;
  }
}

/** The standard errors come from the observed information, by the delta method. */
export class Fit {
  constructor(
    readonly model: LifeModel,
    private scaling: Scaling,
    private parameters: number[],
    private covariance: Matrix,
    readonly loglik: number,
  ) {}

  get freeParameters(): number {
    return this.parameters.length - (this.model.shape ? 1 : 0);
  }

  logSigma(): Estimate {
    const [a] = this.parameters;
    return [log(this.scaling.ranges[0] / a), sqrt(this.covariance[0][0]) / a];
  }

  zAt(time: number, covariates: readonly number[]): Estimate {
    const row = this.scaling.row(log(time), covariates);
    return [dot(row, this.parameters), this.#error(row)];
  }

  logLife(z: number, covariates: readonly number[]): Estimate {
    const [centre] = this.scaling.centres;
    const [value, error] = this.#inLogTime(z, this.scaling.row(centre, covariates).map((x) => -x));
    return [centre + value, error];
  }

  /** The change of ln(life) with this covariate. */
  slope(index: number): Estimate {
    return this.#inLogTime(0, this.parameters.map((_, k) => k === index + 2 ? 1 / this.scaling.ranges[index + 1] : 0));
  }

  /** (z + weights·b) / a, scaled back. */
  #inLogTime(z: number, weights: number[]): Estimate {
    const [a] = this.parameters, [scale] = this.scaling.ranges, ratio = (z + dot(weights, this.parameters)) / a;
    return [scale * ratio, scale * this.#error([-ratio, ...weights.slice(1)]) / a];
  }

  #error(gradient: number[]): number {
    return sqrt(dot(gradient, this.covariance.map((row) => dot(row, gradient))));
  }
}

/** `covariates` has a row for each level. Null if there is no single maximum, or it was not reached. */
export function fit(
  model: LifeModel,
  observations: readonly Observation[],
  covariates: readonly number[][],
): Fit | null {
  if (!observations.some(failed)) return null;
  const likelihood = new Likelihood(model.family, observations, covariates), first = model.shape ? 1 : 0;
  let parameters = likelihood.start(model.shape), here = likelihood.at(parameters), hasConverged = false;
  for (let steps = 0;;) {
    const { value, gradient, information } = here, inverse = inverseOf(information, first);
    if (hasConverged) {
      return inverse && new Fit(model, likelihood.scaling, parameters, inverse, value);
    }
    // Far from the maximum, the likelihood can be straight in some direction and still rise along it.
    const ridge = 1e-6 * (1 + max(...information.map((row, k) => row[k]).slice(first)));
    let step = (inverse ?? inverseOf(information, first, ridge))?.map((row) => dot(row, gradient));
    if (!step) return null;
    if (!inverse && dot(step, gradient) < 1e-9 * (1 + abs(value))) return null;
    const length = max(...step.map((change, k) => abs(change) / (abs(parameters[k]) + (k ? 1 : 0))));
    hasConverged = length < CONVERGED;
    step = step.map((change) => change * LONGEST_STEP / max(length, LONGEST_STEP));
    for (let halvings = 0;; halvings++) {
      if (steps++ === MAX_STEPS) return null;
      const trial = step.map((change, k) => parameters[k] + change / 2 ** halvings);
      if (!(trial[0] > 0)) continue;
      here = likelihood.at(trial);
      if (!hasConverged && !(here.value >= value - 1e-11 * (1 + abs(value)))) continue;
      parameters = trial;
      break;
    }
    // The likelihood keeps rising towards a sigma of infinity or 0, or towards certainty.
    const isExtreme = !first && !(1e-6 < parameters[0] && parameters[0] < 1e12);
    if (isExtreme || (here.value > -1e-9 && !likelihood.exact)) return null;
  }
}

function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

/** By Gauss-Jordan elimination, whose pivots are the squares of Cholesky's. Rows and columns before `first` are 0. */
function inverseOf(matrix: Matrix, first: number, ridge = 0): Matrix | null {
  const work = matrix.map((row, i) => row.map((entry, j) => min(i, j) < first ? 0 : entry + (i === j ? ridge : 0)));
  for (let k = first; k < work.length; k++) {
    const pivot = work[k][k];
    if (!(pivot > SINGULAR * abs(matrix[k][k] + ridge))) return null;
    work[k][k] = 1;
    work[k] = work[k].map((entry) => entry / pivot);
    for (const row of work.filter((_, i) => i !== k)) {
      const factor = row[k];
      row[k] = 0;
      work[k].forEach((entry, j) => row[j] -= factor * entry);
    }
  }
  return work;
}

class Likelihood {
  readonly scaling: Scaling;
  /** The number of units whose time of failure is known. */
  readonly exact: number;
  readonly #rows: Matrix;
  readonly #logJacobian: number;

  constructor(private family: Family, private observations: readonly Observation[], covariates: readonly number[][]) {
    const logs = observations.map(({ start, end }) => log(start || end)), weights = observations.map(failed);
    const columns = [logs, ...covariates[0].map((_, k) => observations.map(({ level }) => covariates[level][k]))];
    const limits = columns.map(rangeOf), failures = sum(weights);
    this.scaling = new Scaling(
      // A constant column must be exactly 0, or the rounding of its centre would pass for information.
      limits.map(([low, high], k) => low < high ? dot(columns[k], weights) / failures : low),
      limits.map(([low, high]) => high - low || 1),
    );
    this.#rows = observations.map(({ level }, at) => this.scaling.row(logs[at], covariates[level]));
    const exact = observations.map(({ start, end, units }) => start === end ? units : 0);
    this.exact = sum(exact);
    this.#logJacobian = dot(exact, logs) + this.exact * log(this.scaling.ranges[0]);
  }

  /** At the longest time, about as many units have failed as the table says. */
  start(shape?: number): number[] {
    const a = shape ? shape * this.scaling.ranges[0] : 1, [, longest] = rangeOf(this.#rows.map((row) => row[0]));
    const share = sum(this.observations.map(failed)) / sum(this.observations.map(({ units }) => units));
    return [a, a * longest - this.family.quantile(min(share, 0.5)), ...this.#rows[0].slice(2).fill(0)];
  }

  at(parameters: number[]): { value: number; gradient: number[]; information: Matrix } {
    const { family, exact } = this, [a] = parameters, size = parameters.length;
    const gradient = parameters.map((_, k) => k ? 0 : exact / a);
    const information = parameters.map((_, i) => parameters.map((_, j) => i + j ? 0 : exact / a ** 2));
    let value = exact * log(a) - this.#logJacobian;
    this.observations.forEach(({ start, end, units }, at) => {
      const row = this.#rows[at], z = dot(row, parameters), logPdf = family.logPdf(z), score = family.score(z);
      // ln P, and its first and second derivatives as z shifts.
      let logP, first, second;
      if (start === end) [logP, first, second] = [logPdf, score, family.scoreSlope(z)];
      else if (start === 0 || end === Infinity) {
        logP = start ? family.logSf(z) : family.logCdf(z);
        first = (start ? -1 : 1) * exp(logPdf - logP);
        second = first * (score - first);
      } else {
        const width = (log(end) - log(start)) / this.scaling.ranges[0], upper = z + a * width;
        // Subtract in the nearer tail, where the probabilities still have their digits.
        const large = z > 0 ? family.logSf(z) : family.logCdf(upper);
        logP = large + log(-expm1((z > 0 ? family.logSf(upper) : family.logCdf(z)) - large));
        const atLower = exp(logPdf - logP), atUpper = exp(family.logPdf(upper) - logP);
        const bend = atUpper * family.score(upper);
        first = atUpper - atLower;
        second = bend - atLower * score - first ** 2;
        // An interval also widens with a.
        const mixed = units * width * (bend - atUpper * first);
        gradient[0] += units * width * atUpper;
        for (let i = 0; i < size; i++) information[i][0] -= mixed * row[i];
        information[0][0] -= mixed * row[0] + units * width ** 2 * (bend - atUpper ** 2);
      }
      value += units * logP;
      for (let i = 0; i < size; i++) {
        const line = information[i], weight = units * second * row[i];
        gradient[i] += units * first * row[i];
        for (let j = 0; j <= i; j++) line[j] -= weight * row[j];
      }
    });
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) information[j][i] = information[i][j];
    return { value, gradient, information };
  }
}
