"""Packs of random formulas, which use every operation of the language in every position."""

import json

VESSEL = {
    "assess": {"mine": {}},
    "design_category": "B",
    "hull": {"length": 10, "depth": 2, "decking": "open"},
    "openings": [{"name": "vent", "height": 1, "z": 2}, {"name": "door", "height": 0}],
    "conditions": {"a": {"mass": 900, "gz": [[0, 0], [70, 0.4]]}},
}
# Given, absent, zero, and known only within bounds.
RATIOS = {
    "given_ratio": "hull.length / hull.depth",
    "absent_ratio": "hull.beam / hull.depth",
    "zero_ratio": "hull.depth / hull.depth - 1",
    "bounded_ratio": "vanishing_angle(c['a'].gz) / last_angle(c['a'].gz)",
}
LEVELS = ["reproduced", "corroborated", "unconfirmed", "mathematics"]


class Formulas:
    def __init__(self, random):
        self.random, self.values, self.loops = random, list(RATIOS), 0

    def number(self, depth):
        pick, x, p = (
            self.random.choice,
            lambda: self.number(depth - 1),
            lambda: self.flag(depth - 1),
        )
        if depth <= 0:
            return pick([*self.values, "0", "1", "2.5", "-3", "share(category)", "1e90"])
        forms = [
            lambda: f"({x()} {pick('+-*/')} {x()})",
            lambda: f"({x()}) ** {pick(['2', '0.5', '-1'])}",
            lambda: f"(-{x()})",
            lambda: f"{pick(['min', 'max', 'sum'])}({x()}, {x()}{pick(['', ', 2'])})",
            lambda: f"{pick(['clamp', 'bounded'])}({x()}, {x()}, {x()})",
            lambda: f"{pick(['abs', 'floor', 'exp', 'ramp'])}({x()})",
            lambda: f"({x()} if {p()} else {x()})",
            lambda: f"(first_given(hull.beam, hull.depth) / hull.length * {x()})",
            lambda: f"count({p()}, {p()})",
            lambda: self.loop(pick(["min", "max", "sum"]), "{}.z / hull.depth * ", x, p),
            x,
        ]
        return pick(forms)()

    def flag(self, depth):
        pick, x, p = (
            self.random.choice,
            lambda: self.number(depth - 1),
            lambda: self.flag(depth - 1),
        )
        if depth <= 0:
            plain = ["true", "false", "given(hull.beam)", "given(hull.beam, hull.depth)"]
            return pick(
                [*plain, "category == 'B'", "hull.type != 'monohull'", "category in ('A',)"]
            )
        forms = [
            *[lambda: f"({x()} {pick(['<', '<=', '>', '>=', '==', '!='])} {x()})"] * 3,
            lambda: f"({p()} {pick(['and', 'or'])} {p()} {pick(['and', 'or'])} {p()})",
            lambda: f"(not {p()})",
            lambda: pick([f"claimed({p()})", f"known({x()})"]),
            lambda: f"({p()} if {p()} else {p()})",
            lambda: self.loop(pick(["any", "all"]), "{}.height > 0.5 or ", p, p),
        ]
        return pick(forms)()

    def loop(self, name, start, item, wanted):
        if self.loops == 2:
            return item()
        self.loops += 1
        each = f"x{self.loops}"
        subject = self.random.choice(["o", "high"])
        text = f"{name}({start.format(each)}{item()} for {each} in each({subject}) if {wanted()})"
        self.loops -= 1
        return text

    def rule(self, key, formula):
        random, evidence = self.random, lambda: self.random.choice(LEVELS)
        rule = {"title": "T", "evidence": evidence()}
        if random.random() < 0.3:
            rule["when"] = self.flag(1)
        if random.random() < 0.6:
            return rule | {key: formula()}
        cases = [{"when": self.flag(1), key: formula(), "evidence": evidence()} for _ in range(2)]
        if key == "require" and random.random() < 0.4:
            methods = [{"title": "M", "attempted": each.pop("when")} | each for each in cases]
            return rule | {"alternatives": methods}
        return rule | {"cases": cases + [{key: formula()}] * random.randint(0, 1)}


def random_pack(random):
    """The body of a pack, as YAML."""
    formulas = Formulas(random)
    values = {name: {"title": "T", "formula": text} for name, text in RATIOS.items()}
    for name in "uvw":
        values[name] = formulas.rule("formula", lambda: formulas.number(2))
        values[name] |= {"report": random.choice(["always", "when_used"])}
        if random.random() < 0.2:
            values[name]["declared"] = random.choice(["absent_ratio", "given_ratio"])
        formulas.values.append(name)
    checks = {f"k{n}": formulas.rule("require", lambda: formulas.flag(3)) for n in range(6)}
    checks["k0"] |= {"for_each": "high"}
    checks["k1"] |= {"only_if_given": True}
    rows = [{"category": "A", "value": 3, "evidence": "unconfirmed"}, {"category": "B", "value": 1}]
    document = {
        "categories": ["A", "B"],
        "subjects": {
            "c": {"from": "conditions"},
            "o": {"from": "openings"},
            "high": {"of": "o", "where": "o.z > 1"},
        },
        "tables": {
            "share": {"title": "T", "by": ["category"], "rows": rows, "evidence": "reproduced"},
            "ramp": {"title": "T", "points": [[0, 1], [5, 2]], "outside": "hold"},
        },
        "values": values,
        "checks": checks,
    }
    if random.random() < 0.4:
        document["worst_of"] = {"r": {"title": "read so", "suppose": {"u": "zero_ratio - u"}}}
    return "".join(f"{key}: {json.dumps(part)}\n" for key, part in document.items())
