"""Who is calling, and so in which lane their work waits."""

from typing import TYPE_CHECKING

from flask import current_app, g, request

from compliance.api.refusals import UnauthenticatedError
from compliance.api.register.records import Token

if TYPE_CHECKING:
    from compliance.api.background.lanes import Lane


def bearer() -> Token:
    scheme, _, text = request.headers.get("Authorization", "").strip().partition(" ")
    if scheme.lower() != "bearer" or not text:
        raise UnauthenticatedError("send a token as `Authorization: Bearer TOKEN`")
    token: Token | None = current_app.extensions["keelcheck"].register.tokens.authenticate(text)
    if token is None:
        raise UnauthenticatedError("the token is unknown, has expired or was revoked")
    g.token_id = token.id
    return token


def current_lane() -> "Lane":
    lane: Lane = current_app.extensions["keelcheck"].lane
    return lane
