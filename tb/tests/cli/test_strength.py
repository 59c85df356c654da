"""The fault planter of `make mutate`, on a module small enough to check by eye."""

import importlib
import subprocess

import pytest

MODULE = """module sample (input logic clk_i, a_i, b_i, logic [3:0] d_i, output logic [3:0] q_o);
  localparam logic [3:0] Top = 4'd9;
  always_ff @(posedge clk_i)
    if (a_i && !b_i) q_o <= {2{d_i[2:1]}};  // a comment
    else q_o <= q_o == Top ? '0 : q_o + 4'd1;
endmodule
"""


@pytest.fixture
def faults(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "tb/strength")
    monkeypatch.setattr("sys.dont_write_bytecode", True)
    return importlib.import_module("faults")


@pytest.fixture
def source(faults, tmp_path):
    def make(text):
        (tmp_path / "sample.sv").write_text(text)
        return faults.Source(tmp_path / "sample.sv")

    return make


def names(source):
    return [fault.name for fault in source.faults()]


def test_faults_are_named_by_their_statement(source):
    assert {
        "sample: if ([[a_i && !b_i => ||]])",
        "sample: if ([[a_i => lost]] && !b_i)",
        "sample: if (a_i && [[!b_i => b_i]])",
        "sample: q_o <= {2{[[d_i[2:1] => d_i[1:0]]]}};",
        "sample: [[q_o <= {2{d_i[2:1]}}; => dropped]]",
        "sample: q_o <= [[q_o == Top => true]] ? '0 : q_o + 4'd1;",
        "sample: q_o <= q_o == [[Top => Top ^ 1'b1]] ? '0 : q_o + 4'd1;",
    } <= set(names(source(MODULE)))


def test_names_outlast_a_change_of_layout(source):
    before = names(source(MODULE))
    assert names(source("// A heading\n\n" + MODULE.replace(" ? ", "\n    ? "))) == before


def test_all_faults_compile_together(faults, source, tmp_path):
    sample = source(MODULE)
    edits = {number: fault.edit for number, fault in enumerate(sample.faults(), 1)}
    planted = sample.planted(edits)
    assert planted.count(faults.SELECTOR) == len(edits)
    sample.file.write_text(faults.SELECTOR_PACKAGE + planted)
    subprocess.run(["verilator", "--lint-only", "-Wno-lint", sample.file], check=True)


def test_what_cannot_be_read_is_refused(faults, source):
    with pytest.raises(Exception, match="sample.sv:4: cannot read 'inside'"):
        names(source(MODULE.replace("&& !b_i", "inside {b_i}")))
