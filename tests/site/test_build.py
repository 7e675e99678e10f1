import json
import socket
import subprocess
import sys
import time
from urllib.error import HTTPError, URLError
from urllib.parse import unquote, urlsplit
from urllib.request import urlopen

import lxml.html
import pytest

from tests.support.commands import built, drillsheet, example_copy, running, show_json, small_course
from tests.support.twin import SCRIPTS, in_typescript, site_data

SORT = "- {id: sort, type: order, text: Sort, steps: [x, y]}"


def texts(site):
    return {
        file: file.read_text(encoding="utf-8") for file in site.rglob("*") if file.suffix in (".html", ".js", ".json")
    }


def test_solutions_and_reasons_are_not_in_the_search_index(every_type_site):
    index = (every_type_site / "en" / "search" / "search_index.json").read_text(encoding="utf-8")
    assert "drain covers" in index
    for word in ("quagga", "zeppelinlike", "only even one", "equally wide", "Draw it first"):
        assert any(word in text for text in texts(every_type_site).values())
        assert word not in index


def test_an_exam_question_is_nowhere_in_the_site(every_type_site):
    assert [file for file, text in texts(every_type_site).items() if "okapi" in text or '"secret"' in text] == []


def test_an_empty_site_url_is_no_address(tmp_path):
    site = built(small_course(tmp_path / "course", SORT, settings='site_url: ""\n'), tmp_path / "site")
    assert lxml.html.parse(site / "en" / "index.html").xpath("//link[@rel='canonical']") == []


def test_titles_stay_text(every_type_site):
    page = lxml.html.parse(every_type_site / "en" / "practice" / "shapes.html")
    assert page.xpath("string(//title)") == "Practice: Shapes <b>& sizes - Every <type> & kind"
    assert page.xpath("//b | //type") == []


def test_the_index_of_exercises_opens_examples_in_the_order_of_their_numbers(every_type_site):
    links = lxml.html.parse(every_type_site / "en" / "index.html").xpath("//article//td/a/@href")
    assert links == [
        "practice.html?q=rectangle&example=1",
        "practice.html?q=fence&example=1",
        "practice.html?q=largest",
    ]


@pytest.mark.parametrize("name", ["example_site", "every_type_site", "course_site"])
def test_every_link_within_the_site_leads_to_a_file(request, name):
    pages = [file for file in request.getfixturevalue(name).rglob("*.html") if file.name != "404.html"]
    assert len(pages) > 4
    for file in pages:
        for address in map(urlsplit, lxml.html.parse(file).xpath("//@href | //@src")):
            assert address.scheme or not address.path or (file.parent / unquote(address.path)).is_file(), (
                file,
                address,
            )


def test_a_long_topic_is_split_into_pages(tmp_path):
    course = small_course(tmp_path, "\n".join(SORT.replace("id: sort", f"id: q{number}") for number in range(51)))
    practice = built(course, tmp_path / "site") / "en" / "practice"
    assert lxml.html.parse(practice / "one~2.html").xpath("//@data-question") == ["q50"]
    assert len(lxml.html.parse(practice / "one.html").xpath("//@data-question")) == 50


def test_mkdocs_settings_pass_through(tmp_path):
    settings = (
        "theme: {name: material, palette: {primary: teal}}\ncopyright: Free to use\nsite_url: https://example.org/a\n"
        "nav: [{Welcome: index.md}]\nmarkdown_extensions: [pymdownx.mark]\nextra_css: [mine.css]\n"
    )
    course = small_course(tmp_path, SORT, {"content/index.md": "==marked==", "content/mine.css": "a {}"}, settings)
    page = lxml.html.parse(built(course, tmp_path / "site") / "en" / "index.html")
    assert page.xpath("//body/@data-md-color-primary") == ["teal"]
    assert page.xpath("//link[@rel='canonical']/@href") == ["https://example.org/a/en/index.html"]
    assert page.xpath("//mark/text()") == ["marked"]
    assert page.xpath("//link[@href='mine.css']")
    assert all(word in page.xpath("string(//body)") for word in ("Free to use", "Welcome", "All topics"))


@pytest.mark.parametrize(
    "setting",
    [
        "markdown_extensions: [no.such.extension]",
        "extra_css: 5",
        "extra_css: [{a: b}]",
        "extra: [a]",
        "nav: 7",
        "hooks: [none.py]",
    ],
)
def test_a_bad_mkdocs_setting_is_rejected_at_its_line(tmp_path, setting):
    done = drillsheet("build", "--course", small_course(tmp_path, SORT, settings=setting), "--out", tmp_path / "site")
    assert done.status == 1
    assert done.err.startswith("mkdocs.yml:7: ")


def test_an_icon_that_the_theme_lacks_is_rejected_at_its_line(tmp_path):
    course = small_course(tmp_path, SORT, settings="theme: {icon: {logo: material/nothing}}")
    done = drillsheet("build", "--course", course, "--out", tmp_path / "site")
    assert done.status == 1
    assert done.err == "mkdocs.yml:7: MkDocs cannot build the site: '.icons/material/nothing.svg' not found"


def test_a_lesson_that_mkdocs_cannot_render_is_named(tmp_path):
    course = small_course(tmp_path, SORT, {"content/index.md": "---\ntemplate: none.html\n---\n# Start"})
    done = drillsheet("build", "--course", course, "--out", tmp_path / "site")
    assert (done.status, done.err.split(": ")[0]) == (1, "content/index.md:1")


def test_a_bare_mkdocs_build_gives_the_same_site_and_reports_the_same_errors(tmp_path, example_site):
    course = example_copy(tmp_path)
    command = [sys.executable, "-m", "mkdocs", "build", "--strict"]
    subprocess.run(command, cwd=course, check=True, capture_output=True)
    by_name = [
        {file.relative_to(site): text for file, text in texts(site).items()} for site in (course / "site", example_site)
    ]
    assert by_name[0] == by_name[1]

    (course / "content" / "de" / "index.md").write_text('<< question("none") >>')
    done = subprocess.run(command, cwd=course, capture_output=True, text=True)
    assert done.returncode == 1
    assert "content/de/index.md:1: unknown question 'none'" in done.stderr
    assert "Traceback" not in done.stderr
    assert (course / "site" / "de" / "index.html").exists()


def read_until(address, wanted):
    text = ""
    for _ in range(600):
        try:
            text = urlopen(address, timeout=60).read().decode()
        except HTTPError as error:
            text = error.read().decode()
        except URLError:
            pass
        if wanted in text:
            break
        time.sleep(0.1)
    return text


@pytest.fixture
def free_port():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        return taken.getsockname()[1]


@pytest.mark.parametrize("program", ["drillsheet", "mkdocs"])
def test_a_server_shows_a_change_to_a_bank(tmp_path, program, free_port):
    course = small_course(tmp_path, SORT)
    bank = course / "questions" / "one.yml"
    where = ["--port", str(free_port)] if program == "drillsheet" else ["-a", f"127.0.0.1:{free_port}", "--livereload"]
    with running(course, program, "serve", *where) as address:
        page = f"{address}en/practice/one.html"
        assert "Sort" in read_until(page, "Sort")
        if program == "drillsheet":
            bank.write_text(bank.read_text().replace("type: order", "type: ordr"))
            assert "questions/one.yml:5" in read_until(page, "questions/one.yml:5")
        bank.write_text(bank.read_text().replace("type: ordr", "type: order").replace("Sort", "Arrange"))
        assert "Arrange" in read_until(page, "Arrange")


def test_data_scripts_hold_what_show_prints(example_site):
    script = (example_site / "en" / "data" / "questions" / "chain-mission.js").read_text(encoding="utf-8")
    (entry,) = json.loads(script[script.index("[") : script.rindex("]") + 1])
    shown = show_json("chain-mission", 137)
    values = {name: column[136] for name, column in entry["data"]["pool"]["values"].items()}
    assert values == shown["given"] | shown["answers"]


def test_the_page_and_its_script_round_points_half_up(tmp_path):
    questions = "\n".join(SORT.replace("sort,", f"q{at}, points: {one},") for at, one in enumerate((0.125, 1.005)))
    course, entries = site_data(built(small_course(tmp_path / "course", questions), tmp_path / "site") / "en")
    assert ["0.13 points" in entries[0]["html"], "1.01 points" in entries[1]["html"]] == [True, True]
    script = f"""async (points) => {{
      globalThis.drillsheet = {{ course: {json.dumps(course)} }};
      globalThis.document = {{ querySelectorAll: () => [] }};
      return (await import("{(SCRIPTS / "course.ts").as_uri()}")).pointsText(points);
    }}"""
    assert in_typescript({}, script, [0.125, 1.005]) == ["0.13", "1.01"]
