"""A set formula as a small tree, and its two forms: HTML, and one line of plain Unicode."""

from html import escape
from typing import Literal, NamedTuple

from compliance.reports.wording.printable import printable

Kind = Literal["sub", "sup", "fraction", "numerator", "denominator", "radicand", "group"]


class Box(NamedTuple):
    """A `fraction` holds its numerator and denominator. A `group` is bracketed only in a line."""

    kind: Kind
    parts: "Set"


Set = tuple[str | Box, ...]

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def as_html(parts: Set) -> str:
    """Well-formed markup of `span`, `sub` and `sup`, which formulas.css lays out."""
    return "".join(escape(printable(x)) if isinstance(x, str) else _box_html(x) for x in parts)


def _box_html(box: Box) -> str:
    if box.kind == "group":
        return as_html(box.parts)
    if box.kind in ("sub", "sup"):
        return f"<{box.kind}>{as_html(box.parts)}</{box.kind}>"
    is_tall = box.kind == "radicand" and _has_a_fraction(box)
    return f'<span class="{box.kind}{" tall" * is_tall}">{as_html(box.parts)}</span>'


def _has_a_fraction(box: Box) -> bool:
    return box.kind == "fraction" or any(
        isinstance(x, Box) and _has_a_fraction(x) for x in box.parts
    )


def as_text(parts: Set) -> str:
    return "".join(printable(x) if isinstance(x, str) else _box_text(x) for x in parts)


def _box_text(box: Box) -> str:
    if box.kind == "fraction":
        return " / ".join(as_text((side,)) for side in box.parts)
    inner = as_text(box.parts)
    if box.kind == "sub":
        return inner.translate(_LOWERED) if inner.isdecimal() else "_" + inner.replace(" ", "_")
    if box.kind == "sup":
        if inner.removeprefix("−").isdecimal():
            return inner.translate(_RAISED)
        return f"^{inner}" if inner.replace(".", "").isalnum() else f"^({inner})"
    return f"({inner})" if box.kind == "group" else inner
