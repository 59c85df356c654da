"""What the command-line tests share."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("BUILD", "build")


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def build():
    return BUILD


@pytest.fixture
def tandysim(tmp_path):
    """Runs tandysim in the test's own folder, and checks its exit status."""

    def run(*arguments, status=0, **options):
        result = subprocess.run(
            [BUILD / "tandysim", *map(str, arguments)],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=1800,
            **options,
        )
        assert result.returncode == status, result.stdout + result.stderr
        return result

    return run


@pytest.fixture
def machine(tandysim):
    """Runs the machine with no window."""
    return lambda *arguments, **options: tandysim("run", "--headless", *arguments, **options)


@pytest.fixture
def assemble(tmp_path):
    """Assembles a program of tb/tests/programs into the test's folder."""

    def run(name, output=None):
        folder = ROOT / "tb/tests/programs"
        output = tmp_path / (output or f"{name}.bin")
        command = ["nasm", "-Werror", "-I", folder, "-o", output, folder / f"{name}.asm"]
        subprocess.run(command, check=True)
        return output

    return run


@pytest.fixture
def boot_disk(assemble, tmp_path):
    """Makes a raw image that boots programs/boot.asm, and is otherwise full of one letter."""

    def make(name="my disk.img", kilobytes=360, letter=b"A"):
        image = tmp_path / name
        image.write_bytes(assemble("boot").read_bytes().ljust(kilobytes * 1024, letter))
        return image

    return make


@pytest.fixture
def software():
    """Finds other people's software in the folder that SOFTWARE names (docs/testing.md)."""

    def find(name):
        found = sorted(Path(os.environ["SOFTWARE"]).rglob(name)) if os.getenv("SOFTWARE") else []
        if not found:
            pytest.skip(f"needs {name} in the folder that SOFTWARE names")
        return found[0]

    return find
