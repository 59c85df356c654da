; The ports and BIOS services that the demo uses. It is an ordinary program, and shares no source
; with the BIOS.

; Buffer Blue
DMA_0_ADDRESS           equ 00h
DMA_0_COUNT             equ 01h
DMA_1_ADDRESS           equ 02h
DMA_1_COUNT             equ 03h
DMA_COMMAND             equ 08h
DMA_STATUS              equ 08h
DMA_REQUEST             equ 09h
DMA_MASK                equ 0Ah
DMA_MODE                equ 0Bh
DMA_CLEAR_POINTER       equ 0Ch
DMA_PAGE_0_AND_1        equ 83h
DMA_MEMORY_TO_MEMORY    equ 01h         ; command
DMA_1_DONE              equ 02h         ; status
DMA_SET                 equ 04h         ; mask and request, with the channel
DMA_WRITE               equ 04h         ; mode, with the channel
DMA_READ                equ 08h
DMA_SINGLE              equ 40h
DMA_BLOCK               equ 80h
WAIT_STATES             equ 0FFE9h
WAIT_STATE_FIELDS       equ 5Fh
MEMORY_CONFIG           equ 0FFEAh
ROM_PAGE_BITS           equ 1Fh
ROM_PAGE_INVERTED       equ 10h         ; this bit reads back inverted

; KFIT
PIC_COMMAND             equ 20h
PIC_MASK                equ 21h
PIC_EOI                 equ 20h
PIC_READ_REQUESTS       equ 0Ah
IRQ_DAC                 equ 1 << 7
VECTOR_TIMER            equ 08h * 4
TIMER_0                 equ 40h
TIMER_2                 equ 42h
TIMER_CONTROL           equ 43h
TIMER_0_SQUARE_WAVE     equ 36h
TIMER_2_ONE_SHOT        equ 0B0h
TIMER_2_LATCH           equ 80h
TIMER_KHZ               equ 1193
PORT_B                  equ 61h
PORT_B_GATE_2           equ 01h
PORT_B_SPEAKER          equ 02h
PORT_B_MUTE             equ 10h
PORT_C                  equ 62h
PORT_C_FAST             equ 08h
PORT_C_OUT_2            equ 20h

; PSSJ
SOUND_HZ                equ 3579545
VOICES                  equ 0C0h
VOICE_TONE              equ 80h         ; with the voice in bits 6:5
VOICE_ATTENUATION       equ 90h
VOICE_SHIFT             equ 5
SILENT                  equ 15
DAC_CONTROL             equ 0C4h
DAC_JOYSTICK            equ 00h
DAC_PLAY                equ 03h
DAC_DMA                 equ 04h
DAC_DONE                equ 08h         ; reads terminal count; writing 0 holds it clear
DAC_INTERRUPT           equ 10h
DAC_LOW_VOICES          equ 40h         ; an eleventh bit in each voice's divider
DAC_DATA                equ 0C5h
DAC_MIDDLE              equ 80h
DAC_DIVIDER_LOW         equ 0C6h
DAC_DIVIDER_HIGH        equ 0C7h
DAC_FULL_VOLUME         equ 0E0h        ; in the same port
UART_BASE               equ 3F8h
UART_MODEM_CONTROL      equ UART_BASE + 4
UART_LINE_STATUS        equ UART_BASE + 5
UART_LOOPBACK           equ 10h
UART_DATA_READY         equ 01h
PRINTER_DATA            equ 378h

; Video II
CRTC_COLOUR             equ 3D4h        ; index; the data port follows
CRTC_MONO               equ 3B4h
CRTC_TO_STATUS          equ 6
CRTC_CURSOR_LOW         equ 15
STATUS_VSYNC            equ 08h
STATUS_MONO_VSYNC       equ 80h
ARRAY_INDEX             equ 3DAh
ARRAY_DATA              equ 3DEh
ARRAY_PALETTE           equ 10h
COLOUR_SEGMENT          equ 0B800h
MONO_SEGMENT            equ 0B000h

; BIOS
BIOS_VIDEO              equ 10h
VIDEO_SET_MODE          equ 00h
VIDEO_TELETYPE          equ 0Eh
VIDEO_GET_MODE          equ 0Fh
MODE_COLOUR_TEXT        equ 3
MODE_MONO               equ 7
MODE_320_16_COLOURS     equ 9
BIOS_SERIAL             equ 14h
SERIAL_9600_8N1         equ 00E3h
BIOS_KEYBOARD           equ 16h
KEY_READ                equ 00h
KEY_WAITING             equ 01h
BIOS_DATA               equ 40h
BIOS_FIRST_SERIAL       equ 00h
BIOS_FIRST_PRINTER      equ 08h
BIOS_TICKS              equ 6Ch
BIOS_FONT_SEGMENT       equ 0FFA6h      ; the 8x8 font at F000:FA6E
BIOS_FONT               equ 0Eh

; Writes a byte to a port below 100h. Uses AL.
%macro OUTPUT 2
        mov al, %2
        out %1, al
%endmacro

; Writes AX to a two-byte register, low byte first. Uses AL.
%macro OUTPUT_AX 1
        out %1, al
        OUTPUT %1, ah
%endmacro
