; INT 13h while test_bios.py changes the diskette in drive A, which starts as a 720K one.
%include "check.inc"
%include "diskette.inc"

%macro ASK_FOR 1
        SAY %1, "? "
        BIOS 16h, 0000h
%endmacro

%macro EXPECT_SECTOR 1
        DISK 0201h, %1, 0, 3, 0
        EXPECT_DISK 1
        EXPECT [BUFFER], NUMBER(%1, 0, 3)
%endmacro

%macro EXPECT_LAST_CYLINDER 1
        BIOS 13h, 0800h, 0, 0, 0
        EXPECT_BYTE ch, %1
        SET_ES 0
%endmacro

%macro EXPECT_CHANGE 1
        BIOS 13h, 1600h, 0, 0, 0
        EXPECT_DISK %1 << 8
%endmacro

main:
        EXPECT_CHANGE 00h
        EXPECT_SECTOR 60

        ASK_FOR "360K"
        DISK 0201h, 5, 0, 3, 0
        EXPECT_DISK 0600h
        EXPECT_SECTOR 5
        EXPECT_CHANGE 00h
        EXPECT_LAST_CYLINDER 39
        EXPECT_SECTOR 39

        ASK_FOR "720K"
        EXPECT_SECTOR 50                ; no error from a drive that was 5.25-inch
        EXPECT_CHANGE 06h
        EXPECT_CHANGE 00h
        EXPECT_LAST_CYLINDER 79

        ASK_FOR "empty"
        DISK 0201h, 0, 0, 1, 0
        EXPECT_DISK 8000h
        EXPECT_CHANGE 80h

        ASK_FOR "again"
        EXPECT_CHANGE 06h
        EXPECT_SECTOR 2

        ; A program that steps the head behind the BIOS's back costs only a retry.
        mov ah, 0Fh
        call fdc_write
        mov ah, 0
        call fdc_write
        mov ah, 90                      ; past the stop, so that the controller loses count
        call fdc_write
.seek:  test byte [DATA + 3Eh], 80h
        jz .seek
        mov ah, 08h
        call fdc_write
        times 2 call fdc_read
        EXPECT_BYTE al, 90
        EXPECT_SECTOR 70
        ret

fdc_write:
        call fdc_wait
        mov al, ah
        out dx, al
        ret

fdc_read:
        call fdc_wait
        in al, dx
        ret

fdc_wait:
        mov cx, 10
.pause: loop .pause
        mov dx, 3F4h
.poll:  in al, dx
        test al, 80h
        jz .poll
        inc dx
        ret

        END_OF_TEST
