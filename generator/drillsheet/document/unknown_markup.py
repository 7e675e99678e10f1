"""Finds markup of other tools, which a text would print as it stands."""

import re
from collections.abc import Iterator
from functools import cache

from drillsheet.document.text import WIDTH

_TAGS = "a|b|big|br|center|code|div|em|font|h[1-6]|hr|i|img|li|ol|p|pre|small|span|strong|sub|sup|table|td|th|tr|u|ul"
_LATEX = {
    r"\\[(\[].{0,500}?\\[)\]]": "write maths between $ signs",
    r"\\[a-zA-Z]{2,}": "LaTeX works only between $ signs",
    r"(?<![\w\\])[A-Za-z]\w{0,20}[_^]\{[^{}\n]{0,80}\}": "an index or a power needs $ signs around it",
}
_HINTS = {
    **_LATEX,
    rf"</(?:{_TAGS})>|<(?:br|hr) ?/?>|<(?:{_TAGS})\s+[a-z]+=": "HTML stays text, so use Markdown or $…$",
    r"\{\{ *[\w.]+ *\}\}|`r [^`]+`": "write << name >> for a value",
    r"\{:? ?[.#][a-zA-Z][^{}\n]{0,80}\}": "a text takes no classes or ids",
    r"\{:? ?(?:width|height) ?=[^{}\n]{0,80}\}": "right after an image, write a width such as {width=5cm}",
    r"~~\S[^~\n]*~~|\[\^\w+\]|^(?:!!!|\?\?\?|:::) ?\w+": "strike-through, footnotes and boxes work only in lessons",
}
# Valid markup is matched first, so that nothing inside it is reported.
_UNDERSTOOD = (
    r"(?P<fence>```+|~~~+)[\s\S]*?(?:(?P=fence)|\Z)|`(?!r )[^`]*`|\$\$[\s\S]*?\$\$|\$(?:\\.|[^$\\])+\$"
    rf"|\]\([^)]{{0,500}}\){WIDTH.pattern}"
    r"|<<.*?>>|\]\([^)]{0,500}\)|\\[^a-zA-Z(\[]|\b[A-Z]:\\\S*|\\\[[\w ]*\\\]"
)
# A lesson may also hold HTML, comments and indented code.
_UNDERSTOOD_IN_LESSONS = (
    r"<!--(?s:(?!<!--).)*?-->|<(?P<tag>script|style|pre|code)\b[\s\S]*?(?:</(?P=tag)>|\Z)|<[a-zA-Z][^<>]{0,2000}>"
    rf"|^(?: {{4}}|\t)(?!.*(?:\$|```|~~~)).*|{_UNDERSTOOD}"
)
# Every pattern starts at such a place. Trying them all at each letter would take several times as long.
_START = r"(?=[^\w ]|^|\b\w++[\^{:])"
_SIGNS = re.compile(r"[\\<{~`]|\[\^|!!!|\?\?\?|:::")


def unknown_markup(source: str, is_lesson: bool = False) -> Iterator[tuple[str, int, str]]:
    """The first piece of each kind, with its line counted from 0 and what to write instead."""
    if not _SIGNS.search(source):
        return
    hints = {f"k{at}": hint for at, hint in enumerate(_HINTS.values())}
    for found in _markup(is_lesson).finditer(source):
        if hint := hints.pop(found.lastgroup or "", ""):
            yield found[0][:40], source.count("\n", 0, found.start()), hint


@cache
def _markup(is_lesson: bool) -> re.Pattern[str]:
    """In a lesson only LaTeX is looked for: MkDocs or one of its plugins may well understand the rest."""
    understood, unknown = (_UNDERSTOOD_IN_LESSONS, _LATEX) if is_lesson else (_UNDERSTOOD, _HINTS)
    patterns = "|".join([understood, *(f"(?P<k{at}>{one})" for at, one in enumerate(unknown))])
    return re.compile(f"{_START}(?:{patterns})", re.MULTILINE)
