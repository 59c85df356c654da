; The busy workload: a 360K boot disk that behaves like a game which streams its data.
;
; Sixty times a second the timer's handler moves sprites in 320x200x16, changes the three voices and
; mixes the next samples for the DAC, which DMA plays at 11 kHz. Meanwhile the main program reads
; track after track. After each good one it sends `report` to the printer, so that a test can tell
; that all of it is going on.
cpu 8086
org 7C00h

%include "hardware.inc"

SECTOR          equ 512
TRACK_SECTORS   equ 9
TRACKS          equ 80
TRACK_BUFFER    equ 0A000h
RING            equ 9000h               ; the DAC's samples
RING_BYTES      equ 1024
DAC_DIVIDER     equ 325
FRAME_HZ        equ 60
FRAME_COUNT     equ TIMER_KHZ * 1000 / FRAME_HZ
FRAME_SAMPLES   equ SOUND_HZ / DAC_DIVIDER / FRAME_HZ
SPRITES         equ 4
SPRITE_WORDS    equ 4                   ; 16 pixels
SPRITE_LINES    equ 16
LINE_BYTES      equ 160
BANK_BYTES      equ 2000h               ; the lines are dealt among four banks
BIOS_DISKETTE   equ 13h
BIOS_PRINTER    equ 17h
DISKETTE_READ   equ 02h
DMA_AUTOINIT    equ 10h

        xor ax, ax
        mov ds, ax
        mov es, ax
        mov ss, ax
        mov sp, $$
        cld
.load:  mov ax, DISKETTE_READ << 8 | PROGRAM_SECTORS - 1
        mov bx, $$ + SECTOR
        mov cx, 2
        xor dx, dx
        int BIOS_DISKETTE
        jc .load
        mov ax, VIDEO_SET_MODE << 8 | MODE_320_16_COLOURS
        int BIOS_VIDEO
        call start_sound
        call start_timer

; Each track is full of its own number.
stream: mov ch, [track]
        xor dx, dx
        shr ch, 1
        rcl dh, 1
        mov cl, 1
        mov bx, TRACK_BUFFER
        mov ax, DISKETTE_READ << 8 | TRACK_SECTORS
        int BIOS_DISKETTE
        jc stream
        mov al, [track]
        mov di, TRACK_BUFFER
        mov cx, TRACK_SECTORS * SECTOR
        repe scasb
        jne stream
        call send_report
        inc byte [track]
        cmp byte [track], TRACKS
        jb stream
        mov byte [track], 1
        jmp stream

send_report:
        mov si, report
.byte:  lodsb
        xor ah, ah
        xor dx, dx
        int BIOS_PRINTER
        cmp si, report_end
        jb .byte
        ret

start_sound:
        OUTPUT PORT_B, 40h              ; not muted, and the keyboard's clock released
        OUTPUT DAC_CONTROL, DAC_PLAY
        OUTPUT DAC_DIVIDER_LOW, DAC_DIVIDER & 0FFh
        OUTPUT DAC_DIVIDER_HIGH, DAC_FULL_VOLUME | DAC_DIVIDER >> 8
        OUTPUT DMA_MODE, DMA_SINGLE | DMA_AUTOINIT | DMA_READ | 1
        OUTPUT DMA_PAGE_0_AND_1, 0
        out DMA_CLEAR_POINTER, al
        mov ax, RING
        OUTPUT_AX DMA_1_ADDRESS
        mov ax, RING_BYTES - 1
        OUTPUT_AX DMA_1_COUNT
        OUTPUT DMA_MASK, 1
        OUTPUT DAC_CONTROL, DAC_PLAY | DAC_DMA | DAC_DONE
        ret

start_timer:
        cli
        mov ax, frame
        xchg ax, [VECTOR_TIMER]
        mov [bios_timer], ax
        xor ax, ax
        xchg ax, [VECTOR_TIMER + 2]
        mov [bios_timer + 2], ax
        OUTPUT TIMER_CONTROL, TIMER_0_SQUARE_WAVE
        mov ax, FRAME_COUNT
        OUTPUT_AX TIMER_0
        sti
        ret

        times SECTOR - 2 - ($ - $$) db 0
        dw 0AA55h

; The timer's handler. The BIOS still gets its 18.2 ticks a second.
frame:  push ax
        push bx
        push cx
        push dx
        push si
        push di
        push ds
        push es
        xor ax, ax
        mov ds, ax
        cld
        inc word [frames]
        call play_voices
        call mix_samples
        call move_sprites
        add word [bios_time], FRAME_COUNT
        jc .tick
        OUTPUT PIC_COMMAND, PIC_EOI
        jmp .done
.tick:  pushf
        call far [bios_timer]
.done:  pop es
        pop ds
        pop di
        pop si
        pop dx
        pop cx
        pop bx
        pop ax
        iret

; Each voice climbs at its own pace and pulses in volume.
play_voices:
        mov dl, VOICE_TONE
        mov si, 120
.voice: mov bx, [frames]
        and bx, 63
        add bx, si
        mov al, bl
        and al, 0Fh
        or al, dl
        out VOICES, al
        mov ax, bx
        mov cl, 4
        shr ax, cl
        out VOICES, al
        mov al, bl
        and al, 3
        or al, dl
        or al, VOICE_ATTENUATION
        out VOICES, al
        add si, 130
        add dl, 1 << VOICE_SHIFT
        cmp dl, VOICE_TONE + (3 << VOICE_SHIFT)
        jb .voice
        ret

; Two sawtooth waves. Also counts the times that the DAC has come round the ring.
mix_samples:
        mov di, [ring_at]
        mov bx, [phases]
        mov dx, [phases + 2]
        mov cx, FRAME_SAMPLES
.sample:
        add bx, 655
        add dx, 982
        mov al, bh
        add al, dh
        rcr al, 1
        mov [RING + di], al
        inc di
        and di, RING_BYTES - 1
        loop .sample
        mov [ring_at], di
        mov [phases], bx
        mov [phases + 2], dx
        in al, DAC_CONTROL
        test al, DAC_DONE
        jz .done
        inc word [rings]
        OUTPUT DAC_CONTROL, DAC_PLAY | DAC_DMA
        OUTPUT DAC_CONTROL, DAC_PLAY | DAC_DMA | DAC_DONE
.done:  ret

; Each sprite is taken off the screen and put back a little further on.
move_sprites:
        mov ax, COLOUR_SEGMENT
        mov es, ax
        mov bx, places
.sprite:
        cmp word [frames], 1
        je .move
        call flip_sprite
.move:  add word [bx], 2
        cmp word [bx], (200 - SPRITE_LINES) / 4 * LINE_BYTES
        jb .draw
        mov word [bx], 0
.draw:  call flip_sprite
        add bx, 2
        cmp bx, places + 2 * SPRITES
        jb .sprite
        ret

; XORs the sprite into the screen at the offset that BX points to.
flip_sprite:
        mov di, [bx]
        mov si, sprite
        mov cx, SPRITE_LINES
.line:
%assign column 0
%rep SPRITE_WORDS
        lodsw
        xor [es:di + column], ax
%assign column column + 2
%endrep
        add di, BANK_BYTES
        jns .next
        sub di, 4 * BANK_BYTES - LINE_BYTES
.next:  loop .line
        ret

sprite:
%assign i 0
%rep SPRITE_LINES * SPRITE_WORDS
        dw 1111h * (1 + (i / SPRITE_WORDS + i) % 15)
%assign i i + 1
%endrep

places:
%assign i 0
%rep SPRITES
        dw i * 1700
%assign i i + 1
%endrep

report:
track:          dw 1
frames:         dw 0
rings:          dw 0
report_end:

ring_at:        dw RING_BYTES / 2
phases:         dw 0, 0
bios_timer:     dd 0
bios_time:      dw 0

PROGRAM_SECTORS equ ($ - $$ + SECTOR - 1) / SECTOR

        times TRACK_SECTORS * SECTOR - ($ - $$) db 0
%assign i 1
%rep TRACKS - 1
        times TRACK_SECTORS * SECTOR db i
%assign i i + 1
%endrep
