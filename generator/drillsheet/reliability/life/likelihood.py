"""The one likelihood behind every fit: ln(life) = mu + sigma z, where mu is linear in the covariates.

It is maximised over a = 1/sigma and b = mu/sigma. In these, z = a ln(t) - x·b is linear and the log-likelihood is
concave for any mix of censoring, so Newton's method finds the maximum if there is one.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from drillsheet.reliability.life.distributions import Family
from drillsheet.reliability.life.observations import Observation
from drillsheet.values.arrays import Array

# Ordinary data take about ten. Halved steps count too, or data without a maximum would take thousands.
MAX_STEPS = 300
# Relative to the parameters. Newton's last step squares the error that remains.
CONVERGED, LONGEST_STEP = 1e-7, 4
# A smaller pivot, relative to its diagonal entry, means that the data leave a combination of parameters open.
SINGULAR = 1e-10


class LifeModel(Struct, frozen=True):
    """`shape` fixes 1/sigma, which is Weibull's beta."""

    family: Family
    shape: float | None = None


class Estimate(NamedTuple):
    value: float
    error: float


class Scaling(Struct, frozen=True):
    """Centres ln(t) and each covariate on the failures and scales it by its range, to keep the digits."""

    centres: Array
    ranges: Array

    def row(self, log_time: float | None, covariates: Sequence[float]) -> Array:
        """The derivatives of z by a and b. A time of None is the centre."""
        raw = np.array([self.centres[0] if log_time is None else log_time, *covariates])
        time, *others = (raw - self.centres) / self.ranges
        return np.array([time, -1, *(-x for x in others)])


class Fit(Struct, frozen=True):
    """The standard errors come from the observed information, by the delta method."""

    model: LifeModel
    scaling: Scaling
    parameters: Array
    covariance: Array
    loglik: float

    @property
    def free_parameters(self) -> int:
        return len(self.parameters) - (self.model.shape is not None)

    def log_sigma(self) -> Estimate:
        a = self.parameters[0]
        return Estimate(math.log(self.scaling.ranges[0] / a), float(math.sqrt(self.covariance[0, 0]) / a))

    def z_at(self, time: float, covariates: Sequence[float]) -> Estimate:
        row = self.scaling.row(math.log(time), covariates)
        return Estimate(float(row @ self.parameters), math.sqrt(row @ self.covariance @ row))

    def log_life(self, z: float, covariates: Sequence[float]) -> Estimate:
        value, error = self._in_log_time(z, -self.scaling.row(None, covariates))
        return Estimate(float(self.scaling.centres[0] + value), error)

    def slope(self, index: int) -> Estimate:
        """The change of ln(life) with this covariate."""
        return self._in_log_time(0, np.eye(len(self.parameters))[index + 2] / self.scaling.ranges[index + 1])

    def _in_log_time(self, z: float, weights: Array) -> Estimate:
        """(z + weights·b) / a, scaled back."""
        a, scale = self.parameters[0], self.scaling.ranges[0]
        ratio = (z + weights @ self.parameters) / a
        gradient = np.array([-ratio, *weights[1:]]) / a
        return Estimate(float(scale * ratio), float(scale * math.sqrt(gradient @ self.covariance @ gradient)))


def fit(model: LifeModel, observations: Sequence[Observation], covariates: Sequence[Sequence[float]]) -> Fit | None:
    """`covariates` has a row for each level. None if there is no single maximum, or it was not reached."""
    if not any(one.failed for one in observations):
        return None
    likelihood = _Likelihood(model.family, observations, covariates)
    size, first = likelihood.rows.shape[1], int(model.shape is not None)
    parameters = likelihood.start(model.shape)
    value, gradient, information = likelihood.at(parameters)
    has_converged, steps = False, iter(range(MAX_STEPS))
    while True:
        free = information[first:, first:]
        inverse = _inverse(free)
        if has_converged:
            if inverse is None:
                return None
            return Fit(model, likelihood.scaling, parameters, np.pad(inverse, (first, 0)), value)
        is_singular = inverse is None
        if is_singular:
            # Far from the maximum, the likelihood can be straight in some direction and still rise along it.
            inverse = _inverse(free + 1e-6 * (1 + free.diagonal().max()) * np.eye(size - first))
        if inverse is None:
            return None
        step = np.pad(inverse @ gradient[first:], (first, 0))
        if is_singular and step @ gradient < 1e-9 * (1 + abs(value)):
            return None
        length = max(abs(step[0]) / parameters[0], *(abs(step[1:]) / (1 + abs(parameters[1:]))))
        has_converged = length < CONVERGED
        step *= LONGEST_STEP / max(length, LONGEST_STEP)
        for _ in steps:
            if parameters[0] + step[0] > 0:
                trial = likelihood.at(parameters + step)
                if has_converged or trial[0] >= value - 1e-11 * (1 + abs(value)):
                    break
            step /= 2
        else:
            return None
        parameters, (value, gradient, information) = parameters + step, trial
        # The likelihood keeps rising towards a sigma of infinity or 0, or towards certainty.
        if (first == 0 and not 1e-6 < parameters[0] < 1e12) or (value > -1e-9 and not likelihood.exact.any()):
            return None


def _inverse(matrix: Array) -> Array | None:
    try:
        pivots = np.linalg.cholesky(matrix).diagonal() ** 2
    except np.linalg.LinAlgError:
        return None
    return np.asarray(np.linalg.inv(matrix), float) if np.all(pivots > SINGULAR * matrix.diagonal()) else None


class _Likelihood:
    def __init__(self, family: Family, observations: Sequence[Observation], covariates: Sequence[Sequence[float]]):
        start, end, self.counts, level = np.array(observations, float).T
        self.family = family
        self.exact, self.left, self.right = start == end, start == 0, end == math.inf
        self.interval = ~(self.exact | self.left | self.right)
        raw = np.column_stack([np.log(np.where(self.left, end, start)), np.array(covariates)[level.astype(int)]])
        ranges = np.ptp(raw, axis=0)
        centres = np.average(raw, axis=0, weights=self.counts * ~self.right)
        self.scaling = Scaling(centres, np.where(ranges > 0, ranges, 1))
        # A constant column must be exactly 0, or the rounding of its centre would pass for information.
        scaled = np.where(ranges > 0, (raw - centres) / self.scaling.ranges, 0)
        self.rows = np.column_stack([scaled[:, 0], -np.ones(len(raw)), -scaled[:, 1:]])
        self.widths = (np.log(end[self.interval]) - raw[self.interval, 0]) / self.scaling.ranges[0]
        self.log_jacobian = float(self.counts[self.exact] @ (raw[self.exact, 0] + math.log(self.scaling.ranges[0])))

    def start(self, shape: float | None) -> Array:
        """At the longest time, about as many units have failed as the table says."""
        a = 1 if shape is None else shape * self.scaling.ranges[0]
        share = self.counts[~self.right].sum() / self.counts.sum()
        b = a * self.rows[:, 0].max() - self.family.quantile(min(share, 0.5))
        return np.array([a, b, *[0] * (self.rows.shape[1] - 2)], float)

    @np.errstate(all="ignore")
    def at(self, parameters: Array) -> tuple[float, Array, Array]:
        """The log-likelihood, its gradient, and the information matrix."""
        family, a, z = self.family, parameters[0], self.rows @ parameters
        log_pdf, score, inside = family.log_pdf(z), family.score(z), self.interval
        lower, upper = z[inside], z[inside] + a * self.widths
        log_p = log_pdf.copy()
        log_p[self.left], log_p[self.right] = family.log_cdf(z[self.left]), family.log_sf(z[self.right])
        # Subtract in the nearer tail, where the probabilities still have their digits.
        large = np.where(lower > 0, family.log_sf(lower), family.log_cdf(upper))
        small = np.where(lower > 0, family.log_sf(upper), family.log_cdf(lower))
        log_p[inside] = large + np.log(-np.expm1(small - large))

        # The first and second derivatives of ln P as z shifts. An interval also widens with a.
        first = np.where(self.left, 1, -1) * np.exp(log_pdf - log_p)
        second = first * score
        at_upper = np.exp(family.log_pdf(upper) - log_p[inside])
        bend = at_upper * family.score(upper)
        first[inside] += at_upper
        second[inside] += bend
        second -= first**2
        first[self.exact], second[self.exact] = score[self.exact], family.score_slope(z[self.exact])

        exact, widening = self.counts[self.exact].sum(), self.counts[inside] * self.widths
        gradient = (self.counts * first) @ self.rows
        gradient[0] += exact / a + widening @ at_upper
        information = -(self.rows.T * (self.counts * second)) @ self.rows
        mixed = (widening * (bend - at_upper * first[inside])) @ self.rows[inside]
        information[0] -= mixed
        information[:, 0] -= mixed
        information[0, 0] += exact / a**2 - (widening * self.widths) @ (bend - at_upper**2)
        return float(self.counts @ log_p + exact * math.log(a) - self.log_jacobian), gradient, information
