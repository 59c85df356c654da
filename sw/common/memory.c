#include "common/memory.h"

#include "common/status.h"

#include <stdio.h>
#include <stdlib.h>

static void *checked(void *block) {
    if (block) return block;
    fputs("out of memory\n", stderr);
    exit(STATUS_FAILED);
}

void *must_allocate(size_t size) {
    return checked(calloc(1, size ? size : 1));
}

void *must_resize(void *block, size_t size) {
    return checked(realloc(block, size ? size : 1));
}
