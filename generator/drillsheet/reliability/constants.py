"""Physical constants that several engines use."""

BOLTZMANN = 8.617e-5  # eV/K
ZERO_CELSIUS = 273.15  # K
