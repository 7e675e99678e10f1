"""Packs results for the way from one of our processes to another."""

import pickle
from collections.abc import Iterable, Iterator
from io import BytesIO
from typing import Any


def packed(results: Iterable[object]) -> bytes:
    """What several results share is packed once."""
    parcel = BytesIO()
    pickler = pickle.Pickler(parcel, pickle.HIGHEST_PROTOCOL)
    for result in results:
        pickler.dump(result)
    return parcel.getvalue()


def unpacked(parcel: bytes) -> Iterator[Any]:
    stream = BytesIO(parcel)
    unpickler = pickle.Unpickler(stream)
    while stream.tell() < len(parcel):
        yield unpickler.load()
