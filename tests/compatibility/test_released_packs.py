"""A user's copy of a released pack or library still loads beside today's bundled ones."""

import tarfile
from pathlib import Path

import pytest

import compliance
from compliance.engine.library import PackLibrary, open_library
from compliance.examples import example_text
from compliance.rules import RENAMED_LIBRARIES

ARCHIVE = Path(__file__).with_name("packs") / "0.1.0.tar.xz"
with tarfile.open(ARCHIVE) as archive:
    RELEASED = sorted({name.partition("/")[0] for name in archive.getnames()})


def copy_of(name, folder):
    with tarfile.open(ARCHIVE) as archive:
        members = [each for each in archive if each.name.partition("/")[0] == name]
        archive.extractall(folder, members, filter="data")
    return folder


@pytest.mark.parametrize("name", [name for name in RELEASED if name not in RENAMED_LIBRARIES])
def test_a_copy_of_a_pack_loads_with_the_libraries_that_it_includes(name, tmp_path):
    library = open_library(copy_of(name, tmp_path))
    assert not library.source(name).bundled
    assert library.pack(name).id == name


@pytest.mark.slow
@pytest.mark.parametrize("name", RENAMED_LIBRARIES)
def test_a_copy_of_a_library_replaces_the_bundled_one(name, tmp_path):
    library = open_library(copy_of(name, tmp_path))
    users = [each for each in library.sources() if library.own[0] in library.parts(each)]
    assert users
    assert all(name in library.replaced_parts(library.load(each)) for each in users)


def test_a_result_from_a_replaced_library_says_so_and_replays(tmp_path):
    vessel = tmp_path / "boat.json"
    vessel.write_text(example_text("motor-cruiser"), encoding="utf-8")
    folder = copy_of("iso-masses", tmp_path / "rules")
    result = compliance.check(vessel, rules_dir=folder)
    assert "pack_replaced" in [warning["code"] for warning in result["warnings"]]
    stored = PackLibrary.from_snapshot(open_library(folder).snapshot({"iso-12217": {}}, result))
    assert [stored.pack(each["pack"]).digest for each in result["assessments"]] == [
        each["digest"] for each in result["assessments"]
    ]
