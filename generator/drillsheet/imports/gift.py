"""GIFT, Moodle's text format."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal

from drillsheet.diagnostics import InputError
from drillsheet.imports import answers
from drillsheet.imports.answers import ANYTHING, Answer
from drillsheet.imports.draft import Draft, Keys, Setting, fingerprint, number, percentage
from drillsheet.imports.moodle.categories import category_path
from drillsheet.imports.numerical import number_part
from drillsheet.imports.texts import Texts, check_length

# An escaped sign is hidden as a private-use character until the question has been split.
_HIDDEN = {sign: chr(0xFFF00 + at) for at, sign in enumerate("\\:#={}~n")}
_SHOWN = str.maketrans({hidden: "\n" if sign == "n" else sign for sign, hidden in _HIDDEN.items()})
_FORMS = {"html": "html", "markdown": "markdown", "plain": "plain_text", "moodle": "moodle_auto_format"}
_FORM = re.compile(rf"\s*\[({'|'.join(_FORMS)})\]")
_QUESTION = re.compile(r"(?:::(?P<name>.*?)::)?+(?P<before>[^{]*)\{(?P<answers>[^}]*)\}(?P<after>.*)", re.DOTALL)
_ANSWER = re.compile(r"([=~]?)\s*(?:%(-?[0-9.,]+)%)?([^#]*)#?(.*)", re.DOTALL)
_NEXT_QUESTION = re.compile(r"\{\s*(?:[=~#]|(?:T|TRUE|F|FALSE)\s*[#}])|\{\s*\}\Z|\n::")
_BLANK = "…"

Convert = Callable[[str], str]


def read_gift(text: str, setting: Setting) -> Iterator[Draft]:
    category: tuple[str, ...] = ()
    for line, block in _blocks(text):
        comments, lines = [], []
        for one in block:
            if one.startswith("$CATEGORY:"):
                category = category_path(one.removeprefix("$CATEGORY:"))
            elif one.startswith("//"):
                comments.append(one)
            else:
                lines.append(one)
        if lines:
            source, comment = "\n".join(lines), " ".join(comments)
            draft = Draft(setting, line + block.index(lines[0]), fingerprint(source), lines[0][:50], category)
            if own_id := re.search(r"\[id:([^\]]+)\]", comment):
                draft.id = own_id[1].strip()
            with draft.catching():
                draft.keys = _question(draft, source) | {"tags": re.findall(r"\[tag:([^\]]+)\]", comment)}
            yield draft


def _blocks(text: str) -> Iterator[tuple[int, list[str]]]:
    block: list[str] = []
    for at, line in enumerate([*text.split("\n"), ""], 1):
        if line.strip():
            block.append(line.strip())
        elif block:
            yield at - len(block), block
            block = []


def _question(draft: Draft, original: str) -> Keys:
    check_length(original)
    found = _QUESTION.fullmatch(re.sub(r"\\([\\:#={}~n])", lambda sign: _HIDDEN[sign[1]], original))
    if not found:
        raise InputError("it has no answers between { and }")
    if _NEXT_QUESTION.search(found["after"]):
        raise InputError(
            "it has two sets of answers", hint="put an empty line between questions, and \\ before a { in a text"
        )
    texts, named = Texts(draft), _FORM.match(found["before"])
    usual = _FORMS[named[1] if named else "moodle"]

    def convert(source: str) -> str:
        own = _FORM.match(source)
        return texts.markdown(source[own.end() if own else 0 :].translate(_SHOWN), _FORMS[own[1]] if own else usual)

    text = convert(found["before"] + (_BLANK + found["after"] if found["after"].strip() else ""))
    start = _FORM.sub("", f"{found['before']} {found['after']}")[:60]
    draft.name, draft.is_named = " ".join((found["name"] or start).translate(_SHOWN).split()), bool(found["name"])
    source, _, feedback = (piece.strip() for piece in found["answers"].partition("####"))
    if not source:
        return {"text": text} | answers.essay(draft, "", convert(feedback))
    return {"text": text, "explanation": convert(feedback)} | _answers(draft, source, convert)


def _answers(draft: Draft, source: str, convert: Convert) -> Keys:
    if source.startswith("#"):
        return answers.one_part(draft, number_part(draft, list(_numbers(source[1:], convert))))
    verdict, if_wrong, if_right, *_ = (*source.split("#"), "", "")
    if verdict.strip() in ("T", "TRUE", "F", "FALSE"):
        is_true = verdict.startswith("T")
        if_true, if_false = (if_right, if_wrong) if is_true else (if_wrong, if_right)
        return answers.true_or_false(draft, is_true, convert(if_true), convert(if_false))
    listed = list(_split(source))
    if "~" in source:
        options = [Answer(percent, convert(text), convert(feedback)) for percent, text, feedback in listed]
        return {"type": "choice"} | answers.choice(draft, options, single="=" in source, shuffle=True)
    if "=" in source and "->" in source:
        pairs = [pair.partition("->") for pair in source.split("=") if pair.strip()]
        if not all(arrow for _, arrow, _ in pairs):
            raise InputError("a pair has no ->")
        return answers.matching([(convert(item), convert(to)) for item, _, to in pairs])
    typed = [Answer(percent, text.translate(_SHOWN), convert(feedback)) for percent, text, feedback in listed]
    return answers.one_part(draft, answers.text_part(draft, typed, case=False))


def _split(source: str) -> Iterator[tuple[Decimal, str, str]]:
    """Each answer's percentage, text and feedback."""
    for piece in filter(str.strip, re.split("(?=[=~])", source)):
        found = _ANSWER.fullmatch(piece.strip())
        assert found is not None
        sign, percent, text, feedback = found.groups("")
        is_right = sign == "=" or "~" not in source
        yield percentage(percent) if percent else Decimal(100 * is_right), text.strip(), feedback


def _numbers(source: str, convert: Convert) -> Iterator[Answer]:
    listed, _, otherwise = source.partition("~")
    for percent, text, feedback in _split(listed):
        if ".." in text:
            low, high = (number(end, "the end of a range") for end in text.split("..", 1))
            yield Answer(percent, str((low + high) / 2), convert(feedback), (high - low) / 2)
        else:
            value, _, tolerance = text.partition(":")
            yield Answer(percent, value, convert(feedback), number(tolerance or "0", "a tolerance"))
    yield Answer(Decimal(0), ANYTHING, convert(otherwise.partition("#")[2]))
