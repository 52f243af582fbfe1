"""A starter vessel as commented YAML."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence

from compliance.cli.starter.outline import ENTRY, Field
from compliance.vessel.guidance import terms_in

_WIDTH = 100
_INTRODUCTION = (
    "Fill in what you know, then run: keelcheck check FILE",
    "An empty field is unknown, and the check says which it still needs for your boat.",
    "A bare number is in the unit in brackets; any other can be typed, such as 34.4 ft.",
)
_ZONES = ("bottom", "side", "deck")  # a structure needs a panel in each


def starter_yaml(title: str, root: Field, hints: Sequence[str] = ()) -> str:
    heading = [line for text in (title, *_INTRODUCTION, *hints) for line in _comment_lines(text)]
    body = "\n\n".join("\n".join(_lines(child, "")) for child in root.ordered())
    terms = (f"{term.name}: {term.meaning}" for term in terms_in(body))
    words = [line for text in terms for line in _comment_lines(text, hanging="  ")]
    blocks = ["\n".join(heading), body, "\n".join(["# Words used here", *words]) if words else ""]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _comment_lines(text: str, indent: str = "", hanging: str = "") -> list[str]:
    lead = f"{indent}# "
    return textwrap.wrap(text, _WIDTH - 8, initial_indent=lead, subsequent_indent=lead + hanging)


def _lines(node: Field, indent: str) -> Iterator[str]:
    is_file = node.steps == ("hull", "geometry")
    is_bare_group = node.shape.kind in ("record", "mapping") and not node.children and not is_file
    value = "{}" if is_bare_group else "" if node.value is None else _scalar(node.value)
    line, comment = f"{indent}{_scalar(node.name)}: {value}".rstrip(), _comment(node)
    if node.meanings() or len(line) + len(comment) + 12 > _WIDTH:
        yield from _comment_lines(comment, indent)
        for meaning in node.meanings():
            yield from _comment_lines(f"  {meaning}", indent, "    ")
        comment = ""
    yield f"{line}  # {comment}" if comment else line
    if entry := node.children.get(ENTRY):
        yield from _commented_entry(entry, indent)
        for zone in _ZONES[1:] if node.steps == ("structure", "panels") else ():
            yield f"{indent}# - {{name: {zone}, zone: {zone}}}  # with the same fields"
    else:
        for child in node.ordered():
            yield from _lines(child, indent + "  ")


def _commented_entry(entry: Field, indent: str) -> Iterator[str]:
    """Commented out, as a list that is not filled in must stay unknown."""
    is_first = True
    for child in entry.ordered():
        for line in _lines(child, ""):
            opens = is_first and not line.startswith("#")
            is_first = is_first and not opens
            yield f"{indent}# {'-' if opens else ' '} {line}"


def _comment(node: Field) -> str:
    shape, form, text = node.shape, node.form(), node.explanation()
    if node.steps == ("hull", "geometry"):
        return f"{text} Write it as {{file: hull.stl, units: mm}}"
    if shape.kind == "curve":
        table = f"{{file: {node.steps[-2].replace(ENTRY, 'entry')}_{node.name}.csv}}"
        return f"{text} [deg, {shape.unit}], as [[0, 0], [10, ...], ...] or {table}"
    if ENTRY in node.children:
        return f"{text.rstrip('.')}. Entries as below, {{file: {node.name}.csv}}, or [] for none"
    return text + (f" [{shape.unit}]" if shape.unit else f" ({form})" if form else "")


def _scalar(value: object) -> str:
    is_plain = isinstance(value, str) and re.fullmatch(r"[A-Za-z][\w.-]*", value)
    return str(value) if is_plain else json.dumps(value)
