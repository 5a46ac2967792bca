"""Starts the page's server, for this computer alone."""

import contextlib
import secrets
import threading
import webbrowser
from pathlib import Path

from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from reportgen.web.app import app_for
from reportgen.web.folder import Folder
from reportgen.web.guards import ADDRESS


class _Handler(WSGIRequestHandler):
    # Each line of an answer is to leave at once.
    disable_nagle_algorithm = True

    def log(self, *_: object) -> None:
        """Nothing is logged, since every address holds the token."""


def server_for(folder: Folder, token: str) -> BaseWSGIServer:
    """It listens on a free port."""
    return make_server(ADDRESS, 0, app_for(folder, token), threaded=True, request_handler=_Handler)


def serve(start: Path, *, open_browser: bool) -> None:
    """Runs until Ctrl-C. `start` is a spec or a folder. Raises `InputError` if it is neither."""
    folder, token = Folder(start), secrets.token_urlsafe(24)
    server = server_for(folder, token)
    address = f"http://{ADDRESS}:{server.server_port}/?token={token}"
    with contextlib.closing(server.socket), contextlib.suppress(KeyboardInterrupt):
        print(address)
        print("Open this address in a browser on this computer. Ctrl-C ends the program.", flush=True)
        if open_browser:
            # A browser that was not running may hold the call until it is closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.serve_forever()
    # A file that is being written is finished first.
    folder.writing.acquire(timeout=5)
