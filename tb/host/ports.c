#include "host/ports.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

static bool capture_open(capture_t *capture, const char *path, problem_t *problem) {
    if (!path) return true;
    if (!draft_begin(&capture->draft, path, problem)) return false;
    capture->stream = fopen(capture->draft.temp, capture->draft.direct ? "ab" : "wb");
    if (!capture->stream) {
        problem_set(problem, "%s: cannot write: %s", path, strerror(errno));
        draft_discard(&capture->draft);
        return false;
    }
    if (capture->draft.direct) setvbuf(capture->stream, NULL, _IONBF, 0); // someone is watching
    return true;
}

static bool finish_draft(draft_t *draft, bool written, bool keep) {
    problem_t problem;
    if (keep && written && draft_commit(draft, &problem)) return true;
    if (!written) problem_set(&problem, "%s: cannot write: %s", draft->name, strerror(errno));
    if (keep) fprintf(stderr, "%s\n", problem.text);
    draft_discard(draft);
    return !keep;
}

static bool capture_close(capture_t *capture, bool keep) {
    if (!capture->stream) return true;
    const bool clean = !ferror(capture->stream);
    return finish_draft(&capture->draft, fclose(capture->stream) == 0 && clean, keep);
}

// Holding the slave open keeps the line up while programs come and go.
static bool pty_open(ports_t *ports, problem_t *problem) {
    struct termios mode;
    ports->pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (ports->pty < 0 || grantpt(ports->pty) || unlockpt(ports->pty) ||
        (ports->pty_slave = open(ptsname(ports->pty), O_RDWR | O_NOCTTY)) < 0 ||
        tcgetattr(ports->pty_slave, &mode))
        return problem_set(problem, "--serial pty: %s", strerror(errno));
    mode.c_iflag = mode.c_oflag = mode.c_lflag = 0;
    tcsetattr(ports->pty_slave, TCSANOW, &mode);
    fprintf(stderr, "the serial port is on %s\n", ptsname(ports->pty));
    return true;
}

static bool wav_open(ports_t *ports, const char *path, problem_t *problem) {
    if (!path) return true;
    if (!draft_begin(&ports->wav_draft, path, problem)) return false;
    SF_INFO info = {
        .samplerate = SPEAKER_RATE, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    ports->wav = sf_open(ports->wav_draft.temp, SFM_WRITE, &info);
    if (ports->wav) return true;
    draft_discard(&ports->wav_draft);
    return problem_set(problem, "%s: cannot write: %s", path, sf_strerror(NULL));
}

bool ports_open(ports_t *ports, const run_options_t *options, problem_t *problem) {
    *ports = (ports_t){.pty = -1, .pty_slave = -1};
    const bool pty = options->serial && strcmp(options->serial, "pty") == 0;
    return (!options->audio_in ||
            microphone_open(&ports->microphone, options->audio_in, problem)) &&
           wav_open(ports, options->wav, problem) &&
           capture_open(&ports->printer, options->printer, problem) &&
           (pty ? pty_open(ports, problem)
                : capture_open(&ports->serial, options->serial, problem));
}

static void serial_out(void *context, uint8_t byte) {
    ports_t *ports = context;
    if (ports->serial.stream) fputc(byte, ports->serial.stream);
    // As on a real line, what nobody reads is lost.
    if (ports->pty >= 0) (void)!write(ports->pty, &byte, 1);
}

static bool serial_in(void *context, uint8_t *byte) {
    return read(((ports_t *)context)->pty, byte, 1) == 1;
}

static void printed(void *context, uint8_t byte) {
    fputc(byte, ((ports_t *)context)->printer.stream);
}

static void sound(void *context, const int16_t *samples, size_t count) {
    ports_t *ports = context;
    if (ports->wav) sf_write_short(ports->wav, samples, (sf_count_t)count);
    if (ports->listener) ports->listener(ports->listener_context, samples, count);
}

static uint64_t microphone(void *context, uint64_t clock, uint8_t *level) {
    return microphone_level(&((ports_t *)context)->microphone, clock, level);
}

cables_t ports_cables(ports_t *ports) {
    return (cables_t){
        .context = ports,
        .serial_out = serial_out,
        .serial_in = ports->pty >= 0 ? serial_in : NULL,
        .printed = ports->printer.stream ? printed : NULL,
        .sound = ports->wav || ports->listener ? sound : NULL,
        .microphone = ports->microphone.file ? microphone : NULL,
    };
}

bool ports_close(ports_t *ports, bool keep) {
    bool ok = capture_close(&ports->serial, keep);
    ok = capture_close(&ports->printer, keep) && ok;
    if (ports->wav) {
        const bool clean = sf_error(ports->wav) == SF_ERR_NO_ERROR;
        ok = finish_draft(&ports->wav_draft, sf_close(ports->wav) == 0 && clean, keep) && ok;
    }
    microphone_close(&ports->microphone);
    if (ports->pty >= 0) close(ports->pty);
    if (ports->pty_slave >= 0) close(ports->pty_slave);
    return ok;
}
