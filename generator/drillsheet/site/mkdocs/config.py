"""One language's mkdocs.yml: the course's settings, our defaults, and a few settings that we override."""

from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

import material

from drillsheet.document.direction import direction
from drillsheet.site.mkdocs.navigation import Menu, menu_extras, navigation
from drillsheet.site.pages import Site
from drillsheet.site.template_context import ASSETS, ICON
from drillsheet.values.formatting import base_language

Settings = dict[str, Any]

EXTENSIONS: Settings = {
    "abbr": {},
    "admonition": {},
    "attr_list": {},
    "def_list": {},
    "footnotes": {},
    "md_in_html": {},
    "pymdownx.details": {},
    "tables": {},
    "drillsheet.site.mkdocs.raw": {},
}
FEATURES = ["navigation.footer", "navigation.sections"]
# A course that asks for one of these gets Material's own menu.
_MENU_FEATURES = ("navigation.indexes", "navigation.prune", "navigation.tabs", "toc.integrate")
# These settings hold paths that would be wrong in the staging folder.
_DROPPED = ("INHERIT", "site_dir", "watch", "edit_uri_template")
# We read these settings before MkDocs can check their types.
_TYPES: dict[str, tuple[tuple[type, ...], str]] = {
    "extra": ((dict,), "a set of keys"),
    "extra_css": ((list,), "a list"),
    "hooks": ((list,), "a list"),
    "markdown_extensions": ((list, dict), "a list"),
    "nav": ((list,), "a list"),
    "theme.custom_dir": ((str,), "the name of a folder"),
    "theme.features": ((list,), "a list"),
    "extra.polyfills": ((list,), "a list"),
}


def type_errors(settings: Settings) -> Iterator[str]:
    """A message for each setting of the wrong type. Like MkDocs, it names the setting in quotes."""
    for path, (types, shape) in _TYPES.items():
        outer, _, key = path.rpartition(".")
        within = settings.get(outer) if outer else settings
        if isinstance(within, dict) and not isinstance(within.get(key), (*types, type(None))):
            yield f"'{key}' must be {shape}"


def mkdocs_settings(site: Site) -> Settings:
    course = site.checked.course
    own = {key: value for key, value in course.mkdocs.items() if key not in _DROPPED and value is not None}
    menu = navigation(site)
    settings = own | {
        "site_name": escape(site.title),
        "docs_dir": "docs",
        "use_directory_urls": False,
        "edit_uri": "",
        "nav": menu,
        "not_in_nav": "*",
        "theme": _theme(site),
        "plugins": _as_list(_plugins(own.get("plugins"))),
        "markdown_extensions": _as_list(EXTENSIONS | _by_name(own.get("markdown_extensions"))),
        "extra_css": [f"{ASSETS}drillsheet.css", *own.get("extra_css", ())],
        "extra": _extra(site, menu),
        # We have checked the links already, and rewritten them to .html files.
        "validation": {"links": {"not_found": "ignore", "unrecognized_links": "ignore", "anchors": "ignore"}},
    }
    if "site_url" in own:
        settings["site_url"] = course.address(site.lang)
    if "hooks" in own:
        settings["hooks"] = [str(course.root / str(hook)) for hook in own["hooks"]]
    return settings


def own_theme(site: Site) -> Settings:
    theme = site.checked.course.mkdocs.get("theme")
    return theme if isinstance(theme, dict) else {}


def _theme(site: Site) -> Settings:
    own = own_theme(site)
    features = own.get("features") or FEATURES
    known = Path(material.__file__).parent / "templates" / "partials" / "languages"
    languages = (lang for lang in (site.lang, base_language(site.lang)) if (known / f"{lang}.html").exists())
    return {"icon": {"logo": "material/school"}, "favicon": ICON, "direction": direction(site.lang), **own} | {
        "name": "material",
        "custom_dir": "overrides",
        "language": next(languages, "en"),
        "font": False,
        "palette": _palette(own.get("palette") or {}, site),
        # Instant navigation swaps pages without running their scripts, and cannot work from file://.
        "features": [name for name in features if not str(name).startswith("navigation.instant")],
    }


def _palette(own: Any, site: Site) -> Any:
    """A light and a dark palette in the course's colours, unless the course sets a scheme itself."""
    if not isinstance(own, dict) or "scheme" in own:
        return own
    # The switch goes through these in turn. The first follows the device. Each has its icon and names the next.
    modes = (
        ("", "default", "theme-light-dark", "dark"),
        (": dark", "slate", "weather-night", "light"),
        (": light", "default", "weather-sunny", "follow_device"),
    )
    return [
        {"media": f"(prefers-color-scheme{mode})", "scheme": scheme, "primary": "custom", "accent": "custom", **own}
        | {"toggle": {"icon": f"material/{icon}", "name": escape(site.locale.say(f"site.{following}"))}}
        for mode, scheme, icon, following in modes
    ]


def _plugins(own: Any) -> Settings:
    plugins = {name.removeprefix("material/"): options for name, options in _by_name(own).items()}
    plugins.pop("drillsheet", None)
    return {"search": {}, "offline": {}} | plugins


def _extra(site: Site, menu: Menu) -> Settings:
    course, lessons = site.checked.course, site.checked.lessons
    own = course.mkdocs.get("extra") or {}
    others = [
        {
            "lang": lang,
            "name": site.checked.locales[lang].name,
            "lacks": [lesson.url for name, lesson in lessons[site.lang].items() if name not in lessons[lang]],
        }
        for lang in course.languages
        if lang != site.lang
    ]
    links = [
        {"title": link.title.of(site.lang).text, "href": site.content.link(link.href)} for link in course.footer_links
    ]
    links.append({"title": site.locale.say("site.licences"), "href": f"{ASSETS}licences.txt"})
    # The bundle of each page that needs more than questions.js.
    bundles = {"sheet.html": "sheet", "calculate.html": "calculate"}
    if site.tutor_pages:
        bundles |= {f"{name}.html": "tutor" for name in ("index", *site.tutor_pages)}
    return {
        **own,
        # True instead of the usual list: Material then shows our language switch and adds no links of its own.
        "alternate": bool(others),
        "polyfills": [f"{ASSETS}iframe-worker.js", *own.get("polyfills", ())],
        "drillsheet": {"languages": others, "links": links, "bundles": bundles, "menu": _menu(site, menu)},
    }


def _menu(site: Site, menu: Menu) -> Settings | None:
    """None leaves the menu to Material, if the course has chosen one of its layouts or has its own template."""
    theme = own_theme(site)
    has_layout = any(str(name).startswith(_MENU_FEATURES) for name in theme.get("features") or ())
    folder = theme.get("custom_dir")
    has_template = folder and (site.checked.course.root / folder / "partials" / "nav.html").exists()
    return None if has_layout or has_template else menu_extras(site, menu)


def _by_name(listed: Any) -> Settings:
    """MkDocs takes plugins and extensions as a mapping, or as a list of names and mappings."""
    items = [listed] if isinstance(listed, dict) else listed or []
    mappings = (item if isinstance(item, dict) else {str(item): None} for item in items)
    return {str(name): options or {} for mapping in mappings for name, options in mapping.items()}


def _as_list(by_name: Settings) -> list[Any]:
    return [{name: options} if options else name for name, options in by_name.items()]
