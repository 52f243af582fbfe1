"""No released name goes away or changes its unit.

Run this file to add today's names to released-names.txt. It never removes one.
"""

import typing
from pathlib import Path

from compliance.engine import result
from compliance.engine.library import bundled_library
from compliance.functions import all_functions
from compliance.vessel.shape import vessel_shape

RELEASED = Path(__file__).with_name("released-names.txt")


def vessel_fields(shape, pointer=""):
    for name, field in shape.fields.items():
        yield f"vessel {pointer}/{name} {field.kind} {field.unit}".strip()
        yield from (f"vessel {pointer}/{name} = {choice}" for choice in field.choices)
        yield from vessel_fields(field.item or field, f"{pointer}/{name}")


def result_fields():
    for name, row in vars(result).items():
        if hasattr(row, "__required_keys__"):
            yield from (f"result {name}.{field}" for field in typing.get_type_hints(row))


def todays_names():
    names = {*vessel_fields(vessel_shape()), *result_fields()}
    names |= {f"function {name}/{len(each.parameters)}" for name, each in all_functions().items()}
    for pack in bundled_library().packs():
        names |= {
            f"check {pack.id}@{pack.edition} {check}" for check in [*pack.checks, *pack.doubts]
        }
        names |= {f"input {pack.id}@{pack.edition} {name}" for name in pack.inputs}
    return names


def released_names():
    return set(RELEASED.read_text(encoding="utf-8").splitlines())


def test_every_released_name_is_still_there():
    assert released_names()
    assert sorted(released_names() - todays_names()) == []


if __name__ == "__main__":
    RELEASED.write_text("\n".join(sorted(released_names() | todays_names())) + "\n", "utf-8")
