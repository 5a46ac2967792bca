"""Who may ask the server, and what its pages may do."""

import secrets

from flask import Flask, Response, abort, request

ADDRESS = "127.0.0.1"
MOST_MEGABYTES = 50
_OWN_PAGE = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src data:; "
    "connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _OWN_PAGE,
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, token: str) -> None:
    """The first page has the token in its query. All else has it as the first part of its path.

    It is in no cookie, which the browser would also send to other ports.
    """
    app.config["MAX_CONTENT_LENGTH"] = MOST_MEGABYTES * 1_000_000

    @app.before_request
    def refuse_strangers() -> None:
        port, host = request.environ["SERVER_PORT"], request.headers.get("Host")
        if host not in (f"{ADDRESS}:{port}", f"localhost:{port}"):
            abort(403, "This page answers only at the address that 'reportgen serve' printed.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "This request comes from another page.")
        shown = request.args.get("token", "") if request.path == "/" else request.path.split("/")[1]
        if not secrets.compare_digest(shown.encode(errors="replace"), token.encode()):
            abort(403, "The token is missing or wrong. Open the whole address that 'reportgen serve' printed.")

    @app.after_request
    def confine(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        return response
