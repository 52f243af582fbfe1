"""Finds packs, in the bundled folder, in a user's folder or in a snapshot, and loads them."""

import hashlib
import os
from collections.abc import Mapping
from functools import cache, lru_cache, partial
from pathlib import Path

import compliance.rules
from compliance.engine.packs.cache import cached
from compliance.engine.packs.sources import PackSource, pack_paths, read_text, yaml_files
from compliance.engine.result import Result
from compliance.errors import KeelcheckError, PackError, nearest_hint
from compliance.functions import all_functions
from compliance.language.pack import Pack
from compliance.language.revising.definitions import Definitions
from compliance.language.revising.editions import extend
from compliance.rules import RENAMED_LIBRARIES

BUNDLED_FOLDER = Path(compliance.rules.__file__).parent
__all__ = ["PackLibrary", "PackSource", "UnknownPackError", "bundled_library", "open_library"]

Snapshot = dict[str, str]  # "folder/file.yaml" -> its text


class UnknownPackError(KeelcheckError):
    pass


class PackLibrary:
    """The packs that can be used. One of the user's replaces a bundled one of the same edition."""

    def __init__(self, bundled: list[PackSource], own: list[PackSource]) -> None:
        self.amendments = sorted((each for each in own if each.amends), key=lambda each: each.id)
        own = [each for each in own if not each.amends]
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
        if edition is None and len(found) == 1:
            return found[0]
        editions = ", ".join(source.edition for source in found)
        if edition is not None:
            found = [source for source in found if source.edition == edition]
        else:
            originals = [b.edition for b in self.bundled if b.name == pack_id]
            defaults = [source for source in found if source.header.get("default_edition")]
            if not self.bundled:  # a snapshot: an edition that extends another is never the default
                first = [source.edition for source in found if "extends" not in source.header]
                originals = first if len(first) == 1 else []
            found = defaults or [source for source in found if source.edition in originals]
        if not found:
            raise UnknownPackError(f"choose an `edition` of {pack_id}: {editions}")
        return found[0]

    def named(self, name: str) -> PackSource:
        """By `id`, or `id@edition`."""
        pack_id, _, edition = name.partition("@")
        return self.source(pack_id, edition or None)

    def pack(self, pack_id: str, edition: str | None = None) -> Pack:
        return self.load(self.source(pack_id, edition))

    def packs(self) -> list[Pack]:
        return [self.load(source) for source in self.sources()]

    def load(self, source: PackSource) -> Pack:
        if source not in self._loaded:
            is_plain = not (self.own or self.amendments)
            if not is_plain and self._is_as_bundled(source):
                pack = bundled_library().load(source)
            else:
                read = partial(self._read, source)
                pack = cached(source.name, read) if is_plain else read()
            self._loaded[source] = pack
        return self._loaded[source]

    def _is_as_bundled(self, source: PackSource) -> bool:
        return all(part.bundled for part in self.parts(source)) and not self.amendments_of(source)

    def _read(self, source: PackSource) -> Pack:
        from compliance.language.loading.loader import load_pack  # a kept pack needs no parser

        amendments, definitions = self.amendments_of(source), self.amended_definitions(source)
        digest = _digest(self.parts(source) + amendments)
        try:
            return load_pack(definitions, digest, all_functions)
        except PackError as error:
            if not amendments:
                raise
            load_pack(self.definitions(source), digest, all_functions)
            raise _laid_to(amendments, error) from None

    def amendments_of(self, source: PackSource) -> list[PackSource]:
        return [a for a in self.amendments if (a.amends, a.edition) == (source.id, source.edition)]

    def changed_sources(self) -> list[PackSource]:
        """The user's own packs, and those that the user amends."""
        sources = dict.fromkeys([*self.own, *map(self._amended, self.amendments)])
        return [source for source in sources if not source.is_library]

    def _amended(self, amendment: PackSource) -> PackSource:
        try:
            return self.source(amendment.amends or "", amendment.edition)
        except UnknownPackError as error:
            key = "edition" if "`edition`" in str(error) else "amends"
            raise amendment.header.place_of(key).error(str(error)) from None

    def definitions(self, source: PackSource) -> Definitions:
        """As its own files, its libraries and any earlier edition have them, before amendments."""
        parts, base = self.parts(source), self._base(source)
        inherited = self.parts(base) if base else []
        documents = [each for part in parts if part not in inherited for each in part.documents]
        if base is None:
            return Definitions(source.header, documents)
        return extend(self.definitions(base), source.header, documents)

    def amended_definitions(self, source: PackSource) -> Definitions:
        definitions = self.definitions(source)
        if amendments := self.amendments_of(source):
            from compliance.language.revising.amendments import amend

            amend(definitions, [each.header for each in amendments])
        return definitions

    def _base(self, source: PackSource) -> PackSource | None:
        if "extends" not in source.header:
            return None
        try:
            return self.source(source.id, source.header["extends"])
        except UnknownPackError as error:
            raise source.header.place_of("extends").error(str(error)) from None

    def parts(self, source: PackSource, within: tuple[PackSource, ...] = ()) -> list[PackSource]:
        """The edition that a pack extends and its libraries, each once, and then the pack."""
        place, parts = source.header.place_of("include"), []
        if base := self._base(source):
            if base in (source, *within):
                raise source.header.place_of("extends").error("the edition extends itself")
            parts += self.parts(base, (source, *within))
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
            for part in self.parts(source) + self.amendments_of(source)
            for file, text in part.texts.items()
        }


def _laid_to(amendments: list[PackSource], error: PackError) -> PackError:
    """A fault that shows in the pack's own files is still the amendment's to mend."""
    places = [each.header.place for each in amendments]
    own = [fault for fault in error.faults if fault.file in [place.file for place in places]]
    return PackError(own or [places[0].fault(f"once amended, {each}") for each in error.faults])


def _digest(parts: list[PackSource]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        for file, text in part.texts.items():
            digest.update(f"{part.id}/{file}\0{text}\0".encode())
    return f"sha256:{digest.hexdigest()}"


@cache
def bundled_library() -> PackLibrary:
    paths = pack_paths(BUNDLED_FOLDER) + pack_paths(BUNDLED_FOLDER / "shared")
    return PackLibrary([PackSource(path.name, path, bundled=True) for path in paths], [])


def open_library(rules_dir: Path | None = None) -> PackLibrary:
    """The bundled packs, and those in `rules_dir`, which is read again if it has changed."""
    if rules_dir is None:
        return bundled_library()
    if not rules_dir.is_dir():
        raise KeelcheckError(f"{rules_dir}: there is no such folder of rules")
    paths = pack_paths(rules_dir)
    if not paths:
        raise KeelcheckError(f"{rules_dir}: the folder holds no pack or amendment")
    files = [file for path in paths for file in ([path] if path.is_file() else yaml_files(path))]
    return _own_library(tuple(paths), tuple((os.path.realpath(f), read_text(f)) for f in files))


@lru_cache(maxsize=4)
def _own_library(paths: tuple[Path, ...], _contents: object) -> PackLibrary:
    own = [PackSource(path.name, path) for path in paths]
    library = PackLibrary(bundled_library().bundled, own)
    for source in library.changed_sources():
        library.load(source)  # a broken pack is reported even if this vessel does not name it
    return library
