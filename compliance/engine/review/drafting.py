"""From a reviewer's answers to the text of an amendment."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from compliance.engine.review.corrections import corrected_cell, corrected_formula
from compliance.engine.review.items import Item, Review
from compliance.errors import KeelcheckError
from compliance.language.revising.definitions import Key, cells_of, fingerprint


class Answer(NamedTuple):
    row: int
    id: str
    reviewed: str
    agrees: bool
    content: str  # the right figure or formula
    when: str  # the right condition
    comment: str


@dataclass
class Draft:
    lines: list[str] = field(default_factory=list)
    rows: dict[int, int] = field(default_factory=dict)  # by line of the text: the workbook's row
    changes: list[str] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)
    confirmed: int = 0

    @property
    def text(self) -> str:
        return "\n".join(self.lines) + "\n"


Answered = list[tuple[Item, Answer]]


def draft_amendment(
    review: Review,
    heading: Mapping[str, str],
    answers: Iterable[Answer],
    printed: Callable[[str], str],
) -> Draft:
    """`printed` gives a name as the workbook prints it, since a reviewer may copy it so."""
    drafter = _Drafter(review, {printed(name): name for name in review.pack.values})
    return drafter.draft(heading, answers)


class _Drafter:
    def __init__(self, review: Review, symbols: dict[str, str]) -> None:
        self.review, self.symbols = review, symbols
        self.result = Draft()
        self.faults: list[str] = []
        self.parts: dict[Key, list[Item]] = {}
        for item in review.items:
            self.parts.setdefault(item.key, []).append(item)

    def draft(self, heading: Mapping[str, str], answers: Iterable[Answer]) -> Draft:
        sections: dict[str, dict[str, list[tuple[dict[str, Any], Answered]]]] = {}
        for key, answered in self._by_rule(answers).items():
            item = answered[0][0]
            if self._is_whole(key, answered) and (entry := self._entry(answered)):
                section = "inputs" if key[1] in self.review.pack.fixed_inputs else key[0]
                name = item.cell[0] if item.cell else key[1]
                sections.setdefault(section, {}).setdefault(name, []).append((entry, answered))
                self.result.confirmed += 1
        if self.faults:
            raise KeelcheckError("\n".join(self.faults))
        lines = self.result.lines
        lines += [f"{key}: {_flow(value)}" for key, value in heading.items()]
        for section, rules in sorted(sections.items()):
            lines.append(f"{section}:")
            for name, entries in rules.items():
                is_table = entries[0][1][0][0].cell is not None
                lines += [f"  {name}:", "    rows:"] if is_table else []
                for entry, answered in entries:
                    lead = "      -" if is_table else f"  {name}:"
                    said = " ".join(" ".join(answer.comment for _, answer in answered).split())
                    said = "".join(filter(str.isprintable, said))
                    lines.append(f"{lead} {_flow(entry)}" + (f"  # {said}" if said else ""))
                    rows = [answer.row for _, answer in answered if answer.content or answer.when]
                    self.result.rows[len(lines)] = (rows or [answered[0][1].row])[0]
        return self.result

    def _by_rule(self, answers: Iterable[Answer]) -> dict[Key, Answered]:
        items = {item.id: item for item in self.review.items}
        found: dict[Key, Answered] = {}
        for answer in answers:
            item, corrects = items.get(answer.id), answer.content or answer.when
            if item is None or item.reviewed != answer.reviewed:
                self._fault(
                    answer,
                    "the pack no longer has this rule as the row shows it; write a new workbook",
                )
            elif answer.agrees and corrects:
                self._fault(
                    answer, "it is marked as agreeing, and is also corrected; clear one of the two"
                )
            elif any(other is item for other, _ in found.get(item.key, ())):
                self._fault(answer, "another row answers the same rule")
            elif item.content is None and not corrects:
                self._pass_over(answer, "there is no figure to agree with; write the standard's")
            elif self.review.is_confirmed(item) and not corrects:
                self._pass_over(answer, "it is confirmed already")
            else:
                found.setdefault(item.key, []).append((item, answer))
        return found

    def _is_whole(self, key: Key, answered: Answered) -> bool:
        """A rule is confirmed as a whole, so each of its cases or points must be answered."""
        done = [item for item, _ in answered]
        left = [
            item for item in self.parts[key] if item not in done and item.evidence != "mathematics"
        ]
        if left:
            cause = f"every row of {key[1]} must be answered, and {left[0].id} is not"
            corrected = [answer for _, answer in answered if answer.content or answer.when]
            self._fault(corrected[0], cause) if corrected else self._pass_over(
                answered[0][1], cause
            )
        return not left

    def _entry(self, answered: Answered) -> dict[str, Any] | None:
        first = answered[0][0]
        section, name = first.key
        current = {} if first.cell else _plain(self.review.amended.get(section, name))
        for item, answer in answered:
            try:
                self._correct(current, item, answer)
            except ValueError as error:
                self._fault(answer, str(error))
                return None
        if first.cell:
            return self._cell_entry(first, first.cell, current.get("cell", first.content))
        if section == "inputs" or name in self.review.pack.fixed_inputs:
            entry = {key: current[key] for key in current.keys() & {"formula", "cases", "value"}}
        else:
            own = _plain(self.review.original.get(section, name))
            entry = {
                k: v
                for k, v in current.items()
                if fingerprint({k: v}) != fingerprint({k: own.get(k)})
            }
        return entry | ({"reviewed": first.reviewed} if first.reviewed else {})

    def _cell_entry(
        self, item: Item, cell: tuple[str, dict[str, Any], str], value: Any
    ) -> dict[str, Any]:
        table, keys, column = cell
        own = self.review.original.get("tables", table)
        cells = {name: row.get(each) for name, row, each in cells_of(table, own)} if own else {}
        entry = keys | ({} if cells.get(item.key[1]) == value else {column: value})
        return entry | ({"reviewed": {column: item.reviewed}} if item.reviewed else {})

    def _correct(self, rule: dict[str, Any], item: Item, answer: Answer) -> None:
        listed = rule.get("cases") or rule.get("alternatives")
        case = listed[item.part] if listed else rule
        if answer.when:
            if not item.is_formula or item.content is None:
                raise ValueError("only a formula has a condition")
            old = item.when or item.rule_when
            holder, key = (
                (case, "attempted" if "alternatives" in rule else "when")
                if item.when
                else (rule, "when")
            )
            holder[key] = corrected_formula(old, answer.when, "", self.symbols)
            self.result.changes.append(
                f"{item.id} applies when {holder[key]} (was {old or 'always'})"
            )
        if not answer.content:
            return
        if item.is_formula:
            new = corrected_formula(item.content or "", answer.content, item.unit, self.symbols)
            is_fixed = item.content is None and not isinstance(new, str)
            case["require" if item.key[0] == "checks" else "value" if is_fixed else "formula"] = new
        else:
            new = rule["cell"] = corrected_cell(item.content, answer.content, item.unit)
            if item.is_point:
                rule["points"][item.part][1] = rule.pop("cell")
        was = "not known" if item.content is None else item.content
        self.result.changes.append(f"{item.id}: {new} (was {was})")

    def _fault(self, answer: Answer, cause: str) -> None:
        self.faults.append(f"row {answer.row}: {cause}")

    def _pass_over(self, answer: Answer, cause: str) -> None:
        self.result.passed_over.append(f"row {answer.row} is passed over: {cause}")


def _plain(source: Any) -> Any:
    """A copy that can be changed, without the evidence that an amendment may not state."""
    if isinstance(source, dict):
        return {key: _plain(part) for key, part in source.items() if key != "evidence"}
    return list(map(_plain, source)) if isinstance(source, list) else source


def _flow(value: Any) -> str:
    text = yaml.safe_dump(
        [value], default_flow_style=True, width=1 << 30, allow_unicode=True, sort_keys=False
    )
    return text.strip()[1:-1]
