; The vector table, and interrupts that nobody has claimed.

FIRST_TABLE_VECTOR      equ 08h
VECTOR_NMI              equ 02h * 4
VECTOR_PRINT_SCREEN     equ 05h * 4

; Uses AX, CX, SI, DI and ES.
install_vectors:
        mov es, [cs:zero_segment]
        xor di, di
        mov cx, FIRST_TABLE_VECTOR
.cpu:   mov ax, entry_return
        call .store
        loop .cpu
        mov si, vector_table
        mov cx, (vector_table.end - vector_table) / 2
.table: cs lodsw
        call .store
        loop .table
        mov word [es:VECTOR_NMI], entry_nmi
        mov word [es:VECTOR_PRINT_SCREEN], entry_print_screen
        mov di, VECTOR_FONT_LOW
        mov ax, font_low
.store: stosw
        mov ax, cs
        stosw
        ret

; Masks the line, so that it cannot come again, and ends the interrupt.
unclaimed_interrupt:
        push ax
        call interrupts_in_service
        mov ah, al
        neg al
        and ah, al                      ; the lowest line has the highest priority: this one
        jz .done
        in al, PIC_MASK
        or al, ah
        out PIC_MASK, al
        OUTPUT PIC_COMMAND, PIC_EOI
.done:  pop ax
        iret

; Returns the in-service register in AL.
interrupts_in_service:
        OUTPUT PIC_COMMAND, PIC_READ_IN_SERVICE
        in al, PIC_COMMAND
        push ax
        OUTPUT PIC_COMMAND, PIC_READ_REQUESTS
        pop ax
        ret
