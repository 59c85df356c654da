; A self-booting sector, with no parameter block and no AA55h mark, that says how it was reached.

        cpu 8086
        org 7C00h

RESTART_FLAG    equ 472h

        mov si, cold
        cmp word [cs:RESTART_FLAG], 1234h
        jne .next
        mov si, warm
.next:  cs lodsb
        test al, al
        jz .halt
        mov ah, 0Eh
        int 10h
        jmp .next
.halt:  hlt
        jmp .halt

cold:   db "cold boot", 0
warm:   db "warm boot", 0
