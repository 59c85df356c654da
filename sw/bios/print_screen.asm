; INT 05h: copies the screen's text to the first printer.

PRINT_SCREEN_IDLE       equ 00h
PRINT_SCREEN_BUSY       equ 01h
PRINT_SCREEN_FAILED     equ 0FFh

print_screen_service:
        ENTER_SERVICE
        cmp byte [print_screen_state], PRINT_SCREEN_BUSY
        je leave_service
        mov byte [print_screen_state], PRINT_SCREEN_BUSY
        sti
        mov ah, VIDEO_GET_MODE
        int 10h
        mov bl, ah                      ; columns; BH is the page
        mov ah, VIDEO_GET_CURSOR
        int 10h
        push dx
        call print_rows
        mov al, PRINT_SCREEN_IDLE
        jz .done
        mov al, PRINT_SCREEN_FAILED
.done:  mov [print_screen_state], al
        pop dx
        mov ah, VIDEO_SET_CURSOR
        int 10h
        jmp leave_service

; Prints page BH, which has BL columns. Like the two below, it clears the zero flag if the printer
; fails. Uses AX and DX.
print_rows:
        xor dx, dx
        call print_new_line
        jnz .done
.cell:  mov ah, VIDEO_SET_CURSOR
        int 10h
        mov ah, VIDEO_READ_CELL
        int 10h
        test al, al
        jnz .print
        mov al, " "
.print: call print_byte
        jnz .done
        inc dl
        cmp dl, bl
        jb .cell
        call print_new_line
        jnz .done
        mov dl, 0
        inc dh
        cmp dh, SCREEN_ROWS
        jb .cell
.done:  ret

print_new_line:
        mov al, CR
        call print_byte
        jnz do_nothing
        mov al, LF
print_byte:
        push dx
        xor dx, dx
        mov ah, PRINTER_PRINT
        int 17h
        pop dx
        test ah, PRINTER_TIMED_OUT | PRINTER_IO_ERROR | PRINTER_NO_PAPER
        ret
