"""The server of the page, in this process, on a folder of the test's."""

import contextlib
import http.client
import json
import threading
from dataclasses import dataclass
from pathlib import Path

from reportgen.web.folder import Folder
from reportgen.web.server import server_for

TOKEN = "a-token-of-the-tests"


@dataclass
class Served:
    folder: Path
    port: int

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/?token={TOKEN}"

    def request(self, method, path, body=None, headers=None):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read()

    def ask(self, job, **question):
        headers = {"Content-Type": "application/json"}
        status, body = self.request("POST", f"/{TOKEN}/api/{job}", json.dumps(question), headers)
        assert status == 200, body
        return json.loads(body.splitlines()[-1])

    def drop(self, files, extent=""):
        parts = [(f'name="files"; filename="{name}"', data) for name, data in files.items()]
        body = b"".join(
            f"--cut-here\r\nContent-Disposition: form-data; {names}\r\n\r\n".encode() + data + b"\r\n"
            for names, data in [*parts, ('name="extent"', extent.encode())]
        )
        headers = {"Content-Type": "multipart/form-data; boundary=cut-here"}
        _, answer = self.request("POST", f"/{TOKEN}/api/drop", body + b"--cut-here--\r\n", headers)
        return json.loads(answer.splitlines()[-1])


@contextlib.contextmanager
def serving(start):
    folder = Folder(start)
    server = server_for(folder, TOKEN)
    thread = threading.Thread(target=server.serve_forever, args=(0.02,))
    thread.start()
    try:
        yield Served(folder.root, server.server_port)
    finally:
        server.shutdown()
        thread.join()
