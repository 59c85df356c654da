"""ROMs, disks and their guards, on the light board."""

import shutil
import signal

import pytest

A, B = 0, 1
SECTOR_MS = 20  # more than the machine takes to write one


@pytest.fixture
def written(tandyctl, board, disk_file):
    """Puts old.img in drive A, and has the machine make new.img of it."""
    old = disk_file("old.img")
    new = disk_file("new.img", like=old)
    tandyctl("disk", "a", old)
    board("write", A, new, 0)
    board("run", 2 * SECTOR_MS)
    return old, new


def test_a_rom_pair_a_font_and_the_way_back(tandyctl, board, rom_file, runs, memory, tmp_path):
    rom, font = rom_file(), rom_file("font", 16)
    for name, first in ("even", 0), ("odd", 1):
        (tmp_path / name).write_bytes(rom.read_bytes()[first::2])
    tandyctl("rom", "odd", "even")
    tandyctl("rom", "--chargen", font)
    assert runs(board, rom)
    assert memory(board, board.numbers("pins")["chargen"], 16384) == font.read_bytes()
    assert "Fonts:    loaded" in tandyctl("status").stdout
    tandyctl("rom", "--builtin")
    assert not board.numbers("pins")["loaded"]
    assert "ROM:      built-in\nFonts:    built-in" in tandyctl("status").stdout


def test_a_word_that_does_not_stick_fails_verification(tandyctl, board, rom_file, disk_file):
    board("machine", "stuck-word", 0x0FFFFF)
    assert "verification failed" in tandyctl("rom", rom_file(), status=1).stderr
    board("machine", "stuck-word", 0x600000 + 87 * 0x2000 + 6249)
    assert "verification failed" in tandyctl("disk", "a", disk_file("disk"), status=1).stderr
    pins = board.numbers("pins")
    assert pins["resets"] == pins["loaded"] == pins["present"] == 0


def test_two_drives_share_three_buffers(tandyctl, board, disk_file):
    first, second, third = disk_file("first"), disk_file("my 720K", 720), disk_file("third")
    tandyctl("eeprom", "--defaults")
    assert "not set up" not in tandyctl("disk", "A", first).stderr
    assert "eeprom drive-b=720k drives=2" in tandyctl("disk", "b:", second, "--protect").stderr
    assert board("holds", A, first) == "yes"
    tandyctl("disk", "a", third, "--boot")
    assert board("holds", A, third) == board("holds", B, second) == "yes"
    pins = board.numbers("pins")
    assert (pins["protected"], pins["eighty"], pins["resets"]) == (2, 2, 1)
    assert f"Drive B:  {second}, 80 tracks, write-protected" in tandyctl("status").stdout
    assert "boot=diskette" in tandyctl("eeprom").stdout
    tandyctl("eject", "b")
    assert board.numbers("pins")["present"] == 1
    assert "drive B is empty" in tandyctl("disk", "b", "--save", "none.img", status=1).stderr


def test_unsaved_writes_are_guarded_until_saved(tandyctl, board, written, tmp_path):
    old, new = written
    (tmp_path / "a.bit").write_bytes(b"\xff\xff\xbd\xb3")
    tandyctl("reset")
    assert "unsaved writes" in tandyctl("status").stdout
    for command in ("eject", "a"), ("disk", "a", old), ("flash", "a.bit"):
        refusal = tandyctl(*command, status=1, env={"PATH": str(tmp_path)}).stderr
        assert f"unsaved writes to {old}" in refusal
    inode, received = old.stat().st_ino, board.numbers("counts")["received"]
    tandyctl("disk", "a", "--save", old)
    assert old.read_bytes() == new.read_bytes() and old.stat().st_ino != inode
    assert board.numbers("counts")["received"] - received < 3 * 12500  # two tracks were written
    tandyctl("eject", "a")
    assert not board.numbers("pins")["present"]


@pytest.mark.parametrize("command", [("eject", "a"), ("disk", "a", "old.img")])
def test_force_loses_unsaved_writes(tandyctl, board, written, command):
    tandyctl(*command, "--force")
    assert board("holds", A, written[1]) == "no"
    assert "unsaved writes" not in tandyctl("status").stdout


def test_a_write_during_a_load_stops_the_swap(tandyctl, board, disk_file):
    old = disk_file("old")
    new = disk_file("new", like=old)
    tandyctl("disk", "a", old)
    board("write", A, new, 60)
    assert "unsaved writes" in tandyctl("disk", "a", disk_file("other"), status=1).stderr
    assert board("holds", A, new) == "yes"


def test_a_write_during_a_save_is_saved_too(tandyctl, board, written, disk_file):
    old, new = written
    newer = disk_file("newer.img", like=new, sectors=4)
    board("write", A, newer, 80)
    tandyctl("disk", "a", "--save", old)
    assert old.read_bytes() == newer.read_bytes()


def test_saving_to_a_new_file_and_in_another_format(tandyctl, board, written, tmp_path):
    tandyctl("disk", "a", "--save", "my copy.imd")
    shutil.move(tmp_path / "my copy.imd", tmp_path / "renamed.img")
    tandyctl("disk", "a", "--save", "renamed.img")
    assert (tmp_path / "renamed.img").read_bytes().startswith(b"IMD")
    assert board("holds", A, tmp_path / "renamed.img") == board("holds", A, written[1]) == "yes"


def test_a_read_only_file_is_protected_and_never_replaced(tandyctl, board, disk_file):
    disk = disk_file("disk")
    disk.chmod(0o444)
    tandyctl("disk", "a", disk)
    assert board.numbers("pins")["protected"] == 1
    assert "disk: " in tandyctl("disk", "a", "--save", disk, status=2).stderr


def test_a_killed_load_changes_nothing_and_the_next_works(tandyctl, board, rom_file, runs):
    old, new = rom_file("old"), rom_file("new", 32)
    tandyctl("rom", old)
    board("signal", signal.SIGKILL.value, 10000)
    tandyctl("rom", new, status=-signal.SIGKILL)
    assert runs(board, old)
    tandyctl("rom", new)
    assert runs(board, new) and board.numbers("counts")["driver"]


def test_slow_usb_and_slow_memory_need_no_retry(tandyctl, board, disk_file):
    board("usb", "extra-latency", 8)
    board("machine", "memory-wait", 43)  # 1.5 us
    disk = disk_file("disk")
    assert "retr" not in tandyctl("disk", "a", disk).stderr
    assert board("holds", A, disk) == "yes" and not board.numbers("counts")["overruns"]


def test_noise_neither_loses_nor_repeats_a_key(tandyctl, board):
    board("noise", 1, 100, 100, 100)
    tandyctl("type", "as" * 15, "--delay", 0)
    assert board("keys") == "1E9E1F9F" * 15 and board.numbers("counts")["damaged"] > 20


def test_a_board_with_another_bitstream_is_explained_and_can_be_flashed(tandyctl, board, tmp_path):
    board("noise", 0, 1, 0, 0)
    assert "run `tandyctl flash`" in tandyctl("status", status=3).stderr
    (tmp_path / "a.bit").write_bytes(b"\xff\xff\xbd\xb3")
    (tmp_path / "openFPGALoader").write_text("#!/bin/sh\necho flashed\n")
    (tmp_path / "openFPGALoader").chmod(0o755)
    assert tandyctl("flash", "a.bit", env={"PATH": str(tmp_path)}).stdout == "flashed\n"


def test_a_machine_that_takes_no_keys(tandyctl, board):
    board("machine", "key-ready", 0)
    assert "not reading its keyboard" in tandyctl("type", "a", status=1).stderr


def test_the_picture_thaws_when_the_host_has_gone(tandyctl, board):
    board("machine", "locked", 1)
    board("usb", "unplug-after", 5000)
    tandyctl("screenshot", "a.png", status=3)
    assert board.numbers("pins")["freeze"]
    board("run", 600)
    assert not board.numbers("pins")["freeze"]
