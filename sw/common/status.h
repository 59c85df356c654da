// Exit statuses of tandysim and tandyctl.
#ifndef COMMON_STATUS_H
#define COMMON_STATUS_H

typedef enum {
    STATUS_OK = 0,
    STATUS_FAILED = 1,    // a mismatch, a failed check, or an --until that was never met
    STATUS_BAD_INPUT = 2, // bad input or usage
    STATUS_NO_LINK = 3,   // no device, or a broken link
} status_t;

#endif
