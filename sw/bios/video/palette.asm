; INT 10h functions 0Bh and 10h: the colour select register, the palette and the border.

FRAME_MS                equ 25          ; longer than any frame
PALETTE_SET_BORDER      equ 1           ; in AL; 0 sets one entry
PALETTE_SET_ALL         equ 2

; Colours 1 to 3 of mode 0Ah, in its two sets
four_colour_sets:
        db 2, 4, 6
        db 3, 5, 15
FOUR_COLOUR_SET equ 3

; Writes AH to the gate array's register AL. While the index is a palette entry's the picture shows
; only that entry, so it is not left there.
write_array:
        SAVE ax, dx
        mov dx, ARRAY_INDEX
        out dx, al
        OUTPUT ARRAY_DATA, ah
        OUTPUT ARRAY_INDEX, 0
        RESTORE ax, dx
        ret

; Uses DX.
set_colour_select:
        mov [colour_select], al
        mov dx, COLOUR_SELECT
        out dx, al
        ret

; Loads entries 1 to 15; in mode 0Ah, with set BL. Uses AX and BX.
load_default_palette:
        mov ax, 1 << 8 | ARRAY_PALETTE + 1
.entry: call write_array
        add ax, 0101h
        cmp ah, PALETTE_ENTRIES
        jb .entry
        cmp byte [video_mode], MODE_640_4_COLOURS
        jne .done
        test bl, 1
        mov bx, four_colour_sets
        jz .set
        add bx, FOUR_COLOUR_SET
.set:   mov al, ARRAY_PALETTE + 1
.four:  mov ah, [cs:bx]
        call write_array
        inc bx
        inc al
        cmp al, ARRAY_PALETTE + FOUR_COLOUR_SET
        jbe .four
.done:  ret

; Waits for vertical sync, where a palette write cannot speckle the picture. Uses AX and CX.
wait_for_vsync:
        push dx
        mov dx, VIDEO_STATUS
        mov ah, STATUS_VSYNC
        mov cx, FRAME_MS
        call wait_for_port
        pop dx
        ret

; The CGA's modes take their colours from the colour select register, and Tandy's from the palette.
set_colours:
        mov al, [colour_select]
        test bh, bh
        jz set_background
        and al, ALL_BUT(COLOUR_SET)
        test bl, 1
        jz .select
        or al, COLOUR_SET
.select:
        call set_colour_select
        cmp byte [video_mode], MODE_MONO_TEXT
        jbe do_nothing
        call wait_for_vsync
        jmp load_default_palette

set_background:
        and al, ALL_BUT(COLOUR_BACKGROUND)
        and bl, COLOUR_BACKGROUND
        or al, bl
        call set_colour_select
        and bl, PALETTE_ENTRIES - 1
        mov al, ARRAY_BORDER
        mov ah, bl
        call write_array
        cmp byte [video_mode], MODE_MONO_TEXT
        jbe do_nothing
        mov bh, bl
        mov bl, 0
; Gives entry BL the colour BH.
set_palette_entry:
        call wait_for_vsync
        mov ax, bx
        and al, PALETTE_ENTRIES - 1
        or al, ARRAY_PALETTE
        jmp write_array

set_palette:
        cmp al, PALETTE_SET_BORDER
        jb set_palette_entry
        je set_border
        cmp al, PALETTE_SET_ALL
        jne do_nothing
        call wait_for_vsync
        mov es, [bp + frame.es]
        mov di, dx
        mov al, ARRAY_PALETTE
.entry: mov ah, [es:di]
        call write_array
        inc di
        inc al
        cmp al, ARRAY_PALETTE + PALETTE_ENTRIES
        jb .entry
        mov bh, [es:di]
set_border:
        mov al, ARRAY_BORDER
        mov ah, bh
        and ah, PALETTE_ENTRIES - 1
        call write_array
        call current_mode
        mov al, ARRAY_MODE
        mov ah, [cs:di + mode.array_mode]
        or ah, ARRAY_MODE_BORDER
        jmp write_array
