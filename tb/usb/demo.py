"""`make board-demo`: a tour of tandyctl on the simulated board, then a shell to go on in."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import simulated_board

TOUR = [
    "tandyctl list",
    "tandyctl disk a disk.img --boot",
    "board run 900",
    "tandyctl type w",
    "board run 450",
    "tandyctl status",
    "board dvi screen.png",
    "tandyctl disk a --save disk.img",
]

OPENING = """The real tandyctl and libftdi1 will now drive a simulation of the whole board.
It boots a disk, which writes a sector when W is typed. This takes a minute or two."""

CLOSING = """
The board is still on, and this shell's tandyctl finds it. Its time passes only during a command:
  tandyctl --help          board run MILLISECONDS          board dvi FILE.png          exit"""


def write_command(path: Path, *words: str) -> None:
    path.write_text(f'#!/bin/sh\nexec {shlex.join(words)} "$@"\n')
    path.chmod(0o755)


def tour(build: Path, board: simulated_board.Board) -> None:
    folder, commands = build / "board-demo", board.socket.parent
    folder.mkdir(exist_ok=True)
    image = (build / "usb/boot.bin").read_bytes().ljust(360 * 1024)
    (folder / "disk.img").write_bytes(image)
    variables = simulated_board.environment(build, board.socket)
    preamble = ["env", *(f"{name}={value}" for name, value in variables.items())]
    write_command(commands / "tandyctl", *preamble, str(build / "tandyctl"))
    write_command(commands / "board", sys.executable, simulated_board.__file__)
    env = os.environ | {
        "PATH": f"{commands}:{os.environ['PATH']}",
        "SIMULATED_BOARDS": str(board.socket),
    }

    print(OPENING)
    for line in TOUR:
        print(f"\n$ {line}", flush=True)
        if subprocess.run(line.split(), cwd=folder, env=env).returncode:
            sys.exit(f"board-demo: `{line}` failed")
    if (folder / "disk.img").read_bytes() == image:
        sys.exit("board-demo: the saved disk lacks the sector that the machine was to write")
    if sys.stdin.isatty() and sys.stdout.isatty():
        print(CLOSING, flush=True)
        subprocess.run(["bash", "--norc"], cwd=folder, env=env | {"PS1": "board-demo$ "})


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    board = simulated_board.Board(build, "whole")
    try:
        tour(build, board)
    except KeyboardInterrupt:
        sys.exit(1)
    finally:
        board.close()


if __name__ == "__main__":
    main()
