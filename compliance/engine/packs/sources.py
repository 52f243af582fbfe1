"""The files of packs, libraries and amendments, on disk or as a snapshot kept them."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from compliance.errors import PackError
from compliance.language.files.sections import MAX_FILE_BYTES, Place, Section
from compliance.rules import RENAMED_LIBRARIES

HEADER_FILES = ("pack.yaml", "pack.yml")
_HEADER_KEYS = (
    *("pack", "library", "edition", "include", "categories", "selects", "brings"),
    *("covers", "estimate", "extends", "keeps", "drops"),
)
_SUFFIXES = (".yaml", ".yml")


@dataclass(eq=False)
class PackSource:
    """The files of one pack, one library of shared definitions, or one amendment."""

    name: str  # of its folder, or of its only file
    path: Path | None
    bundled: bool = False
    stored: dict[str, str] | None = None

    @cached_property
    def texts(self) -> dict[str, str]:
        if self.stored is not None or self.path is None:
            return dict(sorted((self.stored or {}).items()))
        if self.path.is_file():
            return {HEADER_FILES[0]: read_text(self.path)}
        return {file.name: read_text(file) for file in yaml_files(self.path)}

    def _document(self, file: str) -> Section:
        from compliance.language.files.documents import read_document  # a kept pack needs no YAML

        if self.path and not self.bundled:
            shown = str(self.path if self.path.is_file() else self.path / file)
        else:
            shown = f"{self.name}/{file}"
        document = read_document(shown, self.texts[file])
        if not self.bundled:  # the bundled packs are validated by the tests, not at every start
            from compliance.language.files.schema import schema_faults

            if faults := schema_faults(
                document, "amendment" if "amends" in document else "rule-file"
            ):
                raise PackError(faults)
        return document

    @cached_property
    def header(self) -> Section:
        file = next((name for name in HEADER_FILES if name in self.texts), None)
        if file is None:
            raise Place(str(self.path or self.name), 1).error("the folder has no pack.yaml")
        header = self._document(file)
        if not header.keys() & {"library", "amends"} and not header.keys() >= {"pack", "edition"}:
            raise header.place.error("a pack must state `pack` and `edition`")
        return header

    @cached_property
    def documents(self) -> list[Section]:
        others = [self._document(file) for file in self.texts if file not in HEADER_FILES]
        for document in others:
            for key in document.keys() & _HEADER_KEYS:
                raise document.place_of(key).error(f"`{key}` belongs in pack.yaml")
        return [self.header, *others]

    @property
    def id(self) -> str:
        if self.amends:  # its file's name must not reach the digest
            return (
                "amendment-" + hashlib.sha256(self.texts[HEADER_FILES[0]].encode()).hexdigest()[:16]
            )
        return str(self.header.get("pack") or self.header["library"])

    @property
    def amends(self) -> str | None:
        return self.header.get("amends")

    @property
    def current_id(self) -> str:
        return RENAMED_LIBRARIES.get(self.id, self.id) if self.is_library else self.id

    @property
    def edition(self) -> str:
        return str(self.header.get("edition", ""))

    @property
    def leads_to(self) -> list[str]:
        """The packs that may assess a vessel that names this one."""
        parts = [choice["pack"] for choice in self.header.get("selects", ())]
        return [self.id, *parts, *self.header.get("brings", ())]

    @property
    def is_library(self) -> bool:
        if self.bundled and self.path:
            return self.path.parent.name == "shared"
        return "pack" not in self.header


def yaml_files(folder: Path) -> list[Path]:
    found = [file for file in folder.iterdir() if file.suffix in _SUFFIXES and file.is_file()]
    return sorted((file for file in found if not file.name.startswith(".")), key=lambda f: f.name)


def read_text(path: Path) -> str:
    with path.open("rb") as file:
        data = file.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise Place(str(path), 1).error(f"the file is over {MAX_FILE_BYTES} bytes")
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise Place(str(path), line).error("this is not UTF-8: save the file as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def pack_paths(folder: Path) -> list[Path]:
    """A folder is one pack if it has pack.yaml. Otherwise each file and subfolder in it is."""
    if any((folder / name).is_file() for name in HEADER_FILES):
        return [folder]
    subfolders = [each for each in sorted(folder.iterdir()) if each.is_dir()]
    wanted = [each for each in subfolders if not each.name.startswith((".", "_", "tests"))]
    paths = yaml_files(folder)
    for each in wanted:
        files = yaml_files(each)
        is_loose = each.name == "amendments" and not any(f.name in HEADER_FILES for f in files)
        paths += files if is_loose or not files else [each]
    return paths
