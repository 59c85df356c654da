"""Seeded runs with dropped, doubled and corrupted bytes, and unplugs. Each must end in a verified
transfer or a clear error, with nothing lost either way."""

import random
import re

import pytest

RUNS = 200
CLEAR_ERROR = re.compile(r"tandyctl: .*(still plugged in|stopped answering|does not answer)")
A = 0


def spoil(board, seed, command):
    """Runs a command over a bad line, mends the line, and returns whether the command succeeded."""
    draw = random.Random(seed)
    mild = draw.random() < 0.75
    rates = [int(10 ** draw.uniform(*(3.7, 4.3) if mild else (1.5, 3.5))) for _ in range(3)]
    board("noise", seed, *rates)
    unplug = draw.random() < 0.4
    if unplug:
        board("usb", "unplug-after", draw.choice([draw.randrange(300), draw.randrange(20000)]))
    result = command()
    counts = board.numbers("counts")
    if result.returncode:
        assert result.returncode == 3 and CLEAR_ERROR.search(result.stderr), result.stderr
        assert not (mild and counts["plugged"]), "retries should have overcome this"
    assert counts["driver"] or not counts["plugged"]
    board("noise", 0, 0, 0, 0)
    board("usb", "plugged", 1)
    print(f"outcome: status={result.returncode} {counts}")
    return result.returncode == 0


@pytest.fixture
def load_rom(tandyctl, rom_file, runs, memory, build):
    def trial(board, spoiled):
        board("put", 0x1000000, build / "firmware/chargen.bin")
        old, new, font = rom_file("old"), rom_file("new"), rom_file("font", 16)
        tandyctl("rom", old)
        done = spoiled(lambda: tandyctl("rom", new, "--chargen", font, status=None))
        tandyctl("status")
        pins = board.numbers("pins")
        switched = pins["resets"] == 2
        assert switched or (not done and pins["resets"] == 1)
        assert runs(board, new if switched else old)
        fonts = font if switched else build / "firmware/chargen.bin"
        assert memory(board, pins["chargen"], 16384) == fonts.read_bytes()

    return trial


@pytest.fixture
def load_disk(tandyctl, disk_file):
    def trial(board, spoiled):
        old, new = disk_file("old"), disk_file("new")
        tandyctl("disk", "a", old)
        done = spoiled(lambda: tandyctl("disk", "a", new, status=None))
        disk = new if str(new) in tandyctl("status").stdout else old
        assert board("holds", A, disk) == "yes" and (disk == new or not done)

    return trial


@pytest.fixture
def save_disk(tandyctl, disk_file):
    def trial(board, spoiled):
        file = disk_file("file")
        before, written = file.read_bytes(), disk_file("written", like=file)
        tandyctl("disk", "a", file)
        board("write", A, written, 0)
        board("run", 40)
        done = spoiled(lambda: tandyctl("disk", "a", "--save", file, status=None))
        guarded = "unsaved writes" in tandyctl("status").stdout
        assert board("holds", A, written) == "yes" and not (done and guarded)
        assert file.read_bytes() in [written.read_bytes(), *([before] if guarded else [])]

    return trial


@pytest.mark.parametrize("seed", range(1, RUNS + 1))
def test_faults(plug_in, load_rom, load_disk, save_disk, seed):
    board = plug_in(seed=seed)
    trial = [load_rom, load_rom, load_disk, save_disk][seed % 4]
    trial(board, lambda command: spoil(board, seed, command))


def test_an_unplug_at_every_stage_of_a_switch(tandyctl, board, rom_file, memory):
    """The end of a load is a few bytes in thousands, which chance would seldom hit."""
    fonts = [rom_file(name, 2) for name in ("one", "two")]
    contents = []
    for font in fonts:
        before = board.numbers("counts")
        tandyctl("rom", "--chargen", font)
        contents.append(memory(board, board.numbers("pins")["chargen"], 16384))
    after = board.numbers("counts")
    length = sum(after[key] - before[key] for key in ("sent", "received"))
    outcomes = set()
    for last in range(length - 60, length + 20, 6):
        board("usb", "unplug-after", last)
        status = tandyctl("rom", "--chargen", fonts[0], status=None).returncode
        board("usb", "plugged", 1)
        tandyctl("status")
        held = contents.index(memory(board, board.numbers("pins")["chargen"], 16384))
        outcomes.add((status, held))
        tandyctl("rom", "--chargen", fonts[1])
    assert outcomes == {(3, 1), (3, 0), (0, 0)}
