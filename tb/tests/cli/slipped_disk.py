"""An HFE image of one cylinder of noise, whose fields begin at any cell, as on a real disk."""

import binascii
import random
import struct

TRACK_CELLS = 100_000
SYNC = "0100010010001001"


def mfm(data):
    """The cells of bytes that follow a 1."""
    bits = "1" + "".join(f"{byte:08b}" for byte in data)
    return "".join(str(int(bits[i - 1 : i + 1] == "00")) + bits[i] for i in range(1, len(bits)))


def field(rng, body, gap):
    crc = binascii.crc_hqx(b"\xa1" * 3 + body, 0xFFFF).to_bytes(2, "big")
    return "0" * rng.randrange(16) + mfm(bytes(12)) + SYNC * 3 + mfm(body + crc + b"\x4e" * gap)


def side(rng, head):
    cells = mfm(b"\x4e" * 80)
    for record in range(1, 10):
        cells += field(rng, bytes([0xFE, 0, head, record, 2]), 22)
        cells += field(rng, b"\xfb" + rng.randbytes(512), 80)
    cells = cells.ljust(TRACK_CELLS, "0")
    return bytes(int(cells[i : i + 8][::-1], 2) for i in range(0, TRACK_CELLS, 8))


def slipped_disk(seed):
    rng = random.Random(seed)
    sides = [side(rng, head) for head in (0, 1)]
    header = struct.pack("<8s4B2H2BH", b"HXCPICFE", 0, 1, 2, 0, 250, 300, 0, 1, 1)
    table = struct.pack("<2H", 2, 2 * len(sides[0]))
    starts = range(0, len(sides[0]), 256)
    blocks = [cells[start : start + 256].ljust(256, b"\0") for start in starts for cells in sides]
    return header.ljust(512, b"\xff") + table.ljust(512, b"\xff") + b"".join(blocks)
