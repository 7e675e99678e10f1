"""The interface words: the bundled ones, and a course's own in locales/<lang>.yml."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path

from drillsheet.bank.schema.reader import read_characters, read_nodes
from drillsheet.bank.yaml.nodes import Fields, Node, Scalar, describe, place_of_key, quote
from drillsheet.bank.yaml.tree import YamlLoader
from drillsheet.diagnostics import Place, Report, did_you_mean
from drillsheet.resources import TEMPLATES
from drillsheet.values.formatting import base_language

FALLBACK = "en"
PLACEHOLDER = re.compile(r"\{(\w+)\}")
_FOLDER = TEMPLATES / "locales"


def bundled_language(lang: str) -> str | None:
    """The bundled language to use for this one: `de` for `de-CH`."""
    return next((code for code in (lang, base_language(lang)) if (_FOLDER / code).is_dir()), None)


@cache
def bundled_words(lang: str) -> Mapping[str, str]:
    words = {} if lang == FALLBACK else dict(bundled_words(FALLBACK))
    for path in sorted((_FOLDER / lang).glob("*.yml")):
        area = YamlLoader(path.read_text(encoding="utf-8")).get_single_node()
        words |= {f"{path.stem}.{key.value}": text.value for key, text in (area.value if area else ())}
    return words


def read_own_words(root: Path, languages: Sequence[str], place: Place, report: Report) -> dict[str, Mapping[str, str]]:
    """The course's words by language. `place` is where the languages are set."""
    own: dict[str, Mapping[str, str]] = {}
    for lang in languages:
        name = own_file(root, lang)
        if not (root / name).exists():
            if not bundled_language(lang):
                cause = f"there are no interface words for '{lang}', so they are English"
                hint = f"`drillsheet words {lang}` writes {name} for you to translate"
                report.warn(place, f"{cause}; {hint}", "missing-words")
            continue
        own[lang] = read_words(root, name, report)
        if not bundled_language(lang) and (missing := [key for key in bundled_words(FALLBACK) if key not in own[lang]]):
            missing.sort(key=lambda key: not key.startswith("language."))
            listed = ", ".join(missing[:5]) + (", ..." if len(missing) > 5 else "")
            cause = f"{len(missing)} of the interface words are missing and stay English: {listed}"
            report.warn(Place(name), f"{cause}; `drillsheet words {lang}` prints them", "missing-words")
    return own


def own_file(root: Path, lang: str) -> str:
    """The name of the course's file for this language, which need not exist."""
    names = [f"locales/{lang}.{suffix}" for suffix in ("yml", "yaml")]
    return next((name for name in names if (root / name).exists()), names[0])


def words_file(lang: str, without: Collection[str] = ()) -> str:
    """A locale file to start from. Bundled words are commented out, so that unchanged ones follow later versions."""
    bundled = bundled_language(lang)
    words = dict(bundled_words(bundled or FALLBACK)) | ({} if bundled == lang else {"language.name": lang})
    keys = sorted((key for key in words if key not in without), key=lambda key: not key.startswith("language."))
    lines = []
    for area, in_area in groupby(keys, lambda key: key.partition(".")[0]):
        lines.append("")
        for key in in_area:
            text = words[key].replace("\n", " ").replace("'", "''")
            lines.append(f"{'# ' if bundled and area != 'language' else ''}{key}: '{text}'")
    task = "To change a word, remove the '# ' before it." if bundled else "Translate each text."
    head = f"# {task} Keep the {{placeholders}}, and write an apostrophe as ''."
    return "\n".join([head, *lines, ""]) if lines else ""


def read_words(root: Path, name: str, report: Report) -> dict[str, str]:
    text = read_characters(root / name, name, report)
    top = None if text is None else read_nodes(text, name, report)
    if top is not None and not isinstance(top, Fields):
        report.error(top.place, "the file must hold words such as 'language.name: English'")
    words: dict[str, str] = {}
    lines: dict[str, int] = {}
    for key, place, node in _entries(top) if isinstance(top, Fields) else ():
        if key in lines:
            report.error(place, f"the key {quote(key)} is given twice, on lines {lines[key]} and {place.line}")
        elif cause := _error_in(key, node):
            report.error(place, cause)
        else:
            words[key] = str(node).strip()
        lines[key] = place.line
    return words


def _entries(root: Fields) -> Iterator[tuple[str, Place, Node]]:
    """Accepts `area.key: text` as well as `key: text` under `area:`."""
    for key, node in root.items():
        if isinstance(node, Fields) and "." not in key:
            yield from ((f"{key}.{inner}", place_of_key(inner), value) for inner, value in node.items())
        else:
            yield str(key), place_of_key(key), node


def _error_in(key: str, node: Node) -> str:
    known = bundled_words(FALLBACK)
    if key not in known:
        return f"unknown key {quote(key)}; {did_you_mean(key[:100], known) or 'a key has the form area.word'}"
    if not isinstance(node, Scalar) or not node.strip():
        return f"'{key}' must be a text, but is {describe(node)}; put the text in single quotes"
    if key == "language.decimal" and node not in (".", ","):
        return f"'{key}' must be '.' or ',', but is {describe(node)}"
    allowed = dict.fromkeys(PLACEHOLDER.findall(known[key]))
    for placeholder in PLACEHOLDER.findall(node):
        if placeholder not in allowed:
            listed = ", ".join(f"{{{name}}}" for name in allowed) or "none"
            hint = did_you_mean(placeholder[:100], allowed) or f"it has {listed}"
            return f"unknown placeholder {quote('{' + placeholder + '}')} in '{key}'; {hint}"
    return ""
