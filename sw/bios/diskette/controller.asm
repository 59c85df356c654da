; Talking to the uPD765A. The first failure is left in disk_status, and after it these routines do
; nothing, so that a sequence of them needs only one check.

FDC_SPECIFY             equ 03h
FDC_SENSE_DRIVE         equ 04h
FDC_RECALIBRATE         equ 07h
FDC_SENSE_INTERRUPT     equ 08h
FDC_SEEK                equ 0Fh
FDC_FORMAT              equ 4Dh         ; MFM
FDC_WRITE               equ 0C5h        ; MFM, on to the second side
FDC_READ                equ 0E6h        ; the same, skipping deleted sectors
FDC_HEAD_SHIFT          equ 2

struc result
    .st0:               resb 1
    .st1:               resb 1
    .st2:               resb 1
    .cylinder:          resb 1
    .head:              resb 1
    .sector:            resb 1
    .size_code:         resb 1
endstruc

ST0_ENDING              equ 0C0h
ST0_ABNORMAL            equ 40h
ST0_INVALID             equ 80h
ST0_SEEK_END            equ 20h
ST2_WRONG_CYLINDER      equ 10h
ST3_TRACK_0             equ 10h

FDC_REPLY_MS            equ 5
FDC_RESET_MS            equ 50
FDC_POLL_MS             equ 2           ; the controller looks at all four drives in this time
FDC_DRIVES              equ 4

; Sets the zero flag if nothing has failed.
%macro TEST_DISK_STATUS 0
        cmp byte [disk_status], 0
%endmacro

diskette_interrupt:
        SAVE ax, ds
        mov ds, [cs:data_segment]
        or byte [seek_state], FDC_INTERRUPTED
        OUTPUT PIC_COMMAND, PIC_EOI
        RESTORE ax, ds
        iret

; Records the failure AL, unless there was an earlier one.
disk_failed:
        TEST_DISK_STATUS
        jnz .done
        mov [disk_status], al
.done:  ret

; Waits until the data register is ready. Returns the main status in AL and the data port in DX,
; or carry after a failure. Uses AH.
fdc_wait_for_request:
        TEST_DISK_STATUS
        jnz .failed
        push cx
        mov dx, FDC_STATUS
        mov ah, FDC_REQUEST
        mov cx, FDC_REPLY_MS
        call wait_for_port
        pop cx
        inc dx
        jnc .done
        mov byte [disk_status], DISK_BAD_CONTROLLER
.failed:
        stc
.done:  ret

; Starts the command AL, which ends with an interrupt.
fdc_begin:
        and byte [seek_state], ALL_BUT(FDC_INTERRUPTED)
; Sends AL.
fdc_write:
        SAVE dx, ax
        call fdc_wait_for_request
        jc .done
        test al, FDC_TO_CPU
        jnz .confused
        pop ax
        push ax
        out dx, al
.done:  RESTORE dx, ax
        ret
.confused:
        mov byte [disk_status], DISK_BAD_CONTROLLER
        jmp .done

; Reads the bytes of a result into fdc_result. Uses AX.
fdc_read_result:
        SAVE dx, di
        mov di, fdc_result
.byte:  call fdc_wait_for_request
        jc .done
        test al, FDC_TO_CPU
        jz .done
        in al, dx
        mov [di], al
        inc di
        cmp di, fdc_result + result_size
        jb .byte
.done:  RESTORE dx, di
        ret

; Waits up to CX milliseconds for the interrupt. Uses AX and CX.
fdc_wait_for_interrupt:
        TEST_DISK_STATUS
        jnz .done
.ms:    mov byte [motor_ticks], 0FFh    ; a game may be running the timer fast
        mov ax, POLLS_PER_MS
.poll:  test byte [seek_state], FDC_INTERRUPTED
        jnz .came
        dec ax
        jnz .poll
        loop .ms
        mov byte [disk_status], DISK_TIMEOUT
.came:  and byte [seek_state], ALL_BUT(FDC_INTERRUPTED)
.done:  ret

; Returns ST0 in AL. Uses AH.
fdc_sense_interrupt:
        mov al, FDC_SENSE_INTERRUPT
        call fdc_write
        call fdc_read_result
        mov al, [fdc_result + result.st0]
        ret

; Resets the controller, leaving the motors as they are, and gives it the times in the parameter
; table at ES:SI. It forgets where the heads are, and clears disk_status first. Uses AX, CX and DX.
fdc_reset:
        mov byte [disk_status], 0
        mov byte [seek_state], 0
        call drive_control_value
        mov dx, DRIVE_CONTROL
        out dx, al
        mov cx, 1
        call wait_ms
        or al, DRIVE_FDC_RUN
        out dx, al
        mov cx, FDC_RESET_MS
        call fdc_wait_for_interrupt
        mov cx, FDC_POLL_MS
        call wait_ms
        mov cx, FDC_DRIVES              ; each reports that it has become ready
.sense: call fdc_sense_interrupt
        cmp al, ST0_INVALID
        loopne .sense
        mov al, FDC_SPECIFY
        call fdc_write
        mov al, [es:si + disk.specify]
        call fdc_write
        mov al, [es:si + disk.specify + 1]
        call fdc_write
        TEST_DISK_STATUS
        jz .done
        mov byte [disk_status], DISK_BAD_CONTROLLER
.done:  ret

; The bits of ST1, most telling first, and what each means
st1_meanings:
        db 20h, DISK_BAD_CRC
        db 10h, DISK_DMA_OVERRUN
        db 02h, DISK_WRITE_PROTECTED
        db 84h, DISK_NO_SECTOR          ; or one past the end of the cylinder
        db 01h, DISK_NO_ADDRESS_MARK
.end:

; Turns the result of a transfer into disk_status. Uses AX and DI.
fdc_judge_result:
        mov al, [fdc_result + result.st0]
        and al, ST0_ENDING
        jz do_nothing
        cmp al, ST0_ABNORMAL
        jne .unknown
        mov di, st1_meanings
.bit:   mov ax, [cs:di]
        test al, [fdc_result + result.st1]
        mov al, ah
        jnz disk_failed
        inc di
        inc di
        cmp di, st1_meanings.end
        jb .bit
.unknown:
        mov al, DISK_BAD_CONTROLLER
        jmp disk_failed
