"""Applies one pack to one vessel: tries its categories and options, and picks the one to show."""

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.engine.doubts.raising import Doubter, Raised
from compliance.engine.request.settings import Settings
from compliance.engine.result import CheckKind, Status, Verdict
from compliance.engine.views import Views
from compliance.errors import InputError
from compliance.language.pack import Pack, Rule
from compliance.language.runtime import NOT_APPLICABLE, Found, Run, Scenario, Supposition
from compliance.naval.curves import Curve

MAX_BLOCKERS = 20
PRECONDITIONS = ("scope", "eligibility")


@dataclass(frozen=True)
class Finding:
    """A check that the engine makes itself, on how the pack was asked for."""

    id: str
    title: str
    kind: CheckKind
    status: Status
    note: str
    missing: tuple[str, ...] = ()


@dataclass
class Trial:
    """The pack's checks under one category and one option."""

    views: Views
    findings: list[Finding] = field(default_factory=list)
    failed: list[Found] = field(default_factory=list)
    missing: list[Found] = field(default_factory=list)
    eligible: bool = True
    doubter: Doubter | None = None
    _doubts: list[Raised] | None = None
    _verdict: Verdict | None = field(default=None, init=False)

    @property
    def scenario(self) -> Scenario:
        return self.views.given

    @property
    def doubts(self) -> list[Raised]:
        """Confirmed ones too. Found on demand, since they cannot alter a trial that has failed."""
        if self._doubts is None:
            self._doubts = self.doubter.raised(self.views) if self.doubter else []
        return self._doubts

    @property
    def standing_doubts(self) -> list[Raised]:
        return [doubt for doubt in self.doubts if doubt.reason is None]

    @property
    def has_failed(self) -> bool:
        return bool(self.failed) or any(finding.status == "fail" for finding in self.findings)

    @property
    def verdict(self) -> Verdict:
        if self._verdict is None:
            statuses = [finding.status for finding in self.findings]
            if self.failed or "fail" in statuses:
                self._verdict = "fail"
            elif self.missing or "missing" in statuses or self.standing_doubts:
                self._verdict = "incomplete"
            else:
                self._verdict = "pass"
        return self._verdict


def _agenda(scenario: Scenario) -> tuple[list[Rule], list[Rule]]:
    """The eligibility checks, and the others, that may apply under this category and option."""
    pack, key = scenario.run.pack, (scenario.category, scenario.option)
    if key not in pack.agendas:
        rules = [
            rule for rule in pack.checks.values() if not pack.program.is_ruled_out(rule, scenario)
        ]
        eligibility = [rule for rule in rules if rule.kind == "eligibility"]
        pack.agendas[key] = eligibility, [rule for rule in rules if rule not in eligibility]
    return pack.agendas[key]


def _any_applies(views: Views, checks: list[Rule]) -> bool:
    for view in (views.given, *views.others):
        for rule in checks:
            for frame in view.frames(rule.subject) if rule.kind not in PRECONDITIONS else ():
                if view.value(rule, frame) is not NOT_APPLICABLE:
                    return True
    return False


class Evaluation:
    def __init__(
        self,
        pack: Pack,
        vessel: Mapping[str, Any],
        settings: Settings,
        origin: str | None = None,
        suppositions: tuple[Supposition, ...] = (),
        run: Run | None = None,
    ) -> None:
        self.pack, self.vessel, self.settings = pack, vessel, settings
        self.origin = origin  # why this pack was chosen, if the vessel did not name it
        self.category: str | None = vessel.get("design_category")
        self.run = run or Run(pack, vessel, settings.leaves(pack), Curve.through)
        self.findings: list[Finding] = []
        self._suppositions = suppositions
        self._readings = [
            (each.when, Supposition(each.suppose, each.title)) for each in pack.readings
        ]
        self._doubter = Doubter(pack, vessel.get("confirmed", ()))
        self._traces_next = False
        self._shown: Trial | None = None
        self._best: tuple[Trial | None] | None = None
        self._supposing: dict[tuple[Any, ...], Evaluation] = {}
        self._scenarios: dict[tuple[str | None, int | None], Scenario] = {}
        self._viewed: dict[tuple[str | None, int | None], Views] = {}
        self._obstacles: dict[Rule, None] = {}
        self._trials: dict[tuple[str | None, int | None], Trial] = {}

    def expect_working(self) -> None:
        """The first trial is most often the one shown, so it is traced as it is made."""
        self._traces_next = self.category is not None or not self.pack.categories

    def supposing(self, suppose: Mapping[Rule, Any]) -> "Evaluation":
        if (key := tuple(suppose.items())) not in self._supposing:
            arguments = self.pack, self.vessel, self.settings, self.origin
            self._supposing[key] = Evaluation(*arguments, (Supposition(suppose),), self.run)
        return self._supposing[key]

    def scenario(self, category: str | None, option: int | None) -> Scenario:
        scenario = self._scenarios.get((category, option))
        if scenario is None:
            scenario = Scenario(self.run, category, option).supposing(*self._suppositions)
            self._scenarios[category, option] = scenario
        return scenario

    def _views(self, category: str | None, option: int | None) -> Views:
        views = self._viewed.get((category, option))
        if views is None:
            views = Views.of(self.scenario(category, option), self._readings)
            self._viewed[category, option] = views
        return views

    def trial(self, category: str | None, option: int | None) -> Trial:
        if (category, option) not in self._trials:
            self._trials[category, option] = self._try(category, option)
        return self._trials[category, option]

    def _try(self, category: str | None, option: int | None) -> Trial:
        views = self._views(category, option)
        trial = Trial(views, [*self.findings], doubter=self._doubter)
        if finding := self._category_finding(category, option):
            trial.findings.append(finding)
        eligibility, others = _agenda(trial.scenario)
        self._tally(trial, eligibility)
        trial.eligible = not trial.has_failed
        if trial.eligible:
            if self._traces_next:
                self._traces_next = False
                deque(views.given.facts(others), maxlen=0)
            self._tally(trial, others)
        if not (trial.failed or trial.missing or trial.findings or _any_applies(views, others)):
            note = "no requirement of the pack applies to what the vessel describes"
            title = "At least one requirement applies"
            trial.findings.append(Finding("any_check_applies", title, "scope", "missing", note))
        return trial

    def _category_finding(self, category: str | None, option: int | None) -> Finding | None:
        covered = self.pack.options[option].categories if option else self.pack.categories
        if not covered or category in covered:
            return None
        what = f"option {option}" if option else self.pack.id
        note = f"{what} gives category {' or '.join(covered)}, not {category}"
        title = "The category sought can be reached this way"
        return Finding("category_available", title, "eligibility", "fail", note)

    @staticmethod
    def _tally(trial: Trial, checks: list[Rule]) -> None:
        for rule, frame, scenario, outcome in trial.views.unmet(checks) if checks else ():
            unmet = trial.failed if outcome.status == "fail" else trial.missing
            unmet.append(Found(rule, frame, scenario, outcome))
            if len(trial.failed) == MAX_BLOCKERS:
                break  # the verdict is settled, and a large structure is slow to go through

    def trials(self, category: str) -> list[Trial]:
        """One for each option that gives this category."""
        return [self.trial(category, option) for option in self._options(category)]

    def _options(self, category: str) -> Sequence[int | None]:
        numbers = [n for n, option in self.pack.options.items() if category in option.categories]
        return numbers or list(self.pack.options)[:1] or [None]

    def _first_to_pass(self, category: str) -> Trial | None:
        for option in self._options(category):
            is_tried = (category, option) in self._trials
            if (is_tried or self._may_pass(category, option)) and self.trial(
                category, option
            ).verdict == "pass":
                return self.trial(category, option)
        return None

    def _may_pass(self, category: str, option: int | None) -> bool:
        """Stops at the first check in the way, where a trial would find them all."""
        views = self._views(category, option)
        eligibility, others = _agenda(views.given)
        # What stood in the way of one category or option most often stands in that of the next.
        likeliest = [rule for rule in self._obstacles if rule in others]
        for checks in (eligibility, likeliest, others):
            if obstacle := checks and views.first_unmet(checks):
                self._obstacles[obstacle] = None
                return False
        return True

    def is_attempted(self, trial: Trial) -> bool:
        option = self.pack.options.get(trial.scenario.option or 0)
        return not (option and option.attempted) or (
            trial.scenario.value(option.attempted) is not False
        )

    def choose(self, category: str) -> Trial:
        """The option that was asked for, or else the one that does best."""
        option = self.settings.option
        if option is not None:
            if option not in self.pack.options:
                known = ", ".join(map(str, self.pack.options)) or "none"
                cause = f"{self.pack.id} has no option {option}; its options: {known}"
                raise InputError.at(f"{self.settings.pointer}/option", cause)
            return self.trial(category, option)
        return self.closest(category)

    def closest(self, category: str) -> Trial:
        """The first option that passes this category, or else the one nearest to it."""
        trials = []
        for option in self._options(category):
            trials.append(self.trial(category, option))
            if trials[-1].verdict == "pass":
                return trials[-1]
        eligible = [trial for trial in trials if trial.eligible] or trials
        # An option with no data at all must not turn a fail into incomplete.
        counted = [trial for trial in eligible if self.is_attempted(trial)] or eligible
        return min(counted, key=lambda t: (t.verdict == "fail", len(t.failed), len(t.missing)))

    @property
    def best(self) -> Trial | None:
        """The first trial to pass, in the highest category that any option passes."""
        if self._best is None:
            self._best = (next(filter(None, map(self._first_to_pass, self.pack.categories)), None),)
        return self._best[0]

    @property
    def shown(self) -> Trial:
        """The trial that gives the verdict."""
        # Not a cached_property: in Python 3.11 its lock would make every thread wait for this one.
        self._shown = self._shown or self._find_shown()
        return self._shown

    def _find_shown(self) -> Trial:
        if not self.pack.categories:
            if self.settings.option is not None:
                raise InputError.at(f"{self.settings.pointer}/option", "this pack has no options")
            return self.trial(self.category, None)
        if self.category:
            return self.choose(self.category)
        # With no category sought there is nothing to award: show the one that does best.
        ranks = {"pass": 0, "incomplete": 1, "fail": 2}
        trials = [self.choose(category) for category in self.pack.categories]
        trial = min(trials, key=lambda t: (ranks[t.verdict], not t.eligible, len(t.failed)))
        note = f"the checks shown are those of category {trial.scenario.category}"
        title, missing = "A design category is sought", ("/design_category",)
        finding = Finding("design_category", title, "scope", "missing", note, missing)
        return replace(trial, findings=[finding, *trial.findings])
