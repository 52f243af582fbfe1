"""The ways in which the service declines a request."""

from typing import Any, ClassVar

from compliance.errors import KeelcheckError


class Refusal(KeelcheckError):
    """`code` is what a client can rely on; `members` go into the problem document."""

    status: int = 400
    code: str = "bad_request"
    title: str = "The request cannot be read"
    headers: ClassVar[dict[str, str]] = {}

    def __init__(self, detail: str, **members: Any) -> None:
        super().__init__(detail)
        self.members = members


class UnauthenticatedError(Refusal):
    status, code, title = 401, "unauthenticated", "A token is needed"
    headers: ClassVar = {"WWW-Authenticate": "Bearer"}


class ForbiddenError(Refusal):
    status, code, title = 403, "forbidden", "This token may not do that"


class NotFoundError(Refusal):
    status, code, title = 404, "not_found", "Not found"


class SlowClientError(Refusal):
    status, code, title = 408, "request_timeout", "The request took too long to arrive"


class NotAPassError(Refusal):
    status, code, title = 409, "not_a_pass", "Only a pass can be certified"


class UnacknowledgedError(Refusal):
    status, code, title = 409, "acknowledgement_needed", "The certifier must acknowledge"


class AlreadyRevokedError(Refusal):
    status, code, title = 409, "certificate_revoked", "The certificate was revoked"


class ConflictError(Refusal):
    """The record's state does not allow it. `code` says which state."""

    status, title = 409, "That cannot be done at this stage"

    def __init__(self, detail: str, code: str = "conflict", **members: Any) -> None:
        super().__init__(detail, **members)
        self.code = code


class TooLargeError(Refusal):
    status, code, title = 413, "too_large", "The request is too large"


class UnusableVesselError(Refusal):
    status, code, title = 422, "unusable_vessel", "The vessel cannot be used"


class InvalidRequestError(Refusal):
    status, code, title = 422, "invalid_request", "The request is not valid"


class TimeLimitError(Refusal):
    status, code, title = 422, "time_limit", "The work takes too long"


class ReplyTooLargeError(Refusal):
    status, code, title = 422, "reply_too_large", "The answer would be too large"


class RateLimitError(Refusal):
    status, code, title = 429, "rate_limit", "Too many requests"


class UnavailableError(Refusal):
    status, code, title = 503, "unavailable", "The service cannot do that at present"


def too_busy() -> UnavailableError:
    return UnavailableError("too much work of this kind is waiting", retry_after=5)


def invalid_field(pointer: str, detail: str) -> InvalidRequestError:
    errors = [{"pointer": pointer, "detail": detail}]
    return InvalidRequestError(f"{pointer or 'the body'}: {detail}", errors=errors)


def invalid_parameter(name: str, detail: str) -> InvalidRequestError:
    return InvalidRequestError(f"{name}: {detail}", errors=[{"parameter": name, "detail": detail}])
