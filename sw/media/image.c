// Tells the formats apart, and takes IMD and TD0 images through libdsk.
#include "media/image.h"

#include "media/bytes.h"

#include <stdlib.h>
#include <string.h>

enum { TD0_HEADER_CRC = 10, TD0_HEADER_SIZE = 12, TD0_POLYNOMIAL = 0xA097 };

// libdsk takes the end of a file for the end of the image, even inside a track's header. So it is
// also given the image with a few more bytes, which it ignores only if the image is whole.
typedef struct {
    const char *driver;
    const char *tail;
} libdsk_format_t;

static const libdsk_format_t libdsk_formats[] = {
    [DISK_IMD] = {"imd", "\1\1\1\1"}, // one byte short of a header: it completes only a cut one
    [DISK_TD0] = {"tele", "\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t"}, // never read after the end mark
};

static bool starts_with(const blob_t *image, const char *text) {
    return image->size >= strlen(text) && memcmp(image->data, text, strlen(text)) == 0;
}

// Two letters could start a raw image by chance, so the header's CRC counts too.
static bool is_td0(const blob_t *image) {
    if (image->size < TD0_HEADER_SIZE || !(starts_with(image, "TD") || starts_with(image, "td")))
        return false;
    uint16_t crc = 0;
    for (size_t i = 0; i < TD0_HEADER_CRC; i++) {
        crc ^= (uint16_t)(image->data[i] << 8);
        for (int bit = 0; bit < 8; bit++)
            crc = (uint16_t)(crc << 1 ^ (crc & 0x8000 ? TD0_POLYNOMIAL : 0));
    }
    return crc == le16_get(image->data + TD0_HEADER_CRC);
}

disk_format_t image_format_of(const blob_t *image) {
    if (hfe_recognise(image)) return DISK_HFE;
    if (starts_with(image, "IMD ")) return DISK_IMD;
    return is_td0(image) ? DISK_TD0 : DISK_RAW;
}

static bool libdsk_decode(const blob_t *image, const libdsk_format_t *format, disk_t *disk,
                          problem_t *cause) {
    blob_t store = {0};
    blob_t with_tail = {0};
    const bool decoded =
        libdsk_convert(image, "", format->driver, &store, "ldbs", cause) &&
        libdsk_convert(image, format->tail, format->driver, &with_tail, "ldbs", cause) &&
        ldbs_decode(&store, disk, cause);
    free(store.data);
    free(with_tail.data);
    return decoded;
}

bool image_decode(const blob_t *image, disk_t *disk, problem_t *cause) {
    disk->format = image_format_of(image);
    if (disk->format == DISK_RAW) return raw_decode(image, disk, cause);
    const bool decoded = disk->format == DISK_HFE
                             ? hfe_decode(image, disk, cause)
                             : libdsk_decode(image, &libdsk_formats[disk->format], disk, cause);
    if (decoded) tracks_undo_double_step(disk);
    return decoded;
}

static bool same_sectors(const disk_t *disk, const disk_t *copy, problem_t *cause) {
    mfm_list_t wanted;
    mfm_list_t got;
    for (unsigned cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++)
        for (unsigned head = 0; head < DISK_HEADS; head++) {
            mfm_decode(disk->tracks[cylinder][head], &wanted);
            mfm_decode(copy->tracks[cylinder][head], &got);
            if (!mfm_list_equal(&wanted, &got))
                return problem_set(cause, "cylinder %u, side %u does not read back", cylinder,
                                   head);
        }
    return true;
}

// What these formats can hold is found by trying: the new image must give the same sectors.
static bool libdsk_encode(const disk_t *disk, const libdsk_format_t *format, blob_t *image,
                          problem_t *cause) {
    disk_t *copy = calloc(1, sizeof *copy);
    if (!copy) return problem_set(cause, IMAGE_NO_MEMORY);
    blob_t store = {0};
    const bool held = ldbs_encode(disk, &store, cause) &&
                      libdsk_convert(&store, "", "ldbs", image, format->driver, cause) &&
                      image_decode(image, copy, cause) && same_sectors(disk, copy, cause);
    free(store.data);
    free(copy);
    return held;
}

bool image_encode(const disk_t *disk, disk_format_t format, blob_t *image, problem_t *cause) {
    *image = (blob_t){0};
    if (format == DISK_RAW) return raw_encode(disk, image, cause);
    if (format == DISK_HFE) return hfe_encode(disk, image, cause);
    return libdsk_encode(disk, &libdsk_formats[format], image, cause);
}
