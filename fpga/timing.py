"""Sums up a log of nextpnr-ecp5, and fails unless the timing is met (docs/board.md).

nextpnr checks the paths within each clock. Those between clocks, and from the pins, it only
measures, so their limits are here.
"""

import re
import sys
from pathlib import Path

CLOCK_MHZ = {"clk": 315 / 11, "clk_shift": 5 * 315 / 11}

# (from, to): the most nanoseconds, and what the path is.
PATH_LIMITS = {
    ("<async>", "clk"): (12.0, "SDRAM data in"),
    ("clk", "<async>"): (30.0, "SDRAM drivers on"),
    ("clk", "clk_shift"): (13.0, "symbols to serializer"),
}

RESOURCES = {"TRELLIS_COMB": "LUTs", "TRELLIS_FF": "flip-flops", "DP16KD": "block RAMs"}


def last_match(pattern: str, log: str) -> tuple[str, ...]:
    """The figures after routing follow the estimates after placement."""
    matches = list(re.finditer(pattern, log))
    if not matches:
        raise LookupError(f"no line like {pattern}")
    return matches[-1].groups()


def endpoint(name: str) -> str:
    return name if name == "<async>" else rf"posedge \$glbnet\${name}"


def summarize(log: str) -> list[tuple[str, bool]]:
    """Lines to show, each with whether it is within its limit."""
    lines = []
    for cell, name in RESOURCES.items():
        used, available = last_match(rf"{cell}: *(\d+)/ *(\d+)", log)
        lines.append((f"{name:22} {used:>7} of {available}", True))
    for clock, needed in CLOCK_MHZ.items():
        (fmax,) = last_match(rf"Max frequency for clock +'\$glbnet\${clock}': ([\d.]+) MHz", log)
        text = f"{'Fmax of ' + clock:22} {fmax:>7} MHz, needs {needed:.2f}"
        lines.append((text, float(fmax) >= needed))
    for (start, end), (limit, name) in PATH_LIMITS.items():
        (delay,) = last_match(rf"Max delay {endpoint(start)} *-> {endpoint(end)} *: ([\d.]+)", log)
        lines.append((f"{name:22} {delay:>7} ns, at most {limit}", float(delay) <= limit))
    return lines


def main() -> int:
    if len(sys.argv) != 2:
        print("usage: timing.py NEXTPNR_LOG", file=sys.stderr)
        return 2
    path = Path(sys.argv[1])
    try:
        lines = summarize(path.read_text(errors="replace"))
    except (OSError, LookupError) as error:
        print(f"{path}: {error}", file=sys.stderr)
        return 2
    for text, met in lines:
        print(text)
        if not met:
            print(f"{path}: timing is not met: {text}", file=sys.stderr)
    return 0 if all(met for _, met in lines) else 1


if __name__ == "__main__":
    sys.exit(main())
