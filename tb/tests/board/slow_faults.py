"""Seeded runs with dropped, doubled and corrupted bytes, and unplugs. Each must end in a verified
transfer or a clear error, with nothing lost either way."""

import random
import re

import pytest

RUNS, BATCH = 200, 10
KINDS = ["rom", "disk", "rom", "save"]
CLEAR_ERROR = re.compile(r"tandyctl: .*(still plugged in|stopped answering|does not answer)")
A = 0


def spoiled(board, seed, tandyctl, *command):
    """Runs a command over a bad line, mends the line, and returns whether the command succeeded."""
    draw = random.Random(seed)
    mild = draw.random() < 0.75
    rates = [int(10 ** draw.uniform(*(3.8, 4.2) if mild else (1.5, 3.5))) for _ in range(3)]
    board("noise", seed, *rates)
    if draw.random() < 0.4:
        board("usb", "unplug-after", draw.choice([draw.randrange(300), draw.randrange(20000)]))
    damaged = board.numbers("counts")["damaged"]
    result = tandyctl(*command, status=None)
    counts = board.numbers("counts")
    if result.returncode:
        assert result.returncode == 3 and CLEAR_ERROR.search(result.stderr), result.stderr
        assert not (mild and counts["plugged"]), "retries should have overcome this"
    assert counts["driver"] or not counts["plugged"]
    board("noise", 0, 0, 0, 0)
    board("usb", "plugged", 1)
    print(f"seed {seed}: {counts['damaged'] - damaged} bytes damaged: {result.stderr!r}")
    return result.returncode == 0


def seeds(kind):
    """Each batch shares a board, so that a run also meets what the last one left behind."""
    batches = [range(first, first + BATCH) for first in range(0, RUNS, BATCH)]
    chosen = [batch for number, batch in enumerate(batches) if KINDS[number % len(KINDS)] == kind]
    return pytest.mark.parametrize("batch", chosen, ids=lambda batch: f"{batch[0]}-{batch[-1]}")


@seeds("rom")
def test_loading_roms(plug_in, tandyctl, rom_file, runs, memory, batch):
    board = plug_in(seed=batch[0])
    held = rom_file("rom"), rom_file("font", 16)
    tandyctl("rom", held[0], "--chargen", held[1])
    for seed in batch:
        new = rom_file(f"rom {seed}"), rom_file(f"font {seed}", 16) if seed % 2 else held[1]
        resets = board.numbers("pins")["resets"]
        done = spoiled(board, seed, tandyctl, "rom", new[0], "--chargen", new[1])
        held = new if str(new[0]) in tandyctl("status").stdout else held
        pins = board.numbers("pins")
        assert pins["resets"] == resets + (held == new) and (held == new or not done)
        assert (
            runs(board, held[0]) and memory(board, pins["chargen"], 16384) == held[1].read_bytes()
        )


@seeds("disk")
def test_inserting_disks(plug_in, tandyctl, disk_file, batch):
    board = plug_in(seed=batch[0])
    held = disk_file("disk")
    tandyctl("disk", "a", held)
    for seed in batch:
        new = disk_file(f"disk {seed}")
        done = spoiled(board, seed, tandyctl, "disk", "a", new)
        held = new if str(new) in tandyctl("status").stdout else held
        assert board("holds", A, held) == "yes" and (held == new or not done)


@seeds("save")
def test_saving_disks(plug_in, tandyctl, disk_file, batch):
    board = plug_in(seed=batch[0])
    file = disk_file("file")
    tandyctl("disk", "a", file)
    for seed in batch:
        before, written = file.read_bytes(), disk_file(f"written {seed}", like=file, sectors=1)
        board("write", A, written, 0)
        board("run", 40)
        done = spoiled(board, seed, tandyctl, "disk", "a", "--save", file)
        guarded = "unsaved writes" in tandyctl("status").stdout
        assert board("holds", A, written) == "yes" and not (done and guarded)
        assert file.read_bytes() in [written.read_bytes(), *([before] if guarded else [])]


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
