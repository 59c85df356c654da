; INT 09h and 16h. test_bios.py types each group of keys when its prompt appears.
%include "check.inc"

%macro EXPECT_KEYS 2-*                  ; the read function, and the keys that it must give
    %xdefine %%function %1
    %rep %0 - 1
        %rotate 1
        BIOS 16h, %%function << 8
        EXPECT ax, %1
    %endrep
%endmacro

main:
        call buffer
        call standard
        call enhanced
        call locks
        jmp actions

buffer:
        BIOS 16h, 0100h
        EXPECT_ZERO 1
        mov cx, 1E61h
        mov si, 15
.fill:  BIOS 16h, 0500h
        EXPECT_BYTE al, 0
        inc cx
        dec si
        jnz .fill
        BIOS 16h, 0500h
        EXPECT_BYTE al, 1
        EXPECT_CARRY 1
        BIOS 16h, 0100h
        EXPECT_ZERO 0
        EXPECT ax, 1E61h
        BIOS 16h, 1100h
        EXPECT ax, 1E61h
        mov cx, 15
.drain: BIOS 16h, 0000h
        loop .drain
        EXPECT ax, 1E61h + 14
        BIOS 16h, 1100h
        EXPECT_ZERO 1
        ret

standard:
        SAY "standard? "
        EXPECT_KEYS 00h, 1E61h, 2C5Ah, 0221h, 2B5Ch, 1C0Dh, 2E03h, 2D00h, 3B00h, 5400h, 4800h
        EXPECT_KEYS 00h, 3920h          ; F11 and Alt-Esc, before it, are dropped
        EXPECT_KEYS 00h, 1C0Dh, 00F0h   ; the keypad's Enter, and Alt with 2 4 0
        ret

enhanced:
        SAY "enhanced? "
        EXPECT_KEYS 10h, 8500h, 8A00h, 0100h, 48E0h, 73E0h, 9700h, 0E00Dh, 4C00h
        ret

locks:
        SAY "locks? "
        EXPECT_KEYS 00h, 1E41h, 1E61h, 0231h, 4838h, 4800h, 5200h
        BIOS 16h, 0200h
        EXPECT_BYTE al, 0E0h            ; Insert, Caps Lock and Num Lock
        ret

; These keys do something at once.
actions:
        HOOK 05h, note_print_screen
        HOOK 15h, note_sysrq
        HOOK 1Bh, note_break
        SAY "actions? "
        EXPECT_KEYS 00h, 0000h          ; Ctrl-Break
        EXPECT_BITS [DATA + 71h], 80h, 80h
        EXPECT [break_shifts], 01E4h    ; the left Ctrl key was down
        EXPECT_KEYS 00h, 7200h          ; Print Screen and SysRq, then Ctrl-Print Screen
        EXPECT_BYTE [print_screens], 1
        EXPECT [sysrq_calls], 8500h + 8501h & 0FFFFh

        ; Pause is E1h, Ctrl, Num Lock. The prefix cannot be typed, so its flag is set here.
.held:  test byte [DATA + 17h], 04h
        jnz .held
        or byte [DATA + 96h], 01h
        SAY "pause? "
        EXPECT_KEYS 00h, 3042h          ; the A before it only ends the pause
        BIOS 16h, 0200h
        EXPECT_BITS al, 24h, 20h
        ret

note_print_screen:
        inc byte [cs:print_screens]
        iret

note_sysrq:
        add [cs:sysrq_calls], ax
        iret

note_break:
        push ax
        BIOS 16h, 1200h
        mov [cs:break_shifts], ax
        pop ax
        iret

print_screens:  db 0
break_shifts:   dw 0
sysrq_calls:    dw 0

        END_OF_TEST
