"""`example`, `schema` and `rules`."""

import json

import jsonschema
import pytest
from vessel_changes import example

from compliance.cli import main
from compliance.examples import example_names
from compliance.vessel.shape import vessel_shape


def output(capsys, *arguments, exit_code=0):
    assert main(arguments) == exit_code
    captured = capsys.readouterr()
    return captured.err if exit_code else captured.out


def test_examples_are_listed_and_printed(capsys):
    listed = [line.split()[0] for line in output(capsys, "example").splitlines()]
    assert listed == example_names()
    assert json.loads(output(capsys, "example", "open-keelboat"))["hull"]["length"] == 6.17
    assert "did you mean 'motor-cruiser'" in output(capsys, "example", "motor-cruser", exit_code=2)
    assert "there is no example" in output(capsys, "example", "../pyproject", exit_code=2)


def test_the_schema_accepts_every_example_and_refuses_a_misspelling(capsys):
    schema = json.loads(output(capsys, "schema"))
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for name in example_names():
        validator.validate(example(name))
    assert validator.is_valid(example("motor-cruiser", hull={"length": "34.4 ft"}))
    assert not validator.is_valid(example("motor-cruiser", hull={"lenght": 10.5}))
    assert not validator.is_valid(example("motor-cruiser", hull={"length": -1}))


def test_every_field_has_a_description():
    def undescribed(shape, path):
        for name, field in (shape.item or shape).fields.items():
            if not field.description:
                yield f"{path}/{name}"
            yield from undescribed(field, f"{path}/{name}")

    assert list(undescribed(vessel_shape(), "")) == []


def test_every_pack_of_the_contract_is_listed(capsys):
    packs = {}
    for each in json.loads(output(capsys, "rules", "--format", "json")):
        packs.setdefault(each["pack"], []).append(each["edition"])
    assert packs.keys() >= {
        *("iso-8666", "iso-12217-1", "iso-12217-2", "iso-12217-3", "iso-12215-5", "abs-hsnc"),
        *("bv-inland", "imo-is-code", "rina-yachts", "inland-stability", "rcd"),
        *("iso-11592", "inland-damage", "yacht-damage", "powering", "mooring"),
        *("inland-equipment", "rina-yacht-systems"),
    }
    assert packs["iso-12215-5"] == ["2008", "2019"]


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_pack_is_shown_with_its_formulas(capsys, form):
    shown = output(capsys, "rules", "show", "iso-12217-1", "--format", form)
    assert "11.5 + (24 - L_H) ** 3 / 520" in shown


def test_lint_gives_file_line_and_cause(capsys, tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text("pack: mine\nedition: 1\nchecks:\n  k: {title: K, require: hul.beam > 1}\n")
    message = output(capsys, "rules", "lint", "--rules-dir", str(tmp_path), exit_code=2)
    assert message == f"keelcheck: {file}:4: k: unknown name 'hul'; did you mean 'hull'?\n"
