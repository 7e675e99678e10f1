"""The Jinja environment for a folder of site_templates/."""

from contextlib import suppress
from functools import cache
from typing import Any
from zlib import crc32

import jinja2
from jinja2.bccache import Bucket

from drillsheet.resources import TEMPLATES

_SYNTAX: dict[str, Any] = {"autoescape": True, "trim_blocks": True, "lstrip_blocks": True}


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Kept between runs in Jinja's folder for this user, and compiled again when a template changes."""

    def __init__(self) -> None:
        super().__init__(pattern=f"drillsheet-{crc32(repr((jinja2.__version__, _SYNTAX)).encode())}-%s")

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def templates(folder: str = "pages") -> jinja2.Environment:
    """No sandbox: a course cannot add or change these templates, and its texts never run as one."""
    loader = jinja2.FileSystemLoader(TEMPLATES / folder)
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined, auto_reload=False, **_SYNTAX)
    # Jinja raises RuntimeError if others could write to the folder.
    with suppress(OSError, RuntimeError):
        environment.bytecode_cache = _CompiledTemplates()
    return environment
