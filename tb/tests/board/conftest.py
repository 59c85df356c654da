"""tandyctl on simulated boards. `make test` runs test_*.py, and `make test-board` slow_*.py."""

import os
import random
import subprocess
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "usb"))
import simulated_board  # noqa: E402

ROM_BYTES = 512 * 1024
RESET_JUMP = bytes.fromhex("EA5BE000F0")


@pytest.fixture
def sockets():
    """Those of the boards that are on USB."""
    return []


@pytest.fixture
def plug_in(build, sockets):
    boards = []

    def start(kind="light", **options):
        boards.append(simulated_board.Board(build, kind, **options))
        sockets.append(boards[-1].socket)
        return boards[-1]

    yield start
    try:
        for board in boards:
            board("counts")  # fails if any of the simulation's rules was broken
    finally:
        for board in boards:
            board.close()


@pytest.fixture
def board(plug_in):
    return plug_in()


@pytest.fixture
def tandyctl(build, sockets, tmp_path):
    """Runs tandyctl in the test's own folder, and checks its exit status unless that is None."""

    def run(*arguments, status=0, env=None, stderr=subprocess.PIPE):
        result = subprocess.run(
            [build / "tandyctl", *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | simulated_board.environment(build, *sockets) | (env or {}),
            stdout=subprocess.PIPE,
            stderr=stderr,
            text=True,
            timeout=3600,
        )
        assert status in (None, result.returncode), f"{result.stdout}{result.stderr}"
        return result

    return run


@pytest.fixture
def rom_file(tmp_path):
    """Makes a ROM of random bytes, which nothing can compress."""

    def make(name="my rom.bin", kilobytes=8):
        data = random.Random(name).randbytes(kilobytes * 1024 - 16)
        (tmp_path / name).write_bytes(data + RESET_JUMP.ljust(16, b"\0"))
        return tmp_path / name

    return make


@pytest.fixture
def disk_file(tmp_path):
    """Makes a raw image of one letter, with some sectors of random bytes."""

    def make(name, kilobytes=160, like=None, sectors=2):
        draw = random.Random(name)
        data = bytearray(like.read_bytes() if like else b"A" * kilobytes * 1024)
        for start in draw.sample(range(1024, len(data), 512), sectors):
            data[start : start + 512] = draw.randbytes(512)
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return make


@pytest.fixture
def memory(tmp_path):
    """Reads a light board's memory directly, not over the link."""

    def read(board, address, size):
        board("get", address, size // 2, tmp_path / "memory")
        return (tmp_path / "memory").read_bytes()

    return read


@pytest.fixture
def runs(memory):
    """Whether a light board's machine runs this ROM."""

    def check(board, rom):
        pins = board.numbers("pins")
        expected = rom.read_bytes().rjust(ROM_BYTES, b"\xff")
        return pins["loaded"] and memory(board, pins["rom"], ROM_BYTES) == expected

    return check
