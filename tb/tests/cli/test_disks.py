"""What becomes of the user's disk images."""

import signal
import subprocess

import pytest

WRITE = ["--until", ">", "--type", "w", "--until", "w 00"]
WRITTEN = slice(26 * 512, 27 * 512)  # cylinder 1, head 0, sector 9


@pytest.fixture
def boot(machine):
    def run(disk, *arguments, **options):
        return machine("--disk-a", disk, "--seconds", 10, *arguments, **options)

    return run


def with_write(image):
    image = bytearray(image)
    image[WRITTEN] = image[:512]
    return image


def test_changes_are_dropped_with_a_warning(boot, boot_disk):
    disk = boot_disk()
    before = disk.read_bytes()
    assert f"{disk}: the changes to this disk were dropped" in boot(disk, *WRITE).stderr
    assert disk.read_bytes() == before


def test_a_disk_that_was_only_read_is_left_alone(boot, boot_disk):
    disk = boot_disk()
    before = disk.stat().st_ino
    result = boot(disk, "--write-back", "--until", ">", "--type", "r", "--until", "r 00 A")
    assert disk.name not in result.stderr
    assert disk.stat().st_ino == before


@pytest.mark.parametrize("kilobytes", [360, 720])
def test_write_back_renames_and_keeps_links_and_modes(boot, boot_disk, tmp_path, kilobytes):
    disk = boot_disk(kilobytes=kilobytes)
    disk.chmod(0o640)
    before, inode = disk.read_bytes(), disk.stat().st_ino
    (tmp_path / "link").symlink_to(disk)
    boot("link", "--write-back", *WRITE)
    assert disk.read_bytes() == with_write(before)
    assert (tmp_path / "link").is_symlink()
    assert disk.stat().st_ino != inode and disk.stat().st_mode & 0o777 == 0o640


def test_a_read_only_file_is_a_protected_disk(boot, boot_disk):
    disk = boot_disk()
    disk.chmod(0o444)
    before = disk.read_bytes()
    boot(disk, "--write-back", "--until", ">", "--type", "w", "--until", "w 03")
    assert disk.read_bytes() == before


def test_a_swap_saves_the_old_disk_and_is_noticed(boot, boot_disk):
    first, second = boot_disk("first", 720), boot_disk("second", 720, b"B")
    before = first.read_bytes(), second.read_bytes()
    swap = [
        "--swap-a",
        second,
        "--type",
        "r",
        "--until",
        "r 06",
        "--type",
        "r",
        "--until",
        "r 00 B",
    ]
    boot(first, "--write-back", *WRITE, *swap)
    assert (first.read_bytes(), second.read_bytes()) == (with_write(before[0]), before[1])


def test_an_odd_track_is_saved_beside_a_raw_image(boot, boot_disk, tmp_path):
    disk = boot_disk()
    before = disk.read_bytes()
    result = boot(disk, "--write-back", "--until", ">", "--type", "f", "--until", "f 00")
    assert disk.read_bytes() == before
    (beside,) = tmp_path.glob("*.hfe")
    assert beside.name in result.stderr
    boot(beside, "--until", ">", "--type", "r", "--until", "r 00 A")


def test_one_file_cannot_be_written_back_from_two_drives(boot, boot_disk):
    disk = boot_disk()
    result = boot(disk, "--disk-b", disk.name, "--write-back", status=2)
    assert "already in the other drive" in result.stderr


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_saves(build, boot_disk, number):
    disk = boot_disk()
    before = disk.read_bytes()
    command = [build / "tandysim", "run", "--headless", "--write-back", "--disk-a", disk]
    command += [*WRITE, "--type", "{prtsc}", "--wait", "100000"]
    with subprocess.Popen([*command, "--printer", "/dev/stdout"], stdout=subprocess.PIPE) as run:
        run.stdout.read(1)  # the screen is being printed, so the write is done
        assert disk.read_bytes() == before
        run.send_signal(number)
        run.stdout.read()
    assert run.returncode == 0
    assert disk.read_bytes() == with_write(before)


def test_the_fast_machine_equals_the_plain_one_on_disk_work(boot, boot_disk):
    assert "no mismatch" in boot(boot_disk(), "--engine", "skip", *WRITE).stderr
