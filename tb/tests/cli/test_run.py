"""`tandysim run` and its cables, with a small ROM of the test's own."""

import math
import os
import re
import select
import signal
import struct
import subprocess
import termios
import tty
import wave

import pytest
from PIL import Image

GREETING = "Hello, Tandy"
ENGINES = ["c", "rtl", "lockstep", "skip"]


@pytest.fixture
def bare(machine, assemble):
    rom = assemble("bare")
    return lambda *arguments, **options: machine("--rom", rom, *arguments, **options)


def read_wav(path):
    with wave.open(str(path)) as sound:
        assert sound.getparams()[:3] == (1, 2, 48000)
        return struct.unpack(f"<{sound.getnframes()}h", sound.readframes(sound.getnframes()))


def rises(samples, level=0):
    return sum(a < level <= b for a, b in zip(samples, samples[1:], strict=False))


def test_every_engine_gives_the_same_files(bare, tmp_path):
    results = []
    for engine in ENGINES:
        files = [f"{engine}.{suffix}" for suffix in ["png", "wav", "serial", "printer"]]
        options = [word for name in files for word in ("--" + name.split(".")[1], name)]
        result = bare("--engine", engine, "--seconds", 0.07, "--screen-text", *options)
        results.append([result.stdout, *((tmp_path / name).read_bytes() for name in files)])
        compared = "2,004,545 clocks compared, no mismatch" if engine in ENGINES[2:] else "0 clocks"
        assert result.stderr.startswith(f"{engine}: 0.070 s of machine time, {compared}")
    assert results[1:] == results[:1] * 3
    assert results[0][0].startswith(GREETING + "\n")
    assert results[0][3:] == [GREETING.encode()] * 2


def test_the_picture_shows_what_until_waited_for(bare, tmp_path):
    bare("--until", GREETING, "--png", "a b.png")
    picture = Image.open(tmp_path / "a b.png")
    assert picture.size == (704, 480)
    assert {colour for _, colour in picture.getcolors()} == {(0, 0, 0), (255, 255, 85)}


def test_the_sound_has_the_tone_and_the_length(bare, tmp_path):
    bare("--wait", 1.1, "--wav", "tone.wav")
    samples = read_wav(tmp_path / "tone.wav")
    assert len(samples) == 52800
    assert rises(samples[4800:]) in (440, 441)


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("aB\\n", "1E 9E 2A 30 B0 AA 1C 9C"),
        ("\\\\\\w\\x41", "2B AB 2B AB 11 91 2A 1E 9E AA"),
        ("{F1}{ctrl+alt+del}{{", "3B BB 1D 38 E0 53 E0 D3 B8 9D 2A 1A 9A AA"),
    ],
)
def test_typing(bare, text, codes):
    screen = bare("--until", "AA", "--type", text, "--wait", 0.05, "--screen-text").stdout
    assert screen.splitlines()[1] == "AA " + codes


def test_an_until_that_is_never_met(bare):
    result = bare("--until", GREETING + " ", "--until", "Goodbye", "--seconds", 0.2, status=1)
    assert '--until: "Goodbye" did not appear in 0.20 s' in result.stderr


def test_seconds_may_cut_a_wait_short(bare):
    assert "c: 0.100 s" in bare("--wait", 5, "--seconds", 0.1).stderr


def test_reset(bare):
    screen = bare("--wait", 0.05, "--reset", "--wait", 0.05, "--screen-text").stdout
    assert re.fullmatch("30 .0 02", screen.splitlines()[3])


def test_the_microphone(bare, tmp_path):
    with wave.open(str(tmp_path / "in.wav"), "wb") as sound:
        sound.setparams((2, 2, 22050, 0, "NONE", ""))
        levels = [round(16384 * math.sin(2 * math.pi * 200 * i / 22050)) for i in range(22050)]
        sound.writeframes(b"".join(struct.pack("<hh", level, level) for level in levels))
    bare("--audio-in", "in.wav", "--until", "AA", "--type", "s", "--wait", 0.1, "--printer", "got")
    samples = (tmp_path / "got").read_bytes()[len(GREETING) + 2 :]
    assert len(samples) == 254
    assert abs(min(samples) - 0x40) <= 2 and abs(max(samples) - 0xC0) <= 2
    assert 3 <= rises(samples, 0x80) <= 6


def test_a_pseudo_terminal_and_ctrl_c(build, assemble, tmp_path):
    command = [build / "tandysim", "run", "--headless", "--rom", assemble("bare")]
    command += ["--serial", "pty", "--screen-text", "--wav", tmp_path / "cut.wav"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as run:
        try:
            line = os.open(run.stderr.readline().split()[-1], os.O_RDWR | os.O_NOCTTY)
            tty.setraw(line, termios.TCSANOW)
            received = b""
            for key in [b"1", b"2", b"3"]:
                os.write(line, key)
                while not received.endswith(key) and select.select([line], [], [], 60)[0]:
                    received += os.read(line, 64)
            os.close(line)
        finally:
            run.send_signal(signal.SIGINT)
        screen = run.stdout.read()
    assert received.endswith(b"123")
    assert screen.splitlines()[2] == "123"
    assert run.returncode == 0
    assert read_wav(tmp_path / "cut.wav")


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_a_pair_in_either_order(machine, assemble, tmp_path, order):
    image = assemble("bare").read_bytes()
    for half in order:
        (tmp_path / f"half {half}").write_bytes(image[half::2])
    machine(
        "--rom",
        f"half {order[0]}",
        "--rom",
        f"half {order[1]}",
        "--until",
        GREETING,
        "--seconds",
        1,
    )


def test_a_character_rom_of_the_users(bare, tmp_path):
    (tmp_path / "solid").write_bytes(b"\xff" * 16384)
    bare("--chargen", "solid", "--until", GREETING, "--png", "solid.png")
    colours = {colour: count for count, colour in Image.open(tmp_path / "solid.png").getcolors()}
    assert colours[255, 255, 85] == 640 * 4 * 9 * 2


def test_the_eeprom_file_is_created_and_then_kept(bare, tmp_path):
    file = tmp_path / "my eeprom"
    bare("--eeprom", file, "--set", "word20=BEEF", "--seconds", 0.001)
    assert file.read_bytes()[0x40:0x42] == b"\xef\xbe"
    before = file.stat()
    bare("--eeprom", file, "--seconds", 0.001)
    assert (file.stat().st_ino, file.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)
    bare("--eeprom", file, "--set", "word20=1234", "--seconds", 0.001)
    assert file.read_bytes()[0x40:0x42] == b"\x34\x12"
    assert file.stat().st_ino != before.st_ino


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--rom", "missing.bin"], "missing.bin: cannot open"),
        (["--rom", "odd-size"], "odd-size: "),
        (["--rom", "half"], "half: "),
        (["--rom", "a", "--rom", "b", "--rom", "c"], "--rom c: one too many"),
        (["--chargen", "odd-size"], "odd-size: "),
        (["--eeprom", "odd-size"], "odd-size: "),
        (["--disk-a", "odd-size"], "odd-size: "),
        (["--wait", 100, "--swap-b", "odd-size"], "odd-size: "),
        (["--audio-in", "odd-size"], "odd-size: cannot read as sound"),
        (["--png", "no/folder.png"], "no/folder.png: cannot write"),
        (["--printer", "."], ".: cannot write: it is a folder"),
        (["--set", "video=purple"], "video"),
        (["--seconds", "soon"], "--seconds soon: not a time"),
        (["--engine", "steam"], "the engines are c, rtl, lockstep and skip"),
        (["--ram", "64"], "the choices are 256, 512, 4x128 and 640"),
        (["--type", "{nokey}"], 'no key is called "nokey"'),
        (["--type", "caf\u00e9"], "only ASCII"),
        (["--until"], "--until needs a value"),
        (["disk.img"], 'unexpected "disk.img"'),
    ],
)
def test_bad_input_is_refused_and_touches_nothing(machine, tmp_path, arguments, message):
    files = {"odd-size": b"x" * 1000, "half": bytes(range(256)) * 1024, "old.wav": b"old"}
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    assert message in machine("--wav", "old.wav", *arguments, status=2).stderr
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == files


def test_a_result_that_cannot_be_written_is_an_error(bare):
    assert (
        "/dev/full: cannot write" in bare("--seconds", 0.1, "--png", "/dev/full", status=2).stderr
    )
