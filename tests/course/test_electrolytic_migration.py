import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy import constants
from scipy.integrate import quad_vec
from scipy.optimize.elementwise import find_root

from tests.support.course import columns, oracle
from tests.support.oracles import CONSTANTS_ROUNDED, kelvin


def magnus_pressure(celsius):
    return 611.2 * np.exp(17.62 * celsius / (243.12 + celsius))


def growth_between(cold, hot, slope):
    """The factor by which y grows from one Celsius temperature to another if d(ln y)/dT = slope / T²."""
    span = hot - cold
    return np.exp(quad_vec(lambda share: slope * span / kelvin(cold + share * span) ** 2, 0, 1)[0])


@oracle("gap-field")
def test_field_is_the_slope_of_the_potential_between_the_edges():
    c = columns("gap-field")
    for i in range(len(c["E"])):
        cathode_edge, anode_edge = c["b"][i] / 2, c["p"][i] - c["b"][i] / 2
        tip = np.interp(c["x"][i], [0, 100], [cathode_edge, anode_edge])
        potentials = [c["U_2"][i], c["U_1"][i]]
        slopes = [np.gradient(potentials, [start, anode_edge])[0] for start in (cathode_edge, tip)]

        assert_allclose([c["E"][i], c["E_x"][i]], slopes)


@oracle("peck-humidity-test")
def test_peck_factors_match_the_integrated_sensitivities():
    c = columns("peck-humidity-test")
    by_heat = growth_between(c["T_use"], c["chamber.T"], c["E_a"] * constants.eV / constants.k)
    span = c["chamber.RH"] - c["RH_use"]
    by_humidity = np.exp(quad_vec(lambda share: c["n"] * span / (c["RH_use"] + share * span), 0, 1)[0])

    assert_allclose(c["AF_H"], by_humidity)
    assert_allclose(c["AF_T"], by_heat, rtol=CONSTANTS_ROUNDED)
    assert_allclose(c["t_test"] * by_heat * by_humidity, c["t_use"] * 8760, rtol=CONSTANTS_ROUNDED)


@oracle("dendrite-charge")
def test_dendrite_time_matches_counting_atoms_and_electrons():
    c = columns("dendrite-charge")
    radius = c["d"] * constants.micro / 2
    section = quad_vec(lambda share: 2 * np.pi * share * radius**2, 0, 1)[0]
    kilograms = section * c["L"] * constants.milli * c["metal.rho"] * constants.gram / constants.centi**3
    atoms = kilograms / (c["metal.M"] * constants.atomic_mass)
    electrons_a_minute = c["I"] * constants.nano * constants.minute / constants.e * c["eta"] / 100

    assert_allclose(c["m"], kilograms / constants.gram / constants.nano)
    assert_allclose(c["t"], atoms * c["metal.z"] / electrons_a_minute, rtol=CONSTANTS_ROUNDED)


@oracle("board-dew-point")
def test_dew_point_matches_the_integrated_vapour_pressure_curve():
    c = columns("board-dew-point")

    assert_allclose(c["RH"] * growth_between(c["T_d"], c["T_air"], c["B"]), 100)
    assert_allclose(c["RH_2"] * growth_between(c["T_air"], c["T_air"] + c["dT"], c["B"]), c["RH"])


@oracle("board-dew-point")
def test_dew_point_is_close_to_that_of_real_air():
    c = columns("board-dew-point")
    vapour = c["RH"] / 100 * magnus_pressure(c["T_air"])
    dew_point = find_root(lambda celsius, p: magnus_pressure(celsius) - p, (-20, 40), args=(vapour,)).x

    assert_allclose(c["T_d"], dew_point, rtol=0, atol=0.2)
    assert_array_equal(c["dew"], vapour > magnus_pressure(c["T_1"]))
