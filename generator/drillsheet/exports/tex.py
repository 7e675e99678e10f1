"""MathML to the TeX that MathJax renders in Moodle and Anki. It knows every element that maths.py lets through.

Only commands that MathJax 2 and 3 both have are used, and no character of a formula can act as markup.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from drillsheet.document.maths import from_mathml, mark
from drillsheet.document.nodes import Constant, Element, MathNode, Slot

_FUNCTION_APPLICATION, _NO_FENCE = "\u2061", "\u2063"
_ESCAPES = {
    "{": r"\lbrace ", "}": r"\rbrace ", "[": r"\lbrack ", "]": r"\rbrack ", "<": r"\lt ", ">": r"\gt ", "#": r"\# ",
    "$": r"\$ ", "%": r"\% ", "&": r"\& ", "_": r"\_ ", "\\": r"\backslash ", "~": r"\sim ", "^": r"\hat{\ }",
    ":": " : ", "@": "{@}",
}  # fmt: skip
_SIGNS = str.maketrans(_ESCAPES | {
    "−": "-", "⋅": r"\cdot ", "·": r"\cdot ", "∑": r"\sum ", "∏": r"\prod ", "∫": r"\int ", "⋃": r"\bigcup ",
    "⋂": r"\bigcap ", "‖": r"\Vert ", "⌈": r"\lceil ", "⌉": r"\rceil ", "⌊": r"\lfloor ", "⌋": r"\rfloor ",
    "⟨": r"\langle ", "⟩": r"\rangle ", "′": r"\prime ", "″": r"\prime\prime ", "‴": r"\prime\prime\prime ",
    "°": r"{}^{\circ}", "\u202f": r"\,", "\u00a0": "\\ ", " ": "\\ ", "\u2061": "", "\u2062": "", "\u2063": "",
    "\u2064": "",
})  # fmt: skip
_FENCES = frozenset("()[]{}⌈⌉⌊⌋⟨⟩|‖/\\" + _NO_FENCE)
_LARGE = frozenset("∑∏∫⋃⋂")
_ACCENTS = {
    "¯": "bar", "‾": "bar", "ˆ": "hat", "^": "hat", "˙": "dot", "¨": "ddot", "˜": "tilde", "~": "tilde", "ˇ": "check",
    "˘": "breve", "´": "acute", "ˊ": "acute", "`": "grave", "ˋ": "grave", "\u20d7": "vec", "\u0302": "widehat",
    "\u0303": "widetilde", "\u0332": "overline", "→": "overrightarrow", "←": "overleftarrow", "⏞": "overbrace",
}  # fmt: skip
_UNDER = {"\u0332": "underline", "⏟": "underbrace"}
_ENCLOSURES = {
    "box": r"\boxed",
    "updiagonalstrike": r"\require{cancel}\cancel",
    "downdiagonalstrike": r"\require{cancel}\bcancel",
}
_CROSS = r"\require{cancel}\xcancel"
_SIZES = ((1.3, "big"), (1.9, "Big"), (2.2, "bigg"))
_LENGTH = re.compile(r"(-?\d*\.?\d+)(em|ex|pt|mm|cm|in)")
_COLOUR = re.compile(r"color: ?#([0-9A-Fa-f]{6})")
_STARTS_WITH_A_NUMBER = re.compile(r"(?P<start>(?:<mrow>)*<mn>)(?P<number>[^<&]+)(?P<rest></mn>.*)")
_SPECIAL = re.compile(f"([{re.escape(''.join(_ESCAPES))}])")


def to_tex(row: Iterable[MathNode], slots: list[Slot | Constant]) -> str:
    """Each slot is appended to `slots`, and the TeX gets the `mark` of its index as a placeholder."""
    return "".join(_node(node, slots) for node in row)


def value_tex(mathml: str) -> str:
    """The TeX for a formatted value. What follows its first number is mostly a unit, and is converted only once."""
    if not (found := _STARTS_WITH_A_NUMBER.fullmatch(mathml)):
        return _converted(mathml)
    return _number(found["number"]) + _converted(f"{found['start']}0{found['rest']}").removeprefix("0")


@lru_cache(maxsize=8192)
def _converted(mathml: str) -> str:
    return to_tex(from_mathml(mathml), [])


def _node(node: MathNode, slots: list[Slot | Constant]) -> str:
    if not isinstance(node, Element):
        slots.append(node)
        return f"{{{mark(len(slots) - 1)}}}"
    tex = _compound(node, slots) if node.children else _token(node)
    if not node.attributes or node.tag == "mtable":
        return tex
    if (level := node.get("scriptlevel")) in ("1", "2"):
        tex = rf"{{\{'script' * int(level)}style {tex}}}"
    elif display := node.get("displaystyle"):
        tex = rf"{{\{'display' if display == 'true' else 'text'}style {tex}}}"
    if colour := _COLOUR.search(node.get("style")):
        # MathJax 2 colours the argument, MathJax 3 the rest of the group.
        tex = rf"{{\color{{ #{colour[1]}}}{{{tex}}}}}"
    return tex


@lru_cache(maxsize=8192)
def _token(token: Element) -> str:
    text = token.text
    if token.tag == "mspace":
        return _space(token.get("width") or token.get("style"))
    if not text:
        return ""
    if token.tag == "mtext":
        command = "textbf" if "bold" in token.get("style") else "textit" if "italic" in token.get("style") else "text"
        runs = _SPECIAL.split(text.replace("\u00a0", " "))
        return "".join(
            f"{{{_ESCAPES[run]}}}" if at % 2 else rf"\{command}{{{run}}}" for at, run in enumerate(runs) if run
        )
    if token.tag == "mo":
        return _operator(token)
    if token.tag == "mn":
        return _number(text)
    return _name(token)


def _number(text: str) -> str:
    return text.translate(_SIGNS).replace(",", "{,}").replace(r"\{,}", r"\,")


def _name(token: Element) -> str:
    text = token.text
    style = unicodedata.name(text[0], "") if text[0] > "\uffff" else ""
    # MathJax 2 has no glyphs for these letters.
    for words, command in (("BOLD ITALIC", "boldsymbol"), ("BOLD", "mathbf"), ("ITALIC", "mathit")):
        if style.startswith(f"MATHEMATICAL {words}") and "SCRIPT" not in style and "FRAKTUR" not in style:
            return rf"\{command}{{{unicodedata.normalize('NFKC', text).translate(_SIGNS)}}}"
    upright = len(text) > 1 or token.get("mathvariant") == "normal"
    return rf"\mathrm{{{text.translate(_SIGNS)}}}" if upright else text.translate(_SIGNS)


def _space(length: str) -> str:
    found = _LENGTH.search(length)
    if not found or not float(found[1]):
        return ""
    return r"\," if found[2] == "em" and 0.1 < float(found[1]) <= 0.2 else rf"\hspace{{{found[0]}}}"


def _operator(token: Element) -> str:
    text = token.text
    if text in (_FUNCTION_APPLICATION, _NO_FENCE):
        return _space(token.get("lspace"))
    if len(text) > 1 and text.isalpha():
        return rf"\operatorname{{{text}}}"
    tex = text.translate(_SIGNS)
    if text in _FENCES and (size := _LENGTH.fullmatch(token.get("minsize"))):
        return "\\" + next((name for most, name in _SIZES if float(size[1]) < most), "Bigg") + tex
    if token.get("lspace") and token.get("rspace") and text not in _LARGE | _FENCES:
        return f"{{{tex}}}"
    # With nothing before it, it would be spaced like the sign of a number.
    return "{}" + tex if token.get("form") == "infix" else tex


def _fence(node: MathNode) -> str:
    """The delimiter, if this is a bracket that grows with what it holds."""
    if not isinstance(node, Element) or node.tag != "mo" or node.get("stretchy") or node.get("minsize"):
        return ""
    return (node.text.translate(_SIGNS) or ".") if node.text in _FENCES else ""


def _compound(node: Element, slots: list[Slot | Constant]) -> str:
    children = node.children
    if node.tag == "mtable":
        return _table(node, slots)
    if node.tag == "mrow" and len(children) > 1 and (left := _fence(children[0])) and (right := _fence(children[-1])):
        return rf"\left{left}{to_tex(children[1:-1], slots)}\right{right}"
    parts = [_node(child, slots) for child in children]
    match node.tag:
        case "mfrac" if node.get("linethickness") == "0":
            return rf"{{{{{parts[0]}}}\atop{{{parts[1]}}}}}"
        case "mfrac":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "msqrt":
            return rf"\sqrt{{{''.join(parts)}}}"
        case "mroot":
            return rf"\sqrt[{{{parts[1]}}}]{{{parts[0]}}}"
        case "msub" | "msup" | "msubsup":
            return _base(children[0], parts[0]) + _scripts(node.tag, parts[1:])
        case "munder" | "mover" | "munderover":
            return _stacked(node, parts)
        case "mmultiscripts":
            split = next((at for at, child in enumerate(children) if child == Element("mprescripts")), len(parts))
            before, after = (
                _scripts("msubsup", ["".join(side[::2]), "".join(side[1::2])])
                for side in (parts[split + 1 :], parts[1:split])
            )
            return f"{{}}{before}{{{parts[0]}}}{after}"
        case "menclose":
            return rf"{_ENCLOSURES.get(node.get('notation'), _CROSS)}{{{''.join(parts)}}}"
        case "mphantom":
            return rf"\phantom{{{''.join(parts)}}}"
    return "".join(parts)


def _base(node: MathNode, tex: str) -> str:
    """A single symbol gets no braces, since a large operator would lose its limits and spacing in them."""
    is_single = not isinstance(node, Element) or (node.tag != "mtext" and node.text and "^" not in tex)
    return tex if tex and is_single else f"{{{tex}}}"


def _scripts(tag: str, scripts: list[str]) -> str:
    signs = {"msub": "_", "munder": "_", "msup": "^", "mover": "^"}.get(tag, "_^")
    return "".join(f"{sign}{{{script}}}" for sign, script in zip(signs, scripts, strict=True))


def _stacked(node: Element, parts: list[str]) -> str:
    base, script = node.children[:2]
    sign = script.text if isinstance(script, Element) else ""
    if node.get("accent") and sign in _ACCENTS:
        return rf"\{_ACCENTS[sign]}{{{parts[0]}}}"
    if node.get("accentunder") and sign in _UNDER:
        return rf"\{_UNDER[sign]}{{{parts[0]}}}"
    if isinstance(base, Element) and base.text in _LARGE:
        return rf"{parts[0]}\limits{_scripts(node.tag, parts[1:])}"
    stack = parts[0]
    for side, tex in zip([side for side in ("under", "over") if side in node.tag], parts[1:], strict=True):
        stack = rf"\{side}set{{{tex}}}{{{stack}}}"
    return stack


def _table(table: Element, slots: list[Slot | Constant]) -> str:
    style = r"\displaystyle " if table.get("displaystyle") == "true" else ""
    columns: dict[int, str] = {}
    lines = []
    for row in table.children:
        assert isinstance(row, Element)
        # math-core centres an environment between two empty cells.
        cells = [
            cell
            for cell in row.children
            if isinstance(cell, Element) and (cell.children or "width: 50%" not in cell.get("style"))
        ]
        for at, cell in enumerate(cells):
            side = re.search("text-align: (l|r)", cell.get("style"))
            columns.setdefault(at, side[1] if side else "c")
        lines.append(" &amp; ".join(f"{{{style}{to_tex(cell.children, slots)}}}" for cell in cells))
    body = r" \\ ".join(lines)
    return rf"\begin{{array}}{{{''.join(columns.values()) or 'c'}}}{body}\end{{array}}"
