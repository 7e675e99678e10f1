import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.optimize.elementwise import find_minimum

from tests.support.course import VARIANTS, columns, oracle
from tests.support.oracles import CONSTANTS_ROUNDED, FIT, ageing_speed, root


def likeliest_mean(log_likelihood):
    """The mean life at which `log_likelihood(mean, variants)` peaks, for each variant."""
    variants = np.arange(VARIANTS)
    found = find_minimum(lambda x, rows: -log_likelihood(np.exp(x), rows), (2.0, 11.0, 30.0), args=(variants,))
    assert found.success.all()
    return np.exp(found.x)


def expected_failures_at_the_bound(failures, percent):
    return root(lambda mean, seen, risk: stats.poisson.cdf(seen, mean) - risk, 0, 100, failures, 1 - percent / 100)


def share_surviving(failed, censored, times):
    return stats.ecdf(stats.CensoredData(failed, right=censored)).sf.evaluate(times)


@oracle("rate-from-test")
def test_rate_makes_the_counted_failures_likeliest():
    c = columns("rate-from-test")
    mean = likeliest_mean(
        lambda mean, i: stats.binom.logpmf(c["N"][i] - c["r"][i], c["N"][i], stats.expon.sf(c["t_test"][i], scale=mean))
    )

    assert_allclose(c["lambda"], 1 / mean, rtol=1e-5)
    assert_allclose(c["N_ok"], stats.binom.mean(c["N"], stats.expon.sf(c["t"], scale=mean)), rtol=1e-5)


@oracle("life-table")
def test_life_table_matches_a_count_of_the_single_units():
    c = columns("life-table")
    for i in range(VARIANTS):
        units, width, counts = int(c["N"][i]), c["dt"][i], c["n"][i].astype(int)
        limits = width * np.arange(len(counts) + 1)
        lives = np.full(units, np.inf)
        lives[: counts.sum()] = np.repeat(limits[:-1] + width / 2, counts)
        running = [lives[lives > start] for start in limits[:-1]]
        expected = {
            "R": np.array([len(left) / units for left in running]),
            "f": np.histogram(lives, limits)[0] / units / width,
            "lambda": np.array([np.mean(left < end) / width for left, end in zip(running, limits[1:], strict=True)]),
        }

        for name, unit in (("R", 1), ("f", 1e-5), ("lambda", 1e-5)):
            assert_allclose(c[name][i] * unit, expected[name])
            assert_allclose(c[f"{name}_k"][i], expected[name][int(c["k"][i])])
        assert_allclose(c["t_m"][i], np.minimum(lives, limits[-1]).mean())


def test_every_life_table_is_a_bathtub_short_enough_to_work_by_hand():
    c = columns("life-table")
    rates = c["lambda"]
    bottom = rates[:, 3:7]
    level = bottom.mean(axis=1)

    assert rates.shape == (VARIANTS, 10)
    assert (c["n"] >= 8).all()
    assert (c["B_end"] > c["N"] / 4).all()
    assert (np.diff(rates[:, :3]) < 0).all()
    assert (np.diff(rates[:, -3:]) > 0).all()
    assert (rates[:, [0, -1]] > 2 * level[:, None]).all()
    assert (np.abs(bottom / level[:, None] - 1) < 0.2).all()


@oracle("total-test-time")
def test_rate_makes_the_censored_sample_likeliest():
    c = columns("total-test-time")

    def log_likelihood(mean, i):
        failed = stats.expon.logpdf(c["t"][i], scale=mean[:, None]).sum(axis=1)
        withdrawn, lasted = (stats.expon.logsf(c[name][i], scale=mean) for name in ("t_w", "t_end"))
        return failed + withdrawn + (c["N"][i] - 4) * lasted

    mean = likeliest_mean(log_likelihood)

    assert (c["t"] < c["t_end"][:, None]).all()
    assert_allclose(c["MTTF"], mean, rtol=1e-5)
    assert_allclose(c["lambda"], 1 / mean, rtol=1e-5)
    assert_allclose(c["T"], 3 * mean, rtol=1e-5)


@oracle("survival-with-withdrawals")
def test_survival_matches_scipys_kaplan_meier():
    c = columns("survival-with-withdrawals")
    counts = np.column_stack([c[name] for name in ("N", "r_1", "w", "r_2")]).astype(int)
    for i, (units, first, withdrawn, second) in enumerate(counts):
        middle, end = c["t_1"][i], c["t_2"][i]
        failed = np.r_[np.linspace(1, middle - 1, first), np.linspace(middle + 1, end - 1, second)]
        censored = np.full(units - len(failed), end)
        censored[:withdrawn] = middle

        assert c["B_2"][i] == np.sum(np.r_[failed, censored] > middle)
        assert_allclose(c["R"][i], share_surviving(failed, censored, end))


@oracle("mtbf-lower-bound")
def test_bound_is_where_so_few_failures_turn_unlikely():
    c = columns("mtbf-lower-bound")
    hours = c["N"] * c["t"]
    likeliest = root(lambda mean, r: stats.poisson.pmf(r - 1, mean) - stats.poisson.pmf(r, mean), 0.01, 50, c["r"])

    assert_allclose(c["MTBF"], hours / likeliest)
    assert_allclose(c["MTBF_min"], hours / expected_failures_at_the_bound(c["r"], c["CL"]))
    assert_allclose(stats.chi2.cdf(c["chi"], c["df"]), np.broadcast_to(c["CL"][:, None] / 100, c["chi"].shape))
    assert (c["df"].max(axis=1) >= 2 * c["r"] + 2).all()


@oracle("test-ended-by-failure")
def test_bound_matches_simulated_tests_that_stop_at_the_fourth_failure():
    c = columns("test-ended-by-failure")
    rng = np.random.default_rng(1)
    simulated = np.empty(len(c["T"]))
    for units in np.unique(c["N"]):
        lives = np.sort(rng.exponential(size=(100_000, int(units))))
        totals = np.minimum(lives, lives[:, [3]]).sum(axis=1)
        these = c["N"] == units
        simulated[these] = np.percentile(totals, c["CL"][these])
    hours = [
        np.r_[times, np.full(int(units) - 4, times.max())].sum() for times, units in zip(c["t"], c["N"], strict=True)
    ]

    assert_allclose(c["T"], hours)
    assert_allclose(c["MTTF_min"], hours / simulated, rtol=0.01)
    assert_allclose(stats.erlang.cdf(hours, 4, scale=c["MTTF_min"]), c["CL"] / 100)
    assert_array_equal(c["shown"], hours / simulated >= c["MTTF_goal"])


@oracle("zero-failure-sample")
def test_sample_is_the_first_whose_clopper_pearson_bound_reaches_the_goal():
    c = columns("zero-failure-sample")
    risk = 1 - c["CL"] / 100
    sizes = np.arange(1, 500)
    bounds = {one: stats.beta.ppf(one, sizes, 1) for one in np.unique(risk)}

    assert_array_equal(c["n"], [sizes[bounds[one] >= goal][0] for one, goal in zip(risk, c["R"], strict=True)])
    assert_allclose(c["R_min"], stats.beta.ppf(risk, c["m"], 1))


@oracle("oven-hours")
def test_the_test_ages_the_chip_as_much_as_its_service():
    c = columns("oven-hours")
    hot, mild = ageing_speed(c["Ea"], c["T_test"]), ageing_speed(c["Ea"], c["T_use"])

    assert_allclose(c["AF"] * mild, hot, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["t_test"] * hot, c["t_use"] * 365 * 24 * mild, rtol=CONSTANTS_ROUNDED)


@oracle("fit-from-hot-test")
def test_fit_value_is_the_ovens_poisson_bound_slowed_to_service():
    c = columns("fit-from-hot-test")
    in_oven = expected_failures_at_the_bound(c["r"], c["CL"]) / (c["N"] * c["t"])
    slowing = ageing_speed(c["Ea"], c["T_use"]) / ageing_speed(c["Ea"], c["T_test"])

    assert_allclose(c["AF"] * slowing, 1, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["t_eq"] * slowing, c["N"] * c["t"], rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["lambda_max"] * FIT, in_oven * slowing, rtol=CONSTANTS_ROUNDED)
    assert (c["df"].max(axis=1) >= 2 * c["r"] + 2).all()


@oracle("demonstration-plan")
def test_plan_is_passed_if_the_first_failure_over_the_limit_comes_after_its_end():
    c = columns("demonstration-plan")
    between_failures = 1 / (c["lambda_goal"] * FIT * c["AF"] * c["N"])

    assert_allclose(c["t"], stats.erlang.ppf(c["CL"] / 100, c["c"] + 1, scale=between_failures))
    assert_allclose(c["P"], stats.erlang.sf(c["t"], c["c"] + 1, scale=between_failures * c["q"]))


@oracle("rate-from-readouts")
def test_rate_makes_the_counts_at_the_readouts_likeliest():
    c = columns("rate-from-readouts")
    found = np.column_stack([c["r_1"], c["r_2"], c["r_3"]])
    counts = np.column_stack([found, c["N"] - found.sum(axis=1)])
    limits = c["dt"][:, None] * [0, 1, 2, 3, np.inf]

    def log_likelihood(mean, i):
        # In logarithms, since the search also tries means at which hardly a unit survives.
        surviving = stats.expon.logsf(limits[i], scale=mean[:, None])
        return (counts[i] * (surviving[:, :-1] + np.log(-np.expm1(np.diff(surviving))))).sum(axis=1)

    mean = likeliest_mean(log_likelihood)

    assert (counts >= 2).all()
    assert_allclose(c["lambda"], 1 / mean, rtol=1e-5)
    assert_allclose(c["q"], stats.expon.cdf(c["dt"], scale=mean), rtol=1e-5)


@oracle("longer-success-run")
def test_a_product_that_only_just_meets_the_goal_passes_as_rarely_as_allowed():
    c = columns("longer-success-run")
    life = stats.weibull_min(c["beta"], scale=c["t_0"] / stats.weibull_min.isf(c["R"], c["beta"]))
    risk = 1 - c["CL"] / 100

    assert (stats.binom.pmf(0, c["n"], life.cdf(c["t_1"])) <= risk).all()
    assert (stats.binom.pmf(0, c["n"] - 1, life.cdf(c["t_1"])) > risk).all()
    assert_allclose(stats.binom.pmf(0, c["m"], life.cdf(c["t_2"])), risk)


@oracle("sequential-decision")
def test_decisions_are_those_of_the_likelihood_ratio():
    c = columns("sequential-decision")
    good, bad, alpha, beta = (c[name] / 100 for name in ("p_0", "p_1", "alpha", "beta"))

    def ratio(failures, tested):
        return stats.binom.pmf(failures, tested, bad) / stats.binom.pmf(failures, tested, good)

    accepts, rejects = beta / (1 - alpha), (1 - beta) / alpha
    before = ratio(c["r"] - 1, c["n"] - 1)

    assert_allclose(c["s"] * np.log(ratio(1, 1)) + (1 - c["s"]) * np.log(ratio(0, 1)), 0, atol=1e-12)
    assert_array_equal(c["n_A"], np.argmax(ratio(0, np.arange(100)[:, None]) <= accepts, axis=0))
    assert_array_equal(c["rejected"], ratio(c["r"], c["n"]) >= rejects)
    assert ((accepts < before) & (before < rejects)).all(), "the test would have ended earlier"


@oracle("fit-two-ovens")
def test_each_life_holds_the_same_amount_of_ageing():
    c = columns("fit-two-ovens")

    def mismatch(energy, cool, hot, ratio):
        return np.log(ageing_speed(energy, hot) / ageing_speed(energy, cool) / ratio)

    energy = root(mismatch, 0.1, 2, c["T_1"], c["T_2"], c["tau_1"] / c["tau_2"])
    life = c["tau_2"] * ageing_speed(energy, c["T_2"]) / ageing_speed(energy, c["T_use"])

    assert_allclose(c["Ea"], energy, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["tau_use"], life)
    assert_allclose(c["B10"], stats.weibull_min.ppf(0.1, c["beta"], scale=life))
