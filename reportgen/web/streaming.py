"""Long work as an answer in lines: its progress, and then its result. It stops when the browser stops listening."""

import dataclasses
import json
import queue
import threading
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from flask import Response

from reportgen import Fault, InputError

Progress = Callable[[int, int], None]
Answer = dict[str, Any]


class _Abandoned(Exception):
    pass


def refusal(error: InputError) -> Answer:
    return {"faults": [dataclasses.replace(fault, file=Path(fault.file).name) for fault in error.faults]}


def as_json(answer: Answer) -> str:
    return json.dumps(answer, default=dataclasses.asdict, allow_nan=False) + "\n"


def _answer_of(job: Callable[[Progress], Answer], progress: Progress) -> str:
    try:
        return as_json(job(progress))
    except InputError as error:
        return as_json(refusal(error))
    except _Abandoned:
        return ""
    except OSError as error:
        cause = f"a file cannot be read or written ({error.strerror})"
        return as_json({"faults": [Fault("", None, "", cause, "check that you may write to the page's folder")]})
    except Exception as error:
        traceback.print_exc()
        cause = f"reportgen has failed ({type(error).__name__})"
        return as_json({"faults": [Fault("", None, "", cause, "report it, with the spec and the terminal's text")]})


def streamed(job: Callable[[Progress], Answer]) -> Response:
    lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
    abandoned = threading.Event()

    def progress(done: int, total: int) -> None:
        if abandoned.is_set():
            raise _Abandoned
        lines.put(as_json({"progress": [done, total]}))

    def work() -> None:
        lines.put(_answer_of(job, progress))
        lines.put(None)

    def answer() -> Iterator[str]:
        threading.Thread(target=work, daemon=True).start()
        try:
            yield from iter(lines.get, None)
        finally:
            abandoned.set()

    return Response(answer(), mimetype="application/x-ndjson")
