// The actions of `granule disk` that only look.
#include <stdlib.h>

#include "cli/disk_actions.h"
#include "granule/files.h"
#include "granule/open.h"
#include "host/host.h"
#include "media/sector.h"

enum { EXIT_FAULTS_FOUND = 1 };

typedef struct {
    int single, doubled, crc_errors; // sectors
} Census;

static void count_track(const Track *track, Census *census) {
    for (SectorId id = {.position = -1}; track_next_id(track, &id);) {
        census->doubled += id.mfm;
        census->single += !id.mfm;
        census->crc_errors +=
            !id.id_crc_ok ||
            (id.data_position >= 0 && !sector_crc_ok(track, &id, sector_size(id.size_code)));
    }
}

static void print_geometry(const GranuleDisk *disk) {
    if (granule_disk_is_hard(disk)) {
        printf("Geometry:  a hard disk of %d cylinders and %d heads\n",
               granule_disk_cylinders(disk), granule_disk_sides(disk));
        return;
    }
    Census census = {0};
    for (int cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++) {
        count_track(&disk->tracks[cylinder][0], &census);
        count_track(&disk->tracks[cylinder][1], &census);
    }
    if (census.single + census.doubled == 0) {
        puts("Geometry:  unformatted");
        return;
    }
    const int sides = granule_disk_sides(disk);
    printf("Geometry:  %d tracks, %d side%s, %s density\n", granule_disk_cylinders(disk), sides,
           sides > 1 ? "s" : "",
           !census.doubled  ? "single"
           : !census.single ? "double"
                            : "mixed single and double");
    printf("Sectors:   %d", census.single + census.doubled);
    if (census.crc_errors > 0) {
        printf(", of which %d with a bad CRC", census.crc_errors);
    }
    putchar('\n');
}

int disk_info(const DiskRequest *request) {
    const GranuleDisk *disk = request->disk;
    printf("Format:    %s\n", granule_format_name(granule_disk_format(disk)));
    print_geometry(disk);
    printf("Writable:  %s\n", granule_disk_protected(disk) ? "no (write-protected)" : "yes");
    printf("Boots:     %s\n", granule_disk_boots(disk) ? "yes" : "no");
    GranuleDirectory directory;
    if (!granule_disk_list(disk, &directory, NULL)) {
        puts("Directory: none");
        return EXIT_SUCCESS;
    }
    printf("Name:      %s\nDate:      %s\n", directory.label.name, directory.label.date);
    if (directory.label.auto_command[0]) {
        printf("AUTO:      %s\n", directory.label.auto_command);
    }
    printf("Directory: %d files, room for %d more\n", directory.count, directory.free_entries);
    printf("Free:      %u of %u bytes\n", directory.free_bytes, directory.total_bytes);
    return EXIT_SUCCESS;
}

static void print_file(const GranuleFileInfo *file) {
    char date[40] = "-";
    if (file->year && file->flags & GRANULE_FLAG_DOUBTFUL_YEAR) {
        snprintf(date, sizeof date, "xxxx-%02d-%02d", file->month, file->day);
    } else if (file->year && !file->day) {
        snprintf(date, sizeof date, "%d-%02d", file->year, file->month);
    } else if (file->year) {
        snprintf(date, sizeof date, "%d-%02d-%02d", file->year, file->month, file->day);
    }
    printf("%-12s %7u  %-10s  %c%c%c\n", file->name, file->size, date, file->system ? 'S' : '-',
           file->invisible ? 'I' : '-', file->update_password != GRANULE_NO_PASSWORD ? 'P' : '-');
}

int disk_list(const DiskRequest *request) {
    GranuleDirectory directory;
    GranuleMessage message;
    if (!granule_disk_list(request->disk, &directory, &message)) {
        return host_complain(request->image, "%s", message.text);
    }
    for (int i = 0; i < directory.count; i++) {
        print_file(&directory.files[i]);
    }
    printf("%s: %d files, %u bytes free\n", directory.label.name, directory.count,
           directory.free_bytes);
    host_warn(request->image, &message);
    return EXIT_SUCCESS;
}

static void print_fault(void *stream, const char *fault) {
    fprintf(stream, "%s\n", fault);
}

int disk_check(const DiskRequest *request) {
    GranuleDirectory directory;
    GranuleMessage message;
    if (!granule_disk_list(request->disk, &directory, &message)) {
        return host_complain(request->image, "%s", message.text);
    }
    if (granule_disk_check(request->disk, print_fault, stdout) > 0) {
        return EXIT_FAULTS_FOUND;
    }
    printf("%s: %d files, consistent\n", directory.label.name, directory.count);
    return EXIT_SUCCESS;
}
