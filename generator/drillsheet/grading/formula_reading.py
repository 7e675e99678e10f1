"""Reads a formula as students type it. Ambiguous input gets a note, never a guess. Twin of formula_reading.ts."""

import math
import re
from collections.abc import Callable, Sequence

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.formula.functions import FUNCTIONS
from drillsheet.formula.tree import Call, Name, Node, Number, is_call
from drillsheet.grading.formula_tokens import E, Token, UnreadableFormula, Vocabulary, normalised, tokens
from drillsheet.values.formatting import NumberStyle

MAX_LENGTH, MAX_NESTING = 2000, 50
# 273 may stand for 273.15 and 11600 for 11604.5, but 2, 24 and 1000 are exact.
ROUNDED_WHOLE_DIGITS = 3
# A constant of five digits or more may be finer than the key's own, so only four of them count.
FINEST_PLACE = 2e-4
# Under this name a tree holds the angle that sin(1) takes, so that it can be evaluated in radians or in degrees.
ANGLE, DEGREE = "#angle", math.pi / 180
SUM, PRODUCT, POWER, ATOM = range(4)

_TRIGONOMETRIC, _INVERSE = ("sin", "cos", "tan"), ("asin", "acos", "atan")
# Factors between units, besides the powers of ten.
_FACTORS = (3.6, 24, 60, 365, 730, 1440, 3600, 8760, 86400, 3.6e6, 1.6e-19, 1.602e-19)
_CLOSING = {"(": ")", "[": "]", "{": "}"}


class Decimal(Struct, frozen=True):
    """A typed number that may be a rounded constant or a conversion factor. An exact one has no `last_place`.

    The tree holds it as the name `id`, so that it can be varied.
    """

    id: str
    value: float
    digits: int
    last_place: float
    is_factor: bool


class ReadFormula(Struct, frozen=True):
    """`ambiguity` is the first place that a loose reading would take differently."""

    tree: Node
    text: str
    decimals: Sequence[Decimal]
    ambiguity: UnreadableFormula | None
    has_angles: bool


class Term(Struct, frozen=True):
    """`text` shows how the term was read, and `rank` is the precedence of its outermost operator."""

    tree: Node
    text: str
    rank: int = ATOM
    is_list: bool = False


def _bracketed(term: Term, rank: int) -> str:
    return f"({term.text})" if term.rank < rank else term.text


def joined(sign: str, left: Term, right: Term) -> Term:
    tree, is_list = Call(sign, (left.tree, right.tree)), left.is_list or right.is_list
    if sign == "^":
        tree = Call("exp", (right.tree,)) if left.tree == E else tree
        return Term(tree, f"{_bracketed(left, ATOM)}^{_bracketed(right, ATOM)}", POWER, is_list)
    rank = SUM if sign in "+-" else PRODUCT
    # (a/b)·c keeps its brackets, to show that a/b c was not read as a/(b·c).
    first = _bracketed(left, POWER if rank == PRODUCT and is_call(left.tree, "/") else rank)
    text = first + {"+": " + ", "-": " − ", "*": "·", "/": "/"}[sign] + _bracketed(right, rank + 1)
    return Term(tree, text, rank, is_list)


def negated(term: Term) -> Term:
    text = f"−{_bracketed(term, POWER if term.text[0] == '−' else PRODUCT)}"
    return Term(Call("neg", (term.tree,)), text, PRODUCT, term.is_list)


def called(name: str, terms: Sequence[Term], is_list: bool = False) -> Term:
    text = f"{name}({'; '.join(term.text for term in terms)})"
    return Term(Call(name, tuple(term.tree for term in terms)), text, ATOM, is_list)


def _tree(name: str, arguments: Sequence[Node]) -> Node:
    if name == "cbrt":
        return Call("^", (arguments[0], Number(1 / 3)))
    if name in _TRIGONOMETRIC:
        return Call(name, (Call("*", (arguments[0], Name(ANGLE))),))
    call = Call(name, tuple(arguments))
    return Call("*", (call, Call("/", (Number(1), Name(ANGLE))))) if name in _INVERSE else call


def read_formula(typed: str, vocabulary: Vocabulary, style: NumberStyle, loosely: bool = False) -> ReadFormula:
    """Raises UnreadableFormula. `1/n λ` is (1/n)·λ and `ln a/b` is ln(a)/b; read `loosely`, 1/(n·λ) and ln(a/b)."""
    if len(typed) > MAX_LENGTH:
        raise UnreadableFormula("too_long")
    reader = _Reader(typed, vocabulary, style, loosely)
    term = reader.sum()
    if reader.next.kind != "end":
        raise reader.unexpected()
    if term.is_list:
        raise UnreadableFormula("is_list")
    return ReadFormula(term.tree, term.text, reader.decimals, reader.ambiguity, reader.has_angles)


class _Reader:
    def __init__(self, typed: str, vocabulary: Vocabulary, style: NumberStyle, loosely: bool) -> None:
        self.vocabulary, self.style, self.loosely = vocabulary, style, loosely
        self.tokens = [*tokens(normalised(typed), vocabulary), Token("end", "", tight=False)]
        self.decimals: list[Decimal] = []
        self.ambiguity: UnreadableFormula | None = None
        self.position = self.nesting = 0
        self.has_angles = self.in_bars = False

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, signs: str) -> str:
        if self.next.kind != "sign" or self.next.text not in signs:
            return ""
        self.position += 1
        return self.tokens[self.position - 1].text

    def starts_factor(self) -> bool:
        opens = self.next.text in _CLOSING or (self.next.text == "|" and not self.in_bars)
        return self.next.kind in ("name", "function") or opens

    def product_goes_on(self) -> bool:
        return self.starts_factor() or self.next.text in ("*", "/")

    def exponent_may_go_on(self) -> bool:
        """After e^-x or exp -x, another factor may be meant for the exponent, unless it is e^, exp, sin or cos."""
        ahead = self.tokens[self.position : self.position + 2]
        return self.product_goes_on() and not any(token.meaning in (E, "exp", "sin", "cos") for token in ahead)

    def unexpected(self) -> UnreadableFormula:
        return UnreadableFormula("incomplete" if self.next.kind == "end" else "unexpected", sign=self.next.text)

    def needs_brackets(self, start: int) -> UnreadableFormula:
        part = "".join(token.text for token in self.tokens[start : self.position + 2])
        return UnreadableFormula("needs_brackets", part=part)

    def sum(self) -> Term:
        term = self.product()
        while sign := self.take("+-"):
            term = joined(sign, term, self.product())
        return term

    def product(self) -> Term:
        term = self.signed(self.power)
        while self.product_goes_on():
            sign, start = self.take("*/") or "*", self.position - 2
            term = joined(sign, term, self.signed(self.power))
            if sign != "/" or not self.starts_factor():
                continue
            if self.next.tight:
                raise self.needs_brackets(start)
            self.ambiguity = self.ambiguity or self.needs_brackets(start)
            while self.loosely and self.starts_factor():
                term = joined("/", term, self.power())
        return term

    def signed(self, operand: Callable[[], Term]) -> Term:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise UnreadableFormula("too_long")
        sign = self.take("+-")
        term = self.signed(operand) if sign else operand()
        self.nesting -= 1
        return negated(term) if sign == "-" else term

    def power(self) -> Term:
        start, base = self.position, self.atom()
        if self.take("!"):
            base = Term(Call("factorial", (base.tree,)), f"{_bracketed(base, ATOM)}!", POWER, base.is_list)
        if self.take("%"):
            base = Term(Call("/", (base.tree, Number(100))), f"{_bracketed(base, ATOM)} %", POWER, base.is_list)
        if self.take("°"):
            self.has_angles = True
            tree = Call("*", (base.tree, Call("/", (Number(DEGREE), Name(ANGLE)))))
            base = Term(tree, f"{_bracketed(base, ATOM)}°", POWER, base.is_list)
        if not self.take("^"):
            # e-λt and e(-λt) have lost their ^.
            minus_name = self.next.text == "-" and self.tokens[self.position + 1].kind == "name"
            if base.tree == E and self.next.tight and (self.next.text in _CLOSING or minus_name):
                raise UnreadableFormula("e_needs_power")
            return base
        if base.tree != E or self.next.text in _CLOSING:
            return joined("^", base, self.signed(self.power))
        # Everybody means e^(-λt) by e^-λt, but e^-t/τ and e^-λ*t are ambiguous.
        exponent = self.signed(self.tight_product)
        if self.exponent_may_go_on():
            raise self.needs_brackets(start)
        return joined("^", base, exponent)

    def tight_product(self) -> Term:
        term = self.power()
        while self.next.kind == "name" and self.next.tight and self.next.meaning != E:
            term = joined("*", term, self.power())
        return term

    def atom(self) -> Term:
        token = self.next
        if token.text in _CLOSING:
            return self.in_brackets(1)[0]
        if token.text == "|":
            [term] = self.in_brackets(1)
            return Term(Call("abs", (term.tree,)), f"|{term.text}|", ATOM, term.is_list)
        if token.kind in ("sign", "end"):
            raise self.unexpected()
        self.position += 1
        if token.meaning is None:
            return self.number(token.text)
        if isinstance(token.meaning, str):
            return self.call(token.meaning)
        match self.tokens[self.position : self.position + 3]:
            case opening, inside, closing if opening.tight and closing.text == _CLOSING.get(opening.text):
                if token.meaning != E:
                    raise UnreadableFormula("not_a_function", name=token.text, argument=inside.text)
        is_list = isinstance(token.meaning, Name) and token.meaning.id in self.vocabulary.lists
        return Term(token.meaning, token.text, ATOM, is_list)

    def number(self, written: str) -> Term:
        if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", written) and self.style.decimal not in written:
            raise UnreadableFormula("ambiguous_number", typed=written, mark=self.style.decimal)
        value, text = float(written.replace(",", ".")), re.sub("[.,]", self.style.decimal, written)
        [(whole, fraction, exponent)] = re.findall(r"^(\d*)(?:[.,](\d+))?(?:[eE](.+))?$", written)
        figures = whole + fraction if fraction else whole.rstrip("0")
        digits = len(figures.lstrip("0"))
        is_exact, significant = not fraction and digits < ROUNDED_WHOLE_DIGITS, figures.strip("0")
        # A bare 10 or 0.1 converts nothing, but 10^-9 does.
        is_power = significant == "1" and value != 1 and (value not in (10, 0.1) or self.next.text == "^")
        is_factor = is_power or value in _FACTORS
        if is_exact and not is_factor:
            return Term(Number(value), text)
        last_place = 0.0 if is_exact else float(f"1e{int(exponent or 0) + len(whole) - len(figures)}")
        if digits > 4 and not significant.startswith(("1000", "9999")) and significant != "1":
            last_place = max(last_place, FINEST_PLACE * value)
        self.decimals.append(Decimal(f"#{len(self.decimals)}", value, digits, last_place, is_factor))
        return Term(Name(self.decimals[-1].id), text)

    def call(self, name: str) -> Term:
        """Also reads cos²α."""
        start = self.position - 1
        if not self.take("^"):
            return self.applied(name, start)
        exponent = self.signed(self.atom)
        # ln⁻¹ may be an inverse or a reciprocal.
        if not (isinstance(exponent.tree, Number) and exponent.tree.value > 1):
            raise self.needs_brackets(start)
        return joined("^", self.applied(name, start), exponent)

    def applied(self, name: str, start: int) -> Term:
        function = FUNCTIONS["sqrt" if name == "cbrt" else name]
        arity, over_list = function.arity, function.parameters == "list"
        if self.next.text in _CLOSING:
            terms = self.in_brackets(math.inf)
        else:
            # Everybody means sin(2α) by sin 2α, and cos(ωt) by cos ωt.
            operand = self.tight_product if name in _TRIGONOMETRIC and not self.next.tight else self.power
            terms = [self.signed(self.product if over_list or self.loosely else operand)]
            if self.product_goes_on():
                self.ambiguity = self.ambiguity or self.needs_brackets(start)
            runs_on = self.starts_factor() and self.next.tight and self.next.kind != "function"
            if runs_on or (name == "exp" and self.exponent_may_go_on()):
                raise self.needs_brackets(start)
        is_list, is_extreme = any(term.is_list for term in terms), name in ("min", "max")
        reduces = over_list or (is_extreme and len(terms) == 1)
        if (reduces and not is_list) if is_extreme else len(terms) != arity:
            raise UnreadableFormula("two_arguments" if arity > 1 else "one_argument", name=name)
        if over_list and not is_list:
            raise UnreadableFormula("needs_list", name=name)
        self.has_angles |= name in (*_TRIGONOMETRIC, *_INVERSE)
        return replace(called(name, terms, is_list and not reduces), tree=_tree(name, [term.tree for term in terms]))

    def in_brackets(self, most: float) -> list[Term]:
        closing = _CLOSING.get(self.take("([{|"), "|")
        outside, self.in_bars = self.in_bars, closing == "|"
        terms = [self.sum()]
        while len(terms) < most and self.take(",;"):
            terms.append(self.sum())
        self.in_bars = outside
        if self.take(closing):
            return terms
        raise UnreadableFormula("unclosed", sign=closing) if self.next.kind == "end" else self.unexpected()
