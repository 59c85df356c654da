"""The built-in self test and demo, as seen on the screen and heard in the WAV."""

import array
import cmath
import itertools
import os
import subprocess
import wave
from pathlib import Path

import pytest
from PIL import Image

BUILD = Path(__file__).resolve().parents[3] / os.environ.get("BUILD", "build")

PASSED = "Self test passed"
STEP = 8 * 16384 / 1193182  # seconds in a sixteenth note
FILL_STEPS = 4
VOICE_HZ = 3579545 / 32  # with a divider of 1


def run(*options):
    """Runs for no longer than `make run` does, and returns what was printed."""
    command = [BUILD / "tandysim", "run", "--headless", "--seconds", "4", *options]
    result = subprocess.run(command, capture_output=True, text=True, timeout=600, check=False)
    assert result.returncode == 0, result.stderr
    return result.stdout


class Sound:
    """A recording, timed in steps of the tune from its first sound."""

    def __init__(self, path):
        with wave.open(str(path)) as file:
            self.rate = file.getframerate()
            frames = array.array("h", file.readframes(file.getnframes()))
            self.samples = frames[:: file.getnchannels()]
        self.start = next(i for i, sample in enumerate(self.samples) if abs(sample) > 300)

    def steps(self, first, count):
        begin = self.start + round(first * STEP * self.rate)
        length = round(count * STEP * self.rate)
        assert begin + length <= len(self.samples)
        return self.samples[begin : begin + length]

    def level(self, hertz, first, count):
        part = self.steps(first, count)
        turn = 2j * cmath.pi * hertz / self.rate
        return abs(sum(x * cmath.exp(turn * i) for i, x in enumerate(part))) * 2 / len(part)


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    run("--until", PASSED, "--wait", "1.7", "--png", folder / "a.png", "--wav", folder / "a.wav")
    return Image.open(folder / "a.png").convert("RGB"), Sound(folder / "a.wav")


@pytest.mark.parametrize("setting", ["video=colour", "video=mono", "speed=slow"])
def test_every_chip_passes_its_self_test(setting):
    lines = run("--set", setting, "--until", PASSED, "--screen-text").splitlines()
    chips = [line.split(" .")[0] for line in lines if line.rstrip().endswith(". ok")]
    assert chips == ["Buffer Blue", "KFIT", "PSSJ", "Video II"]


def test_a_fault_is_reported(tmp_path):
    """The ROM is changed to expect port FFEA to read back without its inverted bit."""
    check = bytes.fromhex("BA EAFF  BB 1F10")  # mov dx, 0FFEAh / mov bx, 101Fh
    rom = (BUILD / "firmware/bios.bin").read_bytes()
    assert rom.count(check) == 1
    (tmp_path / "rom").write_bytes(rom.replace(check, check[:-1] + b"\0"))
    screen = run("--rom", tmp_path / "rom", "--until", "Self test failed", "--screen-text")
    assert "Buffer Blue . FAILED check 2" in screen
    assert "KFIT ........ ok" in screen


def test_the_ground_moves(demo, tmp_path):
    run("--until", PASSED, "--wait", "1.6", "--png", tmp_path / "a.png")
    earlier, later = Image.open(tmp_path / "a.png").convert("RGB"), demo[0]
    ground = (0, later.height * 2 // 3, later.width, later.height * 4 // 5)
    assert set(earlier.crop(ground).getdata()) == set(later.crop(ground).getdata())
    assert earlier.crop(ground).tobytes() != later.crop(ground).tobytes()


def test_the_picture_the_drums_and_the_voices(demo):
    picture, sound = demo
    assert len(picture.getcolors()) >= 9
    sun = picture.getpixel((picture.width // 2, picture.height * 43 // 100))
    assert sun == (255, 255, 85)

    # The fill is the DAC alone: a snare of tone and noise, and in its third step a low kick.
    assert sound.level(215, 0, 0.5) > 3 * sound.level(125, 0, 0.5)
    assert sound.level(125, 2, 0.5) > 3 * sound.level(215, 2, 0.5)

    # Pitch, first step and length of a note on each voice: melody E5 and A5, arpeggio E4, bass A1.
    for pitch, first, count in [(659.3, 0, 3), (880, 3, 2), (329.6, 2, 1), (55, 2, 2)]:
        hertz = VOICE_HZ / round(VOICE_HZ / pitch)
        heard = sound.level(hertz, FILL_STEPS + first, count)
        assert heard > 400, hertz
        flat = hertz - 2 / (count * STEP)  # as near as so short a note can be told from
        assert heard > 3 * sound.level(flat, FILL_STEPS + first, count), hertz


def test_a_key_stops_the_music_and_boots_again(tmp_path):
    wav = tmp_path / "a.wav"
    run("--until", PASSED, "--wait", "1.2", "--type", " ", "--until", "Buffer Blue .", "--wav", wav)
    sound = Sound(wav)
    # The speaker's coupling is still settling, so look for edges and not for a level.
    assert max(abs(a - b) for a, b in itertools.pairwise(sound.samples[-sound.rate // 20 :])) < 10
