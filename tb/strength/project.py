"""The chips, their files and their checks, as both measurements see them. Run from the top."""

import argparse
import functools
import os
import subprocess
from pathlib import Path

CHIPS = ("buffer_blue", "kfit", "pssj", "video2")


class StrengthError(Exception):
    """A reason why nothing can be measured."""


@functools.cache
def rtl_files(part: str) -> tuple[Path, ...]:
    """The RTL of a part and of all that it contains."""
    return tuple(map(Path, subprocess.check_output(["rtl/sources.sh", part], text=True).split()))


def parts_in(chip: str) -> list[str]:
    """The chip itself, then the parts that it contains."""
    return [chip, *sorted({file.parent.name for file in rtl_files(chip)} - {chip})]


def add_run_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, help="where the instrumented rig is built")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--clocks", type=int, default=2_000_000, help="of random stimulus")
    parser.add_argument("--jobs", type=int, default=1)


def checks(part: str, seed: int, clocks: int) -> list[list[str]]:
    """The rig's command lines that test a part: random stimulus, then its scripts."""
    scripts = sorted(str(path.resolve()) for path in Path("tb/tests/scripts", part).glob("*.bus"))
    random = ["check", part, "--seed", str(seed), "--clocks", str(clocks)]
    return [random, ["script", *scripts]] if scripts else [random]


def run_rig(
    folder: Path, command: list[str], scratch: Path, **variables: str
) -> subprocess.CompletedProcess[str]:
    """Runs the rig in `scratch`, which takes its waveforms and counts."""
    return subprocess.run(
        [(folder / "rig").resolve(), *command],
        cwd=scratch,
        env=os.environ | variables,
        capture_output=True,
        text=True,
        check=False,
    )
