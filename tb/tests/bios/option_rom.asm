; An option ROM that says that it has run. test_bios.py makes its sum zero.

        cpu 8086
        org 0

        db 55h, 0AAh, 1
        mov si, text
.next:  cs lodsb
        test al, al
        jz .done
        mov ah, 0Eh
        int 10h
        jmp .next
.done:  retf

text:   db "option ROM ran", 13, 10, 0
        times 512 - ($ - $$) db 0
