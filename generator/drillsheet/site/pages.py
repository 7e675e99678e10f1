"""Renders one language's pages and data files."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from html import escape
from textwrap import shorten
from typing import Any

from msgspec import Struct

from drillsheet.answers.kinds import EssayField
from drillsheet.assessment.sheet_code import question_hash
from drillsheet.bank.course.locales import Locale
from drillsheet.cache import Cache
from drillsheet.decoding import decode
from drillsheet.document.direction import direction
from drillsheet.document.html import CLOSING, OPENING
from drillsheet.document.maths import FIRST_MARK, MARK
from drillsheet.document.nodes import Math
from drillsheet.document.plain import to_plain
from drillsheet.parallel import parallel_map
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.text.links import Content
from drillsheet.site.checked import Checked
from drillsheet.site.entries import entry, live_question
from drillsheet.site.exercises import exercises_html
from drillsheet.site.lessons import Form, Lesson
from drillsheet.site.mkdocs.front_matter import description
from drillsheet.site.mkdocs.raw import raw
from drillsheet.site.own_numbers import own_numbers_files
from drillsheet.site.template_context import ASSETS, Json, Page, script_json

QUESTIONS_PER_PAGE = 50
SECONDS_PER_QUESTION = 0.0005
# In a list, a question without a title is named by the start of its text.
OPENING_LENGTH = 60
# The areas of the locale that every page needs. A page that needs more carries those words itself.
COMMON_WORDS = ("calculator.", "document.", "figures.", "formula.", "grading.", "question.", "site.", "verdict.")
MASTERY_WORDS = ("tutor.is_", "tutor.secure_of")
TUTOR_PAGES = ("self-test", "exam", "review", "progress")
# A page's front matter and its title. Both are optional.
_HEAD = re.compile(r"(---\n.*?\n(---|\.\.\.)\n)?(\s*(#[^#\n][^\n]*|[^\n]+\n=+ *)(\n|$))?", re.DOTALL)
# A heading below the title, and the places in which "##" starts none.
_SUBHEADING = re.compile(
    r"<!--raw-->.*?<!--/raw-->|<!--(?:(?!<!--).)*?-->|^(`{3,}|~{3,}).*?(?:^\1|\Z)|(?P<heading>^## )",
    re.DOTALL | re.MULTILINE,
)
# An insert's mark with the punctuation around it. The "!" of "![" starts an image, and is no punctuation.
_MARK_IN_PUNCTUATION = re.compile(rf"([{OPENING}]*){MARK.pattern}((?:(?!!\[)[{re.escape(CLOSING)}])*)")


class SiteTopic(Struct, frozen=True, dict=True):
    """A topic with its public questions. Calculators have their own page, so they are not among those to `practise`."""

    id: str
    title: str
    questions: tuple[Prepared, ...]
    lesson: str | None
    description: str

    @cached_property
    def practise(self) -> tuple[Prepared, ...]:
        return tuple(one for one in self.questions if one.question.type != "calculator")

    @property
    def calculators(self) -> tuple[Prepared, ...]:
        return tuple(one for one in self.questions if one.question.type == "calculator")

    @property
    def problems(self) -> int:
        return sum(one.question.type == "problem" for one in self.questions)

    @property
    def page_count(self) -> int:
        return -(-len(self.practise) // QUESTIONS_PER_PAGE)

    def page(self, number: int = 1) -> str:
        """A practice page's path, without its extension. No topic's id contains a "~"."""
        return f"practice/{self.id}" + (f"~{number}" if number > 1 else "")


class Site(Struct, frozen=True, dict=True):
    """The site in one language. `serve` passes a `cache`, which keeps the rendered questions for the next build."""

    checked: Checked
    lang: str
    cache: Cache | None = None

    @property
    def locale(self) -> Locale:
        return self.checked.locales[self.lang]

    @property
    def title(self) -> str:
        return self.checked.course.title.of(self.lang).text

    @cached_property
    def content(self) -> Content:
        return Content(self.checked.course, self.lang)

    @cached_property
    def topics(self) -> list[SiteTopic]:
        topics = []
        for topic in self.checked.course.topics:
            questions = tuple(self.checked.questions[one.id] for one in topic.questions if one.is_on_site)
            lesson = self.checked.lessons[self.lang].get(f"{topic.id}.md")
            if questions:
                title, url = topic.title.of(self.lang).text, lesson.url if lesson else None
                about = description(lesson.markdown) if lesson else ""
                topics.append(SiteTopic(topic.id, title, questions, url, about))
        return topics

    @cached_property
    def practised(self) -> list[SiteTopic]:
        """The topics that have more than calculators."""
        return [topic for topic in self.topics if topic.practise]

    @cached_property
    def tools(self) -> dict[str, str]:
        """The pages that serve all topics: their titles by their names."""
        tools = dict(self.tutor_pages)
        if any(topic.calculators for topic in self.topics):
            tools["calculators"] = self.locale.say("site.calculators")
        if self.practised:
            tools["sheet"] = self.locale.say("paper.title")
        return tools

    @cached_property
    def tutor_pages(self) -> dict[str, str]:
        """The titles of the tutor's pages, by name."""
        names = TUTOR_PAGES if self.practised else ()
        return {name: self.locale.say(f"tutor.{name.replace('-', '_')}") for name in names}

    @property
    def start(self) -> str:
        """The start page's file, whether the course or the site writes it."""
        lessons = self.checked.lessons[self.lang]
        return "README.md" if "README.md" in lessons and "index.md" not in lessons else "index.md"

    def page(self, name: str, heading: int = 2) -> Page:
        return Page(self.content, self.locale, name, heading, cache=self._rendered)

    def generated(
        self, name: str, title: str, template: str, searchable: bool = True, **values: Any
    ) -> tuple[str, str]:
        """Renders a template as a page. Returns its file name and its Markdown."""
        front = "" if searchable else "search: {exclude: true}\n"
        # The footer's "next page" link would sit just below the "next question" button.
        front += "hide: [footer]\n" if name in TUTOR_PAGES else ""
        body = self.page(name).render(template, site=self, **values)
        return f"{name}.md", f"{_front_matter(title, front)}# {raw(escape(title))}\n\n{raw(f'<div>{body}</div>')}\n"

    def files(self) -> Iterator[tuple[str, str]]:
        """Each file's path within the language's folder, and its text."""
        lessons, say = self.checked.lessons[self.lang], self.locale.say
        written = {name: self._lesson(lesson) for name, lesson in lessons.items()}
        if self.start not in written:
            written[self.start] = f"{_front_matter(self.title)}# {raw(escape(self.title))}\n"
        yield from (written | {self.start: self._start_page(written[self.start])}).items()
        for name, title in self.tutor_pages.items():
            yield self.generated(name, title, f"tutor/{name}.html", searchable=False)
        yield self.generated("practice", say("site.practice"), "practice.html", searchable=False)
        yield from self._questions()
        if "calculators" in self.tools:
            yield self.generated("calculators", self.tools["calculators"], "calculators.html", live=live_question)
        if "sheet" in self.tools:
            yield self.generated("sheet", self.tools["sheet"], "sheet.html", searchable=False)
        if any(topic.problems for topic in self.topics):
            yield self.generated("calculate", say("calculator.own_numbers"), "calculate.html", searchable=False)
            yield from own_numbers_files(
                (one for topic in self.topics for one in topic.practise), self.page("calculate")
            )
        # The menu's mastery bars need only the ids. The catalogue is too large to load on every page.
        ids = [(topic.id, [one.id for one in topic.practise]) for topic in self.practised]
        yield "data/topics.js", f"drillsheet.topics = {script_json(ids)};\n"
        yield f"{ASSETS}course.js", course_script(self.page("index"), self.title)

    def _start_page(self, markdown: str) -> str:
        """Puts the "continue" card and the tools below the title, and the topics before the next heading."""
        if not self.tools:
            return markdown
        head, page = _HEAD.match(markdown), self.page("index")
        assert head is not None
        card = raw(page.render("tutor/start.html", site=self).strip())
        topics = raw(page.render("start_topics.html", site=self).strip()) if self.practised else ""
        body = markdown[head.end() :]
        at = next((found.start() for found in _SUBHEADING.finditer(body) if found["heading"]), len(body))
        return "\n\n".join((head[0], card, body[:at], topics, body[at:]))

    def _lesson(self, lesson: Lesson) -> str:
        page = self.page(lesson.name, heading=3 if re.search(r"^## ", lesson.markdown, re.MULTILINE) else 2)
        markdown = _MARK_IN_PUNCTUATION.sub(lambda found: self._insert(lesson, page, *found.groups()), lesson.markdown)
        for key, (file, alt) in lesson.drawings.items():
            before, found, after = markdown.partition(key)
            if not found:
                continue
            svg = "<svg" + decode(file.read_bytes()).partition("<svg")[2]
            # A width after the image has become a style by now.
            if sized := re.match(r'\{style="(width:[\w.%]+)"\}', after):
                svg, after = svg.replace("<svg", f'<svg style="{sized[1]};height:auto"', 1), after[sized.end() :]
            drawing = f'<span role="img" aria-label="{escape(alt)}" data-search-exclude>{svg}</span>'
            markdown = before + raw(drawing) + after
        for topic in self.topics:
            if topic.lesson == lesson.url and topic.practise:
                markdown += f"\n\n{raw(page.render('lesson_end.html', topic=topic))}\n"
        return markdown

    def _insert(self, lesson: Lesson, page: Page, before: str, mark: str, after: str) -> str:
        insert = lesson.inserts[ord(mark) - FIRST_MARK]
        if isinstance(insert, Math) and not insert.display:
            return raw(page.line((before, insert, after)))
        return before + raw(self._block(insert, page)) + after

    def _block(self, insert: Math | Form, page: Page) -> str:
        if isinstance(insert, Math):
            return page.math(insert)
        if insert.name == "exercises":
            return exercises_html(self.checked, insert.argument, page)
        question = self.checked.questions[insert.argument]
        if day := question.question.opens_on:
            return page.render("upcoming.html", id=question.id, day=self.locale.day(day)).strip()
        return live_question(question, page)

    def _questions(self) -> Iterator[tuple[str, str]]:
        """The practice pages, and every public question as data for the pages that load them on demand."""
        listings = []
        per_topic = len(self.checked.questions) / max(1, len(self.topics))
        # With a cache, stay in this process: what a worker renders would not be kept.
        seconds = 0 if self.cache else SECONDS_PER_QUESTION * per_topic
        with parallel_map(self._topic_files, self.topics, seconds) as results:
            for files, listed in results:
                yield from files.items()
                listings += listed
        yield self._catalogue(listings)

    def _topic_files(self, topic: SiteTopic) -> tuple[dict[str, str], list[Json]]:
        title, page = self.locale.say("site.practice_of", topic=topic.title), self.page("practice")
        files, listings = {}, []
        for number, questions in enumerate(_in_pages(topic.practise), 1):
            values: dict[str, Any] = {"topic": topic, "number": number, "questions": questions, "live": live_question}
            name, files[name] = self.generated(topic.page(number), title, "topic.html", **values)
        # A problem's pool is large, so each has a file of its own.
        groups = [[one] for one in topic.questions if one.pool]
        for group in [*groups, *_in_pages([one for one in topic.questions if not one.pool])]:
            file = f"data/questions/{group[0].id}.js"
            files[file] = f"drillsheet.entries.push(...[{','.join(entry(one, page) for one in group)}]);\n"
            for one in group:
                written = one.question.lesson and self.content.link(one.question.lesson.text)
                listings.append(self._listing(one, file, written or self._embedded.get(one.id, topic.lesson)))
        if not self.cache:
            # Saves memory in a large course.
            for one in topic.practise:
                self._rendered.discard(one.id)
        return files, listings

    @cached_property
    def _rendered(self) -> Cache:
        return self.cache or Cache()

    @cached_property
    def _embedded(self) -> dict[str, str]:
        """For each question, the link to where a lesson first shows it."""
        lessons = reversed(list(self.checked.lessons[self.lang].values()))
        return {one: f"{lesson.url}#q-{one}" for lesson in lessons for one in lesson.questions}

    def _catalogue(self, listings: Sequence[Json]) -> tuple[str, str]:
        places = {question_id: place for place, question_id in enumerate(self.checked.questions)}
        topics = [
            {"id": topic.id, "title": topic.title, "lesson": topic.lesson, "practice": f"{topic.page()}.html"}
            for topic in self.practised
        ]
        # By the id's hash, as in a printed code, since an id might give the answer away.
        upcoming = {
            question_hash(one.id): self.locale.day(day)
            for one in self.checked.course.questions.values()
            if (day := one.opens_on)
        }
        questions = sorted(listings, key=lambda listing: places[listing["id"]])
        catalogue = {"topics": topics, "questions": questions, "upcoming": upcoming}
        return "data/catalogue.js", f"drillsheet.catalogue = {script_json(catalogue)};\n"

    def _listing(self, one: Prepared, file: str, lesson: str | None) -> Json:
        view = one.views[self.lang]
        title = view.title or self._opening_words(one)
        about = {"id": one.id, "type": one.question.type, "topic": one.topic, "title": title, "level": one.level}
        if any(isinstance(part.field, EssayField) for part in view.parts):
            about["selfMarked"] = True
        return about | {"points": view.points, "file": file, "lesson": lesson}

    def _opening_words(self, one: Prepared) -> str:
        instance = one.instance(self.lang, 1)
        text = to_plain(instance.view.text[:1], instance.filling)
        return shorten(text, OPENING_LENGTH, placeholder=" …", break_on_hyphens=False) or one.id


def course_script(page: Page, title: str) -> str:
    course = page.content.course
    known = {
        "id": course.id,
        "title": title,
        "style": {"lang": page.lang, "decimal": page.locale.style.decimal},
        "direction": direction(page.lang),
        "words": {key: word for key, word in page.locale.words.items() if key.startswith(COMMON_WORDS + MASTERY_WORDS)},
        "units": course.units.to_json(),
        "reportUrl": course.report_url,
    }
    return page.render("course.js.jinja", course=known)


def _front_matter(title: str, more: str = "") -> str:
    # Material does not escape titles. A JSON string is valid YAML.
    return f"---\ntitle: {script_json(escape(title))}\n{more}---\n"


def _in_pages(questions: Sequence[Prepared]) -> list[Sequence[Prepared]]:
    return [questions[start : start + QUESTIONS_PER_PAGE] for start in range(0, len(questions), QUESTIONS_PER_PAGE)]
