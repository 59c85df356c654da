; The settings in the EEPROM, laid out as Tandy's ROM has them so that one EEPROM serves both.

SETTING_NEXT_BOOT       equ 00h         ; holds for one boot
NEXT_BOOT_DISKETTE      equ 0001h
NEXT_BOOT_SWAPPED       equ 0002h

SETTING_OPTIONS         equ 01h
OPTION_SWAP_DRIVES      equ 0004h
OPTION_SLOW             equ 0008h
OPTION_ROM_FIRST        equ 0010h
OPTION_TEST_RAM         equ 0020h
OPTION_MONO             equ 0080h
OPTION_VIDEO_RESERVE    equ 0300h       ; 16 KB << this

SETTING_DRIVES          equ 02h
DRIVES_LESS_ONE         equ 0003h
DRIVE_A_TYPE            equ 00F0h
DRIVE_B_TYPE            equ 0F00h
DRIVE_A_3_5_INCH        equ 0030h
DRIVE_B_3_5_INCH        equ 0300h

SETTING_PORTS           equ 0Dh         ; port FFE9h in the low byte, port 65h in the high one

ERASED                  equ 0FFFFh

; Returns setting BL in DX. An erased word reads as 0, with the zero flag set for it alone.
read_setting:
        call eeprom_read
        cmp dx, ERASED
        jne .done
        inc dx
.done:  ret

; Returns the options in DX, with those for this boot folded in.
read_options:
        SAVE ax, bx
        mov bl, SETTING_NEXT_BOOT
        call read_setting
        mov ax, dx
        mov bl, SETTING_OPTIONS
        call read_setting
        test al, NEXT_BOOT_DISKETTE
        jz .done
        and dl, ALL_BUT(OPTION_ROM_FIRST)
        test al, NEXT_BOOT_SWAPPED
        jz .done
        or dl, OPTION_SWAP_DRIVES
.done:  RESTORE ax, bx
        ret

; Clears the options that held for this boot, and spares the EEPROM if there were none.
; Uses BL and DX.
forget_next_boot:
        mov bl, SETTING_NEXT_BOOT
        call read_setting
        test dl, NEXT_BOOT_DISKETTE | NEXT_BOOT_SWAPPED
        jz do_nothing
        and dl, ALL_BUT(NEXT_BOOT_DISKETTE | NEXT_BOOT_SWAPPED)
        jmp eeprom_write

; Uses BL and DX.
toggle_mono_setting:
        mov bl, SETTING_OPTIONS
        call read_setting
        xor dl, OPTION_MONO
        jmp eeprom_write

; Sets the wait states and enables the ports. The picture and the diskettes stay on whatever the
; setting, since without them nothing could put it right. Uses AX, BL and DX.
apply_port_settings:
        mov bl, SETTING_PORTS
        call read_setting
        mov ax, dx
        test ax, ax
        jnz .apply
        mov ah, PLANAR_ALL
.apply: or ax, (PLANAR_VIDEO | PLANAR_DISKETTE) << 8 | WAIT_STATES_24_MHZ
        mov dx, WAIT_STATES
        out dx, al
        OUTPUT PLANAR_CONTROL, ah
        ret

; Sets the CPU's speed from the options in BP. Uses AL.
apply_speed_setting:
        test bp, OPTION_SLOW
        jnz .slow
        or byte [configuration], CONFIG_FAST
        ret
.slow:  OUTPUT PORT_C, 0
        ret

; Records the number and types of the drives, and swaps two if the options in BP say so.
; Uses AX, BX and DX.
apply_drive_settings:
        mov bl, SETTING_DRIVES
        call read_setting
        jnz .types
        call forget_drive_types
        inc dx                          ; two drives
.types: mov bx, 2 << 8 | 1              ; the bits of `configuration` for the first and second drive
        mov al, 0
        test dl, DRIVES_LESS_ONE
        jz .first
        or byte [equipment], EQUIPMENT_SECOND_DRIVE
        test bp, OPTION_SWAP_DRIVES
        jz .first
        xchg bl, bh
        mov al, DRIVE_SWITCH_SWAP
.first: and dx, DRIVE_A_TYPE | DRIVE_B_TYPE
        cmp dl, DRIVE_A_3_5_INCH
        jne .second
        or [configuration], bl
.second:
        cmp dh, DRIVE_B_3_5_INCH >> 8
        jne .switch
        or [configuration], bh
.switch:
        mov dx, DRIVE_SWITCH
        out dx, al
        ret
