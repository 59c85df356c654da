; The 93C46 EEPROM: 64 words behind three bits of port 37Ch and one of port 62h.

EEPROM_WORDS            equ 64
EEPROM_START            equ 100h        ; a command is a 0, this start bit and eight more
EEPROM_COMMAND_BITS     equ 10
EEPROM_READ             equ 80h
EEPROM_WRITE            equ 40h
EEPROM_ERASE            equ 0C0h
EEPROM_WRITE_ENABLE     equ 30h
EEPROM_WRITE_DISABLE    equ 00h
EEPROM_PROGRAM_MS       equ 15

; Returns word BL in DX.
eeprom_read:
        SAVE ax, bx, cx
        mov al, EEPROM_READ
        or al, bl
        call eeprom_command
        mov cx, 16                      ; the dummy bit is out already
.bit:   mov al, EEPROM_SELECT
        call eeprom_clock
        in al, PORT_C
        and al, PORT_C_EEPROM_DATA
        neg al
        rcl bx, 1
        loop .bit
        call eeprom_deselect
        mov dx, bx
        RESTORE ax, bx, cx
        ret

; Writes DX to word BL.
eeprom_write:
        SAVE ax, cx
        mov al, EEPROM_WRITE_ENABLE
        call eeprom_command
        mov al, EEPROM_ERASE
        or al, bl
        call eeprom_command
        call eeprom_program
        mov al, EEPROM_WRITE
        or al, bl
        call eeprom_command
        mov ax, dx
        mov cx, 16
        call eeprom_send
        call eeprom_program
        mov al, EEPROM_WRITE_DISABLE
        call eeprom_command
        call eeprom_deselect
        RESTORE ax, cx
        ret

; Programming starts when the select line falls. Uses AL and CX.
eeprom_program:
        call eeprom_deselect
        mov cx, EEPROM_PROGRAM_MS
        jmp wait_ms

; Ends any command and sends the one in AL. Uses AX and CX.
eeprom_command:
        mov ah, EEPROM_START >> 8
        mov cl, 16 - EEPROM_COMMAND_BITS
        shl ax, cl
        push ax
        call eeprom_deselect
        pop ax
        mov cx, EEPROM_COMMAND_BITS
; Sends the top CX bits of AX. Uses AX and CX.
eeprom_send:
        shl ax, 1
        push ax
        mov al, EEPROM_SELECT
        adc al, 0                       ; EEPROM_DATA is bit 0
        call eeprom_clock
        pop ax
        loop eeprom_send
        ret

; Uses AL.
eeprom_deselect:
        mov al, 0
; Gives one clock with the select and data lines as in AL.
eeprom_clock:
        push dx
        mov dx, EEPROM_CONTROL
        out dx, al
        xor al, EEPROM_CLOCK
        out dx, al
        xor al, EEPROM_CLOCK
        out dx, al
        pop dx
        ret
