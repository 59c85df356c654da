// Sets and reads the registers of the Verilated 8086, which has no port for that.
// tb/benches/i8086/i8086_shim.h defines it.
#ifndef VECTORS_RTL_PROBE_H
#define VECTORS_RTL_PROBE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    // For a model that has just been reset. `reg` is indexed by i8086_operand_t.
    void (*load)(void *model, const uint16_t *reg, const uint8_t *queue, size_t count);
    uint16_t (*read)(void *model, unsigned reg);
} rtl_probe_t;

#endif
