"""`tandysim vectors`, on small files written here and on the published suite."""

import gzip
import os
import random
import re
import struct
import subprocess
from dataclasses import dataclass, field, replace
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
TANDYSIM = ROOT / os.environ.get("BUILD", "build") / "tandysim"

REGISTERS = ["ax", "bx", "cx", "dx", "cs", "ss", "ds", "es", "sp", "bp", "si", "di", "ip", "flags"]
MEMW, CODE, PASV = 4, 6, 7
TI, T1, T2, T3, T4 = range(5)
FIRST, SUBSEQUENT = 1, 3
NOP = 0x90

both_engines = pytest.mark.parametrize("engine", ["c", "rtl"])


@dataclass(frozen=True)
class Clock:
    tstate: int = TI
    status: int = PASV
    queue: int = 0
    ale: int = 0
    address: int = 0
    bhe: int = 0
    data: int = 0


# MOV [0201h],AL at 1000:0100h, from a full queue. Intel gives it 10 clocks; the fetch that gets in
# first makes them 11.
TRACE = [
    Clock(queue=FIRST),
    Clock(),
    Clock(queue=SUBSEQUENT),
    Clock(queue=SUBSEQUENT),
    Clock(T1, CODE, ale=1, address=0x10106),
    Clock(T2, CODE),
    Clock(T3, data=0x9090),
    Clock(T4),
    Clock(T1, MEMW, ale=1, address=0x20201),
    Clock(T2, MEMW),
    Clock(T3, data=0x5A00),
]
START = dict.fromkeys(REGISTERS, 0) | {
    "ax": 0x5A,
    "cs": 0x1000,
    "ds": 0x2000,
    "ip": 0x100,
    "flags": 0xF002,
}


def chunk(tag, body):
    return tag + struct.pack("<I", len(body)) + body


def counted(tag, records):
    return chunk(tag, struct.pack("<I", len(records)) + b"".join(records))


def byte_list(tag, data):
    return counted(tag, [bytes([byte]) for byte in data])


def state(tag, registers, ram, queue):
    present = [name for name in REGISTERS if name in registers]
    mask = sum(1 << REGISTERS.index(name) for name in present)
    regs = struct.pack(f"<{1 + len(present)}H", mask, *(registers[name] for name in present))
    cells = [struct.pack("<IB", *cell) for cell in ram.items()]
    return chunk(tag, chunk(b"REGS", regs) + counted(b"RAM ", cells) + byte_list(b"QUEU", queue))


def clock_record(c):
    fields = (c.ale, c.address, c.bhe, c.data, c.status, c.tstate, c.queue)
    return struct.pack("<BI3xBHBBBx", *fields)


@dataclass
class Vector:
    code: bytes = b"\xa2\x01\x02"
    queued: int = 6
    before: dict = field(default_factory=START.copy)
    after: dict = field(default_factory=lambda: {"ip": 0x103})
    ram: dict = field(default_factory=lambda: {0x20201: 0x5A})
    trace: list = field(default_factory=TRACE.copy)

    def encode(self):
        parts = [
            struct.pack("<I", 0),
            byte_list(b"NAME", b"mov byte [ds:201h], al"),
            byte_list(b"BYTS", self.code),
            state(b"INIT", self.before, {}, self.code.ljust(self.queued, bytes([NOP]))),
            state(b"FINA", self.after, self.ram, b""),
            counted(b"CYCL", [clock_record(clock) for clock in self.trace]),
            chunk(b"HASH", bytes(20)),
        ]
        return chunk(b"TEST", b"".join(parts))


def moo(*vectors, count=None, cpu=b"8086"):
    header = struct.pack("<II4s", 1, len(vectors) if count is None else count, cpu)
    return chunk(b"MOO ", header) + b"".join(vector.encode() for vector in vectors)


def with_clock(number, **changes):
    trace = [replace(c, **changes) if n == number else c for n, c in enumerate(TRACE)]
    return Vector(trace=trace)


def vectors(*args):
    command = [TANDYSIM, "vectors", *args]
    return subprocess.run(command, capture_output=True, text=True, timeout=600)


def run(tmp_path, contents, engine="c"):
    path = tmp_path / "A2.MOO.gz"
    path.write_bytes(gzip.compress(contents))
    return vectors("--engine", engine, path)


def summary(state_counts, cycles_counts):
    line = "{}: {} passed, {} failed\n"
    return line.format("state", *state_counts) + line.format("cycles", *cycles_counts)


@both_engines
def test_the_published_suite(engine):
    folder = os.environ.get("VECTORS")
    if not folder:
        pytest.skip(
            "no 8086 vectors: set VECTORS to a folder of SingleStepTests/8086 .MOO.gz files"
        )
    result = vectors("--engine", engine, folder)
    assert result.returncode == 0, result.stdout[-4000:] + result.stderr
    assert re.fullmatch(r"state: ([1-9]\d*) passed, 0 failed\ncycles: \1 .*\n", result.stdout)


@both_engines
def test_a_true_vector_passes(tmp_path, engine):
    result = run(tmp_path, moo(Vector(), Vector()), engine)
    assert (result.returncode, result.stdout) == (0, summary((2, 0), (2, 0)))


@both_engines
@pytest.mark.parametrize("name", REGISTERS)
def test_every_register_is_compared(tmp_path, engine, name):
    after = {"ip": 0x103}
    after[name] = (START | after)[name] ^ 0x8000
    result = run(tmp_path, moo(Vector(after=after)), engine)
    assert result.returncode == 1
    assert f"wrong state: {name} is" in result.stdout.lower()
    assert result.stdout.endswith(summary((0, 1), (1, 0)))


def test_no_flag_bit_is_masked(tmp_path):
    wrong = [Vector(after={"ip": 0x103, "flags": 0xF002 ^ 1 << bit}) for bit in range(16)]
    assert run(tmp_path, moo(*wrong)).stdout.endswith(summary((0, 16), (16, 0)))


@pytest.mark.parametrize(
    ("ram", "message"),
    [
        ({0x20201: 0x5B}, "[20201] is 5A, expected 5B"),
        ({0x20201: 0x5A, 0x20202: 0}, "[20202] is"),
        ({}, "stray write to [20201]"),
    ],
)
def test_memory_is_compared(tmp_path, ram, message):
    result = run(tmp_path, moo(Vector(ram=ram), Vector()))
    assert message in result.stdout
    assert result.stdout.endswith(summary((1, 1), (2, 0)))


@pytest.mark.parametrize(
    ("vector", "message"),
    [
        (with_clock(5, status=PASV), "bus status differs at clock 5"),
        (with_clock(7, tstate=TI), "T-state differs at clock 7"),
        (with_clock(1, queue=SUBSEQUENT), "queue status differs at clock 1"),
        (with_clock(4, ale=0), "ALE differs at clock 4"),
        (with_clock(8, address=0x30201), "address differs at clock 8"),
        (with_clock(4, bhe=1), "BHE differs at clock 4"),
        (with_clock(6, data=0x9091), "data differs at clock 6"),
        (with_clock(10, data=0x5B00), "data differs at clock 10"),
        (Vector(trace=TRACE[:-1]), "11 clocks, expected 10"),
        (Vector(trace=[*TRACE, Clock(T4)]), "11 clocks, expected 12"),
    ],
)
def test_every_field_of_a_clock_is_compared(tmp_path, vector, message):
    result = run(tmp_path, moo(Vector(), vector))
    assert result.returncode == 1
    assert "A2.MOO.gz: test 1, mov byte [ds:201h], al\n" in result.stdout
    assert message in result.stdout
    assert result.stdout.endswith(summary((2, 0), (1, 1)))


def test_an_idle_data_lane_is_ignored(tmp_path):
    assert run(tmp_path, moo(with_clock(10, data=0x5A77))).returncode == 0


def test_a_failure_shows_both_traces(tmp_path):
    lines = run(tmp_path, moo(with_clock(8, address=0x30201))).stdout.splitlines()
    rows = [" ".join(line.split()) for line in lines if re.match(r" +\d+  T", line)]
    assert len(rows) == len(TRACE)
    marked = [row for row in rows if row.endswith("<--")]
    assert marked == ["8 T1 MEMW - ALE 30201 BHE T1 MEMW - ALE 20201 BHE <--"]


@both_engines
def test_an_instruction_that_never_ends_fails(tmp_path, engine):
    result = run(tmp_path, moo(Vector(code=b"\xf4"), Vector()), engine)
    assert "did not end" in result.stdout
    assert result.stdout.endswith(summary((1, 1), (1, 1)))


def test_a_folder_is_searched_in_any_letter_case(tmp_path):
    folder = tmp_path / "my vectors"
    folder.mkdir()
    (folder / "a2.moo.GZ").write_bytes(gzip.compress(moo(Vector())))
    (folder / "A3.MOO").write_bytes(moo(Vector(), Vector()))
    (folder / "metadata.json").write_text("{}")
    (folder / "._A3.MOO").write_text("left by a Mac")
    assert vectors(folder, folder / "A3.MOO").stdout == summary((5, 0), (5, 0))


GOOD = moo(Vector())
PACKED = gzip.compress(GOOD)
DAMAGED = {
    "not a MOO file": b"",
    "compressed data is cut short": PACKED[:-5],
    "compressed data is damaged": PACKED[:-8] + bytes(4) + PACKED[-4:],
    "not for the 8086": moo(Vector(), cpu=b"8088"),
    "holds no tests": moo(),
    "cut short after 0 tests": GOOD[:-1],
    "1 tests, but the header says 2": moo(Vector(), count=2),
    "more tests than": moo(Vector(), Vector(), count=1),
    "too short for the 4294967295 tests": moo(Vector(), count=0xFFFFFFFF),
    "no 'CYCL' chunk": GOOD.replace(b"CYCL", b"CYCX"),
    "a chunk is cut short": GOOD.replace(b"HASH\x14", b"HASH\x15"),
    "does not fit its count": GOOD.replace(b"BYTS\7\0\0\0\3", b"BYTS\7\0\0\0\4"),
    "does not fit its mask": GOOD.replace(b"\xff\x3f", b"\xff\x1f"),
    "lacks a register": moo(Vector(before={"ax": 0})),
    "has no bytes": moo(Vector(code=b"")),
    "more than 6 bytes": moo(Vector(queued=7)),
    "beyond 1 MB": moo(Vector(ram={0x100000: 0})),
    "clock 3 has a field out of range": moo(with_clock(3, status=8)),
}


@pytest.mark.parametrize("cause", DAMAGED)
def test_a_damaged_file_is_refused(tmp_path, cause):
    path = tmp_path / "bad.MOO.gz"
    path.write_bytes(DAMAGED[cause])
    result = vectors(path)
    assert (result.returncode, result.stdout) == (2, "")
    assert str(path) in result.stderr
    assert cause in result.stderr


def test_no_damage_crashes_it(tmp_path):
    rng = random.Random(1)
    statuses = set()
    for _ in range(150):
        contents = bytearray(GOOD)
        contents[rng.randrange(len(contents))] = rng.choice([0, 0xFF, rng.randrange(256)])
        statuses.add(run(tmp_path, contents).returncode)
    assert statuses == {0, 1, 2}


def test_bad_usage_is_refused(tmp_path):
    for args, cause in [
        ([], "name a file"),
        (["--engine", "lockstep", tmp_path], "c or rtl"),
        ([tmp_path], "holds no .MOO.gz"),
        ([tmp_path / "absent.MOO.gz"], "absent.MOO.gz: No such file"),
    ]:
        result = vectors(*args)
        assert result.returncode == 2
        assert cause in result.stderr
