// The processor and DMA controller in front of a uPD765A, and the tracks behind it: what the
// benches of the controller alone and of the whole diskette hardware share. Their state starts
// with an fdc_host_t.
#ifndef BENCHES_FDC_HOST_H
#define BENCHES_FDC_HOST_H

#include "benches/io_bus.h"
#include "media/mfm.h"
#include "script/command.h"

// What turn_to() is given for a command that starts at the index hole.
enum { FDC_AT_INDEX = 0 };

enum { FDC_STATUS_PORT = 0x3F4, FDC_DATA_PORT = 0x3F5 };

typedef struct {
    io_bus_t bus;
    uint8_t *dackb, *tc, *rst;
    const uint8_t *drq;
    uint8_t drq_level; // that asks for a transfer
    uint32_t patience; // clocks for which a script waits for the controller

    uint16_t *(*track)(rig_t *rig, unsigned drive, unsigned cylinder, unsigned head);
    unsigned turn_words; // of a track, after which it repeats
    mfm_list_t list;

    // For random runs.
    void (*disturb)(rig_t *rig); // called now and then during a command
    // Saves a command the wait for its place on the track.
    void (*turn_to)(rig_t *rig, unsigned word);
    bool fm[2];                 // a side was last formatted in FM
    unsigned commands, formats; // how many random ones there have been
    bool specified;             // to be cleared at a reset
} fdc_host_t;

void fdc_port_write(rig_t *rig, uint16_t port, uint8_t value);
uint8_t fdc_port_read(rig_t *rig, uint16_t port);

typedef enum { FDC_TAKE, FDC_GIVE, FDC_VERIFY } fdc_move_t;

bool fdc_dma_requested(const rig_t *rig);
// One byte of an execution phase. Returns the byte that was taken.
uint8_t fdc_move_byte(rig_t *rig, bool dma, fdc_move_t move, uint8_t value, bool tc);

// fdc_stimulus.c. Random sectors for a track, of which the first turn_words words count.
void fdc_lay_random_track(rig_t *rig, uint16_t *track, uint8_t head);
// A random command with its transfers and result, given up after `clocks`.
void fdc_random_command(rig_t *rig, uint32_t clocks);
// A reset by the RESET pin, or an access that the protocol does not call for.
void fdc_random_abuse(rig_t *rig);

// For a controller with a CLK on every clock. The first gives a command random parameters, and is
// meant for drives that are not ready. The second starts slow seeks and resets the controller. The
// third takes three units far in while the fourth recalibrates.
void fdc_wild_command(rig_t *rig);
void fdc_abandoned_seeks(rig_t *rig);
void fdc_far_seeks(rig_t *rig);

// fdc_commands.c
void fdc_run_send(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_result(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_take(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_give(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_give_id(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_verify(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_sector(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_track(rig_t *rig, const argument_t *args, size_t count);
void fdc_run_holds(rig_t *rig, const argument_t *args, size_t count);

// clang-format off
#define FDC_HOST_COMMANDS                                                                          \
    {"send", "b*", "BYTE...", "write command bytes", fdc_run_send},                                \
    {"result", "m*", "MATCH...", "read a whole result phase", fdc_run_result},                     \
    {"take", "nbbF", "COUNT FIRST STEP [TC]", "take and compare data bytes", fdc_run_take},        \
    {"give", "nbbF", "COUNT FIRST STEP [TC]", "give data bytes", fdc_run_give},                    \
    {"give_id", "bbbb", "C H R N", "give Format an ID", fdc_run_give_id},                          \
    {"verify", "n", "COUNT", "acknowledge requests with no strobe", fdc_run_verify},               \
    {"sector", "bbbbS", "C H R N [KIND]", "add a sector to the list", fdc_run_sector},             \
    {"track", "fbf", "DRIVE CYLINDER HEAD", "lay the list out on a track", fdc_run_track},         \
    {"holds", "fbfbbbS", "DRIVE CYLINDER HEAD R FIRST STEP [KIND]",                                \
     "compare a sector of a track", fdc_run_holds}
// clang-format on

#endif
