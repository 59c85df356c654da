; INT 17h, from the manual's "Line Printer".
; Each function has the port's base in SI and its timeout in CL.

PRINTER_PORTS           equ 3
PRINTER_PRINT           equ 00h
PRINTER_TIMED_OUT       equ 01h
PRINTER_IO_ERROR        equ 08h
PRINTER_NO_PAPER        equ 20h
PRINTER_RESET_MS        equ 1

printer_functions:
        FUNCTION PRINTER_PRINT, send_to_printer
        FUNCTION 01h, reset_printer
        FUNCTION 02h, get_printer_status
        FUNCTION OTHERWISE, do_nothing

printer_service:
        ENTER_SERVICE
        cmp dx, PRINTER_PORTS
        jae .absent
        mov si, dx
        mov cl, [printer_timeouts + si]
        shl si, 1
        mov si, [printer_ports + si]
        test si, si
        jz .absent
        mov di, printer_functions
        jmp run_service
.absent:
        mov byte [bp + frame.ah], PRINTER_TIMED_OUT
        jmp leave_service

send_to_printer:
        mov dx, si
        out dx, al
        lea dx, [si + PRINTER_STATUS]
        mov ah, PRINTER_NOT_BUSY
        call wait_seconds_for_port
        jc .timed_out
        lea dx, [si + PRINTER_CONTROL]
        mov al, PRINTER_SELECT | PRINTER_RUN | PRINTER_STROBE
        out dx, al
        jmp idle_printer
.timed_out:
        call get_printer_status
        or byte [bp + frame.ah], PRINTER_TIMED_OUT
        ret

reset_printer:
        lea dx, [si + PRINTER_CONTROL]
        mov al, PRINTER_SELECT
        out dx, al
        mov cx, PRINTER_RESET_MS
        call wait_ms
; DX is the control port.
idle_printer:
        mov al, PRINTER_SELECT | PRINTER_RUN
        out dx, al
get_printer_status:
        lea dx, [si + PRINTER_STATUS]
        in al, dx
        and al, PRINTER_STATUS_BITS
        xor al, PRINTER_ACTIVE_LOW
        mov [bp + frame.ah], al
        ret
