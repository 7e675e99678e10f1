"""Packs results for the way from one of our processes to another."""

import pickle
from collections.abc import Callable, Iterable, Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from io import BytesIO
from operator import attrgetter
from typing import Any


def packed(results: Iterable[object]) -> bytes:
    """What several results share is packed once."""
    parcel = BytesIO()
    pickler = _Pickler(parcel, pickle.HIGHEST_PROTOCOL)
    for result in results:
        pickler.dump(result)
    return parcel.getvalue()


def unpacked(parcel: bytes) -> Iterator[Any]:
    stream = BytesIO(parcel)
    unpickler = pickle.Unpickler(stream)
    while stream.tell() < len(parcel):
        yield unpickler.load()


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """Python's own way with a slotted dataclass takes three times as long as calling the class."""
        arguments = _arguments(type(value))  # type: ignore[arg-type]
        return (type(value), arguments(value)) if arguments else NotImplemented


@cache
def _arguments(kind: type) -> Callable[[Any], tuple[Any, ...]] | None:
    if not (is_dataclass(kind) and "__slots__" in vars(kind)) or hasattr(kind, "__post_init__"):
        return None
    # Other fields hold what is worked out on demand.
    taken = [field for field in fields(kind) if field.init]
    # With one name, attrgetter would give no tuple.
    if len(taken) < 2 or any(field.kw_only for field in taken):
        return None
    return attrgetter(*(field.name for field in taken))
