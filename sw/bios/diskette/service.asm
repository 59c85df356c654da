; INT 13h, from the manual's "Disk I/O Support". Each function has the drive in BX and the parameter
; table in ES:SI, and leaves its status in disk_status.

DISK_RESET              equ 00h
DISK_GET_STATUS         equ 01h
DISK_READ               equ 02h
DISK_GET_TYPE           equ 15h
FIXED_DISK              equ 80h
REQUEST_BYTES           equ 4           ; below the frame, for transfer.asm

TYPE_NO_CHANGE_LINE     equ 1           ; from function 15h, which gives 0 for no drive
TYPE_CHANGE_LINE        equ 2
KIND_360K               equ 1           ; from function 08h
KIND_720K               equ 3
LAST_SECTOR             equ 9

diskette_functions:
        FUNCTION DISK_READ, read_sectors
        FUNCTION 03h, write_sectors
        FUNCTION 04h, verify_sectors
        FUNCTION 05h, format_track
        FUNCTION 08h, get_drive_parameters
        FUNCTION DISK_GET_TYPE, get_drive_type
        FUNCTION 16h, get_change_status
        FUNCTION OTHERWISE, bad_disk_call

diskette_service:
        ENTER_SERVICE
        sub sp, REQUEST_BYTES
        sti
        call return_interrupts_on
        call return_no_carry
        test dl, FIXED_DISK
        jnz .fixed_disk
        cmp ah, DISK_GET_STATUS
        je .last_status
        mov es, [cs:zero_segment]
        les si, [es:VECTOR_DISK_PARAMETERS]
        call run_diskette_function
        mov al, [es:si + disk.motor_ticks]
        mov [motor_ticks], al
        mov al, [disk_status]
        test al, al
        jnz .failed
        jmp leave_service
.last_status:
        mov al, [disk_status]
        mov ah, al
        mov [bp + frame.ax], ax
        test al, al
        jz leave_service
        jmp .failed
.fixed_disk:
        mov al, DISK_BAD_CALL
.failed:
        mov [bp + frame.ah], al
        call return_carry
        jmp leave_service

; A controller that has hung is reset here, for callers that would not think of it.
run_diskette_function:
        mov byte [bp + frame.ah], 0
        mov byte [disk_status], 0
        cmp ah, DISK_RESET
        je fdc_reset
        mov bl, dl
        mov bh, 0
        cmp bl, DRIVES
        jb .run
        cmp ah, DISK_GET_TYPE
        je do_nothing
        jmp bad_disk_call
.run:   mov di, diskette_functions
        call dispatch
        mov al, [disk_status]
        cmp al, DISK_BAD_CONTROLLER
        jb do_nothing
        push ax
        call fdc_reset
        pop ax
        mov [disk_status], al
        ret

bad_disk_call:
        mov byte [disk_status], DISK_BAD_CALL
        ret

; Returns the number of drives in AL, and carry if drive BX is one of them.
count_drives:
        mov al, 1
        test byte [equipment], EQUIPMENT_SECOND_DRIVE
        jz .compare
        inc al
.compare:
        cmp bl, al
        ret

get_drive_parameters:
        call count_drives
        mov [bp + frame.dl], al
        jnc bad_disk_call
        call update_drive_type
        call test_drive_type
        mov bx, KIND_360K
        mov cx, 39 << 8 | LAST_SECTOR
        jz .store
        mov bx, KIND_720K
        mov ch, 79
.store: mov word [bp + frame.ax], 0
        mov [bp + frame.bx], bx
        mov [bp + frame.cx], cx
        mov byte [bp + frame.dh], 1
        mov [bp + frame.es], cs
        mov word [bp + frame.di], disk_parameters
        ret

get_drive_type:
        call count_drives
        jnc do_nothing
        call update_drive_type
        call test_drive_type
        mov al, TYPE_NO_CHANGE_LINE
        jz .store
        mov al, TYPE_CHANGE_LINE
.store: mov [bp + frame.ah], al
        ret

get_change_status:
        call select_drive
        call check_for_change
        jmp report_change
