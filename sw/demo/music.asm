; Plays the tune from the timer interrupt, on the three voices and the DAC.

TICKS_PER_BIOS_TICK     equ 4           ; 72.8 Hz
TICKS_PER_STEP          equ 8           ; a sixteenth note, at 137 beats a minute
ENVELOPE_END            equ 0FFh        ; the last attenuation is held
SILENCE                 equ 0

; A part is a list of events: a word for what to play, and a byte for how many steps it lasts. An
; event of no steps is a jump.
struc track
.next:          resw 1                  ; event
.strike:        resw 1                  ; the routine that plays one
.envelope:      resw 1                  ; attenuations, one for each tick
.phase:         resw 1                  ; the place in that envelope
.voice:         resb 1                  ; as in a command to the chip
.ticks_left:    resb 1
.attenuation:   resb 1
endstruc

; Part, routine, envelope, voice.
%macro TRACK 4
        dw %1, %2, %3, no_sound
        db %4 << VOICE_SHIFT, 1, SILENT
%endmacro

tracks: TRACK melody, strike_note, singing, 0
        TRACK arpeggio, strike_note, plucked, 1
        TRACK bass, strike_note, punchy, 2
drum_track:
        TRACK beat, strike_drum, plucked, 0     ; its envelope only moves the meter
tracks_end:

singing:        db 3, 1, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4
                db ENVELOPE_END
plucked:        db 3, 4, 5, 6, 7, 8, 10, 12, SILENT, ENVELOPE_END
punchy:         db 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 8, 11, SILENT, ENVELOPE_END
no_sound:       db SILENT, ENVELOPE_END

bios_timer:     dd 0
tick_count:     db 0

start_music:
        in al, PORT_B
        and al, ~PORT_B_MUTE
        out PORT_B, al
        OUTPUT DAC_CONTROL, DAC_LOW_VOICES | DAC_PLAY
        OUTPUT DAC_DATA, DAC_MIDDLE
        OUTPUT DAC_DIVIDER_LOW, DRUM_DIVIDER & 0FFh
        OUTPUT DAC_DIVIDER_HIGH, DAC_FULL_VOLUME | DRUM_DIVIDER >> 8
        mov word [bios_timer], timer_interrupt
        mov [bios_timer + 2], cs
        mov bx, 10000h / TICKS_PER_BIOS_TICK
; Exchanges the timer's vector with bios_timer, and sets its period to BX.
swap_timer:
        xor ax, ax
        mov es, ax
        cli
%assign half 0
%rep 2
        mov ax, [bios_timer + half]
        xchg ax, [es:VECTOR_TIMER + half]
        mov [bios_timer + half], ax
%assign half half + 2
%endrep
        OUTPUT TIMER_CONTROL, TIMER_0_SQUARE_WAVE
        mov ax, bx
        OUTPUT_AX TIMER_0
        sti
        ret

stop_music:
        xor bx, bx
        call swap_timer
        mov al, VOICE_ATTENUATION | SILENT
.voice: out VOICES, al
        add al, 1 << VOICE_SHIFT
        jnc .voice
        jmp stop_dac

; The BIOS gets every fourth interrupt, so that it keeps the time of day.
timer_interrupt:
        PUSH_EACH ax, bx, cx, si, di, ds
        push cs
        pop ds
        cld
        mov di, tracks
.track: call advance_part
        call advance_envelope
        add di, track_size
        cmp di, tracks_end
        jb .track
        inc byte [tick_count]
        test byte [tick_count], TICKS_PER_BIOS_TICK - 1
        jz .chain
        OUTPUT PIC_COMMAND, PIC_EOI
.chain: POP_EACH ax, bx, cx, si, di, ds
        jnz .done
        jmp far [cs:bios_timer]
.done:  iret

; The routines below work on the track at DI, and use AX, BX, CX and SI.

advance_part:
        dec byte [di + track.ticks_left]
        jnz .done
        mov bx, [di + track.next]
.fetch: mov si, bx
        lodsw
        mov bx, ax
        lodsb
        test al, al
        jz .fetch
        mov [di + track.next], si
        mov ah, TICKS_PER_STEP
        mul ah
        mov [di + track.ticks_left], al
        mov word [di + track.phase], no_sound
        cmp bx, SILENCE
        je .done
        mov ax, [di + track.envelope]
        mov [di + track.phase], ax
        call [di + track.strike]
.done:  ret

advance_envelope:
        mov si, [di + track.phase]
        lodsb
        cmp al, ENVELOPE_END
        je .done
        mov [di + track.phase], si
        mov [di + track.attenuation], al
        cmp di, drum_track
        je .done
        or al, VOICE_ATTENUATION
        or al, [di + track.voice]
        out VOICES, al
.done:  ret

; BX is the divider: four bits go with the command, and seven follow.
strike_note:
        mov al, bl
        and al, 0Fh
        or al, VOICE_TONE
        or al, [di + track.voice]
        out VOICES, al
        mov cl, 4
        shr bx, cl
        OUTPUT VOICES, bl
        ret

; BX is the drum.
strike_drum:
        mov si, [bx + drum.address]
        mov cx, [bx + drum.length]
        mov bh, DAC_LOW_VOICES
        jmp play_sample
