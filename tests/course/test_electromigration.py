from functools import cache

import numpy as np
import pint
from numpy.testing import assert_allclose, assert_array_equal
from scipy import constants, stats

from drillsheet.grading.rule import is_right
from tests.support.course import columns, oracle, pool
from tests.support.oracles import BOLTZMANN_EV, CONSTANTS_ROUNDED, ageing_speed, kelvin, root


@cache
def units():
    return pint.UnitRegistry()


def quantity(values, unit):
    return units().Quantity(values, unit)


def damage_rate(density, celsius, exponent, energy):
    return density**exponent * ageing_speed(energy, celsius)


@oracle("line-current-density")
def test_current_density_and_width_match_pint():
    c = columns("line-current-density")
    current, thickness = quantity(c["I"], "mA"), quantity(c["h"], "um")

    assert_allclose(c["J"], (current / quantity(c["b"], "um") / thickness).m_as("MA/cm**2"))
    assert_allclose(c["b_min"], (current / quantity(c["J_max"], "MA/cm**2") / thickness).m_as("um"))


@oracle("black-lifetime")
def test_service_life_ends_at_the_damage_that_ended_the_test():
    c = columns("black-lifetime")
    metal = c["metal.n"], c["metal.Ea"]
    in_test = damage_rate(c["J_test"], c["T_test"], *metal)
    in_service = damage_rate(c["J_use"], c["T_use"], *metal)
    years = root(lambda t, rate, fatal: rate * t * 8760 / fatal - 1, 0, 1e4, in_service, in_test * c["t_test"])

    assert_allclose(c["t_use"], years, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["AF_J"], in_test / damage_rate(c["J_use"], c["T_test"], *metal))
    assert_allclose(c["AF_T"], in_test / damage_rate(c["J_test"], c["T_use"], *metal), rtol=CONSTANTS_ROUNDED)


@oracle("blech-length")
def test_blech_length_is_where_the_product_turns_critical():
    c = columns("blech-length")
    density = quantity(c["I"], "mA") / quantity(c["b"], "um") / quantity(c["h"], "um")
    per_micrometre = (density * quantity(1, "um")).m_as("A/cm")
    critical = root(lambda length, slope, limit: slope * length - limit, 0, 1e4, per_micrometre, c["P_c"])

    assert_allclose(c["L_c"], critical)
    assert_array_equal(c["safe"], (density * quantity(c["L"], "um")).m_as("A/cm") < c["P_c"])


@oracle("black-parameters")
def test_black_parameters_match_a_fit_through_all_three_groups():
    c = columns("black-parameters")
    densities = np.column_stack([c["J_1"], c["J_2"], c["J_2"]])
    temperatures = kelvin(np.column_stack([c["T_1"], c["T_1"], c["T_2"]]))
    lives = np.column_stack([c["t_A"], c["t_B"], c["t_C"]])
    design = np.stack([np.ones_like(lives), -np.log(densities), 1 / (BOLTZMANN_EV * temperatures)], axis=-1)
    _, exponent, energy = np.linalg.solve(design, np.log(lives)[..., None])[..., 0].T

    assert_allclose(c["n"], exponent)
    assert_allclose(c["E_a"], energy, rtol=CONSTANTS_ROUNDED)


@oracle("black-derating")
def test_derated_density_does_the_same_damage_over_the_longer_life():
    c = columns("black-derating")
    metal = c["metal.n"], c["metal.Ea"]
    by_the_rule = damage_rate(c["metal.J_1"], c["T_1"], *metal)

    def excess(density, celsius, exponent, energy, allowed):
        return damage_rate(density, celsius, exponent, energy) / allowed - 1

    density = root(excess, 0, 10, c["T_2"], *metal, by_the_rule * c["t_1"] / c["t_2"])

    assert_allclose(c["J_2"], density, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["AF_T"], damage_rate(c["metal.J_1"], c["T_2"], *metal) / by_the_rule, rtol=CONSTANTS_ROUNDED)


@oracle("atom-drift")
def test_drift_matches_atoms_hopping_over_tilted_barriers():
    c = columns("atom-drift")
    field = quantity(c["rho"], "microohm*cm") * quantity(c["J"], "MA/cm**2")
    force = (quantity(c["Z"], "elementary_charge") * field).m_as("N")
    hop = 0.286e-9
    hops_each_way = quantity(c["D"] * 1e-13, "cm**2/s").m_as("m**2/s") / hop**2
    tilt = force * hop / 2 / (constants.k * kelvin(c["T"]))
    velocity = quantity(hop * hops_each_way * (np.exp(tilt) - np.exp(-tilt)), "m/s")

    assert_allclose(c["F"], force, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["v"], velocity.m_as("nm/hour"), rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["t"], (quantity(c["s"], "um") / velocity).m_as("hour"), rtol=CONSTANTS_ROUNDED)


@oracle("lognormal-early-life")
def test_early_life_is_a_quantile_of_scipys_lognormal():
    c = columns("lognormal-early-life")
    in_service = stats.lognorm(c["sigma"], scale=c["t_50"] * c["AF"] / (365 * 24))

    assert_allclose(stats.lognorm.cdf(c["t_16"], c["sigma"], scale=c["t_50"]), 0.158655, rtol=1e-5)
    assert_allclose(c["t_p"], in_service.ppf(c["p"] / 100))


@oracle("lognormal-chip")
def test_chip_fails_with_its_first_line_and_the_printed_table_is_precise_enough():
    c = columns("lognormal-chip")
    line = stats.lognorm.cdf(c["t"], c["sigma"], scale=c["t_50"])
    from_table = 1 - stats.norm.cdf(-c["z"].round(2)).round(4)

    assert_allclose(c["z"], stats.norm.ppf(line))
    assert_allclose(c["F_1"], line)
    assert_allclose(c["F_S"], stats.binom.sf(0, c["N"], line))
    for part, values in (("F_1", from_table), ("F_S", 1 - (1 - from_table) ** c["N"])):
        assert is_right(values, 3, c[part], pool("lognormal-chip").model.keys[part].rule).all(), part
