"""A pack's reference page, in Markdown that also reads well in a terminal."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby

from compliance.engine.packs.describe import clause_order
from compliance.language.evidence import LEVELS
from compliance.reports.formulas import as_text, formula_text, symbol
from compliance.reports.reference.markdown import Description, bullets, code, plain, table
from compliance.reports.reference.pack_tables import cell_text, pack_tables
from compliance.reports.wording import EVIDENCE_MEANINGS, in_a_sentence, listed
from compliance.reports.wording.findings import describe_input

Setting = Callable[[str], str]  # from a formula to its Markdown


def _in_unicode(formula: str) -> str:
    return code(formula_text(formula))


def pack_page(description: Description, formula: Setting = _in_unicode) -> str:
    """`description` is from `describe_pack`. The digest is left out: any edit would change it."""
    blocks = list(_introduction(description))
    for heading, section in (
        ("Coverage", _coverage),
        ("Confirmed here", _confirmations),
        ("Not assessed", lambda pack: bullets(map(plain, pack["not_assessed"]))),
        ("Options", _options),
        ("Inputs", _inputs),
        ("Checks", partial(_checks, formula)),
        ("Doubts", partial(_doubts, formula)),
        ("Values", partial(_values, formula)),
        ("Tables", pack_tables),
        ("Warnings", _warnings),
        ("Sources", lambda pack: bullets(map(plain, pack["sources"]))),
    ):
        if body := list(section(description)):
            blocks += [f"## {heading}", *body]
    return "\n\n".join(blocks) + "\n"


def evidence_counts(rules: Iterable[Description]) -> Counter[str]:
    """Rules by the weakest level that they state themselves; the rest are counted under ""."""
    stated = ([case["evidence"] for case in rule["cases"] if case["evidence"]] for rule in rules)
    return Counter(max(levels, key=LEVELS.index, default="") for levels in stated)


def _introduction(pack: Description) -> Iterator[str]:
    yield f"# {plain(pack['title'])}"
    facts = [f"Pack {code(pack['pack'])}, edition {plain(pack['edition'])}."]
    if pack["withdrawn"]:
        facts.append("**This edition is withdrawn.**")
    if pack["estimate"]:
        facts.append("**Its results are estimates, not a finding of conformity.**")
    elif pack["covers"]:
        facts.append(f"It covers {plain(in_a_sentence(pack['covers']))}.")
    if pack["extends"]:
        facts.append(f"It extends edition {plain(pack['extends'])}.")
    if pack["categories"]:
        facts.append(f"Design categories {', '.join(pack['categories'])}.")
    for key, verb in (("selects", "Hands the vessel to one of"), ("brings", "Also applies")):
        if pack[key]:
            facts.append(f"{verb} {', '.join(map(code, pack[key]))}.")
    yield " ".join(facts)
    if pack["summary"]:
        yield plain(pack["summary"])
    yield from (f"> {plain(notice)}" for notice in pack["notices"])


def _coverage(pack: Description) -> Iterator[str]:
    if not pack["checks"]:
        return
    clauses = dict.fromkeys(rule["clause"] for rule in pack["checks"] if rule["clause"])
    if clauses:
        yield f"Clauses checked: {plain('; '.join(clauses))}."
    checks, values = evidence_counts(pack["checks"]), evidence_counts(pack["values"])
    meanings = {level: EVIDENCE_MEANINGS[level] for level in LEVELS}
    meanings[""] = "Mathematics, or a comparison of other rules' values"
    yield from table(
        ("Evidence", "Meaning", "Checks", "Values"),
        (
            (level or "none of its own", meaning, str(checks[level]), str(values[level]))
            for level, meaning in meanings.items()
        ),
    )
    yield (
        "A rule is counted under the weakest level that it states. In a result, a check takes the"
        " weakest level of all the values and table cells that it used."
    )
    if pack["worst_of"]:
        yield "Every check is judged again in each of these ways, and the worst outcome governs:"
        yield from bullets(map(plain, pack["worst_of"]))


def confirmed_share(pack: Description) -> str:
    counts = pack["evidence_counts"]
    return f"{counts['confirmed']} of {sum(counts.values())}"


def _confirmations(pack: Description) -> Iterator[str]:
    if not any(pack["evidence_counts"].values()):
        return
    yield (
        f"{confirmed_share(pack)} rules and table cells are confirmed in this installation, by a"
        " body that compared them with its own copy of the standard."
        f" Unconfirmed by any source: {pack['evidence_counts']['unconfirmed']}."
    )
    yield from table(
        ("By", "Date", "Against", "Confirmed", "Corrected or added", "Lapsed"),
        (
            (
                *(plain(each[key]) for key in ("by", "date", "against")),
                str(len(each["rules"])),
                *(plain(listed(each[key], 20)) or "none" for key in ("changed", "lapsed")),
            )
            for each in pack["amendments"]
        ),
    )
    if carried := pack["carried_over"]:
        yield (
            f"Carried over from edition {plain(pack['extends'])} with no source for this one:"
            f" {len(carried)} of the rules and table cells. A check that uses one shows its"
            " figures, but is missing until an amendment confirms the rule."
        )


def _options(pack: Description) -> Iterator[str]:
    return table(
        ("Option", "Route", "Categories"),
        (
            (str(each["option"]), plain(each["title"]), ", ".join(each["categories"]))
            for each in pack["options"]
        ),
    )


def _inputs(pack: Description) -> Iterator[str]:
    if pack["inputs"]:
        yield f"The pack's own, given under {code('assess.' + pack['pack'])}:"
        yield from table(
            ("Input", "Meaning", "Takes"),
            ((code(x["id"]), plain(x["description"]), _takes(x)) for x in pack["inputs"]),
        )
    if reads := [pointer for pointer in pack["reads"] if not pointer.startswith("/assess/")]:
        yield "Fields of the vessel that its rules can read. `*` is any entry of a list."
        yield from table(("Field", "Meaning"), ((code(p), plain(describe_input(p))) for p in reads))


def _takes(given: Description) -> str:
    if "range" in given:
        return plain(f"{' to '.join(map(cell_text, given['range']))} {given.get('unit', '')}")
    if "choices" not in given:
        return "yes or no"
    default = f"; by default {given['default']}" if "default" in given else ""
    return plain(cell_text(given["choices"]) + default)


def _checks(formula: Setting, pack: Description) -> Iterator[str]:
    for clause, rules in groupby(pack["checks"], key=lambda rule: rule["clause"]):
        yield f"### {plain(clause) or 'No clause'}"
        yield "\n".join(_rule(rule, _check_tags(rule), "Requires", formula) for rule in rules)


def _check_tags(rule: Description) -> list[str]:
    tags = [] if rule["kind"] == "requirement" else [rule["kind"]]
    return [*tags, "any one method is enough"] if rule["alternatives"] else tags


def _doubts(formula: Setting, pack: Description) -> Iterator[str]:
    if pack["doubts"]:
        yield (
            "A figure that is unlikely for the boat, or two that disagree, keep the verdict from"
            " a pass until the figure is corrected, or the doubt is listed in the vessel's"
            " `confirmed` with a reason."
        )
        yield "\n".join(_rule(rule, [], "Raised unless", formula) for rule in pack["doubts"])


def _values(formula: Setting, pack: Description) -> Iterator[str]:
    ordered = sorted(pack["values"], key=lambda rule: clause_order(rule["clause"]))
    for clause, rules in groupby(ordered, key=lambda rule: rule["clause"]):
        yield f"### Values of {plain(clause)}" if clause else "### General values"
        yield "\n".join(_rule(rule, _value_tags(rule), "Formula", formula) for rule in rules)


def _value_tags(rule: Description) -> list[str]:
    printed = as_text(symbol(rule["id"]))
    return [f"written {printed}" * (printed.replace(" ", "_") != rule["id"]), rule["unit"]]


def _rule(rule: Description, tags: list[str], verb: str, formula: Setting) -> str:
    tags = [*tags, f"for each {rule['for_each']}" if rule["for_each"] else ""]
    tags += ["carried over"] * rule["carried_over"]
    tags += [f"confirmed by {rule['confirmed_by']}"] * bool(rule["confirmed_by"])
    named = ", ".join([code(rule["id"]), *(plain(tag) for tag in tags if tag)])
    details = [f"Applies when {formula(rule['when'])}"] if rule["when"] else []
    if rule["declared"]:
        details.append(f"Taken from {formula(rule['declared'])} if that is given")
    for case in rule["cases"]:
        lead = verb if len(rule["cases"]) == 1 else "Otherwise"
        if case["when"]:
            lead = f"If {formula(case['when'])}"
        if case["title"]:
            lead = plain(case["title"])
            if case["when"]:
                lead += f", {'tried ' if rule['alternatives'] else ''}if {formula(case['when'])}"
        evidence = f" ({case['evidence']})" if case["evidence"] else ""
        details.append(f"{lead}: {formula(case['formula'])}{evidence}")
    if rule["note"]:
        details.append(plain(rule["note"]))
    return "\n  - ".join([f"- **{plain(rule['title'])}** ({named})", *details])


def _warnings(pack: Description) -> Iterator[str]:
    return bullets(f"{code(each['code'])}: {plain(each['message'])}" for each in pack["warnings"])
