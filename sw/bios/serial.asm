; INT 14h, from the manual's "Serial Communications".
; Each function has the UART's base port in SI and its timeout in BL.

SERIAL_PORTS            equ 4
SERIAL_TIMED_OUT        equ 80h
BAUD_SHIFT              equ 5

serial_functions:
        FUNCTION 00h, reset_serial
        FUNCTION 01h, send_serial
        FUNCTION 02h, receive_serial
        FUNCTION 03h, get_serial_status
        FUNCTION OTHERWISE, do_nothing

serial_service:
        ENTER_SERVICE
        cmp dx, SERIAL_PORTS
        jae .absent
        mov si, dx
        mov bl, [serial_timeouts + si]
        shl si, 1
        mov si, [serial_ports + si]
        test si, si
        jz .absent
        mov di, serial_functions
        jmp run_service
.absent:
        mov byte [bp + frame.ah], SERIAL_TIMED_OUT
        jmp leave_service

reset_serial:
        mov bl, al
        mov bh, 0
        mov cl, BAUD_SHIFT
        shr bx, cl
        shl bx, 1
        lea dx, [si + UART_LINE_CONTROL]
        mov al, LINE_DIVISOR_ACCESS
        out dx, al
        mov dx, si
        mov ax, [cs:baud_divisors + bx]
        out dx, al
        inc dx
        mov al, ah
        out dx, al
        lea dx, [si + UART_LINE_CONTROL]
        mov al, [bp + frame.al]
        and al, LINE_FORMAT
        out dx, al
        lea dx, [si + UART_INTERRUPTS]
        mov al, 0
        out dx, al
get_serial_status:
        lea dx, [si + UART_LINE_STATUS]
        in al, dx
        mov [bp + frame.ah], al
        lea dx, [si + UART_MODEM_STATUS]
        in al, dx
        mov [bp + frame.al], al
        ret

send_serial:
        mov ax, (MODEM_DSR | MODEM_CTS) << 8 | MODEM_DTR | MODEM_RTS
        mov bh, LINE_HOLDING_EMPTY
        call serial_handshake
        jc serial_timed_out
        mov [bp + frame.ah], al
        mov dx, si
        mov al, [bp + frame.al]
        out dx, al
        ret

receive_serial:
        mov ax, MODEM_DSR << 8 | MODEM_DTR
        mov bh, LINE_DATA_READY
        call serial_handshake
        jc serial_timed_out
        and al, LINE_ERRORS
        mov ah, al
        mov dx, si
        in al, dx
        mov [bp + frame.ax], ax
        ret

serial_timed_out:
        lea dx, [si + UART_LINE_STATUS]
        in al, dx
        or al, SERIAL_TIMED_OUT
        mov [bp + frame.ah], al
        ret

; Raises the modem outputs AL, then waits for the modem inputs AH and the line status BH.
; Returns the line status in AL, or carry after a timeout. Uses AH, CX and DX.
serial_handshake:
        mov cl, al
        lea dx, [si + UART_MODEM_CONTROL]
        in al, dx
        or al, cl
        out dx, al
        lea dx, [si + UART_MODEM_STATUS]
        mov cl, bl
        call wait_seconds_for_port
        jc do_nothing
        lea dx, [si + UART_LINE_STATUS]
        mov ah, bh
        mov cl, bl
        jmp wait_seconds_for_port
