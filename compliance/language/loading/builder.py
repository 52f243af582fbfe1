"""Gathers the sections of a pack's files into one Pack. Formulas are still only text."""

import keyword
import re
from collections.abc import Callable, Sequence
from typing import Any

from compliance.errors import PackError, RuleFault, nearest_hint
from compliance.language.evidence import NO_RULE, rank_of
from compliance.language.files.sections import Place, Section
from compliance.language.formulas.syntax import RESERVED
from compliance.language.loading.subjects import build_subject, find_subject
from compliance.language.pack import (
    BY_OPTION,
    Alert,
    Case,
    CaseTableRule,
    Doubt,
    DrawingRule,
    Formula,
    LimitRule,
    MemberRule,
    Message,
    Option,
    Pack,
    PackInput,
    PlotRule,
    Reading,
    Rule,
    Selection,
    Subject,
    Tolerance,
)
from compliance.language.revising.definitions import Definitions
from compliance.language.tables import build_table
from compliance.vessel.quantities.units import UnitError, parse_unit
from compliance.vessel.shape import Shape

MAX_SUPPOSED_VALUES = 100
# Placeholders of a message beside `suppose`, which the engine fills in.
SUPPOSITION_RESULTS = ("{newly_failing}", "{supposed_category}")
# A pack may use the name of a later field for a rule of its own, or each new one could break it.
_FIRST_FIELDS = """
    deck_areas weights tanks windage hydrostatics cross_curves kn_interpolation table_density
    water_density vcg_rise added_load bilges sail_plans deck_plan lightweight market
    identification builders_plate format name builder description design_category assess hull
    propulsion sails crew_limit crew_area masses conditions openings recesses buoyancy
    multihull tests declarations published confirmed structure
"""


class PackBuilder:
    def __init__(self, definitions: Definitions, digest: str, vessel: Shape) -> None:
        header = self.header = definitions.header
        self.vessel = vessel
        self.pack = Pack(
            header["pack"],
            header["edition"],
            header.get("title", header["pack"]),
            digest,
            header.place_of("selects"),
            marks=definitions.marks,
            carries_over=any(mark.carried_from for mark in definitions.marks.values()),
            amendments=definitions.amendments,
            fixed_inputs={name: _pack_input(own) for name, own in definitions.fixed_inputs.items()},
            categories=sorted(header.get("categories", ())),
            **_picked(header, "summary", "withdrawn", "estimate"),
            **_picked(header, "notices", "not_assessed", "brings", "extends"),
        )
        self.faults: list[RuleFault] = []
        self._defined: dict[tuple[str, str], Place] = {}
        self._report = "always"

    def build(self, documents: Sequence[Section]) -> None:
        """Adds every definition, in an order that lets later kinds refer to earlier ones."""
        sections: dict[str, Callable[[str, Section], None]] = {
            "inputs": self._input,
            "subjects": self._subject,
            "tables": self._table,
            "values": self._value,
            "checks": self._check,
            "worst_of": self._reading,
            "options": self._option,
            "warnings": lambda code, source: self.pack.warnings.append(self._alert(code, source)),
            "errors": lambda code, source: self.pack.errors.append(self._alert(code, source)),
            "plots": self._plot,
            "drawings": self._drawing,
            "members": self._member,
            "case_tables": self._case_table,
            "limits": self._limit,
        }
        for section, add in sections.items():
            for document in documents:
                self._report = document.get("report", "always")
                for name, source in document.get(section, {}).items():
                    source.place = document[section].place_of(name)
                    try:
                        self._claim(section, name, source.place)
                        add(name, source)
                    except PackError as error:
                        self.faults += error.faults
                    except UnitError as error:
                        self.faults.append(source.place_of("unit").fault(f"{name}: {error}"))
        for source in self.header.get("selects", ()):
            when = self._helper("selects", source, "when", None, "flag")
            because = self._message("selects", source, "because", None)
            self.pack.selections.append(Selection(source["pack"], when, because))
        covers = self.header.get("covers", ())
        for topic in covers:
            source = covers if isinstance(covers, Section) else Section(self.header.place)
            self.pack.covers[topic] = self._helper("covers", source, topic, None, "flag", True)
        self.pack.sources = [text for each in documents for text in each.get("sources", ())]

    def _claim(self, section: str, name: str, place: Place) -> None:
        if section in ("inputs", "subjects", "values", "tables"):
            if name in RESERVED or keyword.iskeyword(name) or name in _FIRST_FIELDS.split():
                raise place.error(f"the name {name!r} is taken by the language or by the vessel")
            section = "names"
        if first := self._defined.get((section, name)):
            raise place.error(f"{name!r} is already defined at {first.file}:{first.line}")
        self._defined[section, name] = place

    def _add(self, rule: Rule) -> Rule:
        rule.index = len(self.pack.rules)
        self.pack.rules.append(rule)
        return rule

    def _for_each(self, source: Section) -> Subject | None:
        return find_subject(self.pack.subjects, source, "for_each")

    def _helper(
        self,
        name: str,
        source: Section,
        key: str,
        subject: Subject | None,
        expects: str | None,
        text: Any = None,
    ) -> Rule:
        """A rule for the formula under `key`; `text` stands in where there is none."""
        formula = Formula(_one_line(source.get(key, text)), source.place_of(key))
        rule = Rule(name, "helper", formula.place, subject, [Case(formula)], expects=expects)
        return self._add(rule)

    def _message(self, name: str, source: Section, key: str, subject: Subject | None) -> Message:
        parts: Message = []
        for position, part in enumerate(re.split(r"(\{[^{}]+\})", _one_line(source[key]))):
            if position % 2 == 0 or ("suppose" in source and part in SUPPOSITION_RESULTS):
                parts.append(part)
            else:
                at_key = Section(source.place_of(key))
                parts.append(self._helper(name, at_key, key, subject, None, part[1:-1]))
        return parts

    def _input(self, name: str, source: Section) -> None:
        parse_unit(source.get("unit", ""))
        if name == "edition":
            raise source.place.error("the name 'edition' is taken by the language")
        if "default" in source and source["default"] not in source["choices"]:
            raise source.place_of("default").error(f"{name}: the default is not one of the choices")
        self.pack.inputs[name] = _pack_input(source)

    def _subject(self, name: str, source: Section) -> None:
        subject = build_subject(name, source, self.pack.subjects, self.vessel)
        if subject.superset:
            tests = [f"({_one_line(source.get('where', True))})"]
            if subject.names:
                tests.insert(0, f"{subject.base.name}.name in {list(subject.names)!r}")
            if subject.superset.membership:
                tests.insert(0, subject.superset.membership.cases[0].formula.text)
            at_where = Section(source.place_of("where"))
            text = " and ".join(tests)
            subject.membership = self._helper(name, at_where, "where", subject.base, "flag", text)
        if "formula" in source:
            subject.listing = self._helper(name, source, "formula", None, "object")
        self.pack.subjects[name] = subject

    def _table(self, name: str, source: Section) -> None:
        table = self.pack.tables[name] = build_table(name, source)
        for (section, cell), mark in self.pack.marks.items():
            if section == "tables" and cell.partition("(")[0] == name:
                table.marks[cell] = mark

    def _clause(self, written: str) -> str:
        """A library names a clause by its topic, and each pack gives that its own number."""
        return str(self.header.get("clauses", {}).get(written, written))

    def _rule(self, name: str, role: str, source: Section, key: str) -> Rule:
        parse_unit(source.get("unit", ""))
        listed = source.get("cases") or source.get("alternatives")
        condition = "attempted" if "alternatives" in source else "when"
        cases = [
            Case(
                Formula(_one_line(each[key]), each.place_of(key)),
                _formula(each, condition) if listed else None,
                _rank(each.get("evidence", source.get("evidence")), role, each[key]),
                each.get("title", "") if listed else "",
                self._clause(each.get("clause", source.get("clause", ""))),
                each.get("evidence", source.get("evidence")) == "mathematics",
            )
            for each in listed or ([source] if key in source else [])
        ]
        if "cases" in source and any(case.when is None for case in cases[:-1]):
            raise source.place_of("cases").error(f"{name}: only the last case may have no `when`")
        stated = _picked(source, "title", "note", "unit", "kind", "only_if_given", "empirical")
        rule = Rule(name, role, source.place, self._for_each(source), cases, **stated)
        rule.mark = self.pack.marks.get((f"{role}s", name))
        rule.has_alternatives = "alternatives" in source
        rule.clause = self._clause(source.get("clause", ""))
        rule.when, rule.declared = _formula(source, "when"), _formula(source, "declared")
        return self._add(rule)

    def _value(self, name: str, source: Section) -> None:
        rule = self.pack.values[name] = self._rule(name, "value", source, "formula")
        rule.report = source.get("report", self._report)
        if rule.report != "never":
            self.pack.reported[rule.index] = rule
        if rule.report == "always":
            self.pack.always_reported.append(rule)
        if "agree" in source:
            rule.agree = Tolerance(**_picked(source["agree"], *Tolerance._fields))
            self.pack.agreeing.append(rule)
            if doubt := source["agree"].get("doubt"):
                self._claim("checks", doubt, source.place_of("agree"))
                agrees = [Case(Formula("true", source.place), is_mathematics=True)]
                check = Rule(doubt, "check", source.place, rule.subject, agrees, rule.title)
                check.kind = "doubt"
                self.pack.doubts[doubt] = Doubt(self._add(check), [], [], {}, self._supposed(rule))

    def _check(self, name: str, source: Section) -> None:
        rule = self._rule(name, "check", source, "require")
        if rule.kind != "doubt":
            self.pack.checks[name] = rule
            listed = source.get("cases") or source.get("alternatives") or [source]
            for case, own in zip(rule.cases, listed, strict=True):
                if holder := next((each for each in (own, source) if "message" in each), None):
                    case.message = self._message(name, holder, "message", rule.subject)
            return
        for case in rule.cases:
            case.rank, case.is_mathematics = NO_RULE, True
        at_about, about = Section(source.place_of("about")), _listed(source.get("about", []))
        key = next(key for key in ("message", "note", "title") if key in source)
        self.pack.doubts[name] = Doubt(
            rule,
            [self._helper(name, at_about, "", rule.subject, None, text) for text in about],
            self._message(name, source, key, rule.subject),
            self._other_formulas(name, source),
        )

    def _reading(self, name: str, source: Section) -> None:
        when = self._helper(name, source, "when", None, "flag", True)
        self.pack.readings.append(
            Reading(source["title"], when, self._other_formulas(name, source))
        )

    def _other_formulas(self, name: str, source: Section) -> dict[Rule, Rule]:
        listed = source.get("suppose", {})
        rules = [self._supposed(self._named_value(key, listed.place_of(key))) for key in listed]
        return {rule: self._helper(name, listed, rule.id, rule.subject, None) for rule in rules}

    def _supposed(self, rule: Rule) -> Rule:
        if not rule.bit:
            if len(self.pack.supposed) == MAX_SUPPOSED_VALUES:
                raise rule.place.error(f"a pack may suppose {MAX_SUPPOSED_VALUES} values at most")
            self.pack.supposed.append(rule)
            rule.bit = BY_OPTION << len(self.pack.supposed)
        return rule

    def _option(self, number: str, source: Section) -> None:
        name, attempted = f"option {number}", None
        if "attempted" in source:
            attempted = self._helper(name, source, "attempted", None, "flag")
        if not set(source["categories"]) <= set(self.pack.categories):
            raise source.place_of("categories").error(f"{name}: a category is not the pack's")
        option = Option(int(number), source["title"], tuple(source["categories"]), attempted)
        self.pack.options[option.number] = option

    def _named_value(self, name: str, place: Place) -> Rule:
        if name not in self.pack.values:
            raise place.error(f"unknown value {name!r}{nearest_hint(name, self.pack.values)}")
        return self.pack.values[name]

    def _alert(self, code: str, source: Section) -> Alert:
        subject, suppose, place = self._for_each(source), {}, source.place_of("suppose")
        for name, constant in source.get("suppose", {}).items():
            rule = self._named_value(name, place)
            if rule.subject:
                raise place.error(f"{name} differs for each {rule.subject.name}")
            suppose[self._supposed(rule)] = float(constant) if type(constant) is int else constant
        when = self._helper(code, source, "when", subject, "flag")
        message = self._message(code, source, "message", subject)
        code, only_if = source.get("code", code), source.get("only_if")
        return Alert(code, when, source["message"], message, suppose, only_if)

    def _plot(self, name: str, source: Section) -> None:
        subject = self._for_each(source)

        def helpers(section: str, expects: str | None) -> dict[str, Rule]:
            listed = source.get(section, {})
            return {label: self._helper(name, listed, label, subject, expects) for label in listed}

        areas = {
            label: (
                self._helper(name, area, "curve", subject, "curve"),
                self._helper(name, area, "arm", subject, "arm", 0),
                self._helper(name, area, "from", subject, "number"),
                self._helper(name, area, "to", subject, "number"),
            )
            for label, area in source.get("areas", {}).items()
        }
        when = self._helper(name, source, "when", subject, "flag", True)
        curves, angles = helpers("curves", None), helpers("angles", "number")
        axes = _picked(source, "x_title", "x_unit", "y_title")
        self.pack.plots.append(PlotRule(name, source["title"], when, curves, areas, angles, axes))

    def _drawing(self, name: str, source: Section) -> None:
        subject = self._for_each(source)
        when = self._helper(name, source, "when", subject, "flag", True)
        lines = self._helper(name, source, "formula", subject, "object")
        self.pack.drawings.append(DrawingRule(name, source["title"], when, lines))

    def _named_subject(self, name: str, place: Place) -> Subject:
        if name not in self.pack.subjects:
            raise place.error(f"unknown subject {name!r}{nearest_hint(name, self.pack.subjects)}")
        return self.pack.subjects[name]

    def _case_table(self, name: str, source: Section) -> None:
        subject, listed = self._named_subject(name, source.place), source["columns"]
        columns = {label: self._helper(name, listed, label, subject, "number") for label in listed}
        self.pack.case_tables.append(CaseTableRule(subject, source["title"], columns))

    def _member(self, name: str, source: Section) -> None:
        subject = self._named_subject(name, source.place)

        def own_value(value_id: str) -> Rule:
            rule = self._named_value(value_id, source.place)
            if rule.subject is None or rule.subject.base is not subject.base:
                raise source.place.error(f"{value_id} is not a value for each {name}")
            return rule

        pressure = own_value(source["pressure"]) if "pressure" in source else None
        least = list(map(own_value, source.get("least", ())))
        self.pack.members.append(MemberRule(subject, pressure, least))

    def _limit(self, name: str, source: Section) -> None:
        subject, at_range = self._for_each(source), Section(source.place_of("range"))
        when = self._helper(name, source, "when", subject, "flag", True)
        at_vary = Section(source.place_of("vary"))
        varied = _listed(source["vary"])
        if self.pack.fixed_inputs.keys() & varied:
            return
        vary = [self._helper(name, at_vary, "", subject, "number", text) for text in varied]
        shown = self._helper(name, source, "shown", subject, "number", varied[0])
        ends = [self._helper(name, at_range, "", subject, "number", end) for end in source["range"]]
        stated = source["title"], source["direction"], float(source["resolution"])
        flags = source.get("together", False), source.get("each_category", False)
        limit = LimitRule(name, *stated, *flags, when, vary, shown, ends[0], ends[1])
        self.pack.limits.append(limit._replace(**_picked(source, "remedy_only")))


def _pack_input(source: Section) -> PackInput:
    return PackInput(**_picked(source, *PackInput._fields))


def _listed(one_or_more: Any) -> list[Any]:
    return one_or_more if isinstance(one_or_more, list) else [one_or_more]


def _picked(source: Section, *keys: str) -> dict[str, Any]:
    return {key: source[key] for key in keys if key in source}


def _one_line(text: Any) -> str:
    return " ".join(str(text).split())


def _formula(source: Section, key: str) -> Formula | None:
    return Formula(_one_line(source[key]), source.place_of(key)) if key in source else None


def _rank(level: str | None, role: str, formula: Any) -> int:
    """A check that holds no figure of its own may leave its evidence to the values it compares."""
    if level is None and role == "check" and not re.search(r"(?<!\w)\d", str(formula)):
        return rank_of("mathematics")
    return rank_of(level)
