// The 8250A's registers, as a program sees them.
#ifndef INS8250_REGISTERS_H
#define INS8250_REGISTERS_H

enum {
    INS8250_DATA, // RBR and THR; with DLAB, the divisor's low byte
    INS8250_IER,  // with DLAB, the divisor's high byte
    INS8250_IIR,
    INS8250_LCR,
    INS8250_MCR,
    INS8250_LSR,
    INS8250_MSR,
    INS8250_SCR,
};

enum {
    INS8250_IER_RECEIVED = 0x01,
    INS8250_IER_THRE = 0x02,
    INS8250_IER_LINE = 0x04,
    INS8250_IER_MODEM = 0x08,
    INS8250_IER_ALL = 0x0F,
};

enum {
    INS8250_IIR_MODEM = 0x00,
    INS8250_IIR_NONE = 0x01,
    INS8250_IIR_THRE = 0x02,
    INS8250_IIR_RECEIVED = 0x04,
    INS8250_IIR_LINE = 0x06,
};

enum {
    INS8250_LCR_LENGTH = 0x03, // data bits less 5
    INS8250_LCR_LONG_STOP = 0x04,
    INS8250_LCR_PARITY = 0x08,
    INS8250_LCR_EVEN = 0x10,
    INS8250_LCR_STICK = 0x20,
    INS8250_LCR_BREAK = 0x40,
    INS8250_LCR_DLAB = 0x80,
};

enum {
    INS8250_MCR_DTR = 0x01,
    INS8250_MCR_RTS = 0x02,
    INS8250_MCR_OUT1 = 0x04,
    INS8250_MCR_OUT2 = 0x08,
    INS8250_MCR_LOOP = 0x10,
    INS8250_MCR_ALL = 0x1F,
};

enum {
    INS8250_LSR_DR = 0x01,
    INS8250_LSR_OE = 0x02,
    INS8250_LSR_PE = 0x04,
    INS8250_LSR_FE = 0x08,
    INS8250_LSR_BI = 0x10,
    INS8250_LSR_THRE = 0x20,
    INS8250_LSR_TEMT = 0x40,
};

// MSR has these as changes in its low half and as levels in its high half.
enum {
    INS8250_MODEM_CTS = 0x01,
    INS8250_MODEM_DSR = 0x02,
    INS8250_MODEM_RI = 0x04,
    INS8250_MODEM_DCD = 0x08,
    INS8250_MODEM_ALL = 0x0F,
};

// The baud generator ticks this often in each bit.
enum { INS8250_TICKS_PER_BIT = 16 };

static inline unsigned ins8250_data_bits(unsigned lcr) {
    return 5 + (lcr & INS8250_LCR_LENGTH);
}

#endif
