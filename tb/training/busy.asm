; An 8K ROM that has every part of the machine at work within a millisecond, to train the compiler
; of the Verilated model (see build.mk). The BIOS would take millions of clocks to get that far.
cpu 8086
org 0E000h

%include "hardware.inc"

DMA_2_COUNT     equ 05h
DRIVE_CONTROL   equ 3F2h
FDC_STATUS      equ 3F4h
FDC_REQUEST     equ 80h
VIDEO_MODE      equ 3D8h
VIDEO_PAGES     equ 3DFh
VARIABLES       equ 8000h

; A port, then the bytes for it.
%macro PORT 2-*
    %assign address %1
    %rep %0 - 1
        dw address
        db %2
        %rotate 1
    %endrep
%endmacro

%macro CRTC 1-*
    %assign index 0
    %rep %0
        PORT CRTC_COLOUR, index
        PORT CRTC_COLOUR + 1, %1
        %assign index index + 1
        %rotate 1
    %endrep
%endmacro

setup:  PORT PORT_C, PORT_C_FAST
        PORT MEMORY_CONFIG, 0C8h                        ; 640K
        PORT DRIVE_CONTROL, 1Ch                         ; drive A, with DMA
        CRTC 71h, 50h, 5Ah, 0FEh, 3Fh, 06h, 32h, 38h, 02h, 03h
        PORT ARRAY_INDEX, 3
        PORT ARRAY_DATA, 10h                            ; 320x200x16
        PORT VIDEO_PAGES, 0F6h
        PORT VIDEO_MODE, 2Bh
        PORT PIC_COMMAND, 13h
        PORT PIC_MASK, 08h, 01h, 0FEh
        PORT TIMER_CONTROL, TIMER_0_SQUARE_WAVE
        PORT TIMER_0, 0, 4
        PORT PORT_B, 40h
        PORT VOICES, 8Eh, 0Fh, 90h, 0A5h, 0Ah, 0B2h, 0E4h, 0F4h
        PORT DMA_1_COUNT, 0FFh, 0FFh
        PORT DMA_2_COUNT, 0FFh, 3Fh
        PORT DMA_MODE, DMA_SINGLE | DMA_READ | 1, DMA_SINGLE | DMA_WRITE | 2
        PORT 81h, 1                                     ; the track goes to 10000h
        PORT DMA_MASK, 1, 2
        PORT DAC_DIVIDER_LOW, 163
        PORT DAC_DIVIDER_HIGH, DAC_FULL_VOLUME
        PORT DAC_CONTROL, DAC_PLAY | DAC_DMA
.end:

; Specify the shortest head load time, then Read Track.
commands:
        db 03h, 0EFh, 02h
        db 42h, 0, 0, 0, 1, 2, 9, 2Ah, 0FFh
.end:

start:  cld
        mov si, setup
.port:  cs lodsw
        xchg dx, ax
        cs lodsb
        out dx, al
        cmp si, setup.end
        jb .port

.byte:  mov dx, FDC_STATUS
        in al, dx
        test al, FDC_REQUEST
        jz .byte
        inc dx
        cs lodsb
        out dx, al
        cmp si, commands.end
        jb .byte

        xor ax, ax
        mov ds, ax
        mov ss, ax
        mov sp, VARIABLES
        mov word [VECTOR_TIMER], tick
        mov [VECTOR_TIMER + 2], cs
        mov ax, COLOUR_SEGMENT
        mov es, ax
        sti

; A mixture of instructions, some of which draw.
work:   mov bx, VARIABLES
        mov cx, 8
.mix:   add [bx + 2], di
        mov ax, [bx + 2]
        rol ax, 1
        xor al, cl
        push ax
        call draw
        pop dx
        test dl, 1
        jz .next
        mul cl
.next:  inc bx
        loop .mix
        mov cl, 4
        rep movsw
        jmp work

draw:   and di, 7FFEh
        xor [es:di], ax
        stosb
        ret

tick:   push ax
        OUTPUT PIC_COMMAND, PIC_EOI
        pop ax
        iret

        times 1FF0h - ($ - $$) db 0FFh
        jmp 0F000h:start
        times 2000h - ($ - $$) db 0FFh
