; The drives: motor, head, change line and type. BX is the drive, 0 or 1, and ES:SI the parameter
; table. Failures go into disk_status, as the controller's do.

DRIVES                  equ 2
MOTOR_BITS              equ 0Fh
MOTOR_B                 equ 02h
MS_PER_EIGHTH           equ 125
SEEK_MS                 equ 3000        ; 80 steps at the slowest rate
UNKNOWN_CYLINDER        equ 0FFh
PAST_40_TRACKS          equ 48
STILL_OUT               equ 4           ; a 40-track head that stopped at 44 or less is home by here

; Returns the drive's bit, as several bytes of the data area have it, in AL.
drive_bit:
        mov al, bl
        inc al
        ret

; Returns in AL the drive control register for motor_state, with the controller in reset. Uses CL.
drive_control_value:
        mov al, [motor_state]
        mov cl, DRIVE_MOTOR_SHIFT
        shl al, cl
        or al, DRIVE_DMA_AND_IRQ
        test byte [motor_state], MOTOR_B
        jz .done
        inc al
.done:  ret

; Uses AL and DX.
stop_motors:
        and byte [motor_state], ALL_BUT(MOTOR_BITS)
        OUTPUT DRIVE_CONTROL, DRIVE_FDC_RUN | DRIVE_DMA_AND_IRQ
        ret

; Selects the drive and runs the motors: the two share one line. Uses AL, CL and DX.
select_drive:
        mov byte [motor_ticks], 0FFh
        test byte [motor_state], MOTOR_BITS
        jnz .select
        mov byte [motor_at_speed], 0
.select:
        call drive_bit
        mov [motor_state], al
        call drive_control_value
        or al, DRIVE_FDC_RUN
        mov dx, DRIVE_CONTROL
        out dx, al
        ret

; Returns in CX the milliseconds that the motor may still need. Uses AX.
motor_start_time:
        xor cx, cx
        cmp [motor_at_speed], cl
        jne .done
        mov al, MS_PER_EIGHTH
        mul byte [es:si + disk.motor_eighths]
        mov cx, ax
.done:  ret

; Has the drive find track 0 again before its next seek. Uses AL.
forget_head_position:
        call drive_bit
        not al
        and [seek_state], al
        ret

; Moves the head to cylinder CH. Uses AX.
seek:
        mov byte [drive_cylinders + bx], UNKNOWN_CYLINDER
        call drive_bit
        test [seek_state], al
        jnz .step
        call recalibrate
.step:  mov al, FDC_SEEK
        call fdc_begin
        mov al, bl
        call fdc_write
        mov al, ch
        call fdc_write
        call finish_seek
        mov al, DISK_BAD_SEEK
        jnz disk_failed
        ret

; The controller gives up after 77 steps, too few for an 80-track drive, so it has two tries.
; Uses AX.
recalibrate:
        call .try
        jz .home
        call .try
        mov al, DISK_BAD_SEEK
        jnz disk_failed
.home:  call drive_bit
        or [seek_state], al
        ret
.try:   mov al, FDC_RECALIBRATE
        call fdc_begin
        mov al, bl
        call fdc_write
; Waits for the head to stop, and sets the zero flag if it arrived. Uses AX.
finish_seek:
        push cx
        mov cx, SEEK_MS
        call fdc_wait_for_interrupt
        mov cx, FDC_DRIVES + 1          ; older news of other drives may come first
.sense: call fdc_sense_interrupt
        test al, ST0_SEEK_END
        loopz .sense
        pop cx
        and al, ST0_ENDING | ST0_SEEK_END
        cmp al, ST0_SEEK_END
        jne .done
        TEST_DISK_STATUS
.done:  ret

; Notes a change of diskette in drive_states. A step clears the line if there is a diskette in the
; drive, so one that stays active means that there is none. The line is also active at power-on,
; which is no change. Uses AX, CX and DX.
check_for_change:
        mov ah, [drive_states + bx]
        or byte [drive_states + bx], DRIVE_SEEN
        call read_change_line
        jz .done
        test ah, DRIVE_SEEN
        jz .step
        or byte [drive_states + bx], DRIVE_CHANGED | DRIVE_TYPE_UNKNOWN
.step:  call forget_head_position       ; it may be another drive altogether
        mov ch, 1
        call seek
        call read_change_line
        jz .done
        or byte [drive_states + bx], DRIVE_CHANGED | DRIVE_TYPE_UNKNOWN
        mov al, DISK_TIMEOUT
        jmp disk_failed
.done:  ret

; Clears the zero flag if the selected drive's line is active. Uses AL and DX.
read_change_line:
        mov dx, DRIVE_INPUT
        in al, dx
        test al, DRIVE_INPUT_CHANGED
        ret

; Fails with DISK_CHANGED, once for each change. Uses AL.
report_change:
        TEST_DISK_STATUS
        jnz .done
        test byte [drive_states + bx], DRIVE_CHANGED
        jz .done
        and byte [drive_states + bx], ALL_BUT(DRIVE_CHANGED)
        mov byte [disk_status], DISK_CHANGED
.done:  ret

forget_drive_types:
        or word [drive_states], DRIVE_TYPE_UNKNOWN << 8 | DRIVE_TYPE_UNKNOWN
        ret

; Clears the zero flag for a 3.5-inch drive. Uses AL.
test_drive_type:
        call drive_bit
        test [configuration], al
        ret

; Brings the drive's type up to date. Here a drive follows its diskette, so the EEPROM's word holds
; only until the first change. Failures are not reported: the type stays as it was.
; Uses AX, CX and DX.
update_drive_type:
        test byte [drive_states + bx], DRIVE_SEEN | DRIVE_TYPE_UNKNOWN
        jz .done
        call select_drive
        call check_for_change
        test byte [drive_states + bx], DRIVE_TYPE_UNKNOWN
        jz .done
        call count_tracks
.done:  mov byte [disk_status], 0
        ret

; Sends the head beyond where a 40-track drive's can go. That one loses steps against its stop,
; and so reaches track 0 early on the way back. Uses AX and CX.
count_tracks:
        mov ch, PAST_40_TRACKS
        call seek
        mov ch, STILL_OUT
        call seek
        call forget_head_position
        mov al, FDC_SENSE_DRIVE
        call fdc_write
        mov al, bl
        call fdc_write
        call fdc_read_result
        TEST_DISK_STATUS
        jnz .done
        and byte [drive_states + bx], ALL_BUT(DRIVE_TYPE_UNKNOWN)
        call drive_bit
        or [configuration], al
        test byte [fdc_result], ST3_TRACK_0
        jz .done
        xor [configuration], al
.done:  ret
