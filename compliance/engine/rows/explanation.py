"""Says why this part, this option and this best category."""

from compliance.engine.evaluation import MAX_BLOCKERS, Evaluation, Trial
from compliance.engine.result import Attempt
from compliance.language.runtime import Found


def fact_key(fact: Found) -> str:
    return fact.rule.id if fact.frame.name is None else f"{fact.rule.id}@{fact.frame.name}"


def blockers(trial: Trial, status: str) -> list[str]:
    facts = trial.failed if status == "fail" else trial.missing
    findings = [finding.id for finding in trial.findings if finding.status == status]
    if status == "missing" and not trial.has_failed:
        facts = [*(doubt.found for doubt in trial.standing_doubts), *facts]
    return findings + [fact_key(fact) for fact in facts[:MAX_BLOCKERS]]


def attempts_of(evaluation: Evaluation) -> list[Attempt]:
    """Every category under every option. With no options, those below the best are not tried."""
    attempts: list[Attempt] = []
    for category in evaluation.pack.categories:
        for trial in evaluation.trials(category):
            attempts.append(
                {
                    "category": category,
                    "option": trial.scenario.option,
                    "eligible": trial.eligible,
                    "verdict": trial.verdict,
                    "failed": blockers(trial, "fail"),
                    "missing": blockers(trial, "missing"),
                }
            )
            if not evaluation.pack.options and trial.verdict == "pass":
                return attempts
    return attempts


def explain(evaluation: Evaluation) -> list[str]:
    lines = [evaluation.origin] if evaluation.origin else []
    if evaluation.pack.options:
        lines += _explain_option(evaluation)
    if evaluation.pack.categories:
        lines.append(_explain_best(evaluation))
    return lines


def _explain_option(evaluation: Evaluation) -> list[str]:
    shown, options = evaluation.shown, evaluation.pack.options
    number, category = shown.scenario.option or 0, shown.scenario.category or ""
    if evaluation.settings.option:
        reason = "is the one that the vessel names"
    elif shown.verdict == "pass":
        reason = f"is the first that passes category {category}"
    else:
        reason = f"comes closest to category {category}"
    lines = [f"Option {number} ({options[number].title}) {reason}."]
    if shown.verdict == "pass":
        return lines
    for trial in evaluation.trials(category):
        option = options[trial.scenario.option or 0]
        if option.number == number or not trial.eligible:
            continue
        if trial.verdict == "pass":
            lines.append(f"Option {option.number} ({option.title}) would pass category {category}.")
        elif trial.verdict == "incomplete" and not evaluation.is_attempted(trial):
            lines.append(f"Option {option.number} ({option.title}) is open, but has no data yet.")
    return lines


def _explain_best(evaluation: Evaluation) -> str:
    best, categories = evaluation.best, evaluation.pack.categories
    if best is None:
        return "No category passes on the data given."
    category, option = best.scenario.category or "", best.scenario.option
    line = f"The best category is {category}" + (f", under option {option}." if option else ".")
    if category == categories[0]:
        return line
    above = categories[categories.index(category) - 1]
    trial = evaluation.closest(above)
    verb, status = (
        ("fails on", "fail") if trial.verdict == "fail" else ("lacks data for", "missing")
    )
    names = list(dict.fromkeys(key.partition("@")[0] for key in blockers(trial, status)))
    return (
        f"{line} Category {above} {verb} {', '.join(names[:4])}{' and more' if names[4:] else ''}."
    )
