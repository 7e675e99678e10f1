import math
import re

import pytest

from drillsheet.values.value import numbers
from tests.support.importing import answer, category, data_sets, imported, question, quiz, rich, tags

UNITS = "<units><unit>{}</unit><unit>{}</unit></units>".format(
    tags(unit_name="cm", multiplier=1), tags(unit_name="m", multiplier=0.01)
)
MANY = tags(single="false")
A, B = [-7.5, 2.5, 6.96, 12], [2, -4, 3, 5]
PHP = {
    "pow({a}, 2) - -{b}**2": lambda a, b: a * a + b * b,
    "log(abs({a})) + log(8, 2) * pi()": lambda a, b: math.log(abs(a)) + 3 * math.pi,
    "fmod({a}, {b})": math.fmod,
    "{a} % {b}": lambda a, b: math.fmod(int(a), b),
    "{a} > 3 ? {b} : {a} < 0 ? 1 : 2": lambda a, b: b if a > 3 else 1 if a < 0 else 2,
    "ceil(sqrt({a} * {a} + 1e-3)) / {b}": lambda a, b: math.ceil(math.sqrt(a * a + 1e-3)) / b,
    "round({a} / {b}, 1) - ({a} - {b})": lambda a, b: {2: -3.8, -4: -0.6, 3: 2.3, 5: 2.4}[b] - (a - b),
    "sin(deg2rad({a})) * ({b} - 2)": lambda a, b: math.sin(math.radians(a)) * (b - 2),
}


def pair(item, to):
    return rich("subquestion", item, tags(answer=to))


def statement(at, is_true):
    weights = (
        f'<weight rownumber="{at}" columnnumber="{column}"><value>{int(is_true == (column == 1))}.000</value></weight>'
        for column in (1, 2)
    )
    return f'<row number="{at}">{tags(optiontext=f"Statement {at}")}</row>{"".join(weights)}'


def part(key, text="", correctness="_relerr < 0.01", **more):
    return f"<answers>{tags(answer=key, subqtext=text, correctness=correctness, **more)}</answers>"


def typed_unit(penalty, shown=0):
    return tags(unitgradingtype=1, unitpenalty=penalty, showunits=shown)


QUESTIONS = [
    category("$course$/top/Basics"),
    question("multichoice", "One", "?", answer(100, "a", "Because."), answer(0, "b"), tags(defaultgrade="2.50")),
    question("multichoice", "Many", "?", answer(50, "a"), answer(50, "b"), answer(-100, "c"), tags(single="false")),
    question("truefalse", "Truth", "?", answer(100, "false"), answer(0, "true"), tags(idnumber="T-1")),
    question("matching", "Pairs", "?", pair("x", "1"), pair("y", "2")),
    question("matching", "Spare", "?", pair("x", "1"), pair("y", "2"), pair("", "3")),
    question("ordering", "Steps", "?", answer(1, "a"), answer(2, "b"), tags(gradingtype="ALL_OR_NOTHING")),
    question("kprime", "Four", "?", *(statement(at, at < 3) for at in (1, 2, 3, 4))),
    question("essay", "Essay", "?", tags(graderinfo="Model", generalfeedback="More")),
    category("$course$/top/Basics/Input//output"),
    question("shortanswer", "Word", "?", answer(100, "Ohm"), answer(100, 'a\\*"b"'), answer(50, "Om"), tags(usecase=1)),
    question("numerical", "Length", "?", answer(100, "20", tolerance=0.5), answer(25, "40", tolerance=0.5), UNITS),
    question("numerical", "Year", "?", answer(100, "1822", tolerance=0)),
    question("numerical", "Zero", "?", answer(100, "0", tolerance=0), UNITS),
    question("cloze", "Gaps", r"{2:NM:=1,5:0,1~%50%3:0,1#Twice} and {:SA:=a\}b~*#No} or {1:MCS:x~=y}, {1:MR:=a~b}"),
    question("cloze", "Lines", "<p>Start</p><p>Two: {1:NM:=2} m</p><p>Which?</p><p>{1:MC:=x~y}</p>"),
    question("calculated", "Area", "{a} by {b}", answer(100, "{a}*{b}", tolerance=0.02), UNITS, data_sets(a=A, b=B)),
    question(
        "calculatedmulti",
        "Sum",
        r"\(\frac{{a}}{2}\) is {={a}/2}",
        answer(100, "{={a}/3} m", correctanswerlength=2, correctanswerformat=1),
        answer(0, "{={a}*3} m", correctanswerlength=1, correctanswerformat=1),
        data_sets(a=[1.25]),
    ),
    *(
        question("calculatedsimple", f"php {at}", "{a} {b}", answer(100, one, tolerance=0.01), data_sets(a=A, b=B))
        for at, one in enumerate(PHP)
    ),
    question(
        "formulas",
        "Trip",
        "{v} for {t}",
        tags(varsrandom="v = {20:50:10}; # speed\nd = {[1, 2], [3, 4]};", varsglobal="t = d[0]; t = t + d[1];"),
        part("v * t", "How far?", postunit="km", unitpenalty=0, answermark=2),
        part("half", "Half?", "_err < 0.5", vars1="half = v / 2;"),
    ),
    question("multichoice", "Near", "?", answer(100, "a"), answer(33.33333, "b"), answer(0, "c")),
    question("multichoice", "Uneven", "?", answer(75, "a"), answer(25, "b"), answer(0, "c"), answer(-50, "d"), MANY),
    question("multichoice", "Thirds", "?", *(answer(33.33333, one) for one in "abc"), answer(-33.33333, "d"), MANY),
    question("cloze", "Weighted", "{1:MR:%50%a~%50%b~c~d} {1:MC:=x~%50%y~z}"),
    question("cloze", "Ranges", "{1:NM:=1.414:0.001~%0%1.5:0.01~%80%1.414:0.1~%20%1.414:0.5}"),
    question("cloze", "Hidden", "{1:NM:=100:1~%0%50:0.2~%50%50.5:1} {1:NM:=100:1~%0%49:3#No~%50%50:1}"),
    question(
        "calculated",
        "Behind",
        "{a}",
        answer(100, "10*{a}", tolerance=0.01),
        answer(0, "5*{a}", tolerance=0.001),
        answer(50, "5*{a}", tolerance=0.01),
        data_sets(a=[10]),
    ),
    question("formulas", "Sliding", "?", part("1 / 7", "", "1 - _relerr"), part(3, "", "2 - _err")),
    question("numerical", "Born", "?", answer(100, "1822", tolerance=0), answer(50, "1822", tolerance=2)),
    question("numerical", "Typed", "?", answer(100, "20", tolerance=0.5), UNITS, typed_unit(1)),
    question(
        "calculated",
        "Close",
        "{a}",
        answer(100, "3*{a}", tolerance=0.01),
        answer(40, "3*{a}", tolerance=0.1),
        data_sets(a=[10]),
    ),
    question("formulas", "Time", "?", part(5000, postunit="ms", unitpenalty=0.2, otherrule="1 min = 60 s; s: m n")),
    question("formulas", "Point", "?", part("[30, 40]", "({_0}, {_1})", postunit="m", unitpenalty=0.5)),
    question("formulas", "Tenths", "?", part("[100.1 - 100, 0]", "{_0} {_1}", "_err == 0")),
    question(
        "formulas",
        "Multiple",
        "?",
        tags(varsglobal="low = 40;"),
        part(42, "", "(a + b) / 2", vars2="a = _0 % 7 == 0; b = low < _0 && _0 < 50;", postunit="km", unitpenalty=0.5),
    ),
    question(
        "formulas",
        "Fraction",
        "?",
        part(
            "[3, 4]",
            "<table><tr><td>6<br><hr>8</td><td>=</td><td>{_0}<br><hr>{_1}</td></tr></table>",
            "max(_err == 0, 0.5 * (4 * _r[0] == 3 * _r[1] && _1))",
        ),
    ),
    question("formulas", "Strict", "?", part(5, "How many? {_0}<br>", "_err < 1")),
    question(
        "formulas",
        "Slope",
        "?",
        tags(varsglobal="a = 3;"),
        part('"1/2 a x^2 sin(2x)"', correctness="_err < 1e-10", answertype=1000, vars1="x = {1:9};"),
    ),
]


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    return imported(tmp_path_factory.mktemp("moodle"), "quiz.xml", quiz(*QUESTIONS))


def test_every_type_is_imported_whole_under_its_category(bank):
    assert bank.done.err == ""
    assert f"whole: {len(QUESTIONS) - 2}, in part: 0, not at all: 0" in bank.done.out
    assert (bank.questions["T-1"].topic, bank.questions["word"].topic) == ("basics", "input-output")
    assert bank.written["one"]["options"] == [{"right": "a", "why": "Because."}, {"wrong": "b"}]
    assert [bank.written["essay"][key] for key in ("answer", "explanation")] == ["Model", "More"]
    assert bank.written["steps"]["steps"] == ["a", "b"]
    assert bank.written["pairs"]["pairs"] == [{"item": "x", "to": "1"}, {"item": "y", "to": "2"}]
    assert [part["prompt"] for part in bank.written["lines"]["ask"].values()] == ["Two: … m", "Which?"]
    assert [one.get("credit") for one in bank.written["uneven"]["options"]] == ["75 %", "25 %", "0 %", "-50 %"]
    assert "|6/8|=|…(1)…/…(2)…|" in bank.written["fraction"]["ask"]["part_1"]["prompt"].replace(" ", "")


@pytest.mark.parametrize(
    ("name", "responses", "points"),
    [
        ("one", [[True, False]], 2.5),
        ("many", [[True, False, False]], 0.5),
        ("T-1", [[False, True]], 1),
        ("spare", [[True, False, False], [False, False, True]], 0.5),
        ("four", [[True, True, False, True]], 0.5),
        ("word", ["Ohm"], 1),
        ("word", ['a*"b"'], 1),
        ("word", ["ohm"], 0),
        ("word", ["Om"], 0.5),
        ("length", ["20.5"], 1),
        ("length", ["0.204 m"], 1),
        ("length", ["20.6"], 0),
        ("length", ["40.3"], 0.25),
        ("year", ["1822"], 1),
        ("year", ["1800"], 0),
        ("zero", ["0"], 1),
        ("near", [[False, True, False]], 1 / 3),
        ("near", [[False, False, True]], 0),
        ("uneven", [[True, False, True, False]], 0.75),
        ("uneven", [[True, True, False, True]], 0.5),
        ("uneven", [[False, True, False, True]], 0),
        ("thirds", [[True, True, True, False]], 1),
        ("thirds", [[True, False, False, True]], 0),
        ("weighted", [[True, True, True, False], [False, True, False]], 1.5),
        *(("ranges", [typed], points) for typed, points in ((1.415, 1), (1.4, 0.8), (1.5, 0), (1.9, 0.2), (2, 0))),
        ("hidden", ["50", "50.5"], 0),
        ("hidden", ["50.5", "100"], 1.5),
        *(("behind", [typed], points) for typed, points in ((50, 0), (50.3, 0.5))),
        ("sliding", ["0.1", "3.5"], 1.7),
        *(("born", [typed], points) for typed, points in ((1822, 1), (1820, 0.5), (1823.5, 0.5), (1825, 0))),
        *(("typed", [typed], points) for typed, points in (("20 cm", 1), ("0.2 m", 1), ("20", 0), ("20 kg", 0))),
        *(("close", [typed], points) for typed, points in ((30.2, 1), (33, 0.4), (33.1, 0))),
        *(("time", [typed], points) for typed, points in (("5 s", 1), ("5000", 0.8), ("5000 m", 0.8), ("5", 0))),
        ("point", [["30.45", "40 m"]], 1),
        ("point", [["30.3", "40.41 m"]], 0),
        ("point", [["30", "40"]], 0.5),
        ("point", [["30 m", ""]], 0),
        ("tenths", [["0.1", "0"]], 1),
        ("tenths", [["0.1", "0.001"]], 0),
        *(("multiple", [typed], points) for typed, points in (("49 km", 1), ("49000 m", 1), ("7 km", 0.5), (7, 0.25))),
        *(
            ("fraction", [[top, bottom]], points)
            for top, bottom, points in (("3", "4", 1), ("9", "12", 0.5), ("0", "0", 0))
        ),
        ("strict", ["5.99"], 1),
        ("strict", ["6"], 0),
        ("slope", ["1.5 x^2 sin(2x)"], 1),
        ("slope", ["x^2 sin(2x) / 6"], 0),
        ("gaps", ["1.6", "A}b", [False, True], [True, False]], 5),
        ("gaps", ["3.05", "b", [True, False], [True, True]], 1),
    ],
)
def test_an_answer_earns_what_it_earns_in_moodle(bank, name, responses, points):
    assert bank.points(name, *responses) == pytest.approx(points)


def test_feedback_that_everybody_sees_says_whom_it_is_for(tmp_path):
    gaps = question("cloze", "Gaps", "{1:SA:=a#Good.~*#No.} {1:NM:=1,500#Good.}")
    feedback = tags(correctfeedback="Your answer is correct.", incorrectfeedback="<ul><li>Read on.</li></ul>")
    choice = question("multichoice", "One", "?", answer(100, "a"), answer(0, "b"), feedback)
    written = imported(tmp_path, "quiz.xml", quiz(gaps, choice)).written
    word, number = written["gaps"]["ask"].values()
    assert word["solution"] == "*If you were right:* Good.\n\n*If you were wrong:* No.\n"
    assert (number["formula"], number["solution"]) == ("1.5", "Good.")
    assert written["one"]["explanation"] == "*If you were wrong:*\n\n- Read on.\n"


def test_units_that_are_not_converted_are_listed_in_the_order_of_the_file(tmp_path):
    names = ["apples", "pears", "plums", "figs", "limes", "dates"]
    units = "".join(f"<unit>{tags(unit_name=name, multiplier=at)}</unit>" for at, name in enumerate(["cm", *names], 1))
    source = question("numerical", "Q", "?", answer(100, "5"), f"<units>{units}</units>")
    assert re.findall(r"an answer in '(\w+)'", imported(tmp_path, "quiz.xml", quiz(source)).done.err) == names


def keys(prepared, *names):
    variants = (prepared.pool.variant(at + 1) for at in range(prepared.size))
    return sorted(tuple(numbers(variant.values[name])[0] for name in names) for variant in variants)


@pytest.mark.parametrize(
    ("name", "key"), [("area", lambda a, b: a * b), *((f"php-{at}", one) for at, one in enumerate(PHP.values()))]
)
def test_a_calculated_question_has_exactly_its_data_sets_and_keys(bank, name, key):
    expected = [pytest.approx((a, b, key(a, b))) for a, b in zip(A, B, strict=True)]
    assert keys(bank.questions[name], "data.a", "data.b", "answer") == expected


def test_computed_values_are_shown_as_moodle_shows_them(bank):
    instance = bank.questions["sum"].instance("en", 1)
    variant = instance.of(part := instance.view.parts[0])
    assert variant.plain(instance.view.text).endswith("is 0.625")
    assert [variant.plain(option.text) for option in part.field.options] == ["0.42 m", "3.8 m"]


def test_a_range_of_the_formulas_plugin_stops_before_its_end(bank):
    expected = sorted((v, v * t, v / 2) for v in (20, 30, 40) for t in (3, 7))
    assert keys(bank.questions["trip"], "v", "part_1", "part_2") == [pytest.approx(row) for row in expected]
    assert [part.points for part in bank.questions["trip"].instance("en", 1).view.parts] == [2, 1]


def calculated(formula, *more):
    return question("calculated", "Q", "{a}", answer(100, formula, tolerance=0.01), *more, data_sets(a=[1, 2, 3]))


@pytest.mark.parametrize(
    ("source", "outcome", "cause"),
    [
        (question("ddmarker", "Q", "?"), "not imported", "the type 'ddmarker'"),
        (question("multichoice", "Q", "?", answer(100, "a"), answer(100, "b")), "not imported", "2 options are right"),
        (question("multichoice", "Q", "?", answer(100, "a"), answer(0, "a")), "not imported", "not pass the checks"),
        (question("multichoice", "Q", "?", answer(100, "a"), answer(-50, "b")), "in part", "in place of -50 %"),
        (question("shortanswer", "Q", "?", answer(100, "a*b")), "not imported", "without a *"),
        (question("shortanswer", "Q", "?", answer(100, "*ohm*")), "in part", "became 'ohm'"),
        (question("numerical", "Q", "?", answer(50, "5", tolerance=2), answer(100, "5")), "in part", "5 ± 2"),
        (question("cloze", "Q", "{1:NM:=5:1~%50%9:3~=10:1}"), "in part", "9 ± 3, worth 50 %, no longer takes"),
        (question("numerical", "Q", "?", answer(100, "5"), UNITS, typed_unit(0.2)), "in part", "another of its units"),
        (question("numerical", "Q", "?", answer(100, "5"), UNITS, typed_unit(1, 2)), "in part", "chosen from a list"),
        (question("formulas", "Q", "?", part(1, postunit="%", unitpenalty=1)), "in part", "no longer asked for"),
        (question("formulas", "Q", "?", part(1, postunit="apples", unitpenalty=1)), "in part", "no longer asked for"),
        (question("formulas", "Q", "?", part(1, postunit="m", otherrule="1 m = 3 ft")), "in part", "'1 m = 3 ft'"),
        (question("formulas", "Q", "?", part(1, postunit="m = s")), "in part", "'m = s' for converting"),
        (question("formulas", "Q", "?", part(1, "<table><tr><td>a+b<hr>c</td></tr></table>")), "in part", "a rule"),
        (question("cloze", "Q", "{1:NM:%0%7:1.5~=5:1}"), "in part", "no longer takes precedence"),
        (question("multichoice", "Q", "?", answer(60, "a"), answer(60, "b"), MANY), "in part", "add up to 120 %"),
        (question("multichoice", "Q", "?", answer(100, "a"), answer(0, "<br>")), "not imported", "option is empty"),
        (question("numerical", "Q", "?", answer(100, "1,000")), "not imported", "two readings"),
        (question("shortanswer", "Q", "?", answer(100, "a part"), answer(0, "apart")), "in part", "'apart' now counts"),
        (question("formulas", "Q", "?", part(1, vars2="_relerr = 0;")), "not imported", "variables of its own"),
        (question("cloze", "Q", "{1:NM:=five}"), "not imported", "'five', which is not a number"),
        (question("cloze", "Q", "{1:NM:=5} {1:REGEXP:=a}"), "not imported", "{1:REGEXP:"),
        (calculated("{a} ^ 2"), "not imported", "uses '^'"),
        (question("cloze", "Q", "{1:SA:=a and {1:SA:=b}"), "not imported", "starts with {1:SA: cannot be read"),
        (calculated("{a}" + " % {a}" * 30), "not imported", "when written out"),
        (calculated("decbin({a})"), "not imported", "decbin()"),
        (calculated("{a} + {c}"), "not imported", "'c', which has no values"),
        (calculated("1 / ({a} - 2)"), "not imported", "no finite value"),
        (calculated("{a} * {a}", answer(0, "2 * {a}", "Not twice.")), "in part", "the wrong answer 2 * a"),
        (question("formulas", "Q", "?", tags(varsglobal="for (i:[0:3]) s = 1;"), part(1)), "not imported", "for (i"),
        (question("formulas", "Q", "?", part(1, correctness="_0 > 1")), "not imported", "does not earn all points"),
        (question("formulas", "Q", "?", part(1, correctness="1")), "not imported", "does not depend on the answer"),
        (question("formulas", "Q", "?", part(1, correctness="sigfig(_0, 2)")), "not imported", "sigfig()"),
    ],
    ids=lambda value: value[:20] if "<" not in value else "",
)
def test_each_loss_is_reported_with_its_question_and_cause(tmp_path, source, outcome, cause):
    result = imported(tmp_path, "quiz.xml", quiz(source))
    assert result.done.err.startswith(f"{tmp_path / 'quiz.xml'}:3: 'Q' is ")
    assert outcome in result.done.err
    assert cause in result.done.err
    assert (result.done.status, list(result.questions)) == ((0, ["q"]) if outcome == "in part" else (1, []))
