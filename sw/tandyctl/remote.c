#include "tandyctl/remote.h"

#include "common/memory.h"
#include "media/bytes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// A run costs two words, and another to resume the words after it.
enum { SHORTEST_RUN = 4, RUN_WORDS = 2 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static uint32_t row_address(region_t region, size_t row) {
    return region.address + (uint32_t)row * MAP_DISK_TRACK;
}

static size_t run_length(const uint16_t *words, size_t limit) {
    size_t length = 1;
    while (length < limit && words[length] == words[0])
        length++;
    return length;
}

static size_t words_before_run(const uint16_t *words, size_t count, size_t limit) {
    size_t length = 0;
    while (length < least(count, limit) &&
           run_length(words + length, least(count - length, SHORTEST_RUN)) < SHORTEST_RUN)
        length++;
    return length;
}

// Submits as many of the words as one request holds, and sets `taken` to their number.
static bool submit_write(link_t *link, uint32_t address, const uint16_t *words, size_t count,
                         size_t *taken, problem_t *problem) {
    uint16_t body[LINK_MAX_BODY_WORDS];
    size_t size = 0, done = 0;
    count = least(count, COUNT_MAX);
    while (done < count && size + RUN_WORDS <= LINK_MAX_BODY_WORDS) {
        const size_t plain =
            words_before_run(words + done, count - done, LINK_MAX_BODY_WORDS - size - 1);
        const size_t length = plain ? plain : run_length(words + done, count - done);
        const size_t sent = plain ? plain : 1;
        body[size++] = (uint16_t)((plain ? 0 : COUNT_RUN) | (length - 1));
        memcpy(body + size, words + done, sent * sizeof *body);
        size += sent;
        done += length;
    }
    *taken = done;
    return link_submit(link, &(request_t){OP_WRITE, address, body, size, NULL, 0, done}, problem);
}

bool remote_write(link_t *link, region_t region, const uint16_t *words, progress_t *progress,
                  problem_t *problem) {
    for (size_t row = 0; row < region.rows; row++, words += region.row_words)
        for (size_t done = 0, taken; done < region.row_words; done += taken) {
            if (!submit_write(link, row_address(region, row) + (uint32_t)done, words + done,
                              region.row_words - done, &taken, problem))
                return false;
            progress_add(progress, taken);
        }
    return link_flush(link, problem);
}

static bool submit_query(link_t *link, operation_t operation, uint32_t address, size_t count,
                         uint16_t *answer, problem_t *problem) {
    const uint16_t body = (uint16_t)(count - 1);
    const size_t answer_words = operation == OP_READ ? count : 2;
    return link_submit(
        link, &(request_t){operation, address, &body, 1, answer, answer_words, count}, problem);
}

bool remote_read(link_t *link, uint32_t address, uint16_t *words, size_t count,
                 progress_t *progress, problem_t *problem) {
    for (size_t done = 0; done < count; done += LINK_MAX_ANSWER_WORDS) {
        const size_t piece = least(count - done, LINK_MAX_ANSWER_WORDS);
        if (!submit_query(link, OP_READ, address + (uint32_t)done, piece, words + done, problem))
            return false;
        progress_add(progress, piece);
    }
    return link_flush(link, problem);
}

bool remote_get(link_t *link, uint32_t address, uint16_t *word, problem_t *problem) {
    return remote_read(link, address, word, 1, NULL, problem);
}

bool remote_set(link_t *link, uint32_t address, uint16_t word, problem_t *problem) {
    return remote_write(link, region_at(address, 1), &word, NULL, problem);
}

bool remote_compare(link_t *link, region_t region, const uint16_t *words, bool same[],
                    problem_t *problem) {
    const size_t per_row = (region.row_words + COUNT_MAX - 1) / COUNT_MAX;
    const size_t pieces = region.rows * per_row;
    struct {
        uint32_t ours;
        uint16_t theirs[2];
    } *sums = must_allocate(pieces * sizeof *sums);
    bool ok = true;
    for (size_t i = 0; ok && i < pieces; i++) {
        const size_t row = i / per_row, first = i % per_row * COUNT_MAX;
        const size_t count = least(region.row_words - first, COUNT_MAX);
        same[row] = true;
        sums[i].ours = frame_crc(words + row * region.row_words + first, count);
        ok = submit_query(link, OP_CHECKSUM, row_address(region, row) + (uint32_t)first, count,
                          sums[i].theirs, problem);
    }
    ok = ok && link_flush(link, problem);
    for (size_t i = 0; ok && i < pieces; i++)
        if (sums[i].ours != (sums[i].theirs[0] | (uint32_t)sums[i].theirs[1] << 16))
            same[i / per_row] = false;
    free(sums);
    return ok;
}

bool remote_load(link_t *link, region_t region, const uint16_t *words, progress_t *progress,
                 problem_t *problem) {
    bool *same = must_allocate(region.rows * sizeof *same);
    bool ok = remote_write(link, region, words, progress, problem) &&
              remote_compare(link, region, words, same, problem);
    for (size_t row = 0; ok && row < region.rows; row++)
        if (!same[row])
            ok = problem_set(problem,
                             "verification failed: the board's memory from word %07X does not hold "
                             "what was written to it",
                             row_address(region, row));
    free(same);
    return ok;
}

// Of a path that is too long, the end says most.
bool remote_write_name(link_t *link, uint32_t address, const char *path, problem_t *problem) {
    char *absolute = realpath(path, NULL);
    if (absolute) path = absolute;
    uint8_t bytes[sizeof(file_name_t)] = {0};
    const size_t length = strlen(path), kept = least(length, sizeof bytes - 1);
    memcpy(bytes, path + length - kept, kept + 1);
    free(absolute);
    uint16_t words[MAP_NAME_WORDS];
    le16_get_all(words, bytes, MAP_NAME_WORDS);
    return remote_write(link, region_at(address, MAP_NAME_WORDS), words, NULL, problem);
}

bool remote_read_name(link_t *link, uint32_t address, file_name_t *name, problem_t *problem) {
    uint16_t words[MAP_NAME_WORDS] = {0};
    if (!remote_read(link, address, words, MAP_NAME_WORDS, NULL, problem)) return false;
    for (size_t i = 0; i < MAP_NAME_WORDS; i++)
        le16_put((uint8_t *)&name->text[2 * i], words[i]);
    name->text[sizeof name->text - 1] = '\0';
    for (char *at = name->text; *at; at++)
        if (iscntrl((unsigned char)*at)) *at = '?';
    return true;
}
