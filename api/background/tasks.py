"""Work that a helper process can do. Each takes the library first; the rest must pickle."""

from compliance.api.http.vessel_upload import Upload, UploadedFiles
from compliance.api.register.submissions import Dossier
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.request.pack_faults import with_pack_faults
from compliance.engine.result import Result
from compliance.reports.certificate.issuer import Issuer
from compliance.reports.certificate.statement import Statement
from compliance.vessel.reading import LoadedVessel, read_bytes


class NotQuickError(Exception):
    """A job was tried in the worker itself, but should go to a helper."""


def _read(library: PackLibrary, upload: Upload, files: UploadedFiles, quick: bool) -> LoadedVessel:
    with with_pack_faults(library):
        loaded = read_bytes(upload.vessel, files)
    if quick and loaded.vessel.hull and loaded.vessel.hull.geometry:
        raise NotQuickError
    return loaded


def check(
    library: PackLibrary, upload: Upload, category: str | None, advice: bool, quick: bool = False
) -> Result:
    loaded = _read(library, upload, UploadedFiles(upload), quick)
    return assess(loaded, library, category=category, advice=advice)


def compile_dossier(
    library: PackLibrary, upload: Upload, category: str | None, advice: bool, quick: bool = False
) -> Dossier:
    files = UploadedFiles(upload)
    loaded = _read(library, upload, files, quick)
    result = assess(loaded, library, category=category, advice=advice)
    vessel = loaded.document
    if category is not None:  # so that the stored vessel alone gives the stored result
        vessel = vessel | {"design_category": result["vessel"]["design_category"]}
    return Dossier(vessel, result, library.snapshot(loaded.vessel.assess, result), files.used)


def report(_: PackLibrary, result: Result) -> bytes:
    from compliance.reports.pdf import render_report

    return render_report(result)


def certificate(
    _: PackLibrary, issuer: Issuer, statement: Statement, documents: dict[str, bytes]
) -> bytes:
    from compliance.reports.certificate.rendering import render_certificate
    from compliance.reports.certificate.signing import sign

    return sign(render_certificate(statement, documents, issuer.logo), issuer.key, statement)
