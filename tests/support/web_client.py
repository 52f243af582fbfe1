"""A visitor to the web page who runs no script."""

import re

from compliance.api.service import service_of


class Visitor:
    def __init__(self, app):
        self.client = app.test_client()
        self.tokens = service_of(app).register.tokens

    @property
    def csrf_token(self):
        return re.search(r'"csrf-token" content="(.+?)"', self.client.get("/sign-in").text)[1]

    def send_form(self, path, **fields):
        return self.client.post(path, data={"csrf_token": self.csrf_token, **fields})

    def ask(self, path, **body):
        """As the page's scripts do."""
        headers = {"Accept": "application/json", "X-CSRF-Token": self.csrf_token}
        return self.client.open(path, method="POST" if body else "GET", headers=headers, **body)

    def sign_in(self, organisation="Yard", role="builder"):
        _, self.token = self.tokens.create(organisation, role)
        assert self.send_form("/sign-in", token=self.token).status_code == 303
        return self

    def submit(self, vessel):
        return self.ask("/register/submissions", json=vessel).json["url"]
