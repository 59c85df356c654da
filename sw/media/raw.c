// Raw images: the sectors' data alone, so that only the size tells the geometry.
#include "media/image.h"

#include <stdlib.h>
#include <string.h>

enum { KILOBYTE = 1024, SIZE_CODE_512 = 2 };

typedef struct {
    unsigned cylinders, heads, sectors;
} geometry_t;

// Largest first, so that saving keeps as much as it can.
static const geometry_t geometries[] = {
    {80, 2, 9}, {40, 2, 9}, {40, 2, 8}, {40, 1, 9}, {40, 1, 8},
};
enum { GEOMETRY_COUNT = sizeof geometries / sizeof geometries[0] };

static size_t size_of(const geometry_t *geometry) {
    return (size_t)geometry->cylinders * geometry->heads * geometry->sectors * IMAGE_SECTOR_SIZE;
}

static size_t offset_of(const geometry_t *geometry, unsigned cylinder, unsigned head,
                        unsigned record) {
    const size_t track = cylinder * geometry->heads + head;
    return (track * geometry->sectors + record - 1) * IMAGE_SECTOR_SIZE;
}

// Half of one raw size is often another, so a file's size alone does not show that it is whole.
static bool check_whole(const blob_t *image, problem_t *cause) {
    if (image->size < 2 * IMAGE_SECTOR_SIZE) return true;
    const size_t claimed = tracks_dos_size(image->data, image->data + IMAGE_SECTOR_SIZE).bytes;
    return image->size >= claimed ||
           problem_set(cause, "truncated: %zu bytes, where its boot sector describes %zu",
                       image->size, claimed);
}

static bool refuse_size(size_t size, problem_t *cause) {
    static const size_t high_density_k[] = {1200, 1440, 1680, 2880};
    if (size == 0) return problem_set(cause, "the file is empty");
    for (size_t i = 0; i < sizeof high_density_k / sizeof high_density_k[0]; i++)
        if (size == high_density_k[i] * KILOBYTE)
            return problem_set(cause, "%zuK is " IMAGE_HIGH_DENSITY, high_density_k[i]);
    return problem_set(cause,
                       "%s: %zu bytes is not the size of a raw image (160K, 180K, 320K, 360K or "
                       "720K), and it is not IMD, TD0 or HFE",
                       size > size_of(&geometries[0]) ? "oversized" : "truncated or oversized",
                       size);
}

static mfm_sector_t plain_sector(unsigned cylinder, unsigned head, unsigned record) {
    return (mfm_sector_t){.cylinder = (uint8_t)cylinder,
                          .head = (uint8_t)head,
                          .record = (uint8_t)record,
                          .size_code = SIZE_CODE_512,
                          .size = IMAGE_SECTOR_SIZE};
}

bool raw_decode(const blob_t *image, disk_t *disk, problem_t *cause) {
    if (!check_whole(image, cause)) return false;
    const geometry_t *geometry = NULL;
    for (size_t i = 0; i < GEOMETRY_COUNT; i++)
        if (size_of(&geometries[i]) == image->size) geometry = &geometries[i];
    if (!geometry) return refuse_size(image->size, cause);

    disk->eighty_track = geometry->cylinders > IMAGE_40_TRACK_REACH;
    mfm_list_t list;
    for (unsigned cylinder = 0; cylinder < geometry->cylinders; cylinder++)
        for (unsigned head = 0; head < geometry->heads; head++) {
            mfm_list_clear(&list);
            for (unsigned record = 1; record <= geometry->sectors; record++)
                mfm_list_add(&list, plain_sector(cylinder, head, record),
                             image->data + offset_of(geometry, cylinder, head, record));
            if (!tracks_build(disk, cylinder, head, &list, cause)) return false;
        }
    return true;
}

// Copies out a track that has just the geometry's sectors, all sound, in any order.
static bool take_track(const mfm_list_t *list, const geometry_t *geometry, unsigned cylinder,
                       unsigned head, uint8_t *data) {
    if (list->count != geometry->sectors) return false;
    for (unsigned record = 1; record <= geometry->sectors; record++) {
        const mfm_sector_t *sector = mfm_list_find(list, (uint8_t)record);
        if (!sector) return false;
        mfm_sector_t plain = plain_sector(cylinder, head, record);
        plain.offset = sector->offset;
        if (!mfm_sector_equal(list, sector, list, &plain)) return false;
        memcpy(data + offset_of(geometry, cylinder, head, record), mfm_data(list, sector),
               IMAGE_SECTOR_SIZE);
    }
    return true;
}

static bool was_reformatted(const disk_t *disk, const geometry_t *geometry) {
    for (unsigned cylinder = 0; cylinder < geometry->cylinders; cylinder++)
        for (unsigned head = 0; head < geometry->heads; head++)
            if (!disk_track_changed(disk, cylinder, head)) return false;
    return true;
}

enum { TRACK_COUNT = DISK_CYLINDERS * DISK_HEADS };

// Returns the number of the first track that does not fit, or TRACK_COUNT. Outside the geometry
// there may be nothing but what a format to a smaller size has left behind.
static unsigned take_tracks(const disk_t *disk, const geometry_t *geometry, uint8_t *data) {
    const bool reformatted = was_reformatted(disk, geometry);
    mfm_list_t list;
    for (unsigned track = 0; track < TRACK_COUNT; track++) {
        const unsigned cylinder = track / DISK_HEADS;
        const unsigned head = track % DISK_HEADS;
        mfm_decode(disk->tracks[cylinder][head], &list);
        const bool fits =
            cylinder < geometry->cylinders && head < geometry->heads
                ? take_track(&list, geometry, cylinder, head, data)
                : list.count == 0 || (reformatted && !disk_track_changed(disk, cylinder, head));
        if (!fits) return track;
    }
    return TRACK_COUNT;
}

bool raw_encode(const disk_t *disk, blob_t *image, problem_t *cause) {
    image->data = calloc(1, size_of(&geometries[0]));
    if (!image->data) return problem_set(cause, IMAGE_NO_MEMORY);
    unsigned furthest = 0;
    for (size_t i = 0; i < GEOMETRY_COUNT && furthest < TRACK_COUNT; i++) {
        if (geometries[i].cylinders > IMAGE_40_TRACK_REACH && !disk->eighty_track) continue;
        const unsigned reached = take_tracks(disk, &geometries[i], image->data);
        if (reached > furthest) furthest = reached;
        image->size = size_of(&geometries[i]);
    }
    if (furthest < TRACK_COUNT)
        return problem_set(cause, "cylinder %u, side %u is not a standard track",
                           furthest / DISK_HEADS, furthest % DISK_HEADS);
    return check_whole(image, cause); // or it could not be loaded again
}
