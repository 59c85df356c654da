#include "usb/bus.h"

#include "common/timebase.h"
#include "usb/fpga.h"
#include "usb/ft231x.h"

#include <inttypes.h>
#include <libusb.h>
#include <stdio.h>
#include <string.h>

// A transfer starts with the next frame of 1 ms, and a frame has room for 19 bulk packets.
#define FRAME_CLOCKS CLOCKS_FROM_US(1000)
#define PACKET_CLOCKS (FRAME_CLOCKS / 19)
#define NEVER UINT64_MAX

static struct {
    ft231x_t chip;
    uint64_t clock;
    char product[64], serial[64];
    bool plugged, driver_attached, forbidden, busy;
    uint64_t extra_frames;         // that each transfer waits
    uint64_t unplug_at, signal_at; // in bytes that the line has carried
    int32_t signal;
} bus;

static uint64_t line_bytes(void) {
    return bus.chip.counts.sent + bus.chip.counts.received;
}

static void plug(bool plugged) {
    ft231x_power_on(&bus.chip);
    bus.plugged = bus.driver_attached = plugged;
    bus.unplug_at = NEVER;
}

void bus_power_on(const char *serial) {
    snprintf(bus.product, sizeof bus.product, "ULX3S FPGA 85K (simulated)");
    snprintf(bus.serial, sizeof bus.serial, "%s", serial);
    bus.signal_at = NEVER;
    plug(true);
}

void bus_run(uint64_t clocks) {
    bus.clock += clocks;
    for (; clocks; clocks--) {
        ft231x_tick(&bus.chip, fpga_tick(bus.chip.txd));
        if (line_bytes() >= bus.unplug_at) plug(false);
    }
}

uint64_t bus_microseconds(void) {
    return (uint64_t)((double)bus.clock * 1e6 / CLOCK_HZ);
}

// Returns the clock at which the transfer times out.
static uint64_t begin_transfer(uint32_t timeout_ms) {
    const uint64_t deadline = timeout_ms ? bus.clock + timeout_ms * FRAME_CLOCKS : NEVER;
    bus_run((1 + bus.extra_frames) * FRAME_CLOCKS - bus.clock % FRAME_CLOCKS);
    return deadline;
}

static int32_t await_packet(uint64_t deadline) {
    bus_run(PACKET_CLOCKS);
    return !bus.plugged ? LIBUSB_ERROR_NO_DEVICE : bus.clock > deadline ? LIBUSB_ERROR_TIMEOUT : 0;
}

static int32_t control(const wire_request_t *request) {
    const int32_t error = await_packet(begin_transfer(0));
    if (error || ft231x_control(&bus.chip, request->request, request->value, request->index))
        return error;
    return LIBUSB_ERROR_PIPE;
}

static int32_t bulk_out(const wire_request_t *request) {
    const uint64_t deadline = begin_transfer(request->timeout_ms);
    for (size_t done = 0; done < request->length;) {
        const size_t left = request->length - done;
        const size_t size = left < FT231X_PACKET_BYTES ? left : FT231X_PACKET_BYTES;
        const int32_t error = await_packet(deadline);
        if (error) return error;
        if (ft231x_packet_out(&bus.chip, request->data + done, size)) done += size;
    }
    return (int32_t)request->length;
}

// A short packet ends it.
static int32_t bulk_in(const wire_request_t *request, uint8_t *data) {
    const uint64_t deadline = begin_transfer(request->timeout_ms);
    size_t done = 0;
    while (done % FT231X_PACKET_BYTES == 0 && done + FT231X_PACKET_BYTES <= request->length) {
        const int32_t error = await_packet(deadline);
        if (error) return error;
        done += ft231x_packet_in(&bus.chip, data + done);
    }
    return (int32_t)done;
}

static int32_t claim(bool auto_detach) {
    if (bus.busy || (bus.driver_attached && !auto_detach)) return LIBUSB_ERROR_BUSY;
    bus.driver_attached = false;
    return 0;
}

int32_t bus_call(const wire_request_t *request, wire_reply_t *reply) {
    if (!bus.plugged) return LIBUSB_ERROR_NO_DEVICE;
    if (request->length > WIRE_MAX_BYTES) return LIBUSB_ERROR_INVALID_PARAM;
    if (line_bytes() >= bus.signal_at) {
        reply->signal = bus.signal;
        bus.signal_at = NEVER;
    }
    switch (request->call) {
    case WIRE_NAME:
        return sprintf((char *)reply->data, "%s",
                       request->index == WIRE_SERIAL ? bus.serial : bus.product);
    case WIRE_OPEN: return bus.forbidden ? LIBUSB_ERROR_ACCESS : 0;
    case WIRE_DETACH: bus.driver_attached = false; return 0;
    case WIRE_CLAIM: return claim(request->value);
    case WIRE_RELEASE: bus.driver_attached = request->value; return 0;
    case WIRE_CONTROL: return control(request);
    case WIRE_BULK_OUT: return bulk_out(request);
    case WIRE_BULK_IN: return bulk_in(request, reply->data);
    default: return LIBUSB_ERROR_NOT_SUPPORTED;
    }
}

static bool run(const argument_t *milliseconds, problem_t *answer) {
    bus_run(milliseconds->number * FRAME_CLOCKS);
    return ANSWER(answer, "%.3f s since power-on", (double)bus.clock / CLOCK_HZ);
}

static bool show_counts(const argument_t *none, problem_t *answer) {
    (void)none;
    const ft231x_counts_t *counts = &bus.chip.counts;
    return ANSWER(answer,
                  "microseconds=%" PRIu64 " sent=%" PRIu64 " received=%" PRIu64 " damaged=%" PRIu64
                  " overruns=%" PRIu64 " plugged=%d driver=%d",
                  bus_microseconds(), counts->sent, counts->received, counts->damaged,
                  counts->overruns, bus.plugged, bus.driver_attached);
}

static bool set(const argument_t *arguments, problem_t *answer) {
    const char *name = arguments[0].text;
    const uint64_t value = arguments[1].number;
    if (strcmp(name, "plugged") == 0)
        plug(value);
    else if (strcmp(name, "unplug-after") == 0) // bytes
        bus.unplug_at = line_bytes() + value;
    else if (strcmp(name, "forbidden") == 0)
        bus.forbidden = value;
    else if (strcmp(name, "busy") == 0)
        bus.busy = value;
    else if (strcmp(name, "extra-latency") == 0) // milliseconds
        bus.extra_frames = value;
    else if (strcmp(name, "bit-bang") == 0)
        bus.chip.bit_bang = value;
    else
        return problem_set(answer, "%s: no such setting", name);
    return true;
}

static bool set_noise(const argument_t *arguments, problem_t *answer) {
    (void)answer;
    bus.chip.noise = (ft231x_noise_t){{arguments[0].number},
                                      (uint32_t)arguments[1].number,
                                      (uint32_t)arguments[2].number,
                                      (uint32_t)arguments[3].number};
    return true;
}

static bool set_signal(const argument_t *arguments, problem_t *answer) {
    (void)answer;
    bus.signal = (int32_t)arguments[0].number;
    bus.signal_at = line_bytes() + arguments[1].number;
    return true;
}

static bool set_product(const argument_t *name, problem_t *answer) {
    (void)answer;
    snprintf(bus.product, sizeof bus.product, "%s", name->text);
    return true;
}

const board_command_t BUS_COMMANDS[] = {
    {"run", "n", run},             // MILLISECONDS
    {"counts", "", show_counts},   //
    {"usb", "tn", set},            // SETTING VALUE
    {"noise", "nnnn", set_noise},  // SEED DROP DOUBLE CORRUPT, each one in so many bytes
    {"signal", "nn", set_signal},  // NUMBER BYTES: the program gets it after so many
    {"product", "t", set_product}, // NAME
    {0},
};
