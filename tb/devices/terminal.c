#include "devices/terminal.h"

#include "common/divider.h"
#include "common/timebase.h"
#include "parts/ins8250/ins8250_registers.h"

enum { UART_PORT = 0x3F8, UART_CLOCK_PORT = 0xFFEB, UART_CLOCK_UNDIVIDED = 0x01 };
enum { UART_CLOCK_DIVISOR = 13, DIVISOR_BITS = 16, DEFAULT_BAUD = 9600 };

void terminal_init(terminal_t *terminal, void (*received)(void *context, uint8_t byte),
                   void *context) {
    *terminal = (terminal_t){
        .rxd = 1,
        .format = {CLOCK_HZ / DEFAULT_BAUD, 8, TERMINAL_PARITY_NONE, 1},
        .received = received,
        .context = context,
        .txd = 1,
    };
}

static terminal_parity_t parity_in(uint8_t lcr) {
    const bool even = lcr & INS8250_LCR_EVEN;
    if (!(lcr & INS8250_LCR_PARITY)) return TERMINAL_PARITY_NONE;
    if (lcr & INS8250_LCR_STICK) return even ? TERMINAL_PARITY_SPACE : TERMINAL_PARITY_MARK;
    return even ? TERMINAL_PARITY_EVEN : TERMINAL_PARITY_ODD;
}

static void adopt_uart_format(terminal_t *terminal) {
    const double cycles = (double)divider_period(terminal->divisor, DIVISOR_BITS) *
                          INS8250_TICKS_PER_BIT * (terminal->undivided ? 1 : UART_CLOCK_DIVISOR);
    terminal->format = (terminal_format_t){
        .bit_clocks = cycles * RATE_24M.den / RATE_24M.num,
        .data_bits = (uint8_t)ins8250_data_bits(terminal->line_control),
        .parity = parity_in(terminal->line_control),
        .stop_bits = terminal->line_control & INS8250_LCR_LONG_STOP ? 2 : 1,
    };
}

void terminal_watch_port(terminal_t *terminal, uint16_t port, uint8_t value) {
    const bool dlab = terminal->line_control & INS8250_LCR_DLAB;
    if (port == UART_CLOCK_PORT)
        terminal->undivided = value & UART_CLOCK_UNDIVIDED;
    else if (port == UART_PORT + INS8250_LCR)
        terminal->line_control = value;
    else if (port == UART_PORT + INS8250_DATA && dlab)
        terminal->divisor = (uint16_t)((terminal->divisor & 0xFF00) | value);
    else if (port == UART_PORT + INS8250_IER && dlab)
        terminal->divisor = (uint16_t)((terminal->divisor & 0x00FF) | value << 8);
    else
        return;
    adopt_uart_format(terminal);
}

bool terminal_send(terminal_t *terminal, uint8_t byte) {
    if (terminal->has_byte) return false;
    terminal->has_byte = true;
    terminal->byte = byte;
    return true;
}

static unsigned first_stop_bit(const terminal_format_t *format) {
    return 1 + format->data_bits + (format->parity != TERMINAL_PARITY_NONE);
}

static uint8_t data_of(const terminal_format_t *format, unsigned bits) {
    return (uint8_t)(bits & ((1U << format->data_bits) - 1));
}

static bool parity_bit(terminal_parity_t parity, uint8_t data) {
    bool odd = false;
    for (; data != 0; data >>= 1)
        odd ^= data & 1;
    switch (parity) {
    case TERMINAL_PARITY_ODD: return !odd;
    case TERMINAL_PARITY_EVEN: return odd;
    case TERMINAL_PARITY_SPACE: return false;
    default: return true; // without parity, this is the stop bit
    }
}

// The levels of a whole character, start bit first, followed by marks.
static uint16_t encode(const terminal_format_t *format, uint8_t data) {
    const unsigned tail = ~1U | parity_bit(format->parity, data);
    return (uint16_t)((data | tail << format->data_bits) << 1);
}

// When the frame is `into_bit` of the way through its next bit.
static uint64_t frame_time(const terminal_frame_t *frame, double into_bit) {
    if (!frame->active) return TERMINAL_IDLE;
    return frame->start + (uint64_t)((frame->index + into_bit) * frame->format.bit_clocks);
}

static uint64_t next_sample(const terminal_t *terminal) {
    return frame_time(&terminal->incoming, 0.5);
}

static uint64_t next_edge(const terminal_t *terminal) {
    return frame_time(&terminal->outgoing, 0);
}

static void deliver(terminal_t *terminal) {
    const terminal_frame_t *frame = &terminal->incoming;
    const uint8_t data = data_of(&frame->format, frame->levels >> 1);
    const unsigned sampled = (1U << frame->index) - 1;
    if (frame->levels != (encode(&frame->format, data) & sampled))
        terminal->errors++;
    else if (terminal->received)
        terminal->received(terminal->context, data);
}

static void sample_bit(terminal_t *terminal) {
    terminal_frame_t *frame = &terminal->incoming;
    const unsigned index = frame->index++;
    frame->levels |= (uint16_t)(terminal->txd << index);
    if (index == 0) {
        frame->active = !terminal->txd; // a space shorter than half a bit is noise
    } else if (index == first_stop_bit(&frame->format)) {
        frame->active = false;
        deliver(terminal);
    }
}

static void send_bit(terminal_t *terminal) {
    terminal_frame_t *frame = &terminal->outgoing;
    terminal->rxd = (frame->levels >> frame->index) & 1;
    frame->active = frame->index++ < first_stop_bit(&frame->format) + frame->format.stop_bits;
}

static terminal_frame_t begin_frame(const terminal_t *terminal, uint64_t now, uint16_t levels) {
    return (terminal_frame_t){
        .active = true, .format = terminal->format, .start = now, .levels = levels};
}

uint64_t terminal_step(terminal_t *terminal, uint64_t now, uint8_t txd) {
    while (next_sample(terminal) <= now)
        sample_bit(terminal);
    if (!terminal->incoming.active && terminal->txd && !txd)
        terminal->incoming = begin_frame(terminal, now, 0);
    terminal->txd = txd;

    while (next_edge(terminal) <= now)
        send_bit(terminal);
    if (!terminal->outgoing.active && terminal->has_byte) {
        const uint8_t data = data_of(&terminal->format, terminal->byte);
        terminal->outgoing = begin_frame(terminal, now, encode(&terminal->format, data));
        terminal->has_byte = false;
        send_bit(terminal);
    }
    return next_sample(terminal) < next_edge(terminal) ? next_sample(terminal)
                                                       : next_edge(terminal);
}
