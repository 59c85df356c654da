// The Tandy 1000 SL's main board, with its diskette drives (docs/chips/tandy1000sl.md).
//
// Not modelled: the expansion slots, an 8087, and a plug-in clock.
#ifndef MACHINES_TANDY1000SL_H
#define MACHINES_TANDY1000SL_H

#include "chips/buffer_blue/buffer_blue.h"
#include "chips/kfit/kfit.h"
#include "chips/pssj/pssj.h"
#include "chips/video2/video2.h"
#include "machines/tandy1000sl/memory_port.h"
#include "parts/diskette/diskette.h"
#include "parts/eeprom93c46/eeprom93c46.h"
#include "parts/i8086/i8086.h"

// clang-format off
#define TANDY1000SL_INPUTS(X)                                                                  \
    X(joystick_i, 32) X(mem_rdata_i, 16) X(vram_rdata_i, 16) X(eeprom_rdata_i, 16)             \
    X(track_rdata_i, 16) X(chargen_rdata_i, 8)                                                 \
    X(reset_i, 1) X(dram_fitted_i, 2) X(irq5_jumper_i, 1)                                      \
    X(disk_present_i, 2) X(disk_protected_i, 2) X(drive_80_track_i, 2)                         \
    X(kbdclk_i, 1) X(kbddata_i, 1) X(buttonsb_i, 4) X(audio_i, 8) X(lpstb_i, 1) X(lpswb_i, 1)  \
    X(printer_ackb_i, 1) X(printer_busy_i, 1) X(printer_paper_out_i, 1)                        \
    X(printer_select_i, 1) X(printer_faultb_i, 1)                                              \
    X(rxd_i, 1) X(ctsb_i, 1) X(dsrb_i, 1) X(dcdb_i, 1) X(rib_i, 1)

// The first eight bytes are the signals: the outputs that devices outside must follow edge by edge.
#define TANDY1000SL_OUTPUTS(X)                                                                 \
    X(audio_o, 16) X(kbdclk_o, 1) X(kbddata_o, 1) X(txd_o, 1)                                  \
    X(printer_strobeb_o, 1) X(printer_initb_o, 1) X(port_write_o, 1)                           \
    X(mem_addr_o, 20) X(track_addr_o, 22) X(mem_wdata_o, 16) X(track_wdata_o, 16)              \
    X(vram_addr_o, 16) X(vram_wdata_o, 16) X(chargen_addr_o, 14) X(eeprom_wdata_o, 16)         \
    X(port_addr_o, 16) X(port_data_o, 8)                                                       \
    X(mem_soon_o, 1) X(mem_req_o, 1) X(mem_we_o, 2) X(vram_we_o, 2)                            \
    X(eeprom_addr_o, 6) X(eeprom_we_o, 1) X(track_req_o, 1) X(track_we_o, 1)                   \
    X(rgbi_o, 4) X(hsync_o, 1) X(vsync_o, 1) X(dot_o, 1) X(drive_lamp_o, 2)                    \
    X(printer_data_o, 8) X(printer_autofeedb_o, 1) X(dtrb_o, 1) X(rtsb_o, 1)

// The chips on the board: the RTL instance is u_NAME, and the C model is the member NAME.
#define TANDY1000SL_CHIPS(X)                                                                   \
    X(i8086, I8086) X(buffer_blue, BUFFER_BLUE) X(kfit, KFIT) X(pssj, PSSJ) X(video2, VIDEO2)  \
    X(diskette, DISKETTE) X(eeprom93c46, EEPROM93C46)

typedef struct { TANDY1000SL_INPUTS(PIN_FIELD) } tandy1000sl_in_t;
typedef struct { TANDY1000SL_OUTPUTS(PIN_FIELD) } tandy1000sl_out_t;

#define TANDY1000SL_CHIP_STATE(id, ID) id##_t id;
#define TANDY1000SL_CHIP_INPUTS(id, ID) id##_in_t id;

// What each chip saw at the last edge.
typedef struct { TANDY1000SL_CHIPS(TANDY1000SL_CHIP_INPUTS) } tandy1000sl_wires_t;
// clang-format on

typedef struct {
    tandy1000sl_out_t out;
    TANDY1000SL_CHIPS(TANDY1000SL_CHIP_STATE)
    tandy1000sl_wires_t wires;
    memory_port_t memory_port;
    uint64_t now;         // clocks since reset, which set the phase of the enables
    uint8_t address_high; // A19:12, latched
    bool bheb;            // latched
    bool port_writing;    // the last edge saw an I/O write of the CPU
} tandy1000sl_t;

void tandy1000sl_init(tandy1000sl_t *machine);
void tandy1000sl_tick(tandy1000sl_t *machine, const tandy1000sl_in_t *in);

// The inputs of a machine with 640K, centred joysticks, silence, and nothing else plugged in.
tandy1000sl_in_t tandy1000sl_idle_inputs(void);

#endif
