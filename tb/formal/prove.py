"""Runs one proof (docs/formal.md), and prints a line for each of its assertions and covers."""

import argparse
import re
import signal
import subprocess
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

from counterexample import write_vcd

HERE = Path(__file__).parent
COVER_CLOCKS = 10000


class ToolError(Exception):
    """Yosys or ABC failed, or ran out of time."""


@dataclass
class Proof:
    harness: Path
    sources: list[Path]
    folder: Path
    yosys: str
    seconds: int

    def directive(self, name: str) -> list[str]:
        """The words of the harness's `// name:` lines."""
        lines = re.findall(rf"^// {name}: (.*)", self.harness.read_text(), re.MULTILINE)
        return " ".join(lines).split()

    def run(self, log_name: str, command: list[str]) -> str:
        log = self.folder / f"{log_name}.log"
        limited = ["prlimit", f"--cpu={self.seconds}:{self.seconds + 1}", "--core=0", *command]
        with log.open("w") as file:
            status = subprocess.run(limited, stdout=file, stderr=file, check=False).returncode
        if status == -signal.SIGXCPU:
            raise ToolError(f"no answer in {self.seconds} s, see {log}")
        if status != 0:
            raise ToolError(f"{command[0]} failed, see {log}")
        return log.read_text()

    def reading(self, source: Path) -> str:
        omitted = any(fnmatch(source.stem, pattern) for pattern in self.directive("omit"))
        omitted = omitted and not source.stem.endswith("_pkg")
        return f"read_verilog -sv -formal -I{HERE} {'-lib' if omitted else '-defer'} {source}"

    def export(self, kind: str) -> list[str]:
        """Writes a model whose outputs are the wires of that kind."""
        stem = self.folder / kind
        return [
            f"expose w:*.{kind}",
            f"write_aiger -zinit -map {stem}.map {stem}.aig",
        ]

    def elaborate(self) -> None:
        """Whatever is open, undefined, omitted or cut takes any value in any clock."""
        script = [
            *map(self.reading, [*self.sources, self.harness]),
            f"hierarchy -check -top {self.harness.stem}; proc -noopt; opt_clean",
            *(f"select -assert-any {cut}; cutpoint {cut}" for cut in self.directive("cut")),
            "flatten",
            *(f"cutpoint t:{pattern}" for pattern in self.directive("omit")),
            "memory_collect; memory_map; setundef -undriven -anyseq",
            "opt_expr -mux_undef; opt_clean; opt_merge; opt_muxtree; opt_expr -mux_undef; wreduce",
            f"opt_clean; techmap -map {HERE}/properties.techmap; rename -hide w:*$* w:*_TECHMAP_*",
            "simplemap; techmap; aigmap; setundef -anyseq; setundef -init -zero",
            *self.export("reached"),
            "delete -output w:*.reached; chformal -assume -remove c:hint_*",
            *self.export("fails"),
            f"write_aiger -zinit -ascii -vmap {self.folder}/wires.map {self.folder}/wires.aag",
        ]
        strict = ["-e", "implicitly declared"]
        self.run("yosys", [self.yosys, "-Q", "-d", *strict, "-p", "; ".join(script)])

    def properties(self, kind: str) -> dict[int, str]:
        """The model's outputs by number."""
        text = (self.folder / f"{kind}.map").read_text()
        found = re.findall(rf"^output (\d+) 0 (\S+)\.{kind}$", text, re.MULTILINE)
        if not found:
            raise ToolError("a proof needs an assertion and a cover")
        return {int(number): name for number, name in found}

    def solve(self, kind: str, engine: str) -> str:
        """`fold` makes an output count only while every assumption has held."""
        script = (
            f"read_aiger {self.folder / kind}.aig; fold; strash; scleanup; scorr; dc2; {engine}"
        )
        return self.run(kind, [f"{self.yosys}-abc", "-c", script])

    def assertions(self) -> dict[str, str | None]:
        """Why each assertion failed, or None."""
        names = self.properties("fails").values()
        witness, vcd = self.folder / "witness.txt", self.folder / "counterexample.vcd"
        engine = " ".join(self.directive("engine")) or "pdr"
        log = self.solve("fails", f"{engine}; write_cex -a {witness}")
        if "Property proved" in log or "proved unreachable" in log:
            return dict.fromkeys(names)
        if not witness.exists():
            raise ToolError(f"undecided, see {self.folder}/fails.log")
        last = write_vcd(self.folder / "wires.aag", self.folder / "wires.map", witness, vcd)
        return {
            name: f"false, see {vcd}" if last.get(f"{name}.fails") else "not decided"
            for name in names
        }

    def covers(self) -> dict[str, str | None]:
        """Why each cover failed, or None."""
        names = self.properties("reached")
        log = self.solve("reached", f"bmc3 -a -F {COVER_CLOCKS}")
        reached = {int(n) for n in re.findall(r"Output +(\d+) .*was asserted", log)}
        return {name: None if n in reached else "not reached" for n, name in names.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, required=True, help="for models, logs and waves")
    parser.add_argument("--yosys", default="yosys", help="ABC is this with -abc")
    parser.add_argument("--seconds", type=int, default=300, help="CPU time for each tool run")
    parser.add_argument("harness", type=Path)
    parser.add_argument("sources", type=Path, nargs="+")
    proof = Proof(**vars(parser.parse_args()))
    proof.folder.mkdir(parents=True, exist_ok=True)
    for stale in ("witness.txt", "counterexample.vcd"):
        (proof.folder / stale).unlink(missing_ok=True)

    title = proof.harness.stem.removesuffix("_proof")
    try:
        proof.elaborate()
        for success, check in (("proved", proof.assertions), ("reached", proof.covers)):
            for name, why in check().items():
                line = f"FAILED   {title}.{name}: {why}" if why else f"{success:8} {title}.{name}"
                print(line, flush=True)
    except ToolError as error:
        print(f"FAILED   {title}: {error}")


if __name__ == "__main__":
    main()
