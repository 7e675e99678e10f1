"""HTML with TeX, as Moodle has it, to a bank's Markdown."""

import base64
import html
import re
from collections.abc import Callable, Mapping
from urllib.parse import quote, unquote

from bs4 import BeautifulSoup, Tag
from markdown import markdown
from markdownify import MarkdownConverter

from drillsheet.diagnostics import InputError
from drillsheet.document.maths import math
from drillsheet.imports.draft import Draft
from drillsheet.imports.images import image_path

MAX_LENGTH = 100_000

# Private-use characters stand for finished Markdown while the HTML around it is converted.
_FIRST_MARK, _MAX_MARKS = 0x100000, 50_000
_MARK = re.compile("[\U00100000-\U0010fff0]")
# Stands before a sign that would start a list, a heading or a quotation at the start of a line.
_GUARD = "\U0010fffd"
_GUARD_AT_START = re.compile(rf"(?m)^([-> .0-9]*){_GUARD}")
# Stands before a formula that was written with $$.
_EITHER = "\U0010fffc"
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u2060\ufeff\ufffe\uffff]")

_MATHS = re.compile(
    r"<(pre|code)\b(?:(?!<\1\b).){0,20000}?</\1>|\\\((?P<inline>.{1,5000}?)\\\)|\\\[(?P<display>.{1,5000}?)\\\]"
    r"|\$\$(?P<either>.{1,5000}?)\$\$|\[tex\](?P<filter>.{1,5000}?)\[/tex\]",
    re.DOTALL,
)
_TAG = re.compile(r"</?(?:br|p|div|span|b|i|em|strong|font|wbr)(?:\s[^<>]*|/)?>", re.IGNORECASE)
_ELEMENTS = (
    "a|abbr|applet|audio|b|big|blockquote|br|button|canvas|caption|center|cite|code|col|colgroup|dd|del|div|dl|dt|em"
    "|embed|figcaption|figure|font|h[1-6]|hr|i|iframe|img|input|ins|kbd|lang|li|mark|math|nolink|o:p|object|ol|option"
    "|p|pre|q|s|samp|script|select|small|source|span|strike|strong|style|sub|sup|svg|table|tbody|td|textarea|tfoot"
    "|th|thead|tr|tt|u|ul|var|video|wbr"
)
_ATTRIBUTE = r"""(?:hidden|controls|border)\b|[-:a-z]+\s*=\s*["'\w#]"""
# In a text that was typed by hand, `a<b and c>d` and `List<int>` are not HTML.
_NOT_A_TAG = re.compile(rf"<(?!!--|/?(?:{_ELEMENTS})(?:\s*/?>|\s+(?:{_ATTRIBUTE})))", re.IGNORECASE)
_SPECIAL = re.compile(r"[\\*`\[\]$]|(?<![^\W_])_|_(?![^\W_])|<(?=[<%]|\S+>)|&(?=#?\w+;)|~(?=~~)")
_NUMERIC_ATTRIBUTES = {"colspan": "[0-9]{1,2}", "start": "[0-9]{1,9}"}
_GRID = ("thead", "tbody", "tfoot", "tr", "th", "td")
_STARTS_BLOCK = re.compile(r"^( ?(?:\d+(?=[.)](?: |$))|(?=[-+](?: |$)|#+ |>|[-=]+ ?$)))")
_BREAK = re.compile(r"(?<=\S) {2,}\n(?![ >]*(?:\n|$|[-|] |\d+\. ))")
_SCRIPTS = {"sup": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"), "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")}
_SINGLE_VALUE = re.compile(rf"{_MARK.pattern}|[0-9]+")
_WEB = re.compile(r"(?:https?://|mailto:)\S", re.IGNORECASE)
_EMBEDDED = re.compile(r";base64,[A-Za-z0-9+/=\s]*")
_INVISIBLE = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.IGNORECASE)
_WIDTH = re.compile(r"(?:^|.*;)\s*width\s*:\s*([1-9][0-9]{0,3}(?:\.[0-9]+)?)(px|%|cm|mm|em|pt)?\s*(?:;|$)", re.DOTALL)


def check_length(source: str) -> None:
    if len(source) > MAX_LENGTH and len(_EMBEDDED.sub("", source)) > MAX_LENGTH:
        raise InputError(f"a text is longer than the limit of {MAX_LENGTH:,} characters")


class Texts(MarkdownConverter):
    """Converts the texts of one question. A type with variables sets `fill`, which replaces them using `keep`."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(heading_style="atx", bullets="-", table_infer_header=True)
        self.draft = draft
        self.files: Mapping[str, str] = {}
        self.fill: Callable[[str], str] = str
        self._kept: list[str] = []

    def keep(self, finished: str) -> str:
        """A character that passes through the conversion and then becomes this Markdown."""
        if len(self._kept) == _MAX_MARKS:
            raise InputError(f"it has more than the limit of {_MAX_MARKS:,} formulas, values and gaps")
        self._kept.append(finished)
        return chr(_FIRST_MARK + len(self._kept) - 1)

    def markdown(self, source: str, form: str = "html") -> str:
        """`form` is one of Moodle's: html, markdown, plain_text, or moodle_auto_format, which keeps line breaks."""
        check_length(source)
        source = self.fill(_UNPRINTABLE.sub("", source).strip())
        if form == "plain_text":
            source = html.escape(source, quote=False)
        source = _MATHS.sub(self._formula, re.sub(r"\\\)<wbr ?/?>\\\(", " ", source))
        if form == "markdown":
            source = markdown(source, extensions=["tables", "fenced_code"])
        elif form != "html":
            source = _NOT_A_TAG.sub("&lt;", source)
            source = re.sub(r"(?<!>)\n(?!\s*<)", "<br>", source)
        if re.search(r"""\{mlang |class=["']multilang""", source):
            self.draft.lose("its translations stand side by side in one text")
        text = self._from_html(source) if "<" in source else self.escape(html.unescape(source), set())
        text = re.sub(r"\n{3,}", "\n\n", re.sub(r"(?m)[ \xa0]+$", "", _BREAK.sub("\\\\\n", text))).strip()
        text = re.sub(r"\\\n(?=\n|$)|(?<=\\\n) (?=\S)|(?<=\n\n) (?=\S)", "", text)
        # Only a formula with a paragraph of its own is displayed. Older questions use $$ within a sentence.
        text = re.sub(f"(?:^|(?<=\n\n)){_MARK.pattern}(?=\n\n|$)", self._displayed, text)
        text = self._restored(text).replace(_EITHER, "").strip()
        text = _GUARD_AT_START.sub(r"\1\\", text) if "\n" in text else text
        return _UNPRINTABLE.sub("", text.replace(_GUARD, ""))

    def _from_html(self, source: str) -> str:
        soup = BeautifulSoup(source, "html.parser")
        self._undo_outer_tables(soup)
        for element in soup.find_all():
            # markdownify would write a cell for each of a billion columns, and fail on a digit such as ².
            for name, form in _NUMERIC_ATTRIBUTES.items():
                if not re.fullmatch(form, str(element.get(name, "1"))):
                    del element[name]
            style = str(element.get("style", ""))
            # It might hold the answer.
            if element.has_attr("hidden") or _INVISIBLE.search(style):
                self.draft.lose(f"the hidden text '{element.extract().get_text().strip()[:30]}' is left out")
            elif element.name == "ol" and (element.get("type", "1") != "1" or re.search("alpha|latin|roman", style)):
                self.draft.lose("a list with letters or Roman numerals is numbered 1, 2, 3")
            elif element.name == "span" and "line-through" in style:
                element.name = "del"
            elif element.name == "span" and (found := re.search(r"font-\w+\s*:\s*(bold|italic)", style)):
                element.name = found[1][0]
        return str(self.convert_soup(soup))

    def _undo_outer_tables(self, soup: BeautifulSoup) -> None:
        """Markdown has no table within a table, so the cells of the outer one become paragraphs."""
        outer = {id(found): found for table in soup.find_all("table") if (found := table.find_parent("table"))}
        if outer:
            self.draft.lose("a table that holds a table lost its layout")
            pieces = [one for one in soup.find_all(_GRID) if id(one.find_parent("table")) in outer]
            for element in (*outer.values(), *pieces):
                element.name = "div"

    def _displayed(self, mark: re.Match[str]) -> str:
        text = self._restored(mark[0])
        return f"${text[1:]}$" if text.startswith(_EITHER) else mark[0]

    def _restored(self, text: str) -> str:
        def kept(mark: re.Match[str]) -> str:
            index = ord(mark[0]) - _FIRST_MARK
            if index >= len(self._kept):
                raise InputError("a text holds a private-use character")
            return self._restored(self._kept[index])

        return _MARK.sub(kept, text)

    def _formula(self, found: re.Match[str]) -> str:
        if found[1] or not found.lastgroup:
            return found[0]
        tex = " ".join(html.unescape(_TAG.sub(" ", found[found.lastgroup])).split())
        tex = re.sub(r"(?<!\\)%", r"\\%", tex).replace("<<", "< <")
        tex += " {}" if tex.endswith("\\") else ""
        if any(not self._restored(mark).startswith("<<") for mark in _MARK.findall(tex)):
            raise InputError("a gap stands inside a formula")
        try:
            math(_MARK.sub("{1}", tex))
        except InputError as error:
            self.draft.lose(f"{error.cause}, so it is shown as written")
            return self.keep(_SPECIAL.sub(r"\\\g<0>", tex))
        if not tex or found.lastgroup == "display":
            return self.keep(tex and f"$${tex}$$")
        return self.keep(f"{_EITHER}${tex}$" if found.lastgroup == "either" else f"${tex}$")

    # markdownify calls the methods below: `escape` for each text, and `convert_TAG` for each element.

    def escape(self, text: str, parent_tags: set[str]) -> str:
        text = _SPECIAL.sub(r"\\\g<0>", re.sub(r"[ \t\r\n]+", " ", text))
        return _STARTS_BLOCK.sub(rf"\1{_GUARD}", text.replace("|", r"\|") if "table" in parent_tags else text)

    def convert_em(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        names = {"b", "strong"} if el.name in ("b", "strong") else {"i", "em", "u"}
        if parent_tags & {"_noformat", *names} or el.find(["table", "ul", "ol", "pre"]):
            return text
        signs = "**" if "b" in names else "*"
        return re.sub(r"\S(?:.*\S)?", lambda line: signs + line[0] + signs, text)

    convert_b = convert_strong = convert_i = convert_u = convert_em

    def convert_sup(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        words = el.get_text().strip()
        small = words.translate(_SCRIPTS[el.name])
        if all(new != old for new, old in zip(small, words, strict=True)):
            return small
        tex = words if _MARK.search(words) else r"\text{" + re.sub(r"([{}$%&#_])", r"\\\1", words) + "}"
        return self.keep(f"${{}}{'^' if el.name == 'sup' else '_'}{{{tex}}}$")

    convert_sub = convert_sup

    def convert_del(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        self.draft.lose(f"the text '{el.get_text().strip()[:30]}' is no longer struck out")
        return text

    convert_s = convert_strike = convert_del

    def convert_code(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        if "_noformat" in parent_tags or not text.strip():
            return text
        if _MARK.search(text):
            return self.escape(text, parent_tags)
        ticks, code = _ticks_around(text, 1), " ".join(text.split())
        return self.keep(f"{ticks} {code} {ticks}" if "`" in code else f"`{code}`")

    convert_kbd = convert_samp = convert_tt = convert_code

    def convert_pre(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        fence = _ticks_around(text, 3)
        code = "\n".join(line.rstrip() for line in text.expandtabs(4).split("\n")).strip("\n")
        return "\n\n" + self.keep(f"{fence}\n{code}\n{fence}") + "\n\n" if code else ""

    def convert_table(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        if any(cell["rowspan"] != "1" for cell in el.select("[rowspan]")):
            self.draft.lose("a table with a cell that spans rows lost its layout")
        return f"\n\n{text.strip()}\n\n"

    def convert_hr(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        """A cell has only one line. A rule between two single values in it is the bar of a fraction."""
        if not (cell := el.find_parent(["td", "th"])):
            return "\n\n---\n\n"
        sides = ["".join(one.get_text() for one in side).strip() for side in (el.previous_siblings, el.next_siblings)]
        if el.parent is cell and len(cell.find_all("hr")) == 1 and all(map(_SINGLE_VALUE.fullmatch, sides)):
            return " / "
        self.draft.lose("a rule in a table's cell is left out")
        return " "

    def convert_math(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        raise InputError("a formula is written in MathML", hint="write it in TeX")

    def convert_script(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        self.draft.lose(f"an element <{el.name}> is left out")
        return ""

    convert_iframe = convert_object = convert_embed = convert_video = convert_audio = convert_script
    convert_applet = convert_canvas = convert_svg = convert_input = convert_select = convert_script
    convert_textarea = convert_button = convert_script

    def convert_a(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        address = str(el.get("href", "")).strip()
        if _WEB.match(address) and text.strip():
            return re.sub(r"(?s)\S(?:.*\S)?", lambda words: _link(" ".join(words[0].split()), address), text)
        if address and not address.startswith("#"):
            self.draft.lose(f"the link to '{unquote(address).removeprefix('@@PLUGINFILE@@/')[:60]}' is left out")
        return text

    def convert_img(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        address, alt = str(el.get("src", "")).strip(), self.escape(str(el.get("alt", "")), parent_tags).strip()
        if _WEB.match(address):
            self.draft.lose(f"the image {address[:80]} is not in the file, and became a link")
            return _link(alt or self.escape(address, parent_tags), address)
        name = unquote(address.partition("?")[0]).removeprefix("@@PLUGINFILE@@").lstrip("/")
        encoded = self.files.get(name)
        if address.startswith("data:"):
            name, encoded = "image", address.partition(";base64,")[2]
        try:
            if not encoded:
                raise InputError("is not in the file")
            data = base64.b64decode(encoded)
            self.draft.images[path := image_path(name, data)] = data
        except ValueError as error:
            cause = error if isinstance(error, InputError) else "is damaged"
            self.draft.lose(f"the image '{name[:60]}' {cause}, and is left out")
            return alt
        width = _WIDTH.match(str(el.get("style", ""))) or _WIDTH.match(f"width: {el.get('width')}")
        return f"![{alt}]({path})" + (f"{{width={width[1]}{width[2] or 'px'}}}" if width else "")


def _ticks_around(code: str, least: int) -> str:
    """More backticks than the code has in a row."""
    longest = max(map(len, re.findall("`+", code)), default=0)
    return "`" * max(least, longest + 1)


def _link(words: str, address: str) -> str:
    return f"[{words}]({quote(address, safe=':/?#@&=+,;%~!')})"
