; INT 09h: turns the scan codes of the 101-key keyboard into shift states, keys and actions.
; Each key's routine has the key in AH, with GREY added after an E0h prefix, and CL as it was sent.

PREFIX_E0               equ 0E0h
PREFIX_E1               equ 0E1h
KEYBOARD_OVERRUN        equ 0FFh
RELEASED                equ 80h
GREY                    equ 80h

SCAN_CTRL               equ 1Dh
SCAN_LEFT_SHIFT         equ 2Ah
SCAN_V                  equ 2Fh
SCAN_RIGHT_SHIFT        equ 36h
SCAN_PRINT_SCREEN       equ 37h
SCAN_ALT                equ 38h
SCAN_CAPS_LOCK          equ 3Ah
SCAN_NUM_LOCK           equ 45h
SCAN_SCROLL_LOCK        equ 46h
SCAN_FIRST_KEYPAD       equ 47h
SCAN_INSERT             equ 52h
SCAN_DELETE             equ 53h
SCAN_SYSRQ              equ 54h

KEY_CTRL_PRINT_SCREEN   equ 7200h
SYSRQ_PRESSED           equ 8500h       ; AX for INT 15h; one more for the release
FULL_BEEP_MS            equ 20

special_keys:
        FUNCTION SCAN_LEFT_SHIFT, left_shift_key
        FUNCTION SCAN_RIGHT_SHIFT, right_shift_key
        FUNCTION GREY | SCAN_LEFT_SHIFT, do_nothing ; sent around grey keys, for older BIOSes
        FUNCTION GREY | SCAN_RIGHT_SHIFT, do_nothing
        FUNCTION SCAN_CTRL, left_ctrl_key
        FUNCTION GREY | SCAN_CTRL, right_ctrl_key
        FUNCTION SCAN_ALT, left_alt_key
        FUNCTION GREY | SCAN_ALT, right_alt_key
        FUNCTION SCAN_CAPS_LOCK, caps_lock_key
        FUNCTION SCAN_NUM_LOCK, num_lock_key
        FUNCTION SCAN_SCROLL_LOCK, scroll_lock_key
        FUNCTION GREY | SCAN_SCROLL_LOCK, break_key
        FUNCTION GREY | SCAN_PRINT_SCREEN, print_screen_key
        FUNCTION SCAN_SYSRQ, sysrq_key
        FUNCTION OTHERWISE, ordinary_key

; Interrupts stay off until the code has been dealt with, so the PIC can be answered at once.
keyboard_interrupt:
        ENTER_SERVICE
        in al, KEYBOARD_DATA
        mov cl, al
        in al, PORT_B
        or al, PORT_B_KEYBOARD_CLEAR
        out PORT_B, al
        and al, ALL_BUT(PORT_B_KEYBOARD_CLEAR)
        out PORT_B, al
        OUTPUT PIC_COMMAND, PIC_EOI
        call take_scan_code
        jmp leave_service

take_scan_code:
        mov al, AFTER_E0
        cmp cl, PREFIX_E0
        je .prefix
        mov al, AFTER_E1
        cmp cl, PREFIX_E1
        je .prefix
        mov al, [keyboard_state]
        and byte [keyboard_state], ALL_BUT(AFTER_E0 | AFTER_E1)
        cmp cl, KEYBOARD_OVERRUN
        je keys_lost
        mov ah, cl
        and ah, ALL_BUT(RELEASED)
        test al, AFTER_E1
        jnz pause_sequence
        test al, AFTER_E0
        jz .dispatch
        or ah, GREY
.dispatch:
        mov di, special_keys
        jmp dispatch
.prefix:
        or [keyboard_state], al
        ret

; Pause sends E1h, Ctrl and Num Lock, then the same again as releases.
pause_sequence:
        cmp ah, SCAN_CTRL
        jne .last
        or byte [keyboard_state], AFTER_E1
        ret
.last:  cmp cl, SCAN_NUM_LOCK
        jne .done
        test byte [keys_held], HELD_PAUSED
        jnz .done
        or byte [keys_held], HELD_PAUSED
.wait:  sti
        hlt
        cli
        test byte [keys_held], HELD_PAUSED
        jnz .wait
.done:  ret

left_shift_key:
        mov al, SHIFT_LEFT
        jmp shift_key
right_shift_key:
        mov al, SHIFT_RIGHT
shift_key:
        mov bx, shift_state
; Makes bit AL of the byte at BX follow the key. Sets the zero flag unless it has just gone down.
; Uses CH.
track_key:
        mov ch, [bx]
        or [bx], al
        test cl, RELEASED
        jz .down
        xor [bx], al
        mov ch, al
.down:  not ch
        test ch, al
        ret

left_ctrl_key:
        mov al, HELD_LEFT_CTRL
        jmp left_modifier
left_alt_key:
        mov al, HELD_LEFT_ALT
left_modifier:
        mov bx, keys_held
        jmp modifier_key
right_ctrl_key:
        mov al, HELD_RIGHT_CTRL
        jmp right_modifier
right_alt_key:
        mov al, HELD_RIGHT_ALT
right_modifier:
        mov bx, keyboard_state
modifier_key:
        call track_key
        mov al, [keys_held]             ; the left keys' bits lie two below the right keys'
        shl al, 1
        shl al, 1
        or al, [keyboard_state]
        and al, SHIFT_CTRL | SHIFT_ALT
        and byte [shift_state], ALL_BUT(SHIFT_CTRL | SHIFT_ALT)
        or [shift_state], al
        test al, SHIFT_ALT
        jnz do_nothing
        xor ax, ax                      ; Alt is up: deliver any number typed under it
        xchg al, [alt_number]
        test al, al
        jnz deliver_key
        ret

caps_lock_key:
        mov al, LOCK_CAPS
        jmp lock_key
num_lock_key:
        mov al, LOCK_NUM
        jmp lock_key
scroll_lock_key:
        mov al, LOCK_SCROLL
lock_key:
        mov bx, keys_held
        call track_key
        jz .done
        test byte [shift_state], SHIFT_CTRL
        jnz .done
        xor [shift_state], al
.done:  ret

break_key:
        test cl, RELEASED
        jnz do_nothing
        and byte [keys_held], ALL_BUT(HELD_PAUSED)
        call empty_key_buffer
        or byte [break_state], BREAK_PRESSED
        SAVE bp, ds
        int 1Bh
        RESTORE bp, ds
        cli
        xor ax, ax
        jmp deliver_key

print_screen_key:
        test cl, RELEASED
        jnz do_nothing
        mov ax, KEY_CTRL_PRINT_SCREEN
        test byte [shift_state], SHIFT_CTRL
        jnz deliver_key
        int 05h
        ret

sysrq_key:
        mov al, HELD_SYSRQ
        mov bx, keys_held
        call track_key
        mov ax, SYSRQ_PRESSED
        jnz .tell
        test cl, RELEASED
        jz do_nothing
        inc ax
.tell:  int 15h
        ret

ordinary_key:
        test cl, RELEASED
        jz .pressed
        cmp cl, RELEASED | SCAN_INSERT
        jne .done
        and byte [keys_held], ALL_BUT(LOCK_INSERT)
.done:  ret
.pressed:
        call check_for_restart
        test byte [keys_held], HELD_PAUSED
        jz .type
        and byte [keys_held], ALL_BUT(HELD_PAUSED)
        ret
.type:  call find_key_row
        jc .done
        call take_alt_digit
        jnc .done
        call translate_key
        test ax, ax
        jz .done
        cmp ax, SCAN_INSERT << 8
        je insert_key
        cmp ax, SCAN_INSERT << 8 | GREY_KEY
        jne deliver_key

insert_key:
        test byte [keys_held], LOCK_INSERT
        jnz do_nothing
        or byte [keys_held], LOCK_INSERT
        xor byte [shift_state], LOCK_INSERT
deliver_key:
        call queue_key
        jnc do_nothing
keys_lost:
        sti
        mov cx, FULL_BEEP_MS
        jmp beep

; Ctrl-Alt-Del restarts, and Ctrl-Alt-Shift-V does so with the other kind of monitor. Uses AL.
check_for_restart:
        mov al, [shift_state]
        not al
        test al, SHIFT_CTRL | SHIFT_ALT
        jnz do_nothing
        cmp cl, SCAN_DELETE
        je .restart
        cmp ah, SCAN_V
        jne do_nothing
        test byte [shift_state], SHIFT_EITHER
        jz do_nothing
        call toggle_mono_setting
.restart:
        mov word [restart_flag], WARM_RESTART
        jmp ROM_SEGMENT:entry_power_on

; Returns the row of the key tables for key AH in CS:SI, or carry if it has none.
find_key_row:
        test ah, GREY
        jnz .grey
        mov al, ah
        dec al
        cmp al, (key_rows.end - key_rows) / key_row_size
        jae .none
        push ax
        mov ah, key_row_size
        mul ah
        mov si, ax
        pop ax
        add si, key_rows
        ret
.grey:  mov si, grey_key_rows
.next:  cs lodsb
        cmp al, cl
        je .done
        add si, key_row_size
        cmp si, grey_key_rows.end
        jb .next
.none:  stc
.done:  ret

; Sets carry unless key AH is one of those that Num Lock affects.
is_keypad:
        cmp ah, SCAN_FIRST_KEYPAD
        jb .done
        cmp ah, SCAN_DELETE + 1
        cmc
.done:  ret

; Adds a keypad digit typed under Alt to the number. Any other key ends it, and sets carry.
; Uses AL and DL.
take_alt_digit:
        test byte [shift_state], SHIFT_ALT
        jz .other
        call is_keypad
        jc .other
        mov dl, [cs:si + key_row.shift]
        sub dl, "0"
        cmp dl, 9
        ja .other
        mov al, 10
        mul byte [alt_number]
        add al, dl
        mov [alt_number], al
        clc
        ret
.other: mov byte [alt_number], 0
        stc
        ret

; Returns in AX the entry of row CS:SI, for key AH, that the shift state selects. Uses BX and DX.
translate_key:
        mov dl, [shift_state]
        mov bx, key_row.alt
        test dl, SHIFT_ALT
        jnz .fetch
        mov bx, key_row.ctrl
        test dl, SHIFT_CTRL
        jnz .fetch
        xor bx, bx
        test dl, SHIFT_EITHER
        jz .locks
        mov bx, key_row.shift
.locks: mov dh, LOCK_NUM
        call is_keypad
        jnc .invert
        mov dh, LOCK_CAPS
        mov al, [cs:si + key_row.plain]
        sub al, "a"
        cmp al, "z" - "a"
        ja .fetch
.invert:
        test dl, dh
        jz .fetch
        xor bx, key_row.shift
.fetch: mov ax, [cs:si + bx]
        ret
