from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drillsheet.diagnostics import InputError
from drillsheet.document import nodes
from drillsheet.document.direction import direction
from drillsheet.document.html import Addresses, Writer, to_html
from drillsheet.document.maths import math
from drillsheet.document.nodes import Column, Paragraph, Slot, Step, ValueTable, When, paragraph
from drillsheet.document.plain import to_plain
from drillsheet.document.text import parse_text
from tests.support.documents import filling, pdf_text, shown, squeezed, text, typeset

STEP = (Step((math("a"), math("b"))),)
LITERAL = [
    "λ ≤ µm °C", "a < b", "<script>alert(1)</script>", "#set text(red)", "@name", '#read("x")', "1. Ordnung", "> 5 V",
    "- 5", "# one", "a // b /* c", "5 $ or 7 $", "$5 and $7", "US$ 5", "R_1 and R_2", "a & b", '"a" \'b\'',
    "a ~ b --- c",
]  # fmt: skip


@pytest.mark.parametrize("source", LITERAL)
def test_text_stays_text_everywhere(source):
    document = text(source)
    assert document == paragraph(source)
    assert ElementTree.fromstring(to_html(document, filling())).text == source
    assert squeezed(source) in pdf_text(typeset(document, filling()))


@pytest.mark.parametrize(
    ("source", "html"),
    [
        ("*a* **b** `c << d $`", "<p><em>a</em> <strong>b</strong> <code>c &lt;&lt; d $</code></p>"),
        ("a\nb\n\nc", "<p>a b</p><p>c</p>"),
        ("- a\n- << n >>", "<ul><li>a</li><li>7</li></ul>"),
        ("3. a\n4. b", '<ol start="3"><li>a</li><li>b</li></ol>'),
        ("```\n<< n >> << 2 >> $\n```", "<pre><code>7 &lt;&lt; 2 &gt;&gt; $</code></pre>"),
        ("a\n\n    b", "<p>a</p><p>b</p>"),
        ("a\n\n[1]: Smith", "<p>a</p><p>[1]: Smith</p>"),
        ("[a](https://example.org/$x?a&b)", '<p><a href="https://example.org/$x?a&amp;b">a</a></p>'),
        ("![a *b*](x.svg)", '<p><img src="x.svg" alt="a *b*"/></p>'),
        (r"\$x\$ \<< n", "<p>$x$ &lt;&lt; n</p>"),
        ("It costs << n >> $.", "<p>It costs 7 $.</p>"),
        ("**<< n >>**", "<p><strong>7</strong></p>"),
        ("<div>\n<img src=x>\n</div>", "<p>&lt;div&gt; &lt;img src=x&gt; &lt;/div&gt;</p>"),
    ],
)
def test_markdown(source, html):
    assert Writer(filling(n=7.0), True, Addresses()).blocks(text(source)) == html


def test_a_table_cell_holds_values_and_formulas_with_bars():
    (table,) = text("| a | b |\n|---|--:|\n| $P(A|B)$ | << n >> |")
    assert table.rows == (((math("P(A|B)"),), (Slot("n"),)),)
    assert table.alignments == ("left", "right")


def test_stars_and_underscores_in_formulas_are_no_emphasis():
    assert text("$a_1*b$ and $ c_2*d $") == paragraph(math("a_1*b"), " and ", math("c_2*d"))


def test_a_block_ends_the_paragraph_that_it_stands_in():
    expected = (Paragraph(("so",)), *STEP, Paragraph(("and",)), math("x", display=True))
    assert text("so << s >> and $$x$$.", s=STEP) == expected


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        ("a\nb << n", 1, "never closed"),
        ("<< a << b >>", 0, "never closed"),
        ("$a << b$", 0, r"\ll"),
        ("<< >>", 0, "nothing stands"),
        ("a\n\n<% if n == 1 %>", 2, "use 'let'"),
        ("$$\na\n$$\nb $x + 1", 3, r"write \$"),
        (r"$2 \cdot x", 0, "never closed"),
        ("$$ x", 0, "never closed"),
        ("a\n$$\nb\n50 % x\n$$", 3, "bare %"),
        ("a\n$x = << s >>$", 1, "cannot stand in a formula"),
        ("| a |\n|---|\n| << s >> |", 2, "cannot stand in a cell"),
        ("$$\nx\n$$\n\n| a |\n|---|\n| b | c |", 6, "more cells"),
        ("a\n[b](javascript:alert(1))", 1, "javascript:"),
        ("[b](JaVa&#9;Script:alert(1))", 0, "control character"),
        ("<data:text/html,x>", 0, "data:"),
        ("a\n\n![b](https://example.org/x.png)", 2, "outside the course"),
        ("![b](//example.org/x.png)", 0, "outside the course"),
        ("[a](<< n >>)", 0, "cannot hold"),
        ("a\n\x1b[0m", 1, "U+001B"),
        ("\U000f0000", 0, "private-use"),
        ("a\n" + "> " * 60 + "b", 1, "nested"),
        ("$$\nx\n$$\n\n" + "> " * 11 + "b", 4, "nested more than 10 deep"),
        ("a\n\n" + "> - " * 6 + "b", 2, "nested more than 10 deep"),
    ],
)
def test_an_error_has_its_line_and_cause(source, line, cause):
    with pytest.raises(InputError) as error:
        text(source, s=STEP)
    assert (error.value.line, cause in str(error.value)) == (line, True), error.value


def test_the_callers_errors_get_their_lines_too():
    def reject(name):
        raise InputError(f"no {name}")

    for source in ("a\n\n<< x >>", "$$\n\n<< x >>$$", "a\n\n![b](x)", "a\n\n[b](x)"):
        with pytest.raises(InputError, match="no x") as error:
            parse_text(source, reject, reject, reject)
        assert error.value.line == 2


def test_a_value_table_has_its_units_in_the_header():
    table = (ValueTable((Column(("Part",), "name"), Column(("Rate",), "rate"))),)
    values = filling("de", name=("IC", "Diode"), rate=shown((0.5, 12.0, 3.0), "FIT"))
    expected = ["Part   Rate in FIT", "─────  ───────────", "IC             0,5", "Diode           12", " " * 17 + "3"]
    assert to_plain(table, values).splitlines() == expected


def test_a_rounded_temperature_keeps_its_decimals_in_kelvin():
    in_kelvin = paragraph(Slot("T", unit=shown(0, "K").unit))
    assert to_plain(in_kelvin, filling(T=shown(85.3712, "°C", 4))) == "358.52\u00a0K"


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"R = e^{-\lambda t}", "R = e^(−λt)"),
        (r"\frac{a + b}{c d} \cdot e", "((a + b)/(cd)) · e"),
        (r"\frac{1}{2} x", "(1/2)x"),
        (r"x^{a} b", "x^a b"),
        (r"e^{a b}", "e^(ab)"),
        (r"\frac{1}{2 x}", "1/(2x)"),
        (r"\frac{0.5}{\lambda_S}", "0.5/λ_S"),
        (r"\sqrt{x + 1}", "√(x + 1)"),
        (r"\binom{n}{k}", "(n choose k)"),
        (r"\bar A", "A\u0304"),
        (r"\sum_{i=1}^{n} x_i", "∑_(i=1)^n x_i"),
    ],
)
def test_a_formula_reads_unambiguously_as_plain_text(latex, plain):
    assert to_plain(paragraph(math(latex)), filling()) == plain


def test_static_html_has_one_branch_and_no_hooks():
    document = (When("ok", text("yes << n >> $<< n >>$"), text("no")), *STEP, *text("[a](b) ![c](d)"))
    addresses = Addresses(image=lambda image: f"media/{image.file}", link=str.upper)
    html = Writer(filling(ok=True, n=1.0), True, addresses).blocks(document)
    assert "yes" in html and 'href="B"' in html and 'src="media/d"' in html
    assert not any(word in html for word in ("data-", "class=", ">no<"))
    assert nodes.images(document) == [nodes.Image("d", Path("d"), "c")]


SIGNS = r"$ $$ << >> <% * ** _ ` ``` [ ] ( ) ![ | \ & # > - 1. { } ^ % , < &#0; &#xF0000; &#27; a 5 λ"
SNIPPETS = [
    *SIGNS.split(),
    " ", "\n", "\n\n", "\t", "<< n >>", "<< s >>", "$x$", "|-|\n", "[a](b)", "$$y$$", '"',
]  # fmt: skip


@settings(max_examples=400)
@given(st.lists(st.sampled_from(SNIPPETS), max_size=14).map("".join))
def test_any_text_is_rejected_or_can_be_shown_everywhere(source):
    try:
        document = parse_text(source, lambda name: STEP if name == "s" else Slot("n"), Path)
    except InputError:
        return
    ElementTree.fromstring(f"<div>{to_html(document, filling(n=1.0))}</div>")
    assert "\U000f0001" not in to_plain(document, filling(n=1.0))
    if not nodes.images(document):
        assert typeset(document, filling(n=1.0)).startswith(b"%PDF")


@pytest.mark.parametrize(("lang", "expected"), [("ar", "rtl"), ("ar-EG", "rtl"), ("ar_EG", "rtl"), ("de_CH", "ltr")])
def test_a_language_has_its_direction_in_every_region(lang, expected):
    assert direction(lang) == expected
