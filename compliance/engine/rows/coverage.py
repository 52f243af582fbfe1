"""What a result speaks of, so that part of a boat is not taken for the whole."""

from collections import Counter

from compliance.engine.evaluation import Evaluation
from compliance.engine.result import Assessment, Coverage
from compliance.language.runtime import NOT_APPLICABLE

WHOLE_BOAT = ("stability", "structure", "markings")


def coverage_of(evaluations: list[Evaluation], assessments: list[Assessment]) -> Coverage:
    binding = [each for each in assessments if not each.get("estimate")]
    assessed = list(dict.fromkeys(topic for each in binding for topic in each.get("covers", ())))
    zones: dict[str, str] = {}  # by pointer, since two packs may assess one member
    for each in evaluations:
        if each.pack.members and not each.pack.estimate:
            zones |= _zones(each)
    return {
        "assessed": assessed,
        "not_assessed": [topic for topic in WHOLE_BOAT if topic not in assessed],
        "members": dict(sorted(Counter(zones.values()).items())),
    }


def _zones(evaluation: Evaluation) -> dict[str, str]:
    """Of the members to which some check applied."""
    pack, trial = evaluation.pack, evaluation.shown
    scenario = trial.scenario
    members = {
        f for rule in pack.members for f in scenario.frames(rule.subject) if "zone" in f.data
    }
    zones = {}
    for rule in pack.checks.values() if trial.eligible else ():
        for frame in members.intersection(scenario.frames(rule.subject)) if members else ():
            if not frame.stand_in and scenario.value(rule, frame) is not NOT_APPLICABLE:
                zones[frame.pointer] = frame.data["zone"]
                members.remove(frame)
    return zones
