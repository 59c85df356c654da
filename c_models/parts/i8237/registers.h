// The 8237A as the CPU sees it. Private to the model.
#ifndef PARTS_I8237_REGISTERS_H
#define PARTS_I8237_REGISTERS_H

#include "parts/i8237/i8237.h"

void i8237_master_clear(i8237_t *chip);

// Notes which strobes this edge sees while selected, and fetches the answer to a read.
void i8237_watch_strobes(i8237_t *chip, const i8237_in_t *in);

void i8237_end_read(i8237_t *chip, uint8_t reg);
void i8237_end_write(i8237_t *chip, uint8_t reg, uint8_t value);

#endif
