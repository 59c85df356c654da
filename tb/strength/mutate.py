"""Plants single faults in the four chips' RTL, and counts those that the checks catch."""

import argparse
import re
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from faults import SELECTOR_PACKAGE, Fault, Source, scatter
from project import CHIPS, StrengthError, add_run_options, checks, parts_in, rtl_files, run_rig

GOAL_PERCENT = 95
NO_FAULT = 0
CHECK_FAILED = 1  # the rig's exit status
EQUIVALENTS = Path(__file__).with_name("equivalent.txt")


@dataclass
class Mutant:
    number: int
    chip: str
    fault: Fault
    killed_on: str = ""  # the part whose bench caught it


def choose(seed: int, count: int) -> list[Mutant]:
    """An equal share for each chip. A fault's rank follows from its name, so a change to the RTL
    leaves the rest of the choice as it was."""
    mutants: list[Mutant] = []
    for index, chip in enumerate(CHIPS):
        faults = [fault for file in rtl_files(chip) for fault in Source(file).faults()]
        faults.sort(key=lambda fault: scatter(f"{seed} {fault.name}"))
        share = len(range(index, count, len(CHIPS)))
        for fault in faults[:share]:
            mutants.append(Mutant(len(mutants) + 1, chip, fault))
    return mutants


def write_if_changed(path: Path, text: str) -> None:
    if not path.exists() or path.read_text() != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)


def plant(mutants: list[Mutant], folder: Path) -> None:
    write_if_changed(folder / "mutant.sv", SELECTOR_PACKAGE)
    for file in (file for chip in CHIPS for file in rtl_files(chip)):
        edits = {each.number: each.fault.edit for each in mutants if each.fault.file == file}
        write_if_changed(folder / file, Source(file).planted(edits))


def first_failure(options: argparse.Namespace, part: str, number: int) -> str:
    """What the first of a part's checks to fail said. A crash is an error, and not a kill."""
    with tempfile.TemporaryDirectory(dir=options.folder) as scratch:
        for command in checks(part, options.seed, options.clocks):
            result = run_rig(options.folder, command, Path(scratch), MUTANT=str(number))
            if result.returncode == CHECK_FAILED:
                return result.stderr or "failed"
            if result.returncode:
                raise StrengthError(f"{part} broke down on fault {number}:\n{result.stderr}")
    return ""


def run(options: argparse.Namespace, mutants: list[Mutant]) -> None:
    def prove_sound(part: str) -> None:
        if failure := first_failure(options, part, NO_FAULT):
            raise StrengthError(f"{part} fails with no fault planted:\n{failure}")

    def try_to_kill(mutant: Mutant) -> None:
        parts = dict.fromkeys((mutant.chip, mutant.fault.file.parent.name))
        killers = (part for part in parts if first_failure(options, part, mutant.number))
        mutant.killed_on = next(killers, "")

    with ThreadPoolExecutor(options.jobs) as pool:
        list(pool.map(prove_sound, [part for chip in CHIPS for part in parts_in(chip)]))
        print("With no fault selected, every check passes.", flush=True)
        list(pool.map(try_to_kill, mutants))


def read_equivalents() -> dict[re.Pattern[str], str]:
    """The reason for each pattern of names."""
    reasons, reason = {}, ""
    for line in EQUIVALENTS.read_text().splitlines():
        if line.startswith(" "):
            reasons[re.compile(".*".join(map(re.escape, line.strip().split("..."))))] = reason
        elif line and not line.startswith("#"):
            reason = line
    return reasons


def print_table(heading: str, mutants: list[Mutant], group_of: Callable[[Mutant], str]) -> None:
    print(f"\n{heading:18} planted  killed  of those, only on a part's own bench")
    for name in sorted(set(map(group_of, mutants))):
        group = [each for each in mutants if group_of(each) == name]
        killed = [each for each in group if each.killed_on]
        inside = sum(each.killed_on != each.chip for each in killed)
        print(f"{name:18} {len(group):7} {len(killed):7} {inside:5}")


def report(mutants: list[Mutant]) -> bool:
    """Whether enough were killed, and none of them is listed as equivalent."""
    print_table("chip", mutants, lambda each: each.chip)
    print_table("kind", mutants, lambda each: each.fault.edit.kind)
    print()
    reasons = read_equivalents()
    list_is_true = True
    for mutant in sorted(mutants, key=lambda each: (each.fault.file, each.fault.line)):
        fault = mutant.fault
        reason = next((why for names, why in reasons.items() if names.fullmatch(fault.name)), "")
        if not mutant.killed_on:
            verdict = f"equivalent: {reason}" if reason else "unexplained"
        elif reason:
            verdict, list_is_true = f"killed, yet listed in {EQUIVALENTS.name}", False
        else:
            continue
        print(f"{fault.name}\n    {fault.file}:{fault.line}, MUTANT={mutant.number}, {verdict}")
    killed = sum(bool(each.killed_on) for each in mutants)
    print(f"{killed} killed, {len(mutants) - killed} survived")
    return list_is_true and 100 * killed >= GOAL_PERCENT * len(mutants)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=("plant", "run"), help="the rig is built between the two")
    add_run_options(parser)
    parser.add_argument("--count", type=int, required=True)
    options = parser.parse_args()
    if options.count < 1:
        parser.error("--count must be at least 1")
    mutants = choose(options.seed, options.count)
    if options.step == "plant":
        plant(mutants, options.folder / "planted")
        return 0
    run(options, mutants)
    return 0 if report(mutants) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except StrengthError as error:
        sys.exit(f"mutate: {error}")
