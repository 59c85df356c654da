#include "tandyctl/transport.h"

#include "common/memory.h"
#include "tandyctl/protocol.h"

#include <ftdi.h>
#include <libusb.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    FTDI_VENDOR = 0x0403,
    FT_X_PRODUCT = 0x6015, // of every FT-X chip: only the product's name tells a board
    LATENCY_MS = 1,
    USB_TIMEOUT_MS = 1000,
    WRITE_BYTES = 32768,
    FTDI_CANNOT_CLAIM = -5, // from ftdi_usb_open_dev
};

#define PRODUCT_PREFIX "ULX3S"

struct transport {
    struct ftdi_context *ftdi;
    board_name_t name;
};

typedef struct {
    struct ftdi_device_list *list;
    libusb_device *devices[TRANSPORT_MAX_BOARDS];
    board_name_t names[TRANSPORT_MAX_BOARDS];
    size_t count;
    int error; // libusb's, from an FT-X chip that would not give its name
} survey_t;

static volatile sig_atomic_t caught_signal;

static void catch_signal(int number) {
    caught_signal = number;
}

// Signals that the caller has us ignore stay ignored.
static void handle_signals(void (*handler)(int)) {
    static const int SIGNALS[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    for (size_t i = 0; i < sizeof SIGNALS / sizeof *SIGNALS; i++) {
        struct sigaction old, action = {.sa_handler = handler, .sa_flags = SA_RESTART};
        if (sigaction(SIGNALS[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(SIGNALS[i], &action, NULL);
    }
}

// libftdi would not say why a device cannot be opened, and fails on one with no serial number.
static int read_name(libusb_device *device, board_name_t *name) {
    struct libusb_device_descriptor descriptor;
    libusb_device_handle *handle;
    *name = (board_name_t){0};
    int result = libusb_get_device_descriptor(device, &descriptor);
    if (result < 0 || (result = libusb_open(device, &handle)) < 0) return result;
    if (descriptor.iProduct)
        result = libusb_get_string_descriptor_ascii(handle, descriptor.iProduct,
                                                    (uint8_t *)name->product, sizeof name->product);
    if (descriptor.iSerialNumber && result >= 0)
        result = libusb_get_string_descriptor_ascii(handle, descriptor.iSerialNumber,
                                                    (uint8_t *)name->serial, sizeof name->serial);
    libusb_close(handle);
    return result;
}

static bool explain_absence(const survey_t *survey, const char *serial, problem_t *problem) {
    if (survey->error == LIBUSB_ERROR_ACCESS)
        return problem_set(problem, "no permission to open the USB device 0403:6015; copy "
                                    "60-tandyctl.rules to /etc/udev/rules.d and plug it in again");
    if (survey->error)
        return problem_set(problem, "cannot open the USB device 0403:6015: %s",
                           libusb_strerror(survey->error));
    if (serial && survey->count)
        return problem_set(problem, "no board has the serial number %s; see `tandyctl list`",
                           serial);
    return problem_set(problem,
                       "no ULX3S board found; connect its US1 port with a cable that carries data");
}

static bool take_survey(struct ftdi_context *ftdi, survey_t *survey, problem_t *problem) {
    *survey = (survey_t){0};
    if (!ftdi) return problem_set(problem, "no ULX3S board found: this system offers no USB");
    if (ftdi_usb_find_all(ftdi, &survey->list, FTDI_VENDOR, FT_X_PRODUCT) < 0)
        return problem_set(problem, "cannot list the USB devices: %s", ftdi_get_error_string(ftdi));
    for (const struct ftdi_device_list *item = survey->list;
         item && survey->count < TRANSPORT_MAX_BOARDS; item = item->next) {
        board_name_t *name = &survey->names[survey->count];
        const int result = read_name(item->dev, name);
        if (result < 0)
            survey->error = result;
        else if (strncmp(name->product, PRODUCT_PREFIX, strlen(PRODUCT_PREFIX)) == 0)
            survey->devices[survey->count++] = item->dev;
    }
    return survey->count || explain_absence(survey, NULL, problem);
}

bool transport_list(board_name_t names[TRANSPORT_MAX_BOARDS], size_t *count, problem_t *problem) {
    struct ftdi_context *ftdi = ftdi_new();
    survey_t survey;
    const bool found = take_survey(ftdi, &survey, problem);
    memcpy(names, survey.names, sizeof survey.names);
    *count = survey.count;
    ftdi_list_free(&survey.list);
    ftdi_free(ftdi);
    return found;
}

static bool choose(const survey_t *survey, const char *serial, size_t *index, problem_t *problem) {
    if (!serial && survey->count > 1)
        return problem_set(problem,
                           "%zu boards found; choose one from `tandyctl list` with --serial",
                           survey->count);
    for (*index = 0; *index < survey->count; ++*index)
        if (!serial || strcmp(serial, survey->names[*index].serial) == 0) return true;
    return explain_absence(survey, serial, problem);
}

// A programmer leaves the chip bit-banging, and the board has no use for CTS.
static bool set_up(struct ftdi_context *ftdi) {
    return ftdi_set_bitmode(ftdi, 0, BITMODE_RESET) == 0 &&
           ftdi_set_baudrate(ftdi, LINK_BAUD) == 0 &&
           ftdi_set_line_property(ftdi, BITS_8, STOP_BIT_1, NONE) == 0 &&
           ftdi_setflowctrl(ftdi, SIO_DISABLE_FLOW_CTRL) == 0 &&
           ftdi_set_latency_timer(ftdi, LATENCY_MS) == 0 &&
           ftdi_read_data_set_chunksize(ftdi, TRANSPORT_READ_BYTES) == 0 &&
           ftdi_write_data_set_chunksize(ftdi, WRITE_BYTES) == 0 && ftdi_tcioflush(ftdi) == 0;
}

static bool open_device(transport_t *transport, const survey_t *survey, size_t index,
                        problem_t *problem) {
    struct ftdi_context *ftdi = transport->ftdi;
    transport->name = survey->names[index];
    ftdi->module_detach_mode = AUTO_DETACH_REATACH_SIO_MODULE;
    ftdi->usb_read_timeout = ftdi->usb_write_timeout = USB_TIMEOUT_MS;
    const int result = ftdi_usb_open_dev(ftdi, survey->devices[index]);
    if (result == FTDI_CANNOT_CLAIM)
        return problem_set(problem, "board %s is in use by another program",
                           transport->name.serial);
    return (result == 0 && set_up(ftdi)) ||
           problem_set(problem, "cannot set up board %s: %s", transport->name.serial,
                       ftdi_get_error_string(ftdi));
}

transport_t *transport_open(const char *serial, problem_t *problem) {
    handle_signals(catch_signal);
    transport_t *transport = must_allocate(sizeof *transport);
    transport->ftdi = ftdi_new();
    survey_t survey;
    size_t index = 0;
    const bool opened = take_survey(transport->ftdi, &survey, problem) &&
                        choose(&survey, serial, &index, problem) &&
                        open_device(transport, &survey, index, problem);
    ftdi_list_free(&survey.list);
    if (opened) return transport;
    transport_close(transport);
    return NULL;
}

void transport_close(transport_t *transport) {
    // Only this releases the interface, which is when the kernel's driver comes back.
    if (transport->ftdi) ftdi_usb_close(transport->ftdi);
    ftdi_free(transport->ftdi);
    free(transport);
    handle_signals(SIG_DFL);
    if (caught_signal) raise(caught_signal);
}

const board_name_t *transport_name(const transport_t *transport) {
    return &transport->name;
}

static bool went_well(const transport_t *transport, int result, problem_t *problem) {
    if (caught_signal) return problem_set(problem, "interrupted");
    return result >= 0 ||
           problem_set(problem, "lost board %s (%s); is it still plugged in?",
                       transport->name.serial, ftdi_get_error_string(transport->ftdi));
}

bool transport_write(transport_t *transport, const uint8_t *data, size_t size, problem_t *problem) {
    return went_well(
        transport, caught_signal ? 0 : ftdi_write_data(transport->ftdi, data, (int)size), problem);
}

// libftdi starts transfer after transfer until it has as much as it was asked for or the line falls
// silent. To get by with one, ask for a byte, and then for what came with it.
bool transport_read(transport_t *transport, uint8_t data[TRANSPORT_READ_BYTES], size_t *size,
                    problem_t *problem) {
    struct ftdi_context *ftdi = transport->ftdi;
    int result = ftdi_read_data(ftdi, data, 1);
    if (result == 1 && ftdi->readbuffer_remaining)
        result += ftdi_read_data(ftdi, data + 1, (int)ftdi->readbuffer_remaining);
    *size = result > 0 ? (size_t)result : 0;
    return went_well(transport, result, problem);
}

uint64_t transport_microseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000 + (uint64_t)now.tv_nsec / 1000;
}
