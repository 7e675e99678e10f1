"""Warns of a count that is below 0 in some variant."""

from drillsheet.diagnostics import Report
from drillsheet.variants.pool import Pool


def warn_of_negative_counts(pool: Pool, report: Report) -> None:
    """Both grading and the check of own numbers treat a negative count as impossible."""
    model = pool.model
    for name, values in pool.solved.values.items():
        quantity, part = model.quantities[name], name if name in model.keys else ""
        if quantity.kind == "count" and (values.data[values.mask] < 0).any():
            cause = f"the count '{name}' is negative in some variants of {model.id}"
            hint = "remove 'kind: count'" + ", and set 'tolerance: 0.1'" * bool(part)
            if name in model.bases:
                cause = f"'{name}' is written with a minus sign in some variants of {model.id}"
                hint = "for the two's complement of 8 bits, take mod(n, 256)"
            report.warn(quantity.place, f"{cause}; {hint}", "negative-count", part)
