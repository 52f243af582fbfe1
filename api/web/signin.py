"""Signing in with a token, and out."""

import re

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from compliance.api.service import current_service
from compliance.api.web.security import begin_session, end_session, refuse_forgery

routes = Blueprint("signin", __name__)
routes.before_request(refuse_forgery)

_OWN_PATH = re.compile(r"/|(/[\w.-]+)+", re.ASCII)


def ask_to_sign_in() -> ResponseReturnValue:
    wanted = request.path if request.method == "GET" else None
    return redirect(url_for("pages.signin.form", next=wanted), 303)


@routes.get("/sign-in")
def form() -> str:
    return render_template("pages/sign_in.html")


@routes.post("/sign-in")
def sign_in() -> ResponseReturnValue:
    token = current_service().register.tokens.authenticate(request.form.get("token", ""))
    if token is None:
        return render_template("pages/sign_in.html", is_refused=True), 403
    begin_session(token)
    wanted = request.args.get("next", "")
    if _OWN_PATH.fullmatch(wanted):
        return redirect(request.script_root + wanted, 303)
    return redirect(url_for("pages.register.submissions"), 303)


@routes.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    end_session()
    return redirect(url_for(".form"), 303)
