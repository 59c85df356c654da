; INT 10h functions 08h to 0Ah, 0Eh and 13h: characters, in text and graphics alike.

BELL_MS                 equ 200
STRING_MOVES_CURSOR     equ 01h
STRING_HAS_ATTRIBUTES   equ 02h

read_cell:
        call cursor_address
        TEST_GRAPHICS
        jnz .graphics
        mov ax, [es:di]
        mov [bp + frame.ax], ax
        ret
.graphics:
        call recognise_glyph
        mov [bp + frame.al], al
        ret

write_cells:
        call cursor_address
; Writes character AL with attribute or colour BL, CX times from DI. Uses AH, CX and DI.
store_cells:
        TEST_GRAPHICS
        jnz draw_glyphs
        mov ah, bl
        rep stosw
        ret

write_characters:
        call cursor_address
; The same, but text keeps its attributes.
store_characters:
        TEST_GRAPHICS
        jnz draw_glyphs
        jcxz .done
.cell:  stosb
        inc di
        loop .cell
.done:  ret

; It always writes to the active page: programs for the PC leave BH at random.
teletype:
        mov bh, [active_page]
        call page_cursor
        mov di, store_characters
        call type_character
        jmp set_cursor

write_string:
        cmp al, STRING_MOVES_CURSOR | STRING_HAS_ATTRIBUTES
        ja do_nothing
        jcxz .done
        call limit_page
        mov di, [bp + frame.bp]
.next:  push ds
        mov ds, [bp + frame.es]
        mov ax, [di]
        pop ds
        inc di
        test byte [bp + frame.al], STRING_HAS_ATTRIBUTES
        jz .type
        mov bl, ah
        inc di
.type:  SAVE cx, di
        mov di, store_cells
        call type_character
        RESTORE cx, di
        loop .next
        test byte [bp + frame.al], STRING_MOVES_CURSOR
        jnz set_cursor
.done:  ret

; Types AL at position DX of page BH, storing it with the routine DI and attribute BL, and moves DX
; on. Uses AX, CX and DI.
type_character:
        cmp al, CR
        ja .plain
        je .return
        cmp al, LF
        je .down
        cmp al, BS
        je .back
        cmp al, BEL
        je .bell
.plain: push bp
        mov bp, di
        call cell_address
        mov cx, 1
        call bp
        pop bp
        inc dl
        cmp dl, [video_columns]
        jb .done
        mov dl, 0
.down:  cmp dh, SCREEN_ROWS - 1
        jae scroll_page
        inc dh
.done:  ret
.return:
        mov dl, 0
        ret
.back:  sub dl, 1
        adc dl, 0
        ret
.bell:  mov cx, BELL_MS
        jmp beep

; Scrolls page BH up by a row. In text the new row has the attribute found at position DX.
; Uses AX, CX and DI.
scroll_page:
        SAVE bx, dx
        mov bl, 0
        TEST_GRAPHICS
        jnz .scroll
        call cell_address
        mov bl, [es:di + 1]
.scroll:
        mov ax, SCROLL_UP << 8 | 1
        xor cx, cx
        mov dx, 0FFFFh
        call scroll_window
        RESTORE bx, dx
        ret
