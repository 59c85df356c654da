; INT 16h and the type-ahead buffer, from the manual's "Keyboard".
; A key is a word: the scan code, then ASCII in the low byte.

ENHANCED_ONLY           equ 0F0h        ; in place of ASCII: hidden from the older calls
GREY_KEY                equ 0E0h        ; in either byte: the 101-key twin of an older key
LAST_STANDARD_CODE      equ 84h
SCAN_ENTER              equ 1Ch
SCAN_SLASH              equ 35h

keyboard_functions:
        FUNCTION 01h, peek_standard
        FUNCTION 00h, read_standard
        FUNCTION 11h, peek_enhanced
        FUNCTION 10h, read_enhanced
        FUNCTION 02h, get_shift_state
        FUNCTION 12h, get_enhanced_shift_state
        FUNCTION 05h, store_key
        FUNCTION OTHERWISE, do_nothing

keyboard_service:
        ENTER_SERVICE
        mov di, keyboard_functions
        jmp run_service

read_standard:
        mov si, next_standard_key
        jmp read_key
read_enhanced:
        mov si, next_enhanced_key
read_key:
        cli
        call si
        jnc .got
        sti                             ; takes effect after the HLT, so no key slips between
        hlt
        jmp read_key
.got:   mov [bp + frame.ax], ax
        jmp drop_key

peek_standard:
        mov si, next_standard_key
        jmp peek_key
peek_enhanced:
        mov si, next_enhanced_key
peek_key:
        call return_interrupts_on
        or byte [bp + frame.flags], FLAG_ZERO
        cli
        call si
        jc do_nothing
        mov [bp + frame.ax], ax
        and byte [bp + frame.flags], ALL_BUT(FLAG_ZERO)
        ret

get_enhanced_shift_state:
        mov al, [keys_held]
        and al, LOCK_CAPS | LOCK_NUM | LOCK_SCROLL | HELD_LEFT_ALT | HELD_LEFT_CTRL
        mov ah, [keyboard_state]
        and ah, HELD_RIGHT_ALT | HELD_RIGHT_CTRL
        or al, ah
        test byte [keys_held], HELD_SYSRQ
        jz .store
        or al, 80h
.store: mov [bp + frame.ah], al
get_shift_state:
        mov al, [shift_state]
        mov [bp + frame.al], al
        ret

store_key:
        cli
        mov ax, cx
        call queue_key
        mov byte [bp + frame.al], 0
        jnc return_no_carry
        inc byte [bp + frame.al]
        jmp return_carry

; Returns the next key in AX as an 83-key keyboard would give it, dropping those that it lacks, or
; carry if there is none. Uses BX.
next_standard_key:
        call next_key
        jc .done
        cmp ah, GREY_KEY
        jne .code
        mov ah, SCAN_ENTER
        cmp al, "/"
        jne .code
        mov ah, SCAN_SLASH
.code:  test ah, ah                     ; typed as a number with Alt, so any value is plain
        jz .done
        cmp ah, LAST_STANDARD_CODE
        ja .drop
        cmp al, ENHANCED_ONLY
        je .drop
        cmp al, GREY_KEY
        clc
        jne .done
        mov al, 0
.done:  ret
.drop:  call drop_key
        jmp next_standard_key

; Returns the next key in AX, or carry if there is none. Uses BX.
next_enhanced_key:
        call next_key
        jc .done
        test ah, ah
        jz .done
        cmp al, ENHANCED_ONLY
        clc
        jne .done
        mov al, 0
.done:  ret

; The buffer. All of these need interrupts off, and use BX.

; Returns the oldest entry in AX, or carry if there is none.
next_key:
        mov bx, [key_head]
        mov ax, [bx]
        cmp bx, [key_tail]
        stc
        je .done
        clc
.done:  ret

drop_key:
        mov bx, [key_head]
        call advance_key_pointer
        mov [key_head], bx
        ret

; Adds AX, or returns carry if the buffer is full. One slot is always free to be written.
queue_key:
        mov bx, [key_tail]
        mov [bx], ax
        call advance_key_pointer
        cmp bx, [key_head]
        stc
        je .done
        mov [key_tail], bx
        clc
.done:  ret

empty_key_buffer:
        mov bx, [key_tail]
        mov [key_head], bx
        ret

advance_key_pointer:
        inc bx
        inc bx
        cmp bx, [key_buffer_end]
        jb .done
        mov bx, [key_buffer_start]
.done:  ret
