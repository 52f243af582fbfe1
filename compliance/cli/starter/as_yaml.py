"""A starter vessel as commented YAML."""

import json
import re
import textwrap
from collections.abc import Iterator

from compliance.cli.starter.outline import ENTRY, Field

_WIDTH = 100
_INTRODUCTION = """\
# Fill in what you know, then run: keelcheck check FILE
# An empty field is unknown, and the check says which it still needs for your boat.
# A bare number is in the unit in brackets; any other can be typed, such as 34.4 ft.
"""


def starter_yaml(title: str, root: Field) -> str:
    groups = ("\n".join(_lines(child, "")) for child in root.ordered())
    return f"# {title}\n{_INTRODUCTION}\n" + "\n\n".join(groups) + "\n"


def _lines(node: Field, indent: str, parent: str = "") -> Iterator[str]:
    is_bare_group = node.shape.kind in ("record", "mapping") and not node.children
    value = "{}" if is_bare_group else "" if node.value is None else _scalar(node.value)
    line, comment = f"{indent}{_scalar(node.name)}: {value}".rstrip(), _comment(node, parent)
    if len(line) + len(comment) + 4 > _WIDTH:
        lead = f"{indent}# "
        yield from textwrap.wrap(comment, _WIDTH, initial_indent=lead, subsequent_indent=lead)
        comment = ""
    yield f"{line}  # {comment}" if comment else line
    if entry := node.children.get(ENTRY):
        yield from _commented_entry(entry, indent)
    else:
        for child in node.ordered():
            yield from _lines(child, indent + "  ", node.name)


def _commented_entry(entry: Field, indent: str) -> Iterator[str]:
    """Commented out, as a list that is not filled in must stay unknown."""
    is_first = True
    for child in entry.ordered():
        for line in _lines(child, "", "entry"):
            opens = is_first and not line.startswith("#")
            is_first = is_first and not opens
            yield f"{indent}# {'-' if opens else ' '} {line}"


def _comment(node: Field, parent: str) -> str:
    shape, form = node.shape, node.form()
    description = " ".join(shape.description.split())
    if shape.kind == "curve":
        table = f"{{file: {parent}_{node.name}.csv}}"
        return f"{description} [deg, {shape.unit}], as [[0, 0], [10, ...], ...] or {table}"
    if ENTRY in node.children:
        return f"{description}. Entries as below, {{file: {node.name}.csv}}, or [] for none"
    if node.name == "load":
        return f"{description}. Put 0 for what is not carried"
    return description + (f" [{shape.unit}]" if shape.unit else f" ({form})" if form else "")


def _scalar(value: object) -> str:
    is_plain = isinstance(value, str) and re.fullmatch(r"[A-Za-z][\w.-]*", value)
    return str(value) if is_plain else json.dumps(value)
