; Ports and register fields of the Tandy 1000 SL, from the manual's "I/O Port Map of System".

; 8237A DMA controller and its page registers
DMA_ADDRESS_0           equ 00h         ; each channel has an address port, then a count port
DMA_COMMAND             equ 08h
DMA_MASK                equ 0Ah
DMA_MODE                equ 0Bh
DMA_CLEAR_POINTER       equ 0Ch
DMA_MASTER_CLEAR        equ 0Dh
DMA_PAGE_DISKETTE       equ 81h
DMA_PAGE_SOUND          equ 83h
DMA_CHANNEL_BITS        equ 03h
DMA_SOUND               equ 1
DMA_DISKETTE            equ 2
DMA_MASK_SET            equ 04h
DMA_VERIFY              equ 40h         ; all three in single mode, counting up
DMA_TO_MEMORY           equ 44h
DMA_FROM_MEMORY         equ 48h

; 8259A interrupt controller
PIC_COMMAND             equ 20h
PIC_MASK                equ 21h
PIC_ICW1                equ 13h         ; edge triggered, single, ICW4 follows
PIC_FIRST_VECTOR        equ 08h
PIC_ICW4                equ 01h         ; 8086 mode
PIC_EOI                 equ 20h
PIC_READ_REQUESTS       equ 0Ah
PIC_READ_IN_SERVICE     equ 0Bh
IRQ_TIMER               equ 1 << 0
IRQ_KEYBOARD            equ 1 << 1
IRQ_DISKETTE            equ 1 << 6
IRQ_SOUND               equ 1 << 7

; 8254 timer
TIMER_0                 equ 40h
TIMER_1                 equ 41h
TIMER_2                 equ 42h
TIMER_CONTROL           equ 43h
TIMER_HZ                equ 1193182
TIMER_0_LATCH           equ 00h
TIMER_0_SQUARE_WAVE     equ 36h
TIMER_1_RATE_LOW_BYTE   equ 54h
TIMER_2_SQUARE_WAVE     equ 0B6h

; KFIT and the system control registers
KEYBOARD_DATA           equ 60h
PORT_B                  equ 61h
PORT_B_SPEAKER          equ 03h         ; timer 2's gate, and its output to the speaker
PORT_B_MUTE             equ 10h
PORT_B_KEYBOARD_CLOCK   equ 40h         ; 0 holds the clock line low
PORT_B_KEYBOARD_CLEAR   equ 80h
PORT_C                  equ 62h
PORT_C_FAST             equ 08h
PORT_C_EEPROM_DATA      equ 10h
PLANAR_CONTROL          equ 65h
PLANAR_VIDEO            equ 04h
PLANAR_DISKETTE         equ 08h
PLANAR_ALL              equ 9Fh
POST_CODE               equ 80h
NMI_MASK                equ 0A0h
EEPROM_CONTROL          equ 37Ch
EEPROM_DATA             equ 01h
EEPROM_SELECT           equ 02h
EEPROM_CLOCK            equ 04h
VIDEO_CONFIG            equ 0FFE8h      ; bits 3:1 place the video RAM in the memory map
VIDEO_CONFIG_16_BIT     equ 20h
VIDEO_RAM_AT_256K       equ VIDEO_CONFIG_16_BIT | 2 << 1
VIDEO_RAM_AT_512K       equ VIDEO_CONFIG_16_BIT | 4 << 1
VIDEO_RAM_UNMAPPED      equ VIDEO_CONFIG_16_BIT | 7 << 1
WAIT_STATES             equ 0FFE9h
WAIT_STATES_24_MHZ      equ 80h         ; describes the board's oscillator, so it is always set
MEMORY_CONFIG           equ 0FFEAh
NO_ROM_PAGE             equ 0Fh         ; nothing at E0000
BANKS_2_OF_128K         equ 00h
BANKS_4_OF_128K         equ 40h
BANKS_512K              equ 80h
BANKS_512K_AND_128K     equ 0C0h
PSSJ_CONFIG             equ 0FFEBh
PSSJ_JOYSTICK_AND_SOUND equ 06h         ; and the UART's clock divided by 13

; PSSJ sound
VOICES                  equ 0C0h
VOICE_0_SILENT          equ 9Fh
VOICE_STEP              equ 20h
DAC_CONTROL             equ 0C4h
DAC_DIVIDER_LOW         equ 0C6h
DAC_DIVIDER_HIGH        equ 0C7h        ; with the volume in bits 7:5
DAC_JOYSTICK            equ 00h
DAC_RECORD              equ 02h
DAC_PLAY                equ 03h
DAC_DMA                 equ 04h
DAC_DONE                equ 08h         ; reads terminal count; writing 0 holds it clear
DAC_INTERRUPT           equ 10h
DAC_VOICE_OPTIONS       equ 60h
DAC_DIVIDER_HIGH_BITS   equ 0Fh
DAC_VOLUME_SHIFT        equ 5

; Video II
CRTC_COLOUR             equ 3D4h        ; index; the data port follows
CRTC_MONO               equ 3B4h
CRTC_TO_MODE_CONTROL    equ 4
CRTC_CURSOR_SHAPE       equ 10
CRTC_START_ADDRESS      equ 12
CRTC_CURSOR_ADDRESS     equ 14
CRTC_REGISTERS          equ 16
CRTC_EXTRA_10           equ 10h         ; 10h to 13h are Video II's own, and undocumented
MODE_VIDEO_ENABLE       equ 08h
HERCULES_CONFIG         equ 3BFh
COLOUR_SELECT           equ 3D9h
COLOUR_BACKGROUND       equ 1Fh         ; with the foreground's intensity
COLOUR_SET              equ 20h
VIDEO_STATUS            equ 3DAh
STATUS_VSYNC            equ 08h
ARRAY_INDEX             equ 3DAh
EXTENDED_PAGES          equ 3DDh
ARRAY_DATA              equ 3DEh
VIDEO_PAGES             equ 3DFh
PAGE_BITS               equ 07h         ; the displayed page; the CPU's is above it
CPU_PAGE_SHIFT          equ 3
PAGE_ADDRESS_MODE       equ 0C0h
ARRAY_PALETTE_MASK      equ 01h
ARRAY_BORDER            equ 02h
ARRAY_MODE              equ 03h
ARRAY_MODE_BORDER       equ 04h
ARRAY_CLOCK             equ 05h
ARRAY_CLOCK_MONO        equ 80h
ARRAY_DECODE            equ 08h
ARRAY_DECODE_MONO       equ 10h
ARRAY_PALETTE           equ 10h
PALETTE_ENTRIES         equ 16
COLOUR_SEGMENT          equ 0B800h
MONO_SEGMENT            equ 0B000h

; Diskette: KFIT's registers and the uPD765A
DRIVE_SWITCH            equ 3F1h
DRIVE_SWITCH_SWAP       equ 02h
DRIVE_CONTROL           equ 3F2h        ; the DOR; bits 1:0 select the drive
DRIVE_FDC_RUN           equ 04h
DRIVE_DMA_AND_IRQ       equ 08h
DRIVE_MOTOR_SHIFT       equ 4
FDC_STATUS              equ 3F4h
FDC_DATA                equ 3F5h
FDC_TO_CPU              equ 40h
FDC_REQUEST             equ 80h
DRIVE_INPUT             equ 3F7h
DRIVE_INPUT_CHANGED     equ 80h

; 8250A, as offsets from its base port
UART_DATA               equ 0
UART_INTERRUPTS         equ 1
UART_LINE_CONTROL       equ 3
UART_MODEM_CONTROL      equ 4
UART_LINE_STATUS        equ 5
UART_MODEM_STATUS       equ 6
LINE_FORMAT             equ 1Fh
LINE_8N1                equ 03h
LINE_DIVISOR_ACCESS     equ 80h
LINE_DATA_READY         equ 01h
LINE_ERRORS             equ 1Eh
LINE_HOLDING_EMPTY      equ 20h
MODEM_DTR               equ 01h
MODEM_RTS               equ 02h
MODEM_CTS               equ 10h
MODEM_DSR               equ 20h

; Printer port, as offsets from its base port
PRINTER_STATUS          equ 1
PRINTER_CONTROL         equ 2
PRINTER_STATUS_BITS     equ 0F8h
PRINTER_ACTIVE_LOW      equ 48h         ; acknowledge and error
PRINTER_NOT_BUSY        equ 80h
PRINTER_STROBE          equ 01h
PRINTER_RUN             equ 04h         ; 0 initializes the printer
PRINTER_SELECT          equ 08h

; 8086 flags
FLAG_CARRY              equ 0001h
FLAG_ZERO               equ 0040h
FLAG_INTERRUPTS         equ 0200h
