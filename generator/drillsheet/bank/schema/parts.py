"""The schema of what a problem computes and asks, and of its published examples."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Annotated, Literal

from msgspec import Struct
from pydantic import Field

from drillsheet.bank.schema import scalars
from drillsheet.bank.schema.accepted import AcceptedOnPart
from drillsheet.bank.schema.base import Schema
from drillsheet.bank.schema.givens import CASE_JSON, Appearance, Row, is_number, read_rows
from drillsheet.bank.schema.part_options import Credit, Options, PartOption, Penalty, credit_errors
from drillsheet.bank.schema.scalars import Boolean, Line, Name, OneOrMore, Positive, Source, Text
from drillsheet.bank.schema.shapes import COMPLEX_JSON, MATRIX_JSON, read_complex_parts, read_entries
from drillsheet.bank.schema.validators import InvalidValue, Json, ReadContext, list_json, must_be, read_with, ref
from drillsheet.bank.yaml.nodes import Fields, Items, Node, Scalar, SchemaError, scalar
from drillsheet.diagnostics import Place


class Tolerance(Struct, frozen=True):
    """`relative` is a fraction (0.02 for 2 %); `absolute` is in the part's unit. At least one is set."""

    relative: Decimal | None
    absolute: Decimal | None
    place: Place


def _read_tolerance(node: Node, _: ReadContext) -> Tolerance:
    found: dict[bool, Decimal] = {}
    for item in node if isinstance(node, Items) and node else [node]:
        if not isinstance(item, Scalar) or not scalars.NUMBER.fullmatch(digits := item.removesuffix("%").strip()):
            raise must_be("a share such as '2 %' or a bare number in the part's unit", item)
        is_relative, number = item.endswith("%"), scalars.read_number(scalar(digits, item.place))
        if is_relative in found:
            raise InvalidValue("lists two of a kind", "give one in % and one bare number, as in [2 %, 0.5]")
        if number < 0:
            raise must_be("0 or more", item)
        if is_relative and number >= 100:
            raise must_be("below 100 %", item, "with more, 0 would count as right")
        found[is_relative] = number / 100 if is_relative else number
    return Tolerance(found.get(True), found.get(False), node.place)


class YesNo(Struct, frozen=True):
    """The solution of a yes-no part, for each outcome."""

    yes: Text
    no: Text
    place: Place


def _read_solution(node: Node, context: ReadContext) -> Text | YesNo:
    # "no" is also the code for Norwegian.
    if not isinstance(node, Fields) or not ("yes" in node or ("no" in node and "no" not in context.languages)):
        return Text.read(node, context)
    if node.keys() != {"yes", "no"}:
        raise InvalidValue("needs the two keys 'yes' and 'no', and no others")
    return YesNo(Text.read(node["yes"], context), Text.read(node["no"], context), node.place)


_BOUND_JSON: Json = {"type": ["number", "string"], "minimum": 0, "pattern": f"^{scalars.NUMBER.pattern}\\s*%?$"}
_TOLERANCE_JSON: Json = {"anyOf": [_BOUND_JSON, list_json(_BOUND_JSON) | {"maxItems": 2}]}
_YES_NO_JSON: Json = {
    "type": "object",
    "properties": {"yes": ref("Text"), "no": ref("Text")},
    "minProperties": 2,
    "maxProperties": 2,
}
ToleranceKey = Annotated[Tolerance, read_with(_read_tolerance, _TOLERANCE_JSON)]
Solution = Annotated[Text | YesNo, read_with(_read_solution, {"anyOf": [ref("Text"), _YES_NO_JSON]})]


class Let(Appearance):
    """An intermediate value."""

    shape = "a form such as {formula: a * b, unit: h}"

    formula: Source = Field(description="How the value follows from other names.")
    kind: Literal["number", "probability", "count"] = Field("number", description="What values are possible.")
    hidden: Boolean = Field(False, description="A helper that no text shows.")


class Mistake(Schema):
    """A typical mistake, with its feedback."""

    formula: Source = Field(description="The wrong formula.")
    say: Text = Field(description="What to tell a student who arrives at its value.")
    credit: Credit = Field(0, description="The share of the part's points that it earns, such as '50 %'.")
    tolerance: ToleranceKey | None = Field(
        None, description="Its own tolerance. A wide one around the answer itself catches the near misses."
    )


# The kinds of part that may have each key.
ONLY_FOR = {
    "arithmetic": ("number", "probability", "count"),
    "balance": ("yes-no", "choice"),
    "options": ("choice", "number", "probability", "count"),
    "single": ("choice",),
    "shuffle": ("choice",),
    "case": ("text",),
    "answer": ("open",),
    "criteria": ("open",),
    "variables": ("formula",),
    "up_to": ("number", "formula"),
    "together": ("number",),
    "score": ("number",),
    "unit_penalty": ("number",),
    "tolerance": ("number", "probability", "count", "complex", "formula"),
    "unit": ("number", "probability", "count", "complex", "formula"),
}
# The keys that have no meaning beside each of these.
EXCLUDES = {
    "together": ("options", "up_to"),
    "score": ("options", "up_to", "together", "tolerance", "also", "mistakes"),
    "unit_penalty": ("options",),
}
# The kinds that have no formula, and the keys that they need instead.
WITHOUT_FORMULA = {"choice": ("options",), "open": ("answer", "criteria")}
# The kinds whose answer is no value, so that nothing computes it or follows from it. bin() and hex() are the exception.
IN_WORDS = ("text", "open")


class Ask(Appearance):
    """One part of a problem: an entry under 'ask'."""

    shape = "a set of keys with 'prompt:' and 'formula:'"

    prompt: Text = Field(description="What is asked.")
    formula: Source = Field(description="The answer.")
    kind: Literal["number", "probability", "count", "complex", "yes-no", "choice", "text", "open", "formula"] = Field(
        "number", description="What the student enters, and how it is graded."
    )
    points: Positive | None = Field(None, description="The points for this part.")
    text: Text | None = Field(None, description="Leads into this part.")
    hint: Text | None = Field(None, description="Shown on request, before the solution.")
    solution: Solution | None = Field(None, description="The worked solution; by default the steps to the answer.")
    tolerance: ToleranceKey | None = Field(
        None, description="A share such as '2 %', a bare number in the part's unit, or both as a list. 1 % by default."
    )
    verify: Source | None = Field(None, description="A condition that tests the answer by another route.")
    mistakes: tuple[Mistake, ...] = Field((), description="Typical mistakes, each with its own feedback.")
    also: OneOrMore[Source] = Field((), description="Other formulas that count as right.")
    arithmetic: Boolean = Field(False, description="The field also takes arithmetic, such as sqrt(26) or 3π/4.")
    balance: Boolean = Field(False, description="For a yes-no or choice: draw each outcome equally often.")
    variables: OneOrMore[Name] | None = Field(None, description="For a formula part: the names the student may use.")
    up_to: Literal["constant", "factor", "order", "turn"] | None = Field(
        None, description="What does not matter: an added constant, a factor, a list's order, or an angle's turns."
    )
    together: Boolean = Field(False, description="A list earns all points or none, by its distance from the answer.")
    score: Source | None = Field(
        None,
        description="Grades by a condition, or by a share from 0 to 1. The part's name is what was typed.",
    )
    unit_penalty: Penalty | None = Field(
        None, description="The student must type the unit. A missing or unfit one costs this share, such as '20 %'."
    )
    options: Options | None = Field(None, description="The options of a choice, or how many to offer for a number.")
    single: Boolean = Field(False, description="For a choice: radio buttons, for exactly one right option.")
    shuffle: Boolean = Field(True, description="For a choice: false keeps the options in the written order.")
    case: Boolean = Field(False, description="For a text part: whether letter case matters.")
    answer: Text | None = Field(None, description="For an open part: a model answer.")
    criteria: tuple[Text, ...] = Field((), min_length=1, description="For an open part: what a good answer contains.")
    accept_warnings: AcceptedOnPart = Field((), description="The warnings about this part that are not to be shown.")

    @classmethod
    def implied(cls, written: Fields) -> Mapping[str, Node]:
        kind = written.get("kind")
        is_choice = isinstance(written.get("options"), Items)
        needless = is_choice or (isinstance(kind, Scalar) and kind in WITHOUT_FORMULA)
        return {"formula": scalar("0", written.place)} if needless else {}

    @property
    def listed_options(self) -> tuple[PartOption, ...]:
        return self.options if isinstance(self.options, tuple) else ()

    @property
    def in_words(self) -> bool:
        return self.kind in IN_WORDS

    @property
    def has_formula(self) -> bool:
        return self.kind not in WITHOUT_FORMULA

    def _errors_of_kind(self, written: Fields) -> Iterator[SchemaError]:
        for key in WITHOUT_FORMULA.get(self.kind, ()):
            if key not in written:
                yield SchemaError(self.place, f"'{key}' is missing", f"a part of kind '{self.kind}' needs it")
        unused = {"verify"} if self.in_words else set()
        if not self.has_formula:
            unused = {"formula", "also", "mistakes", "verify"}
        for key in written.keys() & unused:
            yield written.error_at(key, f"'{key}' has no meaning for a part of kind '{self.kind}'", "remove it")
        if self.kind == "choice" and isinstance(self.options, int):
            hint = "list them; for a choice of numbers, remove 'kind' and give a 'formula'"
            yield written.error_at("options", "a part of kind 'choice' needs its options written out", hint)
        elif self.kind != "choice" and self.listed_options:
            yield written.error_at("options", "a list of options needs a choice", "set 'kind: choice'")
        elif self.options and self.up_to:
            yield written.error_at("up_to", "'up_to' has no meaning beside 'options'", "remove one")

    def _errors_of_credit(self, written: Fields) -> Iterator[SchemaError]:
        options = self.listed_options
        if self.single or not any(one.when for one in options):
            credits = [(bool(one.right), one.credit, one.place) for one in options]
            yield from credit_errors(credits, self.single, written)
        elif any(one.credit is not None for one in options):
            cause = "with check boxes, 'credit' needs options that are the same in every variant"
            yield written.error_at("options", cause, "remove each 'credit', or each 'when'")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        yield from self._errors_of_kind(written)
        yield from self._errors_of_credit(written)
        for key, excluded in EXCLUDES.items():
            for other in excluded if key in written else ():
                if other in written:
                    yield written.error_at(other, f"'{other}' has no meaning beside '{key}'", "remove one")
        if self.kind not in ("number", "count") or self.options or self.up_to or self.together:
            for tolerance in filter(None, (one.tolerance for one in self.mistakes)):
                cause = "only a mistake in a typed number or count can have a 'tolerance'"
                yield SchemaError(tolerance.place, cause, "it does not go with 'options', 'up_to' or 'together'")
        for key, kinds in ONLY_FOR.items():
            if key in written and self.kind not in kinds:
                hint = f"remove it, or set 'kind: {kinds[0]}'"
                yield written.error_at(key, f"'{key}' has no meaning for a part of kind '{self.kind}'", hint)
        if self.up_to in {"formula": ("order", "turn"), "number": ("constant",)}.get(self.kind, ()):
            yield written.error_at("up_to", f"'up_to: {self.up_to}' has no meaning for a part of kind '{self.kind}'")
        if isinstance(self.solution, YesNo) and self.kind != "yes-no":
            cause = "a solution with 'yes' and 'no' needs a yes-no part"
            yield SchemaError(self.solution.place, cause, "set 'kind: yes-no'")


# A given in an example: a number, a list, a case by its name (Source) or by its values (Row), or a whole table.
ExampleGiven = Decimal | tuple[Decimal, ...] | Source | Row | tuple[Row, ...]
Expected = Decimal | tuple[Decimal, ...] | bool


def _read_given(node: Node, context: ReadContext) -> ExampleGiven:
    if isinstance(node, Fields):
        return read_rows([node], context, drawn=False)[0]
    if isinstance(node, Items) and node and isinstance(node[0], Fields):
        return read_rows(node, context, drawn=False)
    if isinstance(node, Scalar) and not is_number(node):
        return Source.read(node)
    return read_entries(node)


def _read_expected(node: Node, _: ReadContext) -> Expected:
    if isinstance(node, Scalar) and node.lower() in scalars.BOOLEANS:
        return scalars.BOOLEANS[node.lower()]
    return read_complex_parts(node) if isinstance(node, Fields) else read_entries(node)


_GIVEN_JSON: Json = {"anyOf": [ref("Source"), list_json(ref("Number")), CASE_JSON, list_json(CASE_JSON), MATRIX_JSON]}
_EXPECTED_JSON: Json = {"anyOf": [scalars.NUMBERS_JSON, scalars.BOOLEAN_JSON, MATRIX_JSON, COMPLEX_JSON]}


class Example(Schema):
    """A published case that the problem must reproduce."""

    given: dict[Line, Annotated[ExampleGiven, read_with(_read_given, _GIVEN_JSON)]] = Field(
        {}, description="The published givens: numbers, lists, a case, or the rows of a table."
    )
    expect: dict[Line, Annotated[Expected, read_with(_read_expected, _EXPECTED_JSON)]] = Field(
        min_length=1, description="Published values of parts or let names. Each must agree to its last written digit."
    )
    source: Line | None = Field(None, description="Where the example was published.")
