"""Reads values and checks out of a vessel's result."""

import compliance
from compliance.engine.result import row_key


class Assessed:
    """The first assessment of a vessel. `assessed["KG@empty"]` is a value."""

    def __init__(self, vessel, **options):
        self.result = compliance.check(vessel, **options)
        self.assessment = self.result["assessments"][0]
        self.verdict = self.assessment["verdict"]
        self.values = {row_key(row): row for row in self.assessment["values"]}
        self.checks = {row_key(row): row for row in self.assessment["checks"]}

    def __getitem__(self, key):
        return self.values[key]["value"]

    def warnings(self, code):
        return [each["message"] for each in self.result["warnings"] if each["code"] == code]


def probe(folder, library, vessel, **formulas):
    """Assesses a vessel against a pack that only reports formulas, for the conditions named.

    Each formula is a (text, unit) pair, and is both a value and a check that it is known.
    """
    names = ", ".join(vessel.get("conditions") or ["loaded_arrival"])
    lines = ["pack: probe", 'edition: "1"', "title: Probe", f"include: [{library}]"]
    lines += ["subjects:", f"  probed: {{of: condition, names: [{names}]}}", "values:"]
    for name, (text, unit) in formulas.items():
        lines += [f'  {name}: {{title: t, for_each: probed, formula: "{text}", unit: "{unit}"}}']
    lines += ["checks:"]
    for name in formulas:
        lines += [f"  has_{name}: {{title: t, for_each: probed, require: {name} == {name}}}"]
    (folder / "probe.yaml").write_text("\n".join(lines), encoding="utf-8")
    return Assessed(vessel | {"assess": {"probe": {}}}, rules_dir=folder)
