"""Times each engine on the busy workload, and on the original ROM beside MAME.

A host's speed drifts, so the runs are cut into rounds in which everything that is compared has a
turn. A slow engine goes on from the snapshot that it left in the round before.
"""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ENGINES = ["c", "rtl", "lockstep"]

# Machine time. The workload repeats every 0.4 s, and the original ROM's prompt comes after 4.8 s.
ROUNDS = 24
BOOT_SECONDS = 1.0
BUSY_SECONDS = {"c": 96.0, "rtl": 2.4, "lockstep": 2.4}
ROM_SECONDS = 6

# MAME wants the ROMs under these names, and two more files, for which zeros do.
MAME_MACHINE = "t1000sl2"
MAME_ROMS = ["8079047.hu1", "8079048.hu2"]
MAME_BLANKS = {"8079027.u25": 16384, "seeprom.bin": 128}
MAME_OPTIONS = "-noreadconfig -noplugins -skip_gameinfo -video none -sound none -nothrottle"
ROM_BYTES = 256 * 1024

Arguments = Sequence[str | float | Path]


class BenchError(Exception):
    """Something that the user must put right."""


@dataclass
class Result:
    speed: float  # as a multiple of real time
    megabytes: float


# Takes the number of the round. Every round is the same length of machine time.
Turn = Callable[[int], Result]


def measure(command: Arguments, figure: str, folder: Path) -> Result:
    """Runs a program that reports its own speed, less its start-up, in the pattern `figure`."""
    words = [str(word) for word in command]
    peak = folder / "peak"
    run = subprocess.run(
        ["time", "-f", "%M", "-o", str(peak), *words],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    found = re.search(figure, run.stdout)
    if run.returncode != 0 or not found:
        raise BenchError(f"{' '.join(words)}\n{run.stdout.rstrip()}")
    return Result(float(found[1]), int(peak.read_text()) * 1024 / 1e6)


def simulate(tandysim: Path, engine: str, options: Arguments, folder: Path) -> Result:
    command: Arguments = [tandysim, "run", "--headless", "--engine", engine, *options]
    return measure(command, r"([\d.e+-]+)x real time", folder)


def busy_turn(tandysim: Path, engine: str, folder: Path) -> Turn:
    def turn(number: int) -> Result:
        state = f"busy-{engine}.state"
        options: Arguments = ["--load-state", state if number else "booted.state"]
        options = [*options, "--save-state", state, "--wav", "busy.wav"]
        options = [*options, "--seconds", BUSY_SECONDS[engine] / ROUNDS]
        return simulate(tandysim, engine, options, folder)

    return turn


def rom_turn(tandysim: Path, engine: str, roms: list[Path], folder: Path) -> Turn:
    power_on: Arguments = ["--rom", roms[0], "--rom", roms[1]]

    def whole(_: int) -> Result:
        return simulate(tandysim, engine, [*power_on, "--seconds", ROM_SECONDS], folder)

    def piece(number: int) -> Result:
        state = f"rom-{engine}.state"
        start = ["--load-state", state] if number else power_on
        options: Arguments = [*start, "--save-state", state, "--seconds", ROM_SECONDS / ROUNDS]
        return simulate(tandysim, engine, options, folder)

    return whole if engine == "c" else piece


def mame_turn(roms: list[Path], folder: Path) -> Turn:
    mame = shutil.which("mame", path=os.environ["PATH"] + os.pathsep + "/usr/games")
    if not mame:
        raise BenchError("mame is not installed")
    rom_set = folder / "roms" / MAME_MACHINE
    rom_set.mkdir(parents=True)
    for rom, name in zip(roms, MAME_ROMS, strict=True):
        shutil.copyfile(rom, rom_set / name)
    for name, size in MAME_BLANKS.items():
        (rom_set / name).write_bytes(bytes(size))
    command: Arguments = [mame, MAME_MACHINE, *MAME_OPTIONS.split(), "-rompath", "roms"]
    command = [*command, "-seconds_to_run", ROM_SECONDS]

    def turn(_: int) -> Result:
        shutil.rmtree(folder / "nvram", ignore_errors=True)  # so that each is a first power-on
        percent = measure(command, r"Average speed: ([\d.]+)%", folder)
        return Result(percent.speed / 100, percent.megabytes)

    return turn


def take_turns(turns: dict[tuple[str, str], Turn]) -> dict[tuple[str, str], Result]:
    """Gives each its machine time over its wall-clock time, and its largest memory."""
    rounds = []
    for number in range(ROUNDS):
        if sys.stderr.isatty():
            print(f"round {number + 1} of {ROUNDS}", end="\r", file=sys.stderr, flush=True)
        rounds.append({key: turn(number) for key, turn in turns.items()})
    return {
        key: Result(
            statistics.harmonic_mean([results[key].speed for results in rounds]),
            max(results[key].megabytes for results in rounds),
        )
        for key in turns
    }


def time_all(
    tandysim: Path, disk: Path, roms: list[Path], engines: list[str], folder: Path
) -> dict[tuple[str, str], Result]:
    turns = {("rom", "MAME"): mame_turn(roms, folder)} if roms else {}
    for engine in engines:
        if roms:
            turns["rom", engine] = rom_turn(tandysim, engine, roms, folder)
        turns["busy", engine] = busy_turn(tandysim, engine, folder)
    booter = "c" if engines == ["c"] else "lockstep"  # whose snapshot suits every engine
    boot: Arguments = ["--disk-a", disk, "--seconds", BOOT_SECONDS, "--save-state", "booted.state"]
    simulate(tandysim, booter, boot, folder)
    return take_turns(turns)


def show(title: str, results: dict[str, Result]) -> None:
    if results:
        print(title)
    for name, result in results.items():
        print(f"  {name:<10}{result.speed:8.3f}x real time {result.megabytes:7.1f} MB")


def show_ratios(busy: dict[str, Result], rom: dict[str, Result]) -> None:
    def ratio(name: str, ours: Result | None, other: Result | None, goal: float) -> None:
        if ours and other:
            value = ours.speed / other.speed
            verdict = "met" if value >= goal else "MISSED"
            print(f"  {name:<24}{value:7.4f}  goal {goal:.4f}  {verdict}")

    print("Ratios")
    ratio("c / MAME", rom.get("c"), rom.get("MAME"), 1 / 4)
    ratio("rtl / MAME", rom.get("rtl"), rom.get("MAME"), 1 / 70)
    ratio("lockstep / rtl, ROM", rom.get("lockstep"), rom.get("rtl"), 0.8)
    ratio("lockstep / rtl, busy", busy.get("lockstep"), busy.get("rtl"), 0.8)
    for engine in ENGINES:
        ratio(f"busy / ROM, {engine}", busy.get(engine), rom.get(engine), 2 / 3)
    ratio("busy c / MAME", busy.get("c"), rom.get("MAME"), 1 / 4 * 2 / 3)
    ratio("busy rtl / MAME", busy.get("rtl"), rom.get("MAME"), 1 / 70 * 2 / 3)


def is_even(rom: Path) -> bool:
    """The reset vector, a far jump 16 bytes from the end of a 64K page, is at an even address."""
    far_jump, half_page = 0xEA, 0x8000
    return far_jump in rom.read_bytes()[half_page - 8 :: half_page]


def even_then_odd(roms: list[Path]) -> list[Path]:
    """Puts a pair in order."""
    for rom in roms:
        if not rom.is_file():
            raise BenchError(f"{rom}: no such file")
        if rom.stat().st_size != ROM_BYTES:
            raise BenchError(f"{rom}: not a ROM of {ROM_BYTES // 1024}K")
    ordered = sorted(roms, key=is_even, reverse=True)
    return [rom.resolve() for rom in ordered]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tandysim", type=Path)
    parser.add_argument("disk", type=Path, help="the busy workload's image")
    parser.add_argument("--engines", nargs="+", choices=ENGINES, default=ENGINES)
    parser.add_argument("--rom", nargs=2, type=Path, metavar=("EVEN", "ODD"))
    arguments = parser.parse_args()
    tandysim, engines = arguments.tandysim.resolve(), arguments.engines
    try:
        roms = even_then_odd(arguments.rom or [])
        with tempfile.TemporaryDirectory() as name:
            results = time_all(tandysim, arguments.disk.resolve(), roms, engines, Path(name))
    except (BenchError, OSError) as error:
        print(f"bench: {error}", file=sys.stderr)
        return 2
    busy = {name: result for (load, name), result in results.items() if load == "busy"}
    rom = {name: result for (load, name), result in results.items() if load == "rom"}
    show("The busy workload, from a snapshot taken once it runs", busy)
    show(f"The original ROM, for {ROM_SECONDS} s from power-on", rom)
    if rom or {"rtl", "lockstep"} <= set(engines):
        show_ratios(busy, rom)
    return 0


if __name__ == "__main__":
    sys.exit(main())
