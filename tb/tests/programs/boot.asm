; A boot sector that obeys single keys, and answers each with a line:
;   w   writes itself to the last sector of cylinder 1   "w 00", with the BIOS's status
;   r   reads sector 2                                   "r 00 X", with its first byte
;   f   formats cylinder 2 with odd sector numbers       "f 00"
;   j   reads the right joystick                         "j 30" or "j 20", its buttons
cpu 8086
org 7C00h

BUFFER  equ 8000h

    xor ax, ax
    mov ds, ax
    mov es, ax
    mov al, '>'
next:
    call put
    mov ah, 0
    int 16h
    call put
    xor dx, dx
    cmp al, 'w'
    je write
    cmp al, 'r'
    je read
    cmp al, 'f'
    je format
    cmp al, 'j'
    jne done
    mov dx, 201h
    in al, dx
    and al, 30h
    mov ah, al
    call status
    jmp done

write:
    mov ax, 0301h
    mov bx, 7C00h
    mov cx, 0109h
    jmp disk
format:
    mov ax, 0509h
    mov bx, ids
    mov cx, 0201h
disk:
    int 13h
    call status
    jmp done
read:
    mov ax, 0201h
    mov bx, BUFFER
    mov cx, 0002h
    int 13h
    call status
    mov al, ' '
    call put
    mov al, [BUFFER]
    call put
done:
    mov al, 13
    call put
    mov al, 10
    call put
    mov al, '>'
    jmp next

status:
    mov al, ' '
    call put
    mov al, ah
    aam 16
    add ax, '00'
    xchg al, ah
    call put
    mov al, ah
put:
    push ax
    mov ah, 0Eh
    mov bx, 7
    int 10h
    pop ax
    ret

ids:
%assign sector 41h
%rep 9
    db 2, 0, sector, 2
    %assign sector sector + 1
%endrep
    times 512 - ($ - $$) db 0
