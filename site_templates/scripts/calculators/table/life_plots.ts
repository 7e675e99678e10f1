/** The charts of a life-data analysis. */

import type { Tick } from "../../document/figures/axes.ts";
import type { Series } from "../../document/figures/chart.ts";
import { textLabel } from "../../document/figures/labels.ts";
import { say } from "../../course.ts";
import { type Factor, MAX_LEVELS } from "../../reliability/life/acceleration.ts";
import { type Analysis, margin } from "../../reliability/life/analysis.ts";
import type { Estimate, Fit } from "../../reliability/life/likelihood.ts";
import { byLevel, failed, type Level, type Observation, rangeOf } from "../../reliability/life/observations.ts";
import { isOrdered, ranks } from "../../reliability/life/ranks.ts";
import { turnbull } from "../../reliability/life/turnbull.ts";
import { figure, thinned } from "./view.ts";
import { numberText, word } from "./words.ts";

const { exp, log, max, min } = Math;
// A chart has four colours and markers.
const LEVELS_PER_CHART = 4, CURVE_POINTS = 120, BAND_POINTS = 24, POINTS_PER_LEVEL = 200;
const PERCENTS = [1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 0.3, 1, 2, 5, 10, 20, 40, 63.2, 90, 99, 99.99];
const NORMAL_PERCENTS = [1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 1, 5, 20, 50, 80, 95, 99, 99.9, 99.999];

export const lifeWord = (key: string, values?: Record<string, string | number>) => say(`life_data.${key}`, values);

interface Points {
  times: number[];
  shares: number[];
}

const between = (low: number, high: number, steps: number) =>
  Array.from({ length: steps + 1 }, (_, k) => low + (high - low) * k / steps);

/** The outline of the confidence band around a curve of ln(life): along the lower bounds, and back along the upper. */
function band(places: number[], lives: Estimate[], z: number): [places: number[], lives: number[]] {
  const bounds = (side: number) => lives.map(([value, error]) => exp(value + side * z * error));
  return [[...places, ...[...places].reverse()], [...bounds(-1), ...bounds(1).reverse()]];
}

function pointsOf(observations: Observation[]): Points {
  if (!observations.some(failed)) return { times: [], shares: [] };
  if (isOrdered(observations)) {
    const { failure_time, median_rank } = ranks(observations);
    return { times: failure_time, shares: median_rank };
  }
  const { times, shares } = turnbull(observations), shown = shares.filter((share) => share < 1 - 1e-6);
  return { times: times.slice(0, shown.length), shares: shown };
}

export class LifePlots {
  readonly #margin: number;
  #levelPoints?: Points[];

  constructor(
    private analysis: Analysis,
    private given: Record<string, number>,
    private unit: string,
    private nameOf: (level: Level) => string,
  ) {
    this.#margin = margin(given.confidence);
  }

  /** Probability plots, in which the distribution is a straight line. Each level has its points, its line and its band. */
  probability(name: string): Node[] {
    const { observations, acceleration: { levels, use }, fits } = this.analysis, fit = fits.get(name)!;
    if (levels.length === 1 || levels.length > MAX_LEVELS) {
      const points = levels.length === 1 ? this.#points()[0] : pointsOf(this.#inUse(fit, observations));
      const pointLabel = levels.length === 1 ? word("observed") : lifeWord("converted");
      const label = name === "weibull" ? word("fitted") : lifeWord("fitted", { distribution: word(name) });
      return [this.#paper(name, [{ level: use, label, points, pointLabel }])];
    }
    const lines: Line[] = levels.map((level, at) => ({
      level,
      pointLabel: this.nameOf(level),
      points: this.#points()[at],
    }));
    if (!lines.some(({ pointLabel }) => pointLabel === this.nameOf(use))) {
      lines.push({ level: use, label: lifeWord("in_use", { level: this.nameOf(use) }), points: pointsOf([]) });
    }
    const count = Math.ceil(lines.length / LEVELS_PER_CHART), size = Math.ceil(lines.length / count);
    return Array.from({ length: count }, (_, k) => this.#paper(name, lines.slice(k * size, (k + 1) * size)));
  }

  survival(name: string): Node {
    const { observations, fits } = this.analysis, fit = fits.get(name)!;
    const [, longest] = rangeOf(observations.map((one) => failed(one) ? one.end : one.start));
    const x = between(0, longest, CURVE_POINTS);
    const y = x.map((t) => t ? exp(fit.model.family.logSf(fit.zAt(t, [])[0])) : 1);
    const series: Series[] = [{ x, y, label: textLabel(lifeWord("fitted", { distribution: word(name) })) }];
    const steps = isOrdered(observations) && ranks(observations), { times, shares } = this.#points()[0];
    const kept = thinned(times.length), label = textLabel(steps ? "Kaplan-Meier" : "Turnbull");
    const estimate = {
      x: kept.map((at) => times[at]),
      y: kept.map((at) => steps ? steps.kaplan_meier[at] : 1 - shares[at]),
    };
    // Between two readouts, nobody knows when the units failed.
    if (observations.some((one) => failed(one) && one.start < one.end)) {
      series.push({ ...estimate, style: "points", label });
    } else series.push({ x: [0, ...estimate.x, longest], y: [1, ...estimate.y], style: "steps", label });
    return figure({
      description: word("kaplan_meier"),
      x: { label: this.#timeAxis() },
      y: { label: textLabel(word("R_axis")), range: [0, 1] },
      series,
    });
  }

  /** The other factor is held at its value in use, and the levels' own medians are converted to that. */
  lifeAgainst(name: string, { column, covariate }: Factor, header: string): Node {
    const { acceleration, fits, separate } = this.analysis, { levels, use } = acceleration, fit = fits.get(name)!;
    const median = fit.model.family.quantile(0.5), place = (value: number) => -covariate(value);
    const lifeAt = (level: Level) => fit.logLife(median, acceleration.covariates(level));
    const inUse = (value: number) => lifeAt({ ...use, [column]: value });
    const tested = levels.map((level) => level[column]), ends = rangeOf([...tested, use[column]]);
    const marked = [...new Set([...levels.length > MAX_LEVELS ? rangeOf(tested) : tested, use[column]])];
    const values = between(...ends, BAND_POINTS), [x, y] = band(values.map(place), values.map(inUse), this.#margin);
    const own = [...separate].map(([at, alone]) => {
      const value = levels[at][column];
      return [place(value), exp(alone.logLife(median, [])[0] + inUse(value)[0] - lifeAt(levels[at])[0])];
    });
    return figure({
      description: lifeWord("life_plot", { name: header }),
      x: {
        label: textLabel(column === "temperature" ? lifeWord("temperature_axis") : header),
        ticks: marked.map((value): Tick => [place(value), numberText(Number(value.toPrecision(5)))]),
      },
      y: { label: textLabel(lifeWord("median_axis", { unit: this.unit })), log: true },
      series: [
        { x, y, style: "band" },
        {
          x: ends.map(place),
          y: ends.map((end) => exp(inUse(end)[0])),
          look: 0,
          label: textLabel(lifeWord("with_bounds")),
        },
        {
          x: own.map(([x]) => x),
          y: own.map(([, y]) => y),
          style: "points",
          look: 1,
          label: own.length ? textLabel(lifeWord("own_fits")) : [],
        },
      ],
      mark: [place(use[column]), exp(inUse(use[column])[0])],
    });
  }

  #timeAxis() {
    return textLabel(this.unit === "h" ? word("time_axis") : lifeWord("time_axis", { unit: this.unit }));
  }

  #points(): Points[] {
    const { observations, acceleration } = this.analysis;
    return this.#levelPoints ??= byLevel(observations, acceleration.levels.length).map(pointsOf);
  }

  #inUse(fit: Fit, observations: Observation[]): Observation[] {
    const { acceleration } = this.analysis;
    const logLife = (level: Level) => fit.logLife(0, acceleration.covariates(level))[0];
    const inUse = logLife(acceleration.use), factors = acceleration.levels.map((level) => exp(inUse - logLife(level)));
    return observations.map(({ start, end, units, level }) => (
      { start: start * factors[level], end: end * factors[level], units, level: 0 }
    ));
  }

  #paper(name: string, lines: Line[]): Node {
    const { acceleration, fits } = this.analysis, fit = fits.get(name)!, { family } = fit.model;
    const percents = name === "lognormal" ? NORMAL_PERCENTS : PERCENTS;
    const ticks = percents.map((percent): Tick => [family.quantile(percent / 100), numberText(percent)]);
    const drawn = lines.map(({ points: { times, shares } }) => {
      const kept = thinned(times.length, POINTS_PER_LEVEL);
      return { x: kept.map((at) => times[at]), y: kept.map((at) => family.quantile(shares[at])) };
    });
    const [least, most] = rangeOf([...drawn.flatMap(({ y }) => y), family.quantile(this.given.p), 0.1]);
    const low = ticks.filter(([z]) => z <= least + 1e-9).at(-1)?.[0] ?? least;
    const heights = between(low, ticks.find(([z]) => z >= most)?.[0] ?? most, BAND_POINTS);
    heights[BAND_POINTS] -= 1e-9;
    const lives = lines.map(({ level }) => heights.map((z) => fit.logLife(z, acceleration.covariates(level))));
    // A wide band is cut off at the decades that the lines and points need.
    const logs = [...lives.flat().map(([value]) => value), ...drawn.flatMap(({ x }) => x.map(log))];
    const [first, last] = rangeOf(logs).map((value, end) => 10 ** (end ? Math.ceil : Math.floor)(value / Math.LN10));
    const series = lines.flatMap(({ label, pointLabel = "" }, look): Series[] => {
      const [y, x] = band(heights, lives[look], this.#margin), hasPoints = drawn[look].x.length > 0;
      const lineLabel = label ?? (hasPoints ? "" : pointLabel);
      return [
        { x: x.map((time) => min(max(time, first), last)), y, style: "band", look },
        { x: lives[look].map(([value]) => exp(value)), y: heights, look, label: lineLabel ? textLabel(lineLabel) : [] },
        {
          ...drawn[look],
          style: "points",
          look: lines.length > 1 ? look : 1,
          label: hasPoints ? textLabel(pointLabel) : [],
        },
      ];
    });
    return figure({
      description: `${word("probability_plots")}: ${word(name)}`,
      x: { label: this.#timeAxis(), log: true },
      y: { label: textLabel(word("F_axis")), ticks },
      series,
    });
  }
}

/** A level on probability paper. The legend names its line by `label`, and its points by `pointLabel`. */
interface Line {
  level: Level;
  points: Points;
  label?: string;
  pointLabel?: string;
}
