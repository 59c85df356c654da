// The numbers of the link's protocol (docs/link.md). fpga/link holds the board's side of them.
#ifndef TANDYCTL_PROTOCOL_H
#define TANDYCTL_PROTOCOL_H

enum {
    LINK_VERSION = 1,
    LINK_BAUD = 3000000,
    LINK_QUEUE_WORDS = 8192, // of requests, on the board
};

// A request starts with its number, its operation and its address.
enum { REQUEST_HEADER_WORDS = 3, REQUEST_OPERATION_SHIFT = 12 };
typedef enum { OP_HELLO, OP_WRITE, OP_READ, OP_CHECKSUM } operation_t;

// A count word holds one less than the count.
enum { COUNT_MAX = 0x8000, COUNT_RUN = 0x8000 };

// A reply starts with the request's number and one of these.
enum { REPLY_HEADER_WORDS = 2 };
enum { REPLY_DONE = 0x8000, REPLY_TOO_EARLY = 0x8001, REPLY_MALFORMED = 0x8002 };

// Word addresses.
enum {
    MAP_ROM = 0x0080000,
    MAP_ROM_BANK = 0x40000,
    MAP_ROM_NAMES = 0x0100000,
    MAP_DISK_NAMES = 0x0101000,
    MAP_NAME_WORDS = 0x100,
    MAP_DISK_BUFFER = 0x200000,
    MAP_DISK_TRACK = 0x2000,
    MAP_CHARGEN = 0x1000000,
    MAP_CHARGEN_BANK = 0x2000,
    MAP_EEPROM = 0x1100000,
    MAP_PICTURE = 0x1200000,
};

enum {
    REG_FIRMWARE = 0x1F00000,
    REG_RESET,
    REG_DRIVE,                // A, then B
    REG_SAVE = REG_DRIVE + 2, // the same
    REG_PICTURE = REG_SAVE + 2,
    REG_KEYS_WAITING,
    REG_REJECTED,
    REG_KEYS = REG_FIRMWARE + 0x10,
};

enum { FIRMWARE_ROM_LOADED = 1 << 0, FIRMWARE_ROM_BANK = 1 << 1, FIRMWARE_CHARGEN_BANK = 1 << 2 };

enum {
    DRIVE_PRESENT = 1 << 0,
    DRIVE_PROTECTED = 1 << 1,
    DRIVE_80_TRACK = 1 << 2,
    DRIVE_BUFFER_SHIFT = 3,
    DRIVE_BUFFER = 3 << DRIVE_BUFFER_SHIFT,
    DRIVE_UNSAVED = 1 << 5,
    DRIVE_WRITTEN = 1 << 6, // since SAVE_BEGIN
    DRIVE_LAMP = 1 << 7,
    DRIVE_FORCE = 1 << 15,
};

enum { SAVE_BEGIN = 1 << 0, SAVE_END = 1 << 1 };

enum {
    PICTURE_FREEZE = 1 << 0,
    PICTURE_FROZEN = 1 << 1,
    PICTURE_LOCKED = 1 << 2,
    PICTURE_MONO = 1 << 3,
};

#endif
