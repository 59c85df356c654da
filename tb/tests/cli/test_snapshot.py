"""--save-state and --load-state."""

import gzip

import pytest

WRITE = ["--type", "w", "--until", "w 00"]


@pytest.fixture
def snapshot(machine, assemble, tmp_path):
    def save(engine="c"):
        rom = assemble("bare")
        machine("--engine", engine, "--rom", rom, "--seconds", "1100us", "--save-state", "my.state")
        return tmp_path / "my.state"

    return save


@pytest.mark.parametrize(
    ("saver", "loaders"),
    [("c", "c skip"), ("rtl", "rtl"), ("skip", "c"), ("lockstep", "c rtl lockstep skip")],
)
def test_a_resumed_run_ends_like_an_unbroken_one(machine, snapshot, tmp_path, saver, loaders):
    def result(*arguments):
        run = machine(*arguments, "--screen-text", "--png", "end.png", "--serial", "sent")
        assert "0.066 s of machine time" in run.stderr
        return run.stdout, (tmp_path / "end.png").read_bytes(), (tmp_path / "sent").read_bytes()

    state = snapshot(saver)  # in the middle of the greeting
    screen, picture, sent = result("--rom", "bare.bin", "--seconds", "66ms")
    for engine in loaders.split():
        resumed = result("--engine", engine, "--load-state", state, "--seconds", "64900us")
        assert resumed[:2] == (screen, picture)
        assert resumed[2] and sent.endswith(resumed[2])


def test_a_snapshot_has_its_disk_and_never_writes_to_a_stale_file(machine, boot_disk):
    disk = boot_disk()
    before = disk.read_bytes()
    machine("--disk-a", disk, "--until", ">", *WRITE, "--save-state", "dos")
    read = ["--type", "r", "--until", "r 00 A", "--seconds", 5]
    disk.unlink()
    machine("--load-state", "dos", *read)
    assert "needs --disk-a" in machine("--load-state", "dos", "--write-back", status=2).stderr

    disk.write_bytes(before.replace(b"AAAA", b"BBBB"))
    other = disk.read_bytes()
    machine("--load-state", "dos", "--write-back", "--disk-a", disk, "--seconds", 0.5)
    assert disk.read_bytes() == other

    disk.write_bytes(before)
    machine("--load-state", "dos", "--write-back", "--disk-a", disk, *read)
    assert disk.read_bytes()[26 * 512 : 27 * 512] == before[:512]


def test_a_failed_run_saves_none(machine, snapshot):
    state = snapshot()
    before = state.read_bytes()
    again = ["--rom", "bare.bin", "--save-state", state, "--seconds", "2ms"]
    machine(*again, "--until", "never", status=1)
    machine(*again, "--engine", "lockstep", "--plant", "intr_o@57000", status=1)
    assert state.read_bytes() == before


def patched(offset):
    def change(data):
        data = bytearray(gzip.decompress(data))
        data[offset] ^= 3
        return gzip.compress(data)

    return change


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: b"", "not a snapshot"),
        (patched(0), "not a snapshot"),
        (patched(16), "a snapshot of format version 2, and this program reads 1"),
        (patched(20), "saved by another version of the models"),
        (lambda data: data[:-5], "the snapshot is damaged or cut short"),
        (lambda data: data[:-8] + bytes(4) + data[-4:], "the snapshot is damaged or cut short"),
    ],
)
def test_a_bad_snapshot_is_refused(machine, snapshot, change, message):
    state = snapshot()
    state.write_bytes(change(state.read_bytes()))
    assert f"my.state: {message}" in machine("--load-state", state, status=2).stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--engine", "lockstep"], "holds only the C side"),
        (["--rom", "other.bin"], "saved with another ROM than other.bin"),
        (["--ram", "256"], "saved with another --ram"),
    ],
)
def test_options_that_do_not_fit_are_refused(machine, snapshot, tmp_path, arguments, message):
    state = snapshot()
    (tmp_path / "other.bin").write_bytes(
        (tmp_path / "bare.bin").read_bytes().replace(b"Hel", b"Hal")
    )
    assert message in machine("--load-state", state, *arguments, status=2).stderr
