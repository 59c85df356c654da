; INT 11h and INT 12h, and the search for the equipment that they report.

PRINTER_TIMEOUT_S       equ 20
SERIAL_TIMEOUT_S        equ 1
PROBE_PATTERN           equ 15h         ; harmless as a UART's line format
FPU_INITIAL_CONTROL     equ 03h         ; the high byte of an 8087's control word after FNINIT

printer_candidates:     dw 3BCh, 378h, 278h, 0
serial_candidates:      dw 3F8h, 2F8h, 0

equipment_service:
        push ds
        mov ds, [cs:data_segment]
        mov ax, [equipment]
        pop ds
        iret

memory_size_service:
        push ds
        mov ds, [cs:data_segment]
        mov ax, [memory_size]
        pop ds
        iret

; Uses AX, BX, CX, DX, SI and DI.
find_equipment:
        or word [equipment], EQUIPMENT_DISKETTE | EQUIPMENT_ALWAYS | EQUIPMENT_JOYSTICK
        mov bx, 3
.timeouts:
        mov byte [printer_timeouts + bx], PRINTER_TIMEOUT_S
        mov byte [serial_timeouts + bx], SERIAL_TIMEOUT_S
        dec bx
        jns .timeouts

        mov si, printer_candidates
        mov di, printer_ports
        xor bx, bx
        mov cx, EQUIPMENT_ONE_PRINTER
        call find_ports
        mov si, serial_candidates
        mov di, serial_ports
        mov bx, UART_LINE_CONTROL
        mov cx, EQUIPMENT_ONE_SERIAL
        call find_ports
        call release_printers
        jmp find_8087

; Lists at DI those of the ports at CS:SI whose register BX holds a value, and adds CX to the
; equipment word for each. Uses AX, DX, SI and DI.
find_ports:
        cs lodsw
        test ax, ax
        jz do_nothing
        mov dx, ax
        add dx, bx
        mov al, PROBE_PATTERN
        out dx, al
        in al, PIC_MASK                 ; so that an empty bus cannot still hold the pattern
        in al, dx
        cmp al, PROBE_PATTERN
        jne find_ports
        mov al, LINE_8N1
        out dx, al
        sub dx, bx
        mov [di], dx
        inc di
        inc di
        add [equipment], cx
        jmp find_ports

; Uses AX, DX and SI.
release_printers:
        mov si, printer_ports
.next:  lodsw
        test ax, ax
        jz do_nothing
        mov dx, ax
        add dx, PRINTER_CONTROL
        mov al, PRINTER_SELECT | PRINTER_RUN
        out dx, al
        jmp .next

; With no 8087 the CPU goes through the motions and nothing is stored. Uses AX, BX and CX.
find_8087:
        xor ax, ax
        push ax
        mov bx, sp
        fninit
        mov cx, 2
.reset: loop .reset
        fnstcw [ss:bx]
        mov cl, 4
.store: loop .store
        pop ax
        cmp ah, FPU_INITIAL_CONTROL
        jne do_nothing
        or byte [equipment], EQUIPMENT_8087
        ret
