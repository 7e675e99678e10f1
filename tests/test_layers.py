import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import drillsheet

PACKAGE = Path(drillsheet.__file__).parent
# Each line may import from those above it, and not from its neighbours. The longest matching name counts.
LAYERS = [
    ["warning_names", "losses"],
    ["diagnostics", "resources"],
    ["parallel", "decoding", "cache", "output"],
    ["values"],
    ["reliability.structures"],
    ["formula"],
    ["grading"],
    ["tables"],
    ["document"],
    ["bank"],
    ["variants", "reliability"],
    ["answers"],
    ["questions"],
    ["assessment"],
    ["site", "sheets", "imports"],
    ["exports"],
    ["marking"],
    ["cli", "plugin"],
    ["__main__", "__init__"],
]
DEPTH = {name: depth for depth, names in enumerate(LAYERS) for name in names}
MODULES = {
    ".".join(file.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__"): file
    for file in PACKAGE.rglob("*.py")
}


def layer_of(module):
    return max((name for name in DEPTH if f"{module}.".startswith(f"{name}.")), key=len)


def imports_of(module):
    """Also those inside functions and under TYPE_CHECKING."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        for name in (name.removeprefix("drillsheet.") for name in names if name.startswith("drillsheet.")):
            yield name if name in MODULES else name.rpartition(".")[0]


def test_a_layer_imports_only_from_those_above_it():
    upwards = [
        (module, used)
        for module in MODULES
        for used in imports_of(module)
        if layer_of(used) != layer_of(module) and DEPTH[layer_of(used)] >= DEPTH[layer_of(module)]
    ]
    assert upwards == []


def test_only_its_own_package_and_the_plugin_import_mkdocs():
    pattern = re.compile(r"^\s*(from|import) mkdocs\b", re.MULTILINE)
    users = {module for module, file in MODULES.items() if pattern.search(file.read_text(encoding="utf-8"))}
    assert {module for module in users if not module.startswith("site.mkdocs")} == {"plugin"}


def test_every_module_belongs_to_a_layer_and_no_layer_is_empty():
    assert set(map(layer_of, MODULES)) == DEPTH.keys()


def test_no_modules_import_each_other_in_a_cycle():
    order = TopologicalSorter({module: set(imports_of(module)) for module in MODULES}).static_order()
    assert set(order) == MODULES.keys()
