"""Adds the faults in `assess` to a vessel's others, so that all are reported at once."""

from collections.abc import Iterator
from contextlib import contextmanager

from compliance.engine.library import PackLibrary
from compliance.engine.request.plan import evaluations_for
from compliance.errors import InputError
from compliance.vessel.reading import VesselError, read_document


@contextmanager
def with_pack_faults(library: PackLibrary) -> Iterator[None]:
    """Goes round the reading of a vessel."""
    try:
        yield
    except VesselError as error:
        if error.assess is None:
            raise
        try:
            bare = read_document({"format": 1, "name": "bare", "assess": error.assess}).vessel
            evaluations_for(bare.model_dump(exclude_none=True), library)
        except InputError as more:
            own = [fault for fault in more.faults if fault.pointer.startswith("/assess")]
            raise InputError(error.faults + own) from None
        raise
