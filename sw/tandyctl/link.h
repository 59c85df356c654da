// Requests to a board: numbered, sent several at a time, and repeated until each is answered
// (docs/link.md).
#ifndef TANDYCTL_LINK_H
#define TANDYCTL_LINK_H

#include "tandyctl/frame.h"
#include "tandyctl/protocol.h"
#include "tandyctl/transport.h"

enum { LINK_MAX_BODY_WORDS = 512, LINK_MAX_ANSWER_WORDS = FRAME_MAX_WORDS - REPLY_HEADER_WORDS };

typedef struct link link_t;

typedef struct {
    operation_t operation;
    uint32_t address;
    const uint16_t *body; // what follows the address
    size_t body_words;
    uint16_t *answer; // must last until the link has been flushed
    size_t answer_words;
    size_t accesses; // to the board's memory, which take time
} request_t;

// Greets the board, and fails if it does not answer or speaks another version.
link_t *link_open(transport_t *transport, problem_t *problem);
void link_close(link_t *link);

// Queues a request, and waits only while the window is full. A write is carried out exactly once
// and in its turn. A read or checksum may be repeated, so flush it before writing what it covers.
bool link_submit(link_t *link, const request_t *request, problem_t *problem);

// Waits until every request has been answered.
bool link_flush(link_t *link, problem_t *problem);

// Lets time pass, listening for the board to be unplugged.
bool link_pause(link_t *link, uint64_t microseconds, problem_t *problem);

// Whether any call has failed. The link is of no more use then.
bool link_broken(const link_t *link);
unsigned link_retries(const link_t *link);

#endif
