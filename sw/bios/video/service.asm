; INT 10h, from the manual's "Video Display": the entry, the cursor and the pages.
; Every video routine has the current mode's layout at CS:SI and its memory at ES.

VIDEO_SET_MODE          equ 00h
VIDEO_SET_CURSOR        equ 02h
VIDEO_GET_CURSOR        equ 03h
VIDEO_READ_CELL         equ 08h
VIDEO_TELETYPE          equ 0Eh
VIDEO_GET_MODE          equ 0Fh

SCREEN_ROWS             equ 25
TEXT_PAGES              equ 8
PAGE_REGISTER_CALL      equ 80h         ; in AL for function 05h, with these two:
SET_CPU_PAGE            equ 01h
SET_CRT_PAGE            equ 02h

video_functions:
        dw set_video_mode, set_cursor_shape, set_cursor, get_cursor
        dw get_light_pen, select_page, scroll_up, scroll_down
        dw read_cell, write_cells, write_characters, set_colours
        dw write_dot, read_dot, teletype, get_video_mode
        dw set_palette, do_nothing, do_nothing, write_string
.end:

video_service:
        ENTER_SERVICE
        sti
        cmp ah, (video_functions.end - video_functions) / 2
        jae leave_service
        call current_mode
        mov es, [cs:di + mode.segment]
        mov si, [cs:di + mode.layout]
        mov al, ah
        cbw
        shl ax, 1
        mov di, ax
        mov ax, [bp + frame.ax]
        call [cs:video_functions + di]
        jmp leave_service

; Sets the zero flag in a text mode.
%macro TEST_GRAPHICS 0
        cmp byte [cs:si + layout.pixel_shift], 0
%endmacro

; Makes BH a page that the mode has.
limit_page:
        and bh, TEXT_PAGES - 1
        TEST_GRAPHICS
        jz .done
        mov bh, 0
.done:  ret

; Limits BH, and returns that page's cursor in DX and where it is kept in DI.
page_cursor:
        call limit_page
        mov dl, bh
        mov dh, 0
        mov di, dx
        shl di, 1
        add di, cursors
        mov dx, [di]
        ret

; Returns in DI the address of row DH, column DL of page BH.
cell_address:
        SAVE ax, dx
        mov al, [cs:si + layout.cell_bytes]
        mul dl
        mov di, ax
        mov al, [cs:si + layout.row_bytes]
        mul dh
        mul word [video_columns]
        add di, ax
        test bh, bh
        jz .done
        mov al, bh
        cbw
        mul word [page_bytes]
        add di, ax
.done:  RESTORE ax, dx
        ret

; Limits BH, and returns that page's cursor in DX and its address in DI.
cursor_address:
        call page_cursor
        jmp cell_address

; Writes CX to the CRTC's registers AL and AL + 1, high byte first. Uses AX.
write_crtc_pair:
        mov ah, ch
        call write_crtc
        inc al
        mov ah, cl
; Writes AH to register AL.
write_crtc:
        push dx
        mov dx, [crtc_port]
        out dx, al
        inc dx
        xchg al, ah
        out dx, al
        xchg al, ah
        pop dx
        ret

set_cursor_shape:
        mov [cursor_shape], cx
        mov al, CRTC_CURSOR_SHAPE
        jmp write_crtc_pair

; Moves page BH's cursor to DX. Uses AX, CX and DI.
set_cursor:
        push dx
        call page_cursor
        pop dx
        mov [di], dx
        cmp bh, [active_page]
        jne do_nothing
        mov al, [video_columns]
        mul dh
        add al, dl
        adc ah, 0
        mov cx, [page_start]
        shr cx, 1
        add cx, ax
        mov al, CRTC_CURSOR_ADDRESS
        jmp write_crtc_pair

get_cursor:
        call page_cursor
        mov [bp + frame.dx], dx
        mov ax, [cursor_shape]
        mov [bp + frame.cx], ax
        ret

; The SL has no socket for one, so it is never triggered.
get_light_pen:
        mov byte [bp + frame.ah], 0
        ret

get_video_mode:
        mov al, [video_mode]
        mov ah, [video_columns]
        mov [bp + frame.ax], ax
        mov al, [active_page]
        mov [bp + frame.bh], al
        ret

select_page:
        test al, PAGE_REGISTER_CALL
        jnz access_page_register
        mov bh, al
        call limit_page
        mov [active_page], bh
        xor dx, dx
        call cell_address
        mov [page_start], di
        mov cx, di
        shr cx, 1
        mov al, CRTC_START_ADDRESS
        call write_crtc_pair
        call page_cursor
        jmp set_cursor

; Sets and returns the 16 KB pages of video RAM that are shown (BH) and that the CPU sees (BL).
access_page_register:
        mov cl, CPU_PAGE_SHIFT
        mov ah, [page_register]
        test al, SET_CRT_PAGE
        jnz .cpu
        mov bh, ah
.cpu:   test al, SET_CPU_PAGE
        jnz .merge
        mov bl, ah
        shr bl, cl
.merge: and bx, PAGE_BITS << 8 | PAGE_BITS
        mov [bp + frame.bx], bx
        test al, SET_CRT_PAGE | SET_CPU_PAGE
        jz do_nothing
        and ah, PAGE_ADDRESS_MODE
        shl bl, cl
        or ah, bl
        or ah, bh
; Writes AH to the page register. Uses AL and DX.
set_page_register:
        mov [page_register], ah
        OUTPUT VIDEO_PAGES, ah
        ret
