"""Finding a board, and the commands that move little data."""

import os
import pty
import re
import signal

import pytest
from PIL import Image

EEPROM, PICTURE = 0x1100000, 0x1200000
BITSTREAM = b"\xff\x00Part: LFE5U-85F\x00\xff\xff\xff\xbd\xb3" + bytes(100)


@pytest.mark.parametrize("command", ["list", "status", "reset"])
def test_no_board(tandyctl, command):
    assert "no ULX3S board found" in tandyctl(command, status=3).stderr


def test_other_ft_x_devices_are_left_alone(tandyctl, plug_in):
    other = plug_in(serial="OTHER")
    other("product", "FT231X USB UART")
    assert "no ULX3S board found" in tandyctl("status", status=3).stderr
    plug_in()
    assert tandyctl("list").stdout == "SIM00001\tULX3S FPGA 85K (simulated)\n"
    tandyctl("reset")
    assert other.numbers("counts")["sent"] == 0


def test_a_board_is_picked_by_serial_number(tandyctl, plug_in):
    first, second = plug_in(serial="K1"), plug_in(serial="K2")
    assert "--serial" in tandyctl("reset", status=3).stderr
    assert "serial number K3" in tandyctl("reset", "--serial", "K3", status=3).stderr
    tandyctl("reset", "--serial", "K2")
    first("usb", "forbidden", 1)
    tandyctl("reset", "--serial", "K2")
    assert [board.numbers("pins")["resets"] for board in (first, second)] == [0, 2]


@pytest.mark.parametrize(
    "trouble, advice",
    [
        (("usb", "forbidden", 1), "60-tandyctl.rules"),
        (("usb", "busy", 1), "in use by another program"),
    ],
)
def test_a_board_that_cannot_be_used_is_explained(tandyctl, board, trouble, advice):
    board(*trouble)
    assert advice in tandyctl("status", status=3).stderr
    assert board.numbers("counts")["driver"]


def test_status_of_a_fresh_board_left_bit_banging(tandyctl, board, build):
    board("put", 0x1000000, build / "firmware/chargen.bin")
    board("usb", "bit-bang", 1)
    board("machine", "lamps", 2)
    assert tandyctl("status").stdout.splitlines() == [
        "Board:    SIM00001, ULX3S FPGA 85K (simulated)",
        "ROM:      built-in",
        "Fonts:    built-in",
        "Drive A:  empty",
        "Drive B:  empty, lamp on",
        "Picture:  none",
        "Link:     version 1, damaged frames: 0",
    ]
    assert board.numbers("counts")["driver"]


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("rom", "give a ROM file"),
        ("rom missing", "missing: "),
        ("rom junk", "junk: wrong size"),
        ("rom junk --builtin", "--builtin"),
        ("rom --chargen junk", "junk: "),
        ("disk c junk", "A or B"),
        ("disk a", "give either"),
        ("disk a junk", "junk: "),
        ("disk b junk --boot", "drive A"),
        ("disk a --save nowhere/disk.img", "nowhere/disk.img: "),
        ("disk a --save junk", "--force saves over it"),
        ("eject", "A or B"),
        ("eeprom video=sepia", "sepia"),
        ("eeprom --load junk", "junk: wrong size"),
        ("type {nokey}", "nokey"),
        ("type a b", "one argument"),
        ("screenshot nowhere/a.png", "nowhere/a.png: "),
        ("flash junk", "junk: not an ECP5 bitstream"),
        ("flash", "build/ulx3s.bit: "),
        ("status --verbose", "unknown option"),
    ],
)
def test_bad_input_is_refused_before_a_board_is_sought(tandyctl, tmp_path, arguments, cause):
    (tmp_path / "junk").write_text("junk")
    assert cause in tandyctl(*arguments.split(), status=2).stderr


def test_the_man_page_and_the_docs_have_every_command_and_option(tandyctl, root):
    commands = re.findall(r"^  (\w+) ", tandyctl("--help").stdout, re.MULTILINE)
    helps = "".join(tandyctl(command, "--help").stdout for command in commands)
    words = {*commands, *re.findall(r"^  (--[\w-]+)", helps, re.MULTILINE)}
    assert len(commands) == 10
    for page in "sw/tandyctl/tandyctl.1", "docs/tandyctl.md":
        text = (root / page).read_text().replace("\\-", "-")
        assert not [word for word in words if word not in text], page


def test_rom_is_loaded_with_progress_and_started(tandyctl, board, rom_file, runs):
    rom = rom_file()
    screen, terminal = pty.openpty()
    tandyctl("rom", rom.name, stderr=terminal)
    os.close(terminal)
    with open(screen, "rb", buffering=0) as stream:
        shown = stream.read(65536).decode()
    assert re.search(r"Loading \[#+ +\] +\d+%", shown)
    assert runs(board, rom) and board.numbers("pins")["resets"] == 1
    assert f"ROM:      {rom}\nFonts:    built-in" in tandyctl("status").stdout


def test_ctrl_c_hands_the_driver_back_and_starts_nothing(tandyctl, board, rom_file):
    board("signal", signal.SIGTERM.value, 2000)
    assert "interrupted" in tandyctl("rom", rom_file(), status=-signal.SIGTERM).stderr
    assert board.numbers("counts")["driver"] and board.numbers("pins")["resets"] == 0


def test_eeprom(tandyctl, board, memory, tmp_path):
    tandyctl("eeprom", "--defaults", "VIDEO=Mono", "--save", "my settings")
    saved = (tmp_path / "my settings").read_bytes()
    assert saved == memory(board, EEPROM, 128) and saved[2] == 0x90
    tandyctl("eeprom", "speed=slow")
    shown = tandyctl("eeprom").stdout.split()
    assert "video=mono" in shown and "speed=slow" in shown
    tandyctl("eeprom", "--load", "my settings")
    assert memory(board, EEPROM, 128) == saved


def test_type(tandyctl, board):
    tandyctl("type", "aB\\n{up}", "--delay", 0)
    assert bytes.fromhex(board("keys")) == bytes.fromhex("1E9E 2A30B0AA 1C9C E048E0C8")


@pytest.mark.parametrize(
    "mono, size, repeat, colours",
    [
        (0, (704, 240), 2, [(0, 0, 0xAA), (0xAA, 0x55, 0), (0, 0, 0), (0xFF, 0xFF, 0xFF)]),
        (1, (752, 360), 1, [(0, 0xBB, 0), (0, 0xBB, 0), (0, 0, 0), (0x66, 0xFF, 0x66)]),
    ],
)
def test_screenshot(tandyctl, board, tmp_path, mono, size, repeat, colours):
    width, height = size
    (tmp_path / "dots").write_bytes(bytes(width * height // 2 - 2) + b"\x61\xf0")
    board("put", PICTURE, tmp_path / "dots")
    board("machine", "locked", 1)
    board("machine", "mono", mono)
    tandyctl("screenshot", "my screen.png")
    image = Image.open(tmp_path / "my screen.png")
    assert image.getbbox() == (width - 4, (height - 1) * repeat, width, height * repeat)
    assert [image.getpixel((x, image.height - 1)) for x in range(width - 4, width)] == colours
    assert not board.numbers("pins")["freeze"]


def test_screenshot_without_a_picture_is_black(tandyctl, board, tmp_path):
    assert "no picture" in tandyctl("screenshot", "a.png").stderr
    assert Image.open(tmp_path / "a.png").getbbox() is None


def test_flash(tandyctl, board, tmp_path):
    def flash(*arguments, loader_status=0, **options):
        env = {"PATH": str(tmp_path), "STATUS": str(loader_status)}
        return tandyctl("flash", "my.bit", *arguments, env=env, **options)

    (tmp_path / "my.bit").write_bytes(BITSTREAM)
    assert "openFPGALoader is not installed" in flash(status=1).stderr
    (tmp_path / "openFPGALoader").write_text('#!/bin/sh\necho "$@"\nexit "$STATUS"\n')
    (tmp_path / "openFPGALoader").chmod(0o755)
    assert flash("--sram").stdout == "--board ulx3s --bitstream my.bit --ftdi-serial SIM00001\n"
    assert "could not write" in flash(loader_status=1, status=1).stderr
    assert "--write-flash" in flash().stdout
    assert board.numbers("counts")["driver"]
