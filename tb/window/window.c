#include "window/window.h"

#include "commands/shared_options.h"
#include "common/memory.h"
#include "host/screenshot.h"
#include "window/joysticks.h"
#include "window/key_queue.h"

#include <stdlib.h>
#include <unistd.h>

// Either monitor's raster fills a 4:3 tube.
enum { TUBE_WIDTH = 960, TUBE_HEIGHT = 720 };

// Sound is queued this far ahead, and dropped when the queue is four times as long.
enum { SOUND_LEAD = SPEAKER_RATE / 20 };

#define MOST_LAG_SECONDS 0.1 // that the machine will hurry to make up
#define NOTICE_SECONDS 4.0

struct window {
    computer_t *computer;
    drives_t *drives;
    SDL_Window *sdl;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    SDL_AudioDeviceID audio;
    key_queue_t keys;
    joysticks_t joysticks;
    uint64_t frames;
    double epoch; // the host's time at which the machine's would have been 0
    double notice_until;
    bool closed;
};

static const char TITLE[] = "Tandy 1000 SL";

static bool display_exists(void) {
    static const char *const names[] = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        const char *value = getenv(names[i]);
        if (value && *value) return true;
    }
    return false;
}

static bool open_picture(window_t *window) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "linear");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) return false;
    // SDL falls back on a driver that shows nothing when the display does not answer.
    if (!getenv("SDL_VIDEODRIVER") && strcmp(SDL_GetCurrentVideoDriver(), "offscreen") == 0)
        return SDL_SetError("the display does not answer") == 0;
    window->sdl = SDL_CreateWindow(TITLE, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                                   TUBE_WIDTH, TUBE_HEIGHT, SDL_WINDOW_RESIZABLE);
    if (window->sdl) window->renderer = SDL_CreateRenderer(window->sdl, -1, 0);
    if (!window->renderer) return false;
    SDL_RenderSetLogicalSize(window->renderer, TUBE_WIDTH, TUBE_HEIGHT);
    window->texture =
        SDL_CreateTexture(window->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                          MONITOR_MAX_WIDTH, 2 * MONITOR_MAX_HEIGHT);
    return window->texture != NULL;
}

static void open_sound(window_t *window) {
    const SDL_AudioSpec wanted = {
        .freq = SPEAKER_RATE, .format = AUDIO_S16SYS, .channels = 1, .samples = 512};
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) == 0)
        window->audio = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    if (window->audio)
        SDL_PauseAudioDevice(window->audio, 0);
    else
        fprintf(stderr, "no sound: %s\n", SDL_GetError());
}

window_t *window_open(computer_t *computer, drives_t *drives) {
    if (!display_exists()) return NULL;
    window_t *window = must_allocate(sizeof *window);
    window->computer = computer;
    window->drives = drives;
    if (!open_picture(window)) {
        fprintf(stderr, "no window, so running headless: %s\n", SDL_GetError());
        window_close(window);
        return NULL;
    }
    open_sound(window);
    joysticks_open(&window->joysticks);
    fputs("Ctrl+Alt with R: reset, S: screenshot, J: arrow keys as joystick, F: full screen, "
          "Q: quit.\nDrop an image on the window for drive A, with Shift for drive B.\n",
          stderr);
    return window;
}

void window_close(window_t *window) {
    if (window->renderer) SDL_DestroyRenderer(window->renderer);
    if (window->sdl) SDL_DestroyWindow(window->sdl);
    SDL_Quit();
    free(window);
}

void window_play(void *context, const int16_t *samples, size_t count) {
    static const int16_t silence[SOUND_LEAD];
    const window_t *window = context;
    if (!window->audio) return;
    const size_t queued = SDL_GetQueuedAudioSize(window->audio) / sizeof *samples;
    if (queued == 0) SDL_QueueAudio(window->audio, silence, sizeof silence);
    if (queued < 4 * SOUND_LEAD)
        SDL_QueueAudio(window->audio, samples, (Uint32)(count * sizeof *samples));
}

// Each line goes in twice, which keeps the lines distinct when the picture is scaled.
static void draw(window_t *window) {
    const monitor_frame_t *frame = &window->computer->devices.monitor.frame;
    const SDL_Rect area = {0, 0, (int)frame->width, 2 * (int)frame->height};
    void *pixels;
    int pitch;
    if (SDL_LockTexture(window->texture, &area, &pixels, &pitch) != 0) return;
    for (size_t y = 0; y < frame->height; y++) {
        uint8_t *line = (uint8_t *)pixels + 2 * y * (size_t)pitch;
        for (size_t x = 0; x < frame->width; x++)
            ((uint32_t *)line)[x] = frame->palette[frame->pixels[y * frame->width + x]];
        memcpy(line + pitch, line, frame->width * sizeof(uint32_t));
    }
    SDL_UnlockTexture(window->texture);
    SDL_RenderClear(window->renderer);
    SDL_RenderCopy(window->renderer, window->texture, &area, NULL);
    SDL_RenderPresent(window->renderer);
}

// Says it on the terminal, and for a while in the title.
static void notice(window_t *window, const char *subject, const char *text) {
    char line[PATH_MAX + 64];
    snprintf(line, sizeof line, "%s%s", subject, text);
    fprintf(stderr, "%s\n", line);
    SDL_SetWindowTitle(window->sdl, line);
    window->notice_until = host_seconds() + NOTICE_SECONDS;
}

static void take_screenshot(window_t *window) {
    char path[32];
    unsigned number = 0;
    do
        snprintf(path, sizeof path, "tandysim-%03u.png", ++number);
    while (access(path, F_OK) == 0);
    problem_t problem;
    if (screenshot_save(&window->computer->devices.monitor.frame, path, &problem))
        notice(window, path, ": saved");
    else
        notice(window, problem.text, "");
}

static void drop_file(window_t *window, const char *path) {
    const unsigned unit = SDL_GetModState() & KMOD_SHIFT ? 1 : 0;
    problem_t problem;
    if (drives_insert(window->drives, unit, path, DISK_SWAP_CLOCKS, &problem))
        notice(window, path, unit ? ": in drive B" : ": in drive A");
    else
        notice(window, problem.text, "");
}

// Returns false if the key is not one of the window's own.
static bool hot_key(window_t *window, const SDL_Keysym *key) {
    if (!(key->mod & KMOD_CTRL) || !(key->mod & KMOD_ALT)) return false;
    const Uint32 full = SDL_WINDOW_FULLSCREEN_DESKTOP;
    switch (key->sym) {
    case SDLK_q: window->closed = true; break;
    case SDLK_s: take_screenshot(window); break;
    case SDLK_f:
        SDL_SetWindowFullscreen(window->sdl, ~SDL_GetWindowFlags(window->sdl) & full);
        break;
    case SDLK_r:
        computer_reset(window->computer);
        window->keys = (key_queue_t){0};
        break;
    case SDLK_j:
        window->joysticks.on_keys = !window->joysticks.on_keys;
        notice(window, "The arrow keys, Z and X are ",
               window->joysticks.on_keys ? "the joystick" : "keys again");
        break;
    default: return false;
    }
    return true;
}

static void handle(window_t *window, const SDL_Event *event) {
    const SDL_Keysym *key = &event->key.keysym;
    switch (event->type) {
    case SDL_QUIT: window->closed = true; break;
    case SDL_KEYDOWN:
        if (event->key.repeat && (key->mod & KMOD_CTRL) && (key->mod & KMOD_ALT)) break;
        if (!hot_key(window, key) && !joysticks_take_key(&window->joysticks, key->scancode))
            key_queue_press(&window->keys, key->scancode);
        break;
    case SDL_KEYUP: key_queue_release(&window->keys, key->scancode); break;
    case SDL_DROPFILE:
        drop_file(window, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_JOYDEVICEADDED:
    case SDL_JOYDEVICEREMOVED: joysticks_find(&window->joysticks); break;
    default: break;
    }
}

// Sleeps until real time has caught up. Returns whether the machine is behind instead.
static bool pace(window_t *window) {
    const double machine = (double)window->computer->sim.clock / CLOCK_HZ;
    double ahead = machine - (host_seconds() - window->epoch);
    if (ahead < -MOST_LAG_SECONDS || ahead > 1) {
        window->epoch = host_seconds() - machine;
        ahead = 0;
    }
    if (ahead > 0) SDL_Delay((Uint32)(ahead * 1000));
    return ahead < -MOST_LAG_SECONDS / 2;
}

bool window_update(window_t *window) {
    computer_t *computer = window->computer;
    const uint64_t new_frames = computer->devices.monitor.frames - window->frames;
    // A host that cannot keep up draws one frame in four.
    if (new_frames >= (pace(window) ? 4 : 1)) {
        window->frames += new_frames;
        draw(window);
    }
    for (SDL_Event event; SDL_PollEvent(&event);)
        handle(window, &event);
    key_queue_feed(&window->keys, &computer->devices.keyboard);
    joysticks_read(&window->joysticks, &computer->sim.in);
    if (window->notice_until > 0 && host_seconds() > window->notice_until) {
        SDL_SetWindowTitle(window->sdl, TITLE);
        window->notice_until = 0;
    }
    return !window->closed;
}
