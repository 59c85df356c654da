"""The link's RTL against docs/link.md, with frames that tandyctl had no part in."""

import socket
import struct
import threading
import zlib

import pytest
from simulated_board import REPLY, REQUEST, call

CONTROL, BULK_OUT, BULK_IN, NAME = 6, 7, 8, 1  # of wire.h
BAUD, LATENCY = 3, 9  # of the FT231X
HELLO, WRITE, READ, CHECKSUM = range(4)
DONE, TOO_EARLY, MALFORMED = 0x8000, 0x8001, 0x8002
RUN = 0x8000
DRIVE_A, SAVE_A, REJECTED = 0x1F00002, 0x1F00004, 0x1F00008


def pack(words):
    return struct.pack(f"<{len(words)}H", *words)


def frame(*words):
    data = pack(words) + struct.pack("<I", zlib.crc32(pack(words)))
    return b"\xc0" + data.replace(b"\xdb", b"\xdb\xdd").replace(b"\xc0", b"\xdb\xdc") + b"\xc0"


def request(number, operation, address, *body):
    return frame(number, operation << 12 | address >> 16, address & 0xFFFF, *body)


@pytest.fixture
def exchange(board):
    """Sends bytes to a board that expects request 1, and returns all that it answers."""

    def send(data, milliseconds=1):
        call(board.socket, REQUEST.pack(BULK_OUT, 0, 0, 0, len(data), 0) + data)
        board("run", milliseconds)
        packets = call(board.socket, REQUEST.pack(BULK_IN, 0, 0, 0, 4096, 0))[1]
        return b"".join(packets[at + 2 : at + 64] for at in range(0, len(packets), 64))

    call(board.socket, REQUEST.pack(CONTROL, BAUD, 0, 0, 0, 0))
    call(board.socket, REQUEST.pack(CONTROL, LATENCY, 1, 0, 0, 0))
    assert send(request(0, HELLO, 0, 1)) == frame(0, DONE, 1)
    return send


def test_write_read_and_checksum(exchange):
    words = [0xC0DB, 0xDBC0, 7, 7, 7, 0xDCDD]
    body = [1, 0xC0DB, 0xDBC0, RUN | 2, 7, 0, 0xDCDD]
    crc = zlib.crc32(pack(words))
    assert exchange(request(1, WRITE, 0x1FFFE, *body)) == frame(1, DONE)
    assert exchange(request(2, READ, 0x1FFFE, 5)) == frame(2, DONE, *words)
    assert exchange(request(3, CHECKSUM, 0x1FFFE, 5)) == frame(3, DONE, crc & 0xFFFF, crc >> 16)


def test_a_write_happens_once_and_in_its_turn(exchange):
    assert exchange(request(1, WRITE, 0, 0, 11)) == frame(1, DONE)
    assert exchange(request(1, WRITE, 0, 0, 22)) == frame(1, DONE)
    assert exchange(request(3, WRITE, 0, 0, 33)) == frame(3, TOO_EARLY)
    assert exchange(request(2, READ, 0, 0)) == frame(2, DONE, 11)
    assert exchange(request(2, READ, 0, 0)) == frame(2, DONE, 11)


def test_numbers_wrap(exchange):
    assert exchange(request(0xFFFE, HELLO, 0, 1)) == frame(0xFFFE, DONE, 1)
    for number in 0xFFFF, 0, 0xFFFF:
        assert exchange(request(number, WRITE, 0, 0, number)) == frame(number, DONE)
    assert exchange(request(1, READ, 0, 0)) == frame(1, DONE, 0)


@pytest.mark.parametrize(
    "bad", [frame(1), frame(1, 0x2000, 0), request(1, 9, 0, 0), request(1, WRITE, 0, 5, 1)]
)
def test_a_malformed_request_is_answered_and_the_next_works(exchange, bad):
    assert exchange(bad) == frame(1, MALFORMED)
    assert exchange(request(9, HELLO, 0, 1)) == frame(9, DONE, 1)


def test_no_part_of_a_damaged_frame_acts(exchange):
    exchange(request(1, WRITE, 0, RUN | 1, 0))
    good = request(2, WRITE, 0, 1, 0x1111, 0x2222)
    damaged = [good[:at] + good[at + 1 :] for at in range(1, len(good) - 1)]
    damaged += [
        good[:at] + bytes([good[at] ^ 1]) + good[at + 1 :] for at in range(1, len(good) - 1)
    ]
    assert exchange(b"".join(damaged), 3) == b""
    assert exchange(request(2, READ, 0, 1)) == frame(2, DONE, 0, 0)
    assert exchange(request(3, READ, REJECTED, 0)) == frame(3, DONE, len(damaged))


def test_a_frame_that_overflows_the_queue_is_dropped(exchange):
    assert exchange(request(1, WRITE, 0, 8188, *[1] * 8189), 4) == b""
    assert exchange(request(1, WRITE, 0, 8187, *[2] * 8188), 4) == frame(1, DONE)
    assert exchange(request(2, READ, 8187, 0)) == frame(2, DONE, 2)


def test_a_write_after_saving_began_keeps_the_disk_unsaved(exchange, board, disk_file):
    present, unsaved, written = 0x09, 0x20, 0x40
    exchange(request(1, WRITE, DRIVE_A, 0, present) + request(2, WRITE, SAVE_A, 0, 1))
    board("write", 0, disk_file("disk"), 0)
    exchange(request(3, WRITE, SAVE_A, 0, 2) + request(4, WRITE, DRIVE_A, 0, 0x08))
    assert exchange(request(5, READ, DRIVE_A, 0)) == frame(5, DONE, present | unsaved | written)


def serve_version(listener, version):
    """A board whose bitstream answers any greeting with `version`, until a request is empty."""
    waiting, microseconds = b"", 0
    while True:
        with listener.accept()[0] as line:
            message = line.recv(65536)
            if not message:
                return
            kind, body, data = REQUEST.unpack_from(message)[0], message[REQUEST.size :], b""
            if kind == NAME:
                data = b"ULX3S"
            elif kind == BULK_OUT:
                body = body[1:].replace(b"\xdb\xdc", b"\xc0").replace(b"\xdb\xdd", b"\xdb")
                waiting = frame(int.from_bytes(body[:2], "little"), DONE, version)
            elif kind == BULK_IN:
                data, waiting = b"\x01\x60" + waiting, b""
            microseconds += 1000
            result = len(message) - REQUEST.size if kind == BULK_OUT else len(data)
            line.send(REPLY.pack(microseconds, result, 0) + data)


@pytest.mark.parametrize("version, advice", [(0, "run `tandyctl flash`"), (2, "update tandyctl")])
def test_another_version_is_explained(tandyctl, sockets, tmp_path, monkeypatch, version, advice):
    monkeypatch.chdir(tmp_path)  # a socket's path must be short
    sockets.append("usb")
    with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as listener:
        listener.bind("usb")
        listener.listen()
        server = threading.Thread(target=serve_version, args=(listener, version), daemon=True)
        server.start()
        message = tandyctl("status", status=3).stderr
        with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as last:
            last.connect("usb")
        server.join()
    assert f"speaks version {version}" in message and advice in message
