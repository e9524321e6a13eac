"""Listens on loopback, and leaves nothing behind."""

import os
import secrets
import socket
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from checker.errors import InputError, Problem
from checker.output.report.render import ReportOptions
from checker.run import Request
from checker.web.application import application
from checker.web.guard import HOST, guarded
from checker.web.workspace import Workspace


@dataclass(frozen=True)
class Site:
    address: str
    workspace: Workspace
    server: BaseWSGIServer


class _Unlogged(WSGIRequestHandler):
    def log(self, type: str, message: str, *args: Any) -> None:
        """Each line would hold the token."""


@contextmanager
def listening(package: Path | None, request: Request, options: ReportOptions, port: int = 0) -> Iterator[Site]:
    """Requests wait until the caller runs `server.serve_forever`."""
    token = secrets.token_urlsafe(24)
    with (
        _socket(port) as listener,
        tempfile.TemporaryDirectory(prefix="seischeck-", ignore_cleanup_errors=True) as name,
    ):
        port = listener.getsockname()[1]
        # One package's dispositions are not for the others that the page may open.
        workspace = Workspace(Path(name).resolve(), replace(request, dispositions=None, review=None), options)
        if package:
            workspace.open(package, "own", request)
        answer = guarded(application(workspace), port, token)
        server = make_server(HOST, port, answer, threaded=True, request_handler=_Unlogged, fd=listener.fileno())
        try:
            yield Site(f"http://{HOST}:{port}/{token}/", workspace, server)
        finally:
            server.server_close()
            listener.close()
            workspace.close()


def _socket(port: int) -> socket.socket:
    """Bound here, since Werkzeug would end the process with exit code 1, which reads as a verdict."""
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        message = f"Port {port} cannot be used ({os.strerror(error.errno or 0)})."
        raise InputError(Problem(message, "Name another, or leave --port out to have a free one chosen.")) from None
