"""The site's menu: the course's `nav` if it has one, and the generated pages that it does not name."""

from collections.abc import Iterator
from html import escape
from typing import Any

from drillsheet.site.pages import Site

Menu = list[Any]
# Every page carries the menu. With more topics than this, only the list of all topics links to their practice pages.
MAX_TOPICS = 40


def navigation(site: Site) -> Menu:
    if written := site.checked.course.mkdocs.get("nav"):
        own: Menu = _for_language(written, site)
        named = set(_pages_in(own))
        after_start = int(list(_pages_in(own[:1])) == [site.start])
        return [*own[:after_start], *_tools(site, named), *own[after_start:], *_topics(site, named)]
    lessons, start = site.checked.lessons[site.lang], site.start
    of_topics = _topic_lessons(site).values()
    others = [name for name in lessons if name not in (start, *of_topics)]
    # Follow the order of the start page's links. A `nav` could give one, but has its titles in one language only.
    linked = [address.partition("#")[0] for address, _ in lessons[start].links] if start in lessons else []
    others.sort(key=lambda name: [*linked, lessons[name].url].index(lessons[name].url))
    return [
        {_word(site, "site.start"): start},
        *_tools(site, set()),
        *_section(site, "site.lessons", [] if of_topics else others),
        *_topics(site, set()),
        *_section(site, "site.reference", others if of_topics else []),
    ]


def menu_extras(site: Site, menu: Menu) -> dict[str, Any]:
    """What theme/partials/menu.html needs to know: which entries are tools, and which stand for a topic."""
    named, lessons, topics = set(_pages_in(menu)), _topic_lessons(site), {}
    for topic in site.practised if len(site.practised) <= MAX_TOPICS else ():
        has_own_entry = f"{topic.page()}.md" in named
        address = f"{topic.page()}.html"
        topics[topic.lesson if lessons.get(topic.id) in named else address] = {
            "id": topic.id,
            "practice": "" if has_own_entry else address,
            "label": site.locale.say("site.practice_of", topic=topic.title),
        }
    tools = [f"{name}.html" for name in site.tools]
    return {"topics": topics, "tools": tools, "practice": site.locale.say("site.practice")}


def _tools(site: Site, named: set[str]) -> Menu:
    return _section(site, "site.study", [f"{name}.md" for name in site.tools if f"{name}.md" not in named])


def _topics(site: Site, named: set[str]) -> Menu:
    """Each topic that is not `named` yet, once: by its lesson, or else by its practice page."""
    lessons = _topic_lessons(site)
    practised = {topic.id: topic for topic in site.practised} if len(site.practised) <= MAX_TOPICS else {}
    entries: Menu = []
    for topic in site.checked.course.topics:
        if named.isdisjoint((lessons.get(topic.id), f"practice/{topic.id}.md")):
            if topic.id in lessons:
                entries.append(lessons[topic.id])
            elif found := practised.get(topic.id):
                entries.append({escape(found.title): f"{found.page()}.md"})
    overview = [] if "practice.md" in named else [{_word(site, "site.all_topics"): "practice.md"}]
    if not entries:
        return overview
    # A course that has a word of its own for its lessons keeps it.
    renamed = lessons and "site.lessons" in site.checked.course.own_words.get(site.lang, {})
    return _section(site, "site.lessons" if renamed else "tutor.topics", entries + overview)


def _topic_lessons(site: Site) -> dict[str, str]:
    lessons = site.checked.lessons[site.lang]
    names = {topic.id: f"{topic.id}.md" for topic in site.checked.course.topics}
    return {topic: name for topic, name in names.items() if name in lessons and name != site.start}


def _section(site: Site, word: str, items: Menu) -> Menu:
    return [{_word(site, word): items}] if items else []


def _word(site: Site, key: str) -> str:
    return escape(site.locale.say(key))


def _for_language(item: Any, site: Site) -> Any:
    """`nav` may name a lesson with or without its language's folder; those of other languages are left out."""
    if isinstance(item, list):
        return [kept for one in item if (kept := _for_language(one, site))]
    if isinstance(item, dict):
        return {title: kept for title, one in item.items() if (kept := _for_language(one, site))}
    folder, _, rest = str(item).partition("/")
    if folder in site.checked.course.languages and rest:
        return rest if folder == site.lang else None
    is_elsewhere = any(item in lessons for lessons in site.checked.lessons.values())
    return None if is_elsewhere and item not in site.checked.lessons[site.lang] else item


def _pages_in(item: Any) -> Iterator[str]:
    if isinstance(item, list | dict):
        for one in item.values() if isinstance(item, dict) else item:
            yield from _pages_in(one)
    else:
        yield item
