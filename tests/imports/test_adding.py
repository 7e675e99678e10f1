import base64
import io

import pytest
from openpyxl import Workbook

from drillsheet.document.plain import to_plain
from tests.support.commands import drillsheet, small_course
from tests.support.importing import answer, category, imported, question, quiz, tags

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'
XHTML = "http://www.w3.org/1999/xhtml"


def choice(text, name="Q", *more, files=""):
    return question("multichoice", name, text, answer(100, "a"), answer(0, "b"), *more, files=files)


def file(name, content):
    return f'<file name="{name}" path="/" encoding="base64">{base64.b64encode(content.encode()).decode()}</file>'


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("html", "markdown"),
    [
        ("<p>A <b>bold </b>word<br>and <i>more<br></i></p><p><br></p>", "A **bold** word\\\nand *more*"),
        (r"<p>\(a_1 &lt; b\) and $$x$$ cost 5%</p><p>$$y$$</p>", "$a_1 < b$ and $x$ cost 5%\n\n$$y$$"),
        ("m<sup>2</sup>, H<sub>2</sub>O, R<sub>th</sub>", r"m², H₂O, R${}_{\text{th}}$"),
        ("<ul><li>one</li><li>two</li></ul><p>1. Not a list</p>", "- one\n- two\n\n1\\. Not a list"),
        ("<table><tr><td>a|b</td></tr><tr><td>1</td></tr></table>", "| a\\|b |\n| --- |\n| 1 |"),
        ('<table><tr><td colspan="²">a</td><td colspan="999">b</td></tr></table>', "| a | b |\n| --- | --- |"),
        ("<pre>if a &lt;&lt; 2:\n\tb = $c</pre><code>x_1</code>", "```\nif a << 2:\n    b = $c\n```\n\n`x_1`"),
        ('<a href="https://example.org/a (b)">see</a>', "[see](https://example.org/a%20%28b%29)"),
    ],
)
def test_html_becomes_markdown(tmp_path, html, markdown):
    result = imported(tmp_path, "quiz.xml", quiz(choice(html)))
    assert (result.written["q"]["text"].strip(), result.done.err) == (markdown, "")


def test_what_looks_like_markup_stays_text(tmp_path):
    texts = ["$5 or $6", "a << b >> c", "*x* _y_ [z](w) `v`", "key: #1", "- 5", "no", "'a' \"b\" \\n", "<% x", "&amp;"]
    texts += ["{{ 1 + 1 }} {% raw %} {# x #}", "<img src=x>"]
    sources = (choice(text.replace("&", "&amp;").replace("<", "&lt;"), f"q{at}") for at, text in enumerate(texts))
    instances = [one.instance("en", 1) for one in imported(tmp_path, "quiz.xml", quiz(*sources)).questions.values()]
    assert [to_plain(one.view.text, one.filling) for one in instances] == texts


def test_an_image_stays_within_the_course_whatever_its_name(tmp_path):
    source = choice('<img src="@@PLUGINFILE@@/../../up%20there.php" alt="A">', files=file("../../up there.php", SVG))
    result = imported(tmp_path, "quiz.xml", quiz(source))
    (image,) = (path for path, content in files_in(tmp_path).items() if content == SVG.encode())
    assert (image.parent, image.suffix) == (result.course / "content" / "images", ".svg")
    assert result.written["q"]["text"] == f"![A](images/{image.name})"
    assert list(result.questions) == ["q"]


@pytest.mark.parametrize(
    ("html", "content", "cause"),
    [
        ('<img src="@@PLUGINFILE@@/a.svg">', SVG.format("<script>1</script>"), "holds a script"),
        ('<img src="@@PLUGINFILE@@/a.svg">', SVG.format('<image href="other.png"/>'), "loads another file"),
        ('<img src="@@PLUGINFILE@@/a.svg">', SVG.format(f'<form xmlns="{XHTML}" action="go()"/>'), "holds a script"),
        ('<img src="@@PLUGINFILE@@/a.svg">', "<html></html>", "is not a PNG"),
        ('<img src="../mkdocs.yml">', "", "is not in the file"),
        ('<img src="https://example.org/a.png">', "", "became a link"),
        ('<a href="javascript:go()">here</a>', "", "the link to"),
        ("<script>go()</script>", "", "<script> is left out"),
        ('<span style="display: none">go()</span>', "", "the hidden text 'go()'"),
        ('<ol type="I"><li>one</li></ol>', "", "is numbered 1, 2, 3"),
        (r"\(\nonsense\)", "", "shown as written"),
    ],
)
def test_unsupported_html_is_reported(tmp_path, html, content, cause):
    result = imported(tmp_path, "quiz.xml", quiz(choice(f"Look {html}", files=file("a.svg", content))))
    assert cause in result.done.err
    assert "go()" not in result.written["q"]["text"]
    assert not (result.course / "content" / "images").exists()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.xml", '<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "a.xml:1: the file defines XML entities"),
        ("a.xml", '<!DOCTYPE quiz SYSTEM "a.dtd"><quiz>\n<a>1&b;0</a></quiz>', "a.xml:2: XML does not know the entity"),
        ("a.xml", "<quiz>\n<question>\n</quiz>", "a.xml:3: this is not valid XML"),
        ("a.xml", "<questestinterop/>", "this is not Moodle XML"),
        ("a.xml", "<quiz/>", "the file has no questions"),
        ("a.csv", "name,age\nA,3", "no row has the headers"),
        ("a.zip", b"PK\x03\x04{", "this is not Moodle XML, GIFT, or a table"),
    ],
)
def test_a_file_that_cannot_be_read_changes_nothing(tmp_path, name, content, message):
    result = imported(tmp_path, name, content)
    assert (result.done.status, message in result.done.err) == (1, True), result.done.err
    assert not (result.course / "questions").exists()


def test_nothing_is_overwritten_and_a_second_import_adds_nothing(tmp_path):
    course = small_course(tmp_path / "course", "- {id: taken, type: order, text: Sort, steps: [x, y]}")
    before, source = files_in(course), tmp_path / "quiz.xml"
    source.write_text(
        quiz(category("One"), choice("First", "Q", tags(idnumber="Taken")), choice("Second"), choice("Third"))
    )
    assert "the id 'Taken' is taken" in drillsheet("import", source, "--course", course).err
    assert files_in(course).items() >= before.items()
    assert "Questions: 4." in drillsheet("check", "--course", course).out

    bank = course / "questions" / "one-2.yml"
    bank.rename(bank := bank.with_name("moved.yml"))
    bank.write_text(bank.read_text().replace("Second", "Edited").replace("id: q-2", "id: renamed"))
    before = files_in(course)
    assert "Already in the course: 3." in drillsheet("import", source, "--course", course).out
    assert files_in(course) == before


@pytest.mark.parametrize(
    ("categories", "topics"),
    [
        (["Mechanik", "MECHANIK"], ["mechanik", "mechanik"]),
        (["Physik/Mechanik", "Optik", "physik/mechanik"], ["mechanik", "optik", "mechanik"]),
        (["A/Basics", "B/BASICS"], ["a-basics", "b-basics"]),
        (["Maße", "Masse"], ["masse", "masse-2"]),
    ],
)
def test_case_does_not_tell_categories_apart(tmp_path, categories, topics):
    sources = (category(path) + choice(f"Text {at}", f"q{at}") for at, path in enumerate(categories))
    result = imported(tmp_path, "quiz.xml", quiz(*sources))
    assert [result.questions[f"q{at}"].topic for at in range(len(topics))] == topics


def test_a_topic_is_titled_as_its_category_is_first_spelt(tmp_path):
    result = imported(tmp_path, "t.csv", "topic,question,A,B,correct\nMechanik,One?,x,y,A\nMECHANIK,Two?,x,y,A")
    assert list(result.questions) == ["one", "two"]
    assert "title: Mechanik\n" in (result.course / "questions" / "mechanik.yml").read_text()


GIFT = r"""
$CATEGORY: $course$/top/Circuits

// [id:ohm] [tag:basics]
::Unit::Resistance is given in {~volts#No. =ohms ~amperes} as a rule.

::Two::Which conduct? {~%50%Copper ~%50%Gold ~%-100%Glass ####Metals do.}

::Truth::Glass conducts.{F#It does not.#Indeed.}

::Word::The symbol for 1\=1\: {=a\~b =%50%ab}

::Range::Mains voltage? {#220..240}

::Steps::Frequency? {#=50:1 =%25%60:1#In America. ~#Look it up.}

::Pairs::Match. {=U -> volt =I -> ampere}

::Essay::Why? {}

Only words.
"""


def test_each_gift_type_is_imported(tmp_path):
    result = imported(tmp_path, "bank.txt", GIFT)
    assert result.done.err.endswith("bank.txt:21: 'Only words.' is not imported: it has no answers between { and }\n")
    assert "whole: 8, in part: 0" in result.done.out
    assert result.questions["ohm"].topic == "circuits"
    assert result.written["ohm"]["options"] == [
        {"wrong": "volts", "why": "No."},
        {"right": "ohms"},
        {"wrong": "amperes"},
    ]
    assert result.written["truth"]["options"] == [
        {"wrong": "True", "why": "It does not."},
        {"right": "False", "why": "Indeed."},
    ]
    assert [result.written[name]["type"] for name in ("pairs", "essay")] == ["match", "open"]
    assert result.points("two", [True, False, False]) == 0.5
    assert [result.points("word", typed) for typed in ("A~B", "ab", "b")] == [1, 0.5, 0]
    assert [result.points("range", typed) for typed in (219, 220, 240, 241)] == [0, 1, 1, 0]
    assert [result.points("steps", typed) for typed in (51, 59, 55)] == [1, 0.25, 0]


def test_the_template_is_imported_whole_and_never_replaces_a_file(tmp_path):
    assert drillsheet("import", "--template", tmp_path / "t.csv").status == 0
    assert drillsheet("import", "--template", tmp_path / "t.csv").status == 1
    result = imported(tmp_path, "t.csv", (tmp_path / "t.csv").read_bytes())
    assert result.done.err == ""
    assert result.points("unit-of-force", [False, True, False, False]) == 1
    assert result.points("vector-or-not", [True, False, True]) == 2
    assert result.written["unit-of-force"]["explanation"].endswith("$F = m a$.")


def workbook(rows, **formats):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for cell, form in formats.items():
        book.active[cell].number_format = form
    book.save(saved := io.BytesIO())
    return saved.getvalue()


ROWS = [
    ["Frage", "Antwort A", "Antwort B", "Antwort C", "Richtig", "Notiz"],
    ["Größe von π?", 3.142, 3, "", "a", "x"],
    ["Total?", "ja", "nein", "", "Nein", ""],
    ["Leer?", "ja", "nein", "", "C", ""],
    ["Buchstabe?", "B", "A", "", "A", ""],
]


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_a_table_names_the_right_option_by_letter_or_text_and_is_never_guessed_at(tmp_path, name):
    text = "Klausur\r\n\r\n" + "\r\n".join(";".join(map(str, row)) for row in ROWS)
    result = imported(tmp_path, name, text.encode("utf-16") if name == "t.csv" else workbook(ROWS))
    assert {name: one["options"] for name, one in result.written.items()} == {
        "groesse-von": [{"right": "3.142"}, {"wrong": "3"}],
        "total": [{"wrong": "ja"}, {"right": "nein"}],
    }
    for message in ("'Notiz' is not read", "'C', which names no option", "is the text of another"):
        assert message in result.done.err


@pytest.mark.parametrize(
    ("header", "other_rows", "right"),
    [
        ("A,B,C", [], None),
        ("A,B,C", ["x,y,z,3"], None),
        ("A,B,C", ["x,y,z,y"], "1"),
        ("1,2,3", ["x,y,z,3"], "2"),
        ("1,2,3", ["x,y,z,3", "x,y,z,y"], None),
    ],
)
def test_a_key_with_two_readings_is_read_as_in_the_other_rows_or_left_out(tmp_path, header, other_rows, right):
    rows = [f"question,{header},correct", "Q,2,1,3,1", *(f"Other,{row}" for row in other_rows)]
    options = imported(tmp_path, "t.csv", "\n".join(rows)).written.get("q", {"options": []})["options"]
    assert next((one["right"] for one in options if "right" in one), None) == right


def test_a_number_in_a_workbook_reads_as_it_is_shown(tmp_path):
    rows = [["question", "A", "B", "C", "correct"], ["Q", 0.05, 4.1, 45000, "A"]]
    result = imported(tmp_path, "t.xlsx", workbook(rows, B2="0%", C2="0.00", D2="d-mmm"))
    assert result.written["q"]["options"][:2] == [{"right": "5 %"}, {"wrong": "4.10"}]
    assert "no longer shown in the format d-mmm" in result.done.err


def test_a_repeated_question_comes_in_once_and_one_that_differs_by_a_space_is_another(tmp_path):
    result = imported(tmp_path, "quiz.xml", quiz(choice("a b"), choice("ab"), choice("a b")))
    assert [one["text"] for one in result.written.values()] == ["a b", "ab"]
    assert "the question in line 5 repeats that in line 3" in result.done.err
    assert "Already in the course: 0." in result.done.out


def test_gift_without_an_equals_sign_has_check_boxes(tmp_path):
    assert "single" not in imported(tmp_path, "bank.gift", "::Q::Which? {~%100%a ~%-100%b}").written["q"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("Metres in a kilometre? {#1,000}", "'1,000', which has two readings; write 1.000 or 1000"),
        ("About? {#5000:1,000}", "two readings"),
        ("::One::Which? {=a ~b}\n::Two::Name it. {word}", "two sets of answers"),
        ("Which? {=a ~b}\nExplain. {}", "two sets of answers"),
    ],
)
def test_gift_with_two_readings_is_not_guessed_at(tmp_path, source, cause):
    result = imported(tmp_path, "bank.gift", source)
    assert (result.written, cause in result.done.err) == ({}, True), result.done.err


def test_gift_keeps_what_only_looks_like_a_tag(tmp_path):
    source = '::Q::Is a<b and c>d in a <b class="x">List<int></b>? {~%33,333%x ~%33,333%y ~%33,333%z ~%-100%w}'
    result = imported(tmp_path, "bank.gift", source)
    instance = result.questions["q"].instance("en", 1)
    assert (to_plain(instance.view.text, instance.filling), result.done.err) == ("Is a<b and c>d in a List<int>?", "")


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_a_cell_keeps_its_line_breaks(tmp_path, name):
    rows = [["id", "question", "Option\nA", "B", "correct"], ["q", "If x = 1\n2 y = 4\n\nThen?", "u\nv", "c", "u v"]]
    text = "\r\n".join(",".join(f'"{cell}"' for cell in row) for row in rows)
    written = imported(tmp_path, name, text if name == "t.csv" else workbook(rows)).written["q"]
    assert written["text"] == "If x = 1\\\n2 y = 4\n\nThen?\n"
    assert written["options"] == [{"right": "u\\\nv\n"}, {"wrong": "c"}]


def test_a_column_of_question_numbers_is_no_option(tmp_path):
    result = imported(tmp_path, "t.csv", "Q,question,A,B,correct\n1,Which?,x,y,B")
    assert (result.written, "t.csv:1: the column 'Q' looks like an option" in result.done.err) == ({}, True)


def test_of_two_nested_tables_the_inner_one_is_kept(tmp_path):
    html = "<table><tr><td>Left</td><td><table><tr><td>a</td></tr><tr><td>1</td></tr></table></td></tr></table>"
    result = imported(tmp_path, "quiz.xml", quiz(choice(html)))
    assert result.written["q"]["text"] == "Left\n\n| a |\n| --- |\n| 1 |\n"
    assert "lost its layout" in result.done.err


def test_an_image_keeps_its_width(tmp_path):
    source = choice('<img src="@@PLUGINFILE@@/a.svg" width="50">', files=file("a.svg", SVG))
    assert imported(tmp_path, "quiz.xml", quiz(source)).written["q"]["text"].endswith(".svg){width=50px}")


def test_a_name_stays_a_comment(tmp_path):
    result = imported(tmp_path, "quiz.xml", quiz(choice("?", "Old\n- id: x", tags(idnumber="q"))))
    assert list(result.questions) == ["q"]
    assert "# name: Old - id: x\n" in (result.course / "questions" / "quiz.yml").read_text()


def test_a_text_may_mention_entities_but_not_exceed_the_length_limit(tmp_path):
    result = imported(tmp_path, "quiz.xml", quiz(choice("<!-- <!ENTITY --> Short"), choice("x" * 100_001, "Long")))
    assert list(result.questions) == ["q"]
    assert "'Long' is not imported: a text is longer than the limit of 100,000" in result.done.err
