#include "host/operator.h"

#include "common/keys.h"

#define KEY_CLOCKS CLOCKS_FROM_US(30000)
#define REACTION_CLOCKS CLOCKS_FROM_US(100000) // programs often flush the keys after a prompt
#define GLANCE_CLOCKS CLOCKS_FROM_US(10000)

static bool on_screen(const computer_t *computer, const char *text) {
    char screen[SCREEN_TEXT_SIZE];
    computer_screen_text(computer, screen);
    if (strstr(screen, text)) return true;

    // The screen's lines are trimmed, so blanks that end the text also match the end of a line.
    size_t length = strlen(text);
    while (length && text[length - 1] == ' ')
        length--;
    for (const char *end = screen; text[length] && (end = strchr(end, '\n')); end++)
        if ((size_t)(end - screen) >= length && strncmp(end - length, text, length) == 0)
            return true;
    return false;
}

static bool type_on(operator_t *self, uint64_t now) {
    keyboard_t *keyboard = &self->computer->devices.keyboard;
    if (now < self->next_key || !keyboard_is_empty(keyboard)) return false;
    if (!*self->typing) return true;
    keystroke_t stroke;
    problem_t checked_before;
    keys_next(&self->typing, &stroke, &checked_before);
    for (size_t i = 0; i < stroke.count; i++)
        keyboard_send(keyboard, stroke.codes[i]);
    self->next_key = now + KEY_CLOCKS;
    return false;
}

static void start(operator_t *self, const action_t *action, uint64_t now) {
    self->started = true;
    self->since = now;
    self->typing = action->text;
    problem_t problem;
    bool ok = true;
    if (action->kind == ACTION_INSERT)
        ok = drives_insert(self->drives, action->unit, action->text, DISK_SWAP_CLOCKS, &problem);
    if (action->kind == ACTION_EJECT) ok = drives_eject(self->drives, action->unit, &problem);
    if (action->kind == ACTION_RESET) computer_reset(self->computer);
    if (ok) return;
    fprintf(stderr, "%s\n", problem.text);
    self->status = STATUS_BAD_INPUT;
}

static bool finished(operator_t *self, const action_t *action, uint64_t now) {
    switch (action->kind) {
    case ACTION_UNTIL:
        self->next_key = now + REACTION_CLOCKS;
        return on_screen(self->computer, action->text);
    case ACTION_TYPE: return type_on(self, now);
    case ACTION_WAIT: return now - self->since >= action->clocks;
    case ACTION_INSERT: return !drives_update(self->drives);
    default: return true;
    }
}

uint64_t operator_step(operator_t *self) {
    const uint64_t now = self->computer->sim.clock;
    for (; !operator_done(self); self->index++, self->started = false) {
        const action_t *action = &self->actions->items[self->index];
        if (!self->started) start(self, action, now);
        if (self->status != STATUS_OK) break;
        if (finished(self, action, now)) continue;
        if (action->kind == ACTION_WAIT) return self->since + action->clocks;
        if (now - self->since >= self->patience) operator_stop(self);
        return now + GLANCE_CLOCKS;
    }
    return UINT64_MAX;
}

void operator_stop(operator_t *self) {
    for (; !operator_done(self) && self->status == STATUS_OK; self->index++) {
        const action_t *action = &self->actions->items[self->index];
        if (action->kind != ACTION_UNTIL) continue;
        fprintf(stderr, "--until: \"%s\" did not appear in %.2f s of machine time\n", action->text,
                (double)self->computer->sim.clock / CLOCK_HZ);
        self->status = STATUS_FAILED;
    }
}
