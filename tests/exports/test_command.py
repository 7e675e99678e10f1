import json
import os
import re
import subprocess
import sys

import pytest

from drillsheet.cli.commands import export
from drillsheet.exports import choosing
from tests.support.commands import drillsheet, small_course, write_files
from tests.support.lms import EDGES, EVERY_TYPE, SUFFIXES, exported, gaps_in, moodle_questions, qti_items

PROBLEM = """
  - id: double
    type: problem
    given:
      n: {from: 2, to: 4}
    text: << n >>, see [the start](index.md)
    ask:
      m: {prompt: Twice that, formula: 2 * n}
"""


def losses(form, course, *arguments):
    lines = exported(form, course, *arguments)[1].err.partition("Not carried over:\n")[2].splitlines()
    return {what: ids.rstrip(")") for what, _, ids in (line.rpartition(" (") for line in lines)}


def reported(found, words):
    return next((ids for what, ids in found.items() if words in what), None)


@pytest.mark.parametrize("form", SUFFIXES)
def test_the_same_course_gives_the_same_bytes_in_another_process(form, tmp_path):
    command = [sys.executable, "-m", "drillsheet", "export", form, "--course", EDGES, "--out", tmp_path / "out"]
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert (tmp_path / "out").read_bytes() == exported(form, EDGES)[0]


def test_topics_and_questions_add_up_and_variants_are_those_that_show_prints():
    content, _ = exported("moodle", EVERY_TYPE, "--topic", "shapes", "--question", "sizes", "--variants", 2)
    questions = moodle_questions(content)
    assert list(questions) == [("rectangle", 1), ("rectangle", 2), ("fence", 1), ("fence", 2), ("sizes", 1)]
    shown = json.loads(drillsheet("show", "rectangle", "--course", EVERY_TYPE, "--variant", 2, "--json").out)
    assert gaps_in(questions["rectangle", 2])[0].answers[0].text.startswith(f"{shown['answers']['A']:g}:")


@pytest.mark.parametrize("form", SUFFIXES)
def test_calculators_and_exam_questions_are_left_out_and_reported(form):
    found = losses(form, EVERY_TYPE)
    assert (reported(found, "calculators"), reported(found, "public: false")) == ("square", "secret")
    assert re.search(r"Questions: 8\b", exported(form, EVERY_TYPE)[1].out)


def test_each_format_reports_its_own_losses():
    moodle, qti = losses("moodle", EVERY_TYPE), losses("qti", EVERY_TYPE)
    common = {"follow-through": "rectangle", "formula": "rectangle", "teacher": "why-round", "drawn": "primes"}
    for words, ids in common.items():
        assert reported(moodle, words) == reported(qti, words) == ids
    for words, ids in {"Kprim": "triangles", "each step": "sizes", "multiple tries": "rectangle"}.items():
        assert (reported(moodle, words), reported(qti, words)) == (ids, None)
    assert reported(moodle, "whole weights") == "fence, triangles, corners, sizes"
    assert reported(losses("moodle", EDGES), "over ten") == "elevenths"
    assert reported(losses("moodle", EDGES), "hints of free answers") == "only.formula"
    assert reported(losses("anki", EVERY_TYPE), "not graded") == "rectangle, fence, primes and 5 more"


@pytest.mark.parametrize(("form", "read"), [("moodle", moodle_questions), ("qti", qti_items)])
def test_an_exam_adds_private_questions_and_avoids_the_sites_numbers(form, read):
    questions = read(exported(form, EVERY_TYPE, "--exam")[0])
    assert ("secret", 1) in questions and ("secret", 1) not in read(exported(form, EVERY_TYPE)[0])
    assert [number for name, number in questions if name == "rectangle"] == list(range(31, 41))
    assert questions["rectangle", 31].find("hint") is None
    assert reported(losses(form, EVERY_TYPE, "--exam"), "hints are left out") == "rectangle"


def test_narrow_ranges_give_fewer_variants_and_a_warning(tmp_path):
    course = small_course(tmp_path, PROBLEM)
    content, done = exported("moodle", course)
    assert len(moodle_questions(content)) == 3
    assert "questions/one.yml:5: warning: double has only 3 of the 10 variants" in done.err
    assert "too narrow for an exam" in exported("moodle", course, "--exam")[1].err


def test_without_a_site_a_link_becomes_text_and_is_reported(tmp_path):
    course = small_course(tmp_path, PROBLEM)
    question = moodle_questions(exported("moodle", course)[0])["double", 1]
    assert "see the start<" in question.findtext("questiontext/text")
    assert qti_items(exported("qti", course)[0])["double", 1].find(".//{*}a") is None
    assert [reported(losses(form, course), "site_url") for form in SUFFIXES] == ["double"] * len(SUFFIXES)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["moodle", "--topic", "shape"], 1, "no topic 'shape'; did you mean 'shapes'?"),
        (["moodle", "--question", "fense"], 1, "did you mean 'fence'?"),
        (["qti", "--question", "square"], 1, "is a calculator"),
        (["anki", "--question", "secret"], 1, "kept for exams"),
        (["qti", "--lang", "fr"], 1, "no language 'fr'"),
        (["qti", "--variants", "100001"], 1, "past the limit of 100,000"),
        (["qti", "--variants", "0"], 2, "--variants"),
        (["anki", "--exam"], 2, "moodle and qti only"),
        (["ilias"], 2, "'ilias' is not one of"),
    ],
)
def test_bad_options_are_errors_and_the_earlier_file_stays(tmp_path, arguments, status, message):
    (out := tmp_path / "out").write_text("earlier")
    done = drillsheet("export", *arguments, "--course", EVERY_TYPE, "--out", out)
    assert done.status == status and message in done.err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize("form", SUFFIXES)
@pytest.mark.parametrize(
    ("written", "cause"), [("2 * m2", "unknown name 'm2'"), ("ln(3 - n)", "one.yml:11"), ("n\x07", "control character")]
)
def test_an_invalid_bank_leaves_the_earlier_file_whole(tmp_path, form, written, cause):
    course = small_course(tmp_path / "course", PROBLEM.replace("2 * n", written))
    (out := tmp_path / "out").write_text("earlier")
    done = drillsheet("export", form, "--course", course, "--out", out)
    assert (done.status, out.read_text()) == (1, "earlier") and cause in done.err


@pytest.mark.skipif(sys.platform == "win32", reason="Windows allows no such name")
@pytest.mark.parametrize("form", SUFFIXES)
def test_a_title_taken_from_a_folder_name_with_a_control_character_is_an_error(tmp_path, form):
    course = write_files(small_course(tmp_path / "a\x07\x1fb", PROBLEM), {"mkdocs.yml": "plugins: [drillsheet]\n"})
    done = drillsheet("export", form, "--course", course, "--out", tmp_path / "out")
    assert done.status == 1 and "mkdocs.yml:1: the control character U+0007" in done.err


def test_too_many_questions_are_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(choosing, "MAX_QUESTIONS", 15)
    done = drillsheet("export", "qti", "--course", EVERY_TYPE, "--out", tmp_path / "out.zip")
    assert done.status == 1 and "past the limit of 15 questions" in done.err


def test_a_long_run_shows_progress_and_a_wrong_ending_gets_a_warning(tmp_path, monkeypatch):
    monkeypatch.setattr(export, "PROGRESS_FROM", 20)
    done = drillsheet("export", "moodle", "--course", EVERY_TYPE, "--topic", "shapes", "--out", tmp_path / "out.zip")
    assert "2 of 20 questions\n" in done.err and "20 of 20 questions\n" in done.err
    assert "Moodle expects the file's name to end in .xml" in done.err
