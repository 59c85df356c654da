// video2_run, video2_quiet and video2_ahead.h against a chip that is ticked between true block
// RAMs.
#include "chips/video2/video2_ahead.h"
#include "common/rng.h"
#include "devices/video_modes.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

enum { LONGEST_RUN = 1 << 16 };

typedef struct {
    video2_t chip;
    uint16_t vram[VIDEO2_RAM_WORDS];
} side_t;

static side_t ticked, ran;
static uint8_t chargen[VIDEO2_CHARGEN_BYTES];
static video2_in_t pins, block_ram;
static rng_t rng;

static void start(uint64_t seed) {
    rng = (rng_t){seed};
    for (size_t i = 0; i < VIDEO2_RAM_WORDS; i++)
        ticked.vram[i] = ran.vram[i] = (uint16_t)rng_next(&rng);
    for (size_t i = 0; i < VIDEO2_CHARGEN_BYTES; i++)
        chargen[i] = rng_byte(&rng);
    video2_init(&ticked.chip);
    video2_init(&ran.chip);
    pins = (video2_in_t){.iorb_i = 1, .iowb_i = 1, .memrb_i = 1, .memwb_i = 1};
}

static void tick_reference(void) {
    video2_in_t in = pins;
    in.vram_data_i = block_ram.vram_data_i;
    in.chargen_data_i = block_ram.chargen_data_i;
    video2_serve(&ticked.chip.out, ticked.vram, chargen, &block_ram);
    video2_tick(&ticked.chip, &in);
}

static void tick_both(void) {
    video2_in_t in = pins;
    video2_serve(&ran.chip.out, ran.vram, chargen, &in);
    video2_tick(&ran.chip, &in);
    tick_reference();
}

static uint64_t watched_outputs(void) {
    const video2_out_t *out = &ticked.chip.out;
    return (uint64_t)out->ad_o << 16 | out->iod_o << 8 | out->ad_oe << 3 | out->iod_oe << 2 |
           out->vidwtb_o << 1 | out->irq_o;
}

static void run_both(uint32_t clocks) {
    static uint8_t expected[LONGEST_RUN], dots[LONGEST_RUN + 1];
    const uint32_t quiet = video2_quiet(&ran.chip);
    const uint64_t before = watched_outputs();
    size_t count = 0;
    for (uint32_t i = 0; i < clocks; i++) {
        tick_reference();
        if (ticked.chip.out.dot_o) expected[count++] = video2_dot(&ticked.chip.out);
        if (i < quiet && watched_outputs() != before) fail_msg("quiet for %u, not %u", i, quiet);
    }
    dots[count] = UINT8_MAX;
    assert_int_equal(video2_run(&ran.chip, ran.vram, chargen, clocks, dots), count);
    assert_memory_equal(dots, expected, count);
    assert_int_equal(dots[count], UINT8_MAX);
    // video2_init clears the padding too.
    assert_memory_equal(&ran.chip, &ticked.chip, sizeof ran.chip);
}

static void out(void *context, uint16_t port, uint8_t value) {
    (void)context;
    pins.a_i = port;
    pins.iod_i = value;
    pins.iowb_i = 0;
    tick_both();
    run_both(5);
    pins.iowb_i = 1;
    tick_both();
}

static void set_crtc(unsigned index, unsigned value) {
    const uint16_t port = ran.chip.regs.setup.mono ? VIDEO_PORT_MONO_CRTC : VIDEO_PORT_CRTC;
    out(NULL, port, (uint8_t)index);
    out(NULL, port + 1, (uint8_t)value);
}

static void access_memory(void) {
    uint8_t *strobe = rng_one_in(&rng, 2) ? &pins.memrb_i : &pins.memwb_i;
    pins.a_i = (ran.chip.regs.setup.mono ? 0xB0000 : 0xB8000) + rng_skewed(&rng, 15);
    pins.ad_i = (uint16_t)rng_next(&rng);
    pins.bheb_i = rng_one_in(&rng, 2);
    *strobe = 0;
    tick_both();
    run_both(rng_below(&rng, 60));
    *strobe = 1;
    tick_both();
}

static void change_something(void) {
    static const uint8_t crtc_limits[] = {24, 24, 24, 255, 3, 3, 4, 4, 3, 13, 127, 13, 0, 9, 0, 40};
    static const uint8_t array_indexes[] = {1, 2, 3, 3, 5, 8, 0x10, 0x13, 0x17, 0x1F};
    static const uint16_t ports[] = {0x3B8, 0x3BF, 0x3D8, 0x3D9, 0x3DB, 0x3DC, 0x3DD, 0x3DF};
    const unsigned index = rng_below(&rng, sizeof crtc_limits);
    const uint8_t value = rng_byte(&rng);
    switch (rng_below(&rng, 6)) {
    case 0: set_crtc(index, rng_between(&rng, 0, crtc_limits[index])); break;
    case 1:
        out(NULL, VIDEO_PORT_INDEX, RNG_PICK(&rng, array_indexes));
        out(NULL, VIDEO_PORT_ARRAY, value);
        break;
    case 2: out(NULL, RNG_PICK(&rng, ports), value | VIDEO2_MODE_ENABLE); break;
    case 3: access_memory(); break;
    case 4:
        pins.lpstb_i = value & 1;
        pins.irq_jumper_i = value > 60;
        tick_both();
        break;
    default: break;
    }
}

static void run_equals_ticking_in_odd_modes(void **state) {
    (void)state;
    for (uint64_t seed = 1; seed <= 20; seed++) {
        start(seed);
        for (unsigned step = 0; step < 4000; step++) {
            change_something();
            run_both(rng_skewed(&rng, 11));
        }
        assert_memory_equal(ran.vram, ticked.vram, sizeof ran.vram);
    }
}

static void run_equals_ticking_in_standard_modes(void **state) {
    static const char *const modes[] = {"1", "3", "4", "6",          "7",
                                        "8", "9", "A", "640x200x16", "hercules"};
    (void)state;
    for (size_t i = 0; i < sizeof modes / sizeof modes[0]; i++) {
        start(i);
        pins.irq_jumper_i = 1;
        assert_true(video_mode_set(modes[i], out, NULL));
        while (ticked.chip.frames < 3) {
            access_memory();
            run_both(rng_skewed(&rng, 16));
        }
        assert_memory_equal(ran.vram, ticked.vram, sizeof ran.vram);
    }
}

// Ticks one chip only, so `ran` stays behind and is asked about the time in between.
static void look_ahead(void) {
    static uint16_t fetches[LONGEST_RUN];
    const uint32_t clocks = rng_skewed(&rng, 13) + 1;
    for (uint32_t i = 0; i < clocks; i++) {
        tick_reference();
        fetches[i] = ticked.chip.fetched.address;
    }
    for (uint32_t i = 0; i < clocks; i++) {
        if (i && fetches[i] == fetches[i - 1]) continue;
        assert_true(video2_may_fetch(&ran.chip, fetches[i], i + 1));
        assert_true(video2_may_fetch(&ran.chip, video2_second_address(fetches[i]), i + 1));
    }

    uint16_t word;
    pins.a_i = ran.chip.regs.setup.mono ? 0xB0000 : 0xB8000;
    pins.memrb_i = !video2_decode_memory(&ran.chip.regs, pins.a_i, &word);
    uint32_t passed = clocks;
    for (; passed == clocks || !ticked.chip.out.vidwtb_o; passed++)
        tick_reference();
    if (!pins.memrb_i) assert_int_equal(video2_slot_end(&ran.chip, clocks + 1), passed);
    pins.memrb_i = 1;
    tick_reference();
    ran.chip = ticked.chip;
}

static void the_future_is_foreseen(void **state) {
    (void)state;
    unsigned looks = 0;
    for (uint64_t seed = 1; seed <= 10; seed++) {
        start(seed);
        for (unsigned step = 0; step < 3000; step++) {
            change_something();
            run_both(rng_skewed(&rng, 5));
            if (!video2_predictable(&ran.chip)) continue;
            look_ahead();
            looks++;
        }
    }
    assert_in_range(looks, 10000, UINT32_MAX);
}

static void most_words_are_out_of_the_beams_way(void **state) {
    (void)state;
    start(1);
    assert_true(video_mode_set("9", out, NULL));
    run_both(LONGEST_RUN);
    assert_true(video2_predictable(&ran.chip));
    unsigned threatened = 0;
    for (unsigned word = 0; word < VIDEO2_RAM_WORDS; word++)
        threatened += video2_may_fetch(&ran.chip, (uint16_t)word, 1000);
    assert_in_range(threatened, 1, VIDEO2_RAM_WORDS / 10);
}

static void quiet_is_long_enough_to_be_useful(void **state) {
    (void)state;
    start(1);
    assert_true(video_mode_set("3", out, NULL));
    assert_int_equal(video2_quiet(&ran.chip), QUIET_FOREVER);
    pins.irq_jumper_i = 1;
    tick_both();
    unsigned stops = 0;
    for (; ticked.chip.frames < 2; stops++)
        run_both(video2_quiet(&ran.chip) + 1);
    assert_in_range(stops, 1, 2 * 262);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(run_equals_ticking_in_odd_modes),
        cmocka_unit_test(run_equals_ticking_in_standard_modes),
        cmocka_unit_test(the_future_is_foreseen),
        cmocka_unit_test(most_words_are_out_of_the_beams_way),
        cmocka_unit_test(quiet_is_long_enough_to_be_useful),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
