; INT 19h starts a diskette, and INT 18h the demo. Each falls back on the other.

BOOT_OFFSET             equ 7C00h
BOOT_WORDS              equ 256
BOOT_TRIES              equ 3

boot_service:
        cli
        cld
        xor ax, ax
        mov ss, ax
        mov sp, STACK_TOP
        mov ds, ax
        mov es, ax
        mov word [VECTOR_DISK_PARAMETERS], disk_parameters
        mov [VECTOR_DISK_PARAMETERS + 2], cs
        sti
        mov si, BOOT_TRIES
.try:   mov ax, DISK_READ << 8 | 1
        mov bx, BOOT_OFFSET
        mov cx, 1                       ; cylinder 0, sector 1
        xor dx, dx                      ; head 0 of drive A
        int 13h
        jnc .loaded
        cmp ah, DISK_TIMEOUT
        je .failed
        mov ah, DISK_RESET
        int 13h
        dec si
        jnz .try
.failed:
        int 18h
        jmp boot_service

        ; Self-booting disks carry no mark, so only a sector of plain filler is refused.
.loaded:
        mov di, bx
        mov ax, [di]
        mov cx, BOOT_WORDS
        repe scasw
        je .failed
        xor ax, ax
        jmp 0:BOOT_OFFSET

demo_service:
        cli
        xor ax, ax
        mov ss, ax
        mov sp, BOOT_OFFSET
        sti
        cld
        call DEMO_SEGMENT:0
        mov ds, [cs:data_segment]
        call empty_key_buffer
        call forget_drive_types         ; there has been time to change the diskettes
        call set_text_mode
        int 19h
