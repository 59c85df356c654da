; Sizing, testing and clearing the RAM.

BLOCK_KB                equ 2
BLOCK_WORDS             equ BLOCK_KB * 512
BLOCK_PARAGRAPHS        equ BLOCK_KB * 64
RAM_PATTERN             equ 5AA5h
VIDEO_RESERVE_KB        equ 16
MONO_RESERVE_KB         equ 64          ; the B0000 window covers this much

struc dram
    .banks:             resb 1
    .video_config:      resb 1
    .end_segment:       resw 1
    .total_kb:          resw 1          ; with the video RAM, where it follows the DRAM
endstruc

%macro DRAM 4
        db %1 | NO_ROM_PAGE, %3
        dw %2 * 64, %4
%endmacro

dram_options:
        DRAM BANKS_512K_AND_128K, 640, VIDEO_RAM_UNMAPPED, 640
        DRAM BANKS_512K,          512, VIDEO_RAM_AT_512K,  640
        DRAM BANKS_4_OF_128K,     512, VIDEO_RAM_AT_512K,  640
        DRAM BANKS_2_OF_128K,     256, VIDEO_RAM_AT_256K,  384
.end:

; Rising segments that cover each address line and each bank. Chips smaller than the option
; assumes make two of them the same cell; a missing bank holds nothing.
probe_segments:
        dw 0
%assign line 0
%rep 15
        dw 1 << line
    %assign line line + 1
%endrep
        dw 6000h, 8000h, 9000h, 0FFFFh

; Finds the largest DRAM option that works, leaves it set, and maps the video RAM after it.
; There is no stack yet: it goes on at `dram_sized` with the option at CS:BX.
size_dram:
        mov bx, dram_options
.option:
        OUTPUT MEMORY_CONFIG, [cs:bx + dram.banks]
        mov si, probe_segments
.write: cs lodsw
        cmp ax, [cs:bx + dram.end_segment]
        jae .written
        mov ds, ax
        xor ax, RAM_PATTERN
        mov [0], ax
        jmp .write
.written:
        mov si, probe_segments
.read:  cs lodsw
        cmp ax, [cs:bx + dram.end_segment]
        jae .found
        mov ds, ax
        xor ax, RAM_PATTERN
        cmp [0], ax
        je .read
        add bx, dram_size
        cmp bx, dram_options.end
        jb .option
        mov bl, FAULT_RAM
        jmp fatal_fault
.found: OUTPUT VIDEO_CONFIG, [cs:bx + dram.video_config]
        jmp dram_sized

; Records the size of the DRAM option at CS:BX. Where the video RAM is the top of memory, the
; options in BP say how much of it is kept from programs. Uses AX and CX.
record_memory_size:
        mov ax, [cs:bx + dram.total_kb]
        mov [memory_total], ax
        mov [memory_size], ax
        cmp byte [cs:bx + dram.video_config], VIDEO_RAM_UNMAPPED
        je .done
        mov cx, bp
        and cx, OPTION_VIDEO_RESERVE
        mov cl, ch
        mov ax, VIDEO_RESERVE_KB
        shl ax, cl
        test bp, OPTION_MONO
        jz .keep
        cmp ax, MONO_RESERVE_KB
        jae .keep
        mov ax, MONO_RESERVE_KB
.keep:  sub [memory_size], ax
.done:  ret

; Clears the memory above the first block, testing it first if the options in BP say so.
; Memory ends at the first block that fails, and then carry is set. Uses AX, BX, CX, DX, DI and ES.
clear_memory:
        mov bx, BLOCK_KB
        mov dx, BLOCK_PARAGRAPHS
.block: mov es, dx
        test bp, OPTION_TEST_RAM
        jz .clear
        mov ax, RAM_PATTERN
        call test_block
        jne .bad
        not ax
        call test_block
        jne .bad
.clear: xor ax, ax
        call fill_block
        add dx, BLOCK_PARAGRAPHS
        add bx, BLOCK_KB
        cmp bx, [memory_size]
        jb .block
        ret
.bad:   mov [memory_size], bx
        stc
        ret

; Sets the zero flag if the block at ES holds the pattern AX. Uses CX and DI.
test_block:
        call fill_block
        xor di, di
        mov cx, BLOCK_WORDS
        repe scasw
        ret

; Fills the block at ES with AX. Uses CX and DI.
fill_block:
        xor di, di
        mov cx, BLOCK_WORDS
        rep stosw
        ret
