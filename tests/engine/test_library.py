"""Editions, replaced packs, digests and snapshots."""

import json
import re
import shutil
from pathlib import Path

import pytest
from own_packs import write_pack

import compliance
from compliance.cli import main
from compliance.engine.assess import assess
from compliance.engine.library import BUNDLED_FOLDER, PackLibrary, bundled_library, open_library
from compliance.examples import example_names, example_text
from compliance.vessel.reading import read_document

CRUISER = json.loads(example_text("motor-cruiser"))


def test_two_editions_stand_side_by_side(tmp_path):
    for edition, least in (("2008", 5), ("2019", 8)):
        body = f"checks:\n  k: {{title: K, require: hull.length > {least}}}\n"
        write_pack(tmp_path, body, name=edition, header=f"pack: mine\nedition: {edition}\n")

    def verdict(entry):
        vessel = {"assess": {"mine": entry}, "hull": {"length": 6}}
        return compliance.check(vessel, rules_dir=tmp_path)["verdict"]

    assert (verdict({"edition": "2008"}), verdict({"edition": 2019})) == ("pass", "fail")
    with pytest.raises(compliance.InputError, match="choose an `edition` of mine: 2008, 2019"):
        verdict({})


def test_a_changed_copy_replaces_a_bundled_pack_and_says_so(tmp_path):
    folder = shutil.copytree(BUNDLED_FOLDER / "iso-12217-1", tmp_path / "copy")
    original = compliance.check(CRUISER)
    assert compliance.check(CRUISER, rules_dir=tmp_path) == original
    file = folder / "6.2-offset-load.yaml"
    text = file.read_text(encoding="utf-8")
    file.write_text(text.replace("h_F >= h_FR", "h_F >= 2 * h_FR"), encoding="utf-8")
    changed = compliance.check(CRUISER, rules_dir=tmp_path)
    assert changed["verdict"] == "fail"
    assert changed["assessments"][0]["digest"] != original["assessments"][0]["digest"]
    assert "pack_replaced" in [warning["code"] for warning in changed["warnings"]]


@pytest.mark.parametrize("name", example_names())
def test_a_snapshot_replays_to_the_same_result(name):
    loaded = read_document(json.loads(example_text(name)))
    result = assess(loaded, bundled_library())
    snapshot = bundled_library().snapshot(loaded.vessel.assess, result)
    assert assess(loaded, PackLibrary.from_snapshot(snapshot)) == result


def test_an_unknown_pack_gets_the_nearest_name():
    with pytest.raises(
        compliance.InputError, match=r"/assess/iso-1217: .*did you mean 'iso-12217'"
    ):
        compliance.check({"assess": {"iso-1217": {}}})


def test_the_manuals_pack_lints_and_passes_its_cases(tmp_path, capsys):
    manual = (Path(__file__).parents[2] / "docs" / "writing-a-pack.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n(.*?)```", manual, re.S)
    (tmp_path / "harbour" / "tests").mkdir(parents=True)
    (tmp_path / "harbour" / "pack.yaml").write_text(blocks[0], encoding="utf-8")
    cases = tmp_path / "harbour" / "tests" / "cases.yaml"
    cases.write_text(blocks[-1], encoding="utf-8")
    assert "harbour" in [pack.id for pack in open_library(tmp_path).packs()]
    assert main(["rules", "lint", "--rules-dir", str(tmp_path)]) == 0
    assert main(["rules", "test", str(tmp_path / "harbour")]) == 0
    assert "2 passed, 0 failed" in capsys.readouterr().out
    cases.write_text(blocks[-1].replace("verdict: pass", "verdict: fail"), encoding="utf-8")
    assert main(["rules", "--rules-dir", str(tmp_path), "test"]) == 1
    assert "verdict is pass, expected fail" in capsys.readouterr().out


def test_a_fault_in_assess_is_reported_with_the_vessels_others():
    with pytest.raises(compliance.InputError) as caught:
        compliance.check({"assess": {"iso-1217": {}}, "hull": {"lenght": 9}})
    assert {fault.pointer for fault in caught.value.faults} == {"/hull/lenght", "/assess/iso-1217"}
