"""The web page: pre-check, register and reference."""

from flask import Blueprint, Flask, render_template, request
from flask.typing import ResponseReturnValue

from compliance.api.http.problem_documents import as_refusal
from compliance.api.refusals import UnauthenticatedError
from compliance.api.web import precheck, reference, register_forms, security, signin
from compliance.errors import KeelcheckError


def register_pages(app: Flask) -> None:
    """Add the web page to the service."""
    pages = Blueprint(
        "pages",
        __name__,
        template_folder="templates",
        static_folder="static",
        static_url_path="/static",
    )
    security.protect(app, pages)
    pages.register_error_handler(KeelcheckError, _refused)
    for part in (precheck, signin, register_forms, reference):
        pages.register_blueprint(part.routes)
    app.register_blueprint(pages)


def _refused(error: KeelcheckError) -> ResponseReturnValue:
    """A person gets a page. The page's scripts ask for JSON, and get the cause to show."""
    if request.accept_mimetypes.best == "application/json":
        return precheck.refused(error)
    refusal = as_refusal(error)
    if isinstance(refusal, UnauthenticatedError):
        return signin.ask_to_sign_in()
    return render_template("pages/refused.html", refusal=refusal), refusal.status
