"""The marking desk in Chromium, by keyboard and without scans. See tests/support/marking.py for the exam."""

import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from drillsheet.marking.entries import Decision
from tests.support.desk import Keyboard, served
from tests.support.marking import Run, print_exam
from tests.support.paths import EVERY_TYPE


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    return print_exam(tmp_path_factory.mktemp("desk"), EVERY_TYPE)


@pytest.fixture
def run(printed, tmp_path):
    return Run(shutil.copytree(printed.folder, tmp_path / "sheets"))


@pytest.fixture
def marker(run, page):
    with served(run) as url:
        yield Keyboard(page, url)


def answers(run, sheet):
    parts = run.marks()[sheet - 1].parts.values()
    return {one.label: (one.answer, one.points) for one in parts if one.verdict != "pending"}


@contextmanager
def next_page_held_back(page):
    """A request may reach Playwright's handler only after the block has ended, and then passes at once."""
    held, is_holding = [], True
    page.route("**/mark?*", lambda route: held.append(route) if is_holding else route.continue_())
    yield
    is_holding = False
    for route in held:
        route.continue_()


def test_every_kind_of_answer_is_marked_from_paper(run, marker):
    key = run.key(1)
    marker.press("r")
    assert marker.spot == (1, "1b")
    marker.press("k")
    marker.page.keyboard.type("No unit")
    marker.press("Tab")
    marker.enter("0.5")
    marker.press("r", "1" if key["1c"] == "true" else "0", "Enter")
    marker.enter("a + b")
    assert "only halfway round" in marker.text("#status")
    marker.press("ArrowDown", "k", "1", "r", "y", "y")
    assert marker.spot == (1, "2a")
    marker.enter(key["2a"].strip("[]"))
    marker.press("p")
    marker.enter("0.25")
    for label in "34567":
        assert marker.spot == (1, label)
        marker.enter(key[label])
    marker.press("2", "Enter")
    points = {label: points for label, (_, points) in answers(run, 1).items()}
    assert list(points.values()) == [1, 1.5, 1, 0, 1, 0.25, 1, 1, 2, 1, 1, 0.5]
    assert (answers(run, 2), marker.text("h1")) == ({"1b": ("", 1.5)}, "Every answer is marked")


def test_keys_that_come_faster_than_the_pages_are_not_lost(run, marker):
    with next_page_held_back(marker.page):
        marker.page.keyboard.type("r125\n0")
    expect(marker.page.locator("[data-current='1 1d']")).to_be_visible()
    assert {label: text for label, (text, _) in answers(run, 1).items()} == {"1a": "", "1b": "125", "1c": "no"}


def test_a_held_key_and_a_double_click_mark_one_answer(run, marker):
    for _ in range(3):
        marker.page.keyboard.down("r")
        marker.wait()
    marker.page.keyboard.up("r")
    for count in (1, 2):
        marker.page.locator("[data-key=x]").dispatch_event("click", {"detail": count})
        marker.wait()
    assert answers(run, 1) == {"1a": ("", 1), "1b": ("", 0)}


@pytest.mark.parametrize(("label", "key"), [("3", "r"), ("8", "Enter")])
def test_a_key_that_is_pressed_twice_does_not_mark_the_next_student(run, marker, label, key):
    marker.page.goto(marker.page.url.replace("1a", label))
    with next_page_held_back(marker.page):
        for _ in range(2):
            marker.page.keyboard.press(key)
    marker.wait()
    assert (marker.spot, len(answers(run, 1)), answers(run, 2)) == ((2, label), 1, {})


def test_a_verdict_goes_to_the_answer_on_the_screen_even_if_back_has_failed(run, marker):
    marker.press("ArrowRight")
    marker.page.route("**/mark?*", lambda route: route.fulfill(status=409, body="busy"), times=1)
    marker.page.go_back()
    expect(marker.page.locator("#error")).to_have_text("busy")
    marker.press("r")
    assert (answers(run, 1), list(answers(run, 2))) == ({}, ["1a"])


def test_a_key_with_nothing_to_do_does_not_swallow_the_next(run, marker):
    marker.press("u", "z", "t", "<", "r")
    assert answers(run, 1) == {"1a": ("", 1)}


def test_ticked_criteria_outlast_a_comment(run, marker):
    marker.page.goto(marker.page.url.replace("1a", "8"))
    marker.press("2", "k")
    marker.enter("Vague")
    marker.press("Enter")
    assert (run.marks()[0].parts["8"].met, marker.page.locator(":checked").count()) == ((False, True), 0)


def test_a_refused_answer_stays_in_its_input(marker):
    marker.enter("12 kg")
    assert "does not fit" in marker.text("#error")
    expect(marker.page.locator("[name=answer]")).to_have_value("12 kg")
    marker.press("Escape", "x")
    assert (marker.spot, marker.text("#error")) == ((1, "1b"), "")


def test_undo_reload_and_back_lead_to_the_right_answer(run, marker):
    marker.press("r", "x", "u")
    assert (marker.spot, list(answers(run, 1))) == ((1, "1b"), ["1a"])
    marker.press("z", "j")
    marker.enter("3")
    marker.page.reload()
    assert marker.spot == (3, "1b")
    marker.press(">")
    marker.page.go_back()
    expect(marker.page.locator("[data-current='3 1b']")).to_be_visible()
    marker.press("r")
    assert (list(answers(run, 1)), list(answers(run, 3))) == (["1a", "1b"], ["1b"])


def test_the_scale_moves_with_the_distribution_in_view(run, marker):
    run.log.append(Decision(1, label, verdict="wrong" if label[0] == "1" else "right") for label in run.key(1))
    marker.press("g")
    counts = marker.page.locator("[data-count]")
    marker.page.fill("#percent-2", "64")
    marker.press("Tab")
    expect(marker.page.locator("[data-grade=pass] .number").first).to_have_text("8.96")
    expect(marker.page.locator("#grade-3")).to_be_focused()
    expect(counts).to_have_text(["0", "1", "0"])
    marker.press("Escape", "+")
    expect(counts).to_have_text(["0", "0", "1"])


def test_a_log_is_merged_from_its_file(run, marker, tmp_path):
    other = Run(shutil.copytree(run.folder, tmp_path / "copy"))
    other.log.append([Decision(1, "1a", verdict="wrong")], "colleague")
    marker.press("r", "h")
    marker.page.set_input_files("[type=file]", other.log.file)
    expect(marker.page.locator("h1")).to_have_text("Conflicts between logs: 1")
    marker.press("2")
    assert answers(run, 1) == {"1a": ("", 0)}


def test_it_says_when_the_desk_has_stopped(run, page):
    with served(run) as url:
        marker = Keyboard(page, url)
    marker.press("r")
    assert "The desk has stopped" in marker.text("#error")


def test_another_page_can_neither_read_nor_change_it_even_with_its_address(run, marker, serve, tmp_path):
    (tmp_path / "index.html").write_text("<!doctype html><link rel=icon href=data:,><body>", encoding="utf-8")
    other = marker.page.context.new_page()
    other.goto(serve(tmp_path))
    attempts = """async (url) => {
        const body = new URLSearchParams({ do: "give_verdict", verdict: "right" });
        await fetch(url, { method: "POST", mode: "no-cors", body }).catch(() => {});
        const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { src: url }));
        await new Promise((loaded) => frame.onload = loaded);
        return fetch(url).then((response) => response.text(), () => "blocked");
    }"""
    assert other.evaluate(attempts, marker.page.url) == "blocked"
    assert other.frames[1].locator("main").count() == 0
    assert not run.log.steps
