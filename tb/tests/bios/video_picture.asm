; Fills mode MODE with COLOURS upright bars, for test_bios.py to look at. With PALETTE it changes
; them through functions 10h and 0Bh.
%include "check.inc"

main:
        BIOS 10h, MODE
        BIOS 10h, 0F00h
        mov al, ah
        cbw
        mov bl, COLOURS
        div bl
        mov [width], al
        xor bx, bx
        xor cx, cx
.bar:   mov dx, cx
        add dl, [width]
        dec dl
        mov dh, 24
        push bx
%if MODE < 4
        times 4 shl bh, 1
%endif
        BIOS 10h, 0600h
        pop bx
        add cl, [width]
        inc bh
        cmp bh, COLOURS
        jb .bar
%ifdef PALETTE
        BIOS 10h, 1002h, 0, 0, reversed
        BIOS 10h, 1000h, 0401h
        BIOS 10h, 0B00h, 0002h
        BIOS 10h, 1001h, 0300h
%endif
.halt:  hlt
        jmp .halt

width:  db 0
reversed:
        db 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 0

        END_OF_TEST
