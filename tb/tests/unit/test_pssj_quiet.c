// The machine's speed rests on PSSJ sleeping through whatever its pins do not show.
#include "chips/pssj/pssj.h"

#include "benches/io_bus.h"
#include "common/rng.h"
#include "common/timebase.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

typedef struct {
    pssj_t chip;
    pssj_in_t in;
    uint64_t now;
} board_t;

static void tick(board_t *board, uint32_t clocks) {
    for (; clocks != 0; clocks--, board->now++) {
        board->in.ce_14m_i = rate_enabled(RATE_14M, board->now);
        board->in.ce_24m_i = rate_enabled(RATE_24M, board->now);
        pssj_tick(&board->chip, &board->in);
    }
}

static void put(board_t *board, uint16_t port, uint8_t value) {
    board->in.sel_i = io_bus_sel(port);
    board->in.a7_i = (port >> 7) & 1;
    board->in.a_i = port & 7;
    board->in.iod_i = value;
    board->in.iowb_i = 0;
    tick(board, 6);
    board->in.iowb_i = 1;
    tick(board, 300);
}

static uint32_t quiet(const board_t *board) {
    return pssj_quiet(&board->chip, &board->in, board->now);
}

// Every divider at its fastest, with nothing to show for it.
static board_t busy_but_silent(void) {
    static const uint16_t writes[][2] = {
        {0xC0, 0x81},  {0xC0, 0xA1}, {0xC0, 0xC1}, {0xC0, 0xE7},  {0xC4, 0x23},   {0xC6, 0x01},
        {0x3FB, 0x80}, {0x3F8, 1},   {0x3F9, 0},   {0x3FB, 0x03}, {0xFFEB, 0x07},
    };
    board_t board = {.in = {.iorb_i = 1, .iowb_i = 1, .dack1b_i = 1, .ackb_i = 1, .rxdb_i = 1}};
    pssj_init(&board.chip);
    for (size_t i = 0; i < sizeof writes / sizeof writes[0]; i++)
        put(&board, writes[i][0], (uint8_t)writes[i][1]);
    return board;
}

static void unheard_work_is_quiet(void **state) {
    (void)state;
    board_t board = busy_but_silent();
    assert_int_equal(quiet(&board), QUIET_FOREVER);
    put(&board, 0xC4, 0x07); // a DMA request that nobody answers
    assert_int_equal(quiet(&board), QUIET_FOREVER);
    put(&board, 0xC4, 0x00);
    put(&board, 0x201, 0);
    assert_true(quiet(&board) < 192);
    tick(&board, CLOCKS_FROM_US(1710));
    assert_int_equal(quiet(&board), QUIET_FOREVER);
}

static void a_tone_costs_one_tick_for_each_edge(void **state) {
    (void)state;
    board_t board = busy_but_silent();
    put(&board, 0xC0, 0x8A);
    put(&board, 0xC0, 0x90);
    tick(&board, quiet(&board) + 1);
    assert_int_equal(quiet(&board), 10 * 128 - 1);
}

static void a_long_skip_keeps_the_noise_in_step(void **state) {
    (void)state;
    enum { CLOCKS = 300007 };
    board_t ticked = busy_but_silent(), skipped = ticked;
    tick(&ticked, CLOCKS);
    pssj_skip(&skipped.chip, &skipped.in, skipped.now, CLOCKS);
    skipped.now += CLOCKS;
    put(&ticked, 0xC0, 0xF0);
    put(&skipped, 0xC0, 0xF0);
    unsigned loud = 0;
    for (unsigned i = 0; i < 10000; i++) {
        tick(&ticked, 1);
        tick(&skipped, 1);
        assert_int_equal(skipped.chip.out.snd_out_o, ticked.chip.out.snd_out_o);
        loud += ticked.chip.out.snd_out_o != 0;
    }
    assert_in_range(loud, 1, 9999);
}

static void play_by_dma(board_t *ticked, board_t *ran, uint8_t sample) {
    enum { STROBE_CLOCKS = 7 };
    if (pssj_awaits_sample(&ran->chip, ran->now) <= STROBE_CLOCKS || quiet(ran) <= STROBE_CLOCKS)
        return;
    ticked->in.iod_i = sample;
    ticked->in.dack1b_i = ticked->in.iowb_i = 0;
    tick(ticked, STROBE_CLOCKS);
    ticked->in.iowb_i = 1;
    tick(ticked, 1);
    ticked->in.dack1b_i = 1;

    pssj_skip(&ran->chip, &ran->in, ran->now, STROBE_CLOCKS + 1);
    ran->now = ticked->now;
    assert_true(pssj_take_sample(&ran->chip, sample, ran->now) <= quiet(ticked));
}

static void running_the_sound_equals_ticking(void **state) {
    (void)state;
    static const uint16_t ports[] = {0xC0, 0xC0, 0xC4, 0xC5, 0xC6};
    rng_t rng = {1};
    board_t ticked = busy_but_silent();
    put(&ticked, 0xC7, 0xE0);
    unsigned samples = 0;
    for (unsigned round = 0; round < 2000; round++) {
        const uint16_t port = RNG_PICK(&rng, ports);
        put(&ticked, port, rng_byte(&rng));
        assert_true(pssj_settled(&ticked.chip, &ticked.in) && pssj_only_sounds(&ticked.chip));
        board_t ran = ticked;
        for (unsigned event = 0; event < 10; event++) {
            const uint32_t clocks = (uint32_t)earlier(quiet(&ran), 3000) + 1;
            const uint32_t next = pssj_run_sound(&ran.chip, &ran.in, ran.now, clocks);
            ran.now += clocks;
            tick(&ticked, clocks);
            assert_int_equal(next, quiet(&ticked));
            const bool asked = ran.chip.out.drq_o;
            play_by_dma(&ticked, &ran, rng_byte(&rng));
            samples += asked && !ran.chip.out.drq_o;
            assert_memory_equal(&ran.chip, &ticked.chip, sizeof ran.chip);
        }
    }
    assert_in_range(samples, 500, UINT32_MAX);
    put(&ticked, 0x3FB, 0x80);
    put(&ticked, 0x3F9, 1);
    put(&ticked, 0x3FB, 0x03);
    put(&ticked, 0x3F8, 'A');
    assert_false(pssj_settled(&ticked.chip, &ticked.in) || pssj_only_sounds(&ticked.chip));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unheard_work_is_quiet),
        cmocka_unit_test(a_tone_costs_one_tick_for_each_edge),
        cmocka_unit_test(a_long_skip_keeps_the_noise_in_step),
        cmocka_unit_test(running_the_sound_equals_ticking),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
