"""Who is signed in, protection against forged requests, and the headers of every page."""

import hmac
import secrets
from contextlib import suppress
from typing import Any

from flask import Blueprint, Flask, Request, Response, g, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface

from compliance.api.refusals import ForbiddenError, UnauthenticatedError, UnavailableError
from compliance.api.register.records import Token
from compliance.api.register.sign_ins import LIFETIME
from compliance.api.service import current_service, service_of

CONTENT_SECURITY_POLICY = "; ".join(
    (
        "default-src 'none'",
        "script-src 'self'",
        "style-src 'self'",
        "img-src 'self' data:",
        "connect-src 'self'",
        "form-action 'self'",
        "base-uri 'none'",
        "frame-ancestors 'none'",
        "require-trusted-types-for 'script'",
    )
)


class _PageSessions(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        """The API has no use for the cookie, and is spared reading it."""
        return None if request.path.startswith("/v1/") else super().open_session(app, request)


def protect(app: Flask, pages: Blueprint) -> None:
    public_url = service_of(app).settings.public_url or ""
    app.config.update(
        SESSION_COOKIE_NAME="keelcheck",
        SESSION_COOKIE_HTTPONLY=True,
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=public_url.startswith("https:"),
        PERMANENT_SESSION_LIFETIME=LIFETIME,
    )
    app.session_interface = _PageSessions()
    pages.before_request(_choose_lane)
    pages.after_request(_add_headers)
    pages.context_processor(_template_names)


def viewer() -> Token | None:
    """Looked up at every request, so that signing out or revoking the token tells at once."""
    if "viewer" not in g:
        reference = session.get("sign_in")
        g.viewer = current_service().register.sign_ins.token_of(reference) if reference else None
    token: Token | None = g.viewer
    return token


def required_viewer() -> Token:
    token = viewer()
    if token is None:
        raise UnauthenticatedError("You are not signed in. Sign in under Register.")
    g.token_id = token.id  # for the request's lane, and its line in the log
    return token


def signed_in() -> Token:
    """The viewer, for a request that acts in their name."""
    token = required_viewer()
    refuse_forgery()
    return token


def _choose_lane() -> None:
    """A pre-check needs no sign-in, nor the register; but one that has it waits for no stranger."""
    if request.method == "POST":
        with suppress(UnauthenticatedError, UnavailableError):
            required_viewer()


def begin_session(token: Token) -> None:
    end_session()
    session["sign_in"] = current_service().register.sign_ins.begin(token)


def end_session() -> None:
    reference = session.get("sign_in")
    session.clear()  # first, so that this browser is signed out even if the register is down
    if reference:
        current_service().register.sign_ins.end(reference)


def refuse_forgery() -> None:
    if request.method in ("GET", "HEAD", "OPTIONS"):
        return
    given = request.headers.get("X-CSRF-Token") or g.get("given_csrf_token", "")
    if not given and request.mimetype != "multipart/form-data":  # which its route has read
        given = request.form.get("csrf_token", "")
    expected = session.get("csrf_token", "")
    is_ours = request.headers.get("Sec-Fetch-Site", "same-origin") == "same-origin"
    if not (is_ours and expected and hmac.compare_digest(given.encode(), expected.encode())):
        raise ForbiddenError("The page is out of date, or is not this site's. Reload it and retry.")


def _csrf_token() -> str:
    return str(session.setdefault("csrf_token", secrets.token_urlsafe(32)))


def _template_names() -> dict[str, Any]:
    return {"viewer": viewer(), "csrf_token": _csrf_token}


def _add_headers(response: Response) -> Response:
    if response.mimetype != "application/pdf":  # some browsers would not show it
        response.headers["Content-Security-Policy"] = CONTENT_SECURITY_POLICY
    response.headers["Cross-Origin-Opener-Policy"] = "same-origin"
    if request.path.endswith(".js") and response.status_code == 200:
        response.mimetype = "text/javascript"  # Windows' registry may say text/plain
    return response
