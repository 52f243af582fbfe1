"""Writes docs/packs/: a page for each bundled pack, generated from its rules, and an index."""

from pathlib import Path

from compliance.engine.library import open_library
from compliance.engine.packs.describe import describe_pack
from compliance.reports.reference.pack_index import pack_pages

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "packs"


def bundled_pages() -> dict[str, str]:
    return pack_pages([describe_pack(pack) for pack in open_library(None).packs()])


def main() -> None:
    pages = bundled_pages()
    FOLDER.mkdir(exist_ok=True)
    for path in FOLDER.glob("*.md"):
        if path.name not in pages:
            path.unlink()
    for name, page in pages.items():
        (FOLDER / name).write_text(page, encoding="utf-8", newline="\n")
    print(f"Wrote {len(pages)} pages to docs/packs")


if __name__ == "__main__":
    main()
