"""The parts count method: a series system of parts with constant failure rates."""

import math
import unicodedata
from collections.abc import Mapping, Sequence
from functools import cache

import scipy
from msgspec import Struct

from drillsheet.reliability.constants import BOLTZMANN, ZERO_CELSIUS
from drillsheet.reliability.outcome import Outcome
from drillsheet.reliability.parts_rates import Component, Library, listed, rated_parts
from drillsheet.tables.columns import Columns
from drillsheet.tables.remarks import Remark, TableError, table_error

FIT = 1e-9

_USUAL_T_COMMON = 40
# Beyond these, a rate is more likely meant per hour, and a temperature in kelvin.
_LOWEST_FIT, _HIGHEST_CELSIUS = 1e-4, 200


class Contribution(Struct, frozen=True):
    """`rate` is the part's quantity × fit × π × `conversion`. `row` is its row in the parts list."""

    part: Component
    row: int
    conversion: float
    rate: float


class Details(Struct, frozen=True):
    """`profile` has the temperature and the share of time of each phase."""

    contributions: list[Contribution]
    profile: list[tuple[float, float]]


def parts_count(
    columns: Columns,
    given: Mapping[str, float],
    library: Library | None = None,
    T_profile: Sequence[float] = (),
    time_share: Sequence[float] = (),
) -> Outcome:
    phases = _phases(T_profile, time_share) or [(given["T_common"], 1.0)]
    parts, notes = rated_parts(columns, library)
    row_rates, phase_rates, contributions = [0.0] * len(columns.rows), [0.0] * len(phases), []
    for part, factors in zip(parts, _conversions(columns, parts, given, phases), strict=True):
        unconverted = part.quantity * part.numbers["fit"] * part.numbers["pi"]
        conversion = sum(share * factor for (_, share), factor in zip(phases, factors, strict=True))
        # The shares add up to 1 only within rounding.
        conversion = factors[0] if len(set(factors)) == 1 else conversion
        contributions.append(Contribution(part, columns.rows[part.at], conversion, unconverted * conversion))
        row_rates[part.at] += unconverted * conversion
        phase_rates = [rate + unconverted * factor for rate, factor in zip(phase_rates, factors, strict=True)]
    total = sum(row_rates)
    if total == 0:
        raise table_error("no_rate")
    rate = total * FIT
    b10 = -math.log(0.9) / rate
    by_assembly = _sum_by_assembly(contributions)
    hours_by_year = [
        given["units_per_year"] * (given["hours_first_year"] + given["hours_per_year"] * year)
        for year in range(int(given["years"]))
    ]
    by_phase = list(zip(phases, phase_rates, strict=True)) if T_profile else []
    cost = {"cost": rate * sum(hours_by_year) * given["cost_per_failure"]} if "cost_per_failure" in given else {}
    return Outcome(
        {
            "lambda": total,
            "MTTF": 1 / rate,
            "R": math.exp(-rate * given["t"]),
            "F": -math.expm1(-rate * given["t"]),
            "B10": b10,
            "B10_years": b10 / given["hours_per_year"],
            "unit_hours": sum(hours_by_year),
            "failures": rate * sum(hours_by_year),
            "parts": sum(part.quantity for part in parts if part.numbers["fit"] > 0),
            **cost,
            "row_lambda": row_rates,
            "share": [row_rate / total for row_rate in row_rates],
            "hours_by_year": hours_by_year,
            "failures_by_year": [rate * hours for hours in hours_by_year],
            "assembly": list(by_assembly),
            "assembly_lambda": list(by_assembly.values()),
            "assembly_share": [subtotal / total for subtotal in by_assembly.values()],
            "phase_lambda": [phase_rate for _, phase_rate in by_phase],
            "phase_share": [share * phase_rate / total for (_, share), phase_rate in by_phase],
        },
        [*notes, *_doubts(columns, parts, given, T_profile)],
        details=Details(contributions, phases if T_profile else []),
    )


def _phases(temperatures: Sequence[float], shares: Sequence[float]) -> list[tuple[float, float]]:
    """The mission profile. Its shares may be fractions or percentages, and thirds may be written as 0.33."""
    shares = shares or ([1] if len(temperatures) == 1 else [])
    if len(shares) != len(temperatures):
        raise table_error("profile_lengths", given="time_share", count=len(temperatures))
    total = sum(shares)
    if shares and not any(abs(total / whole - 1) < 0.0101 for whole in (1, 100)):
        raise table_error("profile_sum", given="time_share")
    return [(temperature, share / total) for temperature, share in zip(temperatures, shares, strict=True)]


def _conversions(
    columns: Columns, parts: list[Component], given: Mapping[str, float], phases: list[tuple[float, float]]
) -> list[list[float]]:
    """For each part and phase, the factor that converts its rate to that temperature and the common confidence."""

    @cache
    def confidence_factor(level: float, failures: float) -> float:
        half_chi2 = scipy.special.gammaincinv
        return float(half_chi2(failures + 1, given["confidence"]) / half_chi2(failures + 1, level))

    conversions, errors = [], []
    for part in parts:
        reference, energy, rise, level, failures = map(
            part.numbers.__getitem__, ("T_ref", "Ea", "dT", "confidence", "failures")
        )
        row = columns.rows[part.at]
        energy = given["Ea"] if math.isnan(energy) else energy
        rise = 0 if math.isnan(rise) else rise
        factors = [1.0] * len(phases)
        if not math.isnan(reference):
            coldness = (1 / (reference + ZERO_CELSIUS) - 1 / (ambient + rise + ZERO_CELSIUS) for ambient, _ in phases)
            factors = [math.exp(energy / BOLTZMANN * difference) for difference in coldness]
        elif rise and part.numbers["fit"]:
            errors.append(Remark("T_ref_needed", row=row, column=columns.headers.get("dT", "")))
        if abs(level - given["confidence"]) > 1e-9:
            if math.isnan(failures) and part.library_row:
                errors.append(Remark("library_failures_needed", {"first": str(part.library_row)}, row))
            elif math.isnan(failures):
                errors.append(Remark("failures_needed", row=row, column=columns.headers["confidence"]))
            else:
                factors = [factor * confidence_factor(level, failures) for factor in factors]
        conversions.append(factors)
    if errors:
        raise TableError(errors)
    return conversions


def _doubts(
    columns: Columns, parts: list[Component], given: Mapping[str, float], profile: Sequence[float]
) -> list[Remark]:
    """Notes on values that are possible, but more likely a mistake."""
    rated = [part for part in parts if part.numbers["fit"] > 0]
    unconverted = [part for part in rated if math.isnan(part.numbers["T_ref"])]
    suspects = {
        "tiny_rate": [part for part in rated if part.numbers["fit"] < _LOWEST_FIT],
        "hot_reference": [part for part in rated if part.numbers["T_ref"] > _HIGHEST_CELSIUS],
        "not_converted": unconverted if profile or given["T_common"] != _USUAL_T_COMMON else [],
        "factors_from_both": [
            part for part in rated if part.library_row and 1 != columns.numbers["pi"][part.at] != part.numbers["pi"]
        ],
    }
    notes = [
        Remark(key, {"names": listed(part.name or f"#{columns.rows[part.at]}" for part in found)})
        for key, found in suspects.items()
        if found
    ]
    is_hot = max(profile or [given["T_common"]]) > _HIGHEST_CELSIUS
    return [*notes, Remark("hot_use")] if is_hot else notes


def _sum_by_assembly(contributions: list[Contribution]) -> dict[str, float]:
    """Largest first. Names that differ only in case or a final dot are one assembly. Rows without one go under ""."""
    spellings: dict[str, str] = {}
    sums: dict[str, float] = {}
    for assembly, rate in ((one.part.assembly, one.rate) for one in contributions):
        name = spellings.setdefault(unicodedata.normalize("NFKC", assembly).lower().removesuffix("."), assembly)
        sums[name] = sums.get(name, 0) + rate
    return dict(sorted(sums.items(), key=lambda item: -item[1])) if any(sums) else {}
