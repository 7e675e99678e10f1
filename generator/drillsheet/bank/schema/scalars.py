"""The types of single values in a YAML file, each with its reader and its JSON Schema."""

import datetime
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Annotated, Any, TypeVar

from msgspec import Struct
from pydantic import BeforeValidator, GetPydanticSchema, WithJsonSchema
from pydantic_core import core_schema

from drillsheet.bank.schema.validators import InvalidValue, Json, ReadContext, list_json, must_be, read_with, ref
from drillsheet.bank.yaml.nodes import QUOTE_IT, Fields, Items, Node, Scalar, SchemaError, quote
from drillsheet.diagnostics import Place
from drillsheet.values.value import Translated

MAX_ID_LENGTH = 80
MAX_NUMBER_LENGTH = 60
MAX_EXPONENT = 300

LANGUAGE = re.compile(r"[a-z]{2,3}(?:[-_][A-Za-z0-9]{2,8}){0,2}")
NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?")
_GROUPED = re.compile(r"[-+−]?[1-9][0-9]{0,2},[0-9]{3}")
_ID = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._-]*[A-Za-z0-9])?")
WINDOWS_DEVICE = re.compile(r"(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\..*)?", re.IGNORECASE)
_NAME = re.compile(r"[^\W\d_]\w*")
_OPERATORS = ("and", "or", "not")
_DAY = re.compile(r"[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}")
BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}

T = TypeVar("T")


def _reads(read: Callable[[Any], object], json: Json) -> GetPydanticSchema:
    return read_with(lambda node, _: read(node), json)


SHARED_JSON: dict[str, Json] = {
    "Source": {"type": ["string", "number", "boolean"], "minLength": 1},
    "Text": {
        "anyOf": [
            ref("Source"),
            {
                "type": "object",
                "minProperties": 1,
                "propertyNames": {"pattern": f"^{LANGUAGE.pattern}$"},
                "additionalProperties": ref("Source"),
            },
        ]
    },
    "Number": {"type": ["number", "string"], "pattern": f"^{NUMBER.pattern}$"},
}


class Source(Struct, frozen=True):
    """A formula, a unit or one language's text as written, and the line on which it starts."""

    text: str
    place: Place

    @classmethod
    def read(cls, node: Node) -> "Source":
        if isinstance(node, Scalar) and (text := node.strip()):
            return cls(text, node.place)
        raise must_be("a text", node, QUOTE_IT)

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.read)

    @classmethod
    def __get_pydantic_json_schema__(cls, *_: object) -> Json:
        return ref("Source")


class Text(Struct, frozen=True):
    """Markdown for each language. A text for all languages has the one key ""."""

    versions: Mapping[str, Source]
    place: Place

    def of(self, lang: str) -> Source:
        return self.versions.get(lang) or next(iter(self.versions.values()))

    def as_cell(self) -> Translated:
        return Translated.of({lang: version.text for lang, version in self.versions.items()})

    def __hash__(self) -> int:
        return hash(self.place)

    @classmethod
    def same(cls, text: str, place: Place) -> "Text":
        return cls({"": Source(text, place)}, place)

    @classmethod
    def read(cls, node: Node, context: ReadContext) -> "Text":
        if not isinstance(node, Fields) or not node:
            return cls({"": Source.read(node)}, node.place)
        versions = {}
        for lang, version in node.items():
            if lang not in context.languages and not LANGUAGE.fullmatch(lang):
                hint = "write a code such as 'en', or put a text that holds a colon in single quotes"
                raise InvalidValue(f"has {quote(lang)} where a language should stand", hint, node.place_of(lang))
            versions[str(lang)] = Source.read(version)
        for lang in context.languages:
            if lang not in versions:
                cause = f"the translation '{lang}' of {quote(next(iter(versions.values())).text)} is missing"
                hint = f"add '{lang}:', or write one text for all languages"
                context.errors.append(SchemaError(node.place, cause, hint))
        return cls(versions, node.place)

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(lambda node, info: cls.read(node, info.context))

    @classmethod
    def __get_pydantic_json_schema__(cls, *_: object) -> Json:
        return ref("Text")


def read_number(node: Node) -> Decimal:
    """A Decimal keeps the digits as they were written."""
    if not isinstance(node, Scalar):
        raise must_be("a number", node)
    text = node.strip()
    if not NUMBER.fullmatch(text):
        has_unit = re.match(r"[-+0-9.,]+(?:[eE][-+]?[0-9]+)?\s*(?![eEx]\b|x1)(?:[%°]|[^\W\d_])", text[:80])
        hint = "its unit goes under 'unit'" if has_unit else "write it like 1500, 0.25 or 2e-6"
        raise must_be("a number", node, hint)
    if _GROUPED.fullmatch(text):
        readings = f"write {text.replace(',', '.')} or {text.replace(',', '')}"
        raise InvalidValue(f"is {quote(text)}, which can be read in two ways", readings, node.place)
    text = text.replace(",", ".").replace("−", "-")
    if len(text) > MAX_NUMBER_LENGTH:
        raise InvalidValue(f"is longer than the limit of {MAX_NUMBER_LENGTH} digits", place=node.place)
    exponent = int(text.lower().partition("e")[2] or 0)
    if abs(exponent) > 10 * MAX_EXPONENT or abs(Decimal(text).adjusted()) > MAX_EXPONENT:
        limits = f"1e-{MAX_EXPONENT} to 1e{MAX_EXPONENT}"
        raise InvalidValue(f"is {quote(text)}, outside the limits of {limits}", place=node.place)
    return Decimal(text)


def read_numbers(node: Node) -> Decimal | tuple[Decimal, ...]:
    if not isinstance(node, Items):
        return read_number(node)
    if not node:
        raise InvalidValue("is an empty list", place=node.place)
    return tuple(map(read_number, node))


def _read_positive(node: Node) -> Decimal:
    if (number := read_number(node)) <= 0:
        raise must_be("greater than 0", node)
    return number


def read_whole(node: Node, least: int, most: int) -> int:
    if isinstance(node, Scalar) and re.fullmatch(r"[-+]?[0-9]{1,20}", node) and least <= int(node) <= most:
        return int(node)
    raise must_be(f"a whole number from {least} to {most:,}", node)


def whole_json(least: int, most: int) -> Json:
    return {"type": ["integer", "string"], "pattern": "^[-+]?[0-9]+$", "minimum": least, "maximum": most}


def whole(least: int, most: int) -> GetPydanticSchema:
    """For `Annotated[int, ...]`: a whole number within these bounds."""
    return _reads(lambda node: read_whole(node, least, most), whole_json(least, most))


def read_format(current: int, node: Node, _: ReadContext) -> int:
    if isinstance(node, Scalar) and re.fullmatch("[0-9]{1,9}", node) and int(node) > current:
        raise InvalidValue(f"is {node}, which needs a newer drillsheet", place=node.place)
    if node != str(current):
        raise must_be(str(current), node)
    return current


def _read_boolean(node: Node) -> bool:
    if isinstance(node, Scalar) and node.lower() in BOOLEANS:
        return BOOLEANS[node.lower()]
    raise must_be("true or false", node)


def read_id(node: Node) -> str:
    if not isinstance(node, Scalar) or not _ID.fullmatch(node) or ".." in node:
        hint = "use a-z, A-Z and digits, with '-', '_' or '.' between them"
        raise must_be("a name that is safe in links and file names", node, hint)
    if len(node) > MAX_ID_LENGTH:
        raise InvalidValue(f"is longer than the limit of {MAX_ID_LENGTH} characters", place=node.place)
    if WINDOWS_DEVICE.fullmatch(node):
        raise InvalidValue(f"is {quote(node)}, which Windows forbids as a file name", "choose another", node.place)
    return str(node)


def read_name(node: Node) -> str:
    if not isinstance(node, Scalar) or not _NAME.fullmatch(node) or node in _OPERATORS:
        hint = "start with a letter, go on with letters, digits and '_', and avoid 'and', 'or' and 'not'"
        raise must_be("a name that a formula can use", node, hint)
    return str(node)


def _read_language(node: Node) -> str:
    if not isinstance(node, Scalar) or not LANGUAGE.fullmatch(node):
        raise must_be("a language code such as 'en' or 'pt-BR'", node)
    return str(node)


def read_day(node: Node) -> datetime.date | None:
    """None for anything that is not written as year-month-day."""
    if not isinstance(node, Scalar) or not _DAY.fullmatch(node):
        return None
    try:
        return datetime.date(*map(int, node.split("-")))
    except ValueError:
        raise must_be("a day of the calendar", node, "write it as year-month-day") from None


def _read_boolean_or_day(node: Node) -> bool | datetime.date:
    if isinstance(node, Scalar) and node.lower() in BOOLEANS:
        return BOOLEANS[node.lower()]
    if day := read_day(node):
        return day
    raise must_be("true or false", node, "or write a day, as in 2031-01-21")


def _as_list(node: Node) -> Node:
    if not isinstance(node, Scalar) or not node:
        return node
    items = Items([node])
    items.place = node.place
    return items


NUMBERS_JSON: Json = {"anyOf": [ref("Number"), list_json(ref("Number"))]}
_DAY_JSON: Json = {"type": "string", "pattern": f"^{_DAY.pattern}$"}
BOOLEAN_JSON: Json = {"enum": [True, False, *BOOLEANS]}

Number = Annotated[Decimal, _reads(read_number, ref("Number"))]
Positive = Annotated[Decimal, _reads(_read_positive, ref("Number") | {"exclusiveMinimum": 0})]
Boolean = Annotated[bool, _reads(_read_boolean, BOOLEAN_JSON)]
BooleanOrDay = Annotated[bool | datetime.date, _reads(_read_boolean_or_day, {"anyOf": [BOOLEAN_JSON, _DAY_JSON]})]
Line = Annotated[str, _reads(lambda node: Source.read(node).text, ref("Source"))]
Id = Annotated[
    str, _reads(read_id, {"type": ["string", "number"], "pattern": f"^{_ID.pattern}$", "maxLength": MAX_ID_LENGTH})
]
Name = Annotated[str, _reads(read_name, {"type": "string"})]
Language = Annotated[str, _reads(_read_language, {"type": "string", "pattern": f"^{LANGUAGE.pattern}$"})]

# A list. A single item may be written without brackets.
OneOrMore = Annotated[
    tuple[T, ...],
    BeforeValidator(_as_list),
    WithJsonSchema({"anyOf": [ref("Source"), {"type": "array", "items": ref("Source")}]}),
]
