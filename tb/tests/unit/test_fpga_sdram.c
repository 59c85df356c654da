// The board's SDRAM controller against a chip that checks its timing, with all three ports busy.
#include "board/blocks/sdram.h"
#include "board/sdram_chip.h"
#include "common/lanes.h"
#include "common/memory.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

enum {
    WARNING_CLOCKS = 3, // docs/chips/tandy1000sl.md
    MAIN_DEADLINE = 4,
    TRACK_DEADLINE = 96, // docs/chips/diskette.md
    TRACK_SPACING = 128,
    HOST_DEADLINE = 64,
    POWER_UP_LIMIT = 7000,
    BUS_CYCLE = 14, // the 8086's shortest is 14.3 clocks
    PLACES = 64,
};

enum { MAIN, TRACK, HOST, PORTS };

// Each port keeps to a few words of its own, scattered over the chip.
typedef struct {
    uint32_t address[PLACES];
    uint16_t word[PLACES];
    uint16_t expected;
    bool reading;
    unsigned age, count;
} port_t;

typedef struct {
    void *model;
    sdram_in_t in;
    sdram_out_t out;
    rng_t rng;
    port_t ports[PORTS];
    unsigned warning, cycle; // of the main port's present cycle
    sdram_chip_t chip;
} bench_t;

static void tick(bench_t *b) {
    sdram_rtl.tick(b->model, &b->in, &b->out);
    b->in.sdram_dq_i = sdram_chip_clock(&b->chip, &SDRAM_PINS_OF(b->out));
}

static int set_up(void **state) {
    bench_t *b = *state = must_allocate(sizeof *b);
    b->model = sdram_rtl.create(1);
    sdram_chip_power_on(&b->chip, 1);
    for (unsigned i = 0; i < PORTS * PLACES; i++) {
        const uint32_t address = rng_below(&b->rng, SDRAM_WORDS);
        b->ports[i / PLACES].address[i % PLACES] = address;
        b->ports[i / PLACES].word[i % PLACES] = sdram_chip_peek(&b->chip, address);
    }
    b->in.reset_i = 1;
    tick(b);
    b->in.reset_i = 0;
    while (!b->out.ready_o && b->chip.clock < POWER_UP_LIMIT)
        tick(b);
    return b->out.ready_o ? 0 : -1;
}

static int tear_down(void **state) {
    bench_t *b = *state;
    sdram_rtl.destroy(b->model);
    free(b);
    return 0;
}

// Draws an access that writes these byte lanes, or reads if there are none.
static void draw(bench_t *b, port_t *port, unsigned lanes, uint32_t *address, uint16_t *data) {
    const unsigned place = rng_below(&b->rng, PLACES);
    *address = port->address[place];
    *data = (uint16_t)rng_next(&b->rng);
    write_lanes(&port->word[place], *data, lanes);
    port->expected = port->word[place];
    port->reading = !lanes;
    port->count++;
}

// A write's warning is longer, as it waits for its data.
static void drive_main(bench_t *b, unsigned shortest_cycle) {
    port_t *port = &b->ports[MAIN];
    if (++port->age >= b->cycle) {
        const bool write = rng_one_in(&b->rng, 2);
        b->warning = WARNING_CLOCKS + (write ? rng_below(&b->rng, 5) : 0);
        b->cycle = shortest_cycle + rng_below(&b->rng, 3);
        if (b->cycle < b->warning + MAIN_DEADLINE + 1) b->cycle = b->warning + MAIN_DEADLINE + 1;
        port->age = 0;
    }
    b->in.main_soon_i = port->age < b->warning;
    b->in.main_req_i = port->age == b->warning;
    if (!b->in.main_req_i) return;
    b->in.main_we_i = b->warning > WARNING_CLOCKS ? (uint8_t)rng_below(&b->rng, 4) : 0;
    draw(b, port, b->in.main_we_i, &b->in.main_addr_i, &b->in.main_wdata_i);
}

static void drive_track(bench_t *b) {
    port_t *port = &b->ports[TRACK];
    if (++port->age == TRACK_DEADLINE - 1 && port->reading)
        assert_int_equal(b->out.track_rdata_o, port->expected);
    b->in.track_req_i = port->age >= TRACK_SPACING && rng_one_in(&b->rng, 4);
    if (!b->in.track_req_i) return;
    port->age = 0;
    b->in.track_we_i = rng_one_in(&b->rng, 2);
    draw(b, port, 3 * b->in.track_we_i, &b->in.track_addr_i, &b->in.track_wdata_i);
}

// The request stays through the clock of its acknowledgement.
static void drive_host(bench_t *b) {
    port_t *port = &b->ports[HOST];
    if (b->out.host_ack_o) {
        assert_true(port->age > 0);
        if (port->reading) assert_int_equal(b->out.host_rdata_o, port->expected);
        port->age = 0;
    } else if (port->age > 0) {
        assert_in_range(++port->age, 0, HOST_DEADLINE);
    } else if ((b->in.host_req_i = rng_one_in(&b->rng, 2))) {
        port->age = 1;
        b->in.host_we_i = rng_one_in(&b->rng, 2);
        draw(b, port, 3 * b->in.host_we_i, &b->in.host_addr_i, &b->in.host_wdata_i);
    }
}

static void run(bench_t *b, unsigned clocks, unsigned shortest_cycle) {
    const port_t *port = &b->ports[MAIN];
    while (clocks--) {
        drive_main(b, shortest_cycle);
        drive_track(b);
        drive_host(b);
        tick(b);
        if (port->age == b->warning + MAIN_DEADLINE - 1 && port->reading)
            assert_int_equal(b->out.main_rdata_o, port->expected);
    }
    if (b->chip.violation) fail_msg("%s", b->chip.violation);
}

static void every_deadline_is_met_with_the_bus_flat_out(void **state) {
    bench_t *b = *state;
    enum { CLOCKS = 2000000 }; // more than one round of refresh
    run(b, CLOCKS, BUS_CYCLE);
    assert_true(b->chip.refreshes > SDRAM_ROWS);
    assert_true(b->ports[MAIN].count > CLOCKS / (BUS_CYCLE + 2));
    assert_true(b->ports[TRACK].count > CLOCKS / (TRACK_SPACING + 8));
    assert_true(b->ports[HOST].count > CLOCKS / 20); // the link needs a word in 190 clocks
}

static void words_lie_at_their_addresses(void **state) {
    bench_t *b = *state;
    run(b, 100000, 3 * BUS_CYCLE);
    b->in.main_soon_i = b->in.main_req_i = b->in.track_req_i = 0;
    for (unsigned clock = 0; clock < TRACK_DEADLINE; clock++)
        tick(b);
    for (const port_t *port = b->ports; port < b->ports + PORTS; port++)
        for (unsigned place = 0; place < PLACES; place++)
            assert_int_equal(sdram_chip_peek(&b->chip, port->address[place]), port->word[place]);
}

static void the_chip_notices_a_request_without_warning(void **state) {
    bench_t *b = *state;
    b->in.host_req_i = 1;
    for (unsigned clock = 0; clock < 1000; clock++) {
        b->in.main_req_i = clock % BUS_CYCLE == 0;
        tick(b);
    }
    assert_non_null(b->chip.violation);
}

static void the_chip_notices_that_refresh_is_starved(void **state) {
    bench_t *b = *state;
    b->in.main_soon_i = 1;
    for (unsigned clock = 0; clock < 2000; clock++)
        tick(b);
    assert_non_null(b->chip.violation);
    assert_string_equal(b->chip.violation, "refresh has fallen behind");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_deadline_is_met_with_the_bus_flat_out),
        TEST(words_lie_at_their_addresses),
        TEST(the_chip_notices_a_request_without_warning),
        TEST(the_chip_notices_that_refresh_is_starved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
