"""LaTeX to a MathML tree with slots. Whatever is accepted here renders both in HTML and in Typst."""

import html
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from xml.etree import ElementTree

from math_core import LatexError, LatexToMathML
from msgspec.structs import replace

from drillsheet.diagnostics import InputError
from drillsheet.document.breaks import operator
from drillsheet.document.nodes import Constant, Element, Math, MathNode, Slot

MAX_NESTING = 50
# Each nested level of stretchy brackets doubles the time that Typst takes.
MAX_GROWING = 12
MAX_COMMANDS = 2_000
TOKENS = frozenset({"mi", "mn", "mo", "mtext"})
SCRIPTS = frozenset({"msub", "msup", "msubsup", "munder", "mover", "munderover"})
ROWS = frozenset({"math", "mrow", "mtd", "msqrt", "menclose", "mphantom", "mpadded"})
SUPPORTED = TOKENS | SCRIPTS | ROWS | {"mspace", "mfrac", "mroot", "mtable", "mtr", "mmultiscripts", "mprescripts"}
ENCLOSURES = frozenset({"box", "updiagonalstrike", "downdiagonalstrike", "updiagonalstrike downdiagonalstrike"})
COMBINING_ACCENTS = {"¯": "\u0304", "\u0332": "\u0305", "ˆ": "\u0302", "˙": "\u0307", "˜": "\u0303"}
INVISIBLE_OPERATORS = "\u2061\u2062\u2063\u2064"

# Private-use characters pass unchanged through Markdown and LaTeX, even inside \mathbf and \text.
FIRST_MARK = 0xF0000
MARK = re.compile("([\U000f0000-\U000ffffd])")

_CONVERTER = LatexToMathML(fancy_error=False)
_DECIMAL_COMMA = re.compile(r"(?<![\^_\d.])(?<!\d,)(?<!frac)(\d+)(?:,|\{,\})(\d+)(?![,.]?\d)")
_BARE_PERCENT = re.compile(r"(?<!\\)(?:\\\\)*%")
_NUMBERED = re.compile(r"(\\(?:begin|end)\s*\{(?:align|gather|equation|multline))\}")
_NAMED_ENTITY = re.compile(r"&(?!lt;|gt;|amp;|quot;)\w+;")
_BRACKETS_AFTER = {"+": "sum", "−": "sum", "±": "sum", "⋅": "product", "·": "product", "×": "product", "/": "divisor"}
# math-core leaves no gap between a function's name and a braced argument, which every slot is.
_TIGHT_APPLICATION = Element("mo", text="\u2061")
_SPACED_APPLICATION = replace(_TIGHT_APPLICATION, attributes=(("lspace", "0.1667em"),))
_TIMES = Element("mo", text="⋅")
_FROM_PACKAGES = {"ce": r"write \mathrm{H_2O}"} | dict.fromkeys(("SI", "si", "qty"), r"write 5\,\mathrm{kg}")
_TEXT_STYLES = {"b": "font-weight:bold", "i": "font-style:italic", "em": "font-style:italic"}


def mark(index: int) -> str:
    return chr(FIRST_MARK + index)


def placeholder(index: int) -> str:
    """The LaTeX that stands for `slots[index]` in a call of `math`."""
    return "{" + mark(index) + "}"


def math(latex: str, slots: Sequence[Slot | Constant] = (), display: bool = False) -> Math:
    return _convert(latex, tuple(slots), display)


# The same formula recurs in each language's text, and the same value in many steps.
@lru_cache(maxsize=4096)
def _convert(latex: str, slots: tuple[Slot | Constant, ...], display: bool) -> Math:
    inserts: list[MathNode] = list(slots)
    if percent := _BARE_PERCENT.search(latex):
        line = latex.count("\n", 0, percent.end())
        raise InputError(f"a bare % would cut off the formula {_quoted(latex)}", line, r"write \%")
    if any(ord(found) - FIRST_MARK >= len(inserts) for found in MARK.findall(latex)):
        raise InputError(f"the formula {_quoted(latex)} holds a private-use character")

    def as_one_number(number: re.Match[str]) -> str:
        inserts.append(Element("mn", text=f"{number[1]},{number[2]}"))
        return placeholder(len(inserts) - 1)

    # Equation numbers would start again at 1 in every formula.
    prepared = _NUMBERED.sub(r"\1*}", _DECIMAL_COMMA.sub(as_one_number, latex))
    _check_size(latex)
    try:
        mathml = _CONVERTER.convert_with_local_state(prepared, displaystyle=display)
        root = ElementTree.fromstring(_NAMED_ENTITY.sub(lambda entity: html.unescape(entity[0]), mathml))
        row = _row(root, inserts, 0)
        # Each level has two brackets, or is a matrix.
        if mathml.count("<mo") / 2 + mathml.count("<mtable") > MAX_GROWING and _growing(root) > MAX_GROWING:
            raise InputError(f"has growing brackets or matrices nested more than {MAX_GROWING} deep")
        return Math(row, display)
    except LatexError as error:
        reason = re.sub(r"^\d+: *", "", str(error)).rstrip(".")
        cause = f"cannot read the formula {_quoted(latex)}: {reason[:1].lower()}{reason[1:]}"
        hint = next((hint for command, hint in _FROM_PACKAGES.items() if f'"\\{command}"' in reason), "")
        raise InputError(cause, hint=hint) from None
    except (ElementTree.ParseError, UnicodeError):
        raise InputError(f"the formula {_quoted(latex)} holds a character that cannot be shown") from None
    except InputError as error:
        raise InputError(f"the formula {_quoted(latex)} {error.cause}", hint=error.hint) from None


def from_mathml(markup: str) -> tuple[MathNode, ...]:
    """The nodes of a piece of our own MathML, such as a formatted number."""
    return _row(ElementTree.fromstring(f"<math>{markup}</math>"), [], 0)


def _quoted(latex: str) -> str:
    text = " ".join(MARK.sub("…", latex).replace("{…}", "…").split())
    return f"${text}$" if len(text) <= 60 else f"${text[:57]}…$"


def _check_size(latex: str) -> None:
    """Runs before math-core, which would overflow the native stack on such input."""
    if latex.count("\\") > MAX_COMMANDS:
        raise InputError(f"the formula {_quoted(latex)} is longer than the limit of {MAX_COMMANDS:,} commands")
    depth = 0
    for token in re.findall(r"\\(?:left|right|begin|end)(?![a-zA-Z])|\\.|[{}]", latex):
        depth += (token in ("{", r"\left", r"\begin")) - (token in ("}", r"\right", r"\end"))
        if depth > MAX_NESTING:
            raise InputError(f"the formula {_quoted(latex)} is nested more than {MAX_NESTING} deep")


def _growing(source: ElementTree.Element) -> int:
    """The nesting depth of matrices and stretchy brackets."""
    is_pair = source.tag == "mrow" and len(source) > 1 and all(source[end].tag == "mo" for end in (0, -1))
    grows = source.tag == "mtable" or (is_pair and source[0].get("stretchy") != "false")
    return grows + max(map(_growing, source), default=0)


def _row(
    parent: ElementTree.Element, inserts: list[MathNode], depth: int, is_index: bool = False
) -> tuple[MathNode, ...]:
    has_index = parent.tag in ("msub", "msubsup")
    nodes = [_node(child, inserts, depth + 1, has_index and place == 1) for place, child in enumerate(parent)]
    if parent.tag in ("msup", "msubsup"):
        nodes[0] = _bracketed(nodes[0], "power")
    elif parent.tag in ROWS:
        if inserts:
            # Two values in an index name an entry, as in a₂₃.
            nodes = list(_with_brackets(nodes if is_index else list(_kept_apart(nodes))))
        for index, node in enumerate(nodes):
            if node == _TIGHT_APPLICATION and not _operator_at(nodes, index + 1) and not _opens(nodes[index + 1 :]):
                nodes[index] = _SPACED_APPLICATION
    return tuple(nodes)


def _with_brackets(row: Sequence[MathNode]) -> Iterator[MathNode]:
    """Tells each value which brackets its neighbours call for."""
    for index, node in enumerate(row):
        if isinstance(node, Element):
            yield node
            continue
        before, after = _operator_at(row, index - 1), _operator_at(row, index + 1)
        placed = _bracketed(node, "power" if after == "!" else _BRACKETS_AFTER.get(before, ""))
        if isinstance(node, Slot) and node.layout == "complex" and _is_factor_of_next(after, row[index + 1 :]):
            placed = _bracketed(placed, "product")
        if isinstance(node, Slot) and node.expression and (before == "\u2061" or _goes_on(row[index + 1 :])):
            placed = _bracketed(placed, "divisor" if before == "\u2061" else "product")
        yield placed


def _operator_at(row: Sequence[MathNode], index: int) -> str:
    return operator(row[index]) if 0 <= index < len(row) else ""


def _is_factor_of_next(sign: str, following: Sequence[MathNode]) -> bool:
    return sign in ("⋅", "·", "×", "/", "(") or (not sign and bool(following))


def _goes_on(row: Sequence[MathNode]) -> bool:
    """Whether the row begins with a further factor, for which a sum before it needs brackets."""
    first = next((node for node in row if not _is_narrow_gap(node)), None)
    if not isinstance(first, Element):
        return first is not None
    return first.text in "⋅·×/([" if first.tag == "mo" else first.tag not in ("mtext", "mspace")


def _kept_apart(row: Sequence[MathNode]) -> Iterator[MathNode]:
    """2 before the value 3 would read as 23, and x before −4 as a difference. So they get a dot or brackets."""
    before: MathNode | None = None
    gaps: list[MathNode] = []
    for node in row:
        if _is_narrow_gap(node):
            gaps.append(node)
            continue
        left, right = before and _edge(before, -1), _edge(node, 0)
        if _is_number(left) and _is_number(right) and (isinstance(left, Slot) or isinstance(right, Slot)):
            gaps = [_TIMES]
        elif isinstance(node, Slot) and not node.is_text and _is_factor(before):
            node = _bracketed(node, "sum")
        yield from (*gaps, node)
        before, gaps = node, []
    yield from gaps


def _is_narrow_gap(node: MathNode) -> bool:
    return (
        isinstance(node, Element)
        and node.tag == "mspace"
        and bool(re.match(r"-?0", dict(node.attributes).get("width", "0")))
    )


def _edge(node: MathNode, end: int) -> MathNode:
    """Its first (0) or last (−1) token. It looks inside fractions too, since 2 before ½ would read as 2½."""
    if (
        isinstance(node, Element)
        and node.children
        and (node.tag in ("mrow", "mfrac") or (node.tag == "msup" and end == 0))
    ):
        return _edge(node.children[end], end)
    return node


def _is_number(node: MathNode | None) -> bool:
    if isinstance(node, Element):
        return node.tag == "mn" and node.text[-1:].isdigit()
    return isinstance(node, Slot) and not node.is_text


def _is_factor(node: MathNode | None) -> bool:
    if not isinstance(node, Element):
        return False
    if node.tag == "mrow":
        return bool(node.children) and _is_factor(node.children[-1])
    if node.tag in ("msub", "msup", "msubsup", "mover"):
        return not isinstance(node.children[0], Element) or _is_factor(node.children[0])
    return (
        node.tag in ("mn", "mfrac", "msqrt", "mroot")
        or node.text in (")", "]")
        or (node.tag == "mi" and node.text.isalpha())
    )


def _opens(row: Sequence[MathNode]) -> bool:
    """Whether the row begins with a bracket."""
    return bool(row) and isinstance(row[0], Element) and (row[0].tag == "mo" or _opens(row[0].children))


def _bracketed(node: MathNode, brackets: str) -> MathNode:
    """An author cannot know whether a value will be negative or a power of ten, so its context decides."""
    if isinstance(node, Element) or not brackets or (node.brackets and brackets != "power"):
        return node
    return replace(node, brackets=brackets)


def _node(source: ElementTree.Element, inserts: list[MathNode], depth: int, is_index: bool) -> MathNode:
    if depth > 3 * MAX_NESTING:
        raise InputError(f"is nested more than {MAX_NESTING} deep")
    if source.tag not in SUPPORTED or (source.tag == "menclose" and source.get("notation") not in ENCLOSURES):
        raise InputError(f"needs <{source.tag}>, which cannot be printed", hint="write it with plainer commands")
    if "border" in source.get("style", ""):
        raise InputError("has lines in an array, which cannot be printed", hint="write a Markdown table")
    if source.tag in TOKENS:
        return _token(source, inserts)
    return Element(source.tag, _row(source, inserts, depth, is_index), attributes=tuple(source.attrib.items()))


def _token(source: ElementTree.Element, inserts: list[MathNode]) -> MathNode:
    if source.text and not len(source) and not MARK.search(source.text):
        return Element(source.tag, text=source.text, attributes=tuple(source.attrib.items()))
    attributes = dict(source.attrib)
    if styles := [_TEXT_STYLES[inner.tag] for inner in source.iter() if inner.tag in _TEXT_STYLES]:
        attributes["style"] = ";".join(styles)
    pieces = [
        inserts[ord(piece) - FIRST_MARK]
        if MARK.fullmatch(piece)
        else Element(source.tag, text=piece, attributes=tuple(attributes.items()))
        for piece in MARK.split("".join(source.itertext()))
        if piece
    ]
    return pieces[0] if len(pieces) == 1 else Element("mrow", tuple(pieces))
