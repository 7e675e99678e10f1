import base64
import re
from itertools import product

import pytest
from lxml import etree

from drillsheet.answers.select import choice_score
from tests.support.lms import COURSES, EDGES, GAP, gaps_in, moodle_questions, seen, whole

PERCENTAGES = "100 90 83.33333 80 75 70 66.66667 60 50 40 33.33333 30 25 20 16.66667 14.28571 12.5 11.11111 10 5 0"
NUMBER = r"-?\d+(\.\d+)?(e[-+]\d+)?"


@pytest.fixture(params=COURSES)
def quiz(request):
    return etree.fromstring(whole("moodle", request.param), etree.XMLParser(huge_tree=True))


def question(name, question_id, number=1):
    return moodle_questions(whole("moodle", name))[question_id, number]


def by_category(quiz):
    categories = {}
    for one in quiz:
        if one.get("type") == "category":
            current = categories.setdefault(one.findtext("category/text"), [])
        else:
            current.append(one)
    return categories


def test_the_root_is_a_quiz_of_named_questions_with_core_types(quiz):
    assert quiz.tag == "quiz" and {one.tag for one in quiz} == {"question"}
    assert {one.get("type") for one in quiz} <= {"category", "cloze", "multichoice", "essay"}
    for one in quiz.xpath("question[@type!='category']"):
        assert 0 < len(one.findtext("name/text")) <= 255 and one.findtext("generalfeedback/text")


def test_each_problem_has_a_category_with_one_question_for_each_variant():
    categories = by_category(etree.fromstring(whole("moodle", "every-type")))
    own = categories["$course$/top/Every ＜type＞ & kind/Shapes ＜b＞& sizes/A rectangle (rectangle)"]
    assert [one.findtext("name/text") for one in own] == [f"A rectangle (rectangle), Variant {n}" for n in range(1, 6)]
    assert len({one.findtext("questiontext/text") for one in own}) == 5


def test_a_slash_in_a_title_is_doubled_and_starts_no_category():
    path = next(iter(by_category(etree.fromstring(whole("moodle", "edges")))))
    names = [name.replace("//", "/").strip() for name in re.split("(?<!/)/(?!/)", path)]
    assert names == ["$course$", "top", 'In/out ＜b＞& "more"::', "/Numbers/", "near-one"]


def test_no_idnumber_is_repeated_or_too_long(quiz):
    numbers = quiz.xpath("question/idnumber/text()")
    assert len(set(numbers)) == len(quiz.xpath("question[@type!='category']")) and max(map(len, numbers)) <= 100


def test_every_gap_has_a_whole_weight_a_full_answer_and_plain_numbers(quiz):
    for one in quiz.xpath("question[@type='cloze']"):
        gaps = gaps_in(one)
        assert gaps
        for gap in gaps:
            assert re.fullmatch("[1-9][0-9]*", gap.weight) and gap.kind in ("NUMERICAL", "MULTICHOICE", "MCH", "MCV")
            assert 100 in [answer.percent for answer in gap.answers]
            if gap.kind == "NUMERICAL":
                assert all(re.fullmatch(f"{NUMBER}:{NUMBER}", answer.text) for answer in gap.answers)


def test_gaps_hold_no_numeric_entity_no_file_and_no_maths(quiz):
    for text in quiz.xpath("question[@type='cloze']/questiontext/text/text()"):
        for _, _, answers in GAP.findall(text):
            assert not re.search(r"&#|<|PLUGINFILE|\\\(", answers)


def test_the_weights_follow_the_points():
    assert [gap.weight for gap in gaps_in(question("every-type", "rectangle"))] == ["1", "2", "1"]
    assert [gap.weight for gap in gaps_in(question("every-type", "fence"))] == ["1", "1", "1", "3"]


def test_a_number_names_its_unit_and_says_how_to_type_it():
    text = seen(GAP.sub("□", question("edges", "tolerances").findtext("questiontext/text")))
    assert all(unit in text for unit in ("□ h⁻¹", "□ · 10⁻⁵ h⁻¹", "□ °C", "without thousands separators"))


def test_a_typical_mistake_is_answered_in_its_gap_and_in_full_in_the_solution():
    near_one = question("edges", "near-one")
    assert seen(gaps_in(near_one)[0].answers[-1].feedback) == "That is 1 − R. [A roof]"
    assert re.search(r"A typical mistake gives .*\\\(1-R\\\).*<img", near_one.findtext("generalfeedback/text"))
    assert "Also right: " in near_one.findtext("generalfeedback/text")
    heavy = gaps_in(question("edges", "rows"))[-1]
    assert {(one.percent, one.feedback) for one in heavy.answers} == {(100, ""), (0, "The other way round.")}


def test_percentages_are_on_moodles_list_and_ticking_all_earns_nothing(quiz):
    for one in quiz.xpath("question[@type='multichoice']"):
        written = one.xpath("answer/@fraction")
        assert {percent.removeprefix("-") for percent in written} <= set(PERCENTAGES.split())
        assert sum(max(float(percent), 0) for percent in written) == pytest.approx(100, abs=1e-3)
        if one.findtext("single") == "false" and min(map(float, written)) <= 0:
            assert sum(map(float, written)) == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("question_id", ["sevenths", "all-right"])
def test_any_set_of_ticks_earns_what_it_does_on_the_site(question_id):
    answers = question("edges", question_id).findall("answer")
    right = [answer.findtext("text").isalpha() for answer in answers]
    for ticks in product((False, True), repeat=len(answers)):
        earned = sum(float(answer.get("fraction")) for answer, tick in zip(answers, ticks, strict=True) if tick)
        assert max(earned, 0) / 100 == pytest.approx(choice_score(right, ticks), abs=1e-5)


def test_options_carry_their_reasons_and_the_question_its_points():
    sevenths = question("edges", "sevenths")
    assert sevenths.xpath("answer[text='a']/feedback/text/text()") == ["The first."]
    assert sevenths.findtext("defaultgrade") == "1.5"


def test_drawn_options_differ_between_variants_in_more_than_their_order():
    primes = [one for (name, _), one in moodle_questions(whole("moodle", "every-type")).items() if name == "primes"]
    assert len({frozenset(one.xpath("answer/text/text()")) for one in primes}) == len(primes) == 5


def test_booleans_are_written_as_moodle_reads_them(quiz):
    assert set(quiz.xpath("question/single/text() | question/shuffleanswers/text()")) <= {"true", "false"}
    assert question("every-type", "largest").findtext("single") == "true"
    assert question("every-type", "primes").findtext("single") == "false"


def rows(one):
    """Each line's text, with the answer that earns its points."""
    texts = re.findall(r"<div>([^<{]*)</div><div>\{", one.findtext("questiontext/text"))
    rights = ([answer.text for answer in gap.answers if answer.percent == 100] for gap in gaps_in(one))
    return {text: right for text, (right,) in zip(texts, rights, strict=True)}


def test_statements_pairs_and_steps_have_the_right_key():
    assert rows(question("every-type", "triangles")) == {
        "Its angles add up to 180°.": "true",
        "It has a circumcircle.": "true",
        "It has a right angle.": "false",
        "It has a line of symmetry.": "false",
    }
    corners = rows(question("every-type", "corners"))
    assert corners == {"Square": "four", "Rhombus": "four", "Triangle": "three", "Circle": "none"}
    sizes = rows(question("every-type", "sizes"))
    assert sizes == {"Millimetre": "1", "Inch": "2", "Metre": "3", "Mile": "4"} and list(sizes.values()) != list("1234")
    assert rows(question("edges", "elevenths")) == dict.fromkeys("abcdefghijk", "true") | {"1": "false"}


def test_targets_that_a_menu_cannot_show_are_listed_with_numbers():
    symbols = question("edges", "symbols")
    listed = re.findall("<li>(.*?)</li>", symbols.findtext("questiontext/text"))
    chosen = {item: listed[int(number) - 1] for item, number in rows(symbols).items()}
    assert (chosen["Rate"], chosen["Roof"][:4], chosen["Sign"]) == (r"\(λ\)", "<img", "~ } #")


def test_a_free_answer_is_an_essay_with_the_key_for_its_marker():
    why_round, formula = question("every-type", "why-round"), question("edges", "only.formula")
    assert (why_round.get("type"), formula.get("type"), formula.findtext("defaultgrade")) == ("essay", "essay", "3")
    assert "Names the constant width." in why_round.findtext("graderinfo/text")
    assert "equally wide" not in why_round.findtext("questiontext/text")
    assert "a^{" in formula.findtext("graderinfo/text")


def test_hints_of_the_question_and_its_parts_are_carried():
    assert seen(question("every-type", "rectangle").findtext("hint/text")).startswith("Draw it first.a) Multiply ")


def test_each_field_has_exactly_the_files_that_it_refers_to(quiz):
    for field in quiz.xpath("//*[@format]"):
        referred = set(re.findall('src="@@PLUGINFILE@@/([^"]+)"', field.findtext("text")))
        assert sorted(referred) == sorted(field.xpath("file[@encoding='base64']/@name"))


def test_images_diagrams_and_plots_arrive_as_files():
    (roof,) = question("edges", "signs").findall("questiontext/file")
    assert base64.b64decode(roof.text) == (EDGES / "content" / "roof.svg").read_bytes()
    for field in ("questiontext", "generalfeedback"):
        (figure,) = question("edges", "rows").findall(f"{field}/file")
        assert etree.fromstring(base64.b64decode(figure.text)).tag == "{http://www.w3.org/2000/svg}svg"


def test_an_authors_text_makes_no_gap_no_formula_and_no_markup():
    signs = question("edges", "signs")
    text = signs.findtext("questiontext/text")
    (gap,) = gaps_in(signs)
    assert not re.search(r"<script|<u>|<b>|\{#|\$\$|\\\(x|@@PLUGINFILE@@/a", text)
    assert (
        "START <script>alert(1)</script> } # ~ & &lt; ]]> {{Id}} {{c1::x}} {1:NUMERICAL:=1} {#1} \\(x\\) $$y$$ "
        "[sound:a.mp3] [latex]z[/latex] @@PLUGINFILE@@/a λ ≤ µm °C END"
    ) in seen(text)
    said = seen(gap.answers[-1].feedback).replace("\u2060", "")
    assert said == 'START <script>} # ~=1 & &lt; ]]> {{ "it\'s" \\(x\\) END \\'
    assert [answer.percent for answer in gap.answers] == [100, 0]


def test_a_link_to_a_lesson_leads_to_the_site():
    text = question("edges", "signs").findtext("questiontext/text")
    assert '<a href="https://example.org/edges/en/index.html">' in text
