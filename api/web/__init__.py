"""The web page: pre-check, register and reference."""

from flask import Flask


def register_pages(app: Flask) -> None:
    """Add the web page to the service."""
