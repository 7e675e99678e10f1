"""Says why a formula has no value, where the givens alone do not show it."""

import math

from drillsheet.formula.algebra import UNDEFINED_BECAUSE
from drillsheet.formula.statistics import is_monotonic
from drillsheet.formula.tree import Name, Node, calls_in, names, untagged
from drillsheet.values.value import numbers
from drillsheet.variants.sampling.batch import Batch


def why_undefined(batch: Batch, name: str, row: int) -> str:
    """The start of the message for a name that has no finite value in this row."""

    def is_defined(node: Node) -> bool:
        return all(map(math.isfinite, numbers(batch.scope.evaluate(node).at(row))))

    tree = batch.model.definitions.get(name, Name(name))
    cause = f"'{name}' has no finite value"
    for call in calls_in(tree):
        reason = UNDEFINED_BECAUSE.get(untagged(call.function))
        if reason and all(map(is_defined, call.arguments)) and not is_defined(call):
            cause = f"'{name}' has no value, since {reason}"
            break
    detail = "" if name in batch.model.drawn else _detail(tree, batch, row)
    return f"{cause} ({detail})" if detail else cause


def _detail(tree: Node, batch: Batch, row: int) -> str:
    """For a distribution, `root` or `interp`: a clause such as "its equation has no root between the limits"."""
    if not batch.model.uniforms.isdisjoint(names(tree)):
        return "a parameter of its distribution is not positive, or is a list of another size"
    one = batch.take([row])
    for node in calls_in(tree):
        if node.function not in ("root", "interp") or one.scope.evaluate(node).is_finite().all():
            continue
        if node.function == "interp":
            if is_monotonic(one.scope.evaluate(node.arguments[1])).all():
                return "interp is asked for a value outside its table"
            return "the xs of interp neither rise nor fall throughout"
        match int(one.scope.solved(node)[1][0]):
            case 0:
                return "its equation has no root between the limits"
            case 1:
                return "its equation has a pole or a jump between the limits, but no root"
            case count:
                return f"its equation has {count} roots or poles between the limits"
    return ""
