"""What a result speaks of, so that part of a boat is not taken for the whole."""

from collections import Counter

from compliance.engine.result import Assessment, Coverage

WHOLE_BOAT = ("stability", "structure", "markings")


def coverage_of(assessments: list[Assessment]) -> Coverage:
    binding = [each for each in assessments if not each.get("estimate")]
    assessed = list(dict.fromkeys(topic for each in binding for topic in each.get("covers", ())))
    # Two packs may assess one member.
    members = {
        (m["name"], m["zone"]): None for each in binding for m in each["members"] if "zone" in m
    }
    return {
        "assessed": assessed,
        "not_assessed": [topic for topic in WHOLE_BOAT if topic not in assessed],
        "members": dict(sorted(Counter(zone for _, zone in members).items())),
    }
