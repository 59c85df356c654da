; What programs expect at fixed addresses: Tandy's mark, and the IBM PC's entry points and tables.

MODEL                   equ 0FFh
SUBMODEL_SL             equ 00h
REVISION                equ 01h
FONT_BYTES              equ 400h
UART_HZ                 equ 1843200

%macro ENTRY 3
        AT_OFFSET %1
%2:     jmp near %3
%endmacro

; Games take a 21h here, with the model byte, to mean a Tandy 1000. Some look for the name instead.
        AT_OFFSET 0C000h
        db 21h, "Open BIOS, compatible with the Tandy 1000 SL", 0

font_high:
        incbin "font8x8.bin", FONT_BYTES, FONT_BYTES

        ENTRY 0E05Bh, entry_power_on, power_on
        ENTRY 0E2C3h, entry_nmi, entry_return
        ENTRY 0E6F2h, entry_boot, boot_service

machine_identity:
        dw 3
        db MODEL, SUBMODEL_SL, REVISION
        times 5 db 0                    ; where programs look for an AT's feature bits

        AT_OFFSET 0E729h
baud_divisors:
%macro DIVISORS 1-*
    %rep %0
        dw UART_HZ / 16 / %1
        %rotate 1
    %endrep
%endmacro
        DIVISORS 110, 150, 300, 600, 1200, 2400, 4800, 9600

        ENTRY 0E739h, entry_serial, serial_service
        ENTRY 0E82Eh, entry_keyboard, keyboard_service
        ENTRY 0E987h, entry_keyboard_interrupt, keyboard_interrupt
        ENTRY 0EC59h, entry_diskette, diskette_service
        ENTRY 0EF57h, entry_diskette_interrupt, diskette_interrupt

        AT_OFFSET 0EFC7h
disk_parameters:
    istruc disk
        at disk.specify,        db 0DFh, 02h ; 6 ms steps, and DMA
        at disk.motor_ticks,    db 37
        at disk.size_code,      db 2
        at disk.last_sector,    db LAST_SECTOR
        at disk.gap,            db 2Ah
        at disk.data_length,    db 0FFh
        at disk.format_gap,     db 50h
        at disk.format_fill,    db 0F6h
        at disk.settle_ms,      db 15
        at disk.motor_eighths,  db 4
    iend

        ENTRY 0EFD2h, entry_printer, printer_service
        ENTRY 0F065h, entry_video, video_service

; A CGA's and an MDA's values, for programs that load the CRTC themselves. Setting a mode uses the
; SL's own, in video/modes.asm.
        AT_OFFSET 0F0A4h
video_parameters:
        db 38h, 28h, 2Dh, 0Ah, 1Fh, 06h, 19h, 1Ch, 02h, 07h, 06h, 07h, 0, 0, 0, 0 ; 40 x 25
        db 71h, 50h, 5Ah, 0Ah, 1Fh, 06h, 19h, 1Ch, 02h, 07h, 06h, 07h, 0, 0, 0, 0 ; 80 x 25
        db 38h, 28h, 2Dh, 0Ah, 7Fh, 06h, 64h, 70h, 02h, 01h, 06h, 07h, 0, 0, 0, 0 ; graphics
        db 61h, 50h, 52h, 0Fh, 19h, 06h, 19h, 19h, 02h, 0Dh, 0Bh, 0Ch, 0, 0, 0, 0 ; monochrome
        dw 0800h, 1000h, 4000h, 4000h                   ; bytes in a page, for each pair of modes
        db 40, 40, 80, 80, 40, 40, 80, 80               ; columns
        db 2Ch, 28h, 2Dh, 29h, 2Ah, 2Eh, 1Eh, 29h       ; mode control

        ENTRY 0F841h, entry_memory_size, memory_size_service
        ENTRY 0F84Dh, entry_equipment, equipment_service
        ENTRY 0F859h, entry_system, system_service

        AT_OFFSET 0FA6Eh
font_low:
        incbin "font8x8.bin", 0, FONT_BYTES

        ENTRY 0FE6Eh, entry_clock, clock_service
        ENTRY 0FEA5h, entry_timer_interrupt, timer_interrupt

; Vectors 08h to 1Fh
        AT_OFFSET 0FEF3h
vector_table:
        dw entry_timer_interrupt, entry_keyboard_interrupt, entry_unclaimed, entry_unclaimed
        dw entry_unclaimed, entry_unclaimed, entry_diskette_interrupt, sound_interrupt
        dw entry_video, entry_equipment, entry_memory_size, entry_diskette
        dw entry_serial, entry_system, entry_keyboard, entry_printer
        dw demo_service, entry_boot, entry_clock, entry_return
        dw entry_return, video_parameters, disk_parameters, font_high
.end:

        ENTRY 0FF23h, entry_unclaimed, unclaimed_interrupt

        AT_OFFSET 0FF53h
entry_return:
        iret

        ENTRY 0FF54h, entry_print_screen, print_screen_service

        AT_OFFSET 0FFF0h
        jmp ROM_SEGMENT:entry_power_on
        db "12/21/26"
        AT_OFFSET 0FFFEh
        db MODEL
        AT_OFFSET 10000h
