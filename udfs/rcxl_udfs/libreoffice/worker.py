"""The process that answers LibreOffice.

Basic cannot talk to a child over pipes, so the worker listens on the loopback address for one
client, which must know a token from a file in the user's profile. It ends when that client leaves.
"""

import hmac
import os
import secrets
import socket
import struct
import subprocess
import sys
import time
from contextlib import suppress
from typing import IO
from urllib.parse import urlparse
from urllib.request import url2pathname

from rcxl_udfs.libreoffice import wire
from rcxl_udfs.libreoffice.calls import answer

_PATIENCE = 30  # seconds to wait for the client


def start(note_url: str) -> None:
    """Start a worker, and return once its port and token are in the note."""
    command = [sys.executable, "-I", "-m", "rcxl_udfs.libreoffice.worker", "serve"]
    nothing = subprocess.DEVNULL
    worker = subprocess.Popen(command, stdin=nothing, stdout=subprocess.PIPE, stderr=nothing)
    assert worker.stdout is not None
    lines = worker.stdout.readline() + worker.stdout.readline()
    if not lines:
        sys.exit("The worker did not start.")
    path = url2pathname(urlparse(note_url).path)
    with os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as note:
        note.write(lines)


def serve() -> None:
    token = secrets.token_hex(16)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        print(listener.getsockname()[1], token, sep="\n", flush=True)
        client, stream = _admit(listener, token)
    with client, stream, suppress(EOFError, ConnectionError):
        while True:
            reply = wire.packed(answer(*wire.read_call(stream)))
            client.sendall(struct.pack(">i", len(reply)) + reply)


def _admit(listener: socket.socket, token: str) -> tuple[socket.socket, IO[bytes]]:
    expected = wire.packed_text(token)
    deadline = time.monotonic() + _PATIENCE
    while (left := deadline - time.monotonic()) > 0:
        listener.settimeout(left)
        with suppress(OSError):
            client = listener.accept()[0]
            client.settimeout(left)
            stream = client.makefile("rb")
            if hmac.compare_digest(stream.read(len(expected)), expected):
                client.settimeout(None)
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                return client, stream
            stream.close()
            client.close()
    sys.exit("No client came.")


if __name__ == "__main__":
    if sys.argv[1] == "start":
        start(sys.argv[2])
    else:
        serve()
