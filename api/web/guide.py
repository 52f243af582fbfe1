"""What the step-by-step form is built from."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from compliance.vessel.guidance import alternatives, entry_fields, glossary


@cache
def describe_guide() -> dict[str, Any]:
    """The alternatives are a list, as their order matters."""
    guide = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    return {
        **guide,
        "alternatives": [{"id": name, **each} for name, each in alternatives().items()],
        "entry_fields": entry_fields()["usual"],
        "glossary": [term._asdict() for term in glossary()],
    }
