/** The engine: fits the chosen distribution, compares it with the others, and names the answers. */

import spec from "../../../../generator/drillsheet/reliability/life_data.json" with { type: "json" };
import type { Columns } from "../../tables/columns.ts";
import { Remark, tableError } from "../../tables/remarks.ts";
import { type Answers, type Outcome, sum } from "../outcome.ts";
import {
  type Acceleration,
  checkFailures,
  compareLevels,
  MAX_LEVELS,
  readAcceleration,
  separateFits,
} from "./acceleration.ts";
import { EXTREME_VALUE, NORMAL } from "./distributions.ts";
import type { Estimate, Fit, LifeModel } from "./likelihood.ts";
import { byLevel, failed, type Level, lifeUnit, type Observation, rangeOf, readObservations } from "./observations.ts";
import { isOrdered, ranks } from "./ranks.ts";
import { TableEngine } from "../table_engines.ts";

const { exp, log, log1p } = Math;
const FEW_FAILURES = 10, SIGNIFICANCE = 0.05;
export const DISTRIBUTIONS = ["weibull", "lognormal", "exponential"];

type Numbers = Record<string, number>;

/** What the plots need beyond the answers. `fits` has each distribution that could be fitted. */
export interface Analysis {
  observations: Observation[];
  acceleration: Acceleration;
  fits: Map<string, Fit>;
  separate: Map<number, Fit>;
}

function lifeData(columns: Columns, given: Numbers): Outcome {
  const name = DISTRIBUTIONS[given.distribution];
  if ("beta" in given && name !== "weibull") throw tableError("life_data.beta_is_weibull", {}, 0, "", "beta");
  const models: Record<string, LifeModel> = {
    weibull: { family: EXTREME_VALUE, shape: given.beta },
    lognormal: { family: NORMAL },
    exponential: { family: EXTREME_VALUE, shape: 1 },
  };
  const notes: Remark[] = [], unit = lifeUnit(columns), [observations, levels] = readObservations(columns, notes);
  const failures = sum(observations.map(failed)), { shape } = models[name];
  if (!failures && levels.length !== 1) {
    throw tableError(levels.length ? "life_data.no_failures_accelerated" : "no_rows");
  }
  const acceleration = readAcceleration(columns, levels, given, notes);
  const answers: Answers = { units: sum(observations.map(({ units }) => units)), failures };
  for (const factor of acceleration.stated) answers[factor.given] = acceleration.use[factor.column];
  const isPlain = levels.length === 1 && observations.every(({ start, end }) => end === start || end === Infinity);
  if (isPlain) answers.total_time = sum(observations.map(({ start, units }) => start * units));
  if ("beta" in given) answers.beta = given.beta;
  const units = { "h": unit, "1/h": `1/${unit}` };
  if (!failures) {
    if (!shape) throw tableError("no_failures");
    notes.push(new Remark("life_data.only_lower_bounds"));
    return { answers: { ...answers, ...withoutFailures(observations, shape, given) }, notes, units };
  }

  const [, longest] = rangeOf(observations.map(({ start }) => start));
  if (isPlain && !shape && observations.filter(failed).every(({ end }) => end === longest)) {
    throw tableError("no_spread");
  }
  checkFailures(columns, acceleration, observations);
  const fits = new Map<string, Fit>();
  for (const [other, model] of Object.entries(models)) {
    const attempt = acceleration.fit(model, observations);
    if (attempt) fits.set(other, attempt);
    else if (other === name) throw tableError("life_data.not_determined");
  }
  const fit = fits.get(name)!,
    constant = fits.get("exponential"),
    estimated = estimates(name, fit, acceleration, given);
  const separate = separateFits(fit.model, acceleration, observations);
  const tests = compareLevels(separate, acceleration, observations);
  if (constant) answers.lambda = exp(-constant.logLife(0, acceleration.covariates(acceleration.use))[0]);

  if (failures < FEW_FAILURES) {
    const key = name === "weibull" && !shape ? "few_failures" : "life_data.few_failures";
    notes.push(new Remark(key, { limit: String(FEW_FAILURES) }));
  }
  for (const test of ["shape", "model"]) {
    if (tests[`${test}_p`] < SIGNIFICANCE) notes.push(new Remark(`life_data.${test}_differs`));
  }
  if (acceleration.varied.length && !shape && !("shape_p" in tests)) notes.push(new Remark("life_data.shape_untested"));
  for (const { slope, column } of acceleration.varied) {
    if (estimated[`${slope}_lower`] > 0) continue;
    notes.push(new Remark("life_data.no_acceleration", { name: columns.headers[column], slope }));
  }
  Object.assign(answers, estimated, tests, lists(fit, acceleration, observations), {
    loglik: fit.loglik,
    AIC: aic(fit),
    compared: [...fits.keys()],
    compared_loglik: [...fits.values()].map(({ loglik }) => loglik),
    compared_AIC: [...fits.values()].map(aic),
  });
  return { answers, notes, units, details: { observations, acceleration, fits, separate } satisfies Analysis };
}

export const aic = (fit: Fit) => 2 * (fit.freeParameters - fit.loglik);

/** How many standard errors a two-sided bound lies from its estimate. */
export const margin = (confidence: number) => -NORMAL.quantile((1 - confidence) / 2);

/** Wald bounds, each on the scale on which its quantity has no limits. */
function estimates(name: string, fit: Fit, acceleration: Acceleration, given: Numbers): Numbers {
  const { family, shape } = fit.model, use = acceleration.covariates(acceleration.use), z = margin(given.confidence);
  const answers: Numbers = {};
  const add = (answer: string, [value, error]: Estimate, transform: (value: number) => number = exp) => {
    answers[answer] = transform(value);
    [answers[`${answer}_lower`], answers[`${answer}_upper`]] = rangeOf(
      [-z, z].map((k) => transform(value + k * error)),
    );
  };
  const scale = fit.logLife(0, use), logSigma = fit.logSigma(), meanFactor = family.meanFactor(exp(logSigma[0]));
  if (name === "lognormal") {
    add("sigma", logSigma);
    add("mu", scale, Number);
  } else {
    add("eta", scale);
    if (!shape) add("beta", logSigma, (value) => exp(-value));
  }
  if (shape) add("mean", scale, (value) => exp(value) * meanFactor);
  else answers.mean = exp(scale[0]) * meanFactor;
  for (const [answer, share] of shares(given)) add(answer, fit.logLife(family.quantile(share), use));
  if ("t" in given) add("R", fit.zAt(given.t, use), (z) => exp(family.logSf(z)));
  acceleration.varied.forEach(({ slope }, index) => add(slope, fit.slope(index), Number));
  return answers;
}

const shares = ({ p }: Numbers) => Object.entries({ t50: 0.5, B10: 0.1, B: p });

/** The eta at which all units would have survived with a probability of 1 - confidence. */
function withoutFailures(observations: Observation[], beta: number, given: Numbers): Numbers {
  const [, longest] = rangeOf(observations.map(({ start }) => start));
  const exposure = sum(observations.map(({ start, units }) => units * (start / longest) ** beta));
  const eta = longest * (exposure / -log1p(-given.confidence)) ** (1 / beta);
  const answers: Numbers = { eta_lower: eta, mean_lower: eta * EXTREME_VALUE.meanFactor(1 / beta) };
  for (const [name, share] of shares(given)) answers[`${name}_lower`] = eta * exp(EXTREME_VALUE.quantile(share) / beta);
  if ("t" in given) answers.R_lower = exp(EXTREME_VALUE.logSf(beta * log(given.t / eta)));
  return answers;
}

/** A row for each level of an accelerated test, or else for each failure time. */
function lists(fit: Fit, acceleration: Acceleration, observations: Observation[]): Answers {
  const { levels, stated, use } = acceleration;
  if (levels.length === 1) return isOrdered(observations) ? ranks(observations) : {};
  if (levels.length > MAX_LEVELS) return {};
  const groups = byLevel(observations, levels.length), median = fit.model.family.quantile(0.5);
  const logLife = (level: Level) => fit.logLife(median, acceleration.covariates(level))[0];
  return {
    ...Object.fromEntries(stated.map(({ column }) => [`level_${column}`, levels.map((level) => level[column])])),
    level_units: groups.map((group) => sum(group.map(({ units }) => units))),
    level_failures: groups.map((group) => sum(group.map(failed))),
    level_t50: levels.map((level) => exp(logLife(level))),
    level_AF: levels.map((level) => exp(logLife(use) - logLife(level))),
  };
}

export const LIFE_DATA = new TableEngine("life-data", spec, lifeData);
