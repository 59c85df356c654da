"""Turns the 8086's microprogram and opcode list into tables for the C model and the RTL."""

import argparse
import re
import sys
from pathlib import Path

from parse import Form, SourceError, Step, read_opcodes, read_program

HERE = Path(__file__).resolve().parent
RTL = HERE.parent
C_MODEL = HERE.parents[3] / "c_models/parts/i8086"
NOTICE = "// Written by `make microcode` from rtl/parts/i8086/microcode/. Do not edit."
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

Fields = dict[str, str | int]


class Tables:
    """The program and the decoder, with labels resolved."""

    def __init__(self, folder: Path) -> None:
        self.steps = read_program(folder / "program.txt")
        self.opcodes = read_opcodes(folder / "opcodes.txt")
        self.labels: dict[str, int] = {}
        for address, step in enumerate(self.steps):
            if step.label and self.labels.setdefault(step.label, address) != address:
                raise SourceError(f"label '{step.label}' is defined twice")

    def address(self, label: str) -> int:
        if label not in self.labels:
            raise SourceError(f"label '{label}' is not defined")
        return self.labels[label]

    def fields(self, record: Step | Form) -> Fields:
        fields = {
            name: item for name, item in vars(record).items() if name not in ("text", "label")
        }
        for name in fields.keys() & {"target", "entry"}:
            fields[name] = self.address(fields[name]) if fields[name] else 0
        return fields


# ---- C ----


def c_record(fields: Fields) -> str:
    def value(name: str, item: str | int) -> str:
        return f"I8086_{PREFIXES[name][0]}{item.upper()}" if isinstance(item, str) else f"{item:d}"

    # These names are the first of their enums, so like any other 0 they can be left out.
    zeros = (0, "plain", "none", "data", "next", "always")
    pairs = (f".{name} = {value(name, item)}" for name, item in fields.items() if item not in zeros)
    return "{" + ", ".join(pairs) + "}"


def c_tables(tables: Tables) -> list[str]:
    lines = ['#include "parts/i8086/i8086_microcode.h"', "", "// clang-format off"]
    lines.append("const i8086_step_t i8086_program[] = {")
    for address, step in enumerate(tables.steps):
        lines += [f"    // {address}: {step.label}"] if step.label else []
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
    return [*lines, "};", "", f"const i8086_entries_t i8086_entries = {entries};"]


# ---- SystemVerilog ----


class Package:
    """The codes of the enums and the layout of the structs in i8086_pkg.sv."""

    def __init__(self, path: Path) -> None:
        text = re.sub(r"//.*", "", path.read_text())
        self.codes = {
            name: code
            for names in re.findall(r"enum logic \S+ \{(.*?)\}", text, re.DOTALL)
            for code, name in enumerate(re.findall(r"\w+", names))
        }
        self.layouts = {
            struct: {
                name: int(top or 0) + 1
                for top, name in re.findall(r"logic +(?:\[(\d+):0\])? *(\w+);", members)
            }
            for members, struct in re.findall(r"struct packed \{(.*?)\} (\w+)", text, re.DOTALL)
        }

    def code(self, field: str, item: str | int) -> int:
        if isinstance(item, int):
            return item
        name = PREFIXES[field][1] + item.title().replace("_", "")
        if name not in self.codes:
            raise SourceError(f"'{item}' is not a known {field}")
        return self.codes[name]

    def literal(self, struct: str, fields: Fields) -> str:
        layout = self.layouts[struct]
        word = 0
        for field, width in layout.items():
            code = self.code(field, fields[field])
            lowest = -(1 << width - 1) if field == "constant" else 0
            if not lowest <= code < lowest + (1 << width):
                raise SourceError(f"{code} does not fit the {field} field")
            word = word << width | code % (1 << width)
        bits = sum(layout.values())
        return f"{bits}'h{word:0{(bits + 3) // 4}X}"


def sv_program(tables: Tables, package: Package) -> list[str]:
    lines = [
        "module i8086_program (",
        "    input  logic             clk_i,",
        "    input  logic             en_i,",
        "    input  logic [8:0]       address_i,",
        "    output i8086_pkg::step_t step_o",
        ");",
        "",
        "  always_ff @(posedge clk_i)",
        "    if (en_i)",
        "      case (address_i)",
    ]
    for address, step in enumerate(tables.steps):
        word = package.literal("step_t", tables.fields(step))
        lines.append(f"        {address}: step_o <= {word};  // {step.text}"[:100].rstrip())
    return [*lines, "        default: step_o <= '0;", "      endcase", "", "endmodule"]


def sv_forms(tables: Tables, package: Package) -> list[str]:
    def item(form: Form) -> str:
        return f"form_o = {package.literal('form_t', tables.fields(form))};  // {form.entry}"

    lines = [
        "module i8086_forms (",
        "    input  logic             en_i,  // without it, the form is undefined",
        "    input  logic [7:0]       opcode_i,",
        "    input  logic [2:0]       regn_i,",
        *(f"    output logic [8:0]       {name}_o," for name in ENTRIES),
        "    output i8086_pkg::form_t form_o",
        ");",
        "",
        *(f"  assign {name}_o = {tables.address(name)};" for name in ENTRIES),
        "",
        "  always_comb begin",
        "    form_o = 'x;",
        "    if (en_i)",
        "      case (opcode_i)",
    ]
    for opcode, forms in enumerate(tables.opcodes):
        if len(forms) == 1:
            lines.append(f"        8'h{opcode:02X}: {item(forms[0])}")
        else:
            lines += [f"        8'h{opcode:02X}:", "          case (regn_i)"]
            lines += [f"            3'd{regn}: {item(form)}" for regn, form in enumerate(forms)]
            lines.append("          endcase")
    return [*lines, "      endcase", "  end", "", "endmodule"]


def assemble(source: Path) -> dict[Path, str]:
    tables = Tables(source)
    package = Package(RTL / "i8086_pkg.sv")
    outputs = {
        C_MODEL / "i8086_tables.c": c_tables(tables),
        RTL / "i8086_program.sv": sv_program(tables, package),
        RTL / "i8086_forms.sv": sv_forms(tables, package),
    }
    return {path: "\n".join([NOTICE, *lines, ""]) for path, lines in outputs.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--source", type=Path, default=HERE, help="the folder of the two sources")
    parser.add_argument("--check", action="store_true", help="only fail if a table is out of date")
    args = parser.parse_args()
    try:
        outputs = assemble(args.source)
    except (SourceError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    stale = [path for path in outputs if not path.exists() or path.read_text() != outputs[path]]
    for path in stale:
        if args.check:
            print(f"{path} is out of date: run `make microcode`", file=sys.stderr)
        else:
            path.write_text(outputs[path])
    return int(args.check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
