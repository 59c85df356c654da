// Text files as editors on any system save them.
#include "common/file.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

static const char *utf16_encoding(const blob_t *text) {
    if (text->size < 2) return NULL;
    const uint8_t first = text->data[0], second = text->data[1];
    if ((first == 0xFF && second == 0xFE) || (first && !second)) return "UTF-16LE";
    if ((first == 0xFE && second == 0xFF) || (!first && second)) return "UTF-16BE";
    return NULL;
}

static bool convert_to_utf8(blob_t *text, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) return false;
    size_t in_left = text->size, out_left = 2 * text->size;
    char *utf8 = malloc(out_left + 1), *in = (char *)text->data, *out = utf8;
    const bool ok = utf8 && iconv(converter, &in, &in_left, &out, &out_left) != (size_t)-1;
    iconv_close(converter);
    free(text->data);
    *text = (blob_t){(uint8_t *)utf8, (size_t)(out - utf8)};
    return ok;
}

static void drop_mark_and_returns(blob_t *text) {
    static const uint8_t mark[] = {0xEF, 0xBB, 0xBF};
    uint8_t *data = text->data;
    const bool marked = text->size >= sizeof mark && memcmp(data, mark, sizeof mark) == 0;
    size_t kept = 0;
    for (size_t i = marked ? sizeof mark : 0; i < text->size; i++) {
        if (data[i] == '\r' && i + 1 < text->size && data[i + 1] == '\n') continue;
        data[kept++] = data[i] == '\r' ? '\n' : data[i];
    }
    if (kept && data[kept - 1] == 0x1A) kept--; // the end mark of DOS editors
    data[kept] = 0;
    text->size = kept;
}

bool file_read_text(const char *path, size_t limit, blob_t *text, problem_t *problem) {
    if (!file_read(path, limit, text, problem)) return false;
    const char *encoding = utf16_encoding(text);
    if ((encoding && !convert_to_utf8(text, encoding)) || memchr(text->data, 0, text->size)) {
        free(text->data);
        *text = (blob_t){0};
        return problem_set(problem, "%s: not a text file", path);
    }
    drop_mark_and_returns(text);
    return true;
}
