"""A route and its description, given once: the OpenAPI document is made from these."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal, get_type_hints

from flask import Blueprint, Response, request
from pydantic import BaseModel

from compliance.api.http.caller import bearer
from compliance.api.http.request_reading import read_json, read_query
from compliance.api.refusals import UnauthenticatedError, UnavailableError
from compliance.api.service import current_service

Access = Literal["anyone", "anyone unless private", "token", "certifier"]
Json = dict[str, Any]
View = Callable[..., Response]
# A description, then what the body may be: a model, a component's name or a media type.
Answer = tuple[str, *tuple[type | str, ...]]


@dataclass(frozen=True)
class Operation:
    method: str
    path: str
    id: str
    summary: str
    access: Access
    answers: Mapping[int, Answer]
    query: type[BaseModel] | None
    body: type[BaseModel] | Literal["vessel", "files"] | None
    refusals: Sequence[int] = ()  # beyond those that follow from the rest
    parameters: Sequence[Json] = ()
    links: Mapping[str, tuple[str, str]] | None = None  # by operation: its parameter, our member

    def needs_token(self, is_private: bool) -> bool:
        return is_private if self.access == "anyone unless private" else self.access != "anyone"


class Routes(Blueprint):
    def __init__(self, name: str) -> None:
        super().__init__(name, __name__)
        self.operations: list[Operation] = []

    def serve(
        self, route: str, access: Access, answers: Answer | dict[int, Answer], **more: Any
    ) -> Callable[[View], View]:
        """The view's name is the operation's id, and its docstring the summary.

        It is given `token`, `query` and `body` if it asks for them, each read as its annotation
        says. One that reads the body itself names it here, as `body=`.
        """
        method, path = route.split()
        by_status = answers if isinstance(answers, dict) else {200: answers}

        def add(view: View) -> View:
            asks = get_type_hints(view)
            name = re.sub("_(.)", lambda found: found[1].upper(), view.__name__)
            summary = (view.__doc__ or name).removesuffix(".")
            read: Json = {"query": asks.get("query"), "body": asks.get("body")} | more
            operation = Operation(method.lower(), path, name, summary, access, by_status, **read)

            def respond(**given: Any) -> Response:
                if operation.needs_token(current_service().settings.private):
                    token = bearer()
                    if access == "certifier":
                        token.require_certifier()
                    if "token" in asks:
                        given["token"] = token
                elif access != "anyone" and "Authorization" in request.headers:
                    with suppress(UnauthenticatedError, UnavailableError):
                        bearer()  # it is not needed, but puts the work in the better lane
                for part, reader in (("query", read_query), ("body", read_json)):
                    if part in asks:
                        given[part] = reader(asks[part])
                return view(**given)

            self.operations.append(operation)
            rule = path.replace("{", "<").replace("}", ">")
            self.add_url_rule(rule, view.__name__, respond, methods=[method])
            return view

        return add


def text_parameter(name: str, place: str, description: str, **schema: str) -> Json:
    schema = {"type": "string", **schema}
    return {"name": name, "in": place, "description": description, "schema": schema}
