; Power-on: from reset to the boot loader. BP holds the EEPROM's options once they have been read.

FAULT_RAM               equ 1           ; as the number of beeps, and at port 80h
FAULT_INTERRUPTS        equ 2
FAULT_TIMER             equ 3
FAULT_DMA               equ 4
REFRESH_DIVISOR         equ 18
KEYBOARD_RESET_MS       equ 20

banner:         db "Open BIOS for the Tandy 1000 SL", CR, LF, 0
memory_text:    db "K of memory", CR, LF, 0
bad_ram_text:   db "The memory test failed above ", 0

; Ports and their first values. The CPU wakes at 4 MHz, so its speed comes first.
%macro PORT_VALUE 2
        dw %1
        db %2
%endmacro

reset_values:
        PORT_VALUE PORT_C, PORT_C_FAST
        PORT_VALUE WAIT_STATES, WAIT_STATES_24_MHZ
        PORT_VALUE NMI_MASK, 0
        PORT_VALUE POST_CODE, 0
        PORT_VALUE PLANAR_CONTROL, PLANAR_ALL
        PORT_VALUE PORT_B, 0
        PORT_VALUE DMA_MASTER_CLEAR, 0
        PORT_VALUE DMA_COMMAND, 0
        PORT_VALUE DRIVE_CONTROL, 0
        PORT_VALUE VIDEO_CONFIG, VIDEO_RAM_UNMAPPED
        PORT_VALUE CRTC_COLOUR + CRTC_TO_MODE_CONTROL, 0
        PORT_VALUE PSSJ_CONFIG, PSSJ_JOYSTICK_AND_SOUND
        PORT_VALUE DAC_CONTROL, DAC_JOYSTICK
        PORT_VALUE VOICES, VOICE_0_SILENT
        PORT_VALUE VOICES, VOICE_0_SILENT + VOICE_STEP
        PORT_VALUE VOICES, VOICE_0_SILENT + 2 * VOICE_STEP
        PORT_VALUE VOICES, VOICE_0_SILENT + 3 * VOICE_STEP
        PORT_VALUE TIMER_CONTROL, TIMER_0_SQUARE_WAVE
        PORT_VALUE TIMER_0, 0
        PORT_VALUE TIMER_0, 0
        PORT_VALUE TIMER_CONTROL, TIMER_1_RATE_LOW_BYTE ; not for refresh: programs read it
        PORT_VALUE TIMER_1, REFRESH_DIVISOR
        PORT_VALUE PIC_COMMAND, PIC_ICW1
        PORT_VALUE PIC_MASK, PIC_FIRST_VECTOR
        PORT_VALUE PIC_MASK, PIC_ICW4
        PORT_VALUE PIC_MASK, 0FFh
.end:

power_on:
        cli
        cld
        mov si, reset_values
.port:  cs lodsw
        mov dx, ax
        cs lodsb
        out dx, al
        cmp si, reset_values.end
        jb .port
        TUNE_SPEAKER
        mov ds, [cs:data_segment]
        mov bp, [restart_flag]
        jmp size_dram

dram_sized:
        xor ax, ax
        mov es, ax
        mov ss, ax
        mov sp, STACK_TOP
        xor di, di
        mov cx, BLOCK_WORDS
        rep stosw
        mov ds, [cs:data_segment]
        cmp bp, WARM_RESTART
        jne .options
        mov [restart_flag], bp
.options:
        call read_options
        mov bp, dx
        cmp word [restart_flag], WARM_RESTART
        jne .start
        and bp, ~OPTION_TEST_RAM
.start: call record_memory_size
        call test_chips
        call install_vectors
        call apply_drive_settings
        OUTPUT PIC_MASK, ALL_BUT(IRQ_TIMER | IRQ_KEYBOARD | IRQ_DISKETTE)
        sti
        call start_boot_drive
        call start_video
        call start_keyboard
        call start_memory
        call apply_port_settings
        call find_equipment
        call run_option_roms
        call forget_next_boot
        call apply_speed_setting
        test bp, OPTION_ROM_FIRST
        jz .diskette
        int 18h
.diskette:
        int 19h

; Stops at a fault in a chip that the BIOS cannot do without. Uses AX, BL and CX.
test_chips:
        mov bl, FAULT_INTERRUPTS
        mov ah, RAM_PATTERN & 0FFh
        mov cx, 2
.mask:  OUTPUT PIC_MASK, ah
        in al, PIC_MASK
        cmp al, ah
        jne fatal_fault
        not ah
        loop .mask

        mov bl, FAULT_TIMER
        call read_timer
        mov cx, ax
        call read_timer
        cmp ax, cx
        je fatal_fault

        mov bl, FAULT_DMA
        OUTPUT DMA_ADDRESS_0, RAM_PATTERN & 0FFh
        OUTPUT DMA_ADDRESS_0, RAM_PATTERN >> 8
        in al, DMA_ADDRESS_0
        mov ah, al
        in al, DMA_ADDRESS_0
        xchg al, ah
        cmp ax, RAM_PATTERN
        jne fatal_fault
        ret

; Returns timer 0's count in AX.
read_timer:
        OUTPUT TIMER_CONTROL, TIMER_0_LATCH
        in al, TIMER_0
        mov ah, al
        in al, TIMER_0
        xchg al, ah
        ret

; Shows fault BL at port 80h, beeps that many times and halts. It needs no RAM.
fatal_fault:
        OUTPUT POST_CODE, bl
        shl bl, 1
        mov al, 0
.half:  xor al, PORT_B_SPEAKER
        out PORT_B, al
        xor cx, cx
.spin:  loop .spin
        dec bl
        jnz .half
.halt:  hlt
        jmp .halt

; Starts the motor now, so that it comes up to speed while the memory is cleared.
start_boot_drive:
        mov ah, DISK_RESET
        mov dl, 0
        int 13h
        test bp, OPTION_ROM_FIRST
        jnz do_nothing
        xor bx, bx
        jmp select_drive

start_video:
        mov al, EQUIPMENT_COLOUR_80
        test bp, OPTION_MONO
        jz .set
        mov al, EQUIPMENT_MONO
        dec byte [mono_monitor]
.set:   or [equipment], al
        call set_text_mode
        mov si, banner
        jmp print_text

; Holding its clock low resets the keyboard. Its answer, AAh, reads as a Shift key's release.
start_keyboard:
        mov ax, key_buffer
        mov [key_buffer_start], ax
        mov [key_head], ax
        mov [key_tail], ax
        mov word [key_buffer_end], key_buffer_limit
        mov byte [keyboard_state], KEYBOARD_101
        or byte [configuration], CONFIG_IBM_KEYBOARD
        mov cx, KEYBOARD_RESET_MS
        call wait_ms
        OUTPUT PORT_B, PORT_B_KEYBOARD_CLOCK | PORT_B_KEYBOARD_CLEAR
        OUTPUT PORT_B, PORT_B_KEYBOARD_CLOCK
        ret

start_memory:
        call clear_memory
        jnc .size
        mov si, bad_ram_text
        call print_text
.size:  mov ax, [memory_size]
        call print_decimal
        mov si, memory_text
        jmp print_text
