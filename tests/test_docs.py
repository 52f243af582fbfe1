"""The manual's generated pages are current, and its links lead somewhere."""

import re
import runpy
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = runpy.run_path(str(ROOT / "scripts" / "generate_reference.py"))["PAGES"]


@pytest.mark.parametrize("file", PAGES)
def test_a_generated_page_is_current(file):
    stored = (ROOT / "docs" / file).read_text(encoding="utf-8")
    assert stored == PAGES[file](), "run scripts/generate_reference.py"


def test_links_resolve():
    links = [
        (page, target)
        for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
        for target in re.findall(
            r"\]\((?!https?:)([\w./@-]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8")
        )
    ]
    assert links
    assert [(p.name, target) for p, target in links if not (p.parent / target).exists()] == []
