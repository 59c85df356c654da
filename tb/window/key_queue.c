#include "window/key_queue.h"

#include "common/keymap.h"

#include <string.h>

// A code above FFh has a prefix.
#define KEY(name, code) [SDL_SCANCODE_##name] = code
// clang-format off
static const uint16_t CODES[SDL_NUM_SCANCODES] = {
    KEY(ESCAPE, 0x01), KEY(1, 0x02), KEY(2, 0x03), KEY(3, 0x04), KEY(4, 0x05), KEY(5, 0x06),
    KEY(6, 0x07), KEY(7, 0x08), KEY(8, 0x09), KEY(9, 0x0A), KEY(0, 0x0B), KEY(MINUS, 0x0C),
    KEY(EQUALS, 0x0D), KEY(BACKSPACE, 0x0E), KEY(TAB, 0x0F), KEY(Q, 0x10), KEY(W, 0x11),
    KEY(E, 0x12), KEY(R, 0x13), KEY(T, 0x14), KEY(Y, 0x15), KEY(U, 0x16), KEY(I, 0x17),
    KEY(O, 0x18), KEY(P, 0x19), KEY(LEFTBRACKET, 0x1A), KEY(RIGHTBRACKET, 0x1B), KEY(RETURN, 0x1C),
    KEY(LCTRL, 0x1D), KEY(A, 0x1E), KEY(S, 0x1F), KEY(D, 0x20), KEY(F, 0x21), KEY(G, 0x22),
    KEY(H, 0x23), KEY(J, 0x24), KEY(K, 0x25), KEY(L, 0x26), KEY(SEMICOLON, 0x27),
    KEY(APOSTROPHE, 0x28), KEY(GRAVE, 0x29), KEY(LSHIFT, 0x2A), KEY(BACKSLASH, 0x2B), KEY(Z, 0x2C),
    KEY(X, 0x2D), KEY(C, 0x2E), KEY(V, 0x2F), KEY(B, 0x30), KEY(N, 0x31), KEY(M, 0x32),
    KEY(COMMA, 0x33), KEY(PERIOD, 0x34), KEY(SLASH, 0x35), KEY(RSHIFT, 0x36),
    KEY(KP_MULTIPLY, 0x37), KEY(LALT, 0x38), KEY(SPACE, 0x39), KEY(CAPSLOCK, 0x3A), KEY(F1, 0x3B),
    KEY(F2, 0x3C), KEY(F3, 0x3D), KEY(F4, 0x3E), KEY(F5, 0x3F), KEY(F6, 0x40), KEY(F7, 0x41),
    KEY(F8, 0x42), KEY(F9, 0x43), KEY(F10, 0x44), KEY(NUMLOCKCLEAR, 0x45), KEY(SCROLLLOCK, 0x46),
    KEY(KP_7, 0x47), KEY(KP_8, 0x48), KEY(KP_9, 0x49), KEY(KP_MINUS, 0x4A), KEY(KP_4, 0x4B),
    KEY(KP_5, 0x4C), KEY(KP_6, 0x4D), KEY(KP_PLUS, 0x4E), KEY(KP_1, 0x4F), KEY(KP_2, 0x50),
    KEY(KP_3, 0x51), KEY(KP_0, 0x52), KEY(KP_PERIOD, 0x53), KEY(NONUSBACKSLASH, 0x56),
    KEY(F11, 0x57), KEY(F12, 0x58), KEY(KP_ENTER, 0xE01C), KEY(RCTRL, 0xE01D),
    KEY(KP_DIVIDE, 0xE035), KEY(PRINTSCREEN, 0xE037), KEY(RALT, 0xE038), KEY(PAUSE, 0xE046),
    KEY(HOME, 0xE047), KEY(UP, 0xE048), KEY(PAGEUP, 0xE049), KEY(LEFT, 0xE04B), KEY(RIGHT, 0xE04D),
    KEY(END, 0xE04F), KEY(DOWN, 0xE050), KEY(PAGEDOWN, 0xE051), KEY(INSERT, 0xE052),
    KEY(DELETE, 0xE053),
};
// clang-format on

enum { SYSTEM_REQUEST = 0x54, ROOM_FOR_RELEASES = KEY_QUEUE_SIZE / 2 };

static void add(key_queue_t *queue, uint16_t code) {
    if (queue->count + 2 > KEY_QUEUE_SIZE) return;
    if (code > UINT8_MAX) queue->codes[queue->count++] = code >> 8;
    queue->codes[queue->count++] = (uint8_t)code;
}

// Pause is sent as Ctrl and Num Lock behind a prefix, pressed and released at once. With Ctrl it is
// Break, an ordinary key.
static void add_pause(key_queue_t *queue) {
    static const uint16_t codes[] = {0xE11D, 0x45, 0xE19D, 0xC5};
    for (size_t i = 0; i < sizeof codes / sizeof codes[0]; i++)
        add(queue, codes[i]);
}

void key_queue_press(key_queue_t *queue, SDL_Scancode key) {
    const uint16_t *held = queue->held;
    if (!CODES[key] || queue->count > ROOM_FOR_RELEASES) return;
    if (key == SDL_SCANCODE_PAUSE && !held[SDL_SCANCODE_LCTRL] && !held[SDL_SCANCODE_RCTRL]) {
        add_pause(queue);
        return;
    }
    const bool alt = held[SDL_SCANCODE_LALT] || held[SDL_SCANCODE_RALT];
    queue->held[key] = key == SDL_SCANCODE_PRINTSCREEN && alt ? SYSTEM_REQUEST : CODES[key];
    add(queue, queue->held[key]);
}

void key_queue_release(key_queue_t *queue, SDL_Scancode key) {
    if (queue->held[key]) add(queue, queue->held[key] | KEYMAP_BREAK);
    queue->held[key] = 0;
}

void key_queue_feed(key_queue_t *queue, keyboard_t *keyboard) {
    size_t sent = 0;
    while (sent < queue->count && keyboard->count < KEYBOARD_BUFFER_SIZE)
        keyboard_send(keyboard, queue->codes[sent++]);
    queue->count -= sent;
    memmove(queue->codes, queue->codes + sent, queue->count);
}
