"""Physics and numerics that the oracles of several topics share. None of it comes from drillsheet."""

import numpy as np
from scipy import constants
from scipy.optimize.elementwise import find_root

BOLTZMANN_EV = constants.value("Boltzmann constant in eV/K")
# The problems state their constants to four digits; the oracles take SciPy's.
CONSTANTS_ROUNDED = 1e-3
FIT, PERCENT, YEAR = 1e-9, 1e-2, 8760


def kelvin(celsius):
    return constants.convert_temperature(celsius, "Celsius", "Kelvin")


def ageing_speed(energy, celsius):
    return np.exp(-energy / (BOLTZMANN_EV * kelvin(celsius)))


def root(function, low, high, *columns):
    found = find_root(function, (low, high), args=columns, tolerances={"fatol": 0})
    assert found.success.all()
    return found.x
