"""What compiled rules work on and with: one vessel's subjects, scenarios, and what is found."""

from compliance.language.runtime.facts import Fact, Found, Leaf
from compliance.language.runtime.frames import Frame, dig
from compliance.language.runtime.outcomes import NOT_APPLICABLE, Outcome
from compliance.language.runtime.run import Run
from compliance.language.runtime.scenario import Scenario, Supposition

__all__ = [
    "NOT_APPLICABLE",
    "Fact",
    "Found",
    "Frame",
    "Leaf",
    "Outcome",
    "Run",
    "Scenario",
    "Supposition",
    "dig",
]
