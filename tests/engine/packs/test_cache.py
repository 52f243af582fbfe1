"""A kept pack gives the same result as a fresh one, and is dropped at the least doubt."""

import json

import pytest

from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, bundled_library
from compliance.engine.packs import cache
from compliance.examples import example_text
from compliance.vessel.reading import read_document


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize("example", ["motor-cruiser", "aluminium-catamaran"])
def test_a_kept_pack_gives_the_same_result(folder, example, monkeypatch):
    loaded = read_document(json.loads(example_text(example)))
    fresh = assess(loaded, PackLibrary(bundled_library().bundled, []))
    monkeypatch.setattr(PackLibrary, "_read", lambda *_: pytest.fail("the pack was read again"))
    assert assess(loaded, PackLibrary(bundled_library().bundled, [])) == fresh


def test_a_damaged_stale_or_shared_copy_is_not_used(folder, monkeypatch):
    assert cache.cached("pack", lambda: 1) == cache.cached("pack", lambda: 2) == 1
    (path,) = folder.iterdir()
    path.write_bytes(path.read_bytes().replace(b"K\x01.", b"K\x09."))
    assert cache.cached("pack", lambda: 3) == 3
    path.chmod(0o666)
    assert cache.cached("pack", lambda: 4) == 4
    monkeypatch.setattr(cache, "_state_of_installation", lambda: b"a rule was edited")
    assert cache.cached("pack", lambda: 5) == 5


def test_a_folder_that_cannot_be_written_does_no_harm(folder):
    folder.write_text("a file is in the way", encoding="utf-8")
    assert cache.cached("pack", lambda: 1) == 1
