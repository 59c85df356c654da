"""The check that makes `make bitstream` fail when timing is not met."""

import subprocess
import sys

import pytest

USE = """\
Info: \t              DP16KD:     187/    208    89%
Info: \t          TRELLIS_FF:    4395/  83640     5%
Info: \t        TRELLIS_COMB:   13362/  83640    15%
"""
TIMING = """\
Info: Max frequency for clock       '$glbnet$clk': {clk} MHz
Info: Max frequency for clock '$glbnet$clk_shift': {shift} MHz
Info: Max delay <async>             -> posedge $glbnet$clk      : {data} ns
Info: Max delay posedge $glbnet$clk -> <async>                  : {drivers} ns
Info: Max delay posedge $glbnet$clk -> posedge $glbnet$clk_shift: {symbols} ns
"""
MET = {"clk": 28.64, "shift": 143.19, "data": 5.0, "drivers": 9.0, "symbols": 2.0}
MISSED = {"clk": 28.63, "shift": 143.17, "data": 12.1, "drivers": 30.1, "symbols": 13.1}


@pytest.fixture
def check(root, tmp_path):
    def run(log):
        (tmp_path / "a.log").write_text(log)
        command = [sys.executable, root / "fpga/timing.py", "a.log"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    return run


def test_the_figures_after_routing_count(check):
    result = check(USE + TIMING.format(**MISSED) + TIMING.format(**MET))
    assert result.returncode == 0, result.stderr
    assert "13362 of 83640" in result.stdout
    assert "187 of 208" in result.stdout
    assert "28.64 MHz" in result.stdout


@pytest.mark.parametrize("name", MISSED)
def test_each_miss_fails(check, name):
    result = check(USE + TIMING.format(**MET | {name: MISSED[name]}))
    assert result.returncode == 1
    assert result.stderr.count("timing is not met") == 1
    assert str(MISSED[name]) in result.stderr


def test_a_clock_that_was_not_analysed_fails(check):
    result = check(USE + TIMING.format(**MET).replace("clk_shift", "other"))
    assert result.returncode == 2
    assert "a.log: no line" in result.stderr
