"""Drives the web page as a user would."""

import json
from pathlib import Path
from typing import NamedTuple

from compliance.api.service import Service
from compliance.examples import example_text


def example(name):
    return json.loads(example_text(name))


def expect(locator):
    # Imported here so that tests can be collected where Playwright is not installed.
    from playwright.sync_api import expect

    return expect(locator)


class Site(NamedTuple):
    url: str
    service: Service

    def token(self, organisation, role):
        return self.service.register.tokens.create(organisation, role)[1]


class Workbench:
    """`problems` gathers console errors, uncaught exceptions and requests to any other host."""

    def __init__(self, page, origin):
        self.page, self.problems = page, []
        self.verdict = page.locator("#verdict")
        own = (f"{origin}/", "data:", "blob:")
        page.on("console", lambda line: line.type == "error" and self.problems.append(line.text))
        page.on("pageerror", lambda error: self.problems.append(error.stack))
        page.on("request", lambda r: r.url.startswith(own) or self.problems.append(r.url))

    def open(self):
        self.page.goto("/")
        self.settle()
        return self

    def settle(self):
        self.page.locator("#verdict[data-state]:not([data-state=pending])").wait_for()
        return self.verdict.get_attribute("data-state")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def place(self, pointer):
        return self.page.locator(f'[data-place="{pointer}"]').first

    def field(self, pointer):
        return self.page.locator(f'[data-pointer="{pointer}"]')

    def enter(self, pointer, value):
        field = self.field(pointer)
        if field.evaluate("field => field.tagName") != "SELECT":
            field.fill(str(value))
        else:
            written = value if isinstance(value, str) else json.dumps(value)
            option = field.locator(f'[data-value="{written}"]')
            field.select_option(element=option.element_handle())  # a text would match labels too

    def paste(self, pointer, text):
        self.place(pointer).get_by_role("button", name="Paste table").first.click()
        self.page.locator("#paste-text").fill(text)
        self.button("Use these rows").click()

    def open_example(self, name):
        self.button("Examples").click()
        self.page.locator(f'dialog [data-example="{name}"]').click()
        expect(self.field("/name")).to_have_value(example(name)["name"])
        return self.settle()

    def choose_files(self, control, files):
        """`files` maps names to text or bytes."""
        with self.page.expect_file_chooser() as chooser:
            control.click()
        chooser.value.set_files(
            [
                {
                    "name": name,
                    "mimeType": "application/octet-stream",
                    "buffer": data.encode() if isinstance(data, str) else data,
                }
                for name, data in files.items()
            ]
        )

    def open_vessel(self, vessel):
        self.choose_files(self.button("Open files"), {"vessel.json": json.dumps(vessel)})
        expect(self.page.locator("#notice")).to_contain_text("Vessel opened")
        return self.settle()

    def download(self, control):
        with self.page.expect_download() as download:
            control.click()
        return Path(download.value.path()).read_bytes()

    def vessel(self):
        return json.loads(self.download(self.button("Vessel file")))

    def sign_in(self, token):
        self.page.get_by_label("Token").fill(token)
        self.button("Sign in").click()
        self.button("Sign out").wait_for()

    def assert_accessible(self):
        from axe_playwright_python.sync_playwright import Axe

        violations = Axe().run(self.page).response["violations"]
        found = {v["id"]: [node["html"][:150] for node in v["nodes"][:3]] for v in violations}
        assert found == {}

    def assert_fits_the_screen(self):
        assert self.page.evaluate("document.documentElement.scrollWidth <= window.innerWidth")
