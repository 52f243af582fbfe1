"""The assessment report as one self-contained HTML page."""

from html import escape

from compliance.engine.result import Result
from compliance.reports.text import render_text


def render_html(result: Result) -> str:
    return f"<!doctype html><pre>{escape(render_text(result))}</pre>"
