; An 8K ROM that does random things to every part of the machine, so that the C engine's short cuts
; meet each other at every phase. All that it reads goes into a sum, which it prints after every few
; actions. It keeps to the upper half of each 64K, since with little DRAM every block is block 0.
; -DACTIONS=name,... chooses among the actions.
cpu 8086
org 0E000h

%ifndef SEED
%define SEED 1
%endif

STACK           equ 1000h
SUM             equ 500h
RESULT          equ 510h                ; of the last diskette command
RESULT_SECTOR   equ RESULT + 5
RESULT_AT       equ 520h
COMMANDS        equ 522h
INTERRUPTS      equ 524h
FDC_STATUS      equ 3F4h
FDC_DATA        equ 3F5h

%macro put 2
    mov dx, %1
    mov al, %2
    out dx, al
%endmacro

; Port, the bits that are random, and those that are set.
%macro scatter 2-3 0
    mov dx, %1
    mov bx, (%3) << 8 | (%2)
    call put_random
%endmacro

%macro gather 1
    mov dx, %1
    call get
%endmacro

start:
    cli
    cld
    xor ax, ax
    mov ds, ax
    mov es, ax
    mov ss, ax
    mov sp, STACK
    mov bp, SEED
    mov di, 8 * 4
    mov cx, 8
.vector:
    mov ax, interrupt
    stosw
    mov ax, cs
    stosw
    loop .vector
    mov word [SUM], cx
    mov word [COMMANDS], cx
    mov word [RESULT_AT], RESULT
    mov si, setup
.port:
    cs lodsw
    xchg dx, ax
    cs lodsb
    out dx, al
    cmp si, setup_end
    jb .port
    put 3F2h, 1Ch                       ; motor on
    mov al, 03h                         ; Specify, with the shortest head load
    call fdc_write
    mov al, 0FFh
    call fdc_write
    mov al, 02h
    call fdc_write
    sti

round:
    mov cx, 8
.action:
    push cx
    call random
    xor dx, dx
    mov cx, (actions_end - actions) / 2
    div cx
    mov bx, dx
    shl bx, 1
    call [cs:actions + bx]
    pop cx
    loop .action
    put 65h, 9Eh                        ; everything on
    put 378h, [SUM]
    put 37Ah, 15h
    put 37Ah, 14h
    call diskette
    jmp round

; Now and then it stops the sound's DMA, which can leave no time for anything but interrupts.
interrupt:
    push ax
    xor [ss:SUM], cx
    add byte [ss:INTERRUPTS], 4
    jnc .end
    mov al, 05h
    out 0Ah, al
.end:
    mov al, 20h
    out 20h, al
    pop ax
    iret

; Returns AX, and keeps its state in BP.
random:
    mov ax, 25173
    xchg ax, bp
    push dx
    mul bp
    add ax, 13849
    mov bp, ax
    xor al, ah
    xor ah, dl
    pop dx
    ret

put_random:
    call random
    and al, bl
    or al, bh
    out dx, al
    ret

get:
    in al, dx
mix:
    rol word [ss:SUM], 1
    add [ss:SUM], ax
    ret

; Returns a place in AX:DI. Half of them are in a video window.
random_place:
    call random
    and ax, 3FFFh
    add ax, 8000h
    xchg di, ax
    call random
    test al, 1
    jz .anywhere
    and ax, 0800h
    add ax, 0A800h
    ret
.anywhere:
    and ax, 0F000h
    ret

random_count:
    call random
    and ax, 0Fh
    inc ax
    xchg cx, ax
    ret

; ---- The actions. They may use all but BP, SP and DS.

timing:
    scatter 0FFE9h, 0FFh
    scatter 62h, 08h
    ret

memory_map:
    scatter 0FFEAh, 0FFh
    call random
    and al, 0Eh
    jz .done                            ; the video RAM must not replace the stack
    mov dx, 0FFE8h
    out dx, al
.done:
    scatter 65h, 96h, 08h
    ret

copy:
    call random_place
    push ax
    mov si, di
    call random_place
    mov es, ax
    call random_count
    pop ds
    rep movsw
    movsb
    lodsw
    push ss
    pop ds
    jmp mix

modify:
    call random_place
    mov es, ax
    call random_count
.next:
    call random
    stosw
    lock xchg [es:di], al
    add [es:di + 3], ax
    call mix
    loop .next
    ret

fill:
    call random_place
    mov es, ax
    call random_count
    shl cx, 1
    rep stosb
    ret

compute:
    call random_count
.next:
    imul bp
    or dh, 80h
    mov bx, dx
    xor dx, dx
    div bx
    loop .next
    jmp mix

halt:
    hlt
    ret

timers:
    scatter 40h, 3Fh, 0C0h
    scatter 21h, 0FEh
    scatter 42h, 0FFh
    scatter 61h, 13h, 40h
    gather 40h
    gather 62h
    ret

video_mode:
    scatter 3BFh, 03h
    scatter 3D8h, 37h, 08h
    scatter 3B8h, 0A2h, 08h
    scatter 3D9h, 3Fh
    scatter 3DFh, 0FFh
    scatter 3DAh, 07h
    scatter 3DEh, 0FFh
    scatter 3DDh, 0FFh
    ret

; A tiny raster, so that a frame takes a few hundred microseconds.
raster:
    mov si, raster_fields
    xor cx, cx
.register:
    cs lodsw
    xchg bx, ax
    put 3D4h, cl
    inc dx
    call put_random
    put 3B4h, cl
    inc dx
    call put_random
    inc cx
    cmp si, raster_fields_end
    jb .register
    ret

status:
    call random_count
.next:
    gather 3DAh
    gather 3BAh
    loop .next
    in ax, dx
    call mix
    call random
    and ax, 1
    add ax, 3DBh                        ; clear or set the light pen's latch
    xchg dx, ax
    out dx, al
    ret

; Writes near the start of the page on show, where the beam may be.
paint:
    put 3DFh, 0
    put 3D4h, 0Ch
    put 3D5h, 0
    mov ax, 0B800h
    mov es, ax
    call random_count
.run:
    push cx
    call random
    and ax, 03FFh
    xchg di, ax
    call random_count
    call random
.next:
    stosw
    xor [es:di + 5], al
    loop .next
    mov cl, 3
    rep stosw
    pop cx
    loop .run
    ret

; A raster of four cells, whose words are written as the display reads them.
chase:
    put 3DFh, 0
    mov si, four_cells
    mov dx, 3D4h
.register:
    cs lodsw
    out dx, ax
    cmp si, four_cells_end
    jb .register
    mov ax, 0B800h
    mov es, ax
    mov cx, 40
.next:
    add ax, bp
    mov di, ax
    and di, 7
    stosw
    loop .next
    ret

voices:
    scatter 0C0h, 7Fh, 80h
    scatter 0C0h, 03h
    out dx, al                          ; this one has to wait
    ret

dac:
    put 0Ah, 05h
    scatter 0C4h, 7Bh, 04h
    scatter 0C5h, 0FFh
    scatter 0C6h, 0FFh, 40h
    scatter 0C7h, 0E0h
    call set_up_dma
    put 0Ah, 01h
    gather 0C4h
    gather 201h
    out dx, al
    ret

; The DAC plays while the CPU leaves the ports alone.
samples:
    put 0Ah, 05h
    scatter 0C4h, 38h, 07h
    scatter 0C6h, 7Fh, 10h
    scatter 0C7h, 0E0h
    call set_up_dma
    scatter 0Bh, 20h, 59h
    call random
    test al, 1
    jnz .play
    scatter 0Bh, 90h, 09h               ; on demand, or as a block
.play:
    put 0Ah, 01h
    call compute
    jmp modify

; A block by software request, sometimes from memory to memory, and for a moment with the senses of
; DREQ and DACK reversed.
block:
    put 0Ah, 05h
    call set_up_dma
    put 0Bh, 88h
    scatter 00h, 0FFh
    scatter 00h, 0FFh
    put 01h, 0FFh
    out dx, al
    scatter 08h, 3Bh
    scatter 09h, 01h, 04h
    call compute
    put 09h, 00h
    put 09h, 01h
    gather 08h
    test byte [SUM], 7
    jnz .done
    scatter 08h, 0C0h
    call copy
.done:
    scatter 08h, 30h
    ret

; Channel 1, in any mode but cascade.
set_up_dma:
    out 0Ch, al
    scatter 02h, 0FFh
    scatter 02h, 1Fh, 0C0h
    scatter 03h, 0Fh
    put 03h, 0
    scatter 83h, 0Fh
    call random
    and al, 0FCh
    cmp al, 0C0h
    jb .mode
    and al, 7Ch
.mode:
    or al, 1
    out 0Bh, al
    ret

; Keeps the diskette's channel masked for about as long as a byte can wait.
dawdle:
    mov bx, 8
.again:
    call random
    and ax, 07h
    add ax, 3
    xchg cx, ax
    put 0Ah, 06h
    loop $
    put 0Ah, 02h
    dec bx
    jnz .again
    ret

serial:
    scatter 3FCh, 13h, 08h
    scatter 3F9h, 0Fh
    scatter 3F8h, 0FFh
    scatter 0FFEBh, 03h, 04h
    gather 3FAh
    gather 3FDh
    gather 3F8h
    ret

eeprom:
    call random_count
    shl cx, 1
.bit:
    scatter 37Ch, 01h, 02h
    or al, 04h
    out dx, al
    gather 62h
    loop .bit
    scatter 37Ch, 02h
    ret

; ---- The diskette, a step after each round: it finds a sector, then reads or writes the next.

diskette:
    mov dx, FDC_STATUS
    in al, dx
    shl al, 1
    jnc .done
    jns .command
    mov bx, [RESULT_AT]
    gather FDC_DATA
    mov [bx], al
    inc word [RESULT_AT]
    mov cx, 8
    loop $
    jmp diskette
.command:
    mov word [RESULT_AT], RESULT
    inc word [COMMANDS]
    mov al, 4Ah                         ; Read ID
    test byte [COMMANDS], 1
    jz .transfer
    call fdc_write
    xor al, al
    jmp fdc_write
.transfer:
    mov bx, 4A45h                       ; the DMA mode and the command that write
    test byte [COMMANDS], 2
    jnz .direction
    mov bx, 4646h
.direction:
    put 0Bh, bh
    push bx
    out 0Ch, al
    scatter 04h, 0FFh
    scatter 04h, 1Fh, 80h
    scatter 05h, 0FFh
    put 05h, 01h
    scatter 81h, 0Bh
    put 0Ah, 02h
    pop ax
    call fdc_write
    mov cx, 3
.zero:
    xor al, al
    call fdc_write
    loop .zero
    mov al, [RESULT_SECTOR]
    aam 9
    inc ax
    call fdc_write
    mov si, sector_shape
    mov cx, 4
.shape:
    cs lodsb
    call fdc_write
    loop .shape
.done:
    ret

; It gives up waiting, since the other actions may leave the controller in any state.
fdc_write:
    push cx
    mov ah, al
    mov dx, FDC_STATUS
    mov cx, 20
.wait:
    in al, dx
    test al, 80h
    loopz .wait
    put FDC_DATA, ah
    pop cx
    ret

actions:
%ifdef ACTIONS
    dw ACTIONS
%else
    dw timing, timing, memory_map, copy, copy, modify, fill, compute, halt, timers
    dw video_mode, raster, status, voices, dac, block, serial, eeprom, paint, chase, samples
    dw dawdle
%endif
actions_end:

sector_shape:
    db 2, 9, 2Ah, 0FFh

; For each CRTC register, its random bits and those that are set.
raster_fields:
    db 0Fh, 10h, 0Fh, 0, 07h, 08h, 33h, 01h, 03h, 08h, 03h, 0, 07h, 0, 07h, 0, 03h, 0, 03h, 0
    db 63h, 0, 03h, 0, 3Fh, 0, 0FFh, 0
raster_fields_end:

; CRTC registers and their values.
four_cells:
    db 0, 3, 1, 4, 2, 9, 4, 0, 5, 0, 6, 1, 7, 9, 9, 0, 0Ch, 0, 0Dh, 0
four_cells_end:

%macro port 2
    dw %1
    db %2
%endmacro

setup:
    port 62h, 08h                       ; 8 MHz
    port 20h, 13h
    port 21h, 08h
    port 21h, 09h
    port 21h, 00h
    port 43h, 14h                       ; timer 0: a rate generator with a one-byte count
    port 40h, 200
    port 43h, 96h                       ; timer 2: a square wave, likewise
    port 3FBh, 83h                      ; the fastest serial line
    port 3F8h, 1
    port 3F9h, 0
    port 3FBh, 03h
setup_end:

    times 1FF0h - ($ - $$) db 0FFh
    jmp 0F000h:start
    times 2000h - ($ - $$) db 0FFh
