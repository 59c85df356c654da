; An open BIOS for the Tandy 1000 SL: the 64 KB at F0000. See docs/bios.md.

        cpu 8086
        bits 16
        org 0

%include "hardware.inc"
%include "data_area.inc"
%include "service.inc"

DEMO_OFFSET             equ 1000h
DEMO_SEGMENT            equ ROM_SEGMENT + DEMO_OFFSET / 16
CODE_OFFSET             equ 7000h

        AT_OFFSET DEMO_OFFSET
        incbin "demo.bin"

        AT_OFFSET CODE_OFFSET
%include "service.asm"
%include "wait.asm"
%include "dma.asm"
%include "eeprom.asm"

%include "video/service.asm"
%include "video/modes.asm"
%include "video/palette.asm"
%include "video/characters.asm"
%include "video/graphics.asm"
%include "video/scroll.asm"
%include "keyboard/service.asm"
%include "keyboard/interrupt.asm"
%include "keyboard/tables.asm"
%include "diskette/controller.asm"
%include "diskette/drive.asm"
%include "diskette/transfer.asm"
%include "diskette/service.asm"
%include "clock.asm"
%include "sound.asm"
%include "serial.asm"
%include "printer.asm"
%include "print_screen.asm"
%include "system.asm"
%include "equipment.asm"
%include "interrupts.asm"

%include "console.asm"
%include "settings.asm"
%include "memory.asm"
%include "option_roms.asm"
%include "post.asm"
%include "boot.asm"

%include "fixed.asm"
