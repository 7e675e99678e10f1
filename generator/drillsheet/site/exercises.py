"""`<< exercises("Course name") >>`: an index from a source's exercise numbers to the questions based on them."""

import re
from collections import defaultdict

from drillsheet.questions.prepared import Prepared
from drillsheet.site.checked import Checked
from drillsheet.site.template_context import Page

_NUMBER = re.compile(r"\d+(?:\.\d+)*[a-z]?")


def exercises_html(checked: Checked, source: str, page: Page) -> str:
    links: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for question in checked.questions.values():
        # A calculator may be checked against an exercise's numbers, but it is not that exercise.
        if question.question.is_on_site and question.question.type != "calculator":
            for number, query in _queries(question, source).items():
                title = question.views[page.lang].title or question.id
                links[number].append((title, f"{page.root}practice.html?q={question.id}{query}"))
    order = sorted(links, key=lambda number: ([int(digits) for digits in re.findall(r"\d+", number)], number))
    return page.render("exercises.html", source=source, exercises=[(number, links[number]) for number in order])


def _queries(question: Prepared, source: str) -> dict[str, str]:
    """For each exercise number that the question cites, the URL query that opens its first example, if any."""
    examples = question.model.question.examples if question.model else ()
    named = [(example.source, f"&example={place}") for place, example in enumerate(examples, 1)]
    queries: dict[str, str] = {}
    for text, query in (*named, (question.question.source, "")):
        if text and text.startswith(f"{source},"):
            for number in _NUMBER.findall(text.removeprefix(source).partition(";")[0]):
                queries.setdefault(number, query)
    return queries
