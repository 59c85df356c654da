"""Turns the 8086's microprogram and opcode list into tables for the C model and the RTL."""

import argparse
import sys
from pathlib import Path

from parse import Form, SourceError, Step, read_opcodes, read_program

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[3]
NOTICE = "// Written by `make microcode` from rtl/parts/i8086/microcode/. Do not edit.\n"
ENTRIES = ["ea_direct", "ea_single", "ea_pair", "ea_slow_pair", "reset", "nmi", "intr", "trap"]

# The prefix of each symbolic field's constants, in C and in SystemVerilog.
PREFIXES = {
    "dest": ("", "Opd"),
    "left": ("", "Opd"),
    "right": ("", "Opd"),
    "op": ("OP_", "Op"),
    "mode": ("MODE_", "Mode"),
    "action": ("DO_", "Do"),
    "space": ("SPACE_", "Space"),
    "flow": ("FLOW_", "Flow"),
    "condition": ("IF_", "If"),
    "prefix": ("PREFIX_", "Prefix"),
    "shadow": ("SHADOW_", "Shadow"),
}
NUMBER_WIDTHS = {"idle": 3, "constant": 16, "target": 8, "entry": 8}

Fields = dict[str, str | int]


def camel(name: str) -> str:
    return name.title().replace("_", "")


class Tables:
    """The program and the decoder, with labels resolved."""

    def __init__(self, folder: Path) -> None:
        self.steps = read_program(folder / "program.txt")
        self.opcodes = read_opcodes(folder / "opcodes.txt")
        self.labels: dict[str, int] = {}
        for address, step in enumerate(self.steps):
            for label in step.labels:
                if self.labels.setdefault(label, address) != address:
                    raise SourceError(f"label '{label}' is defined twice")

    def address(self, label: str) -> int:
        if label not in self.labels:
            raise SourceError(f"label '{label}' is not defined")
        return self.labels[label]

    def fields(self, record: Step | Form) -> Fields:
        fields = {name: value for name, value in vars(record).items() if name != "labels"}
        for name in fields.keys() & {"target", "entry"}:
            fields[name] = self.address(fields[name]) if fields[name] else 0
        return fields


def c_record(fields: Fields) -> str:
    def value(name: str, item: str | int) -> str:
        return f"I8086_{PREFIXES[name][0]}{item.upper()}" if isinstance(item, str) else f"{item:d}"

    return "{" + ", ".join(f".{n} = {value(n, item)}" for n, item in fields.items() if item) + "}"


def c_tables(tables: Tables) -> str:
    lines = ['#include "parts/i8086/i8086_microcode.h"', "", "// clang-format off"]
    lines.append("const i8086_step_t i8086_program[] = {")
    for address, step in enumerate(tables.steps):
        lines += [f"    // {address}: {label}" for label in step.labels]
        lines.append(f"    {c_record(tables.fields(step))},")
    lines += ["};", "", "const i8086_form_t i8086_forms[256] = {"]
    groups = []
    for opcode, forms in enumerate(tables.opcodes):
        fields = tables.fields(forms[0])
        if len(forms) > 1:
            groups.append(forms)
            fields = {"modrm": True, "group": len(groups)}
        lines.append(f"    [0x{opcode:02X}] = {c_record(fields)},")
    lines += ["};", "", "const i8086_form_t i8086_groups[][8] = {"]
    for forms in groups:
        lines += ["    {", *(f"        {c_record(tables.fields(f))}," for f in forms), "    },"]
    entries = c_record({name: tables.address(name) for name in ENTRIES})
    lines += ["};", "", f"const i8086_entries_t i8086_entries = {entries};"]
    return NOTICE + "\n".join(lines) + "\n"


def sv_record(fields: Fields) -> str:
    def value(name: str, item: str | int) -> str:
        if isinstance(item, str):
            return f"i8086_pkg::{PREFIXES[name][1]}{camel(item)}"
        return f"{NUMBER_WIDTHS.get(name, 1)}'d{item:d}"

    return "{" + ", ".join(value(name, item) for name, item in fields.items()) + "}"


def sv_function(name: str, result: str, width: int, items: list[str]) -> list[str]:
    return [
        f"  function automatic logic [i8086_pkg::{result}-1:0] {name}(logic [{width - 1}:0] key);",
        "    case (key)",
        *(f"      {item}" for item in items),
        f"      default: {name} = '0;",
        "    endcase",
        "  endfunction",
        "",
    ]


def sv_tables(tables: Tables) -> str:
    lines = ["package i8086_tables_pkg;", ""]
    for name in ENTRIES:
        lines.append(f"  localparam logic [7:0] Entry{camel(name)} = 8'd{tables.address(name)};")
    steps = []
    for address, step in enumerate(tables.steps):
        steps += [f"// {label}" for label in step.labels]
        steps.append(f"8'd{address}: step_at = {sv_record(tables.fields(step))};")
    lines += ["", *sv_function("step_at", "StepBits", 8, steps)]
    lines.append("  function automatic logic [i8086_pkg::FormBits-1:0] form_of(")
    lines += ["      logic [7:0] opcode, logic [2:0] reg_field);", "    case (opcode)"]
    for opcode, forms in enumerate(tables.opcodes):
        records = [f"form_of = {sv_record(tables.fields(form))};" for form in forms]
        if len(records) == 1:
            lines.append(f"      8'h{opcode:02X}: {records[0]}")
        else:
            lines.append(f"      8'h{opcode:02X}: case (reg_field)")
            lines += [f"        3'd{reg}: {record}" for reg, record in enumerate(records)]
            lines.append("      endcase")
    lines += ["    endcase", "  endfunction", "", "endpackage"]
    return NOTICE + "\n".join(lines) + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if a table is out of date")
    check = parser.parse_args().check
    try:
        tables = Tables(HERE)
        outputs = {
            ROOT / "c_models/parts/i8086/i8086_tables.c": c_tables(tables),
        }
    except SourceError as error:
        print(error, file=sys.stderr)
        return 2
    stale = [path for path, text in outputs.items() if not path.exists() or path.read_text() != text]
    for path in stale:
        if check:
            print(f"{path} is out of date: run `make microcode`", file=sys.stderr)
        else:
            path.write_text(outputs[path])
    return int(check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
