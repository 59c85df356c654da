; The video modes: their register values, their memory layouts, and setting one.

MODE_COLOUR_TEXT        equ 03h
MODE_MONO_TEXT          equ 07h
MODE_640_4_COLOURS      equ 0Ah
MODE_COUNT              equ 0Bh
MODE_KEEP_PICTURE       equ 80h
BLANK_CELL              equ 0720h
BANK                    equ 2000h       ; graphics lines take turns among banks of this size
END_OF_LINES            equ 0FFFFh

; How characters and pixels lie in memory. For pixels, a word is read with its even byte on top.
struc layout
    .cell_bytes:        resb 1          ; the width of a character
    .row_bytes:         resb 1          ; from one row of characters to the next, for each column
    .lines:             resw 1          ; the offset of each of a character's lines
    .pixel_shift:       resb 1          ; from one pixel's bits to the next; 0 in text
    .word_shift:        resb 1          ; a word has 1 << this many pixels
    .first_pixel:       resw 1          ; the bits of the leftmost
    .colour_mask:       resb 1
    .fills:             resw 1          ; for each colour, a word full of it
    .draw_line:         resw 1
endstruc

%macro LAYOUT 9
        db %1, %2
        dw %3
        db %4, %5
        dw %6
        db %7
        dw %8, %9
%endmacro

text_cells:     LAYOUT 2, 2,  one_line,   0, 0, 0,      0,   0,            0
one_bit:        LAYOUT 1, 4,  two_banks,  1, 4, 8000h,  01h, one_bit_fills, draw_one_bit
two_bits:       LAYOUT 2, 8,  two_banks,  2, 3, 0C000h, 03h, two_bit_fills, draw_two_bits
four_bits_low:  LAYOUT 4, 16, two_banks,  4, 2, 0F000h, 0Fh, four_bit_fills, draw_four_bits
four_bits:      LAYOUT 4, 8,  four_banks, 4, 2, 0F000h, 0Fh, four_bit_fills, draw_four_bits
two_planes:     LAYOUT 2, 4,  four_banks, 1, 3, 8080h,  03h, plane_fills,  draw_two_planes

one_line:       dw 0, END_OF_LINES
two_banks:      dw 0, BANK, 80, BANK + 80, 160, BANK + 160, 240, BANK + 240, END_OF_LINES
four_banks:     dw 0, BANK, 2 * BANK, 3 * BANK
                dw 160, BANK + 160, 2 * BANK + 160, 3 * BANK + 160, END_OF_LINES

one_bit_fills:  dw 0000h, 0FFFFh
two_bit_fills:  dw 0000h, 5555h, 0AAAAh, 0FFFFh
plane_fills:    dw 0000h, 00FFh, 0FF00h, 0FFFFh
four_bit_fills:
%assign colour 0
%rep 16
                dw colour * 1111h
    %assign colour colour + 1
%endrep

; The CRTC's R0 to R15. Colour text has nine lines to a row, and so 225 in all.
crtc_40:        db 38h, 28h, 2Dh, 0F8h, 1Ch, 01h, 19h, 1Ah, 02h, 08h, 06h, 07h, 0, 0, 0, 0
crtc_80:        db 71h, 50h, 5Ah, 0FEh, 1Ch, 01h, 19h, 1Ah, 02h, 08h, 06h, 07h, 0, 0, 0, 0
crtc_16k:       db 38h, 28h, 2Dh, 0F8h, 7Fh, 06h, 64h, 70h, 02h, 01h, 06h, 07h, 0, 0, 0, 0
crtc_32k:       db 71h, 50h, 5Ah, 0FEh, 3Fh, 06h, 32h, 38h, 02h, 03h, 06h, 07h, 0, 0, 0, 0
crtc_mono:      db 61h, 50h, 52h, 0FFh, 19h, 06h, 19h, 19h, 02h, 0Dh, 0Bh, 0Ch, 0, 0, 0, 0
; R10h to R13h
crtc_extra:     db 18h, 20h, 07h, 00h
crtc_extra_mono: db 18h, 20h, 07h, 0FFh
CRTC_EXTRAS     equ $ - crtc_extra_mono

struc mode
    .segment:           resw 1
    .layout:            resw 1
    .crtc:              resw 1
    .page_bytes:        resw 1
    .columns:           resb 1
    .control:           resb 1          ; port 3D8h
    .colour:            resb 1          ; port 3D9h
    .array_mode:        resb 1
    .pages:             resb 1          ; port 3DFh
    .buffer_kb:         resb 1
endstruc

%macro MODE 10
        dw %1, %2, %3, %4
        db %5, %6, %7, %8, %9, %10
%endmacro

modes:  ;    segment         layout         CRTC       page  cols 3D8  3D9  array 3DF   KB
        MODE COLOUR_SEGMENT, text_cells,    crtc_40,   0800h, 40, 2Ch, 30h, 00h, 03Fh, 16
        MODE COLOUR_SEGMENT, text_cells,    crtc_40,   0800h, 40, 28h, 30h, 00h, 03Fh, 16
        MODE COLOUR_SEGMENT, text_cells,    crtc_80,   1000h, 80, 2Dh, 30h, 00h, 03Fh, 16
        MODE COLOUR_SEGMENT, text_cells,    crtc_80,   1000h, 80, 29h, 30h, 00h, 03Fh, 16
        MODE COLOUR_SEGMENT, two_bits,      crtc_16k,  4000h, 40, 2Ah, 30h, 00h, 03Fh, 16
        MODE COLOUR_SEGMENT, two_bits,      crtc_16k,  4000h, 40, 2Eh, 30h, 00h, 03Fh, 16
        MODE COLOUR_SEGMENT, one_bit,       crtc_16k,  4000h, 80, 1Eh, 3Fh, 00h, 03Fh, 16
        MODE MONO_SEGMENT,   text_cells,    crtc_mono, 1000h, 80, 29h, 30h, 00h, 024h, 16
        MODE COLOUR_SEGMENT, four_bits_low, crtc_16k,  4000h, 20, 2Ah, 3Fh, 14h, 03Fh, 16
        MODE COLOUR_SEGMENT, four_bits,     crtc_32k,  8000h, 40, 2Bh, 3Fh, 14h, 0F6h, 32
        MODE COLOUR_SEGMENT, two_planes,    crtc_32k,  8000h, 80, 3Bh, 00h, 0Ch, 0F6h, 32

mode_rows:
%assign number 0
%rep MODE_COUNT
        dw modes + number * mode_size
    %assign number number + 1
%endrep

; Returns the current mode's row in CS:DI. A number that a program has made up counts as text.
current_mode:
        mov di, [video_mode]
        and di, 0FFh
        cmp di, MODE_COUNT
        jb .known
        mov di, MODE_COLOUR_TEXT
.known: shl di, 1
        mov di, [cs:mode_rows + di]
        ret

; The monitor decides between mode 7 and the rest. Unknown modes change nothing, which is how
; programs tell that there is no EGA.
set_video_mode:
        and al, ALL_BUT(MODE_KEEP_PICTURE)
        cmp al, MODE_COUNT
        jae do_nothing
        cmp al, MODE_MONO_TEXT
        jne .monitor
        mov al, MODE_COLOUR_TEXT
.monitor:
        cmp byte [mono_monitor], 0
        je .set
        mov al, MODE_MONO_TEXT
.set:   mov [video_mode], al
        call current_mode
        mov es, [cs:di + mode.segment]
        mov si, [cs:di + mode.layout]
        call record_mode
        mov al, [mode_control]
        and al, ALL_BUT(MODE_VIDEO_ENABLE)
        call write_mode_control
        call program_array
        call program_crtc
        test byte [bp + frame.al], MODE_KEEP_PICTURE
        jnz .show
        call clear_picture
.show:  mov al, [mode_control]
; Uses DX.
write_mode_control:
        mov dx, [crtc_port]
        add dx, CRTC_TO_MODE_CONTROL
        out dx, al
        ret

; These four have the mode's row in CS:DI, and use AX, BX, CX and DX.

record_mode:
        mov word [crtc_port], CRTC_COLOUR
        cmp byte [video_mode], MODE_MONO_TEXT
        jne .sizes
        mov word [crtc_port], CRTC_MONO
.sizes: mov ax, [cs:di + mode.page_bytes]
        mov [page_bytes], ax
        mov al, [cs:di + mode.control]
        mov [mode_control], al
        mov bx, [cs:di + mode.crtc]
        mov ax, [cs:bx + CRTC_CURSOR_SHAPE]
        xchg al, ah
        mov [cursor_shape], ax
        xor ax, ax
        mov [page_start], ax
        mov [active_page], al
        mov bx, 2 * (TEXT_PAGES - 1)
.home:  mov [cursors + bx], ax
        sub bx, 2
        jnc .home
        mov al, [cs:di + mode.columns]
        mov [video_columns], ax
        ret

; Writing the clock and decode registers every time also brings a program back from 640x200x16.
program_array:
        mov ah, [cs:di + mode.pages]
        call set_page_register
        OUTPUT EXTENDED_PAGES, 0
        mov al, [cs:di + mode.colour]
        call set_colour_select
        xor bx, bx
        cmp byte [video_mode], MODE_MONO_TEXT
        jne .write
        mov bx, ARRAY_DECODE_MONO << 8 | ARRAY_CLOCK_MONO
.write: mov al, ARRAY_DECODE
        mov ah, bh
        call write_array
        mov al, ARRAY_CLOCK
        mov ah, bl
        call write_array
        OUTPUT HERCULES_CONFIG, 0
        mov ax, (PALETTE_ENTRIES - 1) << 8 | ARRAY_PALETTE_MASK
        call write_array
        mov ax, ARRAY_BORDER
        call write_array
        mov al, ARRAY_MODE
        mov ah, [cs:di + mode.array_mode]
        call write_array
        mov ax, ARRAY_PALETTE
        call write_array
        mov bl, 1
        jmp load_default_palette

program_crtc:
        mov bx, crtc_extra
        cmp byte [video_mode], MODE_MONO_TEXT
        jne .extra
        mov bx, crtc_extra_mono
.extra: mov al, CRTC_EXTRA_10
        mov cx, CRTC_EXTRAS
        call .load
        mov bx, [cs:di + mode.crtc]
        mov al, 0
        mov cx, CRTC_REGISTERS
.load:  mov ah, [cs:bx]
        call write_crtc
        inc bx
        inc al
        loop .load
        ret

; Also uses DI.
clear_picture:
        mov ch, [cs:di + mode.buffer_kb]
        shl ch, 1
        mov cl, 0
        xor di, di
        mov ax, BLANK_CELL
        TEST_GRAPHICS
        jz .fill
        xor ax, ax
.fill:  rep stosw
        ret
