"""A folder of packs' reference pages, with its index."""

import re
from collections import Counter
from collections.abc import Sequence

from compliance.language.evidence import LEVELS
from compliance.reports.reference.markdown import Description, plain, table
from compliance.reports.reference.pack_page import evidence_counts, pack_page

_INTRODUCTION = """\
# Rule packs

Each page is generated from the pack's rules by `python scripts/generate_pack_pages.py`, and
`keelcheck rules show PACK` prints the same text. The last five columns count the pack's checks and
values by the weakest evidence that each states."""


def pack_pages(packs: Sequence[Description]) -> dict[str, str]:
    """Markdown by file name. A name carries the edition only if the pack has several."""
    editions = Counter(pack["pack"] for pack in packs)
    named = {_file_name(pack, dated=editions[pack["pack"]] > 1): pack for pack in packs}
    headings = ["Pack", "Title", "Edition", "Checks", *map(str.capitalize, LEVELS)]
    index = table(headings, (_index_row(name, pack) for name, pack in named.items()))
    pages = {name: pack_page(pack) for name, pack in named.items()}
    return pages | {"README.md": "\n\n".join([_INTRODUCTION, *index]) + "\n"}


def _file_name(pack: Description, *, dated: bool) -> str:
    edition = "-" + re.sub(r"\W+", "-", pack["edition"]) if dated else ""
    return f"{pack['pack']}{edition}.md"


def _index_row(file_name: str, pack: Description) -> list[str]:
    counts = evidence_counts([*pack["checks"], *pack["values"]])
    return [
        f"[{pack['pack']}]({file_name})",
        plain(pack["title"]),
        plain(pack["edition"]) + (", withdrawn" if pack["withdrawn"] else ""),
        str(pack["check_count"]),
        *(str(counts[level]) for level in LEVELS),
    ]
