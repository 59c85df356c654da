; The self test and demo in the built-in ROM. The BIOS calls it, far, when there is nothing to boot,
; and it returns when a key is pressed.

        cpu 8086
        org 0

%include "hardware.inc"

ROOM_IN_ROM             equ 24 * 1024
PROGRAM_SEGMENT         equ 1000h
BUFFER_SEGMENT          equ 2000h       ; a whole DMA page
BUFFER_PAGE             equ BUFFER_SEGMENT >> 12
READING_TICKS           equ 11          ; how long the results stay up: 0.6 s

%macro PUSH_EACH 1-*
%rep %0
        push %1
%rotate 1
%endrep
%endmacro

; Takes the same list as PUSH_EACH.
%macro POP_EACH 1-*
%rep %0
%rotate -1
        pop %1
%endrep
%endmacro

; The program moves to RAM, so that code, tables and variables share a segment: DS is CS throughout.
entry:  PUSH_EACH ds, es
        cld
        push cs
        pop ds
        mov ax, PROGRAM_SEGMENT
        mov es, ax
        xor si, si
        xor di, di
        mov cx, program_end
        rep movsb
        mov ds, ax
        call PROGRAM_SEGMENT:main
        POP_EACH ds, es
        retf

main:   call find_display
        call self_test
        jc .leave                       ; the results stay up
        call read_ticks
        push ax
        call make_drums
        pop bx
.read:  call read_ticks
        sub ax, bx
        cmp ax, READING_TICKS
        jb .read

        call start_music
        cmp byte [video_mode], MODE_MONO
        je .listen                      ; the picture needs colour
        call draw_picture
.frame: call animate
        mov ah, KEY_WAITING
        int BIOS_KEYBOARD
        jz .frame
.listen:
        mov ah, KEY_WAITING
        int BIOS_KEYBOARD
        jz .listen
        call stop_music
.leave: mov ah, KEY_READ
        int BIOS_KEYBOARD
        retf

; Chooses between the colour and the monochrome display, and clears it.
find_display:
        mov ah, VIDEO_GET_MODE
        int BIOS_VIDEO
        cmp al, MODE_MONO
        jne .clear
        mov [video_mode], al
        mov word [video_segment], MONO_SEGMENT
        mov word [crtc_port], CRTC_MONO
        mov byte [vsync_bit], STATUS_MONO_VSYNC
.clear: mov ah, VIDEO_SET_MODE
        mov al, [video_mode]
        int BIOS_VIDEO
        ret

; Returns the low word of the BIOS's 18.2 Hz count in AX.
read_ticks:
        push es
        mov ax, BIOS_DATA
        mov es, ax
        mov ax, [es:BIOS_TICKS]
        pop es
        ret

; Waits until the bits AH of port DX equal BL; sets carry if that takes over a third of a second.
; Uses AL and CX.
wait_for_port:
        xor cx, cx
.poll:  in al, dx
        and al, ah
        cmp al, bl
        loopne .poll
        je .done
        stc
.done:  ret

; Waits for the vertical sync bit to rise; sets carry if it does not. Uses AX, BL, CX and DX.
wait_for_vsync:
        mov dx, [crtc_port]
        add dx, CRTC_TO_STATUS
        mov ah, [vsync_bit]
        mov bl, 0
        call wait_for_port
        jc .done
        mov bl, ah
        call wait_for_port
.done:  ret

video_mode:     db MODE_COLOUR_TEXT
video_segment:  dw COLOUR_SEGMENT
crtc_port:      dw CRTC_COLOUR
vsync_bit:      db STATUS_VSYNC

%include "self_test.asm"
%include "drums.asm"
%include "music.asm"
%include "tune.asm"
%include "graphics.asm"
%include "picture.asm"

program_end:
%if program_end - entry > ROOM_IN_ROM
%error "The demo does not fit its place in the ROM"
%endif
