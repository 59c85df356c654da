// The uPD765A as a program sees it: command codes and status bits, under the data sheet's names.
#ifndef PARTS_UPD765_UPD765_REGISTERS_H
#define PARTS_UPD765_UPD765_REGISTERS_H

// The first byte of a command.
enum {
    UPD765_READ_TRACK = 0x02,
    UPD765_SPECIFY = 0x03,
    UPD765_SENSE_DRIVE = 0x04,
    UPD765_WRITE_DATA = 0x05,
    UPD765_READ_DATA = 0x06,
    UPD765_RECALIBRATE = 0x07,
    UPD765_SENSE_INTERRUPT = 0x08,
    UPD765_WRITE_DELETED = 0x09,
    UPD765_READ_ID = 0x0A,
    UPD765_READ_DELETED = 0x0C,
    UPD765_FORMAT = 0x0D,
    UPD765_SEEK = 0x0F,
    UPD765_SCAN_EQUAL = 0x11,
    UPD765_SCAN_LOW = 0x19,
    UPD765_SCAN_HIGH = 0x1D,
    UPD765_CODE_MASK = 0x1F,
    UPD765_SK = 0x20,
    UPD765_MF = 0x40,
    UPD765_MT = 0x80,
};

// The second byte, and the low bits of ST0 and ST3.
enum { UPD765_US_MASK = 0x03, UPD765_HD_SHIFT = 2 };

// A sector's ID.
enum { UPD765_C, UPD765_H, UPD765_R, UPD765_N, UPD765_ID_BYTES };

// The main status register. Bits 3:0 are the units that are busy.
enum { UPD765_MSR_CB = 0x10, UPD765_MSR_EXM = 0x20, UPD765_MSR_DIO = 0x40, UPD765_MSR_RQM = 0x80 };

enum {
    UPD765_ST0_NR = 0x08,
    UPD765_ST0_EC = 0x10,
    UPD765_ST0_SE = 0x20,
    UPD765_ST0_ABNORMAL = 0x40,
    UPD765_ST0_INVALID = 0x80,
    UPD765_ST0_READY_CHANGED = 0xC0,
};

enum {
    UPD765_ST1_MA = 0x01,
    UPD765_ST1_NW = 0x02,
    UPD765_ST1_ND = 0x04,
    UPD765_ST1_OR = 0x10,
    UPD765_ST1_DE = 0x20,
    UPD765_ST1_EN = 0x80,
};

enum {
    UPD765_ST2_MD = 0x01,
    UPD765_ST2_BC = 0x02,
    UPD765_ST2_SN = 0x04,
    UPD765_ST2_SH = 0x08,
    UPD765_ST2_WC = 0x10,
    UPD765_ST2_DD = 0x20,
    UPD765_ST2_CM = 0x40,
};

enum {
    UPD765_ST3_TS = 0x08,
    UPD765_ST3_T0 = 0x10,
    UPD765_ST3_RY = 0x20,
    UPD765_ST3_WP = 0x40,
    UPD765_ST3_FT = 0x80,
};

#endif
