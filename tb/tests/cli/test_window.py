"""The window, driven as a user would drive it, on an X server of the test's own."""

import os
import subprocess
import time

import pytest
from PIL import Image, ImageGrab

YELLOW = (255, 255, 85)


def eventually(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)
    return result


class Desktop:
    def __init__(self, display, program, folder):
        self.display, self.program, self.folder, self.run = display, program, folder, None
        self.environment = os.environ | {"DISPLAY": display, "SDL_VIDEODRIVER": "x11"}
        self.environment |= {"SDL_RENDER_DRIVER": "software", "SDL_FRAMEBUFFER_ACCELERATION": "0"}
        # SDL's "disk" driver writes what the sound card would have been given.
        self.environment |= {"SDL_AUDIODRIVER": "disk", "SDL_DISKAUDIOFILE": "played.raw"}
        # SDL never shuts libdbus down, which LeakSanitizer would lay at our door.
        (folder / "leaks").write_text("leak:libdbus-1.so\n")
        self.environment["LSAN_OPTIONS"] = "suppressions=leaks"

    def xdotool(self, *words):
        command = ["xdotool", *words]
        return subprocess.run(command, env=self.environment, capture_output=True, text=True).stdout

    def start(self, *arguments):
        self.run = subprocess.Popen(
            [self.program, "run", "--screen-text", *arguments],
            cwd=self.folder,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )
        found = eventually(lambda: self.xdotool("search", "--onlyvisible", "--name", "Tandy 1000"))
        self.window = found.split()[0]
        self.xdotool("windowfocus", "--sync", self.window)

    def row(self, number):
        """The pixels of one row of text, in a window that fills the screen."""
        top = 21 + 27 * number
        picture = ImageGrab.grab((40, top + 3, 920, top + 24), xdisplay=self.display)
        return picture.tobytes() if any(map(YELLOW.__eq__, picture.getdata())) else None

    def changes_row(self, number, *words):
        before = self.row(number)
        self.xdotool(*words)
        eventually(lambda: self.row(number) not in (None, before))

    def finish(self):
        out, error = self.run.communicate(timeout=120)
        assert self.run.returncode == 0, error
        return out, error


@pytest.fixture
def desktop(build, tmp_path):
    command = [
        "Xvfb",
        "-displayfd",
        "1",
        "-nolisten",
        "tcp",
        "-noreset",
        "-screen",
        "0",
        "960x720x24",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        desktop = Desktop(":" + server.stdout.readline().strip(), build / "tandysim", tmp_path)
        yield desktop
        if desktop.run:
            desktop.run.kill()
        server.terminate()


def test_picture_keys_sound_and_screenshot(desktop, assemble, tmp_path):
    desktop.start("--rom", assemble("bare"))
    assert "960x720" in desktop.xdotool("getwindowgeometry", desktop.window)
    eventually(lambda: desktop.row(0) and desktop.row(1))
    desktop.xdotool("key", "a", "Up", "F12")
    desktop.xdotool("key", "ctrl+alt+s")
    eventually((tmp_path / "tandysim-001.png").exists)
    eventually(lambda: any((tmp_path / "played.raw").read_bytes()))
    desktop.changes_row(1, "key", "b")
    desktop.xdotool("key", "ctrl+alt+q")
    screen, _ = desktop.finish()
    assert screen.splitlines()[1].startswith("AA 1E 9E E0 48 E0 C8 58 D8 1D 38 ")
    assert YELLOW in Image.open(tmp_path / "tandysim-001.png").getdata()


def test_reset_and_the_joystick_on_keys(desktop, assemble):
    desktop.start("--rom", assemble("bare"))
    eventually(lambda: desktop.row(3))
    desktop.changes_row(3, "key", "ctrl+alt+r")
    desktop.xdotool("key", "ctrl+alt+j")
    desktop.changes_row(3, "keydown", "z")
    desktop.changes_row(3, "keydown", "Left")
    desktop.xdotool("key", "ctrl+alt+q")
    screen, _ = desktop.finish()
    assert screen.splitlines()[3] == "20 00 02"


def test_a_dropped_file_swaps_the_disk(desktop, root, boot_disk, tmp_path):
    source = root / "tb/tests/programs/drop_file.c"
    subprocess.run(
        ["cc", "-shared", "-fPIC", source, "-lSDL2", "-o", tmp_path / "drop.so"], check=True
    )
    desktop.environment |= {"LD_PRELOAD": "./drop.so", "ASAN_OPTIONS": "verify_asan_link_order=0"}
    first, second = boot_disk("first"), boot_disk("second disk", letter=b"B")
    (tmp_path / "junk").write_text("not a disk")
    steps = ["--until", ">", "--type", "r", "--until", "r 00 A", "--type", "{prtsc}"]
    steps += ["--until", "r 00 B", "--type", "w", "--until", "w 00", "--swap-a", first]
    before = second.read_bytes()
    desktop.start("--disk-a", first, "--write-back", "--printer", "/dev/stdout", *steps)
    desktop.run.stdout.read(1)  # the screen is being printed, so the first disk has been read
    for path, title in [("junk", "junk: "), (second.name, "second disk: in drive A")]:
        (tmp_path / "drop").write_text(path)
        eventually(lambda title=title: title in desktop.xdotool("getwindowname", desktop.window))

    def read_and_see_it_saved():
        desktop.xdotool("key", "r")
        time.sleep(1)
        return second.read_bytes() != before

    eventually(read_and_see_it_saved)
    desktop.xdotool("key", "ctrl+alt+q")
    desktop.finish()


def test_it_does_not_run_ahead_of_real_time(desktop, assemble):
    """A lower bound on time, which no slow or busy host can break."""
    started = time.monotonic()
    desktop.start("--rom", assemble("bare"), "--seconds", "3")
    desktop.finish()
    assert time.monotonic() - started > 2.9


def test_without_a_display_it_runs_headless(tandysim, assemble):
    environment = {k: v for k, v in os.environ.items() if "DISPLAY" not in k and "SDL" not in k}
    tandysim("run", "--rom", assemble("bare"), "--until", "Hello", env=environment)
