import numpy as np
import pint
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.integrate import tanhsinh

from tests.support.course import columns, oracle
from tests.support.oracles import FIT, PERCENT, YEAR, root


def weibull(beta, tau):
    return stats.weibull_min(beta, scale=tau)


def rate(t, beta, tau):
    return stats.weibull_min.pdf(t, beta, scale=tau) / stats.weibull_min.sf(t, beta, scale=tau)


def integral(function, start, end, *columns):
    found = tanhsinh(function, start, end, args=columns, rtol=1e-10)
    assert found.success.all()
    return found.integral


def failing_between(start, end, beta, tau):
    """The share of those alive at `start` that fail by `end`, from the area under the rate."""
    return -np.expm1(-integral(rate, start, end, beta, tau))


@oracle("density-and-rate")
def test_density_and_rate_match_a_histogram_of_the_lives():
    c = columns("density-and-rate")
    counted = []
    for total, age, width, before, within in zip(*(c[name] for name in ("N", "t", "dt", "m", "n")), strict=True):
        counts = np.array([before, within, total - before - within], int)
        lives = np.repeat([age / 2, age + width / 2, 2 * age], counts)
        edges = [0, age, age + width, 3 * age]
        density, rate_now = (np.histogram(some, edges, density=True)[0][1] for some in (lives, lives[lives > age]))
        counted.append([np.mean(lives > age), density, rate_now])

    assert_allclose(np.column_stack([c["R"], c["f"], c["lambda"]]), counted)


@oracle("exponential-life")
def test_exponential_life_matches_the_area_under_scipys_density():
    c = columns("exponential-life")
    mean = 1e6 / c["lambda"]

    def density(t, scale):
        return stats.expon.pdf(t, scale=scale)

    assert_allclose(c["F_1"], integral(density, 0, c["t_1"] * YEAR, mean))
    assert_allclose(c["F_23"], integral(density, c["t_2"] * YEAR, c["t_3"] * YEAR, mean))
    assert_allclose(c["t_q"], stats.expon.ppf(c["q"] * PERCENT, scale=mean))


@oracle("mttf-survival")
def test_survival_and_density_match_scipys_exponential():
    c = columns("mttf-survival")
    life = stats.expon(scale=c["MTTF"])

    assert_allclose([c["R_t"], c["R_MTTF"]], life.sf([c["t"], life.mean()]))
    assert_allclose([c["f_t"], c["f_MTTF"]], life.pdf([c["t"], life.mean()]))


@oracle("expected-survivors")
def test_survivors_match_a_stock_that_shrinks_second_by_second():
    c = columns("expected-survivors")
    left = (1 - c["lambda"] * 1e-5 / 3600) ** (c["t"] * 3600)

    assert_allclose(c["R"], left, rtol=1e-6)
    assert_allclose(c["n"], stats.binom.mean(c["N"], left), rtol=1e-6)


@oracle("fit-conversions")
def test_fit_conversions_match_pint():
    c = columns("fit-conversions")
    units = pint.UnitRegistry()
    per_module = units.Quantity(c["lambda"], "1/gigahour")

    assert_allclose(c["MTTF"], (1 / per_module).m_as("common_year"))
    assert_allclose(c["p"], per_module.m_as("percent/kilohour"))
    assert_allclose(c["n"], (c["N"] * per_module).m_as("1/common_year"))


@oracle("warranty-rate")
def test_allowed_rate_uses_up_the_warranty_share_day_by_day():
    c = columns("warranty-rate")

    def excess(fit, hours, years, allowed):
        return stats.geom.cdf(365 * years, stats.expon.cdf(hours, scale=1 / (fit * FIT))) - allowed

    assert_allclose(c["lambda"], root(excess, 1, 1e6, c["t_d"], c["y"], c["F"] * PERCENT))


@oracle("weibull-wear")
def test_wear_matches_scipys_weibull():
    c = columns("weibull-wear")

    assert_allclose([c["F_t"], c["F_tau"]], weibull(c["beta"], c["tau"]).cdf([c["t"], c["tau"]]))
    assert_allclose(c["lambda"], rate(c["t"], c["beta"], c["tau"]))


@oracle("weibull-mean-b10")
def test_mean_is_the_area_under_the_survival_curve_and_b10_its_quantile():
    c = columns("weibull-mean-b10")
    area = integral(
        lambda t, beta, tau: stats.weibull_min.sf(t, beta, scale=tau), 0, 30 * c["tau"], c["beta"], c["tau"]
    )

    assert_allclose(c["MTTF"], area)
    assert_allclose(c["B10"], weibull(c["beta"], c["tau"]).ppf(0.1))


@oracle("used-or-new")
def test_risks_of_used_and_new_units_match_the_area_under_the_rate():
    c = columns("used-or-new")
    used = failing_between(c["t_0"], c["t_0"] + c["t"], c["part.beta"], c["tau"])
    new = failing_between(0, c["t"], c["part.beta"], c["tau"])

    assert_allclose([c["F_used"] * PERCENT, c["F_new"] * PERCENT], [used, new])
    assert_array_equal(c["replace"], new < used)


@oracle("burn-in-gain")
def test_burn_in_matches_a_shortened_life_in_the_oven_and_a_truncated_one_after_it():
    c = columns("burn-in-gain")
    beta, tau = c["beta"], c["tau"] * 1e6
    in_oven = weibull(beta, tau / c["AF"]).cdf(c["t_oven"])
    age = weibull(beta, tau).ppf(in_oven)

    assert_allclose(c["F_without"] * PERCENT, weibull(beta, tau).cdf(c["t"]))
    assert_allclose(c["F_oven"] * PERCENT, in_oven)
    assert_allclose(c["F_with"] * PERCENT, stats.truncweibull_min.cdf(age + c["t"], beta, age / tau, 1e9, scale=tau))


@oracle("weibull-two-points")
def test_fitted_weibull_passes_through_both_points():
    c = columns("weibull-two-points")

    assert_allclose(weibull(c["beta"], c["tau"]).cdf([c["t_1"], c["t_2"]]), [c["F_1"] * PERCENT, c["F_2"] * PERCENT])
    assert_array_equal(c["wears"], rate(c["t_2"], c["beta"], c["tau"]) > rate(c["t_1"], c["beta"], c["tau"]))


@oracle("early-failures")
def test_two_phases_match_the_area_under_the_pieced_rate():
    c = columns("early-failures")
    shape = c["beta"], c["tau"]
    later = rate(c["t_1"], *shape) * (100 - c["d"]) * PERCENT
    area = integral(rate, 0, c["t_2"], *shape) + np.trapezoid([later, later], [c["t_2"], c["t_3"]], axis=0)

    assert_allclose([c["R_1"], c["R_2"]], weibull(*shape).sf([c["t_1"], c["t_2"]]))
    assert_allclose(c["lambda_1"], rate(c["t_1"], *shape))
    assert_allclose(c["R_3"], np.exp(-area))


def test_the_stated_drop_keeps_the_rate_nearly_continuous_where_the_early_phase_ends():
    c = columns("early-failures")

    assert_allclose(c["lambda_2"], rate(c["t_2"], c["beta"], c["tau"]), rtol=0.05)


@oracle("wear-out-onset")
def test_random_failures_and_wear_match_their_summed_rate():
    c = columns("wear-out-onset")
    causes = c["lambda_0"] * FIT, c["beta"], c["tau"]

    def total(t, steady, beta, tau):
        return steady + rate(t, beta, tau)

    assert_allclose(c["t_x"], root(lambda t, steady, *wear: total(t, steady, *wear) / steady - 2, 1, c["tau"], *causes))
    assert_allclose(c["R"], np.exp(-integral(total, 0, c["t"], *causes)))


@oracle("phase-from-two-rates")
def test_phase_and_remedy_follow_from_scipys_weibull():
    c = columns("phase-from-two-rates")
    life = stats.weibull_min(c["beta"], scale=20_000)
    early, late = (life.pdf(c[age]) / life.sf(c[age]) for age in ("t_1", "t_2"))
    assert_allclose(late / early, c["lambda_2"] / c["lambda_1"])
    # A choice's value has the bit of its right option set.
    assert_allclose(c["phase"], np.where(late < early, 0b001, 0b100))
    assert_allclose(c["remedy"], np.where(life.sf(2000) / life.sf(1000) > life.sf(1000), 0b01, 0b10))
