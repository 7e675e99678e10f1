"""Writes questions as YAML, laid out as an author would."""

import re
from textwrap import indent
from typing import Any

import yaml

from drillsheet.imports.draft import Draft, Keys, slug

FINGERPRINT = re.compile(r"^ *# imported \(1\): ([0-9a-f]{12})$", re.MULTILINE)
LONGEST_IN_BRACES = 80

_ORDER = (
    "id", "type", "title", "level", "points", "tags", "public", "given", "let", "text", "single", "shuffle", "options",
    "pairs", "steps", "answer", "criteria", "ask", "hint", "explanation",
)  # fmt: skip
_STRING, _LIST, _MAPPING = (f"tag:yaml.org,2002:{kind}" for kind in ("str", "seq", "map"))
# Under these keys, short lists and sets of keys stand on one line.
_COMPACT = {"tags", "given", "let", "also", "variables", "pairs", "accept_warnings"}


class _Dumper(yaml.BaseDumper):
    """It quotes no numbers and no `yes`, since a bank reads each value as it is written."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def head_text(topic: str, title: str) -> str:
    return _dump({"format": 1, "topic": topic, "title": title}) + "questions:\n"


def question_text(draft: Draft) -> str:
    """The comment lets a later import know the question, also after it was edited, renamed or moved."""
    keys = draft.keys | {"id": draft.id}
    text = _dump([{key: keys[key] for key in sorted(keys, key=_ORDER.index)}])
    # Students never saw the name, so it does not become the title. A comment keeps it, unless the id was made from it.
    name = "".join(filter(str.isprintable, draft.name))
    comment = f"# name: {name}\n" if draft.is_named and slug(name) != draft.id else ""
    return indent(f"# imported (1): {draft.fingerprint}\n{comment}{text}", "  ")


def _dump(value: Keys | list[Keys]) -> str:
    return str(yaml.serialize(_node(value), Dumper=_Dumper, allow_unicode=True, width=10**9))


def _node(value: Any, is_compact: bool = False) -> yaml.Node:
    if isinstance(value, dict):
        filled = {key: one for key, one in value.items() if one not in (None, "", [], {})}
        pairs = [(_node(key), _node(one, is_compact or key in _COMPACT)) for key, one in filled.items()]
        nodes = [node for _, node in pairs]
        return yaml.MappingNode(_MAPPING, pairs, flow_style=is_compact and _fit_a_line(nodes))
    if isinstance(value, list):
        nodes = [_node(one, is_compact) for one in value]
        return yaml.SequenceNode(_LIST, nodes, flow_style=is_compact and _fit_a_line(nodes, is_list=True))
    text = str(value).lower() if isinstance(value, bool) else re.sub(r"(?m) +$", "", str(value).expandtabs(4))
    return yaml.ScalarNode(_STRING, f"{text}\n", style="|") if "\n" in text else yaml.ScalarNode(_STRING, text)


def _fit_a_line(nodes: list[yaml.Node], is_list: bool = False) -> bool:
    items = [item for node in nodes for item in (node.value if isinstance(node, yaml.SequenceNode) else [node])]
    if not all(isinstance(item, yaml.ScalarNode) and not item.style for item in items):
        return False
    return is_list or sum(len(item.value) for item in items) <= LONGEST_IN_BRACES
