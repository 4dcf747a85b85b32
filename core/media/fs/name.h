// Names, labels and passwords, between the way people write them and the way a directory holds
// them.
#ifndef MEDIA_FS_NAME_H
#define MEDIA_FS_NAME_H

#include "granule/files.h"
#include "media/fs/layout.h"

// Accepts only what a DOS can open: letters and digits, starting with a letter.
bool name_parse(const char *name, uint8_t field[FULL_NAME_SIZE], GranuleMessage *message);
void name_format(const uint8_t field[FULL_NAME_SIZE], char name[GRANULE_NAME_SIZE]);
// True if `name` is how the field is listed, in either case, with "/" or ".".
bool name_matches(const char *name, const uint8_t field[FULL_NAME_SIZE]);

// A disk's label is kept in the sector of its allocation table.
void label_read(const uint8_t *table, GranuleLabel *label);
void label_write(uint8_t *table, const GranuleLabel *label);

// What the hash index table holds for a name.
uint8_t name_hash(const uint8_t field[FULL_NAME_SIZE]);
// NULL is the blank password.
uint16_t password_hash(const char *password);

#endif
