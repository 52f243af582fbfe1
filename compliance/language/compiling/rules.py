"""What values and checks have in common: the guard, the choice of a case, and the store."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from compliance.language.compiling.expressions import connective, expression
from compliance.language.compiling.reading import shelf, value_of
from compliance.language.compiling.source import Source
from compliance.language.pack import Case, Rule
from compliance.language.runtime.choices import IN_DOUBT, NO_CASE, choose

_FEW_CASES = 20


@contextmanager
def kept(source: Source, rule: Rule, finally_traced: str = "") -> Iterator[None]:
    """Goes round the lines that set `v`, to make them a rule's evaluator or its tracer."""
    source.parameters = ["s", "f"]
    if source.traced:
        source.opening.append(f"fact = Fact({source.name(rule)}, f, s)")
    yield
    if source.traced:
        with source.block(f"for t in {source.steady('fact.reads')}"):
            source.line("if t.rank > fact.rank: fact.rank = t.rank")
        if any(node.op == "clamp" for node in rule.nodes()):
            source.line("unwrap_limits(fact)")
        source.line(finally_traced)
        store = shelf(source, "stores", rule, "f")
        source.line(f"fact.value = v = {store}.setdefault({rule.index:d}, v)")
        if rule.role == "value":
            name, unit = source.name(rule.id), source.name(rule.type.label)
            source.line(
                f"fact.operand = {{'name': {name}, 'value': v if type(v) in SCALARS else None, "
                f"'unit': {unit}, 'id': {name}, 'subject': f.name}}"
            )
    kind, found = ("traces", "fact") if source.traced else ("stores", "v")
    source.line(f"{shelf(source, kind, rule, 'f')}[{rule.index:d}] = {found}")
    source.line(f"return {found}")


@contextmanager
def unless_it_breaks(source: Source, rule: Rule, instead: str) -> Iterator[None]:
    with source.block("try"):
        yield
    source.line(f"except CASUALTIES as error: v = {instead}({source.name(rule)}, error)")


def guard(source: Source, rule: Rule) -> str | None:
    """Whether the rule applies: the frame is of its subject, and its `when` holds."""
    membership = rule.subject.membership if rule.subject else None
    tests = [value_of(source, membership, "f")] if membership else []
    tests += [expression(source, rule.when.node)] if rule.when else []
    return connective(source, "and", tests) if tests[1:] else next(iter(tests), None)


def _plain_choices(rule: Rule) -> dict[tuple[bool, ...], int]:
    """What `choose` gives where every condition is known, and at most one holds."""
    count = sum(case.when is not None for case in rule.cases)
    holding = range(count + 1) if count <= _FEW_CASES else ()
    patterns = [tuple(each == position for each in range(count)) for position in holding]
    return {truths: choose(rule, truths) for truths in patterns}


def write_cases(
    source: Source,
    rule: Rule,
    write_case: Callable[[Case], None],
    *,
    in_doubt: Callable[[], str],
    otherwise: str,
) -> None:
    """Every condition is read, so that two cases that both apply are noticed."""
    conditions = [expression(source, case.when.node) for case in rule.cases if case.when]
    if not conditions:
        write_case(rule.cases[0])
        return
    if source.traced:  # only the reads of the condition that holds are kept
        source.line("ends = [len(fact.reads)]")
        conditions = [f"({each}, ends.append(len(fact.reads)))[0]" for each in conditions]
    source.line(f"truths = ({', '.join(conditions)},)")
    source.line(f"if (chosen := {source.name(_plain_choices(rule))}.get(truths)) is None:")
    source.line(f" chosen = choose({source.name(rule)}, truths)")
    if source.traced:
        with source.block(f"if 0 <= chosen < {len(conditions)}"):
            source.line("fact.reads[ends[0] :] = fact.reads[ends[chosen] : ends[chosen + 1]]")
    for position, case in enumerate(rule.cases):
        with source.block(f"if chosen == {position}"):
            write_case(case)
    source.line(f"if chosen == {IN_DOUBT}: v = {in_doubt()}")
    if rule.cases[-1].when:
        source.line(f"if chosen == {NO_CASE}: {otherwise}")
