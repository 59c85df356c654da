; Option ROMs: 55h AAh on a 2 KB boundary, a length in 512-byte units, code at offset 3, and a sum
; of zero. The search ends at the demo, so the first 4 KB of this image can hold one.

FIRST_OPTION_SEGMENT    equ 0C000h
OPTION_STEP             equ 80h
OPTION_SIGNATURE        equ 0AA55h
OPTION_LENGTH           equ 2
OPTION_ENTRY            equ 3

bad_option_text:        db "An option ROM has a bad checksum", CR, LF, 0

; Uses all but BP and DS.
run_option_roms:
        mov dx, FIRST_OPTION_SEGMENT
.look:  mov es, dx
        cmp word [es:0], OPTION_SIGNATURE
        jne .next
        mov bh, [es:OPTION_LENGTH]
        mov bl, 0                       ; BX is the length in words
        test bx, bx
        jz .next
        call sum_option_rom
        jz .good
        mov si, bad_option_text
        call print_text
        jmp .next
.good:  call call_option_rom
        mov cl, 3
        shr bx, cl
        dec bx
        and bx, -OPTION_STEP
        add dx, bx
.next:  add dx, OPTION_STEP
        cmp dx, DEMO_SEGMENT
        jb .look
        ret

; Sets the zero flag if the bytes of the BX words at ES sum to zero. Uses AX, CX and SI.
sum_option_rom:
        push dx
        xor si, si
        mov cx, bx
        mov dl, 0
.word:  es lodsw
        add dl, al
        add dl, ah
        loop .word
        pop dx
        ret

call_option_rom:
        SAVE bx, dx, bp, ds
        mov ax, OPTION_ENTRY
        SAVE es, ax
        mov bp, sp
        call far [bp]
        add sp, 4
        RESTORE bx, dx, bp, ds
        cld
        sti
        ret
