; Drawing at 320x200 in 16 colours. ES is the screen, DX the line, and BP the ink: a word of four
; pixels, which repeats along the line.

WIDTH                   equ 320
HEIGHT                  equ 200
BANKS                   equ 4           ; the lines are dealt out to these in turn
BANK_SIZE               equ 2000h
SHADES                  equ 16          ; steps of dither from one colour to the next
GLYPH_SIZE              equ 8

%define SOLID(colour) ((colour) * 1111h)

; The left pixel of a byte is its high nibble.
%define PIXEL(n) (0Fh << 4 * ((n) ^ 1))

line_addresses:
%assign y 0
%rep HEIGHT
        dw y % BANKS * BANK_SIZE + y / BANKS * WIDTH / 2
%assign y y + 1
%endrep

; The pixels of a word from each one rightwards.
from_pixel:
        dw PIXEL(0) | PIXEL(1) | PIXEL(2) | PIXEL(3), PIXEL(1) | PIXEL(2) | PIXEL(3)
        dw PIXEL(2) | PIXEL(3), PIXEL(3)

; For each shade, four lines of a Bayer matrix: the pixels that take the next colour.
%macro DITHER_LINE 4
        dw (%1 < level) * PIXEL(0) | (%2 < level) * PIXEL(1) | \
           (%3 < level) * PIXEL(2) | (%4 < level) * PIXEL(3)
%endmacro
dither:
%assign level 0
%rep SHADES
        DITHER_LINE  0,  8,  2, 10
        DITHER_LINE 12,  4, 14,  6
        DITHER_LINE  3, 11,  1,  9
        DITHER_LINE 15,  7, 13,  5
%assign level level + 1
%endrep

; Sets the ink for line DX to the shade AX of the ramp of solid colours at SI. Uses AX.
mix_ink:
        PUSH_EACH bx, cx
        mov bx, ax
        mov cl, 4
        shr bx, cl
        shl bx, 1
        mov bp, [si + bx]
        mov cx, [si + bx + 2]
        and ax, SHADES - 1
        shl ax, 1
        shl ax, 1
        mov bx, dx
        and bx, 3
        add bx, ax
        shl bx, 1
        xor cx, bp
        and cx, [dither + bx]
        xor bp, cx
        POP_EACH bx, cx
        ret

; Inks the pixels %1 of the word at DI. Uses AX.
%macro INK_PIXELS 1
        mov ax, [es:di]
        xor ax, bp
        and ax, %1
        xor [es:di], ax
%endmacro

; Inks the pixels from AX up to but not including BX, as far as they are on the screen.
span:   PUSH_EACH ax, bx, cx, si, di
        test ax, ax
        jns .left_ok
        xor ax, ax
.left_ok:
        cmp bx, WIDTH
        jle .right_ok
        mov bx, WIDTH
.right_ok:
        cmp ax, bx
        jge .done
        mov di, dx
        shl di, 1
        mov di, [line_addresses + di]
        mov si, ax
        and si, 3
        shl si, 1
        mov si, [from_pixel + si]       ; the pixels of the first word
        shr ax, 1
        shr ax, 1
        add di, ax
        add di, ax
        mov cx, bx
        shr cx, 1
        shr cx, 1
        sub cx, ax                      ; the words before the last
        jz .last
        INK_PIXELS si
        add di, 2
        dec cx
        mov ax, bp
        rep stosw
        mov si, SOLID(0Fh)
.last:  and bx, 3
        shl bx, 1
        mov bx, [from_pixel + bx]
        not bx
        and bx, si
        INK_PIXELS bx
.done:  POP_EACH ax, bx, cx, si, di
        ret

; Inks all of the line. Uses AX and BX.
whole_line:
        xor ax, ax
        mov bx, WIDTH
        jmp span

; Inks the BX pixels on each side of AX. Uses AX and BX.
centred_span:
        sub ax, bx
        shl bx, 1
        add bx, ax
        jmp span

struc caption
.left:          resw 1
.top:           resw 1
.dot_width:     resw 1
.dot_height:    resb 1
.slant:         resb 1                  ; in sixteenths of a pixel for each line
.ramp:          resw 1
.shade_step:    resb 1                  ; down the ramp, for each line
.text:          resw 1
endstruc

; Takes the fields in that order.
%macro CAPTION 8
        dw %1, %2, %3
        db %4, %5
        dw %6
        db %7
        dw %8
%endmacro

; Draws the caption at DI in the BIOS's font. Uses all other registers.
draw_caption:
        xor cx, cx                      ; the line within the caption
.line:  mov dx, [di + caption.top]
        add dx, cx
        mov ax, cx
        mul byte [di + caption.shade_step]
        mov si, [di + caption.ramp]
        call mix_ink
        mov ax, cx
        div byte [di + caption.dot_height]
        cmp al, GLYPH_SIZE
        je .done
        mov [glyph_row], al
        mov ax, cx
        mul byte [di + caption.slant]
        push cx
        mov cl, 4
        shr ax, cl
        mov bx, [di + caption.left]
        sub bx, ax
        call draw_text_line
        pop cx
        inc cx
        jmp .line
.done:  ret

glyph_row:      dw 0

; Draws one line of the caption's text from BX, as a span for each run of dots.
draw_text_line:
        mov si, [di + caption.text]
.glyph: lodsb
        test al, al
        jz .done
        mov cl, GLYPH_SIZE / 2          ; spaces are narrow
        cmp al, " "
        je .fetch
        mov cl, GLYPH_SIZE
.fetch: call fetch_dots
.dot:   mov ax, bx
.run:   shl ch, 1
        jnc .gap
        add bx, [di + caption.dot_width]
        dec cl
        jnz .run
        call span
        jmp .glyph
.gap:   cmp ax, bx
        je .skip
        call span
.skip:  add bx, [di + caption.dot_width]
        dec cl
        jnz .dot
        jmp .glyph
.done:  ret

; Returns glyph_row of character AL in CH. Uses AX.
fetch_dots:
        PUSH_EACH bx, ds
        mov ah, GLYPH_SIZE
        mul ah
        add ax, [glyph_row]
        mov bx, BIOS_FONT_SEGMENT
        mov ds, bx
        mov bx, ax
        mov ch, [BIOS_FONT + bx]
        POP_EACH bx, ds
        ret

; Sets palette entry AL to colour AH. The screen shows only that entry meanwhile, so do it in the
; vertical sync. Uses AL and DX.
set_palette:
        or al, ARRAY_PALETTE
        mov dx, ARRAY_INDEX
        out dx, al
        mov dx, ARRAY_DATA
        OUTPUT dx, ah
        mov dx, ARRAY_INDEX
        OUTPUT dx, 0
        ret
