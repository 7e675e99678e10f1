"""How life depends on the conditions: Arrhenius in the temperature, and a power law in the stress."""

import math
import re
from collections.abc import Mapping, Sequence

from msgspec import Struct

from drillsheet.reliability.constants import BOLTZMANN, ZERO_CELSIUS
from drillsheet.reliability.life.likelihood import Fit, LifeModel, fit
from drillsheet.reliability.life.observations import Level, Observation, by_level, is_filled
from drillsheet.tables.columns import Columns
from drillsheet.tables.layout import header_key
from drillsheet.tables.remarks import Remark, table_error

# With more levels than this, the conditions were measured for each unit and form no groups.
MAX_LEVELS = 20

_PERCENTAGE = re.compile("%|humid|feucht|^r[hf]")


class Factor(Struct, frozen=True):
    """A column of conditions, the given for its value in use, and the name of its slope."""

    column: str
    given: str
    slope: str

    def of(self, level: Level) -> float:
        return level.temperature if self.column == "temperature" else level.stress

    def covariate(self, level: Level) -> float:
        if self.column == "temperature":
            return 1 / (BOLTZMANN * (level.temperature + ZERO_CELSIUS))
        return -math.log(level.stress)


FACTORS = (Factor("temperature", "T_use", "Ea"), Factor("stress", "stress_use", "n"))


class Acceleration(Struct, frozen=True):
    """`stated` are the factors that the table has, and `varied` those with more than one value."""

    stated: Sequence[Factor]
    varied: Sequence[Factor]
    levels: Sequence[Level]
    use: Level

    def covariates(self, level: Level) -> list[float]:
        return [factor.covariate(level) for factor in self.varied]

    def fit(self, model: LifeModel, observations: Sequence[Observation]) -> Fit | None:
        return fit(model, observations, [self.covariates(level) for level in self.levels])


def read_acceleration(
    columns: Columns, levels: Sequence[Level], given: Mapping[str, float], notes: list[Remark]
) -> Acceleration:
    stated, varied, use = [], [], []
    for factor in FACTORS:
        low, high = min(map(factor.of, levels)), max(map(factor.of, levels))
        use.append(value := given.get(factor.given, low))
        if not is_filled(columns, factor.column):
            if factor.given in given:
                notes.append(Remark(f"life_data.no_{factor.column}"))
            continue
        stated.append(factor)
        name = columns.headers[factor.column]
        if low < high:
            varied.append(factor)
            if factor.given not in given:
                notes.append(Remark("life_data.mildest", {"name": name, "given": factor.given}))
        elif abs(value - low) > 1e-9 * (abs(low) + (factor.column == "temperature")):
            raise table_error("life_data.one_level", given=factor.given, name=name)
        # A field reads "60 %" as 0.6, while a column of percentages may hold 85.
        if factor.column == "stress" and _PERCENTAGE.search(header_key(name)) and (value <= 1) != (high <= 1):
            raise table_error(
                "life_data.as_fraction" if high <= 1 else "life_data.as_percent", given=factor.given, name=name
            )
    return Acceleration(stated, varied, levels, Level(*use))


def check_failures(columns: Columns, acceleration: Acceleration, observations: Sequence[Observation]) -> None:
    """Names the usual reasons why a slope cannot be estimated."""
    failing = {acceleration.levels[one.level] for one in observations if one.failed}
    for factor in acceleration.varied:
        if len(set(map(factor.of, failing))) < 2:
            raise table_error("life_data.one_failing_level", name=columns.headers[factor.column])
    if len(failing) <= len(acceleration.varied):
        raise table_error(
            "life_data.confounded", first=columns.headers["temperature"], second=columns.headers["stress"]
        )


def compare_levels(
    model: LifeModel, acceleration: Acceleration, observations: Sequence[Observation]
) -> dict[str, float]:
    """Likelihood-ratio tests of the common shape and of the whole model against a separate fit of each level.

    Levels that have no fit of their own take no part.
    """
    from scipy.special import chdtrc

    size = len(acceleration.levels)
    if not 1 < size <= MAX_LEVELS:
        return {}
    fits = [fit(model, group, [[]] * size) for group in by_level(observations, size)]
    separate = {level: one for level, one in enumerate(fits) if one}
    if len(separate) < 2:
        return {}
    kept = [one for one in observations if one.level in separate]
    indicators = [[float(level == other) for other in list(separate)[1:]] for level in range(size)]
    answers: dict[str, float] = {}
    for name, joint in (("shape", fit(model, kept, indicators)), ("model", acceleration.fit(model, kept))):
        if joint:
            freedom = sum(one.free_parameters for one in separate.values()) - joint.free_parameters
            chi2 = max(0.0, 2 * (sum(one.loglik for one in separate.values()) - joint.loglik))
            if freedom > 0:
                answers |= {f"{name}_chi2": chi2, f"{name}_df": freedom, f"{name}_p": float(chdtrc(freedom, chi2))}
    return answers
