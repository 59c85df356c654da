; INT 15h, from the manual's "System Services".

SYSTEM_UNSUPPORTED      equ 86h

system_functions:
        FUNCTION 70h, access_eeprom
        FUNCTION 85h, system_succeeded  ; SysRq, for programs to hook
        FUNCTION 91h, system_succeeded  ; a device has finished, likewise
        FUNCTION 0C0h, identify_machine
        FUNCTION OTHERWISE, system_unsupported

system_service:
        ENTER_SERVICE
        mov di, system_functions
        jmp run_service

identify_machine:
        mov [bp + frame.es], cs
        mov word [bp + frame.bx], machine_identity
system_succeeded:
        mov byte [bp + frame.ah], 0
        jmp return_no_carry

access_eeprom:
        cmp bl, EEPROM_WORDS
        jae system_unsupported
        cmp al, 1
        ja system_unsupported
        je .write
        call eeprom_read
        mov [bp + frame.dx], dx
        jmp return_no_carry
.write: call eeprom_write
        jmp return_no_carry

system_unsupported:
        mov byte [bp + frame.ah], SYSTEM_UNSUPPORTED
        jmp return_carry
