/** Physical constants that several engines use. */

export const BOLTZMANN = 8.617e-5; // eV/K
export const ZERO_CELSIUS = 273.15; // K
