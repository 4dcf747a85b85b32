#include "cli/screenshot.h"

#include <stdlib.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#include <stb/stb_image_write.h>

#include "host/replace.h"
#include "media/message.h"

// A dot is two pixels by three, which makes the picture 4:3.
enum {
    DOT_WIDTH = 2,
    DOT_HEIGHT = 3,
    WIDTH = GRANULE_SCREEN_WIDTH * DOT_WIDTH,
    HEIGHT = GRANULE_SCREEN_HEIGHT * DOT_HEIGHT,
};

typedef struct {
    const char *path;
    GranuleMessage *message;
    bool written;
    uint8_t dots[GRANULE_SCREEN_WIDTH * GRANULE_SCREEN_HEIGHT];
    uint8_t pixels[HEIGHT][WIDTH];
} Picture;

// stb hands over the whole file at once.
static void write_png(void *context, void *bytes, int size) {
    Picture *picture = context;
    picture->written = host_write_file(picture->path, bytes, (size_t)size, picture->message);
}

bool screenshot_save(const Granule *machine, const char *path, GranuleMessage *message) {
    Picture *picture = calloc(1, sizeof *picture);
    if (!picture) {
        return message_out_of_memory(message);
    }
    picture->path = path;
    picture->message = message;
    GranuleFrame frame;
    granule_frame(machine, &frame);
    granule_render(&frame, picture->dots);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const int dot = y / DOT_HEIGHT * GRANULE_SCREEN_WIDTH + x / DOT_WIDTH;
            picture->pixels[y][x] = picture->dots[dot] ? UINT8_MAX : 0;
        }
    }
    if (!stbi_write_png_to_func(write_png, picture, WIDTH, HEIGHT, 1, picture->pixels, WIDTH)) {
        message_out_of_memory(message);
    }
    const bool written = picture->written;
    free(picture);
    return written;
}
