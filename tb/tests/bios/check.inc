; The frame of a BIOS test: a boot sector that loads the rest, calls `main`, and shows the outcome.
;
; A program includes this first and ends with END_OF_TEST. `main` starts with DS and ES at 0. The
; EXPECT macros keep all registers and flags. Numbers are spelt out from the manual, and not taken
; from the BIOS's own headers, so that a slip in those is caught.

        cpu 8086
        org 7C00h

DATA            equ 400h                ; the BIOS data area, from segment 0
MAX_FAILURES    equ 20

%define EXPECT            CHECK_WORD __?LINE?__,            ; a word, its value
%define EXPECT_RANGE      CHECK_RANGE __?LINE?__,           ; a word, its lowest and highest values
%define EXPECT_BYTE       CHECK_BYTE __?LINE?__,            ; a byte, its value
%define EXPECT_BITS       CHECK_BITS __?LINE?__,            ; a byte, a mask, their value
%define EXPECT_CARRY      CHECK_FLAG __?LINE?__, 0001h,     ; 0 or 1
%define EXPECT_ZERO       CHECK_FLAG __?LINE?__, 0040h,
%define EXPECT_INTERRUPTS CHECK_FLAG __?LINE?__, 0200h,
%define EXPECT_DIRECTION  CHECK_FLAG __?LINE?__, 0400h,

; Checks AX and pops the AX saved before it.
%macro CHECK_AX 4                       ; mask, lowest, highest, line
        call check_ax
        dw %1, %2, %3, %4
        pop ax
%endmacro

%macro CHECK_RANGE 4
        push ax
        mov ax, %2
        CHECK_AX 0FFFFh, %3, %4, %1
%endmacro

%macro CHECK_WORD 3
        CHECK_RANGE %1, %2, %3, %3
%endmacro

%macro CHECK_BITS 4
        push ax
        mov al, %2
        CHECK_AX %3, %4, %4, %1
%endmacro

%macro CHECK_BYTE 3
        CHECK_BITS %1, %2, 0FFh, %3
%endmacro

%macro CHECK_FLAG 3
        push ax
        pushf
        pop ax
        CHECK_AX %2, %2 * (%3), %2 * (%3), %1
%endmacro

; BIOS number, AX[, BX[, CX[, DX]]]
%macro BIOS 2-5
        mov ax, %2
    %if %0 > 2
        mov bx, %3
    %endif
    %if %0 > 3
        mov cx, %4
    %endif
    %if %0 > 4
        mov dx, %5
    %endif
        int %1
%endmacro

%macro HOOK 2                           ; a vector and its new handler
        cli
        mov word [cs:%1 * 4], %2
        mov [cs:%1 * 4 + 2], cs
        sti
%endmacro

%macro SET_ES 1
        push ax
        mov ax, %1
        mov es, ax
        pop ax
%endmacro

%macro SAY 1+
        call say
        db %1, 0
%endmacro

%macro END_OF_TEST 0
PROGRAM_SECTORS equ ($ - $$ + 511) / 512
%endmacro

        mov [cs:boot_drive], dl
        xor ax, ax
        mov ds, ax
        mov es, ax
        mov ss, ax
        mov sp, 7C00h
        BIOS 13h, 0200h + PROGRAM_SECTORS - 1, 7E00h, 0002h, 0000h
        jc $
        call main

        xor ax, ax
        mov ds, ax
        BIOS 10h, 0003h
        mov si, failures
.failure:
        cmp si, [next_failure]
        je .total
        SAY "FAILED check "
        lodsw
        mov bx, 10
        call say_number
        SAY " at line "
        lodsw
        call say_number
        SAY " got "
        lodsw
        mov bl, 16
        call say_number
        SAY "h", 13, 10
        jmp .failure
.total: mov ax, [checks]
        mov bx, 10
        call say_number
        SAY " checks done"
.halt:  hlt
        jmp .halt

check_ax:
        push bp
        mov bp, sp
        pushf
        push si
        push di
        mov si, [bp + 2]
        add word [bp + 2], 8
        inc word [cs:checks]
        and ax, [cs:si]
        cmp ax, [cs:si + 2]
        jb .failed
        cmp ax, [cs:si + 4]
        jbe .done
.failed:
        mov di, [cs:next_failure]
        cmp di, failures + 6 * MAX_FAILURES
        je .done
        mov [cs:di + 4], ax
        mov ax, [cs:si + 6]
        mov [cs:di + 2], ax
        mov ax, [cs:checks]
        mov [cs:di], ax
        add word [cs:next_failure], 6
.done:  pop di
        pop si
        popf
        pop bp
        ret

; Shows the text that follows the call. Uses AX and DI.
say:
        pop di
.next:  mov al, [cs:di]
        inc di
        test al, al
        jz .done
        mov ah, 0Eh
        int 10h
        jmp .next
.done:  jmp di

; Shows AX in base BX. Uses AX and DX.
say_number:
        xor dx, dx
        div bx
        push dx
        test ax, ax
        jz .digit
        call say_number
.digit: pop ax
        cmp al, 10
        jb .show
        add al, "A" - "0" - 10
.show:  add ax, 0E00h + "0"
        int 10h
        ret

; Waits for the next timer tick. Uses AX.
wait_for_tick:
        mov ax, [cs:DATA + 6Ch]
.wait:  hlt
        cmp ax, [cs:DATA + 6Ch]
        je .wait
        ret

boot_drive:     db 0FFh
checks:         dw 0
next_failure:   dw failures
failures:       times 3 * MAX_FAILURES dw 0

        times 512 - ($ - $$) db 0       ; and no AA55h mark
