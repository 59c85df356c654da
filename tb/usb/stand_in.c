// A libusb whose devices are the simulated boards at the sockets that SIMULATED_BOARDS lists, with
// colons between. It has the real library's name and is loaded in its place, so that no call can
// reach real USB.
//
// The monotonic clock is replaced by the board's. The program's timeouts then follow simulated
// time, and the host's speed decides nothing.
#include "usb/wire.h"

#include <libusb.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

enum { MAX_BOARDS = 8, PACKET_BYTES = 64, ENDPOINT_IN = 0x81, ENDPOINT_OUT = 0x02 };

struct libusb_context {
    char unused;
};

struct libusb_device {
    struct sockaddr_un address;
};

struct libusb_device_handle {
    libusb_device *device;
    int auto_detach;
};

static libusb_device devices[MAX_BOARDS];
static wire_request_t request;
static wire_reply_t reply;

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's names are reserved
int clock_gettime(clockid_t clock, struct timespec *now) {
    if (clock != CLOCK_MONOTONIC) return timespec_get(now, TIME_UTC) ? 0 : -1;
    now->tv_sec = (time_t)(reply.microseconds / 1000000);
    now->tv_nsec = (long)(reply.microseconds % 1000000 * 1000);
    return 0;
}

// Sends `request`, with this much of its data. A board that has gone is one that was unplugged.
static int call(const libusb_device *device, wire_call_t what, size_t bytes) {
    const int line = socket(AF_UNIX, SOCK_SEQPACKET, 0);
    if (line < 0) return LIBUSB_ERROR_OTHER;
    request.call = what;
    const int answered =
        connect(line, (const struct sockaddr *)&device->address, sizeof device->address) == 0 &&
        send(line, &request, offsetof(wire_request_t, data) + bytes, MSG_NOSIGNAL) > 0 &&
        recv(line, &reply, sizeof reply, 0) > 0;
    close(line);
    if (answered && reply.signal) raise(reply.signal);
    return answered ? reply.result : LIBUSB_ERROR_NO_DEVICE;
}

int libusb_init(libusb_context **ctx) {
    static libusb_context context;
    if (ctx) *ctx = &context;
    return 0;
}

ssize_t libusb_get_device_list(libusb_context *ctx, libusb_device ***list) {
    (void)ctx;
    static libusb_device *present[MAX_BOARDS + 1];
    const char *paths = getenv("SIMULATED_BOARDS");
    ssize_t count = 0;
    while (paths && *paths && count < MAX_BOARDS) {
        const size_t length = strcspn(paths, ":");
        libusb_device *device = &devices[count];
        device->address = (struct sockaddr_un){.sun_family = AF_UNIX};
        if (length < sizeof device->address.sun_path) {
            memcpy(device->address.sun_path, paths, length);
            if (call(device, WIRE_NAME, 0) >= 0) present[count++] = device;
        }
        paths += length + (paths[length] == ':');
    }
    present[count] = NULL;
    *list = present;
    return count;
}

int libusb_get_device_descriptor(libusb_device *dev, struct libusb_device_descriptor *desc) {
    (void)dev;
    *desc = (struct libusb_device_descriptor){.idVendor = 0x0403,
                                              .idProduct = 0x6015,
                                              .bcdDevice = 0x1000,
                                              .iProduct = WIRE_PRODUCT,
                                              .iSerialNumber = WIRE_SERIAL,
                                              .bNumConfigurations = 1};
    return 0;
}

int libusb_get_config_descriptor(libusb_device *dev, uint8_t config_index,
                                 struct libusb_config_descriptor **config) {
    (void)dev;
    static const struct libusb_endpoint_descriptor ENDPOINTS[] = {
        {.bEndpointAddress = ENDPOINT_IN, .wMaxPacketSize = PACKET_BYTES},
        {.bEndpointAddress = ENDPOINT_OUT, .wMaxPacketSize = PACKET_BYTES},
    };
    static const struct libusb_interface_descriptor SETTING = {.bNumEndpoints = 2,
                                                               .endpoint = ENDPOINTS};
    static const struct libusb_interface INTERFACE = {&SETTING, 1};
    static struct libusb_config_descriptor only = {
        .bNumInterfaces = 1, .bConfigurationValue = 1, .interface = &INTERFACE};
    *config = &only;
    return config_index ? LIBUSB_ERROR_NOT_FOUND : 0;
}

int libusb_open(libusb_device *dev, libusb_device_handle **dev_handle) {
    const int result = call(dev, WIRE_OPEN, 0);
    if (result < 0) return result;
    *dev_handle = calloc(1, sizeof **dev_handle);
    if (!*dev_handle) return LIBUSB_ERROR_NO_MEM;
    (*dev_handle)->device = dev;
    return 0;
}

void libusb_close(libusb_device_handle *dev_handle) {
    free(dev_handle);
}

int libusb_get_string_descriptor_ascii(libusb_device_handle *dev_handle, uint8_t desc_index,
                                       unsigned char *data, int length) {
    request.index = desc_index;
    int result = call(dev_handle->device, WIRE_NAME, 0);
    if (result < 0) return result;
    if (result >= length) result = length - 1;
    memcpy(data, reply.data, (size_t)result);
    data[result] = '\0';
    return result;
}

int libusb_set_auto_detach_kernel_driver(libusb_device_handle *dev_handle, int enable) {
    dev_handle->auto_detach = enable;
    return 0;
}

static int interface_call(libusb_device_handle *handle, wire_call_t what, int interface) {
    request.value = (uint32_t)handle->auto_detach;
    return interface ? LIBUSB_ERROR_NOT_FOUND : call(handle->device, what, 0);
}

int libusb_detach_kernel_driver(libusb_device_handle *dev_handle, int interface_number) {
    return interface_call(dev_handle, WIRE_DETACH, interface_number);
}

int libusb_claim_interface(libusb_device_handle *dev_handle, int interface_number) {
    return interface_call(dev_handle, WIRE_CLAIM, interface_number);
}

int libusb_release_interface(libusb_device_handle *dev_handle, int interface_number) {
    return interface_call(dev_handle, WIRE_RELEASE, interface_number);
}

int libusb_bulk_transfer(libusb_device_handle *dev_handle, unsigned char endpoint,
                         unsigned char *data, int length, int *actual_length,
                         unsigned int timeout) {
    const int in = endpoint == ENDPOINT_IN;
    *actual_length = 0;
    if ((!in && endpoint != ENDPOINT_OUT) || length > WIRE_MAX_BYTES)
        return LIBUSB_ERROR_INVALID_PARAM;
    request.length = (uint32_t)length;
    request.timeout_ms = timeout;
    if (!in) memcpy(request.data, data, request.length);
    const int result = in ? call(dev_handle->device, WIRE_BULK_IN, 0)
                          : call(dev_handle->device, WIRE_BULK_OUT, request.length);
    if (result < 0) return result;
    if (in) memcpy(data, reply.data, (size_t)result);
    *actual_length = result;
    return 0;
}

// From here on, the functions have no use for most of their parameters.
#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)

int libusb_control_transfer(libusb_device_handle *dev_handle, uint8_t request_type,
                            uint8_t bRequest, uint16_t wValue, uint16_t wIndex, unsigned char *data,
                            uint16_t wLength, unsigned int timeout) {
    if (request_type != LIBUSB_REQUEST_TYPE_VENDOR || wLength) return LIBUSB_ERROR_PIPE;
    request.request = bRequest;
    request.value = wValue;
    request.index = wIndex;
    return call(dev_handle->device, WIRE_CONTROL, 0);
}

const char *libusb_strerror(int errcode) {
    return "an error of the simulated USB";
}

int libusb_get_configuration(libusb_device_handle *dev, int *config) {
    *config = 1;
    return 0;
}

int libusb_set_configuration(libusb_device_handle *dev_handle, int configuration) {
    return configuration == 1 ? 0 : LIBUSB_ERROR_NOT_FOUND;
}

uint8_t libusb_get_bus_number(libusb_device *dev) {
    return 1;
}

uint8_t libusb_get_device_address(libusb_device *dev) {
    return (uint8_t)(dev - devices + 1);
}

// All that these would count or free is static.
libusb_device *libusb_ref_device(libusb_device *dev) {
    return dev;
}
void libusb_unref_device(libusb_device *dev) {}
void libusb_free_device_list(libusb_device **list, int unref_devices) {}
void libusb_free_config_descriptor(struct libusb_config_descriptor *config) {}
void libusb_exit(libusb_context *ctx) {}

// Asynchronous transfers are not modelled, and say so.
struct libusb_transfer *libusb_alloc_transfer(int iso_packets) {
    return NULL;
}
void libusb_free_transfer(struct libusb_transfer *transfer) {}
int libusb_submit_transfer(struct libusb_transfer *transfer) {
    return LIBUSB_ERROR_NOT_SUPPORTED;
}
int libusb_cancel_transfer(struct libusb_transfer *transfer) {
    return LIBUSB_ERROR_NOT_SUPPORTED;
}
int libusb_handle_events_timeout(libusb_context *ctx, struct timeval *tv) {
    return LIBUSB_ERROR_NOT_SUPPORTED;
}
int libusb_handle_events_timeout_completed(libusb_context *ctx, struct timeval *tv,
                                           int *completed) {
    return LIBUSB_ERROR_NOT_SUPPORTED;
}
// NOLINTEND(misc-unused-parameters)
