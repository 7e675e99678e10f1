import io
import subprocess
import sys

import pytest
from msgspec.structs import replace
from openpyxl import Workbook, load_workbook
from PIL import Image
from pypdf import PdfReader

from drillsheet.diagnostics import Place, Report
from drillsheet.marking import entries
from drillsheet.marking.exam import Exam
from drillsheet.marking.marks import StudentMarks
from drillsheet.marking.record import Roster, SheetRecord
from drillsheet.marking.results.roster import filled_roster
from drillsheet.tables.roster import read_roster
from tests.support.commands import edit, small_course
from tests.support.documents import pdf_pages, squeezed
from tests.support.marking import print_exam, write_table

MARKUP = '=1+1 <script>alert(1)</script> #read("x") $x$'


def test_the_results_of_a_finished_a_pending_and_an_absent_student(run):
    area = float(run.key(1)["1a"])
    first = run.right_answers(1) | {"1a": f"{area / 2} cm^2", "1b": f"{(area / 2) ** 0.5:.4f}", "1c": "-", "7": ""}
    (run.folder / "scans").mkdir()
    Image.new("L", (210, 297), 200).save(run.folder / "scans/a.jpg")
    comment = entries.Comment("c", MARKUP, 0.5)
    run.log.append([comment, entries.CommentUse(1, "2a", "c"), entries.Page("scans/a.jpg", "a.pdf", 1, 1)])
    done = run.mark("--answers", write_table(run.folder / "t.csv", [first, run.right_answers(2) | {"8": MARKUP}]))
    assert (done.status, done.err) == (0, "")
    assert "without points: 3." in done.out and "no grade yet: 8 (1)." in done.out

    assert [list(row.values()) for row in run.rows("results/grades.csv")] == [
        ["1", "Ada Ahn", "0101", "10.5", "14", "pass", "0"],
        ["2", "Bo Berg", "0102", "13", "14", "", "1"],
        ["3", "Cy Cruz", "0103", "", "14", "", "0"],
    ]
    points = [(row["label"], row["verdict"], row["points"]) for row in run.rows("results/points.csv")]
    assert points[:3] == [("1a", "mistake", "0"), ("1b", "follow-through", "2"), ("1c", "blank", "0")]
    assert (len(points), points[-1]) == (24, ("8", "pending", ""))
    assert run.rows("results/points.csv")[-1]["answer"] == f"'{MARKUP}"
    roster = (run.folder / "results/class.csv").read_text()
    assert roster == "Name;Matrikelnummer;Points;Grade\nAda Ahn;0101;10,5;pass\nBo Berg;0102;;\nCy Cruz;0103;;\n"

    pages = pdf_pages(run.folder / "results/feedback-001.pdf")
    for words in ("Ada Ahn", "10.5 of 14 points", "Grade: pass", "That is a triangle", "You carried on", '#read("x")'):
        assert squeezed(words) in pages[0]
    assert len(PdfReader(run.folder / "results/feedback-001.pdf").pages[1].images) == 1
    assert squeezed("Worked solution") in pages[2]
    assert "Provisional" in pdf_pages(run.folder / "results/feedback-002.pdf")[0]
    report = (run.folder / "results/report.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in report and "<script" not in report and "Ada" not in report


def test_the_feedback_has_judgements_and_their_key_in_the_exams_language(tmp_path):
    bank = "- {id: k, type: kprim, text: T, shuffle: false, options: [right: a, wrong: b, right: c, wrong: d]}"
    course = small_course(tmp_path / "course", bank)
    edit(course / "mkdocs.yml", "[en]", "[de]")
    run = print_exam(tmp_path, course, plan="format: 1\nexam: true\nsections: [questions: [k]]")
    run.mark("--answers", write_table(tmp_path / "t.csv", [{"sheet": 1, "1": "A=true B=true C=false D=false"}]))
    answer, key = "A=wahr B=wahr C=falsch D=falsch", "A=wahr B=falsch C=wahr D=falsch"
    assert squeezed(answer + key) in pdf_pages(run.folder / "results/feedback-001.pdf")[0]


def test_the_sheet_and_the_feedback_both_round_points_half_up(tmp_path):
    course = small_course(
        tmp_path / "course", "- {id: c, type: choice, points: 0.125, text: T, options: [right: a, wrong: b]}"
    )
    run = print_exam(tmp_path, course, plan="format: 1\nexam: true\nsections: [questions: [c]]")
    run.log.append([entries.Decision(1, "1", verdict="right")])
    run.mark()
    for name in ("sheet-001.pdf", "solution-001.pdf", "results/feedback-001.pdf"):
        text = "".join(pdf_pages(run.folder / name))
        assert squeezed("0.13 points") in text and "0.12" not in text


def test_one_command_prints_again_and_writes_the_feedback(run):
    """As a process of its own, which may use several cores."""
    run.log.append(entries.Decision(sheet, "1a", verdict="right") for sheet in (1, 2, 3))
    subprocess.run([sys.executable, "-m", "drillsheet", "mark", run.folder, "--reprint"], check=True, timeout=60)
    assert len(list(run.folder.glob("results/*.pdf"))) == 3


def test_stale_results_go_and_edited_ones_are_kept(run):
    run.log.append([entries.Decision(1, "1a", verdict="right")])
    run.mark()
    (run.folder / "results/grades.csv").write_text("mine")
    run.log.append([entries.Absent(1)])
    assert "grades.csv had changes of yours" in run.mark().err
    assert [file.read_text() for file in run.folder.glob("results/earlier-*/*")] == ["mine"]
    assert not list(run.folder.glob("results/*.pdf"))


@pytest.fixture(scope="module")
def fill(printed, tmp_path_factory):
    """The first student has 7.5 of 10 points and a 2,3, and the second is absent."""
    locale = Exam(printed.record).locale

    def filled(data, has_scale=True, **changes):
        (file := tmp_path_factory.mktemp("roster") / "list").write_bytes(data)
        people, report = read_roster(file, Report()), Report()
        sheets = [
            SheetRecord(number=number, name=one.name, student_id=one.id, row=one.row, questions=())
            for number, one in enumerate(people, 1)
        ]
        marks = [StudentMarks(one.number, one.name, one.student_id, "unseen", {}, 0, 10, 0, "") for one in sheets]
        marks[0] = replace(marks[0], status="present", points=7.5, grade="2,3", **changes)
        record = replace(printed.record, roster=Roster("list", data), sheets=tuple(sheets))
        return filled_roster(record, marks, has_scale, locale, Place("list"), report), str(report.diagnostics)

    return filled


HIS = (
    "Klausur;;;\r\n\r\nstartHISsheet;;;endHISsheet\r\nmtknr;nachname;vorname;bewertung\r\n"
    "71;Öz;Ada;{}\r\n72;Berg;Bo;\r\nendHISsheet;;;\r\n"
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_a_list_from_his_gets_the_grade_and_keeps_every_other_byte(fill, encoding):
    assert fill(HIS.format("").encode(encoding))[0] == HIS.format("2,3").encode(encoding)


def test_his_gets_no_points_in_place_of_grades(fill):
    data, warnings = fill(HIS.format("").encode(), has_scale=False)
    assert data is None and "HIS takes grades" in warnings


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            'Identifier,"Full name","ID number",Grade,"Maximum Grade"\nP 5,Ada,71,,100.00\nP 6,Bo,72,,100.00\n',
            'Identifier,"Full name","ID number",Grade,"Maximum Grade"\nP 5,Ada,71,75,100.00\nP 6,Bo,72,,100.00\n',
        ),
        (
            'Student,ID,SIS User ID,Quiz (7)\n  Points Possible,,,5\n"Ahn, Ada",5,71,4\nBo,6,72,3',
            'Student,ID,SIS User ID,Quiz (7),Shapes\n  Points Possible,,,5,10\n"Ahn, Ada",5,71,4,7.5\nBo,6,72,3,',
        ),
        (
            "Student,ID,SIS User ID,Shapes (7)\nPoints Possible,,,10.00\nAda,5,71,\nBo,6,72,\n",
            "Student,ID,SIS User ID,Shapes (7)\nPoints Possible,,,10.00\nAda,5,71,7.5\nBo,6,72,\n",
        ),
        (
            'Name\tPoints\tNote\n"Ada\nAhn"\t3\t\nBo\t4\t\n',
            'Name\tPoints\tNote\tPoints\tGrade\n"Ada\nAhn"\t3\t\t7.5\t2,3\nBo\t4\t\t\t\n',
        ),
    ],
    ids=["moodle", "canvas", "canvas with the assignment", "own list"],
)
def test_other_lists(fill, before, after):
    assert fill(before.encode())[0].decode() == after


def test_a_sheet_that_another_student_wrote_counts_for_that_student(fill):
    data, _ = fill(b"Name;ID;Points\nAda;71;\nBo;72;\n", has_scale=False, name="Bo", student_id="72")
    assert data == b"Name;ID;Points\nAda;71;\nBo;72;7,5\n"
    assert "sheet 1 is not in the roster" in fill(b"Name;ID\nAda;71\nBo;72\n", name="Cy", student_id="73")[1]


def test_a_result_never_goes_to_a_student_whose_id_differs_only_in_a_leading_zero(fill):
    data, _ = fill(b"Name;ID;Points\nAda;5;\nBo;071;\nCy;71;\n", has_scale=False, name="Bo", student_id="071")
    assert data == b"Name;ID;Points\nAda;5;\nBo;071;7,5\nCy;71;\n"


def test_two_sheets_of_one_student_are_found_despite_a_dropped_zero(run):
    run.log.append([entries.Owner(1, "Bo", "102"), *(entries.Points(sheet, "1a", 1) for sheet in (1, 2))])
    assert "sheets 1 and 2 have the same ID" in run.mark().err


def test_a_workbook_keeps_its_other_cells_and_worksheets(fill):
    book = Workbook()
    book.active["A1"] = "Read me"
    sheet = book.create_sheet("List")
    for line in HIS.format("").splitlines():
        sheet.append(line.split(";"))
    book.save(saved := io.BytesIO())
    result = load_workbook(io.BytesIO(fill(saved.getvalue())[0]))
    assert [cell.value for cell in result["List"][5]] == ["71", "Öz", "Ada", "2,3"]
    assert (result.active["A1"].value, result["List"]["D6"].value) == ("Read me", None)
