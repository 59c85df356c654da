"""The BIOS, tried on the simulated machine by the programs in tb/tests/bios."""

import itertools
import re
import struct
import subprocess
import wave
from pathlib import Path

import pytest
from PIL import Image

PROGRAMS = Path(__file__).resolve().parents[1] / "bios"

SECTOR = 512
SECTORS_360K = 720
SECTORS_720K = 1440
PROGRAM_SECTORS = 9
BOOT_SECONDS = 1.5
DONE = "checks done"
DEMO = "Tandy 1000 SL self test"

# EEPROM words, and the bits of the options word
NEXT_BOOT, OPTIONS, DRIVES, PORTS = 0x00, 0x01, 0x02, 0x0D
SWAP, SLOW, ROM_FIRST, TEST_RAM, MONO = 0x04, 0x08, 0x10, 0x20, 0x80
RESERVE_32K, RESERVE_128K = 0x100, 0x300


class Bench:
    def __init__(self, machine, folder):
        self.machine = machine
        self.folder = folder

    def assemble(self, name, **defines):
        output = self.folder / f"{name}.bin"
        options = [f"-D{key}={value}" for key, value in defines.items()]
        command = ["nasm", "-Wall", "-Werror", f"-I{PROGRAMS}/", *options, "-o", output]
        subprocess.run([*command, PROGRAMS / f"{name}.asm"], check=True)
        return output.read_bytes()

    def disk(self, name=None, sectors=SECTORS_360K, **defines):
        """An image that starts with a program. Each later sector is filled with its number."""
        program = self.assemble(name, **defines) if name else b""
        assert len(program) <= PROGRAM_SECTORS * SECTOR
        filler = b"".join(struct.pack("<H", n) * (SECTOR // 2) for n in range(sectors))
        path = self.folder / f"{name or 'data'}-{sectors}.img"
        path.write_bytes(program + filler[len(program) :])
        return path

    def eeprom(self, words, blank=0):
        path = self.folder / "eeprom.bin"
        path.write_bytes(struct.pack("<64H", *(words.get(n, blank) for n in range(64))))
        return path

    def run(self, *arguments, seconds=10):
        """Returns the final screen."""
        return self.machine("--screen-text", "--seconds", seconds, *arguments).stdout

    def check(self, *arguments, seconds=10):
        """Runs a program built on check.inc, whose failures name their lines."""
        screen = self.run(*arguments, "--until", DONE, seconds=seconds)
        assert "FAILED" not in screen, screen
        assert re.search(rf"\b[1-9]\d* {DONE}", screen), screen


@pytest.fixture
def bench(machine, tmp_path):
    return Bench(machine, tmp_path)


@pytest.mark.parametrize("program", ["system", "video_text", "video_graphics"])
def test_bios_services(bench, program):
    bench.check("--disk-a", bench.disk(program))


def test_bios_keyboard(bench):
    groups = {
        "standard?": "aZ!\\\n{ctrl+c}{alt+x}{f1}{shift+f1}{up}{f11}{alt+esc} "
        "{kpenter}{alt+kp2+kp4+kp0}",
        "enhanced?": "{f11}{ctrl+f12}{alt+esc}{up}{ctrl+left}{alt+home}{kpenter}{kp5}",
        "locks?": "{capslock}aA1{numlock}{kp8}{up}{ins}",
        "actions?": "{ctrl+break}{prtsc}{sysrq}{ctrl+prtsc}",
        "pause?": "{ctrl+numlock}ab",
    }
    steps = [
        word for prompt, keys in groups.items() for word in ("--until", prompt, "--type", keys)
    ]
    bench.check("--disk-a", bench.disk("keyboard"), *steps)


def test_bios_diskette(bench):
    second = bench.disk(sectors=SECTORS_720K)
    second.chmod(0o444)
    bench.check("--disk-a", bench.disk("diskette"), "--disk-b", second, seconds=15)


def test_bios_diskette_change(bench):
    small, large = bench.disk(), bench.disk(sectors=SECTORS_720K)
    steps = ["--disk-a", bench.disk("diskette_change", SECTORS_720K)]
    for prompt, action in [
        ("360K?", ["--swap-a", small]),
        ("720K?", ["--swap-a", large]),
        ("empty?", ["--eject-a"]),
        ("again?", ["--swap-a", large]),
    ]:
        steps += ["--until", prompt, *action, "--type", " "]
    bench.check(*steps, seconds=20)


def test_bios_serial_printer_and_print_screen(bench, tmp_path):
    serial, printer = tmp_path / "serial", tmp_path / "printer"
    bench.check("--disk-a", bench.disk("ports"), "--serial", serial, "--printer", printer)
    assert serial.read_bytes() == b"ok"
    rows = [b"top", b"next"] + [b""] * 23
    assert printer.read_bytes() == b"P\r\n" + b"".join(row.ljust(40) + b"\r\n" for row in rows)


def test_bios_sound(bench, tmp_path):
    path = tmp_path / "sound.wav"
    bench.check("--disk-a", bench.disk("sound"), "--wav", path)
    with wave.open(str(path)) as file:
        rate = file.getframerate()
        samples = memoryview(file.readframes(file.getnframes())).cast("h")[:: file.getnchannels()]
    threshold = max(samples) / 3
    loud = [(n, sample > 0) for n, sample in enumerate(samples) if abs(sample) > threshold]
    rises = [n for (_, before), (n, after) in itertools.pairwise(loud) if after and not before]
    cycles = [
        b - a for a, b in itertools.pairwise(rises) if b - a == pytest.approx(rate / 1000, 0.1)
    ]
    assert len(cycles) == pytest.approx(200, abs=3)


def rgbi(pixel):
    bright = all(level in (0x55, 0xFF) for level in pixel)
    red, green, blue = (level > 0x55 * bright for level in pixel)
    return 8 * bright + 4 * red + 2 * green + blue


SIXTEEN = list(range(16))


@pytest.mark.parametrize(
    ("mode", "colours", "defines", "across"),
    [
        (1, 8, {}, [0, 1, 2, 3, 4, 5, 6, 7, 0]),
        (4, 4, {}, [0, 11, 13, 15, 0]),
        (6, 2, {}, [0, 15, 0]),
        (8, 16, {}, [*SIXTEEN, 0]),
        (9, 16, {}, [*SIXTEEN, 0]),
        (10, 4, {}, [0, 3, 5, 15, 0]),
        (9, 16, {"PALETTE": 1}, [3, 2, 4, *range(13, -1, -1), 2, 3]),
    ],
)
def test_bios_mode_shows_its_colours(bench, tmp_path, mode, colours, defines, across):
    path = tmp_path / "screen.png"
    disk = bench.disk("video_picture", MODE=mode, COLOURS=colours, **defines)
    bench.run("--disk-a", disk, "--png", path, seconds=BOOT_SECONDS + 0.3)
    picture = Image.open(path).convert("RGB")
    for y in (picture.height // 5, picture.height * 4 // 5):
        row = [rgbi(picture.getpixel((x, y))) for x in range(picture.width)]
        assert [colour for colour, _ in itertools.groupby(row)] == across


USUAL = {"MEMORY_KB": 640, "TOTAL_KB": 640, "MONO": 0, "FAST": 1, "WAIT_STATES": 0x80}
USUAL |= {"DRIVES": 1, "DRIVE_TYPES": 0}


@pytest.mark.parametrize(
    ("ram", "words", "blank", "expected"),
    [
        (256, {}, 0, {"MEMORY_KB": 368, "TOTAL_KB": 384}),
        (512, {}, 0xFFFF, {"MEMORY_KB": 624, "DRIVES": 2}),
        ("4x128", {OPTIONS: RESERVE_32K | MONO}, 0, {"MEMORY_KB": 576, "MONO": 1}),
        (256, {OPTIONS: RESERVE_128K | TEST_RAM}, 0, {"MEMORY_KB": 256, "TOTAL_KB": 384}),
        (
            640,
            {OPTIONS: SLOW | RESERVE_128K, DRIVES: 0x0301, PORTS: 0x9F19},
            0,
            {"FAST": 0, "WAIT_STATES": 0x99, "DRIVES": 2, "DRIVE_TYPES": 2},
        ),
    ],
    ids=["zeroed", "erased", "mono", "tested", "slow"],
)
def test_bios_settings(bench, ram, words, blank, expected):
    disk = bench.disk("settings", **USUAL | expected)
    bench.check("--disk-a", disk, "--ram", ram, "--eeprom", bench.eeprom(words, blank))


@pytest.mark.parametrize("sectors", [SECTORS_360K, SECTORS_720K])
def test_bios_boots_an_unmarked_sector_in_time(bench, sectors):
    disk = bench.disk("hello", sectors)
    screen = bench.run("--disk-a", disk, "--until", "cold boot", seconds=BOOT_SECONDS)
    assert "640K of memory" in screen


def test_bios_restarts(bench):
    steps = ["--until", "cold boot", "--type", "{ctrl+alt+del}", "--until", "warm boot"]
    bench.run("--disk-a", bench.disk("hello"), *steps)


def test_bios_switches_monitors(bench):
    eeprom = bench.eeprom({OPTIONS: MONO})
    steps = ["--until", "cold boot", "--type", "{ctrl+alt+shift+v}", "--until", "warm boot"]
    bench.run("--disk-a", bench.disk("hello"), "--eeprom", eeprom, *steps)
    assert eeprom.read_bytes() == bytes(128)


def test_bios_runs_the_demo_without_a_diskette(bench):
    bench.run("--eeprom", bench.eeprom({}), "--until", DEMO, seconds=0.7)


def test_bios_runs_the_demo_for_a_blank_boot_sector(bench):
    bench.run("--disk-a", bench.disk(), "--until", DEMO, seconds=BOOT_SECONDS)


def test_bios_goes_from_the_demo_to_the_diskette(bench):
    eeprom = bench.eeprom({OPTIONS: ROM_FIRST})
    steps = ["--until", DEMO, "--type", " ", "--until", "cold boot"]
    bench.run("--disk-a", bench.disk("hello"), "--eeprom", eeprom, *steps)


@pytest.mark.parametrize("words", [{OPTIONS: SWAP}, {OPTIONS: ROM_FIRST, NEXT_BOOT: 3}])
def test_bios_boots_the_second_drive_when_swapped(bench, words):
    eeprom = bench.eeprom({DRIVES: 1} | words)
    bench.run("--disk-b", bench.disk("hello"), "--eeprom", eeprom, "--until", "cold boot")
    assert struct.unpack_from("<H", eeprom.read_bytes(), 2 * NEXT_BOOT) == (0,)


@pytest.mark.parametrize(("error", "message"), [(0, "option ROM ran"), (1, "bad checksum")])
def test_bios_option_rom(bench, build, tmp_path, error, message):
    option = bytearray(bench.assemble("option_rom"))
    option[-1] = (error - sum(option)) % 256
    rom = tmp_path / "rom.bin"
    rom.write_bytes(option + (build / "firmware/bios.bin").read_bytes()[len(option) :])
    screen = bench.run("--rom", rom, "--disk-a", bench.disk("hello"), "--until", "cold boot")
    assert screen.count(message) == 1
    assert ("option ROM ran" in screen) == (error == 0)
