; For the tests of INT 13h. Past the program, each sector of a diskette is filled with its number.

BUFFER          equ 0A000h

; DISK AX, cylinder, head, sector, drive
%macro DISK 5
        BIOS 13h, %1, BUFFER, %2 << 8 | %4, %3 << 8 | %5
%endmacro

%macro EXPECT_DISK 1                    ; AX, and the carry that goes with it
        EXPECT_CARRY (%1 > 0FFh)
        EXPECT ax, %1
%endmacro

%define NUMBER(cylinder, head, sector) (((cylinder) * 2 + (head)) * 9 + (sector) - 1)
