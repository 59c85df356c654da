"""Starts a simulated board, and runs the real tandyctl against it (docs/link.md).

As a program it gives one command to the board that SIMULATED_BOARDS names.
"""

import os
import socket
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

# As in wire.h.
REQUEST = struct.Struct("6I")
REPLY = struct.Struct("Qii")
WIRE_COMMAND = 0
WIRE_MAX_BYTES = 32768


class BoardError(Exception):
    """A command was wrong, or the board has broken one of the simulation's rules."""


def call(path: Path, request: bytes) -> tuple[int, bytes]:
    with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as line:
        line.connect(str(path))
        line.send(request)
        reply = line.recv(REPLY.size + WIRE_MAX_BYTES)
    return REPLY.unpack_from(reply)[1], reply[REPLY.size :]


def command(path: Path, *words: object) -> str:
    text = b"".join(os.fsencode(str(word)) + b"\0" for word in words)
    result, answer = call(path, REQUEST.pack(WIRE_COMMAND, 0, 0, 0, len(text), 0) + text)
    if result:
        raise BoardError(os.fsdecode(answer))
    return os.fsdecode(answer)


def environment(build: Path, *sockets: Path) -> dict[str, str]:
    """The variables under which a program finds these boards on USB, and no real device."""
    stand_in = (build / "usb/libusb-1.0.so.0").resolve(strict=True)
    return {
        "LD_LIBRARY_PATH": str(stand_in.parent),
        "SIMULATED_BOARDS": ":".join(map(str, sockets)),
    }


class Board:
    """A `whole` or `light` board, switched on until it is closed."""

    def __init__(self, build: Path, kind: str, serial: str = "SIM00001", seed: int = 1) -> None:
        self.folder = tempfile.TemporaryDirectory(prefix="board-")
        self.socket = Path(self.folder.name) / "usb"
        self.server = subprocess.Popen(
            [build / "usb" / f"{kind}-board", self.socket, serial, str(seed)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,  # so that Ctrl-C stops only the program that is using it
        )
        if not self.server.stdout or not self.server.stdout.readline():
            self.close()
            raise BoardError(f"the {kind} board did not start")

    def close(self) -> None:
        self.server.kill()
        self.server.communicate()
        self.folder.cleanup()

    def __call__(self, *words: object) -> str:
        return command(self.socket, *words)

    def numbers(self, name: str) -> dict[str, int]:
        """The answer to `counts` or `pins`."""
        return {key: int(value) for key, value in (pair.split("=") for pair in self(name).split())}


def main() -> None:
    # The board has its own working folder.
    words = [Path(word).resolve() if word.endswith(".png") else word for word in sys.argv[1:]]
    try:
        print(command(Path(os.environ["SIMULATED_BOARDS"]), *words))
    except (BoardError, OSError) as error:
        sys.exit(f"board: {error}")


if __name__ == "__main__":
    main()
