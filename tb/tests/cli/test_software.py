"""Other people's software, from the folder that SOFTWARE names (docs/testing.md)."""

import shutil
import subprocess

import pytest

ROM_DRIVE = ["--until", "A>", "--type", "dir c:\\n", "--until", "bytes free"]


@pytest.fixture
def original(software):
    return ["--rom", software("8079047.hu1"), "--rom", software("8079048.hu2")]


@pytest.fixture
def freedos(software, tmp_path):
    def copy(size):
        return shutil.copyfile(software(f"freedos.boot.disk.{size}.img"), tmp_path / f"{size}.img")

    return copy


def mtools(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("engine", ["lockstep", "skip"])
def test_the_original_rom_lists_its_drive(machine, original, engine):
    result = machine("--engine", engine, *original, *ROM_DRIVE, "--seconds", 30, "--screen-text")
    assert " 7 File(s)" in result.stdout
    assert "no mismatch" in result.stderr


@pytest.mark.parametrize(
    "option", ["--set=video=mono", "--set=speed=slow", "--ram=256", "--ram=512", "--ram=4x128"]
)
def test_the_original_rom_on_other_machines(machine, original, option):
    machine(*original, option, *ROM_DRIVE, "--seconds", 30)


@pytest.mark.parametrize("size", ["360K", "720K"])
@pytest.mark.parametrize("rom", ["ours", "original"])
def test_freedos_writes_a_file(machine, freedos, request, rom, size):
    disk = freedos(size)
    roms = request.getfixturevalue("original") if rom == "original" else []
    write = ["--type", "echo Tandy>note.txt\\ndir note.txt\\n", "--until", "bytes free"]
    machine(*roms, "--disk-a", disk, "--write-back", "--until", "A:\\>", *write, "--seconds", 90)
    assert mtools("mtype", "-i", disk, "::note.txt").strip() == "Tandy"


def test_freedos_boots_in_lockstep(machine, freedos):
    boot = ["--disk-a", freedos("360K"), "--until", "A:\\>", "--seconds", 60]
    assert "no mismatch" in machine("--engine", "lockstep", *boot).stderr


@pytest.mark.parametrize("kilobytes", [360, 720])
def test_the_original_format(machine, original, tmp_path, kilobytes):
    disk = tmp_path / "blank.img"
    disk.write_bytes(bytes(kilobytes * 1024))
    steps = ["--until", "A>", "--type", "c:format a:\\n", "--until", "when ready", "--type", "\\n"]
    steps += ["--until", "Format another", "--seconds", 200]
    machine(*original, "--set", "boot=rom", "--disk-a", disk, "--write-back", *steps)
    free = {360: "362 496", 720: "730 112"}[kilobytes]
    assert f"{free} bytes free" in mtools("mdir", "-i", disk)


def test_dos_notices_a_swapped_disk(machine, freedos, tmp_path):
    other = shutil.copyfile(freedos("720K"), tmp_path / "other.img")
    (tmp_path / "second.txt").write_text("second")
    mtools("mcopy", "-i", other, tmp_path / "second.txt", "::")
    steps = ["--until", "A:\\>", "--type", "dir\\n", "--until", "bytes free", "--swap-a", other]
    steps += ["--type", "dir\\n", "--until", "SECOND", "--seconds", 90]
    machine("--disk-a", freedos("720K"), *steps)
