"""Work that a helper process can do. Each takes the library first; the rest must pickle.

A result goes back as JSON where it can: unpickling it would hold up the worker's other requests.
"""

from dataclasses import replace
from typing import Any, Literal, NamedTuple

from pydantic_core import to_json

from compliance.api.background.effort import require_quick
from compliance.api.http.vessel_upload import Upload, UploadedFiles
from compliance.api.register.submissions import Dossier
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.request.pack_faults import with_pack_faults
from compliance.engine.result import Result
from compliance.reports.certificate.issuer import AuthorityTime, Issuer
from compliance.reports.certificate.statement import Statement
from compliance.reports.wording import listed
from compliance.vessel.reading import LoadedVessel, read_bytes

_MOST_NAMED = 8


class Asked(NamedTuple):
    """What a caller may ask of an assessment."""

    category: str | None = None
    advice: bool = False
    detail: Literal["full", "summary"] = "full"


AS_GIVEN = Asked()


def _read(library: PackLibrary, upload: Upload, files: UploadedFiles, quick: bool) -> LoadedVessel:
    with with_pack_faults(library):
        loaded = read_bytes(upload.vessel, files)
    if quick:
        require_quick(loaded)
    return loaded


def _checked(
    library: PackLibrary, upload: Upload, asked: Asked, quick: bool
) -> tuple[Result, LoadedVessel]:
    files = UploadedFiles(upload)
    loaded = _read(library, upload, files, quick)
    if unused := [part.name for part in files.unused()]:
        message = f"The vessel does not name {listed(unused, _MOST_NAMED)}, which went unread."
        loaded = replace(loaded, warnings=[*loaded.warnings, ("file_not_used", message)])
    return assess(loaded, library, **asked._asdict()), loaded


def check(
    library: PackLibrary, upload: Upload, asked: Asked = AS_GIVEN, quick: bool = False
) -> Result:
    return _checked(library, upload, asked, quick)[0]


def check_as_json(library: PackLibrary, upload: Upload, asked: Asked, quick: bool = False) -> bytes:
    return to_json(check(library, upload, asked, quick))


def compile_dossier(
    library: PackLibrary, upload: Upload, asked: Asked, quick: bool = False
) -> Dossier:
    files = UploadedFiles(upload)
    loaded = _read(library, upload, files, quick)
    result = assess(loaded, library, **asked._asdict())
    vessel = loaded.document
    if asked.category is not None:  # so that the stored vessel alone gives the stored result
        vessel = vessel | {"design_category": result["vessel"]["design_category"]}
    packs = library.snapshot(loaded.vessel.assess, result)
    attached = [(part.name, part.data) for part in files.unused()]
    return Dossier(vessel, result, packs, files.used, attached)


def report(_: PackLibrary, result: Result, vessel: Any, annex: bool) -> bytes:
    from compliance.reports.pdf import render_report

    return render_report(result, vessel=vessel, annex=annex)


def check_and_report(library: PackLibrary, upload: Upload, asked: Asked, annex: bool) -> bytes:
    return report(library, *_checked(library, upload, asked, False), annex)


def authority_time(_: PackLibrary, url: str) -> AuthorityTime:
    from compliance.reports.certificate.timestamps import ask_the_time

    return ask_the_time(url)


def certificate(
    _: PackLibrary, issuer: Issuer, statement: Statement, documents: dict[str, bytes]
) -> bytes:
    from compliance.reports.certificate.rendering import render_certificate
    from compliance.reports.certificate.signing import sign

    pdf = render_certificate(statement, documents, issuer.logo)
    signed = sign(pdf, issuer.key, statement, issuer.time)
    if issuer.time:  # the authority's answer is now part of it for good
        from compliance.reports.certificate.verifying import require_sound_timestamp

        require_sound_timestamp(signed, issuer.key)
    return signed
