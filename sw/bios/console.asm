; The BIOS's own messages. They go through INT 10h, which an option ROM may have taken over.

; Uses AX.
set_text_mode:
        mov ax, VIDEO_SET_MODE << 8 | MODE_COLOUR_TEXT
        int 10h
        ret

; Prints the text at CS:SI, which ends with a 0. Uses AX and SI.
print_text:
        cs lodsb
        test al, al
        jz do_nothing
        call print_character
        jmp print_text

; Prints AX. Uses AX, CX and DX.
print_decimal:
        xor dx, dx
        mov cx, 10
        div cx
        push dx
        test ax, ax
        jz .digit
        call print_decimal
.digit: pop ax
        add al, "0"
; Prints AL. Uses AH.
print_character:
        mov ah, VIDEO_TELETYPE
        int 10h
        ret
