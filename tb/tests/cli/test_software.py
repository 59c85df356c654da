"""Other people's software, from the folder that SOFTWARE names (docs/testing.md)."""

import cmath
import math
import shutil
import struct
import subprocess
import wave

import pytest
from PIL import Image

ROM_DRIVE = ["--until", "A>", "--type", "dir c:\\n", "--until", "bytes free"]


@pytest.fixture
def original(software):
    return ["--rom", software("8079047.hu1"), "--rom", software("8079048.hu2")]


@pytest.fixture
def freedos(software, tmp_path):
    def copy(size):
        return shutil.copyfile(software(f"freedos.boot.disk.{size}.img"), tmp_path / f"{size}.img")

    return copy


def mtools(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("engine", ["lockstep", "skip"])
def test_the_original_rom_lists_its_drive(machine, original, engine):
    result = machine("--engine", engine, *original, *ROM_DRIVE, "--seconds", 30, "--screen-text")
    assert " 7 File(s)" in result.stdout
    assert "no mismatch" in result.stderr


@pytest.mark.parametrize(
    "option", ["--set=video=mono", "--set=speed=slow", "--ram=256", "--ram=512", "--ram=4x128"]
)
def test_the_original_rom_on_other_machines(machine, original, option):
    machine(*original, option, *ROM_DRIVE, "--seconds", 30)


@pytest.mark.parametrize("size", ["360K", "720K"])
@pytest.mark.parametrize("rom", ["ours", "original"])
def test_freedos_writes_a_file(machine, freedos, request, rom, size):
    disk = freedos(size)
    roms = request.getfixturevalue("original") if rom == "original" else []
    write = ["--type", "echo Tandy>note.txt\\ndir note.txt\\n", "--until", "bytes free"]
    machine(*roms, "--disk-a", disk, "--write-back", "--until", "A:\\>", *write, "--seconds", 90)
    assert mtools("mtype", "-i", disk, "::note.txt").strip() == "Tandy"


def test_freedos_boots_in_lockstep(machine, freedos):
    boot = ["--disk-a", freedos("360K"), "--until", "A:\\>", "--seconds", 60]
    assert "no mismatch" in machine("--engine", "lockstep", *boot).stderr


@pytest.mark.parametrize("kilobytes", [360, 720])
def test_the_original_format(machine, original, tmp_path, kilobytes):
    disk = tmp_path / "blank.img"
    disk.write_bytes(bytes(kilobytes * 1024))
    steps = ["--until", "A>", "--type", "c:format a:\\n", "--until", "when ready", "--type", "\\n"]
    steps += ["--until", "Format another", "--seconds", 200]
    machine(*original, "--set", "boot=rom", "--disk-a", disk, "--write-back", *steps)
    free = {360: "362 496", 720: "730 112"}[kilobytes]
    assert f"{free} bytes free" in mtools("mdir", "-i", disk)


def test_dos_notices_a_swapped_disk(machine, freedos, tmp_path):
    other = shutil.copyfile(freedos("720K"), tmp_path / "other.img")
    (tmp_path / "second.txt").write_text("second")
    mtools("mcopy", "-i", other, tmp_path / "second.txt", "::")
    steps = ["--until", "A:\\>", "--type", "dir\\n", "--until", "bytes free", "--swap-a", other]
    steps += ["--type", "dir\\n", "--until", "SECOND", "--seconds", 90]
    machine("--disk-a", freedos("720K"), *steps)


def test_deskmate_shows_its_welcome(machine, original, tmp_path):
    steps = [
        "--until",
        "A>",
        "--type",
        "c:desk\\n",
        "--until",
        "Welcome to DeskMate",
        "--wait",
        0.5,
    ]
    machine(*original, *steps, "--seconds", 30, "--png", "desk.png")
    assert len(Image.open(tmp_path / "desk.png").getcolors()) == 4


def module():
    """A ProTracker module of one note: a sine of 32 samples at period 214, or 518 Hz."""
    sample = bytes(round(120 * math.sin(i * math.pi / 16)) & 255 for i in range(32)) * 32
    header = b"tone".ljust(42, b"\0") + struct.pack(">HBBHH", 512, 0, 64, 0, 512)
    header = header.ljust(950, b"\0") + b"\1\x7f" + bytes(128) + b"M.K."
    return header + struct.pack(">HH", 214, 0x1000).ljust(1024, b"\0") + sample


def vgm():
    """A log of writes to the three voices: 440, 555 and 658 Hz, held for nine seconds."""
    writes = []
    for voice, divisor in enumerate([254, 202, 170]):
        writes += [0x80 | voice << 5 | divisor & 15, divisor >> 4, 0x90 | voice << 5]
    body = b"".join(bytes([0x50, byte]) for byte in writes) + b"\x62" * 540 + b"\x66"
    header = struct.pack("<4s6I", b"Vgm ", len(body) + 252, 0x151, 3579545, 0, 0, 540 * 735)
    return (header.ljust(0x34, b"\0") + struct.pack("<I", 256 - 0x34)).ljust(256, b"\0") + body


def share_of_power(samples, hertz):
    """How much of a tenth of a second's power lies within 2% of a pitch."""

    def power(f):
        turn = -2j * math.pi * f / 48000
        return abs(sum(s * cmath.exp(turn * i) for i, s in enumerate(samples))) ** 2

    best = max(power(hertz * (1 + step / 250)) for step in range(-5, 6))
    return 2 * best / len(samples) / sum(s * s for s in samples)


CHOOSE_DAC = ["--type", "modm\\n", "--until", "TONE.MOD", "--wait", 2, "--type", "t"]
CHOOSE_DAC += ["--until", "Tandy DAC", "--type", "{down}{down}\\n", "--wait", 1, "--type", "\\n"]


@pytest.mark.parametrize(
    ("name", "song", "start", "pitches"),
    [
        ("tone.mod", module(), [*CHOOSE_DAC, "--until", "8Bit   Tandy DAC"], [518]),
        ("tone.vgm", vgm(), ["--type", "modm tone.vgm\\n", "--until", "SN76489"], [440, 555, 658]),
    ],
    ids=["dac", "voices"],
)
def test_mod_master_plays(machine, freedos, software, tmp_path, name, song, start, pitches):
    disk = freedos("720K")
    (tmp_path / name).write_bytes(song)
    mtools("mcopy", "-i", disk, software("MODM.EXE"), tmp_path / name, "::")
    steps = ["--until", "A:\\>", *start, "--wait", 2]
    machine("--disk-a", disk, *steps, "--seconds", 90, "--wav", "out.wav")
    with wave.open(str(tmp_path / "out.wav")) as sound:
        samples = struct.unpack("<4800h", sound.readframes(sound.getnframes())[-9600:])
    assert max(samples) > 500  # one channel of four, at half volume, comes to about 1,000
    for pitch in pitches:
        assert share_of_power(samples, pitch) > 0.6 / len(pitches)
