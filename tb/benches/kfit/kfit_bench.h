// What KFIT's bench shares with its random stimulus.
#ifndef BENCHES_KFIT_BENCH_H
#define BENCHES_KFIT_BENCH_H

#include "chips/kfit/kfit.h"
#include "devices/keyboard.h"
#include "lockstep/rig.h"

typedef struct {
    bool random;
    uint32_t noise_odds; // one clock in this many changes an asynchronous pin; 0 for none
    uint8_t driven;      // xd_oe in the last read
    bool plugged;        // the 101-key keyboard drives the keyboard lines
    keyboard_t keyboard;
} kfit_bench_t;

void kfit_bench_address(rig_t *rig, uint16_t port);
void kfit_bench_write(rig_t *rig, uint16_t port, uint8_t value);
uint8_t kfit_bench_read(rig_t *rig, uint16_t port);

// Both INTA pulses. Returns the vector.
uint8_t kfit_bench_acknowledge(rig_t *rig);

// Sends a code as the Tandy keyboard does, with `step` clocks between changes of the lines.
void kfit_bench_tandy_key(rig_t *rig, uint8_t code, uint64_t step);

void kfit_stimulate(rig_t *rig);
void kfit_disturb_pin(rig_t *rig);

#endif
