; INT 1Ah functions 80h to 84h. test_bios.py listens for the square wave.
%include "check.inc"

SAMPLES         equ 2000
DIVIDER         equ 358                 ; 10 kHz, so 200 ms
HALF_PERIOD     equ 5                   ; of a 1 kHz wave

%macro EXPECT_BUSY 1
        BIOS 1Ah, 8100h
        EXPECT_CARRY %1
        EXPECT ax, 00C4h
%endmacro

main:
        HOOK 15h, count_finish
        BIOS 1Ah, 8003h
        in al, 61h
        EXPECT_BITS al, 50h, 40h        ; not muted, and the keyboard still runs
        EXPECT_BUSY 0
        call playing
        call stopping
        jmp recording

; The buffer lies across the boundary at 20000h.
playing:
        SET_ES 1FC0h
        xor di, di
        mov al, 0
.wave:  mov cx, HALF_PERIOD
        rep stosb
        not al
        cmp di, SAMPLES
        jb .wave
        call wait_for_tick
        mov si, [DATA + 6Ch]
        BIOS 1Ah, 8307h, 0, SAMPLES, DIVIDER
        EXPECT_CARRY 0
        EXPECT_BYTE ah, 0
        EXPECT_BUSY 1
        BIOS 1Ah, 8307h
        EXPECT_CARRY 1
        call wait_until_idle
        sub si, [DATA + 6Ch]
        EXPECT si, -3
        EXPECT [finishes], 1
        in al, 0C4h
        EXPECT_BITS al, 07h, 0          ; the joysticks have the DAC again
        ret

stopping:
        BIOS 1Ah, 8300h, 0, 100, DIVIDER
        BIOS 1Ah, 8400h
        EXPECT_BUSY 0
        call wait_for_tick
        call wait_for_tick
        EXPECT [finishes], 1
        ret

; Silence converts to the middle of the range.
recording:
        SET_ES 2FFFh
        BIOS 1Ah, 8200h, 0, 32, 40
        EXPECT_CARRY 0
        call wait_until_idle
        EXPECT [finishes], 2
        mov ah, 0
        mov al, [es:15]
        EXPECT_RANGE ax, 7Eh, 81h
        mov al, [es:31]
        EXPECT_RANGE ax, 7Eh, 81h
        EXPECT_BYTE [es:32], 0
        ret

wait_until_idle:
        BIOS 1Ah, 8100h
        jc wait_until_idle
        ret

count_finish:
        EXPECT ax, 91FBh
        inc word [cs:finishes]
        iret

finishes: dw 0

        END_OF_TEST
