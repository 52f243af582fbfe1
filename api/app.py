"""The application factory."""

from flask import Flask, Response, request
from werkzeug.middleware.proxy_fix import ProxyFix

from compliance.api.http import logs
from compliance.api.http.metrics import Metrics
from compliance.api.http.problem_documents import problem_response
from compliance.api.http.rate_limit import RateLimiter
from compliance.api.http.request_reading import MAX_SMALL_BODY, discard_unread_body
from compliance.api.http.spooling import hold_until_answered, let_go, spool_large_reply
from compliance.api.refusals import UnavailableError
from compliance.api.routes import cases, certificates, checks, submissions
from compliance.api.service import Service
from compliance.api.settings import Settings
from compliance.api.web import register_pages

# These describe the installation: long answers to short requests.
_DESCRIPTIONS = ("/v1/rules", "/v1/schema", "/openapi.json", "/reference", "/page/form")
_DEFAULT_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings()
    service, limiter = Service(settings), RateLimiter(settings.rate_limit)
    app = Flask(__name__, static_folder=None)
    app.extensions["keelcheck"] = service
    app.extensions["metrics"] = metrics = Metrics(service)
    app.secret_key = service.register.shared_secret("session")
    app.config["MAX_CONTENT_LENGTH"] = MAX_SMALL_BODY  # unless a route asks for more
    app.config["MAX_UPLOAD"] = settings.max_upload
    app.config["MAX_BODY"] = settings.max_body
    app.url_map.merge_slashes = False
    if hops := settings.proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=hops, x_proto=1)  # type: ignore[method-assign]

    @app.before_request
    def admit() -> None:
        logs.begin_request()
        if request.path != "/healthz":
            limiter.admit(request.remote_addr or "")
        service.cautions.log_daily()
        if request.path.startswith(_DESCRIPTIONS):
            hold_until_answered().enter_context(service.lane.describing.taken())

    app.after_request(logs.end_request)
    app.after_request(metrics.count)
    app.after_request(discard_unread_body)
    app.after_request(_add_default_headers)
    app.after_request(_spooled)
    app.teardown_request(let_go)
    app.register_error_handler(Exception, problem_response)
    for module in (checks, submissions, cases, certificates):
        app.register_blueprint(module.routes)
    register_pages(app)
    service.cautions.log_at_start()
    return app


def _spooled(response: Response) -> Response:
    try:
        return spool_large_reply(response)
    except UnavailableError as error:
        return problem_response(error)


def _add_default_headers(response: Response) -> Response:
    for name, value in _DEFAULT_HEADERS.items():
        # Under such a policy some browsers will not show a PDF.
        if name != "Content-Security-Policy" or response.mimetype != "application/pdf":
            response.headers.setdefault(name, value)
    return response
