"""The assembler of the 8086's microprogram."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

SOURCE = Path(__file__).resolve().parents[3] / "rtl/parts/i8086/microcode"


def check(source):
    command = [sys.executable, "-B", SOURCE / "assemble.py", "--check", "--source", source]
    return subprocess.run(command, capture_output=True, text=True, timeout=60)


def test_the_committed_tables_are_up_to_date():
    result = check(SOURCE)
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("ta = tb", 1, "i8086_tables.c is out of date"),
        ("ta tb", 2, "program.txt:1: cannot understand"),
        ("9 nothing", 2, "1 to 8 clocks"),
        ("goto done; end", 2, "room for one"),
        ("ta = queue; end", 2, "must leave the queue"),
        ("sp = sp + 2; read data:mar", 2, "left operand"),
        ("flags = flags + 1", 2, "bitwise"),
        ("ta = td", 2, "'td' is not a known"),
        ("ta = 0x1000", 2, "does not fit"),
        ("goto nowhere", 2, "'nowhere' is not defined"),
        ("done: end", 2, "'done' is defined twice"),
    ],
)
def test_a_changed_program_is_noticed(tmp_path, line, status, message):
    shutil.copy(SOURCE / "opcodes.txt", tmp_path)
    (tmp_path / "program.txt").write_text(line + "\n" + (SOURCE / "program.txt").read_text())
    result = check(tmp_path)
    assert result.returncode == status
    assert message in result.stderr
