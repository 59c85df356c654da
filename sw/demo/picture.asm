; A sunset over a grid that rolls toward the viewer. It is drawn once; the palette moves it.

BLACK                   equ 0
BLUE                    equ 1
MAGENTA                 equ 5
GREY                    equ 7
LIGHT_BLUE              equ 9
LIGHT_CYAN              equ 11
LIGHT_RED               equ 12
LIGHT_MAGENTA           equ 13
YELLOW                  equ 14
WHITE                   equ 15

; Palette entries whose own colours are not drawn with.
GRID_PHASES             equ 5
grid_entries:           db 2, 3, 4, 6, 7
STAR_ENTRY_A            equ 8
STAR_ENTRY_B            equ 10

HORIZON                 equ 132
FOOTER                  equ 186
SUN_RADIUS              equ 46
SUN_TOP                 equ 66
STARS                   equ 70
STARS_BOTTOM            equ 84
METER_LEFT              equ 252
METER_TOP               equ FOOTER + 2
METER_PITCH             equ 3
METER_STEP              equ 4

; Each ramp ends with a spare colour, for the dither of its last shade.
%macro RAMP 1-*
%rep %0
        dw SOLID(%1)
%rotate 1
%endrep
%rotate -1
        dw SOLID(%1)
%endmacro

sky_ramp:       RAMP BLACK, BLUE, MAGENTA, LIGHT_RED
sun_ramp:       RAMP WHITE, YELLOW, YELLOW, YELLOW, LIGHT_RED
lit_ramp:       RAMP LIGHT_CYAN, LIGHT_BLUE, BLUE, BLUE
shadow_ramp:    RAMP BLUE, BLACK, BLACK, BLACK
chrome_ramp:    RAMP LIGHT_BLUE, LIGHT_CYAN, WHITE, LIGHT_MAGENTA, LIGHT_MAGENTA
magenta_ramp:   RAMP MAGENTA
white_ramp:     RAMP WHITE
cyan_ramp:      RAMP LIGHT_CYAN

title_text:     db "TANDY 1OOO SL", 0           ; letters: the font's zeros are slashed
chips_text:     db "Buffer Blue  ", 7, "  KFIT  ", 7, "  PSSJ  ", 7, "  Video II", 0
footer_text:    db "Self test passed. Any key boots.", 0

captions:
        CAPTION 22, 14, 3, 4, 4, magenta_ramp, 0, title_text
        CAPTION 21, 12, 3, 4, 4, chrome_ramp, 2, title_text
        CAPTION 16, 50, 1, 1, 0, white_ramp, 0, chips_text
        CAPTION 4, FOOTER + 4, 1, 1, 0, cyan_ramp, 0, footer_text
captions_end:

; Where each peak is and how high, from the back to the front.
peaks:  dw 14, 36,  306, 40,  56, 44,  262, 34,  92, 20,  228, 17,  -6, 22,  34, 19,  288, 21
peaks_end:

; Half the sun's width on each line. Pixels are a little taller than wide, and bands of sky cross it.
sun_widths:
%assign y 0
%rep HORIZON - SUN_TOP
%assign width 0
%rep 2 * SUN_RADIUS
%if width * width * 9 / 10 < (y + 1) * (2 * SUN_RADIUS - y - 1)
%assign width width + 1
%endif
%endrep
        db width * (y % 8 >= y / 16 || y < 24)
%assign y y + 1
%endrep

draw_picture:
        mov ax, VIDEO_SET_MODE << 8 | MODE_320_16_COLOURS
        int BIOS_VIDEO
        mov es, [video_segment]
        call cycle_palette
        call draw_sky
        call draw_stars
        call draw_sun
        call draw_mountains
        call draw_grid
        mov di, captions
.caption:
        call draw_caption
        add di, caption_size
        cmp di, captions_end
        jb .caption
        ret

; The colours crowd together toward the horizon: the shade goes with the square of the line.
draw_sky:
        mov si, sky_ramp
        xor dx, dx
.line:  mov al, dl
        mul al
        shr ax, 1
        mov bl, HORIZON * HORIZON / 2 / (3 * SHADES) + 1
        div bl
        cbw
        call mix_ink
        call whole_line
        inc dx
        cmp dx, HORIZON
        jb .line
        ret

; Steps the generator in SI, and returns a number below BX in DX. Uses AX.
random: mov ax, 25173
        mul si
        add ax, 13849
        mov si, ax
        mul bx
        ret

draw_stars:
        mov si, 1988
        mov cx, STARS
        mov bp, SOLID(STAR_ENTRY_A)
.star:  mov bx, WIDTH
        call random
        mov di, dx
        mov bx, STARS_BOTTOM
        call random
        mov ax, di
        lea bx, [di + 1]
        call span
        xor bp, SOLID(STAR_ENTRY_A ^ STAR_ENTRY_B)
        loop .star
        ret

draw_sun:
        mov si, sun_ramp
        xor di, di
.line:  lea dx, [di + SUN_TOP]
        mov ax, di
        call mix_ink
        mov ax, WIDTH / 2
        mov bl, [sun_widths + di]
        mov bh, 0
        call centred_span
        inc di
        cmp di, HORIZON - SUN_TOP
        jb .line
        ret

draw_mountains:
        mov di, peaks
.peak:  mov dx, HORIZON
        sub dx, [di + 2]
        mov cx, 1                       ; lines below the peak
.line:  call draw_mountain_line
        inc cx
        inc dx
        cmp dx, HORIZON
        jb .line
        add di, 4
        cmp di, peaks_end
        jb .peak
        ret

; The whole slope in shadow, then the face toward the sun, up to a ridge that zigzags down.
draw_mountain_line:
        mov si, shadow_ramp
        mov ax, cx
        call mix_ink
        mov ax, [di]
        mov bx, cx
        shr bx, 1
        shr bx, 1
        add bx, cx
        push bx
        call centred_span
        mov si, lit_ramp
        mov ax, cx
        call mix_ink
        mov ax, cx
        and al, 15
        cmp al, 8
        jb .ridge
        xor al, 15
.ridge: shr ax, 1
        pop bx
        cmp word [di], WIDTH / 2
        jl .draw
        xchg ax, bx
        neg ax
        neg bx
.draw:  add ax, [di]
        add bx, [di]
        jmp span

; Each line of the ground takes one of the grid's entries, by its distance; the one that is lit is
; a crossbar. The rails are drawn over that.
draw_grid:
.EYE    equ 70                          ; chosen so that no line skips an entry
        mov dx, HORIZON
        mov bp, SOLID(LIGHT_CYAN)
        call whole_line
.line:  inc dx
        mov cx, dx
        sub cx, HORIZON - .EYE
        mov ax, .EYE * .EYE
        div cl
        cbw
        mov cl, GRID_PHASES
        div cl
        mov al, ah
        mov bx, grid_entries
        xlatb
        mov ah, SOLID(1) & 0FFh
        mul ah
        mov ah, al
        mov bp, ax
        call whole_line
        call draw_rails
        cmp dx, FOOTER - 1
        jb .line
        mov bp, SOLID(LIGHT_CYAN)
        jmp whole_line

; The rails are a pixel further apart on each line, so rail number CX moves over by that many.
draw_rails:
.APART  equ 14                          ; on the horizon
        mov bp, SOLID(LIGHT_MAGENTA)
        mov si, dx
        sub si, HORIZON - .APART
        mov ax, WIDTH / 2
        mov bx, WIDTH / 2 + 1
        call span
        xor cx, cx
        xor di, di
.rail:  inc cx
        add di, si
        lea ax, [di + WIDTH / 2 + 1]
        mov bx, ax
        sub ax, cx
        call span
        xchg ax, bx                     ; and its mirror image
        neg ax
        neg bx
        add ax, WIDTH + 1
        add bx, WIDTH + 1
        call span
        cmp di, WIDTH / 2
        jb .rail
        ret

frame_count:    dw 0
twinkle:        db WHITE, WHITE, LIGHT_CYAN, GREY, LIGHT_BLUE, GREY, LIGHT_CYAN, WHITE

animate:
        inc word [frame_count]
        call cycle_palette
        jmp draw_meters

; The new colours are worked out first, because the vertical sync is short.
cycle_palette:
.FRAMES_PER_PHASE equ 4
        mov ax, [frame_count]
        xor dx, dx
        mov cx, GRID_PHASES * .FRAMES_PER_PHASE
        div cx
        mov ax, dx
        mov cl, .FRAMES_PER_PHASE
        div cl
        cbw
        mov di, GRID_PHASES - 1
        sub di, ax                      ; the lit phase
        mov si, [frame_count]
        mov cl, 3
        shr si, cl
        and si, 7                       ; the place in `twinkle`

        call wait_for_vsync
        mov bx, GRID_PHASES - 1
.phase: mov ah, BLACK
        cmp bx, di
        jne .set
        mov ah, MAGENTA
.set:   mov al, [grid_entries + bx]
        call set_palette
        dec bx
        jns .phase
        mov al, STAR_ENTRY_A
        mov ah, [twinkle + si]
        call set_palette
        xor si, 4                       ; half a turn later
        mov al, STAR_ENTRY_B
        mov ah, [twinkle + si]
        jmp set_palette

meter_inks:     dw SOLID(YELLOW), SOLID(LIGHT_RED), SOLID(LIGHT_MAGENTA), SOLID(WHITE)

; A bar two lines high for each track's loudness.
draw_meters:
        mov di, tracks
        mov si, meter_inks
        mov dx, METER_TOP
.meter: call .line
        inc dx
        call .line
        add dx, METER_PITCH - 1
        add si, 2
        add di, track_size
        cmp di, tracks_end
        jb .meter
        ret
.line:  mov al, SILENT
        sub al, [di + track.attenuation]
        mov ah, METER_STEP
        mul ah
        mov bx, METER_LEFT
        xchg ax, bx
        add bx, ax
        mov bp, [si]
        call span
        mov ax, METER_LEFT + SILENT * METER_STEP
        xchg ax, bx
        mov bp, SOLID(BLUE)
        jmp span
