"""The C engine's short cuts are exact, and no engine's memory grows."""

import cmath
import itertools
import struct
import subprocess
import wave

import pytest
from PIL import Image
from slipped_disk import slipped_disk

BOARDS = [
    (3, ["--ram", "640"]),
    (4, ["--ram", "256", "--irq5"]),
    (5, ["--ram", "512"]),
    (6, ["--ram", "4x128", "--irq5"]),
]


@pytest.fixture
def busy_disk(build):
    return build / "benchmark/busy.img"


@pytest.fixture
def stress(machine, root, tmp_path):
    """Runs programs/stress.asm, and returns the result and the sums that it printed."""

    def run(engine, seconds, seed, board, actions=None):
        source = root / "tb/tests/programs/stress.asm"
        rom = tmp_path / "stress.bin"
        defines = [f"-DSEED={seed}", *([f"-DACTIONS={actions}"] if actions else [])]
        subprocess.run(["nasm", "-Werror", *defines, "-o", rom, source], check=True)
        disk = tmp_path / "noise.hfe"
        disk.write_bytes(slipped_disk(seed))
        options = ["--rom", rom, "--disk-a", disk, "--printer", "sums", *board]
        result = machine("--engine", engine, "--seconds", seconds, *options)
        return result, (tmp_path / "sums").read_bytes()

    return run


@pytest.mark.parametrize(("seed", "board"), BOARDS)
def test_random_work_skips_exactly(stress, seed, board):
    result, sums = stress("skip", 0.45, seed, board)
    assert "no mismatch" in result.stderr
    assert len(sums) >= 10, "the program got stuck"


@pytest.mark.parametrize("actions", ["samples,timing", "dawdle"])
def test_rare_moments_of_dma_skip_exactly(stress, actions):
    result, sums = stress("skip", 0.8, 1, [], actions)
    assert "no mismatch" in result.stderr
    assert len(sums) >= 10, "the program got stuck"


@pytest.mark.parametrize(("seed", "board"), BOARDS[:2])
def test_random_work_in_lockstep(stress, seed, board):
    result, sums = stress("lockstep", 0.2, seed + 10, board)
    assert "no mismatch" in result.stderr
    assert len(sums) >= 6, "the program got stuck"
    assert stress("c", 0.2, seed + 10, board)[1] == sums


def test_busy_workload_skips_exactly(machine, busy_disk, tmp_path):
    machine("--disk-a", busy_disk, "--seconds", 0.9, "--save-state", "busy.state")
    options = ["--load-state", "busy.state", "--printer", "reports", "--seconds", 0.45]
    assert "no mismatch" in machine("--engine", "skip", *options).stderr
    assert (tmp_path / "reports").read_bytes(), "no track was read"


def power_at(samples, hertz):
    turn = -2j * cmath.pi * hertz / 48000
    return abs(sum(s * cmath.exp(turn * n) for n, s in enumerate(samples))) / len(samples)


def test_busy_workload_is_busy(machine, busy_disk, tmp_path):
    machine("--disk-a", busy_disk, "--seconds", 2.9, "--png", "early.png")
    outputs = ["--printer", "reports", "--png", "late.png", "--wav", "sound.wav"]
    machine("--disk-a", busy_disk, "--seconds", 3, *outputs)

    # A track takes two turns of the disk: 0.4 s, 24 frames, and 4,400 samples of a ring of 1,024.
    reports = list(struct.iter_unpack("<3H", (tmp_path / "reports").read_bytes()))
    assert [track for track, _, _ in reports] == list(range(1, len(reports) + 1))
    assert len(reports) >= 5
    for before, after in itertools.pairwise(reports):
        assert after[1] - before[1] == 24
        assert after[2] - before[2] in (4, 5)

    early, late = (Image.open(tmp_path / name).convert("RGB") for name in ("early.png", "late.png"))
    assert len(late.getcolors()) > 4  # not all 16, since the beam may catch a sprite half drawn
    assert early.tobytes() != late.tobytes()

    with wave.open(str(tmp_path / "sound.wav")) as sound:
        sound.setpos(sound.getnframes() - 2400)
        samples = struct.unpack("<2400h", sound.readframes(2400))
    # The DAC's lower sawtooth, and then each voice somewhere in the range that it sweeps.
    assert power_at(samples, 110) > 300
    for lowest in (120, 250, 380):
        pitches = [111861 / divider for divider in range(lowest, lowest + 64, 2)]
        assert max(power_at(samples, hertz) for hertz in pitches) > 400


@pytest.mark.parametrize(("engine", "seconds"), [("c", 1.5), ("rtl", 0.04), ("lockstep", 0.04)])
def test_memory_is_small_and_does_not_grow(build, busy_disk, tmp_path, engine, seconds):
    def peak_kilobytes(length):
        options = ["--engine", engine, "--disk-a", busy_disk, "--wav", tmp_path / "sound.wav"]
        command = [build / "tandysim", "run", "--headless", "--seconds", str(length), *options]
        subprocess.run(["time", "-f", "%M", "-o", tmp_path / "peak", *command], check=True)
        return int((tmp_path / "peak").read_text())

    short, long = peak_kilobytes(seconds), peak_kilobytes(10 * seconds)
    assert long < 100_000
    assert long - short < 1000  # the pages of libraries and of buffers come in as they are touched
