"""Every part alone: its directed scripts, and RTL against C under random stimulus."""

from pathlib import Path

import pytest

TB = Path(__file__).parents[2]
PARTS = sorted(path.name for path in (TB / "benches").iterdir() if path.is_dir())
SKIPPING = [
    part
    for part in PARTS
    if any(
        "DEFINE_SKIPPING_PART" in path.read_text() for path in (TB / "benches" / part).glob("*.c")
    )
]
SCRIPTS = sorted((TB / "tests/scripts").glob("*/*.bus"))
GATE_ARRAYS = ["buffer_blue", "kfit", "pssj", "video2"]


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_script(tandysim, script):
    assert "1 passed, 0 failed" in tandysim("script", script).stdout


@pytest.mark.parametrize("part", PARTS)
def test_every_part_has_a_page_and_scripts(root, part):
    assert (root / "docs/chips" / f"{part}.md").exists()
    assert any(script.parent.name == part for script in SCRIPTS)


@pytest.mark.parametrize("part", PARTS)
def test_lockstep(tandysim, part):
    clocks = 20_000_000 if part in GATE_ARRAYS else 4_000_000
    result = tandysim("check", part, "--clocks", clocks)
    assert f"{part}: {clocks:,} clocks, no mismatch" in result.stdout


@pytest.mark.parametrize("part", PARTS)
def test_random_power_on_values_do_not_outlast_reset(tandysim, part):
    for seed in range(2, 22):
        assert "no mismatch" in tandysim("check", part, "--seed", seed, "--clocks", 20_000).stdout


@pytest.mark.parametrize("part", SKIPPING)
def test_skipping_equals_ticking(tandysim, part):
    result = tandysim("check", part, "--engine", "skip", "--clocks", 4_000_000)
    assert "4,000,000 clocks, no mismatch" in result.stdout


@pytest.mark.parametrize("part", PARTS)
def test_the_save_file_is_up_to_date(tandysim, part):
    """`make waves-files` writes them again."""
    assert (TB / "waves" / f"{part}.gtkw").read_text() == tandysim("pins", part, "--gtkw").stdout
