; INT 13h functions 02h to 05h: read, write, verify and format.

SMALLEST_SECTOR         equ 128
LARGEST_SIZE_CODE       equ 7
ID_FIELD_BYTES          equ 4
TURN_MS                 equ 200
TURN_MARGIN_MS          equ 150

; What a transfer keeps below the frame
request_command         equ -1
request_dma_mode        equ -2
request_sectors         equ -4

read_sectors:
        mov di, FDC_READ << 8 | DMA_TO_MEMORY | DMA_DISKETTE
        jmp transfer
write_sectors:
        mov di, FDC_WRITE << 8 | DMA_FROM_MEMORY | DMA_DISKETTE
        jmp transfer
verify_sectors:
        mov di, FDC_READ << 8 | DMA_VERIFY | DMA_DISKETTE
        jmp transfer
format_track:
        mov di, FDC_FORMAT << 8 | DMA_FROM_MEMORY | DMA_DISKETTE
        mov al, 1                       ; it takes as long as one sector can
transfer:
        mov [bp + request_dma_mode], di ; and request_command
        mov ah, 0
        mov [bp + request_sectors], ax
        call arm_disk_dma               ; first, so that a bad request leaves the drive alone
        TEST_DISK_STATUS
        jnz .count
        call select_drive
        call check_for_change
        call test_drive_type
        jz .try                         ; programs for 5.25-inch drives expect no such error
        call report_change
.try:   TEST_DISK_STATUS
        jnz .count
        push word [motor_at_speed]
        call try_transfer
        pop ax
        call worth_retrying
        jnc .done
        mov byte [disk_status], 0
        call forget_head_position
        call arm_disk_dma
        call try_transfer
.done:  jmp count_sectors
.count: mov byte [bp + frame.al], 0
        ret

; Sets carry if the failure may lie with the drive rather than the diskette: the head was on the
; wrong cylinder, or the motor (AL, before the try) was not yet known to be at speed. Other errors
; go straight to the caller, since copy protection expects them. Uses AH.
worth_retrying:
        mov ah, [disk_status]
        cmp ah, DISK_BAD_SEEK
        je .yes
        cmp ah, DISK_NO_ADDRESS_MARK
        je .unreadable
        cmp ah, DISK_BAD_CRC
        je .unreadable
        cmp ah, DISK_NO_SECTOR
        clc
        jne .done
        test byte [fdc_result + result.st2], ST2_WRONG_CYLINDER
        jnz .yes
.unreadable:
        cmp al, 1
        ret
.yes:   stc
.done:  ret

; Uses AX, CX, DX and DI.
arm_disk_dma:
        push bx
        call request_bytes
        jc .failed
        dec cx
        xor bx, bx                      ; verifying stores nothing, so any buffer will do
        xor dx, dx
        cmp byte [bp + request_dma_mode], DMA_VERIFY | DMA_DISKETTE
        je .start
        mov dx, [bp + frame.es]
        mov bx, [bp + frame.bx]
        call dma_address
        mov ax, bx
        add ax, cx
        mov al, DISK_DMA_BOUNDARY
        jc .failed
.start: mov al, [bp + request_dma_mode]
        call dma_start
        pop bx
        ret
.failed:
        pop bx
        jmp disk_failed

; Returns the length of the transfer in CX, with 64K as 0, or carry and a failure in AL.
; Uses AH and DX.
request_bytes:
        mov al, ID_FIELD_BYTES
        mul byte [es:si + disk.last_sector]
        xor dx, dx
        cmp byte [bp + request_command], FDC_FORMAT
        je .check
        mov cl, [es:si + disk.size_code]
        cmp cl, LARGEST_SIZE_CODE
        jbe .size
        mov cl, LARGEST_SIZE_CODE
.size:  mov ax, SMALLEST_SECTOR
        shl ax, cl
        mul word [bp + request_sectors]
.check: mov cx, ax
        sub ax, 1
        sbb dx, 0
        mov al, DISK_BAD_CALL           ; nothing to move
        jc .done
        mov al, DISK_DMA_BOUNDARY
        neg dx
.done:  ret

; Uses AX, CX, DX and DI.
try_transfer:
        call position_head
        call send_transfer_command
        call transfer_time
        call fdc_wait_for_interrupt
        call fdc_read_result
        TEST_DISK_STATUS
        jnz .done
        mov byte [motor_at_speed], 1
        jmp fdc_judge_result
.done:  ret

; A seek to where the head already is would cost a caller that asks for one sector at a time a whole
; turn for each. Only formatting, which checks no ID field, always seeks.
; A read checks itself and can start at once, but a write must wait for the head and the motor.
; Uses AX, CX and DX.
position_head:
        xor dx, dx                      ; the time to settle
        mov ch, [bp + frame.ch]
        cmp byte [bp + request_command], FDC_FORMAT
        je .seek
        call drive_bit
        test [seek_state], al
        jz .seek
        cmp ch, [drive_cylinders + bx]
        je .there
.seek:  call seek
        mov [drive_cylinders + bx], ch
        mov dl, [es:si + disk.settle_ms]
.there: cmp byte [bp + request_command], FDC_READ
        je do_nothing
        call motor_start_time
        add cx, dx
        mov byte [motor_at_speed], 1
        jmp wait_ms

; Returns in CX the longest that the transfer can take: a turn for each sector, and two to give up
; on the last. An empty drive has no index pulses, so nothing else would end it. Uses AX and DX.
transfer_time:
        call motor_start_time
        mov ax, TURN_MS
        mul word [bp + request_sectors]
        add cx, ax
        add cx, TURN_MS + TURN_MARGIN_MS
        ret

; The bytes of the parameter table that end each kind of command
transfer_fields:        db disk.size_code, disk.last_sector, disk.gap, disk.data_length
format_fields:          db disk.size_code, disk.last_sector, disk.format_gap, disk.format_fill
COMMAND_FIELDS          equ $ - format_fields

; Uses AX, CX and DI.
send_transfer_command:
        mov al, [bp + request_command]
        call fdc_begin
        mov al, [bp + frame.dh]
        and al, 1
        mov cl, FDC_HEAD_SHIFT
        shl al, cl
        or al, bl
        call fdc_write
        mov di, format_fields
        cmp byte [bp + request_command], FDC_FORMAT
        je .fields
        mov di, transfer_fields
        mov al, [bp + frame.ch]
        call fdc_write
        mov al, [bp + frame.dh]
        call fdc_write
        mov al, [bp + frame.cl]
        call fdc_write
.fields:
        push bx
        mov cx, COMMAND_FIELDS
.field: mov bl, [cs:di]
        mov al, [es:si + bx]
        call fdc_write
        inc di
        loop .field
        pop bx
        ret

; After a failure, returns in AL how many sectors came before the one that the result names.
count_sectors:
        mov al, [disk_status]
        test al, al
        jz .done
        cmp al, DISK_BAD_CRC            ; the higher codes leave no result
        mov al, 0
        ja .store
        cmp byte [bp + request_command], FDC_FORMAT
        je .store
        mov al, [fdc_result + result.sector]
        sub al, [bp + frame.cl]
        mov ah, [fdc_result + result.head]
        xor ah, [bp + frame.dh]         ; sides finished: one if the head has changed,
        jnz .sides
        mov cl, [fdc_result + result.cylinder]
        cmp cl, [bp + frame.ch]
        je .sides
        mov ah, 2                       ; and both if only the cylinder has
.sides: mov cl, al
        mov al, [es:si + disk.last_sector]
        mul ah
        add al, cl
.store: mov [bp + frame.al], al
.done:  ret
