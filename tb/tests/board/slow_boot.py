"""The whole board from USB to DVI, beside the C machine."""

import shutil

from PIL import Image, ImageOps

BOOT_MS, WRITE_MS = 900, 450  # each has a turn of the disk to spare
HALF_A_BLINK = 8 / 60


def test_load_boot_type_and_save(plug_in, tandyctl, machine, boot_disk, build, tmp_path):
    # The picture shows whether these two run, and not the bitstream's own.
    bios = (build / "firmware/bios.bin").read_bytes()
    assert b"Open BIOS" in bios
    (tmp_path / "rom").write_bytes(bios.replace(b"Open BIOS", b"Test BIOS"))
    fonts = (build / "firmware/chargen.bin").read_bytes()
    (tmp_path / "fonts").write_bytes(bytes(byte | byte >> 1 for byte in fonts))
    disk = boot_disk()
    before = disk.read_bytes()

    # The cursor blinks, so the C machine gives two pictures.
    expected = []
    for wait in 0.2, 0.2 + HALF_A_BLINK:
        shutil.copy(disk, tmp_path / "c.img")
        files = ["--rom", "rom", "--chargen", "fonts", "--disk-a", "c.img", "--write-back"]
        user = ["--until", ">", "--type", "w", "--until", "w 00", "--wait", wait]
        machine(*files, *user, "--png", "c.png")
        expected.append(Image.open(tmp_path / "c.png").convert("RGB"))

    board = plug_in("whole")
    tandyctl("rom", "rom", "--chargen", "fonts")
    tandyctl("disk", "a", disk, "--boot")
    board("run", BOOT_MS)
    tandyctl("type", "w")
    board("run", WRITE_MS)
    board("dvi", tmp_path / "dvi.png")
    shown = Image.open(tmp_path / "dvi.png")
    border = (shown.width - expected[0].width) // 2, (shown.height - expected[0].height) // 2
    assert shown.tobytes() in [ImageOps.expand(picture, border).tobytes() for picture in expected]

    tandyctl("screenshot", "usb.png")
    assert Image.open(tmp_path / "usb.png").tobytes() in [picture.tobytes() for picture in expected]

    assert "unsaved writes" in tandyctl("eject", "a", status=1).stderr
    tandyctl("disk", "a", "--save", disk)
    assert disk.read_bytes() == (tmp_path / "c.img").read_bytes() != before
    tandyctl("eject", "a")
