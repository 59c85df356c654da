#include "machine/computer.h"

#include "common/timebase.h"

enum {
    RESET_CLOCKS = 16,
    SERIAL_POLL_CLOCKS = CLOCKS_FROM_US(500),
    BIOS_PAGE = TANDY1000SL_ROM_BYTES - 0x10000,
};

static void ignore_byte(void *context, uint8_t byte) {
    (void)context;
    (void)byte;
}

static void connect_screen(computer_t *computer) {
    computer->devices.screen.bios_font =
        &computer->sim.memories.rom[BIOS_PAGE + SCREEN_TEXT_BIOS_FONT];
}

static void power_on(computer_t *computer) {
    terminal_init(&computer->devices.terminal, NULL, NULL);
    printer_init(&computer->devices.printer, NULL, NULL);
    monitor_init(&computer->devices.monitor);
    tandy1000sl_in_t *in = &computer->sim.in;
    in->ctsb_i = in->dsrb_i = in->dcdb_i = 0; // the terminal is always ready
    computer_reset(computer);
    sim_run(&computer->sim, 1); // the outputs mean nothing before the first edge
}

void computer_start(computer_t *computer, const cables_t *cables) {
    computer_devices_t *devices = &computer->devices;
    computer->cables = *cables;
    computer->started = computer->sim.clock;
    if (!computer->started) power_on(computer);
    devices->terminal.received = cables->serial_out ? cables->serial_out : ignore_byte;
    devices->printer.printed = cables->printed ? cables->printed : ignore_byte;
    devices->terminal.context = devices->printer.context = cables->context;
    connect_screen(computer);
    speaker_init(&computer->speaker, cables->sound, cables->context);
    computer->speaker.level = (int16_t)computer->sim.out.audio_o;
    computer->microphone_due = cables->microphone ? 0 : UINT64_MAX;
    computer->serial_due = cables->serial_in ? 0 : UINT64_MAX;
}

void computer_reset(computer_t *computer) {
    computer->sim.in.reset_i = 1;
    computer->reset_until = computer->sim.clock + RESET_CLOCKS;
    keyboard_init(&computer->devices.keyboard);
    screen_text_init(&computer->devices.screen);
    connect_screen(computer);
}

static uint64_t step_reset(computer_t *computer, uint64_t now) {
    computer->sim.in.reset_i = now < computer->reset_until;
    return computer->sim.in.reset_i ? computer->reset_until : UINT64_MAX;
}

static uint64_t step_keyboard(computer_t *computer, uint64_t now) {
    sim_t *sim = &computer->sim;
    const uint64_t due =
        keyboard_step(&computer->devices.keyboard, now, sim->out.kbdclk_o, sim->out.kbddata_o);
    sim->in.kbdclk_i = computer->devices.keyboard.clock;
    sim->in.kbddata_i = computer->devices.keyboard.data;
    return due;
}

static uint64_t step_terminal(computer_t *computer, uint64_t now) {
    terminal_t *terminal = &computer->devices.terminal;
    if (now >= computer->serial_due) {
        // Like a terminal with flow control, it sends only once the guest has raised DTR or RTS.
        const bool invited = !computer->sim.out.dtrb_o || !computer->sim.out.rtsb_o;
        uint8_t byte;
        if (invited && !terminal->has_byte &&
            computer->cables.serial_in(computer->cables.context, &byte))
            terminal_send(terminal, byte);
        computer->serial_due = now + SERIAL_POLL_CLOCKS;
    }
    const uint64_t due = terminal_step(terminal, now, computer->sim.out.txd_o);
    computer->sim.in.rxd_i = terminal->rxd;
    return earlier(due, computer->serial_due);
}

static uint64_t step_printer(computer_t *computer, uint64_t now) {
    const tandy1000sl_out_t *out = &computer->sim.out;
    tandy1000sl_in_t *in = &computer->sim.in;
    printer_t *printer = &computer->devices.printer;
    const uint64_t due = printer_step(printer, now, out->printer_strobeb_o, out->printer_initb_o,
                                      out->printer_data_o);
    in->printer_ackb_i = printer->ackb;
    in->printer_busy_i = printer->busy;
    in->printer_paper_out_i = printer->paper_empty;
    in->printer_select_i = printer->select;
    in->printer_faultb_i = printer->faultb;
    return due;
}

static uint64_t step_microphone(computer_t *computer, uint64_t now) {
    const uint64_t elapsed = now - computer->started;
    if (elapsed >= computer->microphone_due)
        computer->microphone_due = computer->cables.microphone(computer->cables.context, elapsed,
                                                               &computer->sim.in.audio_i);
    const uint64_t due = computer->microphone_due;
    return due == UINT64_MAX ? due : computer->started + due;
}

// Lets each device answer the machine, and returns when the first of them next needs a turn.
static uint64_t step_devices(computer_t *computer) {
    const uint64_t now = computer->sim.clock;
    uint64_t due = step_reset(computer, now);
    due = earlier(due, step_keyboard(computer, now));
    due = earlier(due, step_terminal(computer, now));
    due = earlier(due, step_printer(computer, now));
    return earlier(due, step_microphone(computer, now));
}

static void show_dots(computer_t *computer) {
    tandy1000sl_video_t *video = &computer->sim.video;
    monitor_feed(&computer->devices.monitor, video->dots, video->count);
    video->count = 0;
}

static void play_sound(computer_t *computer, uint64_t run_start) {
    const sim_t *sim = &computer->sim;
    for (size_t i = 0; i < sim->sound.count; i++) {
        const tandy1000sl_level_t *change = &sim->sound.changes[i];
        speaker_set(&computer->speaker, run_start + change->clocks - computer->started,
                    (int16_t)change->level);
    }
    speaker_set(&computer->speaker, sim->clock - computer->started, (int16_t)sim->out.audio_o);
}

static void follow_outputs(computer_t *computer) {
    const sim_t *sim = &computer->sim;
    if (sim->out.port_write_o) {
        screen_text_watch_port(&computer->devices.screen, sim->out.port_addr_o,
                               sim->out.port_data_o);
        terminal_watch_port(&computer->devices.terminal, sim->out.port_addr_o,
                            sim->out.port_data_o);
    }
    if (sim->video.count >= SIM_SLICE / 4) show_dots(computer);
}

void computer_run(computer_t *computer, uint64_t clock) {
    sim_t *sim = &computer->sim;
    while (sim->clock < clock && !sim->failed) {
        const uint64_t start = sim->clock;
        sim_run(sim, earlier(clock, step_devices(computer)));
        play_sound(computer, start);
        follow_outputs(computer);
    }
    show_dots(computer);
    speaker_flush(&computer->speaker, sim->clock - computer->started);
}

void computer_screen_text(const computer_t *computer, char text[SCREEN_TEXT_SIZE]) {
    const tandy1000sl_memories_t *memories = &computer->sim.memories;
    screen_text_read(&computer->devices.screen, memories->vram, memories->chargen, text);
}
