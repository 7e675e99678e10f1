"""The desk's pages and actions, without a browser. See tests/support/marking.py for the exam."""

import math
import re
import shutil
from urllib.parse import urlencode

import pytest

from drillsheet.bank.course.words import PLACEHOLDER, bundled_words
from drillsheet.marking.desk.session import Session
from drillsheet.marking.entries import Answer, Comment, CommentUse, Decision, Page, Points
from drillsheet.marking.log import Log
from tests.support.commands import edit, small_course
from tests.support.desk import Client, served, started
from tests.support.documents import pdf_text, squeezed
from tests.support.marking import Run, print_exam

MARKUP = "<img src=x onerror=alert(1)> \"'& {{7*7}}"


@pytest.fixture
def desk(run):
    with served(run) as url:
        yield Client(url)


def part(run, sheet, label):
    mark = run.marks()[sheet - 1].parts[label]
    return mark.verdict, mark.points


def undo(desk):
    return desk.do("undo", step=desk.get("overview").find("//header//input[@name='step']/@value")[0])


def test_it_goes_through_one_question_for_the_whole_class_and_shows_no_name(run, desk):
    reply, visited = desk.get(), []
    while found := re.fullmatch(r"mark\?sheet=(\d)&label=(\w+)", reply.address):
        assert not re.search("Ada|Berg|Cruz|010[123]", reply.body)
        assert reply.find("//@data-current") == [f"{found[1]} {found[2]}"]
        visited.append(f"{found[1]}:{found[2]}")
        reply = desk.do("give_verdict", *found.groups(), verdict="right")
    assert " ".join(visited[:16]) == "1:1a 1:1b 1:1c 1:1d 2:1a 2:1b 2:1c 2:1d 3:1a 3:1b 3:1c 3:1d 1:2a 1:2b 2:2a 2:2b"
    assert (len(visited), reply.text("//h1")) == (36, "Every answer is marked")
    assert [(one.points, one.grade) for one in run.marks()] == [(14, "good")] * 3


def test_a_skipped_answer_comes_back_before_the_next_question(desk):
    desk.do("give_verdict", 2, "3", verdict="right")
    assert desk.do("give_verdict", 3, "3", verdict="right").address == "mark?sheet=1&label=3"


def test_a_typed_mistake_is_named_and_the_later_parts_follow_from_it(run, desk):
    half = float(run.key(1)["1a"]) / 2
    assert desk.get("mark", sheet=1, label="1b").text("//*[contains(@class, 'follows')]") == ""
    reply = desk.do("type_answer", 1, "1a", answer=f"{half} cm^2")
    assert "Typical mistake 0 / 1 That is a triangle" in reply.text("//*[@id='status']")
    shown = reply.text("//*[@data-label='1b']//*[@class='follows']/bdi")
    assert float(shown.removesuffix(" cm")) == pytest.approx(math.sqrt(half), rel=1e-3)
    desk.do("type_answer", 1, "1b", answer=shown)
    assert part(run, 1, "1b") == ("follow-through", 2)


def test_a_wrong_answer_without_its_value_asks_for_it(desk):
    assert "Type the wrong answer to 1a" in desk.do("give_verdict", 1, "1a", verdict="wrong").text()


def test_a_scanned_tick_that_may_follow_from_an_untyped_value_comes_to_the_marker(run, desk):
    other = {"true": "no", "false": "yes"}[run.key(1)["1c"]]
    run.log.append([Answer(1, "1c", "scan", other), Decision(1, "1b", verdict="right")])
    assert desk.do("give_verdict", 1, "1a", verdict="right").address == "mark?sheet=1&label=1d"
    reply = desk.do("give_verdict", 1, "1a", verdict="wrong")
    assert reply.address == "mark?sheet=1&label=1c"
    desk.do("type_answer", 1, "1c", answer=reply.find("//*[@data-key='=']/../input/@value")[0])
    assert (desk.get().address, part(run, 1, "1c")) == ("mark?sheet=1&label=1d", ("wrong", 0))


def test_the_key_of_an_order_has_the_number_for_each_box(run, desk):
    order = run.key(1)["7"].split()
    shown = desk.get("mark", sheet=1, label="7").text("//*[@class='key']")
    assert shown == " ".join(f"{letter}={order.index(letter) + 1}" for letter in sorted(order))
    desk.do("type_answer", 1, "7", answer=shown)
    assert part(run, 1, "7") == ("right", 1)


def test_it_says_what_is_right_besides_the_key(tmp_path):
    bank = """
    - id: q
      type: problem
      given: {n: {from: 20, to: 60}, x: {from: 1, to: 2, free: true}}
      text: Take << n >>.
      ask:
        v: {prompt: A direction, formula: '[n, 1]', up_to: factor}
        m: {prompt: Double it, formula: 2 * n}
        F: {prompt: Integrate it, kind: formula, formula: m * x, up_to: constant}
        z: {prompt: Turn it, kind: complex, formula: n * j, tolerance: 0.5}
    """
    plan = "format: 1\ntitle: T\nsections: [{questions: [q]}]"
    with served(print_exam(tmp_path, small_course(tmp_path / "course", bank), plan=plan)) as url:
        reply = Client(url).do("type_answer", 1, "1b", answer="7")
    assert re.match(r"Any multiple .* Any added constant .* distance of 0\.5", reply.text("//*[@class='also']"))
    assert "type it to see whether it follows" in reply.text("//*[@data-current]")


def test_a_rekey_brings_back_the_judgements_whose_grounds_have_changed(run, desk, course):
    run.log.append(Decision(sheet, label, verdict="right") for sheet in (1, 2, 3) for label in run.key(1))
    run.log.append([Points(1, "1b", 2), Decision(2, "8", met=(True, True)), Decision(3, "8", verdict="blank")])
    edit(course / "questions/1-shapes.yml", "cm\n        points: 2", "cm\n        points: 1")
    edit(course / "questions/2-words.yml", "cannot fall in.]", "cannot fall in., Draws it.]")
    assert "at the desk: sheet 1, 1b; sheet 1, 8; sheet 2, 8\n" in run.mark("--rekey", "--course", course).err
    assert (part(run, 1, "1b"), desk.get().address) == (("right", 1), "mark?sheet=1&label=1b")
    assert desk.do("set_points", 1, "1b", points="1").address == "mark?sheet=1&label=8"
    assert desk.do("give_verdict", 1, "8", verdict="right").find("//*[@checked]/@value") == ["0", "1"]
    assert desk.do("tick_criteria", 2, "8", met=["0", "1", "2"]).address == "overview"


def test_both_shown_limits_are_right_answers(run, desk):
    for sheet in (1, 2, 3):
        for limit in desk.get("mark", sheet=sheet, label="1b").text("//*[@data-label='1b']//small").split(" to "):
            desk.do("type_answer", sheet, "1b", answer=limit)
            assert part(run, sheet, "1b") == ("right", 2)


def test_it_shows_the_limits_that_the_solution_prints(run, desk):
    for sheet in (1, 2, 3):
        limits = desk.get("mark", sheet=sheet, label="1b").text("//*[@data-label='1b']//small")
        assert squeezed(f"Accepted from {limits}.") in pdf_text(run.folder / f"solution-00{sheet}.pdf")


def test_options_and_digits_in_a_problem_follow_too(tmp_path):
    bank = """
    - id: q
      type: problem
      given: {n: {from: 20, to: 60}}
      text: Take << n >>.
      ask:
        m: {prompt: Double it, formula: 2 * n, kind: count}
        size:
          prompt: It is
          kind: choice
          single: true
          options: [{text: big, when: m > 30}, {text: small, when: m <= 30}]
        bits: {prompt: Add 1, formula: bin(m + 1), kind: text}
    """
    plan = "format: 1\ntitle: T\nsections: [{questions: [q]}]"
    run = print_exam(tmp_path, small_course(tmp_path / "course", bank), plan=plan)
    with served(run) as url:
        reply = Client(url).do("type_answer", 1, "1a", answer="12")
    other = {"A": "B", "B": "A"}[run.key(1)["1b"]]
    assert reply.text("//*[@class='follows']/bdi") == f"{other} 1101"


@pytest.mark.parametrize(
    ("do", "label", "fields", "says"),
    [
        ("type_answer", "1a", {"answer": "12 kg"}, "The unit “kg” does not fit"),
        ("type_answer", "1a", {"answer": " "}, "Type something first"),
        ("type_answer", "3", {"answer": "Z"}, "such as A C"),
        ("type_answer", "2a", {"answer": "1; 2; 3; 4; 5; 6; 7; 8"}, "numbers, such as 1; 2; …"),
        ("set_points", "1b", {"points": "20"}, "“20” is not a number from 0 to 2"),
        ("set_points", "1b", {"points": "nan"}, "is not a number"),
        ("write_comment", "1b", {"text": "Unit", "deduction": "x"}, "is not a number"),
        ("give_verdict", "9z", {"verdict": "right"}, "out of date"),
        ("set_scale", None, {"grade": ["a", "b"], "percent": [50, 10]}, "must start at 0 %"),
        ("set_scale", None, {"grade": ["a", "a"], "percent": [50, 0]}, "a name of its own"),
        ("set_scale", None, {"grade": ["good", "pass", "fail"], "percent": [40, 50, 0]}, "A better grade"),
        ("set_scale", None, {"grade": ["a", "b"], "percent": [1, 0], "shift": "down"}, "A better grade"),
        ("set_owner", None, {"name": "Bo", "student_id": "0102"}, "Copy 2 already has"),
        ("set_owner", None, {"name": "Bo", "student_id": "102"}, "Copy 2 already has"),
        ("merge", None, {"log": "sheet,name\n"}, "Nothing was merged. Line 1"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(run, desk, do, label, fields, says):
    assert says in desk.refused(do, 1, label, **fields)
    assert not run.log.steps


def test_two_students_whose_ids_differ_only_in_a_leading_zero_stay_apart(tmp_path, course):
    run = print_exam(tmp_path, course, roster="Name;ID\nAda;071\nBo;71\n")
    with served(run) as url:
        Client(url).do("set_owner", 2, name="Bo Berg", student_id="71")
        assert "Copy 1 already has" in Client(url).refused("set_owner", 2, student_id="071")


def test_points_override_a_verdict_until_the_next_one(run, desk):
    desk.do("give_verdict", 1, "1b", verdict="wrong")
    desk.do("set_points", 1, "1b", points="1,5")
    assert part(run, 1, "1b")[1] == 1.5
    desk.do("give_verdict", 1, "1b", verdict="right")
    assert part(run, 1, "1b") == ("right", 2)
    desk.do("take_back", 1, "1b")
    assert part(run, 1, "1b") == ("pending", 0)


def test_the_points_of_a_part_can_be_typed_as_they_are_shown(tmp_path):
    bank = """
    - id: q
      type: problem
      points: 2
      given: {n: {from: 20, to: 60}}
      text: Take << n >>.
      ask:
        a: {prompt: Twice, formula: 2 * n}
        b: {prompt: Three times, formula: 3 * n}
        c: {prompt: Four times, formula: 4 * n}
    """
    plan = "format: 1\ntitle: T\nsections: [{questions: [q]}]"
    run = print_exam(tmp_path, small_course(tmp_path / "course", bank), plan=plan)
    with served(run) as url:
        assert "from 0 to 0.67" in Client(url).refused("set_points", 1, "1a", points="0.68")
        Client(url).do("set_points", 1, "1a", points="0.67")
    assert part(run, 1, "1a") == ("right", pytest.approx(2 / 3))


def test_changing_a_comment_changes_all_its_uses(run, desk):
    for sheet in (1, 2, 3):
        desk.do("give_verdict", sheet, "1b", verdict="right")
    comment = desk.do("write_comment", 1, "1b", text="No unit", deduction="-0.5").find("//*[@name='comment']/@value")[0]
    desk.do("use_comment", 3, "1b", comment=comment, used="yes")
    assert [part(run, sheet, "1b")[1] for sheet in (1, 2, 3)] == [1.5, 2, 1.5]
    desk.do("write_comment", 2, "1b", comment=comment, text="No working", deduction="1")
    desk.do("use_comment", 1, "1b", comment=comment, used="no")
    assert [part(run, sheet, "1b")[1] for sheet in (1, 2, 3)] == [2, 2, 1]


def test_a_table_leaves_only_what_a_person_must_decide(run, desk):
    cells = run.key(2) | {"1b": "twelve"}
    run.log.append(Answer(2, label, "table", text) for label, text in cells.items() if label != "1d")
    assert desk.get().address == "mark?sheet=2&label=1b"
    desk.do("give_verdict", 2, "1b", verdict="imprecise")
    assert desk.do("give_verdict", 2, "1d", verdict="blank").address == "mark?sheet=2&label=8"
    reply = desk.do("tick_criteria", 2, "8", met=["1"])
    assert "Copies without a scan or a row in the table: 2" in reply.text()
    assert run.marks()[1].points == 14 - 1 - 1 - 0.5


def test_void_bonus_absence_and_the_scale_change_the_distribution(run, desk):
    run.log.append(Decision(sheet, label, verdict="right") for sheet in (1, 2) for label in run.key(1))
    desk.do("set_absent", 3, absent="yes")
    for label in ("1a", "1b", "1c", "1d"):
        desk.do("give_verdict", 2, label, verdict="wrong")

    def counts():
        return desk.get("grades").text("//*[@data-count]")

    assert counts() == "1 1 0"  # 14 and 9 of 14 points
    desk.do("set_scale", grade=["good", "pass", "fail", ""], percent=[80, 64, 0, ""], shift="up")
    assert counts() == "1 0 1"
    desk.do("set_counting", labels=["1a", "1b"], counts="void")
    desk.do("set_counting", labels=["1c", "1d"], counts="bonus")
    assert counts() == "2 0 0"
    assert [(one.points, one.max_points) for one in run.marks()[:2]] == [(11, 9), (9, 9)]


def test_the_distribution_has_a_bar_for_full_points_that_round_up(tmp_path):
    bank = "- {id: c, type: choice, points: 0.999, text: T, options: [right: a, wrong: b]}"
    run = print_exam(tmp_path, small_course(tmp_path / "course", bank), plan="format: 1\nsections: [questions: [c]]")
    run.log.append([Decision(1, "1", verdict="right")])
    with served(run) as url:
        assert len(Client(url).get("grades").find("//svg/rect")) == 1


def test_undo_goes_back_step_by_step_and_never_touches_a_table(run, desk):
    run.log.append([Answer(1, "1a", "table", run.key(1)["1a"])])
    desk.do("give_verdict", 1, "1a", verdict="wrong")
    desk.do("give_verdict", 1, "1b", verdict="right")
    assert undo(desk).address == "mark?sheet=1&label=1b"
    reply = undo(desk)
    assert (part(run, 1, "1a"), part(run, 1, "1b")) == (("right", 1), ("pending", 0))
    (step,) = reply.find("//header//input[@name='step']/@value")
    assert "out of date" in desk.refused("undo", step=step)
    desk.do("redo", step=step)
    assert part(run, 1, "1a") == ("wrong", 0)


def test_a_merged_log_shows_its_conflicts_until_they_are_settled(run, desk, tmp_path):
    other = Run(shutil.copytree(run.folder, tmp_path / "copy"))
    other.log.append([Decision(1, "1a", verdict="wrong"), Decision(2, "1a", verdict="right")], "colleague")
    for sheet in (1, 2):
        desk.do("give_verdict", sheet, "1a", verdict="right")
    assert "Conflicts between logs: 1" in desk.do("merge", log=other.log.file.read_text("utf-8")).text()
    reply = desk.get("conflicts")
    assert re.search("Copy 1, 1a .* 1 Right .* 2 Wrong colleague", reply.text())
    assert part(run, 1, "1a") == ("pending", 0)
    desk.do("settle", on=reply.find("//*[@name='on']/@value")[0], claim=2)
    assert (part(run, 1, "1a"), desk.get("conflicts").text("//h1")) == (("wrong", 0), "There are no conflicts")


def test_a_desk_that_stays_open_shows_what_a_new_one_would(run, tmp_path):
    other = Run(shutil.copytree(run.folder, tmp_path / "copy"))
    other.log.append([Decision(1, "1a", verdict="wrong"), Decision(2, "1a", verdict="wrong")], "colleague")
    run.log.append([Decision(1, "1a", verdict="right"), Decision(2, "1a", verdict="right")])
    run.log.append([Comment("c", "No unit", 0.5, "1b")])
    run.log.merge(other.log.file)
    session = Session(run.folder, run.record, Log(run.folder, run.record.run))

    def shown(one):
        return one.state, one.sheets, [one.marks(sheet, 0) for sheet in (1, 2, 3)], one.students()

    for entry in (Decision(1, "1a", "7"), Decision(1, "1b", verdict="right"), CommentUse(1, "1b", "c"), None):
        shown(session)
        if entry is None:
            run.log.append([Points(3, "1a", 0.5)], "another desk")
        session.write([entry or Points(2, "1b", 1)])
        assert shown(session) == shown(Session(run.folder, run.record, run.log))


def test_what_students_and_markers_wrote_stays_text(run, desk):
    run.log.append([Answer(1, "8", "table", MARKUP), Page("scans/gone.jpg", MARKUP, problem="scans.no_codes")])
    desk.do("write_comment", 1, "8", text=MARKUP)
    desk.do("set_owner", 1, name=MARKUP, student_id=MARKUP)
    desk.do("set_scale", grade=[MARKUP, "fail"], percent=[50, 0])
    pages = [desk.get(view, sheet=1, label="8") for view in ("mark", "sheet", "names", "scans", "grades")]
    for reply in (*pages, undo(desk)):
        assert MARKUP in reply.text("//body")
        assert reply.find("//*[@onerror]") == []


def test_a_log_cannot_make_it_serve_another_file(run, desk):
    run.log.append([Page("scans/../record.json", "a scan")])
    assert [desk.get("picture", image=name).status for name in ("scans/../record.json", "key.csv")] == [404, 404]


def test_it_answers_only_its_own_pages(run, desk):
    assert desk.url.hostname == "127.0.0.1"
    own, form = desk.url.path + "mark?sheet=1&label=1a", urlencode({"do": "give_verdict", "verdict": "right"})
    origin = f"http://{desk.url.netloc}"
    replies = [
        desk.request("/"),
        desk.request("/guessed/names"),
        desk.request("/guessed/mark?sheet=1&label=1a", form, Origin=origin),
        desk.request(own, Host=f"example.org:{desk.url.port}"),
        desk.request(own, **{"Sec-Fetch-Site": "same-site"}),
        desk.request(own, form),
        desk.request(own, form, Origin="null"),
        desk.request(own, form, Origin="http://127.0.0.1"),
    ]
    assert {reply.status for reply in replies} == {403}
    assert desk.request(f"{own}&{form}").status == 200
    assert not run.log.steps


def test_killing_it_loses_no_decision(run):
    with started(run.folder) as (process, url):
        for label in ("1a", "1b"):
            Client(url).do("give_verdict", 1, label, verdict="right")
        process.kill()
    with served(run) as url:
        assert Client(url).get().address == "mark?sheet=1&label=1c"
    assert run.marks()[0].points == 3


def test_each_word_is_translated():
    english, german = (
        {key: text for key, text in bundled_words(lang).items() if "desk." in key} for lang in ("en", "de")
    )
    assert {key for key in english if english[key] == german[key]} == {"desk.view_scans", "desk.normal"}
    assert all(set(PLACEHOLDER.findall(text)) == set(PLACEHOLDER.findall(german[key])) for key, text in english.items())
