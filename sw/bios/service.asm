; What all services share: dispatch, return and the flags that they hand back.

data_segment:   dw DATA_SEGMENT
zero_segment:   dw 0

; Jumps to the routine for AH in the FUNCTION table at CS:DI. Uses DI.
dispatch:
        cmp ah, [cs:di]
        je .found
        cmp byte [cs:di], OTHERWISE
        je .found
        add di, 3
        jmp dispatch
.found: jmp [cs:di + 1]

; Runs the function for AH in the table at CS:DI, with interrupts on, and returns to the caller.
run_service:
        sti
        call dispatch
leave_service:
        mov sp, bp
        RESTORE ax, bx, cx, dx, si, di, bp, ds, es
        iret

return_carry:
        or byte [bp + frame.flags], FLAG_CARRY
        ret

return_no_carry:
        and byte [bp + frame.flags], ALL_BUT(FLAG_CARRY)
do_nothing:
        ret

; The PC's keyboard and diskette services return with interrupts on, and programs count on it.
return_interrupts_on:
        or word [bp + frame.flags], FLAG_INTERRUPTS
        ret
