// Empty data disks as the other DOSes lay them out.
#ifndef SUPPORT_LAYOUTS_H
#define SUPPORT_LAYOUTS_H

#include "granule.h"
#include "support/test.h"

typedef struct {
    const char *name;
    uint8_t version; // in the GAT
    bool mfm;
    bool other_first; // cylinder 0 has the other density
    int sides, cylinders;
    int lump_granules; // of five sectors; 0 if a lump is a cylinder
    int directory_lump, directory_granules;
} DiskLayout;

typedef enum {
    LAYOUT_LDOS_TWO_SIDES,
    LAYOUT_LDOS_DOUBLE,
    LAYOUT_LDOS_LARGEST,
    LAYOUT_LDOS_BOOTABLE,
    LAYOUT_DOSPLUS,
    LAYOUT_MULTIDOS,
    LAYOUT_NEWDOS_SINGLE,
    LAYOUT_NEWDOS_DOUBLE_FIRST,
    LAYOUT_NEWDOS_72_LUMPS,
    LAYOUT_NEWDOS_144_LUMPS,
    LAYOUT_NEWDOS_192_LUMPS,
    LAYOUT_NEWDOS_GPL_5,
    LAYOUT_NEWDOS_GPL_6,
    LAYOUT_NEWDOS_GPL_8,
    LAYOUT_GDOS,
    LAYOUT_COUNT,
} LayoutName;

extern const DiskLayout LAYOUTS[LAYOUT_COUNT];

// Its name is DATA.
GranuleDisk *layout_disk(const DiskLayout *layout);
int layout_granule_bytes(const DiskLayout *layout);
// Fills a disk but for `holes` gaps of so many granules, which reach from its start to its end.
void layout_leave_holes(GranuleDisk *disk, int holes, int granules);

#endif
