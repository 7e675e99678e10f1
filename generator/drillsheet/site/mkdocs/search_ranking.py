"""Orders the search's results: a term's definition, then its lesson, then the rest. Exercises are found by number."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from html import escape
from typing import Any
from urllib.parse import urljoin

from lxml import etree
from msgspec import Struct

Entry = dict[str, Any]

# A field of ours that the results do not show. Material gives a title 1000, and a text 1.
KEYWORDS = {"keywords": {"boost": 30_000}}
# A definition may start with another name of its term, as in "MTBF: the mean time …" or "Also called drift: …".
_OTHER_NAME = re.compile(r"(?:\w+ ){0,2}(\w+):")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


class Term(Struct, frozen=True):
    """A glossary's heading at `location`. Its `names` include translations, and `lesson` is where it links to."""

    location: str
    name: str
    names: str
    lesson: str | None


class Exercise(Struct, frozen=True):
    location: str
    number: str
    title: str
    text: str


def landmarks(root: etree._Element, url: str) -> Iterator[Term | Exercise]:
    """The glossary terms and the indexed exercises of the page at `url`."""
    for heading in root.xpath("//div[contains(@class, 'ds-glossary')]/*[self::h2 or self::h3][@id]"):
        link, names = heading.find("a[@href]"), _text(heading)
        lesson = None if link is None else urljoin(url, link.get("href"))
        name = names if link is None else _text(link)
        if (definition := heading.getnext()) is not None and (other := _OTHER_NAME.match(_text(definition))):
            names += f" {other[1]}"
        yield Term(f"{url}#{heading.get('id')}", name, names, lesson)
    for table in root.iterfind(".//table[@data-exercises]"):
        word = _text(table.find("thead/tr/th"))
        for number, links in table.iterfind("tbody/tr"):
            for link in links:
                title, source = f"{word} {number.text}: {_text(link)}", f"{table.get('data-exercises')}, {number.text}"
                yield Exercise(urljoin(url, link.get("href")), number.text, title, source)


def ranked(entries: Iterable[Entry], found: Iterable[Term | Exercise]) -> list[Entry]:
    """Material's entries without repeated questions, and with what was `found` on the pages."""
    by_location = {entry["location"]: dict(entry) for entry in _questions_once(list(entries))}
    keywords = defaultdict(list)
    # A query matches every word that starts with it. Shorter names rank higher, so that an exact match comes first.
    for one in found:
        if isinstance(one, Exercise):
            entry = {
                "location": one.location,
                "title": escape(one.title, False),
                "text": f"<p>{escape(one.text, False)}</p>",
            }
            by_location.setdefault(one.location, entry | {"boost": round(10 / len(one.number) ** 3, 4)})
            keywords[one.location].append(one.number)
        elif one.location in by_location:
            by_location[one.location]["boost"] = _term_boost(one.name)
            words = re.findall(r"\w+", f"{one.names} {one.names.lower().translate(_UMLAUTS)}".lower())
            for location in filter(None, (one.location, one.lesson)):
                keywords[location] += words
    for location, entry in by_location.items():
        if keywords.get(location):
            entry["keywords"] = " ".join(dict.fromkeys(keywords[location]))
    return list(by_location.values())


def _term_boost(name: str) -> int:
    """At least 3, to stay above the term's lesson. Below 1000, so that a word of its definition beats no title."""
    return round(3 * (24 / min(max(len(name), 6), 24)) ** 4)


def _questions_once(entries: list[Entry]) -> Iterator[Entry]:
    """Drops a lesson's entry for a question that is also on a practice page or among the calculators."""
    places = [entry["location"].partition("#") for entry in entries]
    at_home = [page == "calculators.html" or page.startswith("practice/") for page, _, _ in places]
    listed = {anchor for (_, _, anchor), home in zip(places, at_home, strict=True) if home and anchor.startswith("q-")}
    for entry, (_, _, anchor), home in zip(entries, places, at_home, strict=True):
        if home or anchor not in listed:
            yield entry


def _text(element: etree._Element) -> str:
    return "".join(map(str, element.itertext())).strip()
