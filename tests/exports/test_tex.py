"""The TeX of an export is read back with math-core, and must be the formula that it came from."""

import html
import re
import unicodedata

import pytest

from drillsheet.document.maths import math
from drillsheet.document.nodes import Element, walk
from drillsheet.exports.tex import to_tex, value_tex
from drillsheet.values.formatting import NumberStyle, quantity_mathml
from drillsheet.values.units import UNITS
from tests.support.formula_shapes import FORMULAS
from tests.support.lms import moodle_questions, whole

STRUCTURE = {"mfrac", "msqrt", "mroot", "msub", "msup", "msubsup", "menclose", "mphantom", "mtr", "mtd"}


def tex_of(latex):
    return html.unescape(to_tex(math(latex, display=True).children, []))


def outline(latex):
    """Its signs, and the elements that give them their meaning."""
    elements = [node for node in walk(math(latex, display=True).children) if isinstance(node, Element)]
    signs = unicodedata.normalize("NFKC", "".join(node.text for node in elements))
    return re.sub(r"[\s\u2061-\u2064]", "", signs), [node.tag for node in elements if node.tag in STRUCTURE]


# math-core does not read what MathJax needs for these.
SPELT_OUT = {
    r"{\color{red}a}b": r"{\color{ #FF0000}{a}}b",
    r"\sideset{_a}{^b}\sum{c}": r"{}_{a}^{}{\sum }_{}^{b}c",
    r"\begin{align}a&=b\end{align}": r"\begin{array}{rl}{\displaystyle a} & {\displaystyle =b}\end{array}",
}


@pytest.mark.parametrize("latex", [one for one in FORMULAS if one not in SPELT_OUT])
def test_a_formula_reads_back_as_itself(latex):
    assert outline(tex_of(latex).removeprefix(r"\require{cancel}")) == outline(latex)


@pytest.mark.parametrize("latex", SPELT_OUT)
def test_other_formulas_are_spelt_out(latex):
    assert tex_of(latex) == SPELT_OUT[latex]


def test_a_value_keeps_its_comma_its_groups_and_an_upright_unit():
    def written(value):
        return value_tex(quantity_mathml(value, UNITS.parse("1/h"), NumberStyle("de", ",")))

    assert written(-2.5e-9) == r"{-}2{,}5{\cdot }10^{{-}9}\,\mathrm{h}^{{-}1}"
    assert written(41860.5) == r"41\,860{,}5\,\mathrm{h}^{{-}1}"


def test_every_formula_of_the_course_is_valid_tex():
    texts = (text for one in moodle_questions(whole("moodle", "bundled")).values() for text in one.itertext())
    formulas = {formula for text in texts for formula in re.findall(r"\\\((.*?)\\\)", text)}
    assert len(formulas) > 500
    for formula in formulas:
        assert math(html.unescape(formula)).children
