"""Works out once what each rule depends on, so that an assessment repeats no work."""

from compliance.language.evidence import NO_RULE, UNCONFIRMED
from compliance.language.formulas.absence import needed_to_fail, needed_to_know
from compliance.language.pack import BY_CATEGORY, BY_OPTION, Pack, Rule


def note_dependencies(pack: Pack, ordered: list[Rule], needs: dict[Rule, set[Rule]]) -> None:
    """In `ordered`, each rule comes after those that it needs."""
    variations = {bits: bits for bits in range(4)}
    for rule in ordered:
        _note_own(rule)
        for other in needs[rule]:
            rule.varies |= other.varies
            if not other.may_rest_on <= rule.may_rest_on:
                rule.may_rest_on |= other.may_rest_on
        rule.variation = variations.setdefault(rule.varies, len(variations))
    pack.variations = list(variations)
    _group_doubts(pack)


def _note_own(rule: Rule) -> None:
    rule.varies = rule.bit
    rule.reads_others = bool(rule.bit)  # as what is supposed in its place may
    is_unconfirmed = any(case.rank == UNCONFIRMED for case in rule.cases)
    is_bare = any(case.rank == NO_RULE and not case.is_mathematics for case in rule.cases)
    rule.lacks_evidence = is_unconfirmed or is_bare
    for node in rule.nodes():
        if node.op == "variable":
            rule.varies |= BY_CATEGORY if node.data == "category" else BY_OPTION
        elif node.op in ("named", "bound") or (node.op == "own" and node.data > 1):
            rule.reads_others = True
        elif node.op == "cell":
            is_unconfirmed |= node.data[0].weakest(node.data[1]) == UNCONFIRMED
    if is_unconfirmed:
        rule.may_rest_on = frozenset([rule.index])
    if rule.kind == "doubt":
        rule.needed = needed_to_fail(rule)
    elif rule.declared and all(node.op != "value" for node in rule.declared.node.walk()):
        # A value that it reads would have a row, and replaying a certificate looks for each row.
        rule.needed = needed_to_know(rule.declared.node)


def _group_doubts(pack: Pack) -> None:
    """Trials differ only in category, option, and what readings and warnings suppose."""
    felt = BY_CATEGORY | BY_OPTION
    for suppose in [each.suppose for each in pack.readings] + [a.suppose for a in pack.warnings]:
        for rule in suppose:
            felt |= rule.bit
    first_of: dict[int, int] = {}
    for doubt in pack.doubts.values():
        rule = doubt.declared or doubt.rule
        variation = first_of.setdefault(rule.varies & felt, rule.variation)
        pack.doubt_groups.setdefault(variation, []).append(doubt)
