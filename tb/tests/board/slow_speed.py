"""The link's speed, in simulated time: the same on every host."""

LINE_BYTES_PER_SECOND = 3_000_000 / 10


def test_a_512k_rom_loads_at_85_percent_of_the_line_rate(tandyctl, board, rom_file, runs, build):
    board("put", 0x1000000, build / "firmware/chargen.bin")
    board("machine", "memory-wait", 24)
    rom = rom_file(kilobytes=512)
    tandyctl("rom", rom)
    counts = board.numbers("counts")
    share = rom.stat().st_size / LINE_BYTES_PER_SECOND / (counts["microseconds"] / 1e6)
    print(f"512K in {counts['microseconds'] / 1e6:.3f} s: {share:.1%} of the line rate")
    assert runs(board, rom) and counts["sent"] > rom.stat().st_size
    assert share >= 0.85


def test_a_run_repeats_to_the_microsecond(tandyctl, plug_in, rom_file):
    counts = []
    for serial in "first", "second":
        board = plug_in(serial=serial)
        board("noise", 7, 9000, 9000, 9000)
        tandyctl("rom", rom_file(), "--serial", serial)
        counts.append(board.numbers("counts"))
    assert counts[0] == counts[1] and counts[0]["damaged"]
