; Identification, fixed addresses, INT 08h, 11h, 15h and 1Ah, and unclaimed interrupts.
%include "check.inc"

%macro EXPECT_VECTOR 2
        EXPECT [%1 * 4], %2
        EXPECT [%1 * 4 + 2], 0F000h
%endmacro

main:
        EXPECT_BYTE [boot_drive], 0
        call identification
        call fixed_addresses
        call eeprom
        call clock
        call unclaimed
        jmp registers

identification:
        SET_ES 0F000h
        EXPECT_BYTE [es:0FFFEh], 0FFh
        EXPECT_BYTE [es:0C000h], 21h
        SET_ES 0
        stc
        BIOS 15h, 0C000h
        EXPECT_CARRY 0
        EXPECT [es:bx], 3
        EXPECT [es:bx + 2], 00FFh       ; model FFh, submodel 0
        BIOS 15h, 8800h
        EXPECT_CARRY 1
        EXPECT_BYTE ah, 86h
        int 11h
        EXPECT ax, 522Dh                ; a printer, joysticks, a UART, one drive, 80-column colour
        EXPECT [DATA + 00h], 3F8h
        EXPECT [DATA + 02h], 0
        EXPECT [DATA + 08h], 378h
        EXPECT [DATA + 0Ah], 0
        ret

fixed_addresses:
        EXPECT_VECTOR 05h, 0FF54h
        EXPECT_VECTOR 08h, 0FEA5h
        EXPECT_VECTOR 09h, 0E987h
        EXPECT_VECTOR 0Eh, 0EF57h
        EXPECT_VECTOR 10h, 0F065h
        EXPECT_VECTOR 11h, 0F84Dh
        EXPECT_VECTOR 12h, 0F841h
        EXPECT_VECTOR 13h, 0EC59h
        EXPECT_VECTOR 14h, 0E739h
        EXPECT_VECTOR 15h, 0F859h
        EXPECT_VECTOR 16h, 0E82Eh
        EXPECT_VECTOR 17h, 0EFD2h
        EXPECT_VECTOR 19h, 0E6F2h
        EXPECT_VECTOR 1Ah, 0FE6Eh
        EXPECT_VECTOR 1Ch, 0FF53h
        EXPECT_VECTOR 1Dh, 0F0A4h
        EXPECT_VECTOR 1Eh, 0EFC7h
        EXPECT_VECTOR 44h, 0FA6Eh
        SET_ES 0F000h
        EXPECT [es:0FA6Eh + 8 * " "], 0
        EXPECT_BYTE [es:0FA6Eh + 8 * "_" + 7], 0FFh
        EXPECT [es:0E729h + 2 * 7], 12  ; 9600 baud
        les bx, [1Fh * 4]
        EXPECT [es:bx + 8 * (0DBh - 80h)], 0FFFFh ; the full block
        ret

eeprom:
        stc
        BIOS 15h, 7000h, 0Dh
        EXPECT_CARRY 0
        EXPECT dx, 9F80h
        BIOS 15h, 7001h, 63, 0, 0A5C3h
        EXPECT_CARRY 0
        BIOS 15h, 7000h, 63, 0, 0
        EXPECT dx, 0A5C3h
        BIOS 15h, 7000h, 64
        EXPECT_CARRY 1
        ret

clock:
        call wait_for_tick
        HOOK 1Ch, count_tick
        BIOS 1Ah, 0100h, 0, 0001h, 0FFFFh
        call wait_for_tick
        BIOS 1Ah, 0000h
        EXPECT cx, 2
        EXPECT dx, 0
        EXPECT_BYTE al, 0
        BIOS 1Ah, 0100h, 0, 0018h, 00AFh ; the day's last tick
        call wait_for_tick
        BIOS 1Ah, 0000h
        EXPECT cx, 0
        EXPECT dx, 0
        EXPECT_BYTE al, 1
        BIOS 1Ah, 0000h
        EXPECT_BYTE al, 0
        EXPECT [user_ticks], 2
        BIOS 1Ah, 0200h, 0, 0, 0        ; there is no real-time clock
        EXPECT_CARRY 1
        EXPECT cx, 0

        EXPECT_BITS [DATA + 3Fh], 0Fh, 1
        mov byte [DATA + 40h], 1
        call wait_for_tick
        EXPECT_BITS [DATA + 3Fh], 0Fh, 0 ; the motor has stopped
        ret

count_tick:
        inc word [cs:user_ticks]
        iret

; The idle UART interrupts as soon as it is let.
unclaimed:
        in al, 21h
        EXPECT_BYTE al, 0BCh
        and al, 0EFh
        out 21h, al
        mov dx, 3FCh
        mov al, 08h
        out dx, al
        mov dx, 3F9h
        mov al, 02h
        out dx, al
        call wait_for_tick
        in al, 21h
        EXPECT_BYTE al, 0BCh
        mov al, 0Bh
        out 20h, al
        in al, 20h
        EXPECT_BYTE al, 0               ; nothing is left in service
        ret

%macro EXPECT_KEPT 2
        BIOS %1, %2, 0007h, 0001h, 0000h
        EXPECT bx, 0007h
        EXPECT cx, 0001h
        EXPECT dx, 0000h
        call expect_pointers
%endmacro

registers:
        mov si, 1111h
        mov di, 2222h
        mov bp, 3333h
        SET_ES 4444h
        push es
        pop ds
        std
        EXPECT_KEPT 10h, 0E41h
        EXPECT ax, 0E41h
        EXPECT_KEPT 13h, 0000h
        EXPECT_KEPT 14h, 0300h
        EXPECT_KEPT 16h, 0200h
        EXPECT_KEPT 17h, 0200h
        EXPECT_KEPT 1Ah, 8100h
        cld
        ret

expect_pointers:
        EXPECT si, 1111h
        EXPECT di, 2222h
        EXPECT bp, 3333h
        EXPECT ds, 4444h
        EXPECT es, 4444h
        EXPECT_DIRECTION 1
        ret

user_ticks: dw 0

        END_OF_TEST
