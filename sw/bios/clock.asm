; INT 08h, the timer tick, and INT 1Ah, which also carries the sound calls.

TICKS_PER_DAY           equ 1800B0h

timer_interrupt:
        sti
        SAVE ds, ax, dx
        mov ds, [cs:data_segment]
        add word [ticks], 1
        adc word [ticks + 2], 0
        cmp word [ticks + 2], TICKS_PER_DAY >> 16
        jb .motor
        cmp word [ticks], TICKS_PER_DAY & 0FFFFh
        jb .motor
        xor ax, ax
        mov [ticks], ax
        mov [ticks + 2], ax
        mov byte [midnight_passed], 1

        ; The count wraps, as on a PC: programs that start a motor themselves expect it to stop.
.motor: dec byte [motor_ticks]
        jnz .user
        call stop_motors
.user:  int 1Ch
        cli
        OUTPUT PIC_COMMAND, PIC_EOI
        RESTORE ds, ax, dx
        iret

clock_functions:
        FUNCTION 00h, get_ticks
        FUNCTION 01h, set_ticks
        FUNCTION 80h, select_sound_source
        FUNCTION 81h, get_sound_status
        FUNCTION 82h, record_sound
        FUNCTION 83h, play_sound
        FUNCTION 84h, stop_sound
        FUNCTION OTHERWISE, return_carry ; 02h to 05h among them: the SL has no real-time clock

clock_service:
        ENTER_SERVICE
        call return_no_carry
        mov di, clock_functions
        jmp run_service

get_ticks:
        cli
        mov ax, [ticks]
        mov [bp + frame.dx], ax
        mov ax, [ticks + 2]
        mov [bp + frame.cx], ax
        mov al, 0
        xchg al, [midnight_passed]
        mov [bp + frame.al], al
        ret

set_ticks:
        cli
        mov [ticks], dx
        mov [ticks + 2], cx
        mov byte [midnight_passed], 0
        ret
