"""The base class of all models read from YAML. Also rewords pydantic's errors for authors."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import islice
from typing import Any, ClassVar, Self, TypeVar

import pydantic
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import ErrorDetails

from drillsheet.bank.schema.scalars import Text
from drillsheet.bank.schema.validators import InvalidValue, ReadContext, must_be
from drillsheet.bank.yaml.nodes import Fields, Items, Node, Scalar, SchemaError, describe, given_twice, quote
from drillsheet.diagnostics import MAX_ERRORS, InputError, Place, did_you_mean

_MAX_UNKNOWN_KEYS = 20


class Schema(pydantic.BaseModel):
    """A YAML mapping. An unknown key is an error, whose hint names the nearest known key."""

    model_config = pydantic.ConfigDict(frozen=True, defer_build=True, str_min_length=1)

    # Describes the expected form in the message for a value that is not a mapping.
    shape: ClassVar[str] = ""

    place: SkipJsonSchema[pydantic.InstanceOf[Place]]

    def errors(self, written: Fields, context: ReadContext) -> Iterable[SchemaError]:
        """Checks the rules between fields. Called only after every field was read successfully."""
        return ()

    @classmethod
    def implied(cls, written: Fields) -> Mapping[str, Node]:
        """Placeholders for required keys that this mapping may leave out, given its other keys."""
        return {}

    @pydantic.model_validator(mode="wrap")
    @classmethod
    def _read(cls, node: Any, handler: pydantic.ModelWrapValidatorHandler[Self], info: pydantic.ValidationInfo) -> Self:
        known = keys_of(cls)
        if not isinstance(node, Fields):
            raise must_be(cls.shape or f"a set of keys such as '{next(iter(known))}:'", node)
        context: ReadContext = info.context  # type: ignore[assignment]
        if not node.keys() <= known.keys():
            context.errors.extend(islice(_unknown_keys(node, known), _MAX_UNKNOWN_KEYS))
        model = handler({**cls.implied(node), **node, "place": node.place})
        context.errors.extend(model.errors(node, context))
        return model


M = TypeVar("M", bound=Schema)


@cache
def keys_of(model: type[Schema]) -> Mapping[str, None]:
    return dict.fromkeys(field.alias or name for name, field in model.model_fields.items() if name != "place")


def _unknown_keys(node: Fields, known: Mapping[str, None]) -> Iterator[SchemaError]:
    for key in node:
        if key not in known:
            hint = did_you_mean(key[:100], known) or f"known here: {', '.join(known)}"
            yield node.error_at(key, f"unknown key {quote(key)}", hint)


def validate(node: Node, model: type[M], context: ReadContext, subject: str = "the file") -> M | None:
    """The model, or None if it has an error. Errors and warnings are added to the context."""
    before = len(context.errors)
    try:
        result = model.model_validate(node, context=context)
    except pydantic.ValidationError as errors:
        details = errors.errors(include_url=False, include_input=False)[:MAX_ERRORS]
        misspelt = {found.hint for found in context.errors[before:]}
        # Pydantic drops a list's invalid items and then finds the list too short.
        has_invalid_item = {error["loc"][:length] for error in details for length in range(len(error["loc"]))}
        for error in details:
            if error["type"] == "missing" and f"did you mean '{error['loc'][-1]}'?" in misspelt:
                continue
            if error["type"] != "too_short" or error["loc"] not in has_invalid_item:
                context.errors.append(_explain(error, node, subject))
        return None
    return result if all(error.warning for error in context.errors[before:]) else None


_BOUNDS = {"gt": "greater than", "ge": "at least", "lt": "less than", "le": "at most"}


def _explain(error: ErrorDetails, root: Node, subject: str) -> SchemaError:
    node, subject = _follow(root, error["loc"], subject)
    if error["type"] == "missing":
        return SchemaError(node.place, f"'{error['loc'][-1]}' is missing", f"add it to {subject}")
    invalid = _invalid_value(error["type"], error.get("ctx", {}), node)
    return SchemaError(invalid.place or node.place, f"{subject} {invalid.predicate}", invalid.hint)


def _follow(node: Node, path: tuple[int | str, ...], subject: str) -> tuple[Node, str]:
    """The node that pydantic's path leads to, and what to call it."""
    for index, step in enumerate(path):
        if isinstance(node, Fields) and isinstance(step, str) and step in node:
            if path[index + 1 : index + 2] == ("[key]",):
                return next(key for key in node if key == step and isinstance(key, Scalar)), f"a key of {subject}"
            node, subject = node[step], quote(step)
        elif isinstance(node, Items) and isinstance(step, int):
            node, subject = node[step], f"item {step + 1} of {subject}"
    return node, subject


def _invalid_value(kind: str, context: Mapping[str, Any], node: Node) -> InvalidValue:
    error = context.get("error")
    if isinstance(error, InvalidValue):
        return error
    if isinstance(error, InputError):
        return InvalidValue(f"is invalid: {error.cause}", error.hint)
    if error is not None and kind in ("value_error", "assertion_error"):
        return InvalidValue(f"is invalid: {error}")
    if kind in ("literal_error", "enum"):
        words = context["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return must_be(context["expected"], node, did_you_mean(node[:100], words) if isinstance(node, str) else "")
    if kind == "too_short":
        least = context["min_length"]
        return InvalidValue(f"needs at least {least} {'entry' if least == 1 else 'entries'}")
    if kind == "too_long":
        return InvalidValue(f"has more than the limit of {context['max_length']:,} entries")
    for bound, words in _BOUNDS.items():
        if bound in context:
            return must_be(f"{words} {context[bound]}", node)
    if kind == "tuple_type":
        return must_be("a list", node, "start each item with '- '")
    if kind == "dict_type":
        return must_be("a set of keys", node)
    if kind.startswith("int_"):
        return must_be("a whole number", node)
    return InvalidValue(f"cannot be {describe(node)}")


def repeats(named: Iterable[tuple[str, Place]]) -> Iterator[tuple[str, Place, Place]]:
    """Each repeated word, with the place of the repeat and the place of its first use."""
    seen: dict[str, Place] = {}
    for word, place in named:
        if word in seen:
            yield word, place, seen[word]
        else:
            seen[word] = place


def repeated_texts(what: str, texts: Iterable[Text], context: ReadContext) -> Iterator[SchemaError]:
    texts = list(texts)
    for lang in context.languages or ("",):
        sources = [text.of(lang) for text in texts]
        for words, place, first in repeats((" ".join(source.text.split()), source.place) for source in sources):
            yield given_twice(f"{what} {quote(words)}", first, place, "reword or remove one")
