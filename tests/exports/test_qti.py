import base64
from itertools import permutations, product
from operator import eq
from pathlib import Path

import pytest
from lxml import etree

from drillsheet.answers.select import choice_score, kprim_score
from tests.support.commands import small_course
from tests.support.formula_shapes import FORMULAS
from tests.support.lms import (
    COURSES,
    EDGES,
    EVERY_TYPE,
    exported,
    process,
    qti_files,
    qti_items,
    right_responses,
    whole,
)

# It belongs to IMS Global, so it is not part of the project.
SCHEMA = Path(__file__).resolve().parents[3] / "shared" / "cases" / "qti21" / "imsqti_v2p1p2.xsd"


def item(name, question_id):
    return qti_items(whole("qti", name))[question_id, 1]


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def ids_by_text(one, tag):
    return {text_of(choice): choice.get("identifier") for choice in one.iterfind(f".//{{*}}{tag}")}


def score(one, response):
    return process(one, {"RESPONSE_1": response or None})["SCORE"]


@pytest.mark.skipif(not SCHEMA.exists(), reason="the QTI 2.1 schema is not on this machine")
def test_items_and_tests_are_valid(tmp_path):
    schema = etree.XMLSchema(etree.parse(SCHEMA))
    text = "".join(f"      $${formula}$$\n\n" for formula in FORMULAS)
    shapes = small_course(tmp_path, f"  - id: 1_a.b\n    type: order\n    steps: [a, b]\n    text: |\n{text}")
    packages = [whole("qti", name) for name in COURSES]
    for package in (*packages, exported("qti", shapes)[0], exported("qti", EVERY_TYPE, "--exam")[0]):
        for name, root in qti_files(package).items():
            assert name == "imsmanifest.xml" or schema.validate(root), (name, str(schema.error_log)[:2000])


@pytest.mark.parametrize("name", COURSES)
def test_the_manifest_and_the_test_name_every_item(name):
    files = qti_files(whole("qti", name))
    manifest, test = files.pop("imsmanifest.xml"), files["test.xml"]
    assert sorted(one.get("href") for one in manifest.iterfind(".//{*}file")) == sorted(files)
    items = sorted(set(files) - {"test.xml"})
    assert sorted(one.get("href") for one in test.iterfind(".//{*}assessmentItemRef")) == items


@pytest.mark.parametrize("name", COURSES)
def test_right_answers_earn_exactly_full_marks_and_blank_ones_nothing(name):
    points = {}
    for (question_id, _), one in qti_items(whole("qti", name)).items():
        blank, full = process(one, {}), process(one, right_responses(one))
        assert (blank["SCORE"], blank["MINSCORE"]) == (0, 0)
        assert full["SCORE"] == full["MAXSCORE"] or one.find(".//{*}extendedTextInteraction") is not None
        assert full["FEEDBACKMODAL"] == ["solution"]
        points[question_id] = full["MAXSCORE"]
    total = qti_files(whole("qti", name))["test.xml"].findtext("{*}*[@identifier='MAXSCORE']//{*}value")
    assert float(total) == pytest.approx(sum(points.values()))


def test_the_test_draws_one_variant_of_each_question():
    section = qti_files(whole("qti", "every-type"))["test.xml"].find(".//{*}*[@identifier='question-rectangle']")
    assert (section.find("{*}selection").get("select"), len(section.findall("{*}assessmentItemRef"))) == ("1", 5)


def test_parts_earn_their_points_and_a_list_its_share():
    rectangle, fence = item("every-type", "rectangle"), item("every-type", "fence")
    for one, earned in ((rectangle, [1, 2, 1]), (fence, [1 / 3, 1 / 3, 1 / 3, 1])):
        alone = [process(one, {name: value})["SCORE"] for name, value in right_responses(one).items()]
        assert alone == pytest.approx(earned)


def test_a_typical_mistake_shows_its_own_feedback():
    rectangle = item("every-type", "rectangle")
    own, _ = process(rectangle, {"RESPONSE_1": right_responses(rectangle)["RESPONSE_1"] / 2})["FEEDBACKMODAL"]
    assert text_of(rectangle.find(f"{{*}}modalFeedback[@identifier='{own}']")).startswith("That is a triangle")


@pytest.mark.parametrize(("question_id", "points"), [("sevenths", 1.5), ("all-right", 1)])
def test_any_set_of_ticks_earns_what_it_does_on_the_site(question_id, points):
    one = item("edges", question_id)
    ids = ids_by_text(one, "simpleChoice")
    for ticks in product((False, True), repeat=len(ids)):
        ticked = [name for name, tick in zip(ids.values(), ticks, strict=True) if tick]
        assert score(one, ticked) == pytest.approx(points * choice_score([text.isalpha() for text in ids], ticks))


def test_one_of_several_earns_all_or_nothing():
    one = item("every-type", "largest")
    assert {text: score(one, name) for text, name in ids_by_text(one, "simpleChoice").items()} == {
        "103": 1,
        "35": 0,
        "999": 0,
    }


def test_kprim_is_scored_exactly():
    one = item("every-type", "triangles")
    ids = ids_by_text(one, "simpleAssociableChoice")
    truths = {"Its angles add up to 180°.": True, "It has a circumcircle.": True}
    truths |= {"It has a right angle.": False, "It has a line of symmetry.": False}
    for judged in product((True, False, None), repeat=4):
        given = zip(truths, judged, strict=True)
        pairs = [f"{ids[text]} {ids[str(truth).lower()]}" for text, truth in given if truth is not None]
        assert score(one, pairs) == 2 * kprim_score(list(truths.values()), judged)


def test_pairs_earn_their_share_and_steps_all_or_nothing():
    corners, sizes = item("every-type", "corners"), item("every-type", "sizes")
    ids = ids_by_text(corners, "simpleAssociableChoice")
    right = {"Square": "four", "Rhombus": "four", "Triangle": "three", "Circle": "none"}
    for chosen in product(("four", "three", "none"), repeat=4):
        pairs = [f"{ids[shape]} {ids[target]}" for shape, target in zip(right, chosen, strict=True)]
        assert score(corners, pairs) == sum(map(eq, right.values(), chosen)) / len(right)
    ids = ids_by_text(sizes, "simpleChoice")
    earning = [order for order in permutations(ids) if score(sizes, [ids[step] for step in order])]
    assert earning == [("Millimetre", "Inch", "Metre", "Mile")] != [tuple(ids)]


def test_maths_has_no_prefix_and_images_are_inside_the_item():
    near_one = item("edges", "near-one")
    assert b'<math xmlns="http://www.w3.org/1998/Math/MathML">' in etree.tostring(near_one)
    assert {element.prefix for element in near_one.iter()} == {None}
    kind, _, data = near_one.find(".//{*}img").get("src").partition(",")
    assert (kind, base64.b64decode(data)) == ("data:image/svg+xml;base64", (EDGES / "content/roof.svg").read_bytes())


def test_hints_and_reasons_are_carried_but_an_exam_shows_neither():
    assert text_of(item("every-type", "rectangle").find(".//{*}infoControl")).startswith("Draw it first.")
    assert "Only an isosceles one has." in text_of(item("every-type", "triangles").find("{*}modalFeedback"))
    for one in qti_items(exported("qti", EVERY_TYPE, "--exam")[0]).values():
        assert one.find("{*}modalFeedback") is None and one.find(".//{*}infoControl") is None


def test_an_authors_text_stays_text():
    signs = item("edges", "signs")
    assert signs.get("title") == "<i>a</i> ]]> & b"
    assert "START <script>alert(1)</script> } # ~ & &lt; ]]> {{Id}}" in text_of(signs.find("{*}itemBody"))
    assert "3. third4. fourth" in text_of(signs.find("{*}itemBody"))
