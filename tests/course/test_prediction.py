import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy import integrate, stats

from tests.support.course import columns, oracle
from tests.support.oracles import BOLTZMANN_EV, CONSTANTS_ROUNDED, FIT, YEAR, ageing_speed, kelvin, root


def no_part_fails(quantities, rates, hours):
    failing = stats.expon.cdf(hours[:, None], scale=1 / rates)
    return stats.binom.pmf(0, quantities, failing).prod(axis=1)


def mean_life(quantities, rates):
    """The area under the survival curve, in steps scaled to the weakest row so that one grid suits all variants."""
    scale = 1 / (quantities * rates).max(axis=1)
    area, _ = integrate.fixed_quad(
        lambda steps: np.column_stack([no_part_fails(quantities, rates, step * scale) for step in steps]), 0, 25, n=40
    )
    return area * scale


@oracle("device-rate")
def test_device_lives_until_its_first_part_fails():
    c = columns("device-rate")
    parts = c["parts.n"], c["parts.lambda"] * 1e-5
    mean = mean_life(*parts)

    assert_allclose(c["R"], no_part_fails(*parts, c["t"]))
    assert_allclose(c["MTTF"], mean)
    assert_allclose(c["lambda_S"] * 1e-5, 1 / mean)


@oracle("board-mttf")
def test_board_lives_until_its_first_stressed_part_fails():
    c = columns("board-mttf")
    parts = c["parts.n"], c["parts.lambda"] * c["parts.pi"] * FIT
    mean, surviving = mean_life(*parts), no_part_fails(*parts, c["t"])

    assert_allclose(c["MTTF"], mean)
    assert_allclose(c["lambda_S"] * FIT, 1 / mean)
    assert_allclose(c["lambda_0"] * FIT, 1 / mean_life(c["parts.n"], c["parts.lambda"] * FIT))
    assert_allclose(c["R"], surviving)
    assert_allclose(c["F"] / 100, 1 - surviving)
    assert_allclose(c["N_F"], stats.binom.mean(c["N"], 1 - surviving))


@oracle("mtbf-and-service-life")
def test_yearly_failures_add_up_every_slots_first_and_later_failures():
    c = columns("mtbf-and-service-life")
    per_slot = sum(stats.erlang.cdf(YEAR, nth, scale=c["MTBF"]) for nth in range(1, 8))

    assert_allclose(c["r"], c["N"] * per_slot)
    assert_allclose(c["F"], stats.poisson.sf(0, c["t"] * YEAR / c["MTBF"]))


@oracle("fit-at-temperature")
def test_rate_follows_the_speed_of_ageing():
    c = columns("fit-at-temperature")
    prefactor = c["lambda_ref"] / ageing_speed(c["Ea"], c["T_ref"])
    rate = prefactor * ageing_speed(c["Ea"], c["T"])

    assert_allclose(c["lambda"], rate, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["pi_T"], rate / c["lambda_ref"], rtol=CONSTANTS_ROUNDED)


@oracle("common-confidence")
def test_converted_value_is_the_same_tests_poisson_bound():
    c = columns("common-confidence")
    hours = root(lambda t, r, rate: stats.poisson.cdf(r, rate * t) - 0.4, 0, 100, c["r"], c["lambda_A"])
    bound = root(lambda rate, r, t: stats.poisson.cdf(r, rate * t) - 0.1, 0, 1000, c["r"], hours)

    assert_allclose(c["lambda_90"], bound)
    assert_array_equal(c["lower"], bound < c["lambda_B"])
    for failures, published in ((0, 2.513), (1, 1.923)):
        growth = (c["lambda_90"] / c["lambda_A"])[c["r"] == failures]
        assert set(growth.round(3)) == {published}


@oracle("capacitor-part-stress")
def test_factors_match_the_growth_of_the_rate_along_each_stress():
    c = columns("capacitor-part-stress")

    def growth(volts, rated, power, weight):
        return weight * power * volts ** (power - 1) / rated**power

    found = integrate.tanhsinh(growth, c["U_max"] / 2, c["U"], args=(c["U_max"], c["C_2"], c["C_3"]))
    by_voltage = np.exp(found.integral)
    by_heat = ageing_speed(c["Ea"], c["T"]) / ageing_speed(c["Ea"], 40)

    assert_allclose(c["pi_U"], by_voltage)
    assert_allclose(c["pi_T"], by_heat, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["lambda"], c["lambda_ref"] * by_voltage * by_heat, rtol=CONSTANTS_ROUNDED)


@oracle("self-heated-transistor")
def test_transistor_lives_until_the_first_of_its_mechanisms_strikes():
    c = columns("self-heated-transistor")
    junction = root(lambda t, air, r, p: (t - air) / r - p, 0, 300, c["T_a"], c["R_th"], c["P"])
    energies = np.column_stack([c["E_1"], c["E_2"]])
    at_reference = np.column_stack([c["A"], 1 - c["A"]]) * c["lambda_ref"][:, None]
    rates = at_reference / ageing_speed(energies, 40) * ageing_speed(energies, junction[:, None])

    assert_allclose(c["T_j"], junction)
    assert_allclose(c["lambda"], 1 / mean_life(np.ones_like(rates), rates), rtol=CONSTANTS_ROUNDED)


@oracle("handbook-parts-count")
def test_improved_mtbf_is_the_best_that_halving_any_row_gives():
    c = columns("handbook-parts-count")
    quantities, rates = c["parts.n"], c["parts.lambda_g"] * c["parts.pi_Q"] / 1e6
    mean = mean_life(quantities, rates)
    improved = [mean_life(quantities, rates / (1 + row)) for row in np.eye(rates.shape[1])]

    assert_allclose(c["MTBF"], mean)
    assert_allclose(c["lambda_S"] * FIT, 1 / mean)
    assert_allclose(c["MTBF_new"], np.max(improved, axis=0))


@oracle("fleet-failures")
def test_fleet_matches_a_tally_kept_year_by_year():
    c = columns("fleet-failures")
    hours, in_service = np.zeros_like(c["N"]), np.zeros_like(c["N"])
    for year in range(1, int(c["Y"].max()) + 1):
        hours += np.where(year <= c["Y"], in_service * c["h"] + c["N"] * c["h_1"], 0)
        in_service += c["N"]
    life = stats.expon(scale=1 / (c["lambda"] * FIT))

    assert_allclose(c["T"], hours)
    assert_allclose(c["r"], hours / life.mean())
    assert_allclose(c["B_10"], life.ppf(0.1))
    assert_allclose(life.cdf(c["Y_10"] * c["h"]), 0.1)


@oracle("rate-budget")
def test_drivers_at_the_limit_use_up_the_share_allowed():
    c = columns("rate-budget")
    hours, allowed = c["t"] * YEAR, c["F"] / 100
    quantities = np.column_stack([np.ones_like(c["n"]), c["n"]])
    at_the_limit = c["lambda_ref"] * ageing_speed(c["Ea"], c["T_max"]) / ageing_speed(c["Ea"], 55)

    def failing(driver):
        return 1 - no_part_fails(quantities, np.column_stack([c["lambda_rest"], driver]) * FIT, hours)

    assert_allclose(stats.expon.cdf(hours, scale=1 / (c["lambda_max"] * FIT)), allowed)
    assert_allclose(failing(c["lambda_D"]), allowed)
    assert_allclose(failing(at_the_limit), allowed, rtol=CONSTANTS_ROUNDED)


@oracle("mission-profile")
def test_mean_rate_is_that_of_a_hundred_hours_taken_one_by_one():
    c = columns("mission-profile")
    is_hot = np.arange(100)[:, None] < c["w"]
    junction = kelvin(np.where(is_hot, c["T_2"], c["T_1"]) + c["dT"])
    speed, at_reference = (np.exp(-c["Ea"] / (BOLTZMANN_EV * kelvins)) for kelvins in (junction, 313.15))
    hourly = c["lambda_ref"] * speed / at_reference

    assert_allclose(c["lambda_2"], hourly[0], rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["lambda"], hourly.mean(axis=0), rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["share"], 100 * (hourly * is_hot).sum(axis=0) / hourly.sum(axis=0), rtol=CONSTANTS_ROUNDED)
