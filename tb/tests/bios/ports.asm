; INT 14h, 17h and 05h. test_bios.py checks what arrives at the far ends.
%include "check.inc"

%macro EXPECT_PORT 2
        mov dx, %1
        in al, dx
        EXPECT_BYTE al, %2
%endmacro

%macro SET_PORT 2
        mov dx, %1
        mov al, %2
        out dx, al
%endmacro

main:
        call serial
        call printer
        jmp print_screen

serial:
        BIOS 14h, 009Eh, 0, 0, 0        ; 1200 baud, even parity, two stop bits, seven data bits
        EXPECT_BYTE ah, 60h
        EXPECT_PORT 3FBh, 1Eh
        SET_PORT 3FBh, 80h
        EXPECT_PORT 3F8h, 96
        BIOS 14h, 00E3h, 0, 0, 0        ; 9600 baud, eight bits
        BIOS 14h, 0100h + "o"
        EXPECT_BITS ah, 80h, 0
        EXPECT_BYTE al, "o"
        BIOS 14h, 0100h + "k"
.drain: BIOS 14h, 0300h
        test ah, 40h
        jz .drain
        EXPECT_BITS al, 30h, 30h

        SET_PORT 3FCh, 10h              ; loopback, where DTR and RTS come back as DSR and CTS
        BIOS 14h, 01C5h, 0, 0, 0
        BIOS 14h, 0200h
        EXPECT ax, 00C5h
        BIOS 14h, 0200h
        EXPECT_BITS ah, 80h, 80h
        BIOS 14h, 0100h, 0, 0, 1        ; there is no COM2
        EXPECT_BITS ah, 80h, 80h
        ret

printer:
        BIOS 17h, 0100h, 0, 0, 0
        BIOS 17h, 0200h
        EXPECT_BYTE ah, 90h             ; selected and not busy
        BIOS 17h, 0000h + "P"
        EXPECT_BITS ah, 39h, 10h
        EXPECT_BYTE al, "P"
        BIOS 17h, 0000h + "X", 0, 0, 1
        EXPECT_BITS ah, 01h, 01h
        ret

print_screen:
        BIOS 10h, 0001h
        SAY "top", 13, 10, "next"
        int 05h
        EXPECT_BYTE [500h], 0
        BIOS 10h, 0300h, 0
        EXPECT dx, 0104h
        ret

        END_OF_TEST
