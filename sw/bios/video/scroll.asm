; INT 10h functions 06h and 07h. A row of text is handled as a row of characters one line high.

SCROLL_UP               equ 06h         ; the function's number; 07h is down

struc window
    .fill:              resw 1
    .width:             resw 1          ; in bytes
    .step:              resw 1          ; to the next row to be written
    .distance:          resw 1          ; from a row to the one that replaces it
    .lines:             resw 1
endstruc

scroll_up:
scroll_down:
        mov bl, bh
        mov bh, [active_page]
        call limit_page
; Scrolls the window from CX to DX of page BH by AL rows in direction AH, and blanks the rest with
; attribute or colour BL. Uses AX, BX, CX, DX and DI.
scroll_window:
        call clip_window
        jc do_nothing
        SAVE bp, si, ds
        sub sp, window_size
        mov bp, sp
        call measure_window

        sub dh, ch
        inc dh                          ; the height
        mov bl, al
        dec bl
        cmp bl, dh                      ; 0 rows, like too many, means all
        jb .rows
        mov al, dh
.rows:  mov bl, dh
        sub bl, al                      ; BL rows move and BH are blanked
        mov bh, al
        cbw
        imul word [bp + window.step]
        mov [bp + window.distance], ax
        push es
        pop ds

        mov dx, move_line
        call for_each_row
        mov bl, bh
        mov dx, blank_line
        call for_each_row
        add sp, window_size
        RESTORE bp, si, ds
        ret

; Brings the corner DX onto the screen. Returns carry if that leaves no window.
clip_window:
        cmp dh, SCREEN_ROWS
        jb .column
        mov dh, SCREEN_ROWS - 1
.column:
        cmp dl, [video_columns]
        jb .compare
        mov dl, [video_columns]
        dec dl
.compare:
        cmp dh, ch
        jb .done
        cmp dl, cl
.done:  ret

; Fills in the window at BP, all but its distance, and returns the first row to write in DI.
measure_window:
        SAVE ax, dx
        push ax
        mov ax, [cs:si + layout.lines]
        mov [bp + window.lines], ax
        mov al, dl
        sub al, cl
        inc al
        mul byte [cs:si + layout.cell_bytes]
        mov [bp + window.width], ax
        mov ah, bl
        mov al, " "
        TEST_GRAPHICS
        jz .fill
        mov al, bl
        call colour_fill
.fill:  mov [bp + window.fill], ax
        mov al, [cs:si + layout.row_bytes]
        mul byte [video_columns]
        mov [bp + window.step], ax
        pop ax
        mov dl, cl
        cmp ah, SCROLL_UP
        jne .down
        mov dh, ch
        jmp .first
.down:  neg word [bp + window.step]
.first: call cell_address
        RESTORE ax, dx
        ret

; Calls DX with the width in CX for each line of BL rows from DI, and leaves DI after them.
; Uses AX, BL, CX and SI.
for_each_row:
        sub bl, 1
        jc do_nothing
        mov si, [bp + window.lines]
.line:  cs lodsw
        cmp ax, END_OF_LINES
        je .next
        SAVE si, di
        add di, ax
        mov cx, [bp + window.width]
        call dx
        RESTORE si, di
        jmp .line
.next:  add di, [bp + window.step]
        jmp for_each_row

move_line:
        mov si, di
        add si, [bp + window.distance]
        shr cx, 1
        rep movsw
        adc cx, cx
        rep movsb
        ret

blank_line:
        mov ax, [bp + window.fill]
        shr cx, 1
        rep stosw
        adc cx, cx
        rep stosb
        ret
