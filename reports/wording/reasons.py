"""Why a check does not apply, found from its condition and what that read."""

import ast
from collections.abc import Iterator, Mapping

from compliance.engine.result import Assessment, Check
from compliance.reports.formulas import APPLIES_WHEN, as_text
from compliance.reports.formulas.applied import evaluated
from compliance.reports.formulas.readings import Readings, called, parsed, path_of
from compliance.reports.formulas.setting import Setter
from compliance.reports.wording import in_a_sentence, in_words
from compliance.reports.wording.findings import by_rule, none_applies

_NOT_STATED = "The optional data that they need are not stated"
_NO_SUBJECT = "The vessel lists nothing of the kind"
_NO_LIMITS = "The option assessed has no limits for this category"
_ORDERINGS = {ast.Lt: "under", ast.LtE: "at most", ast.Gt: "over", ast.GtE: "at least"}


def why_not_applicable(check: Check, assessment: Assessment) -> str:
    return _reason(check, assessment, _titles(assessment))


def inapplicable(assessment: Assessment) -> dict[str, list[Check]]:
    """A row for each rule that applied to nothing, by the reason."""
    groups: dict[str, list[Check]] = {}
    titles = _titles(assessment)
    for first, *_ in filter(none_applies, by_rule(assessment["checks"])):
        groups.setdefault(_reason(first, assessment, titles), []).append(first)
    return groups


def _titles(assessment: Assessment) -> dict[str, str]:
    return {row["id"]: row["title"].partition(";")[0] for row in assessment["values"]}


def _reason(check: Check, assessment: Assessment, titles: Mapping[str, str]) -> str:
    if not check["inputs"]:
        is_refused = any(x["status"] == "fail" and not x["formula"] for x in assessment["checks"])
        return _NO_LIMITS if is_refused else _NO_SUBJECT
    tree = parsed(check["formula"].removeprefix(APPLIES_WHEN))
    if tree is None or not check["formula"].startswith(APPLIES_WHEN):
        return _NOT_STATED
    readings = Readings(check["inputs"], tree)
    if evaluated(tree, readings) not in (False, None):
        return _NOT_STATED
    if called(tree) == "given" and "." in path_of(getattr(tree, "args", [tree])[0]):
        return _NOT_STATED
    reason = "; ".join(dict.fromkeys(_Facts(readings, titles).behind(tree, truth=False)))
    return reason[:1].upper() + reason[1:] if reason[:2].isascii() else reason


class _Facts:
    def __init__(self, readings: Readings, titles: Mapping[str, str]) -> None:
        self._readings, self._titles = readings, titles

    def behind(self, tree: ast.expr, *, truth: bool) -> Iterator[str]:
        """What is so of this vessel, and gives the statement that truth."""
        match tree:
            case ast.UnaryOp(op=ast.Not(), operand=inner):
                yield from self.behind(inner, truth=not truth)
            case ast.BoolOp(op=op, values=parts):
                if isinstance(op, ast.Or) == truth:
                    parts = [self._decisive(parts, truth=truth)]
                for part in parts:
                    yield from self.behind(part, truth=truth)
            case ast.Call(args=[inner]) if called(tree) == "claimed":
                if truth or evaluated(inner, self._readings) is False:
                    yield from self.behind(inner, truth=truth)
                else:
                    facts = " and ".join(self.behind(inner, truth=True))
                    yield f"it is not shown that {facts.removesuffix(': yes')}"
            case ast.Call(args=inputs) if called(tree) in ("given", "known"):
                names = in_a_sentence(list(map(self._named, inputs)), "or")
                yield f"the data {'give' if truth else 'do not give'} {names}"
            case ast.Compare(left=left, ops=[op], comparators=[right]) if fact := self._compared(
                left, op, right, truth=truth
            ):
                yield fact
            case _:
                yield f"{self._named(tree).removeprefix('is ')}: {'yes' if truth else 'no'}"

    def _decisive(self, parts: list[ast.expr], *, truth: bool) -> ast.expr:
        """The engine stops at the part that decides, so failing all else it is the last read."""
        found = [part for part in parts if evaluated(part, self._readings) is truth]
        read = [
            part
            for part in parts
            if any(self._readings.was_read(path_of(x)) for x in ast.walk(part))
            and evaluated(part, self._readings) is None
        ]
        return (found or read[::-1] or parts)[0]

    def _compared(self, left: ast.expr, op: ast.cmpop, right: ast.expr, *, truth: bool) -> str:
        operand = self._readings.operand(left)
        found = in_words(operand["value"], operand["unit"]).replace("_", " ") if operand else ""
        if path_of(left) in ("category", "option"):
            return f"the assessment is for {path_of(left)} {found}"
        if type(op) not in _ORDERINGS:
            return f"{self._named(left)} is {found}" if found else ""
        limit = self._named(right)
        if operand and isinstance(right, ast.Constant):
            limit = in_words(right.value, operand["unit"])
        return f"{self._named(left)} is {'' if truth else 'not '}{_ORDERINGS[type(op)]} {limit}"

    def _named(self, tree: ast.expr) -> str:
        title = self._titles.get(path_of(tree)) if not isinstance(tree, ast.Call) else None
        if title is None:
            return as_text(Setter().whole(tree))
        return title[:1].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title
