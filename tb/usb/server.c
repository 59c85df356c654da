// A simulated board that lasts from one run of tandyctl to the next. It serves a Unix socket until
// its standard input closes.
#include "common/number.h"
#include "common/status.h"
#include "usb/bus.h"
#include "usb/fpga.h"

#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { BACKLOG = 8 };

static const board_command_t *find_command(const char *name) {
    const board_command_t *const lists[] = {BUS_COMMANDS, FPGA_COMMANDS};
    for (size_t i = 0; i < sizeof lists / sizeof(void *); i++)
        for (const board_command_t *command = lists[i]; command->name; command++)
            if (strcmp(name, command->name) == 0) return command;
    return NULL;
}

static bool run_command(const char *word, const char *end, problem_t *answer) {
    if (word >= end || end[-1]) return problem_set(answer, "not a command");
    const board_command_t *command = find_command(word);
    if (!command) return problem_set(answer, "%s: no such command", word);
    argument_t arguments[COMMAND_MAX_ARGUMENTS] = {{0}};
    size_t count = 0;
    for (word += strlen(word) + 1; word < end && command->arguments[count]; count++) {
        arguments[count].text = word;
        if (command->arguments[count] == 'n' && !number_parse(word, &arguments[count].number))
            return problem_set(answer, "%s: %s is not a whole number", command->name, word);
        word += strlen(word) + 1;
    }
    if (word < end || command->arguments[count])
        return problem_set(answer, "%s: wrong number of arguments", command->name);
    return command->run(arguments, answer) &&
           (!fpga_fault() || problem_set(answer, "%s", fpga_fault()));
}

// Returns the number of bytes in the reply's data.
static size_t answer_request(const wire_request_t *request, size_t bytes, wire_reply_t *reply) {
    reply->signal = 0;
    if (request->call != WIRE_COMMAND) {
        reply->result = bus_call(request, reply);
        return reply->result > 0 && request->call != WIRE_BULK_OUT ? (size_t)reply->result : 0;
    }
    const char *words = (const char *)request->data;
    problem_t answer = {""};
    reply->result = run_command(words, words + bytes, &answer) ? 0 : -1;
    return (size_t)sprintf((char *)reply->data, "%s", answer.text);
}

static void serve(int line) {
    static wire_request_t request;
    static wire_reply_t reply;
    const ssize_t bytes =
        recv(line, &request, sizeof request, 0) - (ssize_t)offsetof(wire_request_t, data);
    if (bytes < 0) return;
    const size_t size = answer_request(&request, (size_t)bytes, &reply);
    reply.microseconds = bus_microseconds();
    send(line, &reply, offsetof(wire_reply_t, data) + size, MSG_NOSIGNAL);
}

int main(int argc, char **argv) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    uint64_t seed;
    if (argc != 4 || strlen(argv[1]) >= sizeof address.sun_path || !number_parse(argv[3], &seed)) {
        fprintf(stderr, "Usage: %s SOCKET SERIAL SEED\nThe socket's path has at most %zu bytes.\n",
                argv[0], sizeof address.sun_path - 1);
        return STATUS_BAD_INPUT;
    }
    memcpy(address.sun_path, argv[1], strlen(argv[1]));
    const int listener = socket(AF_UNIX, SOCK_SEQPACKET, 0);
    if (listener < 0 || bind(listener, (const struct sockaddr *)&address, sizeof address) != 0 ||
        listen(listener, BACKLOG) != 0) {
        perror(argv[1]);
        return STATUS_BAD_INPUT;
    }
    fpga_power_on((uint32_t)seed);
    bus_power_on(argv[2]);
    puts("ready");
    fflush(stdout);

    struct pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {listener, POLLIN, 0}};
    while (poll(watched, 2, -1) > 0 && !watched[0].revents) {
        const int line = accept(listener, NULL, NULL);
        if (line < 0) break;
        serve(line);
        close(line);
    }
    unlink(argv[1]);
    return STATUS_OK;
}
