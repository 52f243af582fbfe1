"""Fills in the formulas within a pack's messages."""

import math
from typing import Any

from compliance.language.pack import Message
from compliance.language.runtime import Frame, Scenario
from compliance.language.unknown import Unknown


def fill_in(message: Message, scenario: Scenario, frame: Frame) -> str:
    return "".join(
        part if isinstance(part, str) else in_words(scenario.value(part, frame), part.type.label)
        for part in message
    )


def in_words(value: Any, unit: str = "") -> str:
    if type(value) is Unknown:
        low, high = value.bounds or (-math.inf, math.inf)
        if math.isfinite(low):
            return f"at least {in_words(low, unit)}"
        return f"at most {in_words(high, unit)}" if math.isfinite(high) else "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return value if isinstance(value, str) else "…"
    digits = f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return digits + {"deg": "°", "": ""}.get(unit, f" {unit}")
