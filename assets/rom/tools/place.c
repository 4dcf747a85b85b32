// Gives each piece of the ROM its address (see layout.inc). Reads the output of `objdump -h` for
// the object files and writes a linker script.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_ROM = 0x3800, MOST_PIECES = 1024, LINE_SIZE = 1024, UNPLACED = -1 };

typedef struct {
    char file[LINE_SIZE];
    char section[16];
    int size;
    int address;
} Piece;

static Piece pieces[MOST_PIECES];
static int piece_count;
static int rom_size;

static void add_piece(const char *file, char *line) {
    (void)strtok(line, " ");
    const char *section = strtok(NULL, " ");
    const char *size = strtok(NULL, " ");
    if (!size || piece_count == MOST_PIECES) {
        return;
    }
    Piece *piece = &pieces[piece_count];
    (void)snprintf(piece->file, sizeof piece->file, "%s", file);
    (void)snprintf(piece->section, sizeof piece->section, "%s", section);
    piece->size = (int)strtol(size, NULL, 16);
    piece->address = section[0] == 'p' ? (int)strtol(section + 1, NULL, 16) : UNPLACED;
    piece_count += piece->size > 0;
}

static void read_pieces(void) {
    char line[LINE_SIZE];
    char file[LINE_SIZE] = "";
    while (fgets(line, sizeof line, stdin)) {
        char *name_end = strstr(line, ":     file format");
        if (name_end) {
            *name_end = '\0';
            (void)snprintf(file, sizeof file, "%s", line);
        } else if (strstr(line, "2**")) {
            add_piece(file, line);
        }
    }
}

static int larger_first(const void *left, const void *right) {
    const Piece *a = left;
    const Piece *b = right;
    int order = b->size != a->size ? b->size - a->size : strcmp(a->file, b->file);
    return order ? order : strcmp(a->section, b->section);
}

// The placed piece with the lowest address from `address` on, or NULL.
static const Piece *placed_from(int address) {
    const Piece *found = NULL;
    for (const Piece *piece = pieces; piece < pieces + piece_count; piece++) {
        if (piece->address >= address && (!found || piece->address < found->address)) {
            found = piece;
        }
    }
    return found;
}

// Fills a gap as fully as the loose pieces allow, preferring large ones (a subset sum).
static void fill_gap(int start, int size) {
    static Piece *last_of_total[LARGEST_ROM + 1];
    memset((void *)last_of_total, 0, sizeof last_of_total);
    for (Piece *piece = pieces; piece < pieces + piece_count; piece++) {
        for (int total = size; piece->address == UNPLACED && total >= piece->size; total--) {
            int rest = total - piece->size;
            if (!last_of_total[total] && (rest == 0 || last_of_total[rest])) {
                last_of_total[total] = piece;
            }
        }
    }
    while (size > 0 && !last_of_total[size]) {
        size--;
    }
    for (Piece *piece = last_of_total[size]; piece; piece = last_of_total[size]) {
        size -= piece->size;
        piece->address = start + size;
    }
}

// Small gaps have the least choice, so they choose first.
static void fill_gaps(void) {
    static int gap_at[LARGEST_ROM];
    for (int start = 0; start < rom_size;) {
        const Piece *next = placed_from(start);
        gap_at[start] = (next ? next->address : rom_size) - start;
        start = next ? next->address + next->size : rom_size;
    }
    for (int size = 1; size <= rom_size; size++) {
        for (int start = 0; start + size <= rom_size; start++) {
            if (gap_at[start] == size) {
                fill_gap(start, size);
            }
        }
    }
}

static bool all_placed(int spare) {
    bool placed = true;
    for (const Piece *piece = pieces; piece < pieces + piece_count; piece++) {
        const Piece *next = placed_from(piece->address + 1);
        if (piece->address == UNPLACED) {
            (void)fprintf(stderr, "%s: no gap holds %s, of %d bytes (%d are spare in all)\n",
                          piece->file, piece->section, piece->size, spare);
            placed = false;
        } else if (next && next->address < piece->address + piece->size) {
            (void)fprintf(stderr, "%s: %s runs %d bytes into %s\n", piece->file, piece->section,
                          piece->address + piece->size - next->address, next->section);
            placed = false;
        }
    }
    return placed;
}

int main(int count, char **arguments) {
    rom_size = count == 2 ? (int)strtol(arguments[1], NULL, 0) : 0;
    if (rom_size <= 0 || rom_size > LARGEST_ROM) {
        (void)fprintf(stderr, "usage: objdump -h OBJECT... | rom_place ROM_SIZE\n");
        return EXIT_FAILURE;
    }
    read_pieces();
    qsort(pieces, (size_t)piece_count, sizeof pieces[0], larger_first);
    fill_gaps();
    int spare = rom_size;
    for (int i = 0; i < piece_count; i++) {
        spare -= pieces[i].size;
    }
    if (!all_placed(spare)) {
        return EXIT_FAILURE;
    }
    printf("/* %d bytes are spare. */\nSECTIONS {\n  .text 0 : {\n", spare);
    for (const Piece *piece = placed_from(0); piece; piece = placed_from(piece->address + 1)) {
        printf("    . = 0x%04X; *%s(%s) /* %d */\n", (unsigned)piece->address,
               strrchr(piece->file, '/'), piece->section, piece->size);
    }
    printf("    . = 0x%04X;\n  } = 0xFFFFFFFF\n}\n", (unsigned)rom_size);
    return EXIT_SUCCESS;
}
