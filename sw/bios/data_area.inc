; The interrupt vectors and the data area at segment 40h, from the manual's "ROM BIOS Data Area".
; Programs read and write these directly, so every address is fixed.

ROM_SEGMENT             equ 0F000h
DATA_SEGMENT            equ 40h
STACK_TOP               equ 400h        ; over the last vectors, where boot sectors expect it

VECTOR_DISK_PARAMETERS  equ 1Eh * 4
VECTOR_FONT_HIGH        equ 1Fh * 4     ; characters 80h-FFh in the graphics modes
VECTOR_FONT_LOW         equ 44h * 4     ; characters 00h-7Fh

serial_ports            equ 00h         ; 4 words
printer_ports           equ 08h         ; 4 words
equipment               equ 10h
memory_size             equ 13h         ; KB that programs may use
memory_total            equ 15h         ; KB with the part kept for the picture
shift_state             equ 17h
keys_held               equ 18h
alt_number              equ 19h
key_head                equ 1Ah
key_tail                equ 1Ch
key_buffer              equ 1Eh
key_buffer_limit        equ 3Eh
seek_state              equ 3Eh         ; a bit for each calibrated drive
motor_state             equ 3Fh         ; a bit for each running motor
motor_ticks             equ 40h
disk_status             equ 41h
fdc_result              equ 42h         ; 7 bytes
video_mode              equ 49h
video_columns           equ 4Ah
page_bytes              equ 4Ch
page_start              equ 4Eh
cursors                 equ 50h         ; 8 words: column, row
cursor_shape            equ 60h
active_page             equ 62h
crtc_port               equ 63h
mode_control            equ 65h
colour_select           equ 66h
ticks                   equ 6Ch         ; 2 words
midnight_passed         equ 70h
break_state             equ 71h
restart_flag            equ 72h
printer_timeouts        equ 78h         ; 4 bytes, in seconds
serial_timeouts         equ 7Ch         ; 4 bytes, in seconds
key_buffer_start        equ 80h
key_buffer_end          equ 82h
page_register           equ 8Ah         ; what port 3DFh holds
motor_at_speed          equ 8Bh
drive_states            equ 90h         ; 2 bytes
drive_cylinders         equ 94h         ; 2 bytes: where the last transfer left each head
keyboard_state          equ 96h
mono_monitor            equ 0B4h        ; FFh or 0
configuration           equ 0B5h
sound_remaining         equ 0D0h        ; bytes beyond the 64K page in progress
sound_dma_mode          equ 0D2h        ; 0 when idle
sound_dac_function      equ 0D3h
sound_page              equ 0D4h
print_screen_state      equ 100h        ; 0050:0000

; equipment
EQUIPMENT_DISKETTE      equ 0001h
EQUIPMENT_8087          equ 0002h
EQUIPMENT_ALWAYS        equ 000Ch
EQUIPMENT_COLOUR_80     equ 0020h
EQUIPMENT_MONO          equ 0030h
EQUIPMENT_SECOND_DRIVE  equ 0040h
EQUIPMENT_ONE_SERIAL    equ 0200h
EQUIPMENT_JOYSTICK      equ 1000h
EQUIPMENT_ONE_PRINTER   equ 4000h

; shift_state; the upper four have the same places in keys_held
SHIFT_RIGHT             equ 01h
SHIFT_LEFT              equ 02h
SHIFT_EITHER            equ SHIFT_RIGHT | SHIFT_LEFT
SHIFT_CTRL              equ 04h
SHIFT_ALT               equ 08h
LOCK_SCROLL             equ 10h
LOCK_NUM                equ 20h
LOCK_CAPS               equ 40h
LOCK_INSERT             equ 80h

; keys_held
HELD_LEFT_CTRL          equ 01h
HELD_LEFT_ALT           equ 02h
HELD_SYSRQ              equ 04h
HELD_PAUSED             equ 08h

; keyboard_state
AFTER_E1                equ 01h
AFTER_E0                equ 02h
HELD_RIGHT_CTRL         equ 04h
HELD_RIGHT_ALT          equ 08h
KEYBOARD_101            equ 10h

; seek_state, break_state, restart_flag
FDC_INTERRUPTED         equ 80h
BREAK_PRESSED           equ 80h
WARM_RESTART            equ 1234h

; drive_states
DRIVE_SEEN              equ 01h         ; its change line has been looked at since power-on
DRIVE_CHANGED           equ 02h         ; a change that no caller has been told of
DRIVE_TYPE_UNKNOWN      equ 04h

; configuration; bits 0 and 1 are set for a 3.5-inch drive A and B
CONFIG_IBM_KEYBOARD     equ 04h
CONFIG_FAST             equ 08h

; disk_status
DISK_BAD_CALL           equ 01h
DISK_NO_ADDRESS_MARK    equ 02h
DISK_WRITE_PROTECTED    equ 03h
DISK_NO_SECTOR          equ 04h
DISK_CHANGED            equ 06h
DISK_DMA_OVERRUN        equ 08h
DISK_DMA_BOUNDARY       equ 09h
DISK_BAD_CRC            equ 10h
DISK_BAD_CONTROLLER     equ 20h
DISK_BAD_SEEK           equ 40h
DISK_TIMEOUT            equ 80h

; The table that vector 1Eh points at
struc disk
    .specify:           resb 2          ; step rate, head load and unload times
    .motor_ticks:       resb 1
    .size_code:         resb 1          ; a sector has 128 << this many bytes
    .last_sector:       resb 1
    .gap:               resb 1
    .data_length:       resb 1
    .format_gap:        resb 1
    .format_fill:       resb 1
    .settle_ms:         resb 1
    .motor_eighths:     resb 1          ; start-up time in eighths of a second
endstruc

; ASCII
BEL                     equ 07h
BS                      equ 08h
LF                      equ 0Ah
CR                      equ 0Dh
