"""A kept pack gives the same result as a fresh one, and is dropped at the least doubt."""

import json
from types import SimpleNamespace

import pytest

import compliance
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, bundled_library
from compliance.engine.packs import cache
from compliance.examples import example_text
from compliance.language.compiling import program
from compliance.vessel.reading import read_document


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "_IN_USE", {})
    return tmp_path / "cache"


def as_a_new_command(example, detail="full"):
    library = PackLibrary(bundled_library().bundled, [])
    result = assess(read_document(json.loads(example_text(example))), library, detail=detail)
    cache.keep_packs()
    return result


@pytest.mark.parametrize("example", ["motor-cruiser", "aluminium-catamaran"])
def test_a_kept_pack_gives_the_same_result(folder, example, monkeypatch):
    as_a_new_command(example, "summary")
    monkeypatch.setattr(PackLibrary, "_read", lambda *_: pytest.fail("the pack was read again"))
    partly_compiled = as_a_new_command(example)
    monkeypatch.setattr(program, "Source", lambda *_: pytest.fail("a rule was compiled again"))
    monkeypatch.setattr(cache, "_keep", lambda *_: pytest.fail("the copy was written again"))
    kept = as_a_new_command(example)
    monkeypatch.undo()
    assert kept == partly_compiled == compliance.check(json.loads(example_text(example)))


def kept_or(number):
    """Stands in for a pack that has just been loaded and used."""
    fresh = SimpleNamespace(number=number, program=SimpleNamespace(has_grown=True))
    found = cache.cached("pack", lambda: fresh)
    cache.keep_packs()
    return found.number


def test_a_damaged_stale_or_shared_copy_is_not_used(folder, monkeypatch):
    assert kept_or(1) == kept_or(2) == 1
    (path,) = folder.iterdir()
    assert b"K\x01" in path.read_bytes()[32:]
    path.write_bytes(path.read_bytes().replace(b"K\x01", b"K\x09"))
    assert kept_or(3) == 3
    path.chmod(0o666)
    assert kept_or(4) == 4
    monkeypatch.setattr(cache, "_state_of_installation", lambda: b"a rule was edited")
    assert kept_or(5) == 5


def test_a_folder_that_cannot_be_written_does_no_harm(folder):
    folder.write_text("a file is in the way", encoding="utf-8")
    assert kept_or(1) == 1
