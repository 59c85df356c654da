; An 8K ROM that needs no BIOS, so that a test reaches every cable within a few milliseconds.
; It shows and sends a greeting, starts a tone, and then shows and echoes what comes in:
;   row 0   the greeting
;   row 1   each scan code, in hexadecimal
;   row 2   each byte from the serial port
;   row 3   the right joystick's buttons and its X position, and a count of the starts
; The code 1Fh (S) records 256 samples from the microphone and prints them.
cpu 8086
org 0E000h

ROW         equ 160
STARTS      equ 500h                    ; RAM outlives a reset
TONE        equ 254                     ; 440 Hz

%macro put 2
    mov dx, %1
    mov al, %2
    out dx, al
%endmacro

start:
    cli
    cld
    put 62h, 08h                        ; 8 MHz
    put 0FFEAh, 0C8h                    ; 640K
    xor ax, ax
    mov ds, ax
    mov ss, ax
    mov sp, 1000h
    inc byte [STARTS]

    put 3DFh, 3Fh
    mov ax, 0B800h
    mov es, ax
    xor di, di
    mov ax, 0720h
    mov cx, 4 * ROW / 2
    rep stosw
    mov si, setup
.next_port:
    cs lodsw
    xchg dx, ax
    cs lodsb
    out dx, al
    cmp si, setup_end
    jb .next_port

    xor di, di
    mov si, greeting
.greet:
    cs lodsb
    call show
    call print
    call send
    cmp si, greeting_end
    jb .greet

    mov si, ROW
    mov bp, 2 * ROW
poll:
    put 20h, 0Ah                        ; read the requests
    in al, 20h
    test al, 2
    jz .serial
    in al, 60h
    mov bl, al
    mov di, si
    call show_hex
    lea si, [di + 2]
    put 61h, 0C0h
    put 61h, 40h
    cmp bl, 1Fh
    jne .serial
    call record
.serial:
    mov dx, 3FDh
    in al, dx
    test al, 1
    jz .joystick
    mov dl, 0F8h
    in al, dx
    mov di, bp
    call show
    mov bp, di
    call send
.joystick:
    mov dx, 201h
    out dx, al
    xor cx, cx
.ramp:
    inc cx
    in al, dx
    test al, 1
    jnz .ramp
    mov di, 3 * ROW
    and al, 30h
    call show_hex
    scasw
    mov al, cl
    and al, 0F0h
    call show_hex
    scasw
    mov al, [STARTS]
    call show_hex
    jmp poll

record:
    put 0C6h, 32
    put 0C7h, 0
    put 0C4h, 02h                       ; successive approximation
    mov cx, 256
.sample:
    mov bl, 20                          ; longer than a conversion
.pause:
    dec bl
    jnz .pause
    in al, 0C5h
    call print
    loop .sample
    put 0C4h, 0
    ret

show_hex:
    push ax
    mov ah, 0
    aam 16
    xchg al, ah
    call .digit
    mov al, ah
    call .digit
    pop ax
    ret
.digit:
    cmp al, 10
    sbb al, 69h
    das
show:
    stosb
    inc di
    ret

print:
    push ax
    mov dx, 378h
    out dx, al
    inc dx
.busy:
    in al, dx
    test al, 80h
    jz .busy
    put 37Ah, 0Dh
    put 37Ah, 0Ch
    pop ax
    ret

send:
    push ax
    mov dx, 3FDh
.full:
    in al, dx
    test al, 20h
    jz .full
    pop ax
    mov dl, 0F8h
    out dx, al
    ret

%macro ports 2-*
    %assign address %1
    %rep %0 - 1
        dw address
        db %2
        %rotate 1
    %endrep
%endmacro

%macro crtc 1-*
    %assign index 0
    %rep %0
        ports 3D4h, index
        ports 3D5h, %1
        %assign index index + 1
        %rotate 1
    %endrep
%endmacro

setup:
    crtc 71h, 50h, 5Ah, 0FEh, 1Ch, 01h, 19h, 1Ah, 02h, 08h, 20h, 00h, 00h, 00h
    ports 3DAh, 17h
    ports 3DEh, 0Eh                     ; text in colour 7 comes out yellow
    ports 3DAh, 10h
    ports 3DEh, 00h
    ports 3DAh, 01h
    ports 3DEh, 0Fh
    ports 3D8h, 29h
    ports 20h, 13h
    ports 21h, 08h, 01h, 0FFh
    ports 61h, 0C0h, 40h
    ports 3FBh, 83h
    ports 3F8h, 1                       ; 115,200 baud
    ports 3F9h, 0
    ports 3FBh, 03h
    ports 3FCh, 03h
    ports 0C0h, 0BFh, 0DFh, 0FFh, 80h | (TONE & 15), TONE >> 4, 90h
setup_end:

greeting:
    db "Hello, Tandy"
greeting_end:

    times 1FF0h - ($ - $$) db 0FFh
    jmp 0F000h:start
    times 2000h - ($ - $$) db 0FFh
