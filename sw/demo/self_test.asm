; A short test of each custom chip. A check sets carry if it fails, may use any register but DS, and
; leaves the hardware as the BIOS needs it.

CR                      equ 13
LF                      equ 10
TEST_BYTES              equ 64

; Each chip's line of text, then its checks.
chips:  db "Buffer Blue . ", 0
        dw check_dram, check_configuration, check_clock_switch, check_dma, 0
        db "KFIT ........ ", 0
        dw check_interrupt_mask, check_timer, check_timer_interrupt, 0
        db "PSSJ ........ ", 0
        dw check_dac_divider, check_dac_dma, check_serial, check_printer, 0
        db "Video II .... ", 0
        dw check_video_ram, check_crtc, check_frame_rate, 0
chips_end:

heading_text:   db "Tandy 1000 SL self test", CR, LF, LF, 0
ok_text:        db "ok", CR, LF, 0
fault_text:     db "FAILED check "
fault_number:   db "0", CR, LF, 0
passed_text:    db LF, "Self test passed", CR, LF, 0
failed_text:    db LF, "Self test failed", CR, LF, 0
verdict:        dw passed_text

; Sets carry if any chip fails.
self_test:
        mov si, heading_text
        call print
        mov si, chips
.chip:  call print
        call run_checks
        push si
        mov si, ok_text
        jnc .report
        mov si, fault_text
        mov word [verdict], failed_text
.report:
        call print
        pop si
        cmp si, chips_end
        jb .chip
        mov si, [verdict]
        call print
        cmp word [verdict], passed_text
        jne fail
        ret

; Runs the checks listed at SI up to the first that fails, and moves SI past the list.
run_checks:
        mov byte [fault_number], "0"
.next:  lodsw
        test ax, ax
        jz .done
        inc byte [fault_number]
        push si
        call ax
        pop si
        jnc .next
.skip:  lodsw
        test ax, ax
        jnz .skip
        stc
.done:  ret

; Prints the string at SI, and moves SI past it.
print:  lodsb
        test al, al
        jz .done
        mov ah, VIDEO_TELETYPE
        xor bx, bx
        int BIOS_VIDEO
        jmp print
.done:  ret

; Endings for a check.
pass_if_equal:
        jne fail
pass:   clc
        ret
fail:   stc
        ret

; Passes if BX <= AX <= CX.
pass_if_between:
        cmp ax, bx
        jb fail
        cmp cx, ax
        ret

; Flips each of the bits BL of port DX in turn. The port must read as written, but for the bits BH,
; which it inverts.
check_register:
        cli
        in al, dx
        xor al, bh
        mov ch, al                      ; the value to restore
        mov cl, 1
.bit:   mov ah, cl
        and ah, bl
        xor ah, ch
        mov al, ah
        out dx, al
        in al, dx
        xor al, bh
        cmp al, ah
        jne .restore
        shl cl, 1
        jnz .bit
.restore:
        mov al, ch
        out dx, al
        sti
        jmp pass_if_equal

check_whole_register:
        mov bx, 00FFh
        jmp check_register

; Fills CX bytes at ES:DI one at a time, and reads them back as words, so that both byte lanes and
; their write strobes count.
check_memory:
        PUSH_EACH cx, di
        mov al, 5Ah
.write: stosb
        add al, 37
        loop .write
        POP_EACH cx, di
        shr cx, 1
        mov ax, (5Ah + 37) << 8 | 5Ah
.read:  scasw
        jne fail
        add al, 2 * 37
        add ah, 2 * 37
        loop .read
        jmp pass

; Timer 2 counts down from AX, unheard.
start_timer:
        push ax
        in al, PORT_B
        and al, ~PORT_B_SPEAKER
        or al, PORT_B_GATE_2
        out PORT_B, al
        OUTPUT TIMER_CONTROL, TIMER_2_ONE_SHOT
        pop ax
        OUTPUT_AX TIMER_2
        ret

start_stopwatch:
        xor ax, ax
        jmp start_timer

; Returns the timer clocks since start_stopwatch in AX.
read_stopwatch:
        OUTPUT TIMER_CONTROL, TIMER_2_LATCH
        in al, TIMER_2
        mov ah, al
        in al, TIMER_2
        xchg al, ah
        neg ax
        ret

; Buffer Blue

; An odd address makes every word two bus cycles. The length spans 256 rows and several columns.
check_dram:
        mov ax, BUFFER_SEGMENT
        mov es, ax
        mov di, 1
        mov cx, 2048
        jmp check_memory

check_configuration:
        mov dx, WAIT_STATES
        mov bx, WAIT_STATE_FIELDS
        call check_register
        jc .done
        mov dx, MEMORY_CONFIG
        mov bx, ROM_PAGE_INVERTED << 8 | ROM_PAGE_BITS
        call check_register
.done:  ret

; A loop takes twice as long at 4 MHz as at 8, and a little more: refresh keeps its own pace.
check_clock_switch:
        cli
        in al, PORT_C
        push ax
        or al, PORT_C_FAST
        call .time_loop
        mov bx, ax
        in al, PORT_C
        and al, ~PORT_C_FAST
        call .time_loop
        mov dx, ax
        pop ax
        out PORT_C, al
        sti
        mov ax, 100
        mul dx
        cmp dx, bx
        jae fail                        ; the timer stood still
        div bx
        mov bx, 190                     ; per cent
        mov cx, 230
        jmp pass_if_between
.time_loop:
        out PORT_C, al
        call start_stopwatch
        mov cx, 500
.spin:  loop .spin
        jmp read_stopwatch

; Channels 0 and 1 copy part of check_dram's pattern.
check_dma:
.COPY   equ 1000h
        mov ax, BUFFER_SEGMENT
        mov es, ax
        mov di, .COPY
        mov cx, TEST_BYTES
        rep stosb
        mov si, .COPY
        mov cx, TEST_BYTES
        mov bl, DMA_BLOCK | DMA_WRITE | 1
        call set_up_dma_1
        OUTPUT DMA_MODE, DMA_BLOCK | DMA_READ | 0
        xor ax, ax
        OUTPUT_AX DMA_0_ADDRESS
        mov ax, TEST_BYTES - 1
        OUTPUT_AX DMA_0_COUNT
        in al, DMA_STATUS               ; forgets earlier transfers
        OUTPUT DMA_COMMAND, DMA_MEMORY_TO_MEMORY
        OUTPUT DMA_REQUEST, DMA_SET | 0
        mov dx, DMA_STATUS
        mov ah, DMA_1_DONE
        mov bl, ah
        call wait_for_port
        OUTPUT DMA_REQUEST, 0
        OUTPUT DMA_COMMAND, 0
        jc .done
        xor si, si
        mov di, .COPY
        mov cx, TEST_BYTES
        repe es cmpsb
        jmp pass_if_equal
.done:  ret

; KFIT

check_interrupt_mask:
        mov dx, PIC_MASK
        jmp check_whole_register

; The output of a one-shot is low while it counts, and high after.
check_timer:
        mov ax, 2 * TIMER_KHZ
        cli
        call start_timer
        in al, PORT_C
        sti
        test al, PORT_C_OUT_2
        jnz fail
        mov dx, PORT_C
        mov ah, PORT_C_OUT_2
        mov bl, ah
        jmp wait_for_port

check_timer_interrupt:
        call read_ticks
        mov bx, ax
        xor cx, cx
.wait:  call read_ticks
        cmp ax, bx
        loope .wait
        je fail
        jmp pass

; PSSJ

check_dac_divider:
        mov dx, DAC_DIVIDER_LOW
        jmp check_whole_register

; A transfer at volume 0 must end in an interrupt request, which is kept masked.
check_dac_dma:
        in al, PIC_MASK
        push ax
        or al, IRQ_DAC
        out PIC_MASK, al
        OUTPUT DAC_DIVIDER_LOW, 100
        OUTPUT DAC_DIVIDER_HIGH, 0
        xor si, si
        mov cx, TEST_BYTES
        mov bh, DAC_INTERRUPT
        call play_sample
        OUTPUT PIC_COMMAND, PIC_READ_REQUESTS
        mov dx, PIC_COMMAND
        mov ah, IRQ_DAC
        mov bl, ah
        call wait_for_port
        call stop_dac
        pop ax
        out PIC_MASK, al
        ret

; Sets the zero flag if the BIOS lists port DX at BX in its data. The EEPROM can turn a port off.
is_port_enabled:
        mov ax, BIOS_DATA
        mov es, ax
        cmp [es:bx], dx
        ret

; A byte goes round the UART's loopback, which keeps it off the line.
check_serial:
.BYTE   equ 0A5h
        mov bx, BIOS_FIRST_SERIAL
        mov dx, UART_BASE
        call is_port_enabled
        jne pass
        mov ax, SERIAL_9600_8N1
        xor dx, dx
        int BIOS_SERIAL
        mov dx, UART_MODEM_CONTROL
        OUTPUT dx, UART_LOOPBACK
        mov dx, UART_BASE
        in al, dx
        OUTPUT dx, .BYTE
        mov dx, UART_LINE_STATUS
        mov ah, UART_DATA_READY
        mov bl, ah
        call wait_for_port
        mov dx, UART_MODEM_CONTROL
        OUTPUT dx, 0
        jc fail
        mov dx, UART_BASE
        in al, dx
        cmp al, .BYTE
        jmp pass_if_equal

check_printer:
        mov bx, BIOS_FIRST_PRINTER
        mov dx, PRINTER_DATA
        call is_port_enabled
        jne pass
        jmp check_whole_register

; Video II

; The bytes just after the last line of text.
check_video_ram:
        mov es, [video_segment]
        mov di, 80 * 25 * 2
        mov cx, TEST_BYTES
        jmp check_memory

check_crtc:
        mov dx, [crtc_port]
        OUTPUT dx, CRTC_CURSOR_LOW
        inc dx
        jmp check_whole_register

; A frame is 16.7 ms in colour and 20.1 ms in monochrome.
check_frame_rate:
        call wait_for_vsync
        jc fail
        call start_stopwatch
        call wait_for_vsync
        jc fail
        call read_stopwatch
        mov bx, 16 * TIMER_KHZ
        mov cx, 21 * TIMER_KHZ
        jmp pass_if_between
