; INT 1Ah functions 80h to 84h and IRQ7, from the manual's "BIOS Sound Support".

SOUND_FINISHED          equ 91FBh       ; AX for INT 15h

; Earlier Tandys choose a source with bits 6:5 of port 61h. The SL mixes all of them, and its bit 6
; is the keyboard's clock, so any choice only turns the speaker on.
select_sound_source:
        cli
        in al, PORT_B
        and al, ALL_BUT(PORT_B_MUTE)
        out PORT_B, al
        ret

get_sound_status:
        mov word [bp + frame.ax], DAC_CONTROL
        cmp byte [sound_dma_mode], 0
        jne return_carry
        ret

record_sound:
        mov al, 0                       ; the volume: the converter's search is not to be heard
        mov si, DAC_RECORD << 8 | DMA_TO_MEMORY | DMA_SOUND
        jmp start_sound

play_sound:
        mov si, DAC_PLAY << 8 | DMA_FROM_MEMORY | DMA_SOUND
; Moves CX bytes at ES:BX with divider DX and volume AL. SI has the DAC's function and the DMA mode.
start_sound:
        cli
        mov byte [bp + frame.ah], 0
        cmp byte [sound_dma_mode], 0
        jne return_carry
        jcxz .done
        mov [sound_dma_mode], si        ; and sound_dac_function
        push cx
        mov cl, DAC_VOLUME_SHIFT
        shl al, cl
        pop cx
        and dh, DAC_DIVIDER_HIGH_BITS
        or dh, al
        mov ah, [sound_dac_function]
        call set_dac_control
        OUTPUT DAC_DIVIDER_LOW, dl
        OUTPUT DAC_DIVIDER_HIGH, dh
        in al, PIC_MASK
        and al, ALL_BUT(IRQ_SOUND)
        out PIC_MASK, al

        mov dx, es
        call dma_address
        mov [sound_page], dl
        mov ax, bx
        add ax, cx                      ; on a carry, the bytes that lie in the next page
        jc .split
        xor ax, ax
.split: mov [sound_remaining], ax
        sub cx, ax
        call start_sound_part
.done:  ret

; Moves CX bytes at address BX of sound_page. Uses AX, CX and DL.
start_sound_part:
        mov ah, [sound_dac_function]
        or ah, DAC_INTERRUPT
        call set_dac_control            ; clears the last terminal count
        mov al, [sound_dma_mode]
        mov dl, [sound_page]
        dec cx
        call dma_start
        or ah, DAC_DMA | DAC_DONE
; Writes AH to the DAC's control register, keeping the bits that belong to the voices. Uses AL.
set_dac_control:
        in al, DAC_CONTROL
        and al, DAC_VOICE_OPTIONS
        or al, ah
        out DAC_CONTROL, al
        ret

stop_sound:
        cli
        call end_sound_dma
; The joysticks are measured against the DAC, so it goes back to them. Uses AX.
release_dac:
        mov ah, DAC_JOYSTICK
        jmp set_dac_control

; Uses AL.
end_sound_dma:
        OUTPUT DMA_MASK, DMA_MASK_SET | DMA_SOUND
        mov byte [sound_dma_mode], 0
        ret

sound_interrupt:
        ENTER_SERVICE
        call interrupts_in_service
        test al, IRQ_SOUND
        jz leave_service                ; a request that went away also arrives as IRQ7
        OUTPUT PIC_COMMAND, PIC_EOI
        cmp byte [sound_dma_mode], 0
        je leave_service
        in al, DAC_CONTROL
        test al, DAC_DONE
        jz leave_service                ; the printer shares the line

        xor cx, cx
        xchg cx, [sound_remaining]
        jcxz .finished
        inc byte [sound_page]
        xor bx, bx
        call start_sound_part
        jmp leave_service

        ; The DAC holds its level while the program has its chance to start another buffer.
.finished:
        mov ah, [sound_dac_function]
        call set_dac_control
        call end_sound_dma
        mov ax, SOUND_FINISHED
        push bp
        int 15h
        pop bp
        cli
        mov ds, [cs:data_segment]
        cmp byte [sound_dma_mode], 0
        jne leave_service
        call release_dac
        jmp leave_service
