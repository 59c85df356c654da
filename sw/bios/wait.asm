; Delays, timeouts and the beep.
;
; They count instructions, because games take over the timer and still call the BIOS. The times
; are for 8 MHz with no wait states; a slower setting only makes them longer.

CLOCKS_PER_MS   equ 8000
LOOPS_PER_MS    equ CLOCKS_PER_MS / 17
POLLS_PER_MS    equ CLOCKS_PER_MS / 40
BEEP_DIVISOR    equ TIMER_HZ / 900

; Waits CX milliseconds. Uses CX.
wait_ms:
        jcxz .done
.ms:    push cx
        mov cx, LOOPS_PER_MS
.spin:  loop .spin
        pop cx
        loop .ms
.done:  ret

; Waits up to CX milliseconds for all the bits of AH to be set in port DX.
; Returns the last value in AL, and carry if the time ran out. Uses CX.
wait_for_port:
        push bx
.ms:    mov bx, POLLS_PER_MS
.poll:  in al, dx
        not al
        test al, ah
        jz .done
        dec bx
        jnz .poll
        loop .ms
        stc
.done:  not al
        pop bx
        ret

; The same for CL seconds, where 0 is 256. Uses CX.
wait_seconds_for_port:
        push cx
        mov cx, 1000
        call wait_for_port
        pop cx
        jnc .done
        dec cl
        jnz wait_seconds_for_port
.done:  ret

; Tunes timer 2 to the beep. Uses AL and no stack.
%macro TUNE_SPEAKER 0
        OUTPUT TIMER_CONTROL, TIMER_2_SQUARE_WAVE
        OUTPUT TIMER_2, BEEP_DIVISOR & 0FFh
        OUTPUT TIMER_2, BEEP_DIVISOR >> 8
%endmacro

; Beeps for CX milliseconds. Uses AL and CX.
beep:
        TUNE_SPEAKER
        in al, PORT_B
        or al, PORT_B_SPEAKER
        out PORT_B, al
        call wait_ms
        in al, PORT_B
        and al, ALL_BUT(PORT_B_SPEAKER)
        out PORT_B, al
        ret
