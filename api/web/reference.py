"""The reference pages: the packs by clause, and the HTTP interface."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from flask import Blueprint, Response, render_template, request
from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup, escape

from compliance.api.refusals import NotFoundError
from compliance.api.service import current_service
from compliance.engine.library import UnknownPackError
from compliance.engine.packs.describe import describe_pack, summarise_pack
from compliance.reports.formulas import STYLE_SHEET, as_html, typeset
from compliance.reports.reference.markdown import code
from compliance.reports.reference.pack_page import pack_page

routes = Blueprint("reference", __name__, url_prefix="/reference")

# A pack may be a user's own, so its text gives no markup, links or images.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_MARKDOWN.disable(["link", "image", "autolink"])
_MARKDOWN.add_render_rule("table_open", lambda *_: '<div class="scrolls" tabindex="0"><table>')
_MARKDOWN.add_render_rule("table_close", lambda *_: "</table></div>")
_METHODS = ("get", "post", "put", "patch", "delete")
_FORMULA = "formula: "  # begins a code span that is to be typeset


def _code_or_formula(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    text = tokens[index].content
    if not text.startswith(_FORMULA):
        return f"<code>{escape(text)}</code>"
    return f'<span class="formula">{as_html(typeset(text.removeprefix(_FORMULA)))}</span>'


_MARKDOWN.add_render_rule("code_inline", _code_or_formula)


class Heading(NamedTuple):
    anchor: str
    text: str
    is_minor: bool


def _rendered(text: str) -> tuple[Markup, list[Heading]]:
    """The HTML, and its headings but for the title."""
    tokens, headings = _MARKDOWN.parse(text), list[Heading]()
    for index, token in enumerate(tokens):
        if token.type == "heading_open" and token.tag != "h1":
            words = "".join(part.content for part in tokens[index + 1].children or ())
            anchor = re.sub(r"[^\w.]+", "-", words.lower())
            if any(heading.anchor == anchor for heading in headings):
                anchor += f"-{len(headings)}"
            token.attrSet("id", anchor)
            headings.append(Heading(anchor, words, token.tag != "h2"))
    return Markup(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})), headings


@routes.get("")
def packs() -> str:
    summaries = map(summarise_pack, current_service().library.packs())
    return render_template("pages/packs.html", packs=summaries)


@routes.get("/packs/<pack_id>")
def pack(pack_id: str) -> str:
    try:
        found = current_service().library.pack(pack_id, request.args.get("edition"))
    except UnknownPackError as error:
        raise NotFoundError(str(error)) from None
    body, headings = _rendered(pack_page(describe_pack(found), lambda text: code(_FORMULA + text)))
    return render_template("pages/pack.html", pack=found, body=body, headings=headings)


@routes.get("/formulas.css")
def formula_styles() -> Response:
    return Response(STYLE_SHEET.read_bytes(), mimetype="text/css")


@routes.get("/api")
def api() -> str:
    from compliance.api.routes.openapi import openapi_document

    document = openapi_document(current_service())

    def resolved(part: Mapping[str, Any]) -> Mapping[str, Any]:
        target: Any = document
        for key in part.get("$ref", "").split("/")[1:]:
            target = target[key]
        return {**target, **part} if "$ref" in part else part

    operations = [
        {"method": method.upper(), "path": path, **item[method]}
        | {"parameters": [*item.get("parameters", ()), *item[method].get("parameters", ())]}
        for path, item in document["paths"].items()
        for method in _METHODS
        if method in item
    ]
    return render_template(
        "pages/api.html",
        document=document,
        operations=operations,
        resolved=resolved,
        markdown=lambda text: _rendered(text)[0],
    )
