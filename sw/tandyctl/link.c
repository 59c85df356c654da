#include "tandyctl/link.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    WINDOW = 32, // requests; a power of two, since their numbers wrap
    MAX_TRIES = 16,
    PATIENCE_US = 50000, // for USB and the host's scheduler, on top of the work itself
    ACCESS_US = 2,
    BYTE_US = 4,
};

typedef struct {
    frame_t frame;
    uint16_t *answer;
    size_t answer_words, accesses;
    bool answered;
} pending_t;

struct link {
    transport_t *transport;
    pending_t window[WINDOW];
    uint16_t oldest, unsent, next; // numbers, in this order
    uint16_t last_sent;
    unsigned tries; // since a request was last answered
    unsigned retries;
    uint64_t heard; // when the board last gave a sign of life, or was asked for one
    bool greeted, broken;
    frame_decoder_t decoder;
    uint8_t line[FRAME_MAX_BYTES(LINK_QUEUE_WORDS + WINDOW * FRAME_CHECK_BYTES)];
};

static pending_t *pending(link_t *link, uint16_t number) {
    return &link->window[number % WINDOW];
}

static size_t reply_bytes(size_t answer_words) {
    return FRAME_BYTES(REPLY_HEADER_WORDS + answer_words);
}

// There is no flow control. The requests must fit the board's queue, and while we are busy
// writing, their replies must fit the FT231X.
static bool has_room(link_t *link, const request_t *request) {
    size_t words = REQUEST_HEADER_WORDS + request->body_words;
    size_t bytes = reply_bytes(request->answer_words);
    const uint16_t count = link->next - link->oldest;
    for (uint16_t number = link->oldest; number != link->next; number++) {
        words += pending(link, number)->frame.count;
        bytes += reply_bytes(pending(link, number)->answer_words);
    }
    return !count || (count < WINDOW && words <= LINK_QUEUE_WORDS && bytes <= TRANSPORT_FIFO_BYTES);
}

// One transfer for them all keeps the line busy.
static bool send_unsent(link_t *link, problem_t *problem) {
    size_t size = 0;
    for (; link->unsent != link->next; link->unsent++) {
        if (pending(link, link->unsent)->answered) continue;
        size += frame_encode(&pending(link, link->unsent)->frame, link->line + size);
        link->last_sent = link->unsent;
    }
    if (!size) return true;
    const bool sent = transport_write(link->transport, link->line, size, problem);
    link->heard = transport_microseconds();
    return sent;
}

static bool in_flight(const link_t *link, uint16_t number) {
    return (uint16_t)(number - link->oldest) < (uint16_t)(link->unsent - link->oldest);
}

// Replies to nothing that we await are left over from a retry, or from an earlier program.
static bool take_reply(link_t *link, const frame_t *reply, bool *was_last, problem_t *problem) {
    if (reply->count < REPLY_HEADER_WORDS || reply->words[1] < REPLY_DONE) return true;
    const uint16_t number = reply->words[0], status = reply->words[1];
    pending_t *request = pending(link, number);
    link->heard = transport_microseconds();
    if (!in_flight(link, number) || request->answered) return true;
    *was_last = *was_last || number == link->last_sent;
    if (status == REPLY_TOO_EARLY) return true;
    if (status != REPLY_DONE || reply->count != REPLY_HEADER_WORDS + request->answer_words)
        return problem_set(problem, "the board did not understand a request");
    for (size_t i = 0; i < request->answer_words; i++)
        request->answer[i] = reply->words[REPLY_HEADER_WORDS + i];
    request->answered = true;
    link->tries = 0;
    while (link->oldest != link->unsent && pending(link, link->oldest)->answered)
        link->oldest++;
    return true;
}

static bool receive(link_t *link, bool *was_last, problem_t *problem) {
    uint8_t bytes[TRANSPORT_READ_BYTES];
    size_t size;
    frame_t reply;
    if (!transport_read(link->transport, bytes, &size, problem)) return false;
    for (size_t i = 0; i < size; i++)
        if (frame_decode(&link->decoder, bytes[i], &reply) &&
            !take_reply(link, &reply, was_last, problem))
            return false;
    return true;
}

static bool overdue(link_t *link) {
    const pending_t *oldest = pending(link, link->oldest);
    const uint64_t allowed =
        PATIENCE_US + ACCESS_US * oldest->accesses + BYTE_US * reply_bytes(oldest->answer_words);
    return transport_microseconds() - link->heard > allowed;
}

static bool go_back(link_t *link, problem_t *problem) {
    link->unsent = link->oldest;
    link->retries++;
    if (++link->tries < MAX_TRIES) return true;
    const char *serial = transport_name(link->transport)->serial;
    if (link->greeted)
        return problem_set(problem,
                           "board %s has stopped answering, or the line is too noisy; try another "
                           "cable or port",
                           serial);
    return problem_set(problem,
                       "board %s does not answer; if it does not hold the Tandy 1000 SL's "
                       "bitstream yet, run `tandyctl flash`",
                       serial);
}

// Replies come in order, so once the last is in, any that is missing will never come.
static bool exchange(link_t *link, problem_t *problem) {
    bool was_last = false;
    link->broken =
        link->broken || !send_unsent(link, problem) || !receive(link, &was_last, problem);
    if (!link->broken && link->oldest != link->next && (was_last || overdue(link)))
        link->broken = !go_back(link, problem);
    return !link->broken;
}

bool link_submit(link_t *link, const request_t *request, problem_t *problem) {
    while (!has_room(link, request))
        if (!exchange(link, problem)) return false;
    pending_t *slot = pending(link, link->next);
    *slot = (pending_t){
        .frame = {{link->next++,
                   (uint16_t)(request->operation << REQUEST_OPERATION_SHIFT |
                              request->address >> 16),
                   (uint16_t)request->address},
                  REQUEST_HEADER_WORDS + request->body_words},
        .answer = request->answer,
        .answer_words = request->answer_words,
        .accesses = request->accesses,
    };
    memcpy(slot->frame.words + REQUEST_HEADER_WORDS, request->body,
           request->body_words * sizeof *request->body);
    return true;
}

bool link_flush(link_t *link, problem_t *problem) {
    while (link->oldest != link->next)
        if (!exchange(link, problem)) return false;
    return true;
}

bool link_pause(link_t *link, uint64_t microseconds, problem_t *problem) {
    const uint64_t end = transport_microseconds() + microseconds;
    while (transport_microseconds() < end)
        if (!exchange(link, problem)) return false;
    return true;
}

static bool greet(link_t *link, problem_t *problem) {
    const uint16_t ours = LINK_VERSION;
    uint16_t theirs = 0;
    const request_t hello = {OP_HELLO, 0, &ours, 1, &theirs, 1, 0};
    if (!link_submit(link, &hello, problem) || !link_flush(link, problem)) return false;
    link->greeted = true;
    return theirs == ours ||
           problem_set(problem,
                       "the bitstream in board %s speaks version %u of the link, and this tandyctl "
                       "version %u; %s",
                       transport_name(link->transport)->serial, theirs, ours,
                       theirs < ours ? "run `tandyctl flash`" : "update tandyctl");
}

link_t *link_open(transport_t *transport, problem_t *problem) {
    link_t *link = must_allocate(sizeof *link);
    link->transport = transport;
    // The board may still be answering a program that was killed. Do not use that one's numbers.
    link->oldest = link->unsent = link->next = (uint16_t)transport_microseconds();
    if (greet(link, problem)) return link;
    link_close(link);
    return NULL;
}

void link_close(link_t *link) {
    free(link);
}

bool link_broken(const link_t *link) {
    return link->broken;
}

unsigned link_retries(const link_t *link) {
    return link->retries;
}
