"""A difference between the sides is caught on its first clock, and explained."""

import os
import re
import shlex
import shutil
import subprocess
from xml.etree import ElementTree

import pytest


def changes(fst):
    """Every signal's changes, by its full name, as (clock, value) pairs."""
    vcd = subprocess.run(["fst2vcd", fst], capture_output=True, text=True, check=True).stdout
    scope, by_code, by_name, clock = [], {}, {}, 0
    for words in map(str.split, vcd.splitlines()):
        match words:
            case ["$scope", _, name, _]:
                scope.append(name)
            case ["$upscope", _]:
                scope.pop()
            case ["$var", _, _, code, *name, _]:
                by_name[".".join([*scope, "".join(name)])] = by_code.setdefault(code, [])
            case [time] if time[0] == "#":
                clock = round(int(time[1:]) * 63 / 2_200_000 - 0.1)
            case [bit] if bit[0] in "01" and bit[1:] in by_code:
                by_code[bit[1:]].append((clock, int(bit[0])))
            case [bits, code] if bits[0] == "b" and code in by_code:
                by_code[code].append((clock, int(bits[1:], 2)))
    return by_name


def check_waves(report, folder, part, clock):
    fst, view = re.search(r"waves:  gtkwave (\S+) (\S+)", report).groups()
    signals = changes(folder / fst)
    assert signals[f"{part}.differ"][-1] == (clock, 1)
    assert signals["clk"][0][0] < clock - 1000
    shown = [line for line in (folder / view).read_text().splitlines() if line[0] not in "[@-"]
    assert len(shown) > 10
    assert set(shown) <= set(signals)


def test_a_planted_fault_in_a_chip(tandysim, tmp_path):
    arguments = ["check", "kfit", "--seed", 7, "--plant", "intr_o@1204551", "--junit", "out.xml"]
    report = tandysim(*arguments, status=1).stderr
    headline = r"kfit: RTL and C differ at clock 1,204,551 \(42.06 ms\): intr_o  rtl=(.)  c=(.)\n"
    assert sorted(re.match(headline, report).groups()) == ["0", "1"]
    assert re.search(r"last bus cycles: .*(in|out) [0-9A-F]+h", report)
    check_waves(report, tmp_path, "kfit", 1204551)

    repeat = shlex.split(re.search(r"repeat: tandysim (.*)", report)[1])
    assert tandysim(*repeat, status=1).stderr == report

    suite = ElementTree.parse(tmp_path / "out.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("1", "1")
    assert suite.find("testcase/failure").get("message") == report.splitlines()[0]


@pytest.mark.parametrize("pin", ["i8086.qs_o", "pssj.dac_out_o", "tandy1000sl.mem_req_o"])
def test_a_planted_fault_in_the_machine(machine, assemble, tmp_path, pin):
    part, name = pin.split(".")
    arguments = ["--engine", "lockstep", "--rom", assemble("bare"), "--plant", f"{pin}@50000"]
    report = machine(*arguments, "--seconds", 1, status=1).stderr
    assert report.startswith(f"{part}: RTL and C differ at clock 50,000 (1.75 ms): {name}  rtl=")
    assert "50,001 clocks compared, the last differs" in report
    assert "last bus cycles: " in report
    check_waves(report, tmp_path, part, 50000)


def test_a_fault_in_the_rtl_source(root, tmp_path):
    """The whole way that a user would go: edit the RTL, build, check."""
    for name in ["rtl", "tb", "c_models", "sw"]:
        shutil.copytree(root / name, tmp_path / name)
    shutil.copy2(root / "Makefile", tmp_path)
    source = tmp_path / "rtl/parts/eeprom93c46/eeprom93c46.sv"
    text, count = re.subn(r"\bdi_i\b(?=[^,]*[};])", "(!di_i)", source.read_text(), count=1)
    assert count == 1
    source.write_text(text)

    environment = {name: value for name, value in os.environ.items() if "MAKE" not in name}
    make = ["make", "rig", "PARTS=eeprom93c46", "BUILD=build", "CFLAGS=-O0", "LDFLAGS=", "SETUP=0"]
    subprocess.run(make, cwd=tmp_path, env=environment, check=True)
    check = [tmp_path / "build/rig", "check", "--clocks", "2000000"]
    result = subprocess.run(check, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 1
    assert result.stderr.startswith("eeprom93c46: RTL and C differ at clock ")


def test_junit_of_a_good_run(tandysim, tmp_path):
    tandysim("check", "KFIT", "buffer-blue", "--clocks", 1000, "--junit", "a b.xml")
    cases = ElementTree.parse(tmp_path / "a b.xml").findall("testsuite/testcase")
    assert [(case.get("name"), len(case)) for case in cases] == [("kfit", 0), ("buffer_blue", 0)]


@pytest.mark.parametrize("engine", ["c", "rtl", "lockstep"])
def test_a_waveform_keeps_to_its_window(machine, assemble, tmp_path, engine):
    window = ["--fst", "w.fst", "--fst-from", "1100us", "--fst-to", "0.00121"]
    machine("--engine", engine, "--rom", assemble("bare"), "--seconds", "2ms", *window)
    signals = changes(tmp_path / "w.fst")
    assert [signals["clk"][0][0], signals["clk"][-1][0]] == [31500, 34649]
    side = "c" if engine == "c" else "rtl"
    cpu_clocks = [value for _, value in signals[f"buffer_blue.{side}.cpu_ce_o"]].count(1)
    assert cpu_clocks in (880, 881)  # 110 us at 8 MHz


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nochip"], 'no chip is called "nochip"; the choices are buffer_blue'),
        (["--seed", "-1"], "--seed -1: not a whole number"),
        (["--clocks", "0"], "at least 1"),
        (["--junit", "no/such/folder.xml"], "no/such/folder.xml: cannot write"),
        (["kfit", "--plant", "nopin@1"], "kfit has no output nopin"),
        (["kfit", "--bogus"], "unknown option --bogus"),
    ],
)
def test_bad_usage(tandysim, arguments, message):
    assert message in tandysim("check", *arguments, status=2).stderr
