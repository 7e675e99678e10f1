import ast
from pathlib import Path

import pytest

import drillsheet

PACKAGE = Path(drillsheet.__file__).parent
# Each line may import from those above it, and not from its neighbours.
LAYERS = [
    ["faults", "parcels", "resources"],
    ["cores", "decoding", "memory", "output"],
    ["numbers"],
    ["formula"],
    ["grading"],
    ["tables"],
    ["calculators"],
    ["document"],
    ["bank"],
    ["variants"],
    ["questions"],
    ["site", "sheets", "exports"],
    ["cli", "plugin"],
    ["__main__", "__init__"],
]
DEPTH = {name: depth for depth, names in enumerate(LAYERS) for name in names}


def imported_layers(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{file} has a relative import"
            modules = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            modules = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (module.split(".")[1] for module in modules if module.startswith("drillsheet."))


@pytest.mark.parametrize("layer", DEPTH)
def test_a_layer_imports_only_from_those_above_it(layer):
    files = [*PACKAGE.glob(f"{layer}.py"), *PACKAGE.glob(f"{layer}/**/*.py")]
    assert files
    for file in files:
        assert [one for one in imported_layers(file) if one != layer and DEPTH[one] >= DEPTH[layer]] == [], file


def test_every_module_belongs_to_a_layer():
    assert {file.relative_to(PACKAGE).parts[0].removesuffix(".py") for file in PACKAGE.rglob("*.py")} == DEPTH.keys()
