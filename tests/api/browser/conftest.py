"""A server on loopback, and headless Chromium pages that fail on any console error."""

import shutil
import threading

import pytest
from web_pages import Site, Workbench
from werkzeug.serving import make_server

from compliance.api.app import create_app
from compliance.api.service import service_of
from compliance.api.settings import Settings

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
QUIET_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    app = create_app(Settings(data=tmp_path_factory.mktemp("data"), helpers=0))
    server = make_server("127.0.0.1", 0, app, threaded=True)
    thread = threading.Thread(target=server.serve_forever)
    thread.start()
    yield Site(f"http://127.0.0.1:{server.port}", service_of(app))
    server.shutdown()
    thread.join()
    server.server_close()
    service_of(app).close()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        pytest.fail(f"the browser tests need one of {', '.join(BROWSERS)} on PATH")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET_FLAGS)


@pytest.fixture
def visit(site, browser):
    """Opens the pre-check as a new visitor, with cookies and storage of their own."""
    visitors = []

    def open_page(width=1440, height=900):
        context = browser.new_context(
            base_url=site.url, viewport={"width": width, "height": height}
        )
        context.set_default_timeout(60_000)
        visitors.append(Workbench(context.new_page(), site.url))
        return visitors[-1].open()

    yield open_page
    for visitor in visitors:
        visitor.page.context.close()
    assert [problem for visitor in visitors for problem in visitor.problems] == []


@pytest.fixture
def bench(visit):
    return visit()
