"""Which page loads which bundle, and that a question has all the code it needs wherever it is played."""

import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from drillsheet.resources import TEMPLATES
from tests.support.lms import exported
from tests.support.paths import PARTS_COURSE
from tests.support.twin import site_data

PAGE_BUNDLES = ("questions", "tutor", "sheet", "calculate", "scorm")
# A text that only this bundle's code has.
TELLTALES = {
    "number_choice": "#options",
    "text": "grading.base_",
    "images": "data:image/svg+xml",
    "algebra": "cholesky:",
    "statistics": "median:",
    "life-data": "life_data.",
    "parts-count": "no_assembly",
}
ANSWER = """(form) => {
  form.querySelector("[data-action=new]")?.click();
  for (const field of form.querySelectorAll("[type=text], textarea")) field.value = "1";
  for (const box of form.querySelectorAll("[type=radio], [type=checkbox]")) box.checked = true;
  for (const action of ["check", "solution"]) form.querySelector(`[data-action=${action}]`).click();
}"""


def built(bundle):
    return (TEMPLATES / "built" / f"{bundle}.js").read_text(encoding="utf-8")


def added_bundles(page):
    names = re.findall(r'<script[^>]* src="[./]*assets/drillsheet/([\w-]+)\.js"', page.read_text(encoding="utf-8"))
    return set(names) - {"course", "iframe-worker", "questions"}


def test_a_lesson_of_the_course_loads_only_the_calculators_that_it_has(course_site):
    lessons = ("probability", "prediction", "life-tests")
    assert [added_bundles(course_site / "de" / f"{name}.html") for name in lessons] == [
        set(),
        {"table-calculators", "parts-count"},
        {"table-calculators", "life-data", "grouped-life"},
    ]


def test_a_lesson_of_the_gallery_loads_only_the_forms_that_it_uses(gallery_site):
    expected = {
        "ac-circuits": {"algebra", "complex"},
        "calculus": {"expressions", "formulas"},
        "chemistry": {"choice", "number_choice", "text", "written-cells"},
        "finance": {"statistics"},
        "linear-algebra": {"algebra"},
        "statics": {"expressions", "formulas", "images"},
        "statics-with-choices": {"choice", "number_choice"},
        "statistics": {"statistics", "distributions"},
    }
    assert {name: added_bundles(gallery_site / "en" / f"{name}.html") for name in expected} == expected


@pytest.mark.parametrize("bundle", TELLTALES)
def test_code_that_loads_on_demand_is_in_no_other_bundle(bundle):
    others = (*PAGE_BUNDLES, *TELLTALES)
    assert [name for name in others if TELLTALES[bundle] in built(name)] == [bundle]


def test_only_the_bundle_of_a_page_holds_the_table_of_units():
    names = (file.stem for file in (TEMPLATES / "built").glob("*.js"))
    assert {name for name in names if '"celsius"' in built(name)} == set(PAGE_BUNDLES)


def test_a_question_alone_on_a_page_has_the_code_that_it_needs(page, gallery_site):
    _, entries = site_data(gallery_site / "en")
    problems = sorted((entry["data"] for entry in entries if "problem" in entry["data"]), key=lambda data: data["id"])
    one_of_each = {tuple(data.get("bundles", ())): data["id"] for data in problems if data["type"] == "problem"}
    assert len(one_of_each) > 8
    for question in one_of_each.values():
        page.goto(f"{gallery_site.as_uri()}/en/practice.html?q={question}")
        page.locator("form[data-question]").evaluate(ANSWER)
        expect(page.locator(".ds-part[data-result]").first).to_be_visible()


def test_a_scorm_package_plays_choices_and_texts(page, tmp_path):
    ZipFile(BytesIO(exported("scorm", PARTS_COURSE)[0])).extractall(tmp_path)
    page.goto((tmp_path / "index.html").as_uri())
    for question in ("bar", "salt"):
        form = page.locator(f"form[data-question={question}]")
        form.evaluate(ANSWER)
        expect(form.locator(".ds-part:not([data-result])")).to_have_count(0)
