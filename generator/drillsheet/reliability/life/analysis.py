"""The engine: fits the chosen distribution, compares it with the others, and names the answers."""

import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from drillsheet.reliability.life.acceleration import (
    MAX_LEVELS,
    Acceleration,
    check_failures,
    compare_levels,
    read_acceleration,
)
from drillsheet.reliability.life.distributions import EXTREME_VALUE, NORMAL
from drillsheet.reliability.life.likelihood import Estimate, Fit, LifeModel
from drillsheet.reliability.life.observations import Observation, by_level, life_unit, read_observations
from drillsheet.reliability.life.ranks import Rank, is_ordered, ranks
from drillsheet.reliability.outcome import Answer, Outcome
from drillsheet.tables.columns import Columns
from drillsheet.tables.remarks import Remark, table_error

FEW_FAILURES, SIGNIFICANCE = 10, 0.05
DISTRIBUTIONS = ("weibull", "lognormal", "exponential")


def life_data(columns: Columns, given: Mapping[str, float]) -> Outcome:
    name = DISTRIBUTIONS[int(given["distribution"])]
    if "beta" in given and name != "weibull":
        raise table_error("life_data.beta_is_weibull", given="beta")
    models = {
        "weibull": LifeModel(EXTREME_VALUE, given.get("beta")),
        "lognormal": LifeModel(NORMAL),
        "exponential": LifeModel(EXTREME_VALUE, 1),
    }
    notes: list[Remark] = []
    unit = life_unit(columns)
    observations, levels = read_observations(columns, notes)
    failures, shape = sum(one.failed for one in observations), models[name].shape
    if not failures and len(levels) != 1:
        raise table_error("life_data.no_failures_accelerated" if levels else "no_rows")
    acceleration = read_acceleration(columns, levels, given, notes)
    answers: dict[str, Answer] = {"units": sum(one.units for one in observations), "failures": failures}
    answers |= {factor.given: factor.of(acceleration.use) for factor in acceleration.stated}
    is_plain = len(levels) == 1 and all(one.end in (one.start, math.inf) for one in observations)
    if is_plain:
        answers["total_time"] = sum(one.start * one.units for one in observations)
    if "beta" in given:
        answers["beta"] = given["beta"]
    units = {"h": unit, "1/h": f"1/{unit}"}
    if not failures:
        if shape is None:
            raise table_error("no_failures")
        notes.append(Remark("life_data.only_lower_bounds"))
        return Outcome(answers | _without_failures(observations, shape, given), notes, units)

    longest = max(one.start for one in observations)
    if is_plain and shape is None and all(one.end == longest for one in observations if one.failed):
        raise table_error("no_spread")
    check_failures(columns, acceleration, observations)
    fits = {other: one for other, model in models.items() if (one := acceleration.fit(model, observations))}
    if not (fit := fits.get(name)):
        raise table_error("life_data.not_determined")
    estimates = _estimates(name, fit, acceleration, given)
    tests = compare_levels(fit.model, acceleration, observations)
    if constant := fits.get("exponential"):
        answers["lambda"] = math.exp(-constant.log_life(0, acceleration.covariates(acceleration.use)).value)

    if failures < FEW_FAILURES:
        key = "few_failures" if name == "weibull" and shape is None else "life_data.few_failures"
        notes.append(Remark(key, {"limit": str(FEW_FAILURES)}))
    notes += [
        Remark(f"life_data.{test}_differs") for test in ("shape", "model") if tests.get(f"{test}_p", 1) < SIGNIFICANCE
    ]
    if acceleration.varied and shape is None and "shape_p" not in tests:
        notes.append(Remark("life_data.shape_untested"))
    for factor in acceleration.varied:
        if estimates[f"{factor.slope}_lower"] <= 0:
            notes.append(
                Remark("life_data.no_acceleration", {"name": columns.headers[factor.column], "slope": factor.slope})
            )
    answers |= {**estimates, **tests, "loglik": fit.loglik, "AIC": _aic(fit)}
    answers["compared"] = list(fits)
    answers["compared_loglik"] = [one.loglik for one in fits.values()]
    answers["compared_AIC"] = [_aic(one) for one in fits.values()]
    return Outcome(answers | _lists(fit, acceleration, observations), notes, units)


def _aic(fit: Fit) -> float:
    return 2 * (fit.free_parameters - fit.loglik)


def _estimates(name: str, fit: Fit, acceleration: Acceleration, given: Mapping[str, float]) -> dict[str, float]:
    """Wald bounds, each on the scale on which its quantity has no limits."""
    family, use = fit.model.family, acceleration.covariates(acceleration.use)
    z = -NORMAL.quantile((1 - given["confidence"]) / 2)
    answers: dict[str, float] = {}

    def add(answer: str, estimate: Estimate, transform: Callable[[float], float] = math.exp) -> None:
        lower, upper = sorted(transform(estimate.value + side * z * estimate.error) for side in (-1, 1))
        answers.update({answer: transform(estimate.value), f"{answer}_lower": lower, f"{answer}_upper": upper})

    scale, log_sigma = fit.log_life(0, use), fit.log_sigma()
    if name == "lognormal":
        add("sigma", log_sigma)
        add("mu", scale, float)
    else:
        add("eta", scale)
        if fit.model.shape is None:
            add("beta", log_sigma, lambda log: math.exp(-log))
    if fit.model.shape is None:
        answers["mean"] = math.exp(scale.value) * family.mean_factor(math.exp(log_sigma.value))
    else:
        add("mean", scale, lambda log: math.exp(log) * family.mean_factor(math.exp(log_sigma.value)))
    for answer, share in _shares(given).items():
        add(answer, fit.log_life(family.quantile(share), use))
    if "t" in given:
        add("R", fit.z_at(given["t"], use), lambda z: math.exp(family.log_sf(np.array(z))))
    for index, factor in enumerate(acceleration.varied):
        add(factor.slope, fit.slope(index), float)
    return answers


def _shares(given: Mapping[str, float]) -> dict[str, float]:
    return {"t50": 0.5, "B10": 0.1, "B": given["p"]}


def _without_failures(observations: Sequence[Observation], beta: float, given: Mapping[str, float]) -> dict[str, float]:
    """The eta at which all units would have survived with a probability of 1 - confidence."""
    longest = max(one.start for one in observations)
    exposure = sum(one.units * (one.start / longest) ** beta for one in observations)
    eta = longest * math.pow(exposure / -math.log1p(-given["confidence"]), 1 / beta)
    answers = {"eta_lower": eta, "mean_lower": eta * EXTREME_VALUE.mean_factor(1 / beta)}
    for name, share in _shares(given).items():
        answers[f"{name}_lower"] = eta * math.exp(EXTREME_VALUE.quantile(share) / beta)
    if "t" in given:
        answers["R_lower"] = math.exp(EXTREME_VALUE.log_sf(np.array(beta * math.log(given["t"] / eta))))
    return answers


def _lists(fit: Fit, acceleration: Acceleration, observations: Sequence[Observation]) -> dict[str, Answer]:
    """A row for each level of an accelerated test, or else for each failure time."""
    levels = acceleration.levels
    if len(levels) == 1 and is_ordered(observations):
        return dict(zip(Rank._fields, map(list, zip(*ranks(observations), strict=True)), strict=True))
    if not 1 < len(levels) <= MAX_LEVELS:
        return {}
    groups, median = by_level(observations, len(levels)), fit.model.family.quantile(0.5)
    in_use, *lives = (
        fit.log_life(median, acceleration.covariates(level)).value for level in (acceleration.use, *levels)
    )
    return {
        **{f"level_{factor.column}": [factor.of(level) for level in levels] for factor in acceleration.stated},
        "level_units": [sum(one.units for one in group) for group in groups],
        "level_failures": [sum(one.failed for one in group) for group in groups],
        "level_t50": [math.exp(life) for life in lives],
        "level_AF": [math.exp(in_use - life) for life in lives],
    }
