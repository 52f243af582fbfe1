"""Finds packs, in the bundled folder, in a user's folder or in a snapshot, and loads them."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path

import compliance.rules
from compliance.engine.result import Result
from compliance.errors import KeelcheckError, PackError, nearest_hint
from compliance.functions import FUNCTIONS
from compliance.language.files.documents import MAX_FILE_BYTES, Place, Section, read_document
from compliance.language.loading.loader import load_pack
from compliance.language.pack import Pack
from compliance.rules import RENAMED_LIBRARIES
from compliance.vessel.shape import vessel_shape

BUNDLED_FOLDER = Path(compliance.rules.__file__).parent
HEADER_FILES = ("pack.yaml", "pack.yml")
_HEADER_KEYS = ("pack", "library", "edition", "include", "categories", "selects", "brings")
_SUFFIXES = (".yaml", ".yml")

Snapshot = dict[str, str]  # "folder/file.yaml" -> its text


class UnknownPackError(KeelcheckError):
    pass


@dataclass(eq=False)
class PackSource:
    """The files of one pack, or of one library of shared definitions."""

    name: str  # of its folder, or of its only file
    path: Path | None
    bundled: bool = False
    stored: dict[str, str] | None = None

    @cached_property
    def texts(self) -> dict[str, str]:
        if self.stored is not None or self.path is None:
            return dict(sorted((self.stored or {}).items()))
        if self.path.is_file():
            return {HEADER_FILES[0]: _read_text(self.path)}
        return {file.name: _read_text(file) for file in yaml_files(self.path)}

    def _document(self, file: str) -> Section:
        if self.path and not self.bundled:
            shown = str(self.path if self.path.is_file() else self.path / file)
        else:
            shown = f"{self.name}/{file}"
        document = read_document(shown, self.texts[file])
        if not self.bundled:  # the bundled packs are validated by the tests, not at every start
            from compliance.language.files.schema import schema_faults

            if faults := schema_faults(document):
                raise PackError(faults)
        return document

    @cached_property
    def header(self) -> Section:
        file = next((name for name in HEADER_FILES if name in self.texts), None)
        if file is None:
            raise Place(str(self.path or self.name), 1).error("the folder has no pack.yaml")
        header = self._document(file)
        if "library" not in header and not ("pack" in header and "edition" in header):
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
        return str(self.header.get("pack") or self.header["library"])

    @property
    def current_id(self) -> str:
        return RENAMED_LIBRARIES.get(self.id, self.id) if self.is_library else self.id

    @property
    def edition(self) -> str:
        return str(self.header.get("edition", ""))

    @property
    def is_library(self) -> bool:
        return "pack" not in self.header


class PackLibrary:
    """The packs that can be used. One of the user's replaces a bundled one of the same edition."""

    def __init__(self, bundled: list[PackSource], own: list[PackSource]) -> None:
        self.bundled, self.own = bundled, own
        self._loaded: dict[PackSource, Pack] = {}
        # A bundled folder is named `id` or `id@edition`, so it need not be opened to be found.
        self._bundled_by_id: dict[str, list[PackSource]] = {}
        for source in bundled:
            self._bundled_by_id.setdefault(source.name.partition("@")[0], []).append(source)
        seen: dict[tuple[str, str], PackSource] = {}
        for source in own:
            first = seen.setdefault((source.current_id, source.edition), source)
            if first is not source:
                raise source.header.place.error(f"{source.id} is already defined by {first.name}")

    @classmethod
    def from_snapshot(cls, snapshot: Mapping[str, str]) -> "PackLibrary":
        """A library of just the packs that `snapshot` kept, to replay a stored result."""
        folders: dict[str, dict[str, str]] = {}
        for path, text in snapshot.items():
            folder, _, file = path.rpartition("/")
            folders.setdefault(folder, {})[file] = text
        return cls([], [PackSource(name, None, stored=files) for name, files in folders.items()])

    def _editions(self, pack_id: str) -> list[PackSource]:
        own = [source for source in self.own if source.current_id == pack_id]
        bundled = self._bundled_by_id.get(pack_id, [])
        return own + [b for b in bundled if all(b.edition != source.edition for source in own)]

    def sources(self) -> list[PackSource]:
        """Every edition of every pack, without the libraries."""
        ids = sorted({source.id for source in self.bundled + self.own})
        return [s for pack_id in ids for s in self._editions(pack_id) if not s.is_library]

    def source(self, pack_id: str, edition: str | None = None) -> PackSource:
        found = [source for source in self._editions(pack_id) if not source.is_library]
        if not found:
            known = [source.id for source in self.sources()]
            raise UnknownPackError(f"unknown pack {pack_id!r}{nearest_hint(pack_id, known)}")
        editions = ", ".join(source.edition for source in found)
        if edition is not None:
            found = [source for source in found if source.edition == edition]
        elif len(found) > 1:
            originals = [b.edition for b in self.bundled if b.name == pack_id]
            defaults = [source for source in found if source.header.get("default_edition")]
            found = defaults or [source for source in found if source.edition in originals]
        if not found:
            raise UnknownPackError(f"choose an `edition` of {pack_id}: {editions}")
        return found[0]

    def pack(self, pack_id: str, edition: str | None = None) -> Pack:
        return self.load(self.source(pack_id, edition))

    def packs(self) -> list[Pack]:
        return [self.load(source) for source in self.sources()]

    def load(self, source: PackSource) -> Pack:
        if source not in self._loaded:
            parts = self.parts(source)
            documents = [document for part in parts for document in part.documents]
            pack = load_pack(source.header, documents, _digest(parts), vessel_shape(), FUNCTIONS)
            self._loaded[source] = pack
        return self._loaded[source]

    def parts(self, source: PackSource, within: tuple[PackSource, ...] = ()) -> list[PackSource]:
        """The libraries that a pack includes, each once and deepest first, and then the pack."""
        place, parts = source.header.place_of("include"), []
        for name in source.header.get("include", ()):
            found = [
                each
                for each in self._editions(RENAMED_LIBRARIES.get(name, name))
                if each.is_library
            ]
            if not found:
                known = [each.id for each in self.bundled + self.own if each.is_library]
                known += RENAMED_LIBRARIES
                raise place.error(f"unknown library {name!r}{nearest_hint(name, known)}")
            if found[0] in (source, *within) or len(within) > 10:
                raise place.error(f"{name} includes itself, or is included too deeply")
            parts += self.parts(found[0], (source, *within))
        return [*dict.fromkeys(parts), source]

    def replaced_parts(self, pack: Pack) -> list[str]:
        """The bundled packs and libraries that the user's own files alter within this pack."""
        if not (self.own and self.bundled):
            return []
        own = [part for part in self.parts(self.source(pack.id, pack.edition)) if not part.bundled]
        return [
            part.id
            for part in own
            for original in self.bundled
            if (original.id, original.edition) == (part.current_id, part.edition)
            and original.texts != part.texts
        ]

    def snapshot(self, vessel_assess: Mapping[str, object], result: Result) -> Snapshot:
        """Every file needed to give this result again, for a vessel with this `assess`."""
        used = [self.source(each["pack"], each["edition"]) for each in result["assessments"]]
        for pack_id, settings in vessel_assess.items():
            edition = settings.get("edition") if isinstance(settings, Mapping) else None
            named = self.source(pack_id, None if edition is None else str(edition))
            used.append(named)
            if "selects" in named.header:  # its parts declare the inputs that it accepts
                used += [self.source(choice["pack"]) for choice in named.header["selects"]]
        return {
            f"{part.id}@{part.edition}/{file}": text
            for source in used
            for part in self.parts(source)
            for file, text in part.texts.items()
        }


def _digest(parts: list[PackSource]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        for file, text in part.texts.items():
            digest.update(f"{part.id}/{file}\0{text}\0".encode())
    return f"sha256:{digest.hexdigest()}"


def yaml_files(folder: Path) -> list[Path]:
    found = [file for file in folder.iterdir() if file.suffix in _SUFFIXES and file.is_file()]
    return sorted((file for file in found if not file.name.startswith(".")), key=lambda f: f.name)


def _read_text(path: Path) -> str:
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


def _pack_paths(folder: Path) -> list[Path]:
    """A folder is one pack if it has pack.yaml. Otherwise each file and subfolder in it is."""
    if any((folder / name).is_file() for name in HEADER_FILES):
        return [folder]
    subfolders = [each for each in sorted(folder.iterdir()) if each.is_dir()]
    wanted = [each for each in subfolders if not each.name.startswith((".", "_", "tests"))]
    return yaml_files(folder) + [each for each in wanted if yaml_files(each)]


@cache
def bundled_library() -> PackLibrary:
    paths = _pack_paths(BUNDLED_FOLDER) + _pack_paths(BUNDLED_FOLDER / "shared")
    return PackLibrary([PackSource(path.name, path, bundled=True) for path in paths], [])


def open_library(rules_dir: Path | None = None) -> PackLibrary:
    """The bundled packs, and those in `rules_dir`, which is read again if it has changed."""
    if rules_dir is None:
        return bundled_library()
    if not rules_dir.is_dir():
        raise KeelcheckError(f"{rules_dir}: there is no such folder of rules")
    paths = _pack_paths(rules_dir)
    if not paths:
        raise KeelcheckError(f"{rules_dir}: the folder holds no pack")
    files = [file for path in paths for file in ([path] if path.is_file() else yaml_files(path))]
    return _own_library(tuple(paths), tuple((os.path.realpath(f), _read_text(f)) for f in files))


@lru_cache(maxsize=4)
def _own_library(paths: tuple[Path, ...], _contents: object) -> PackLibrary:
    own = [PackSource(path.name, path) for path in paths]
    library = PackLibrary(bundled_library().bundled, own)
    for source in own:
        if not source.is_library:
            library.load(source)  # a broken pack is reported even if this vessel does not name it
    return library
