// Allocation for programs that cannot go on without it.
#ifndef COMMON_MEMORY_H
#define COMMON_MEMORY_H

#include <stddef.h>

// Both end the program with a message when memory runs out. New memory from the first is zeroed.
void *must_allocate(size_t size) __attribute__((returns_nonnull));
void *must_resize(void *block, size_t size) __attribute__((returns_nonnull));

#endif
