"""Times each engine on the busy workload, and on the original ROM beside MAME."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ENGINES = ["c", "rtl", "lockstep"]

# Machine time. The workload repeats every 0.4 s, and the original ROM's prompt comes after 4.8 s.
BOOT_SECONDS = 1.0
BUSY_SECONDS = {"c": 12.0, "rtl": 1.2, "lockstep": 1.2}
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


def show(name: str, result: Result) -> Result:
    print(f"  {name:<10}{result.speed:8.3f}x real time {result.megabytes:7.1f} MB", flush=True)
    return result


def time_busy(tandysim: Path, disk: Path, engines: list[str], folder: Path) -> dict[str, Result]:
    print("The busy workload, from a snapshot taken once it runs", flush=True)
    booter = "c" if engines == ["c"] else "lockstep"  # whose snapshot suits every engine
    boot: Arguments = ["--disk-a", disk, "--seconds", BOOT_SECONDS, "--save-state", "busy.state"]
    simulate(tandysim, booter, boot, folder)
    results = {}
    for engine in engines:
        options: Arguments = ["--load-state", "busy.state", "--wav", "busy.wav"]
        options = [*options, "--seconds", BUSY_SECONDS[engine]]
        results[engine] = show(engine, simulate(tandysim, engine, options, folder))
    return results


def time_mame(roms: list[Path], folder: Path) -> Result:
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
    percent = measure(command, r"Average speed: ([\d.]+)%", folder)
    return Result(percent.speed / 100, percent.megabytes)


def time_rom(
    tandysim: Path, roms: list[Path], engines: list[str], folder: Path
) -> dict[str, Result]:
    print(f"The original ROM, for {ROM_SECONDS} s from power-on", flush=True)
    results = {"MAME": show("MAME", time_mame(roms, folder))}
    options: Arguments = ["--rom", roms[0], "--rom", roms[1], "--seconds", ROM_SECONDS]
    for engine in engines:
        results[engine] = show(engine, simulate(tandysim, engine, options, folder))
    return results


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
            busy = time_busy(tandysim, arguments.disk.resolve(), engines, Path(name))
            rom = time_rom(tandysim, roms, engines, Path(name)) if roms else {}
    except (BenchError, OSError) as error:
        print(f"bench: {error}", file=sys.stderr)
        return 2
    if rom or {"rtl", "lockstep"} <= set(engines):
        show_ratios(busy, rom)
    return 0


if __name__ == "__main__":
    sys.exit(main())
