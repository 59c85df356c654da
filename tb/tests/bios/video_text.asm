; INT 10h in the text modes.
%include "check.inc"

%define CELL(row, column) [es:2 * (80 * (row) + (column))]

%macro EXPECT_CURSOR 2                  ; page, position
        BIOS 10h, 0300h, %1 << 8
        EXPECT dx, %2
%endmacro

main:
        SET_ES 0B800h
        call modes
        call cursor
        call cells
        call teletype
        call scrolling
        call strings
        jmp pages

modes:
        BIOS 10h, 0001h
        BIOS 10h, 0F00h
        EXPECT ax, 40 << 8 | 1
        EXPECT [DATA + 4Ch], 800h
        BIOS 10h, 0200h, 0700h, 0, 0102h
        BIOS 10h, 0958h, 071Eh, 1
        EXPECT [es:7 * 800h + 2 * 42], 1E58h
        BIOS 10h, 0083h                 ; keeps the picture
        EXPECT [es:7 * 800h + 2 * 42], 1E58h
        BIOS 10h, 0013h                 ; a VGA's
        BIOS 10h, 0F00h
        EXPECT ax, 80 << 8 | 3
        BIOS 10h, 0003h
        EXPECT [es:7 * 800h + 2 * 42], 0720h
        EXPECT_BYTE [DATA + 65h], 29h
        BIOS 10h, 1200h, 0FF10h         ; an EGA's
        EXPECT bx, 0FF10h
        ret

cursor:
        BIOS 10h, 0300h, 0
        EXPECT cx, 0607h
        BIOS 10h, 0100h, 0, 0205h
        BIOS 10h, 0200h, 0, 0, 0C22h
        BIOS 10h, 0200h, 0100h, 0, 0304h
        EXPECT_CURSOR 0, 0C22h
        EXPECT cx, 0205h
        EXPECT_CURSOR 1, 0304h
        call crtc_cursor
        EXPECT ax, 80 * 0Ch + 22h
        ret

crtc_cursor:
        mov ah, 14
        call .read
        mov bl, al
        mov ah, 15
        call .read
        mov ah, bl
        ret
.read:  mov dx, 3D4h
        mov al, ah
        out dx, al
        inc dx
        in al, dx
        ret

cells:
        BIOS 10h, 0200h, 0, 0, 0205h
        BIOS 10h, 0941h, 004Fh, 3
        BIOS 10h, 0A42h, 0011h, 2
        BIOS 10h, 0943h, 0011h, 0
        EXPECT CELL(2, 5), 4F42h
        EXPECT CELL(2, 6), 4F42h
        EXPECT CELL(2, 7), 4F41h
        EXPECT CELL(2, 8), 0720h
        BIOS 10h, 0800h, 0
        EXPECT ax, 4F42h
        EXPECT_CURSOR 0, 0205h
        ret

teletype:
        BIOS 10h, 0200h, 0, 0, 034Fh
        mov bx, 0355h                   ; neither matters
        SAY "ab", 8, 8, "c", 13, 10, "d"
        EXPECT CELL(3, 79), 0761h
        EXPECT CELL(4, 0), 0763h
        EXPECT CELL(5, 0), 0764h
        EXPECT_CURSOR 0, 0501h
        BIOS 10h, 0200h, 0, 0, 1800h
        BIOS 10h, 0978h, 002Eh, 1
        SAY 10
        EXPECT CELL(23, 0), 2E78h
        EXPECT CELL(24, 79), 2E20h
        EXPECT CELL(4, 0), 0764h
        EXPECT_CURSOR 0, 1800h
        ret

scrolling:
        BIOS 10h, 0600h, 0700h, 0, 0FFFFh
        EXPECT CELL(23, 0), 0720h
        EXPECT CELL(24, 79), 0720h
        mov word CELL(12, 9), 0131h
        mov word CELL(12, 10), 0232h
        mov word CELL(12, 20), 0333h
        mov word CELL(12, 21), 0434h
        BIOS 10h, 0602h, 5000h, 0A0Ah, 0E14h
        EXPECT CELL(10, 10), 0232h
        EXPECT CELL(10, 20), 0333h
        EXPECT CELL(12, 9), 0131h
        EXPECT CELL(12, 10), 0720h
        EXPECT CELL(12, 21), 0434h
        EXPECT CELL(13, 10), 5020h
        EXPECT CELL(14, 20), 5020h
        EXPECT CELL(15, 20), 0720h
        BIOS 10h, 0704h, 6000h, 0A0Ah, 0E14h
        EXPECT CELL(14, 10), 0232h
        EXPECT CELL(13, 20), 6020h
        EXPECT CELL(10, 10), 6020h
        EXPECT CELL(9, 10), 0720h
        BIOS 10h, 0709h, 3000h, 0A0Ah, 0E14h ; more than the window has
        EXPECT CELL(14, 10), 3020h
        EXPECT CELL(15, 10), 0720h
        ret

%macro WRITE_STRING 5
        SET_ES 0
        mov bp, %1
        BIOS 10h, %2, %3, %4, %5
        SET_ES 0B800h
%endmacro

strings:
        BIOS 10h, 0200h, 0, 0, 0000h
        WRITE_STRING .plain, 1300h, 001Ah, 5, 0608h
        EXPECT CELL(6, 9), 1A69h
        EXPECT CELL(7, 0), 1A21h
        EXPECT_CURSOR 0, 0000h
        WRITE_STRING .plain, 1301h, 001Bh, 2, 0608h
        EXPECT_CURSOR 0, 060Ah
        WRITE_STRING .coloured, 1302h, 0000h, 2, 0800h
        EXPECT CELL(8, 0), 2178h
        EXPECT CELL(8, 1), 4379h
        EXPECT_CURSOR 0, 060Ah
        WRITE_STRING .coloured, 1303h, 0200h, 2, 004Fh
        EXPECT [es:2000h + 2 * 80], 4379h
        EXPECT_CURSOR 2, 0101h
        ret
.plain: db "hi", 13, 10, "!"
.coloured:
        db "x", 21h, "y", 43h

pages:
        BIOS 10h, 0502h
        BIOS 10h, 0F00h
        EXPECT_BYTE bh, 2
        EXPECT [DATA + 4Eh], 2000h
        SAY "z"
        EXPECT [es:2000h + 2 * 81], 077Ah
        call crtc_cursor
        EXPECT ax, 1000h + 82

        BIOS 10h, 0580h
        EXPECT bx, 0707h
        BIOS 10h, 0581h, 0002h          ; the CPU's page alone
        EXPECT bx, 0702h
        mov word [es:2000h + 2 * 81], 1234h
        BIOS 10h, 0582h, 0400h
        EXPECT bx, 0402h
        BIOS 10h, 0583h, 0707h
        EXPECT bx, 0707h
        EXPECT [es:2000h + 2 * 81], 077Ah
        ret

        END_OF_TEST
