; The tune: a drum fill, then eight bars in A minor, round and round.

; Defines a note's dividers, from its pitch in octave 4 in hundredths of a hertz. A voice's
; frequency is the chip's clock over 32 times the divider.
%macro PITCH 2
%assign octave 1
%rep 6
%1%[octave] equ (SOUND_HZ * 100 / (%2 << octave) + 1) / 2
%assign octave octave + 1
%endrep
%endmacro

        PITCH C,  26163
        PITCH D,  29366
        PITCH E,  32963
        PITCH F,  34923
        PITCH G,  39200
        PITCH Gs, 41530
        PITCH A,  44000
        PITCH B,  49388

; Pairs of what to play and for how many sixteenths.
%macro PLAY 2-*
%rep %0 / 2
        dw %1
        db %2
%rotate 2
%endrep
%endmacro

%macro GO_TO 1
        PLAY %1, 0
%endmacro

; A bar of a chord's four notes, up and down.
%macro RIPPLE 4
%rep 2
        PLAY %1,1, %2,1, %3,1, %4,1, %3,1, %2,1, %3,1, %2,1
%endrep
%endmacro

; A bar of a root and its octave.
%macro PUMP 2
        PLAY %1,2, %1,2, %2,2, %1,2, %1,2, %2,2, %1,2, %2,2
%endmacro

FILL_STEPS equ 4

melody: PLAY SILENCE,FILL_STEPS
.again: PLAY E5,3, A5,3, B5,2, C6,4, B5,2, A5,2
        PLAY C6,3, A5,3, F5,2, A5,6, G5,1, F5,1
        PLAY E5,3, G5,3, C6,2, E6,4, D6,2, C6,2
        PLAY D6,3, B5,3, G5,2, B5,6, SILENCE,2
        PLAY E5,3, A5,3, B5,2, C6,4, D6,2, E6,2
        PLAY F6,3, E6,3, C6,2, A5,6, B5,1, C6,1
        PLAY D6,3, A5,3, F5,2, D6,4, C6,2, A5,2
        PLAY B5,3, Gs5,3, E5,2, Gs5,2, B5,4, SILENCE,2
        GO_TO .again

arpeggio:
        PLAY SILENCE,FILL_STEPS
.again: RIPPLE A3, C4, E4, A4
        RIPPLE A3, C4, F4, A4
        RIPPLE G3, C4, E4, G4
        RIPPLE G3, B3, D4, G4
        RIPPLE A3, C4, E4, A4
        RIPPLE A3, C4, F4, A4
        RIPPLE A3, D4, F4, A4
        RIPPLE Gs3, B3, E4, Gs4
        GO_TO .again

bass:   PLAY SILENCE,FILL_STEPS
.again: PUMP A1, A2
        PUMP F2, F3
        PUMP C2, C3
        PUMP G2, G3
        PUMP A1, A2
        PUMP F2, F3
        PUMP D2, D3
        PUMP E2, E3
        GO_TO .again

beat:   PLAY snare,1, snare,1, kick,1, snare,1
%rep 3
        PLAY kick,2, hat,2, snare,2, hat,2, kick,2, kick,2, snare,2, hat,1, hat,1
%endrep
        PLAY kick,2, hat,2, snare,2, hat,2, kick,2, hat,2
        GO_TO beat
