; INT 10h in the graphics modes: where dots and characters land in memory, and reading them back.
%include "check.inc"

; The dot at column 13, row 7 in the given colour: its word, and that word's value
%macro DOT 4
        BIOS 10h, 0C00h | %1, 0, 13, 7
        EXPECT [es:%2], %3
        BIOS 10h, 0D00h
        EXPECT_BYTE al, %1
        BIOS 10h, 0C80h | %4            ; exclusive or
        BIOS 10h, 0D00h
        EXPECT_BYTE al, %1 ^ %4
        BIOS 10h, 0C00h
        EXPECT [es:%2], 0
%endmacro

; The left half block at row 1, column 2 in the given colour: the first word of its last line
%macro HALF_BLOCK 3
        BIOS 10h, 0200h, 0, 0, 0102h
        BIOS 10h, 09DDh, %1, 1
        EXPECT [es:%2], %3
        BIOS 10h, 09DDh, 80h | %1, 1
        EXPECT [es:%2], 0
%endmacro

%macro MODE 2                           ; and its columns
        BIOS 10h, %1
        BIOS 10h, 0F00h
        EXPECT ax, %2 << 8 | %1
%endmacro

main:
        SET_ES 0B800h
        MODE 4, 40
        DOT 2, 2000h + 3 * 80 + 2, 2000h, 3
        HALF_BLOCK 2, 2000h + 7 * 80 + 4, 00AAh
        call characters
        BIOS 10h, 0B00h, 0011h
        BIOS 10h, 0B00h, 0100h
        EXPECT_BYTE [DATA + 66h], 11h

        MODE 5, 40
        DOT 1, 2000h + 3 * 80 + 2, 1000h, 2

        MODE 6, 80
        DOT 1, 2000h + 3 * 80, 0400h, 1
        HALF_BLOCK 1, 2000h + 7 * 80 + 2, 00F0h
        call characters

        MODE 8, 20
        DOT 0Ch, 2000h + 3 * 80 + 6, 000Ch, 5
        HALF_BLOCK 9, 2000h + 7 * 80 + 8, 9999h
        call characters

        MODE 9, 40
        DOT 0Bh, 6000h + 160 + 6, 000Bh, 6
        HALF_BLOCK 6, 6000h + 3 * 160 + 8, 6666h
        call characters
        BIOS 10h, 0580h
        EXPECT bx, 0606h

        MODE 0Ah, 80
        DOT 2, 6000h + 160 + 2, 0400h, 3
        DOT 1, 6000h + 160 + 2, 0004h, 3
        HALF_BLOCK 2, 6000h + 3 * 160 + 4, 0F000h
        call characters

        ; A font of the program's own
        mov word [1Fh * 4], stripes
        mov [1Fh * 4 + 2], cs
        BIOS 10h, 0200h, 0, 0, 0
        BIOS 10h, 0980h, 3, 2
        EXPECT [es:2], 0A5A5h

        ; The teletype scrolls
        MODE 4, 40
        BIOS 10h, 0200h, 0, 0, 1827h
        BIOS 10h, 0E00h + "Q", 3
        BIOS 10h, 0200h, 0, 0, 1727h
        BIOS 10h, 0800h
        EXPECT_BYTE al, "Q"
        ret

%macro EXPECT_CHARACTER 2
        BIOS 10h, 0200h, 0, 0, %1
        BIOS 10h, 0800h
        EXPECT_BYTE al, %2
%endmacro

characters:
        BIOS 10h, 0200h, 0, 0, 0503h
        BIOS 10h, 0900h + "#", 3, 4
        BIOS 10h, 0E00h + "R", 1
        BIOS 10h, 0A00h + 0E1h, 1, 1
        EXPECT_CHARACTER 0503h, "R"
        BIOS 10h, 0601h, 0, 0403h, 0505h
        EXPECT_CHARACTER 0404h, 0E1h
        EXPECT_CHARACTER 0405h, "#"
        EXPECT_CHARACTER 0505h, 0
        EXPECT_CHARACTER 0506h, "#"
        BIOS 10h, 0702h, 0100h, 0403h, 0603h ; the new rows have colour 1
        EXPECT_CHARACTER 0603h, "R"
        BIOS 10h, 0D00h, 0, 3 * 8 + 7, 5 * 8 + 7
        EXPECT_BYTE al, 1
        ret

stripes: times 8 db 0A5h

        END_OF_TEST
