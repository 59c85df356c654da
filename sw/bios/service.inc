; How a service is entered and left.
;
; ENTER_SERVICE saves every register in a frame at BP, points DS at the data area and clears the
; direction flag. A function may then change any register but those two, and returns its results by
; writing them into the frame. Other routines change only the registers that their comments name
; as results or after "Uses".

struc frame
    .es:    resw 1
    .ds:    resw 1
    .bp:    resw 1
    .di:    resw 1
    .si:    resw 1
    .dx:
    .dl:    resb 1
    .dh:    resb 1
    .cx:
    .cl:    resb 1
    .ch:    resb 1
    .bx:
    .bl:    resb 1
    .bh:    resb 1
    .ax:
    .al:    resb 1
    .ah:    resb 1
    .ip:    resw 1
    .cs:    resw 1
    .flags: resw 1
endstruc

; SAVE a, b ... RESTORE a, b: the same list in the same order
%macro SAVE 1-*
    %rep %0
        push %1
        %rotate 1
    %endrep
%endmacro

%macro RESTORE 1-*
    %rep %0
        %rotate -1
        pop %1
    %endrep
%endmacro

%macro ENTER_SERVICE 0
        SAVE ax, bx, cx, dx, si, di, bp, ds, es
        mov bp, sp
        mov ds, [cs:data_segment]
        cld
%endmacro

; One row of a table for `dispatch`. The last row is for OTHERWISE.
OTHERWISE equ 0FFh
%macro FUNCTION 2
        db %1
        dw %2
%endmacro

; OUTPUT port, value. Uses AL, and DX for a port above FFh.
%macro OUTPUT 2
        mov al, %2
    %if %1 > 0FFh
        mov dx, %1
        out dx, al
    %else
        out %1, al
    %endif
%endmacro

; Pads to a fixed offset. If what came before has grown past it, the negative count stops the build.
%macro AT_OFFSET 1
        times %1 - ($ - $$) db 0FFh
%endmacro

%define ALL_BUT(bits) (0FFh & ~(bits))
