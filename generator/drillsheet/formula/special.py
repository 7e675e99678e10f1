"""SciPy's special functions, loaded when a formula first needs one."""

import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from types import ModuleType

PACKAGE = "scipy.special"
USED = (
    "betainc", "betaincc", "gamma", "gammainc", "gammaincc", "gammaincinv", "gammainccinv", "ndtr", "ndtri",
)  # fmt: skip


@cache
def special() -> ModuleType:
    """Has the functions in `USED`.

    Nine tenths of the package's 0.2 s go into support for other array libraries, so its compiled functions are
    loaded alone. Should a release of SciPy keep them elsewhere, the package serves.
    """
    if PACKAGE not in sys.modules and (spec := find_spec(PACKAGE)):
        sys.modules[PACKAGE] = module_from_spec(spec)
        try:
            with suppress(ImportError, AttributeError):
                compiled = import_module(f"{PACKAGE}._ufuncs")
                if all(hasattr(compiled, name) for name in USED):
                    return compiled
        finally:
            del sys.modules[PACKAGE]
    return import_module(PACKAGE)
