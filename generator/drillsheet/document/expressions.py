"""The MathML of a slot that holds an expression. Twin of expressions.ts."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.document.nodes import Expression, Filling, Shown
from drillsheet.formula.evaluate import Scope
from drillsheet.formula.tidy import UNITY, Factor, Sum, Term, constant, denominator, is_short, tidied
from drillsheet.formula.tree import Node
from drillsheet.values.arrays import Values
from drillsheet.values.formatting import DEFAULT_DIGITS, NumberStyle, quantity_mathml
from drillsheet.values.rounding import CLEAN_DIGITS, round_significant
from drillsheet.values.units import ONE

# A formula that divides shows 3/8 for 0.375, but not 37/100 for 0.37.
LARGEST_PREFERRED_DENOMINATOR = 16
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg", "log2": "log₂"}
_GAP = '<mspace width="0.1667em"></mspace>'
_MINUS = '<mo form="prefix" lspace="0" rspace="0">−</mo>'


def expression_mathml(expression: Expression, filling: Filling, brackets: str = "") -> str:
    values = tuple((name, filling.shown[name]) for name in expression.names if name in filling.shown)
    terms = _terms(replace(expression, start=0, end=None), values)
    writer = _Writer(expression, {name: mathml for name, _, mathml in expression.symbols}, filling.style)
    if not terms:
        return "<mspace></mspace>" if expression.start else "<mrow><mn>0</mn></mrow>"
    mathml = "".join(writer.signed(terms)[expression.start : expression.end])
    is_compound = len(terms) > 1 or terms[0].coefficient < 0
    if brackets in ("power", "divisor"):
        is_compound = not _is_symbol(terms)
    return f"<mrow>{_bracketed(mathml) if brackets and is_compound else mathml or '<mspace></mspace>'}</mrow>"


@lru_cache(maxsize=1024)
def _terms(expression: Expression, values: tuple[tuple[str, Shown], ...]) -> Sum:
    shown = dict(values)
    known = {name: Values.of(one.value) for name, one in shown.items()}
    for name, one in shown.items():
        if expression.numbers == "shown" and one.digits:
            known[name] = Values(round_significant(known[name].data, one.digits), known[name].lengths)
    scope = Scope({name: one.unit for name, one in shown.items()}, {}, known)

    def value(node: Node) -> float:
        return float(scope.evaluate(node).data[0])

    return tidied(expression.tree, {name: factor for name, factor, _ in expression.symbols}, value, expression.unit)


def _is_symbol(terms: Sum) -> bool:
    match terms:
        case (Term(1, (Factor("symbol", power=power),)),):
            return power == UNITY
    return False


def _bracketed(mathml: str) -> str:
    fixed = "" if "<mfrac>" in mathml else ' stretchy="false"'
    return f"<mrow><mo{fixed}>(</mo>{mathml}<mo{fixed}>)</mo></mrow>"


class _Writer(Struct, frozen=True):
    expression: Expression
    symbols: Mapping[str, str]
    style: NumberStyle
    raised: bool = False

    def signed(self, terms: Sum) -> list[str]:
        def sign(place: int, is_negative: bool) -> str:
            return f'<mo form="infix">{"−" if is_negative else "+"}</mo>' if place else _MINUS * is_negative

        return [sign(place, term.coefficient < 0) + self.term(term) for place, term in enumerate(terms)]

    def sum(self, terms: Sum) -> str:
        return "".join(self.signed(terms)) or "<mn>0</mn>"

    def term(self, term: Term) -> str:
        size = abs(term.coefficient)
        above = [one for one in term.factors if one.kind == "exp" or not (constant(one.power) or 0) < 0]
        below = [replace(one, power=(Term(-one.power[0].coefficient),)) for one in term.factors if one not in above]
        divisor: float = self.divisor(size)
        # A time constant stays in sight, as in e^(−t/155.1).
        if self.raised and self.expression.numbers == "decimals" and above and size < 1 and is_short(1 / size):
            divisor = 1 / size
        if divisor == 1 and not below:
            return self.product(size, above)
        if self.raised:
            bottom = self.product(divisor, below)
            is_one = len(below) + (divisor != 1) == 1
            slash = '<mo lspace="0" rspace="0">/</mo>'
            return self.product(size * divisor, above) + slash + (bottom if is_one else _bracketed(bottom))
        top, bottom = self.product(size * divisor, above if below else (), True), self.product(divisor, below, True)
        fraction = f"<mfrac><mrow>{top}</mrow><mrow>{bottom}</mrow></mfrac>"
        return fraction if below else self.factors(fraction, above)

    def divisor(self, size: float) -> int:
        below = denominator(size) or 1
        if self.expression.numbers != "fractions" and (self.expression.numbers != "plain" or is_short(size)):
            return 1
        return below if below <= LARGEST_PREFERRED_DENOMINATOR or not is_short(size) else 1

    def product(self, size: float, factors: Sequence[Factor], is_fenced: bool = False) -> str:
        """`is_fenced`: it stands above or below a fraction's bar, where a lone sum needs no brackets."""
        if not factors or not abs(size - 1) < 1e-12:
            return self.factors(self.number(size), factors)
        if is_fenced and len(factors) == 1 and factors[0].kind == "group" and factors[0].power == UNITY:
            return self.sum(factors[0].inside)
        return self.factors("", factors)

    def factors(self, mathml: str, factors: Sequence[Factor]) -> str:
        for factor in factors:
            if mathml and factor.kind == "group" and constant(factor.inside) is not None:
                mathml += "<mo>⋅</mo>"
            elif mathml and factor.kind not in ("symbol", "pi", "group"):
                mathml += _GAP
            mathml += self.factor(factor)
        return mathml

    def factor(self, factor: Factor) -> str:
        def raised(base: str) -> str:
            power = replace(self, raised=True).sum(factor.power)
            return base if factor.power == UNITY else f"<msup>{base}<mrow>{power}</mrow></msup>"

        inside = self.sum(factor.inside)
        match factor.kind:
            case "symbol":
                return raised(self.symbols[factor.name])
            case "pi" | "exp":
                return raised("<mi>π</mi>" if factor.kind == "pi" else "<mi>e</mi>")
            case "group":
                is_figure = inside.startswith("<mn>") and inside.count("<") == 2
                return raised(inside if is_figure else _bracketed(inside))
            case "sqrt":
                return raised(f"<msqrt>{inside}</msqrt>")
            case "abs":
                return raised(f"<mrow><mo>|</mo>{inside}<mo>|</mo></mrow>")
        return raised(f"<mi>{_NAMES.get(factor.kind, factor.kind)}</mi>") + "<mo>\u2061</mo>" + _bracketed(inside)

    def number(self, size: float) -> str:
        """Without gaps between thousands, which a typed formula cannot have."""
        digits = None
        if math.isfinite(size) and self.expression.numbers != "shown" and not is_short(size):
            digits = min(max(DEFAULT_DIGITS, len(str(int(size)))), CLEAN_DIGITS)
        mathml = quantity_mathml(size, ONE, self.style, digits)
        return mathml.removeprefix("<mrow>").removesuffix("</mrow>").replace("\u202f", "")
