"""Replays a counterexample from ABC on the AIGER model that Yosys wrote, and saves it as a VCD."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path


def simulate(model: Path, witness: Path) -> Iterator[dict[int, int]]:
    """Yields the value of every literal in each clock. `model` is ASCII AIGER."""
    header, *lines = model.read_text().splitlines()
    counts = [int(count) for count in header.split()[2:]]
    inputs, latch_count, outputs, gate_count = counts[:4]
    first_gate = inputs + latch_count + outputs + sum(counts[4:])
    latches = [[int(n) for n in line.split()] for line in lines[inputs:][:latch_count]]
    gates = [[int(n) for n in line.split()] for line in lines[first_gate:][:gate_count]]

    state = {latch[0]: 0 for latch in latches}
    for clock in witness.read_text().partition("#")[0].splitlines()[1:]:
        values = {0: 0, **state, **{2 * n + 2: int(bit) for n, bit in enumerate(clock)}}
        values |= {literal + 1: 1 - value for literal, value in values.items()}
        for literal, left, right in gates:
            values[literal] = values[left] & values[right]
            values[literal + 1] = 1 - values[literal]
        yield values
        state = {latch[0]: values[latch[1]] for latch in latches}


def write_vcd(model: Path, names: Path, witness: Path, vcd: Path) -> dict[str, int]:
    """Writes one time step for each clock, and returns the wires' values in the last."""
    wires: dict[str, dict[int, int]] = defaultdict(dict)
    for kind, literal, bit, name in map(str.split, names.read_text().splitlines()):
        if kind == "wire" and "$" not in name:
            wires[name][int(bit)] = int(literal)

    text = [f"$var wire {max(bits) + 1} {name} {name} $end" for name, bits in wires.items()]
    text.append("$enddefinitions $end")
    last: dict[str, int] = {}
    for clock, values in enumerate(simulate(model, witness)):
        text.append(f"#{clock}")
        for name, bits in wires.items():
            value = sum(values[literal] << bit for bit, literal in bits.items())
            if last.get(name) != value:
                text.append(f"b{value:b} {name}")
            last[name] = value
    vcd.write_text("\n".join(text) + "\n")
    return last
