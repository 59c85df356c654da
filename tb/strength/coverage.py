"""Runs the checks and scripts on an instrumented rig, and reports what they reach of each chip."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from project import CHIPS, StrengthError, add_run_options, checks, parts_in, run_rig

RTL_LINE, RTL_TOGGLE, C_LINE, C_BRANCH = MEASURES = ("RTL line", "RTL toggle", "C line", "C branch")
GOAL_PERCENT = {RTL_LINE: 99, RTL_TOGGLE: 95}
THERE_AND_BACK = 2  # changes of a bit in one run


@dataclass(frozen=True, order=True)
class Point:
    """Something to reach. All instances of a module, and all copies of a function, share theirs."""

    file: Path
    line: int
    measure: str
    what: str = ""
    column: int = 0


Reached = defaultdict[Point, bool]


def can_skip(part: str) -> bool:
    return any(
        "DEFINE_SKIPPING_PART" in c.read_text() for c in Path("tb/benches", part).glob("*.c")
    )


def run(options: argparse.Namespace, counts: Path) -> None:
    def must_pass(command: list[str]) -> None:
        result = run_rig(options.folder, command, counts)
        if result.returncode:
            raise StrengthError(f"a check fails:\n{result.stderr}")

    commands = []
    for part in options.parts:
        random, *scripts = checks(part, options.seed, options.clocks)
        commands += [random, *scripts] + [[*random, "--engine", "skip"]] * can_skip(part)
    with ThreadPoolExecutor(options.jobs) as pool:
        list(pool.map(must_pass, commands))
    for program in options.programs:
        if subprocess.run([program], capture_output=True, check=False).returncode:
            raise StrengthError(f"{program} fails")


def read_rtl_counts(counts: Path, reached: Reached) -> None:
    """A line of Verilator's is: C '<fields>' <count>. Its line points include each if and else."""
    most: dict[str, int] = defaultdict(int)
    for file in counts.glob("*.dat"):
        for key, count in re.findall(r"^C '(.*)' (\d+)$", file.read_text(), re.MULTILINE):
            most[key] = max(most[key], int(count))
    for key, highest in most.items():
        field = dict(re.findall("\x01([^\x02]*)\x02([^\x01]*)", key))
        toggle = field["page"].startswith("v_toggle")
        measure = RTL_TOGGLE if toggle else RTL_LINE
        point = Point(Path(field["f"]), int(field["l"]), measure, field["o"], int(field["n"]))
        reached[point] |= highest >= (THERE_AND_BACK if toggle else 1)


def read_c_counts(objects: Path, reached: Reached) -> None:
    command = ["gcov", "--branch-probabilities", "--json-format", "--stdout"]
    notes = sorted(map(str, objects.rglob("*.gcno")))
    units = subprocess.run(command + notes, capture_output=True, text=True, check=True).stdout
    for source in (file for unit in units.splitlines() for file in json.loads(unit)["files"]):
        file = Path(os.path.relpath(source["file"]))
        for line in source["lines"]:
            reached[Point(file, line["line_number"], C_LINE)] |= line["count"] > 0
            for index, branch in enumerate(line["branches"]):
                point = Point(file, line["line_number"], C_BRANCH, str(index))
                reached[point] |= branch["count"] > 0


def describe_missed(points: list[Point]) -> list[str]:
    """One line for each line of source, with a signal's bits gathered."""
    places: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for point in sorted(points):
        name, bit = re.findall(r"^(.*?)(?:\[(\d+)\])?$", point.what)[0]
        places[f"{point.file}:{point.line}: {point.measure}"][name] += [bit] if bit else []
    lines = []
    for place, names in places.items():
        shown = (
            f"{n}[{','.join(sorted(bits, key=int))}]" if bits else n for n, bits in names.items()
        )
        lines.append(" ".join([place, *shown]).rstrip())
    return lines


def report(parts: list[str], reached: Reached, missed_file: Path) -> list[str]:
    """Prints the table, and returns how the four chips fall short."""
    contained = {part for chip in parts for part in parts_in(chip)[1:]}
    rows, missed, shortfalls = [], [], []
    for chip in sorted(set(parts) - contained, key=lambda chip: (chip not in CHIPS, chip)):
        row, folders = f"{chip:12}", parts_in(chip)
        for measure in MEASURES:
            points = [p for p in reached if p.measure == measure and p.file.parent.name in folders]
            if not points:
                raise StrengthError(f"{chip} left no counts of {measure} coverage")
            misses = [point for point in points if not reached[point]]
            percent = 100 - 100 * len(misses) / len(points)
            row += f"{percent:9.1f}% of {len(points):<5}"
            missed += misses
            if chip in CHIPS and percent < GOAL_PERCENT.get(measure, 0):
                shortfalls.append(f"{chip}: {measure} coverage is under {GOAL_PERCENT[measure]}%")
        rows.append(row.rstrip())

    gated = {part for chip in CHIPS for part in parts_in(chip)}
    shown = [p for p in missed if p.measure in GOAL_PERCENT and p.file.parent.name in gated]
    missed_file.write_text("".join(f"{line}\n" for line in describe_missed(missed)))
    print("Missed in the four chips' RTL:", *describe_missed(shown), sep="\n  ")
    print(f"{missed_file} adds the C models and the other parts.\n")
    print(" " * 16 + "".join(f"{measure:19}" for measure in MEASURES).rstrip(), *rows, sep="\n")
    return shortfalls


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_run_options(parser)
    parser.add_argument("parts", nargs="+")
    parser.add_argument("--programs", nargs="*", default=[], help="instrumented unit tests")
    options = parser.parse_args()

    counts, objects = options.folder / "counts", options.folder / "obj"
    shutil.rmtree(counts, ignore_errors=True)
    counts.mkdir()
    for stale in objects.rglob("*.gcda"):
        stale.unlink()
    run(options, counts)

    reached: Reached = defaultdict(bool)
    read_rtl_counts(counts, reached)
    read_c_counts(objects, reached)
    if shortfalls := report(options.parts, reached, options.folder / "missed.txt"):
        raise StrengthError("; ".join(shortfalls))


if __name__ == "__main__":
    try:
        main()
    except StrengthError as error:
        sys.exit(f"coverage: {error}")
