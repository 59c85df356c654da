// Programs KFIT's timer for a 1 kHz tone, and counts its cycles for a tenth of a second.
#include <chips/kfit/kfit.h>
#include <common/timebase.h>
#include <stdio.h>

typedef struct {
    kfit_t chip;
    kfit_in_t in;
    uint64_t clock;
    unsigned cycles;
} board_t;

static void run(board_t *board, uint64_t clocks) {
    while (clocks--) {
        const uint8_t before = board->chip.out.ppitm_o;
        board->in.ce_14m_i = rate_enabled(RATE_14M, board->clock++);
        kfit_tick(&board->chip, &board->in);
        board->cycles += before && !board->chip.out.ppitm_o;
    }
}

// Buffer Blue would decode the port into SEL: 1 is the timer at 40h, 2 the ports at 60h.
static void out(board_t *board, uint8_t sel, uint8_t address, uint8_t value) {
    board->in.sel_i = sel;
    board->in.sa_i = address;
    board->in.xd_i = value;
    run(board, 1);
    board->in.iowb_i = 0;
    run(board, 7);
    board->in.iowb_i = 1;
    run(board, 2);
}

int main(void) {
    board_t board = {.in = {.sel_i = 7, .iorb_i = 1, .iowb_i = 1, .intab_i = 1}};
    kfit_init(&board.chip);
    out(&board, 1, 3, 0xB6); // timer 2: a square wave
    out(&board, 1, 2, 1193 & 0xFF);
    out(&board, 1, 2, 1193 >> 8);
    out(&board, 2, 1, 0x03); // open its gate, and let it reach the pin
    run(&board, CLOCKS_FROM_US(100000));
    printf("%u cycles\n", board.cycles);
    return 0;
}
