"""The addresses of the page."""

from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from flask import Blueprint, Flask, Response, abort, render_template, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from reportgen import Fault, editing
from reportgen.web.dropping import opened
from reportgen.web.folder import Folder, plain_name
from reportgen.web.guards import MOST_MEGABYTES, guard
from reportgen.web.jobs import NAMES, Jobs
from reportgen.web.questions import Question
from reportgen.web.streaming import Answer, Progress, as_json, streamed

_PREVIEW = "sandbox allow-scripts allow-downloads; frame-ancestors 'self'"
"""The report runs its own script, but apart from the page."""


def app_for(folder: Folder, token: str) -> Flask:
    app = Flask(__name__, static_url_path=f"/{token}/static", template_folder="static")
    guard(app, token)
    app.register_blueprint(_routes(folder), url_prefix=f"/{token}")
    app.register_error_handler(HTTPException, _refused)
    app.add_url_rule("/", "page", lambda: render_template("page.html", token=token))
    return app


def _routes(folder: Folder) -> Blueprint:
    routes, jobs = Blueprint("jobs", __name__), Jobs(folder)

    @routes.get("/report.css")
    def styles() -> Response:
        return Response(editing.style_sheet(), mimetype="text/css")

    @routes.post(f"/api/<any({', '.join(NAMES)}):name>")
    def job(name: str) -> Response:
        asked = Question(request.get_json())
        work: Callable[[Question, Progress], Answer] = getattr(jobs, name)
        return streamed(lambda progress: work(asked, progress))

    @routes.post("/api/drop")
    def drop() -> Response:
        files = {plain_name(file.filename or ""): file.read() for file in request.files.getlist("files")}
        extent = request.form.get("extent", "")
        return streamed(lambda progress: vars(opened(folder, files, extent, progress)))

    @routes.get("/made/<ticket>")
    def made(ticket: str) -> Response:
        file = jobs.made.get(ticket) or abort(404, "This file is no longer kept. Make it again.")
        if Path(file.name).suffix == ".html":
            return Response(file.data, mimetype="text/html", headers={"Content-Security-Policy": _PREVIEW})
        saved_as = f"attachment; filename*=UTF-8''{quote(file.name, errors='replace')}"
        return Response(file.data, mimetype="application/pdf", headers={"Content-Disposition": saved_as})

    return routes


def _refused(error: HTTPException) -> Response:
    if isinstance(error, RequestEntityTooLarge):
        fault = Fault("", None, "", f"the page takes up to {MOST_MEGABYTES} MB", "use the command line for this file")
        return Response(as_json({"faults": [fault]}), 413, mimetype="application/json")
    return Response(f"{error.description}\n", error.code, mimetype="text/plain")
