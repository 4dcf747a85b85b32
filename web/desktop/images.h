// The files that the desktop window has opened, and where each disk came from.
#ifndef DESKTOP_IMAGES_H
#define DESKTOP_IMAGES_H

#include "granule.h"

// Starts as zeros.
typedef struct {
    bool write; // changes go back to the files
    char *paths[GRANULE_DRIVES];
} Images;

// These report any trouble on stderr.
bool images_open(Images *images, Granule *machine, const char *path);
bool images_close(Images *images, const Granule *machine);

#endif
