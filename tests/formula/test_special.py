import re
import subprocess
import sys
from pathlib import Path

import drillsheet
from drillsheet.formula.special import USED


def in_new_process(code):
    start = "import sys\nfrom drillsheet.formula import special as loader\n"
    return subprocess.run([sys.executable, "-c", start + code], capture_output=True, text=True, check=True).stdout


def test_the_functions_are_scipys_own_and_its_package_still_loads_afterwards():
    code = """
found = loader.special()
print("scipy.special" in sys.modules)
import scipy.special, scipy.stats
print(all(getattr(found, name) is getattr(scipy.special, name) for name in loader.USED))
print(round(scipy.stats.binom.cdf(1, 2, 0.5), 9))
"""
    assert in_new_process(code).split() == ["False", "True", "0.75"]


def test_the_package_serves_if_a_function_has_moved():
    code = "loader.USED += ('logsumexp',)\nprint(loader.special().__name__, loader.special().logsumexp([0]))"
    assert in_new_process(code).split() == ["scipy.special", "0.0"]


def test_every_function_in_use_is_listed():
    sources = "".join(file.read_text(encoding="utf-8") for file in Path(drillsheet.__file__).parent.rglob("*.py"))
    assert set(re.findall(r"special\(\)\.(\w+)", sources)) == set(USED)
