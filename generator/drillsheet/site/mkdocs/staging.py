"""Writes one language as an ordinary MkDocs project: Markdown, assets and a config. No plugin of ours is needed."""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import material
import yaml

from drillsheet.diagnostics import InputError
from drillsheet.document.nodes import images
from drillsheet.resources import TEMPLATES
from drillsheet.site.lessons import content_files
from drillsheet.site.mkdocs.config import mkdocs_settings, own_theme
from drillsheet.site.offline import WORKER, manifest
from drillsheet.site.pages import Site
from drillsheet.site.template_context import ASSETS

# No lesson needs these, so only the pages that do link to them. All others go into drillsheet.css.
OWN_STYLESHEETS = ("scorm.css", "sheet.css", "tutor.css")
CONFIG = "mkdocs.yml"
# By path in the staging folder: the text to write, or the file to copy.
Staged = dict[str, str | Path]


def staged_files(site: Site) -> Staged:
    secret = _exam_images(site)
    docs: Staged = {
        name: file
        for name, file in content_files(site.content).items()
        if not name.endswith(".md") and file.resolve() not in secret
    }
    own_assets = {name: source for name, source in assets().items() if not name.startswith("scorm.")}
    docs |= _inside(ASSETS, own_assets) | dict(site.files()) | {"app.webmanifest": manifest(site)}
    overrides = _files_of(TEMPLATES / "pages" / "theme")
    if own := own_theme(site).get("custom_dir"):
        overrides |= _files_of(site.checked.course.root / own)
    config = yaml.safe_dump(mkdocs_settings(site), allow_unicode=True, sort_keys=False)
    files = _inside("docs/", docs) | _inside("overrides/", overrides) | {CONFIG: config}
    return {name: source for name, source in files.items() if source not in site.checked.private_files}


def stage(files: Staged, folder: Path) -> None:
    for name, source in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(source, Path):
            # Contents only: a read-only source must not make the copy read-only.
            shutil.copyfile(source, folder / name)
        else:
            (folder / name).write_text(source, encoding="utf-8")


def assets() -> Staged:
    if not (TEMPLATES / "built" / "questions.js").exists():
        raise InputError(
            "the browser's code has not been built", hint="run `make install`, or install drillsheet again"
        )
    built = {name: file for name, file in _files_of(TEMPLATES / "built").items() if name not in (WORKER, "desk.js")}
    styles = {file.name: _compact(file) for file in sorted((TEMPLATES / "styles").glob("*.css"))}
    sheets = {name: styles.pop(name) for name in OWN_STYLESHEETS}
    return {**built, **sheets, "drillsheet.css": "\n".join(styles.values()), "icon.svg": TEMPLATES / "pages/icon.svg"}


def theme_stylesheet() -> Path:
    """Material's own, for a page that should look like the site without being built by MkDocs."""
    return next((Path(material.__file__).parent / "templates" / "assets" / "stylesheets").glob("main.*.min.css"))


def _compact(stylesheet: Path) -> str:
    lines = re.sub(r"/\*.*?\*/|(?<=\n)\s+", "", stylesheet.read_text(encoding="utf-8"), flags=re.DOTALL)
    # Only the ends and starts of lines are touched, since a space within a selector or a string has a meaning.
    return re.sub(r" ?([{};,])\n+|(?<=\n)([\w-]+:) ", r"\1\2", lines).replace(";}", "}")


def _exam_images(site: Site) -> set[Path]:
    """The images of unpublished questions, unless a public question or a lesson shows them too."""

    def used(public: bool) -> Iterator[Path]:
        for question in site.checked.questions.values():
            if question.question.is_on_site == public:
                for view in question.views.values():
                    yield from (image.file for document in view.documents() for image in images(document))

    if not (secret := set(used(public=False))):
        return secret
    lessons = "".join(lesson.markdown for own in site.checked.lessons.values() for lesson in own.values())
    return {file for file in secret - set(used(public=True)) if file.name not in lessons.replace("%20", " ")}


def _files_of(folder: Path) -> Staged:
    return {file.relative_to(folder).as_posix(): file for file in folder.rglob("*") if file.is_file()}


def _inside(folder: str, files: Staged) -> Staged:
    return {folder + name: source for name, source in files.items()}
