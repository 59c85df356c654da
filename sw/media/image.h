// The image formats, between bytes in memory and tracks. Private to sw/media and its tests.
//
// A decoder fills in the tracks and the drive type of a blank disk. An encoder gives bytes from
// malloc, to be freed even if it fails because the format cannot hold the disk. Both describe a
// failure by its cause alone: the caller adds the file's name.
#ifndef MEDIA_IMAGE_H
#define MEDIA_IMAGE_H

#include "common/file.h"
#include "media/disk.h"

enum {
    IMAGE_SECTOR_SIZE = 512,
    IMAGE_40_TRACK_REACH = 44, // cylinders; an image with more is from an 80-track drive
};

#define IMAGE_HIGH_DENSITY "a high-density disk, which this machine's drives cannot read"
#define IMAGE_NO_MEMORY "out of memory"

// image.c: any format
disk_format_t image_format_of(const blob_t *image);
bool image_decode(const blob_t *image, disk_t *disk, problem_t *cause);
bool image_encode(const disk_t *disk, disk_format_t format, blob_t *image, problem_t *cause);

// tracks.c: what the formats share
typedef struct {
    unsigned cylinders, heads;
} extent_t;

// What an image must record: the drive's 40 or 80 cylinders, and any others that were written.
extent_t tracks_extent(const disk_t *disk);

// mfm_build, for a place that an image names and that may not exist.
bool tracks_build(disk_t *disk, unsigned cylinder, unsigned head, const mfm_list_t *list,
                  problem_t *cause);

// Makes a 40-track disk of one that was imaged on an 80-track drive, on every other cylinder.
void tracks_undo_double_step(disk_t *disk);

// The size that a disk's first two sectors claim for it, if they are a DOS boot sector and FAT.
typedef struct {
    unsigned cylinders; // 0 if they are not
    size_t bytes;
} dos_size_t;

dos_size_t tracks_dos_size(const uint8_t *boot, const uint8_t *fat);

// raw.c
bool raw_decode(const blob_t *image, disk_t *disk, problem_t *cause);
bool raw_encode(const disk_t *disk, blob_t *image, problem_t *cause);

// hfe.c
bool hfe_recognise(const blob_t *image);
bool hfe_decode(const blob_t *image, disk_t *disk, problem_t *cause);
bool hfe_encode(const disk_t *disk, blob_t *image, problem_t *cause);

// ldbs.c: libdsk's own block store, the form in which IMD and TD0 images pass to and from it
bool ldbs_decode(const blob_t *image, disk_t *disk, problem_t *cause);
bool ldbs_encode(const disk_t *disk, blob_t *image, problem_t *cause);

// convert.c: has libdsk convert an image, followed by the bytes of `tail`, between two of its
// drivers' formats
bool libdsk_convert(const blob_t *from, const char *tail, const char *from_driver, blob_t *to,
                    const char *to_driver, problem_t *cause);

#endif
