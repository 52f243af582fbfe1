"""The help that stands beside the model."""

import re
from pathlib import Path

from compliance.api import web
from compliance.engine.library import open_library
from compliance.engine.packs.vessel_schema import vessel_schema
from compliance.vessel import guidance
from compliance.vessel.guidance import all_guidance, guidance_at, is_within, named_by, terms_in
from compliance.vessel.shape import vessel_shape


def shape_of(steps):
    shape = vessel_shape()
    for step in steps:
        shape = shape.item or shape.fields.get(step)
        if shape is None:
            return None
    return shape


def test_every_pattern_names_an_input():
    ways = [way for each in guidance.alternatives().values() for way in each["ways"].values()]
    patterns = [
        *all_guidance(),
        *(each for fields in guidance.entry_fields().values() for each in fields),
        *(
            each
            for alternative in guidance.alternatives().values()
            for each in alternative["lacking"]
        ),
        *(
            each
            for way in ways
            for part in ("begun", "asks", "brings", "spares", "meanwhile")
            for each in way.get(part, ())
        ),
    ]
    own = {name for pack in open_library().packs() for name in pack.inputs} | {"option", "edition"}
    paths = named_by(patterns)
    assert [steps for steps in paths if steps[0] != "assess" and not shape_of(steps)] == []
    assert [
        steps for steps in paths if steps[0] == "assess" and steps[2:] and steps[2] not in own
    ] == []


def test_choices_and_diagrams_exist():
    diagrams = {file.stem for file in (Path(web.__file__).parent / "static" / "diagrams").iterdir()}
    assert {each.diagram for each in all_guidance().values()} - {""} == diagrams
    for pattern, each in all_guidance().items():
        assert all(len(words) <= 2 for words in each.choices.values()), pattern
        if not pattern.startswith("/assess"):
            assert set(each.choices) <= set(shape_of(named_by([pattern])[0]).choices), pattern


def test_a_named_entry_has_its_own_help_and_the_rest_share_theirs():
    assert guidance_at(["conditions", "loaded_arrival"]).label == "Loaded arrival"
    assert guidance_at(["conditions", "any name", "gz"]).diagram == "righting-lever"
    assert guidance_at(["hull", "length", "deeper"]).how == ""
    assert is_within(["tanks", "3", "x"], ["/weights|tanks/*"])
    assert not is_within(["tanks"], ["/weights|tanks/*"])


def test_the_schema_says_what_to_measure():
    hull = vessel_schema(open_library())["$defs"]["Hull"]["properties"]
    assert hull["length"]["x-how"] == guidance_at(["hull", "length"]).how


def test_terms_are_found_as_whole_words():
    found = terms_in("The gunwales of a wheeled console, in 85 kg of water at 12 kn")
    assert [term.name for term in found] == ["Gunwale"]
    assert all(
        re.compile(term.pattern) and term.meaning.endswith(".") for term in guidance.glossary()
    )
