; The DMA transfers of the diskette and sound services.

; Turns DX:BX, a segment and offset, into the 64K page in DL and the address within it in BX.
; Uses DH.
dma_address:
        push cx
        mov cl, 4
        rol dx, cl
        mov cx, dx
        and cl, 0F0h
        add bx, cx
        adc dl, 0
        and dl, 0Fh
        pop cx
        ret

; Arms a channel. AL is its mode with the channel number, DL:BX the page and address, and CX the
; number of bytes less one.
dma_start:
        SAVE ax, dx
        pushf
        cli                             ; the channels share one byte pointer
        mov ah, al
        and ah, DMA_CHANNEL_BITS
        xchg al, ah
        or al, DMA_MASK_SET
        out DMA_MASK, al
        out DMA_CLEAR_POINTER, al
        xchg al, ah
        out DMA_MODE, al
        and ah, DMA_CHANNEL_BITS
        mov al, dl
        mov dx, DMA_PAGE_DISKETTE
        cmp ah, DMA_DISKETTE
        je .page
        mov dl, DMA_PAGE_SOUND
.page:  out dx, al
        mov dl, ah
        shl dl, 1
        mov al, bl
        out dx, al
        mov al, bh
        out dx, al
        inc dx
        mov al, cl
        out dx, al
        mov al, ch
        out dx, al
        mov al, ah
        out DMA_MASK, al
        popf
        RESTORE ax, dx
        ret
