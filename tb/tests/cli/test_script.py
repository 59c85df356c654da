"""The script language."""

import re

import pytest

GOOD = """chip kfit
# The interrupt mask reads back.
out 20h 13h
out 21h, 08h 0x01 0BCh
in 21h 188 80h/C0h 100..200
repeat 2
  repeat 0
    expect intr_o 1
  end
  set irq6_i 1
end
until intr_o 1 1us
steady intr_o 1 10
"""


@pytest.fixture
def script(tandysim, tmp_path):
    def run(text, *arguments, status=0):
        (tmp_path / "my script.bus").write_bytes(text.encode() if isinstance(text, str) else text)
        return tandysim("script", "my script.bus", *arguments, status=status)

    return run


@pytest.mark.parametrize("engine", ["c", "rtl", "lockstep", "skip"])
def test_every_engine(script, engine):
    assert script(GOOD, "--engine", engine).stdout.endswith("1 passed, 0 failed\n")


@pytest.mark.parametrize(
    "saved",
    [
        GOOD.replace("\n", "\r\n").encode("utf-8-sig"),
        GOOD.replace("\n", "\r").encode(),
        GOOD.replace("\n", "\r\n").encode("utf-16"),
        GOOD.encode("utf-16-be"),
        GOOD.upper().encode() + b"\x1a",
        GOOD.replace(" ", "\t").strip().encode(),
        GOOD.replace(" ", "\u00a0").replace("1us", "1\u00b5s").encode(),
        GOOD.replace("mask", "m\u00e4sk").encode("cp1252"),
    ],
    ids=["bom-crlf", "cr", "utf16", "utf16be", "capitals", "tabs", "pasted", "cp1252"],
)
def test_files_as_people_save_them(script, saved):
    assert script(saved).stdout == script(GOOD).stdout


def test_times_and_loops_take_their_clocks(script):
    def clocks(body):
        return int(
            re.search(r"([\d,]+) clocks", script("chip kfit\n" + body).stdout)[1].replace(",", "")
        )

    assert (
        clocks("repeat 3\nrepeat 5\nwait 1.1ms\nend\nwait 7\nend") - clocks("") == 15 * 31500 + 21
    )


TIMER = "out 61h 3\nout 43h B6h\nout 42h 100 0\n"  # a square wave of 2,400 clocks on ppitm_o


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("out 61h 5\nin 61h 4h", "port 61h is 05h, expected 4h"),
        ("expect intr_o 1", "intr_o is 0, expected 1"),
        ("set xd_i[7:4] 3\nexpect xd_i[5] 0", "xd_i[5] is 1, expected 0"),
        ("until intr_o 1 1us", "intr_o did not become 1 within 1us"),
        ("until intr_o 0 5..9", "intr_o became 0 after 0 clocks"),
        (TIMER + "steady ppitm_o 1 1ms", "ppitm_o is 0, expected 1"),
        (TIMER + "period ppitm_o 2399", "the period of ppitm_o is 2400 clocks"),
        (TIMER + "count ppitm_o 25000 9", "rises of ppitm_o is 10, expected 9"),
        ("period intr_o 10", "intr_o did not rise"),
    ],
)
def test_a_failed_expectation_gives_file_and_line(script, lines, message):
    error = script(f"chip kfit\n{lines}\nwait 1\n", status=1).stderr
    assert error.startswith(f"my script.bus:{len(lines.splitlines()) + 1}: kfit: ")
    assert message in error


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("jump", 'unknown command "jump"'),
        ("out 20h", "usage: out PORT BYTE..."),
        ("wait 1 2", "usage: wait TIME"),
        ("out 20h 100h", "100h is too large"),
        ("out 20h 3F", '"3F" is not a number'),
        ("wait -1ms", '"-1ms" is not a time'),
        ("wait 1e30s", '"1e30s" is not a time'),
        ("in 20h 5..4", '"5..4" is not a match'),
        ("set nopin 1", 'kfit has no pin "nopin"'),
        ("set intr_o 1", "intr_o is an output"),
        ("set irq6_i 2", "2 does not fit in irq6_i"),
        ("expect xd_o[8] 0", "not a range of bits within xd_o[7:0]"),
        ("end", "`end` has no `repeat`"),
        ("repeat 2", "`repeat` has no `end`"),
    ],
)
def test_a_slip_is_refused_before_anything_runs(script, line, message):
    error = script(f"chip kfit\nwait 1000s\n{line}\n", status=2).stderr
    assert error.startswith("my script.bus:3: ")
    assert message in error


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (b"", ":1: the script is empty"),
        (b"wait 1", ":1: a script must begin with `chip NAME`"),
        (b"\nchip z80", ':2: no chip is called "z80"'),
        (b"chip\0\0\0", ": not a text file"),
        (b"#" * (4 * 2**20 + 1), ": too large: the limit is 4194304 bytes"),
    ],
    ids=["empty", "no-chip", "wrong-chip", "binary", "huge"],
)
def test_a_bad_file(script, text, message):
    assert "my script.bus" + message in script(text, status=2).stderr


def test_the_example_in_the_docs(script, root):
    example = re.search(r"```\n(chip .*?)```", (root / "docs/scripts.md").read_text(), re.S)[1]
    assert "1 passed" in script(example).stdout
