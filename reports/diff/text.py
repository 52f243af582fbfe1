"""A diff as text for a terminal."""

from collections.abc import Iterator

from compliance.reports.diff import CheckChange, CheckState, Diff, PackChange
from compliance.reports.text.terminal import Line, render_lines
from compliance.reports.wording import counted, in_words, spaced
from compliance.reports.wording.digits import number, with_unit

_REMARKS = {"added": "New", "removed": "No longer so", "kept": "In both"}
_STYLES = {"worse": "fail", "better": "pass"}


def render_diff(diff: Diff, *, colour: bool = False) -> str:
    before, after = diff["verdict"]["before"], diff["verdict"]["after"]
    verdict = f"{before} in both" if before == after else f"{before} → {after}"
    lines = [Line(f"Verdict: {verdict}", after)]
    lines += [Line(f"  {each['pack']}: {_pack_change(each)}") for each in diff["assessments"]]
    for heading, is_of_status in (("Status changed", True), ("Figures moved", False)):
        rows = [row for row in diff["checks"] if _status_changed(row) == is_of_status]
        if rows:
            lines += [Line(""), Line(heading, "heading")]
            lines += [line for row in rows for line in _check_lines(row)]
    # A warning that both revisions have is no news, but what the verdict rests on always is.
    remarks = [
        x for x in diff.get("remarks", ()) if (x["heading"], x["change"]) != ("Warning", "kept")
    ]
    for change, heading in _REMARKS.items():
        if chosen := [each for each in remarks if each["change"] == change]:
            lines += [Line(""), Line(heading, "heading")]
            lines += [Line(f"  {each['heading']}: {each['text']}") for each in chosen]
    tally = f"{counted(len(diff['checks']), 'check')} moved; {diff['unchanged']} did not."
    return render_lines([*lines, Line(""), Line(tally)], colour=colour)


def _pack_change(change: PackChange) -> str:
    before, after = change["before"], change["after"]
    if before is None or after is None:
        return f"now assessed: {after['verdict']}" if after else "no longer assessed"
    parts = []
    for (name, old), new in zip(before.items(), after.values(), strict=True):
        if old != new:
            moved = f"{name.replace('_', ' ')} {old or 'none'} → {new or 'none'}"
            parts.append("the rules differ" if name == "digest" else moved)
    return "; ".join(parts)


def _status(state: CheckState | None) -> str:
    return state["status"].replace("_", " ") if state else "absent"


def _status_changed(row: CheckChange) -> bool:
    return _status(row["before"]) != _status(row["after"])


def _check_lines(row: CheckChange) -> Iterator[Line]:
    subject = f" ({spaced(row['subject'])})" if row["subject"] else ""
    place = f"{row['pack']} {row['clause']}".rstrip()
    yield Line(f"  {row['title']}{subject}  [{place}]")
    before, after = row["before"], row["after"]
    parts = [f"{_status(before)} → {_status(after)}" if _status_changed(row) else _status(after)]
    for name in ("actual", "required", "margin"):
        old, new = (state.get(name) if state else None for state in (before, after))
        if old != new:
            units = [state["unit"] if state else "" for state in (before, after)]
            parts.append(f"{name} {' → '.join(_told_apart([old, new], units))}")
    if after and (gain := row["margin_change"]):
        parts[-1] += f" ({'+' * (gain > 0)}{with_unit(number(gain), after['unit'])})"
    yield Line(f"      {'; '.join(parts)}", _STYLES.get(row["change"], ""))


def _told_apart(pair: list[object], units: list[str]) -> list[str]:
    for significant in range(4, 12):
        shown = [
            with_unit(number(value, significant=significant), unit)
            if isinstance(value, float)
            else in_words(value, unit) or "none"
            for value, unit in zip(pair, units, strict=True)
        ]
        if shown[0] != shown[1]:
            break
    return shown
