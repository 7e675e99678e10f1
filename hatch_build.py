"""Builds the browser's code into site_templates/built, on install or as `python hatch_build.py`."""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parent
SCRIPTS = ROOT / "site_templates" / "scripts"
BUILT = ROOT / "site_templates" / "built"
MODULES = ROOT / "node_modules"
COPIES = {
    "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2": "stix-two-math.woff2",
    "iframe-worker/shim/index.js": "iframe-worker.js",
}
# These need no other bundle. The rest run after a page's own bundle, and use the modules that it shares.
SELF_CONTAINED = {"questions", "tutor", "sheet", "calculate", "scorm", "desk", "worker"}
# These also use the modules that `table-calculators` shares.
TABLE_ENGINES = {"grouped-life", "life-data", "parts-count"}
# Browsers compile a function when it is first called, which would slow a page's first "Check". This comment asks
# Chromium to compile the whole bundle while it loads.
COMPILE_HINT = b"//# allFunctionsCalledOnLoad\n"
GRADING_BUNDLES = {"questions", "tutor", "sheet", "scorm", "formulas"}
# Packages that no bundle holds, so their licences are not listed.
TEST_ONLY = {"axe-core", "scorm-again"}


def deno(*arguments: str) -> None:
    # The deno package's own finder fails under build isolation.
    program = shutil.which("deno", path=str(Path(sys.executable).parent)) or shutil.which("deno")
    if program is None:
        raise SystemExit("deno is needed to build the browser's code: pip install deno")
    subprocess.run([program, *arguments], cwd=ROOT, check=True)


def licences() -> str:
    """The licence of each locked package; equal texts are given once."""
    packages_by_text: dict[str, list[str]] = {}
    for package in json.loads((ROOT / "deno.lock").read_text(encoding="utf-8"))["npm"]:
        name = package[: package.index("@", 1)]
        if name in TEST_ONLY:
            continue
        folder = MODULES / ".deno" / package.replace("/", "+") / "node_modules" / name
        for file in sorted(folder.glob("[Ll][Ii][Cc][Ee][Nn]*")):
            packages_by_text.setdefault(file.read_text(encoding="utf-8"), []).append(package)
    return "\n\n".join(f"==== {', '.join(names)}\n\n{text}" for text, names in packages_by_text.items())


def shared_modules(listing: str) -> list[str]:
    """The paths under scripts/ of the modules that a file in scripts/shared/ shares."""
    return re.findall(r'export \* as "(.+?)"', (SCRIPTS / "shared" / listing).read_text(encoding="utf-8"))


def bundled_kinds() -> set[str]:
    """The kinds of answer that are a bundle of their own, which are all that kinds.ts does not add.

    Fails if a kind in Python lacks its twin, since no type checker sees both languages.
    """

    def adds(module: str, kind: str) -> bool:
        script = SCRIPTS / "answers" / f"{module}.ts"
        return script.exists() and f'addKind("{kind}"' in script.read_text(encoding="utf-8")

    sources = (file.read_text(encoding="utf-8") for file in ROOT.glob("generator/drillsheet/answers/*.py"))
    named = re.findall(r'^    kind = "(\w+)"', "\n".join(sources), re.MULTILINE)
    kinds = {kind for kind in named if not adds("kinds", kind)}
    for kind in sorted(kinds):
        if not adds(kind, kind):
            raise SystemExit(f'{kind}.py needs its twin scripts/answers/{kind}.ts, with addKind("{kind}", ...)')
    return kinds


def bundle(names: Iterable[str], shared: Iterable[str] = (), sources: str = "bundles") -> None:
    """An import map replaces each `shared` module with one that looks it up in our global; see shared/share.ts."""
    imports = json.loads((ROOT / "deno.json").read_text(encoding="utf-8"))["imports"]
    # In an import map, unlike in deno.json, a package's own modules need an entry of their own.
    imports |= {f"{name}/": f"{package.replace('npm:', 'npm:/')}/" for name, package in imports.items()}
    with tempfile.TemporaryDirectory() as folder:
        for number, module in enumerate(shared):
            lookup = Path(folder, f"{number}.cjs")
            lookup.write_text(f'module.exports = drillsheet.modules["{module}"];', encoding="utf-8")
            imports[(SCRIPTS / module).as_uri()] = lookup.as_uri()
        (import_map := Path(folder, "imports.json")).write_text(json.dumps({"imports": imports}), encoding="utf-8")
        options = ("--format=iife", "--platform=browser", "--minify", f"--import-map={import_map}", f"--outdir={BUILT}")
        deno("bundle", "--quiet", *options, *(str(SCRIPTS / sources / f"{name}.ts") for name in sorted(names)))


def build() -> None:
    kinds = bundled_kinds()
    deno("install", "--quiet")
    names, of_page = {file.stem for file in SCRIPTS.glob("bundles/*.ts")}, shared_modules("page.ts")
    for script in BUILT.glob("*.js"):
        if script.stem not in names | kinds and script.name not in COPIES.values():
            script.unlink()
    bundle(SELF_CONTAINED)
    bundle(names - SELF_CONTAINED - TABLE_ENGINES, of_page)
    bundle(kinds, of_page, "answers")
    bundle(TABLE_ENGINES, of_page + shared_modules("tables.ts"))
    for script in (BUILT / f"{name}.js" for name in GRADING_BUNDLES):
        script.write_bytes(COMPILE_HINT + script.read_bytes())
    for source, name in COPIES.items():
        shutil.copyfile(MODULES / source, BUILT / name)
    (BUILT / "licences.txt").write_text(licences(), encoding="utf-8")


class BrowserCode(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        build()


if __name__ == "__main__":
    build()
