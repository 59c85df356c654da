"""Runs the cmocka programs, which make has built."""

import subprocess
from pathlib import Path

import pytest

NAMES = sorted(path.stem for path in (Path(__file__).parents[1] / "unit").glob("test_*.c"))


@pytest.mark.parametrize("name", NAMES)
def test_program(name, root, build):
    result = subprocess.run(
        [build / "tests" / name], cwd=root, capture_output=True, text=True, errors="replace"
    )
    output = result.stdout + result.stderr
    assert result.returncode == 0, output
    assert "[  PASSED  ]" in output
    if "[  SKIPPED ]" in output:
        reasons = [line for line in output.splitlines() if not line.startswith("[")]
        pytest.skip(f"{name} passed, but for a part: {' '.join(reasons)}")
