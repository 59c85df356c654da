; INT 13h, with a 360K diskette in drive A and a write-protected 720K one in B.
%include "check.inc"
%include "diskette.inc"

main:
        call parameters
        call bad_requests
        call reading
        call keeping_up
        call writing
        jmp formatting

parameters:
        BIOS 13h, 0800h, 0, 0, 0
        EXPECT_DISK 0
        EXPECT bx, 1
        EXPECT cx, 39 << 8 | 9
        EXPECT dx, 0102h
        EXPECT [es:di + 3], 0902h       ; 512 bytes, 9 sectors
        BIOS 13h, 0800h, 0, 0, 1
        EXPECT bx, 3
        EXPECT cx, 79 << 8 | 9
        SET_ES 0
        BIOS 13h, 1500h, 0, 0, 0
        EXPECT_CARRY 0
        EXPECT_BYTE ah, 1
        BIOS 13h, 1500h, 0, 0, 1
        EXPECT_CARRY 0
        EXPECT_BYTE ah, 2
        BIOS 13h, 1500h, 0, 0, 2
        EXPECT_BYTE ah, 0
        BIOS 13h, 1600h, 0, 0, 1
        EXPECT_DISK 0
        ret

bad_requests:
        BIOS 13h, 0800h, 0, 0, 80h
        EXPECT_DISK 0100h
        BIOS 13h, 4100h, 0, 0, 0
        EXPECT_DISK 0100h
        DISK 0200h, 0, 0, 1, 0
        EXPECT_DISK 0100h
        BIOS 13h, 0202h, 0FC01h, 0001h, 0
        EXPECT_DISK 0900h
        EXPECT [0FC01h], 0
        BIOS 13h, 0100h
        EXPECT_BYTE al, 09h
        cli
        BIOS 13h, 0000h
        EXPECT_INTERRUPTS 1
        EXPECT_DISK 0
        ret

reading:
        BIOS 13h, 0202h, 0FC00h, 0109h, 0 ; up to the boundary, and on to the second side
        EXPECT_DISK 2
        EXPECT [0FC00h], NUMBER(1, 0, 9)
        EXPECT [0FFFEh], NUMBER(1, 1, 1)
        DISK 0201h, 79, 1, 9, 1
        EXPECT_DISK 1
        EXPECT [BUFFER], NUMBER(79, 1, 9)
        BIOS 13h, 0000h                 ; from here, one recalibration does not reach track 0
        DISK 0402h, 1, 0, 1, 1
        EXPECT_DISK 2
        EXPECT [BUFFER], NUMBER(79, 1, 9)
        DISK 0203h, 1, 1, 8, 1          ; runs off the cylinder
        EXPECT_DISK 0402h
        DISK 0201h, 1, 0, 10, 1
        EXPECT_DISK 0400h
        ret

; Asked for one by one, the sectors of a track still come in one turn.
keeping_up:
        DISK 0201h, 4, 0, 1, 0
        mov si, [DATA + 6Ch]
.next:  inc cl
        BIOS 13h, 0201h
        cmp cl, 9
        jb .next
        EXPECT [BUFFER], NUMBER(4, 0, 9)
        neg si
        add si, [DATA + 6Ch]
        EXPECT_RANGE si, 3, 4
        ret

writing:
        mov word [BUFFER], 0BEEFh
        DISK 0301h, 2, 1, 5, 0
        EXPECT_DISK 1
        DISK 0203h, 2, 1, 4, 0
        EXPECT_DISK 3
        EXPECT [BUFFER], NUMBER(2, 1, 4)
        EXPECT [BUFFER + 512], 0BEEFh
        EXPECT [BUFFER + 1024], NUMBER(2, 1, 6)
        DISK 0301h, 1, 0, 1, 1
        EXPECT_DISK 0300h
        ret

; Three sectors of 1,024 bytes, through a parameter table of the program's own
formatting:
        mov word [1Eh * 4], .table
        mov [1Eh * 4 + 2], cs
        BIOS 13h, 0503h, .fields, 0301h, 0
        EXPECT_DISK 3
        mov word [BUFFER + 1024], 1234h
        DISK 0201h, 3, 0, 2, 0
        EXPECT_DISK 1
        EXPECT [BUFFER + 1022], 0E5E5h
        EXPECT [BUFFER + 1024], 1234h
        ret
.table: db 0DFh, 02h, 37, 3, 3, 35h, 0FFh, 74h, 0E5h, 15, 4
.fields:
        db 3, 0, 1, 3, 3, 0, 3, 3, 3, 0, 2, 3

        END_OF_TEST
