"""Whether a certificate stands, as a query: it follows from what has happened, and the date."""

from sqlalchemy import ColumnElement, Text, bindparam, case, func, select

from compliance.api.register import records
from compliance.api.register.tables import certificates, revocations, supersessions, suspensions

_NOW = bindparam("moment", callable_=lambda: records.now(), type_=Text)
_earlier = suspensions.alias()
_LATEST = (
    select(func.max(_earlier.c.sequence))
    .where(_earlier.c.number == certificates.c.number)
    .correlate(certificates)
    .scalar_subquery()
)

WITH_HISTORY = (
    certificates.outerjoin(revocations, revocations.c.number == certificates.c.number)
    .outerjoin(supersessions, supersessions.c.number == certificates.c.number)
    .outerjoin(suspensions, suspensions.c.sequence == _LATEST)
)
# When each came about, or null. The first that has is the certificate's standing.
_SINCE = {
    "revoked": revocations.c.revoked_at,
    "superseded": supersessions.c.created_at,
    "expired": case((certificates.c.expires_at < _NOW, certificates.c.expires_at)),
    "suspended": case((suspensions.c.kind == "suspended", suspensions.c.created_at)),
}
STANDING = case(*((since.is_not(None), name) for name, since in _SINCE.items()), else_="valid")
SINCE = func.coalesce(*_SINCE.values())


def has_standing(wanted: str) -> list[ColumnElement[bool]]:
    """Where a table lists the few candidates, it spares the database a look at all the rest."""
    few = {"revoked": revocations, "superseded": supersessions, "suspended": suspensions}
    conditions = [STANDING == wanted]  # noqa: SIM300
    if wanted in few:
        conditions.append(certificates.c.number.in_(select(few[wanted].alias().c.number)))
    return conditions
