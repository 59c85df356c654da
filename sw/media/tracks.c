// What the image formats share.
#include "media/bytes.h"
#include "media/image.h"

#include <string.h>

// The BIOS parameter block in a DOS boot sector.
enum {
    BPB_SECTOR_SIZE = 0x0B,
    BPB_TOTAL_SECTORS = 0x13,
    BPB_MEDIA = 0x15,
    BPB_TRACK_SECTORS = 0x18,
    BPB_HEADS = 0x1A,
};

static bool is_unformatted(const uint16_t *track) {
    static const uint16_t no_flux[MFM_TRACK_WORDS];
    return memcmp(track, no_flux, sizeof no_flux) == 0;
}

extent_t tracks_extent(const disk_t *disk) {
    extent_t extent = {.cylinders = disk->eighty_track ? 80 : 40, .heads = 1};
    for (unsigned cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++)
        for (unsigned head = 0; head < DISK_HEADS; head++) {
            if (is_unformatted(disk->tracks[cylinder][head])) continue;
            if (cylinder >= extent.cylinders) extent.cylinders = cylinder + 1;
            if (head >= extent.heads) extent.heads = head + 1;
        }
    return extent;
}

bool tracks_build(disk_t *disk, unsigned cylinder, unsigned head, const mfm_list_t *list,
                  problem_t *cause) {
    if (list->count == 0) return true;
    if (cylinder >= DISK_CYLINDERS || head >= DISK_HEADS)
        return problem_set(cause, "oversized: it has data on cylinder %u, side %u", cylinder, head);
    return mfm_build(list, disk->tracks[cylinder][head]) ||
           problem_set(cause,
                       "cylinder %u, side %u has more data than a double-density track holds",
                       cylinder, head);
}

// Most ID fields of a double-stepped disk name half the cylinder that they lie on.
static bool is_double_stepped(const disk_t *disk) {
    mfm_list_t list;
    int votes = 0;
    for (unsigned cylinder = 1; cylinder < DISK_CYLINDERS; cylinder++) {
        mfm_decode(disk->tracks[cylinder][0], &list);
        if (list.count == 0) continue;
        if (list.sectors[0].cylinder == cylinder) votes--;
        if (2U * list.sectors[0].cylinder == cylinder) votes++;
    }
    return votes > 0;
}

void tracks_undo_double_step(disk_t *disk) {
    if (!disk->eighty_track || !is_double_stepped(disk)) return;
    for (size_t cylinder = 1; cylinder < DISK_CYLINDERS / 2; cylinder++)
        memcpy(disk->tracks[cylinder], disk->tracks[2 * cylinder], sizeof disk->tracks[0]);
    memset(&disk->tracks[DISK_CYLINDERS / 2], 0, sizeof disk->tracks / 2);
    disk->eighty_track = false;
}

dos_size_t tracks_dos_size(const uint8_t *boot, const uint8_t *fat) {
    const unsigned sectors = le16_get(boot + BPB_TOTAL_SECTORS);
    const unsigned per_cylinder =
        (unsigned)le16_get(boot + BPB_TRACK_SECTORS) * le16_get(boot + BPB_HEADS);
    const bool is_dos = le16_get(boot + BPB_SECTOR_SIZE) == IMAGE_SECTOR_SIZE &&
                        fat[0] == boot[BPB_MEDIA] && le16_get(fat + 1) == 0xFFFF;
    for (unsigned cylinders = 40; is_dos && sectors && cylinders <= 80; cylinders += 40)
        if (sectors == cylinders * per_cylinder)
            return (dos_size_t){cylinders, (size_t)sectors * IMAGE_SECTOR_SIZE};
    return (dos_size_t){0};
}
