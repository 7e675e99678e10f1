"""The standardised distributions of ln(life): smallest extreme value for Weibull, and normal for lognormal."""

import math
from statistics import NormalDist
from typing import Protocol

import numpy as np

from drillsheet.values.arrays import Array


class Family(Protocol):
    def log_pdf(self, z: Array) -> Array: ...

    def log_cdf(self, z: Array) -> Array: ...

    def log_sf(self, z: Array) -> Array: ...

    def score(self, z: Array) -> Array:
        """The derivative of `log_pdf`."""

    def score_slope(self, z: Array) -> Array: ...

    def quantile(self, p: float) -> float: ...

    def mean_factor(self, sigma: float) -> float:
        """The mean life divided by the life at z = 0."""


class ExtremeValue:
    def log_pdf(self, z: Array) -> Array:
        return z + self.log_sf(z)

    def log_cdf(self, z: Array) -> Array:
        return np.where(z < -40, z, np.log(-np.expm1(self.log_sf(np.maximum(z, -40)))))

    def log_sf(self, z: Array) -> Array:
        # The cap keeps squares finite. A probability of exp(-exp(300)) is 0 either way.
        return -np.exp(np.minimum(z, 300))

    def score(self, z: Array) -> Array:
        return 1 + self.log_sf(z)

    def score_slope(self, z: Array) -> Array:
        return self.log_sf(z)

    def quantile(self, p: float) -> float:
        return math.log(-math.log1p(-p))

    def mean_factor(self, sigma: float) -> float:
        return math.gamma(1 + sigma)


class Normal:
    def log_pdf(self, z: Array) -> Array:
        return -(z * z + math.log(2 * math.pi)) / 2

    def log_cdf(self, z: Array) -> Array:
        from scipy.special import log_ndtr

        return np.asarray(log_ndtr(z))

    def log_sf(self, z: Array) -> Array:
        return self.log_cdf(-z)

    def score(self, z: Array) -> Array:
        return -z

    def score_slope(self, z: Array) -> Array:
        return -np.ones_like(z)

    def quantile(self, p: float) -> float:
        return NormalDist().inv_cdf(p)

    def mean_factor(self, sigma: float) -> float:
        return math.exp(sigma**2 / 2)


EXTREME_VALUE, NORMAL = ExtremeValue(), Normal()
