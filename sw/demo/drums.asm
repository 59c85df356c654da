; Drums for the DAC: each is a falling sine wave and a burst of noise, both dying away.

DRUM_DIVIDER            equ 325
DRUM_HZ                 equ SOUND_HZ / DRUM_DIVIDER
NOISE_TAPS              equ 0B400h      ; a maximal 16-bit shift register

struc drum
.address:       resw 1                  ; in BUFFER_SEGMENT
.length:        resw 1
.step:          resd 1                  ; of the sine's phase, each sample
.fall:          resd 1                  ; of that step, each sample
.tone:          resb 1                  ; the two levels add up to 127 at most
.noise:         resb 1
endstruc

; Name, milliseconds, first and last pitch in Hz, level of the tone and of the noise.
%assign drum_address 0
%macro DRUM 6
%assign drum_length DRUM_HZ * %2 / 1000
%1:     dw drum_address, drum_length
        dd (%3 << 32) / DRUM_HZ, ((%3 - %4) << 32) / DRUM_HZ / drum_length
        db %5, %6
%assign drum_address drum_address + drum_length
%endmacro

drums:  DRUM kick,  130, 150,  35, 124,  3
        DRUM snare, 150, 230, 170,  45, 82
        DRUM hat,    35,   0,   0,   0, 36
drums_end:

; One cycle, each half of it a parabola.
sine:
%assign i 0
%rep 256
%assign half i % 128
        db (1 - i / 128 * 2) * (127 * half * (128 - half) / 4096)
%assign i i + 1
%endrep

make_drums:
        mov ax, BUFFER_SEGMENT
        mov es, ax
        mov si, drums
.drum:  call make_drum
        add si, drum_size
        cmp si, drums_end
        jb .drum
        ret

; Synthesizes the drum at SI, using up its step.
make_drum:
        mov di, [si + drum.address]
        mov cx, [si + drum.length]
        xor dx, dx
        mov ax, 0FFFFh
        div cx
        mov [.fade], ax
        mov word [.envelope], 0FFFFh
        xor dx, dx                      ; the phase
        mov bp, 1                       ; the noise
.sample:
        mov ax, [si + drum.fall]
        mov bx, [si + drum.fall + 2]
        sub [si + drum.step], ax
        sbb [si + drum.step + 2], bx
        add dx, [si + drum.step + 2]
        mov al, dh
        mov bx, sine
        xlatb
        imul byte [si + drum.tone]
        mov bx, ax

        shr bp, 1
        jnc .mix
        xor bp, NOISE_TAPS
.mix:   mov ax, bp
        mov al, ah
        imul byte [si + drum.noise]
        add ax, bx
        shl ax, 1

        mov al, [.envelope + 1]
        shr al, 1
        imul ah
        shl ax, 1
        mov al, ah
        xor al, DAC_MIDDLE
        stosb
        mov ax, [.fade]
        sub [.envelope], ax
        loop .sample
        ret
.envelope:      dw 0
.fade:          dw 0

; Programs DMA channel 1, masked, with mode BL for CX bytes at BUFFER_SEGMENT:SI. Uses AX.
set_up_dma_1:
        OUTPUT DMA_MASK, DMA_SET | 1
        OUTPUT DMA_MODE, bl
        OUTPUT DMA_PAGE_0_AND_1, BUFFER_PAGE
        out DMA_CLEAR_POINTER, al
        mov ax, si
        OUTPUT_AX DMA_1_ADDRESS
        mov ax, cx
        dec ax
        OUTPUT_AX DMA_1_COUNT
        ret

; Plays CX bytes at BUFFER_SEGMENT:SI, with the further DAC_CONTROL bits BH. Uses AX and BX.
play_sample:
        or bh, DAC_PLAY
        OUTPUT DAC_CONTROL, bh
        mov bl, DMA_SINGLE | DMA_READ | 1
        call set_up_dma_1
        OUTPUT DMA_MASK, 1
        or bh, DAC_DMA | DAC_DONE
        OUTPUT DAC_CONTROL, bh
        ret

; Gives the DAC back to the joysticks. Uses AL, and keeps the flags.
stop_dac:
        OUTPUT DMA_MASK, DMA_SET | 1
        OUTPUT DAC_DIVIDER_HIGH, 0
        OUTPUT DAC_CONTROL, DAC_JOYSTICK
        ret
