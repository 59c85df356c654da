; What power-on makes of the RAM and the EEPROM. The capitals are defined by test_bios.py.
%include "check.inc"

main:
        int 12h
        EXPECT ax, MEMORY_KB
        EXPECT [DATA + 15h], TOTAL_KB
        int 11h
        EXPECT_BITS al, 0F0h, (DRIVES - 1) << 6 | 20h | MONO << 4
        BIOS 10h, 0F00h
        EXPECT_BYTE al, 3 + 4 * MONO
        EXPECT_BYTE [DATA + 0B4h], 0FFh * MONO
        EXPECT [DATA + 63h], 3D4h - 20h * MONO
        in al, 62h
        EXPECT_BITS al, 08h, FAST << 3
        EXPECT_BITS [DATA + 0B5h], 0Fh, FAST << 3 | 04h | DRIVE_TYPES
        mov dx, 0FFE9h
        in al, dx
        EXPECT_BYTE al, WAIT_STATES

        ; Every 16 KB is cleared, and is memory of its own that the screen does not share.
        mov dx, 0FFFh
.mark:  mov es, dx
        EXPECT [es:0Eh], 0
        mov [es:0Eh], dx
        add dx, 400h
        cmp dx, MEMORY_KB * 64
        jb .mark
        BIOS 10h, 0003h
        mov dx, 0FFFh
.check: mov es, dx
        mov ax, [es:0Eh]
        sub ax, dx
        EXPECT ax, 0
        add dx, 400h
        cmp dx, MEMORY_KB * 64
        jb .check
        ret

        END_OF_TEST
