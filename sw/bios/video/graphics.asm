; Pixels, and characters made of them: INT 10h functions 0Ch and 0Dh, and the graphics half of the
; character functions.

GLYPH_LINES             equ 8
GLYPH_SHIFT             equ 3
COLOUR_XOR              equ 80h

; Returns in AX a word of pixels of colour AL.
colour_fill:
        push bx
        and al, [cs:si + layout.colour_mask]
        cbw
        mov bx, [cs:si + layout.fills]
        add bx, ax
        add bx, ax
        mov ax, [cs:bx]
        pop bx
        ret

; Finds the pixel at column CX, row DX. Returns its word in DI, and in CL how far its bits lie below
; those of the word's first pixel. Uses AX, BX and DX.
pixel_address:
        mov bx, dx
        and bx, GLYPH_LINES - 1
        shl bx, 1
        add bx, [cs:si + layout.lines]
        mov di, [cs:bx]
        mov bx, cx
        mov cl, GLYPH_SHIFT
        shr dx, cl
        mov al, [cs:si + layout.row_bytes]
        mul byte [video_columns]
        mul dx
        add di, ax
        mov cl, [cs:si + layout.word_shift]
        mov ax, bx
        shr ax, cl
        add di, ax
        add di, ax
        shl ax, cl
        sub bx, ax
        mov al, [cs:si + layout.pixel_shift]
        mul bl
        mov cl, al
        ret

write_dot:
        TEST_GRAPHICS
        jz do_nothing
        call pixel_address
        mov dx, [cs:si + layout.first_pixel]
        shr dx, cl
        xchg dl, dh
        mov al, [bp + frame.al]
        call colour_fill
        test byte [bp + frame.al], COLOUR_XOR
        jnz .merge
        xor ax, [es:di]
.merge: and ax, dx
        xor [es:di], ax
        ret

read_dot:
        TEST_GRAPHICS
        jz do_nothing
        call pixel_colour
        mov [bp + frame.al], al
        ret

; Returns in AL the colour at column CX, row DX. Uses AH.
pixel_colour:
        SAVE bx, cx, dx, di
        call pixel_address
        mov ax, [es:di]
        xchg al, ah
        shl ax, cl
        and ax, [cs:si + layout.first_pixel]
        shl al, 1                       ; only two planes leave a bit here: the colour's upper one
        mov al, 0
        rcl al, 1
        mov cl, [cs:si + layout.pixel_shift]
        rol ax, cl
        RESTORE bx, cx, dx, di
        ret

; Draws character AL in colour BL, CX times from DI. Uses AH, CX and DI.
draw_glyphs:
        jcxz .none
        SAVE ax, bx, dx, bp, ds
        xor dx, dx                      ; what stays of the old pixels
        test bl, COLOUR_XOR
        jz .colour
        dec dx
.colour:
        cmp si, one_bit                 ; as on a PC, two-colour text is lit whatever BL holds
        jne .glyph
        mov bl, 1
.glyph: push bx
        call find_glyph
        pop ax
        call colour_fill
.cell:  SAVE ax, bx, cx
        mov cx, ax
        call draw_glyph
        mov al, [cs:si + layout.cell_bytes]
        cbw
        add di, ax
        RESTORE ax, bx, cx
        loop .cell
        RESTORE ax, bx, dx, bp, ds
.none:  ret

; Returns the pattern of character AL in DS:BX. Uses AX.
find_glyph:
        mov ds, [cs:zero_segment]
        mov bx, VECTOR_FONT_LOW
        shl al, 1
        jnc .font
        mov bx, VECTOR_FONT_HIGH
.font:  lds bx, [bx]
        mov ah, 0
        shl ax, 1
        shl ax, 1
        add bx, ax
        ret

; Draws the pattern at DS:BX at DI, with the fill CX over the old pixels ANDed with DX.
; Uses AX, BX and BP.
draw_glyph:
        mov bp, [cs:si + layout.lines]
.line:  push di
        add di, [cs:bp]
        mov al, [bx]
        call [cs:si + layout.draw_line]
        pop di
        inc bx
        inc bp
        inc bp
        cmp word [cs:bp], END_OF_LINES
        jne .line
        ret

; Each of these draws the eight pixels AL in the same way. They use AX and DI.

draw_one_bit:
        and [es:di], dl
        xor [es:di], al
        ret

draw_two_bits:
        push bx
        mov bx, doubled_bits
        call split_nibbles
        cs xlatb
        xchg al, ah
        cs xlatb
        pop bx
        jmp draw_word

draw_four_bits:
        call split_nibbles
        push ax
        mov al, ah
        call .half
        pop ax
.half:  push bx
        cbw
        shl ax, 1
        mov bx, ax
        mov ax, [cs:quadrupled_bits + bx]
        pop bx
        jmp draw_word

draw_two_planes:
        mov ah, al
draw_word:
        and ax, cx
        and [es:di], dx
        xor [es:di], ax
        inc di
        inc di
        ret

; Returns the left four pixels of AL in AH and the right four in AL.
split_nibbles:
        mov ah, al
        times 4 shr ah, 1
        and al, 0Fh
        ret

%define PIXEL(n) ((pixels >> n) & 1)
doubled_bits:
%assign pixels 0
%rep 16
        db PIXEL(3) * 0C0h | PIXEL(2) * 30h | PIXEL(1) * 0Ch | PIXEL(0) * 03h
    %assign pixels pixels + 1
%endrep

quadrupled_bits:
%assign pixels 0
%rep 16
        db PIXEL(3) * 0F0h | PIXEL(2) * 0Fh, PIXEL(1) * 0F0h | PIXEL(0) * 0Fh
    %assign pixels pixels + 1
%endrep

; Returns in AL the character whose pattern is lit at row DH, column DL, or 0.
; Uses AH, BX, CX, DX, DI and ES.
recognise_glyph:
        sub sp, GLYPH_LINES
        mov di, sp
        call read_pattern
        SAVE si, ds
        push ss
        pop es
        mov dl, 0
.try:   mov al, dl
        call find_glyph
        mov si, bx
        push di
        mov cx, GLYPH_LINES
        repe cmpsb
        pop di
        je .done
        inc dl
        jnz .try
.done:  mov al, dl
        RESTORE si, ds
        add sp, GLYPH_LINES
        ret

; Stores the lit pixels of row DH, column DL as a pattern at SS:DI. Uses AX, BX, CX and DX.
read_pattern:
        mov al, GLYPH_LINES
        mul dl
        mov cx, ax
        mov al, GLYPH_LINES
        mul dh
        mov dx, ax
        xor bx, bx
.pixel: call pixel_colour
        neg al
        rcl byte [ss:di + bx], 1
        inc cx
        test cl, GLYPH_LINES - 1
        jnz .pixel
        sub cx, GLYPH_LINES
        inc dx
        inc bx
        cmp bx, GLYPH_LINES
        jb .pixel
        ret
