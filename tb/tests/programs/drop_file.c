// Preloaded into tandysim by test_window.py, since xdotool cannot drag a file. When a file called
// "drop" appears in the working folder, SDL gets the event of a drop of the path written in it.
#include <SDL2/SDL.h>
#include <stdio.h>

int SDL_PollEvent(SDL_Event *event) {
    char path[1024];
    FILE *request = fopen("drop", "r");
    if (request) {
        SDL_Event drop = {.drop = {.type = SDL_DROPFILE}};
        if (fgets(path, sizeof path, request)) {
            drop.drop.file = SDL_strdup(path);
            SDL_PushEvent(&drop);
            remove("drop");
        }
        fclose(request);
    }
    return SDL_WaitEventTimeout(event, 0);
}
