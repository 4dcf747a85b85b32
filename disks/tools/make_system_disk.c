// make_system_disk LIST IMAGE SIZES: lays out the files that LIST names on a JV1 image.
//
// A line of LIST is "KIND NAME VISIBILITY PATH"; disks/modules.cmake writes it.
#include <stdlib.h>
#include <string.h>

#include "granule/disk.h"
#include "granule/files.h"
#include "library.h"
#include "media/fs/build.h"
#include "media/sector.h"

enum {
    CYLINDERS = 40,
    LIBRARY_NUMBER = 6,
    GRANULE_BYTES = 5 * SECTOR_SIZE,
    CYLINDER_GRANULES = 2,
    // The overlays lie just before the directory and the library just after it, to keep seeks
    // short.
    OVERLAYS_END = STANDARD_DIRECTORY * CYLINDER_GRANULES,
    LIBRARY_START = OVERLAYS_END + CYLINDER_GRANULES,
    LEAST_FREE_BYTES = 15 * 1024,
};

typedef struct {
    GranuleDisk *disk;
    FILE *sizes;
    int overlays_start; // the lowest granule that an overlay has so far
    Library library;
} Layout;

typedef struct {
    char kind[16], name[SYMBOL_SIZE], visibility[16], path[PATH_SIZE];
} Item;

static int granules_for(size_t size) {
    return (int)((size + GRANULE_BYTES - 1) / GRANULE_BYTES);
}

static void place(Layout *layout, const char *name, const Buffer *file, const FilePlan *plan) {
    fprintf(layout->sizes, "%-16s %6zu bytes %3d granules\n", name, file->size,
            granules_for(file->size));
    GranuleMessage message;
    if (!fs_place_file(layout->disk, name, file->bytes, file->size, plan, &message)) {
        die("%s: %s", name, message.text);
    }
}

static void place_system_file(Layout *layout, int number, const Buffer *file, int first_granule) {
    char name[SYMBOL_SIZE];
    snprintf(name, sizeof name, "SYS%d/SYS", number);
    const FilePlan plan = {
        .slot = fs_system_slot(number),
        .first_granule = first_granule,
        .one_extent = true,
        .attributes = ATTRIBUTE_SYSTEM | ATTRIBUTE_INVISIBLE | PROTECTION_READ,
        .update_password = "GRANULE",
    };
    place(layout, name, file, &plan);
}

static void write_boot_sectors(Layout *layout, const Buffer *file) {
    for (int sector = 0; (size_t)sector * SECTOR_SIZE < file->size; sector++) {
        if (!disk_write_sector(layout->disk, (SectorAddress){0, 0, sector},
                               file->bytes + sector * SECTOR_SIZE)) {
            die("the boot file is too long");
        }
    }
}

static void read_host_file(const Item *item, Buffer *file) {
    FILE *host = open_file(item->path, "", "rb");
    for (int byte = 0; (byte = fgetc(host)) != EOF;) {
        APPEND_BYTES(file, (uint8_t)byte);
    }
    fclose(host);
    if (strcmp(item->kind, "text") == 0) {
        GranuleBytes text;
        GranuleMessage message;
        if (!granule_text_to_dos(item->name, file->bytes, file->size, &text, &message) ||
            message.text[0]) {
            die("%s: %s", item->path, message.text);
        }
        file->size = 0;
        append(file, text.data, text.size);
        free(text.data);
    }
}

static void place_user_file(Layout *layout, const Item *item, const Buffer *file) {
    const bool invisible = strcmp(item->visibility, "invisible") == 0;
    place(layout, item->name, file, &(FilePlan){.attributes = invisible ? ATTRIBUTE_INVISIBLE : 0});
}

static void add_module(Layout *layout, const Item *item, const Module *module, Buffer *file) {
    if (strcmp(item->kind, "boot") == 0) {
        module_append_raw(module, file);
        write_boot_sectors(layout, file);
    } else if (strcmp(item->kind, "member") == 0) {
        const size_t before = layout->library.members.size;
        library_add(&layout->library, module);
        fprintf(layout->sizes, "  %-14s %6zu bytes\n", item->name,
                layout->library.members.size - before);
    } else if (strcmp(item->kind, "system") == 0) {
        module_append_program(module, file);
        layout->overlays_start -= granules_for(file->size);
        place_system_file(layout, atoi(item->name), file, layout->overlays_start);
    } else {
        module_append_program(module, file);
        place_user_file(layout, item, file);
    }
}

static void add_item(Layout *layout, const Item *item) {
    Buffer file = {0};
    if (strcmp(item->kind, "library") == 0) {
        library_append(&layout->library, &file);
        place_system_file(layout, LIBRARY_NUMBER, &file, LIBRARY_START);
    } else if (strcmp(item->kind, "text") == 0 || strcmp(item->kind, "data") == 0) {
        read_host_file(item, &file);
        place_user_file(layout, item, &file);
    } else {
        Module *module = module_read(item->path);
        add_module(layout, item, module, &file);
        free(module);
    }
}

static void check_free_space(const Layout *layout) {
    GranuleDirectory directory;
    if (!granule_disk_list(layout->disk, &directory, NULL) ||
        granule_disk_check(layout->disk, NULL, NULL) > 0) {
        die("the disk has come out inconsistent");
    }
    fprintf(layout->sizes, "%-16s %6u bytes %3d granules\n", "free", directory.free_bytes,
            granules_for(directory.free_bytes));
    if (directory.free_bytes < LEAST_FREE_BYTES) {
        die("only %u bytes are left free, and %d must be", directory.free_bytes, LEAST_FREE_BYTES);
    }
}

static void write_image(const GranuleDisk *disk, const char *path) {
    GranuleImage image;
    GranuleMessage message;
    if (!granule_disk_encode(disk, GRANULE_FORMAT_JV1, &image, &message)) {
        die("%s", message.text);
    }
    FILE *file = open_file(path, "", "wb");
    if (fwrite(image.bytes.data, 1, image.bytes.size, file) != image.bytes.size || fclose(file)) {
        die("%s cannot be written", path);
    }
    free(image.bytes.data);
}

int main(int count, char **arguments) {
    if (count != 4) {
        die("usage: make_system_disk LIST IMAGE SIZES");
    }
    GranuleMessage message;
    Layout layout = {
        .disk = fs_format(
            &(DiskPlan){.name = "GRANULE", .date = "01/01/80", .layout.tracks = CYLINDERS},
            &message),
        .sizes = open_file(arguments[3], "", "w"),
        .overlays_start = OVERLAYS_END,
    };
    if (!layout.disk) {
        die("%s", message.text);
    }
    FILE *list = open_file(arguments[1], "", "r");
    for (Item item; fscanf(list, "%15s %63s %15s %4095[^\n]", item.kind, item.name, item.visibility,
                           item.path) == 4;) {
        add_item(&layout, &item);
    }
    fclose(list);
    check_free_space(&layout);
    fclose(layout.sizes);
    write_image(layout.disk, arguments[2]);
    granule_disk_free(layout.disk);
    return EXIT_SUCCESS;
}
