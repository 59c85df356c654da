// C++, part of the 8086's shim: reaches the registers that i8086.vlt makes public.
#include "Vi8086___024root.h"

extern "C" {
#include "vectors/rtl_probe.h"
}

namespace {

#define SIGNAL(model, unit, name) \
    (static_cast<Model *>(model)->top.rootp->i8086__DOT__u_##unit##__DOT__##name)

uint16_t &register_of(void *model, unsigned reg) {
    if (reg == I8086_IP) return SIGNAL(model, queue, ip_q);
    if (reg == I8086_FLAGS) return SIGNAL(model, datapath, flags_q);
    return SIGNAL(model, datapath, file_q)[reg];
}

// The queue is three words, in which each byte takes the half that its address selects.
void load_queue(void *model, uint16_t ip, const uint8_t *bytes, size_t count) {
    enum { WORDS = I8086_QUEUE_SIZE / 2 };
    size_t place = ip & 1;
    for (size_t n = 0; n < count; n++, place++)
        SIGNAL(model, queue, words_q) |= uint64_t{bytes[n]} << (place % I8086_QUEUE_SIZE * 8);
    SIGNAL(model, queue, tail_q) = place / 2 % WORDS;
    SIGNAL(model, queue, count_q) = count;
    SIGNAL(model, bus, fetch_ip_q) = ip + count;
}

void probe_load(void *model, const uint16_t *reg, const uint8_t *queue, size_t count) {
    enum { FIRST_CLOCK = 0 }; // of the decoder's phase_e
    for (unsigned n = I8086_AX; n <= I8086_DS; n++)
        register_of(model, n) = reg[n];
    register_of(model, I8086_IP) = reg[I8086_IP];
    register_of(model, I8086_FLAGS) = reg[I8086_FLAGS];
    load_queue(model, reg[I8086_IP], queue, count);
    SIGNAL(model, bus, suspended_q) = 0;
    SIGNAL(model, decoder, phase_q) = FIRST_CLOCK;
}

uint16_t probe_read(void *model, unsigned reg) {
    return register_of(model, reg);
}

} // namespace

extern "C" const rtl_probe_t i8086_rtl_probe = {probe_load, probe_read};
