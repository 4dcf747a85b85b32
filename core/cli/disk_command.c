#include "cli/disk_command.h"

#include <stdlib.h>
#include <string.h>

#include "cli/disk_actions.h"
#include "granule/disk.h"
#include "host/host.h"
#include "host/input.h"

static const char HELP[] =
    "usage: granule disk ACTION IMAGE ...\n"
    "\n"
    "  info IMAGE                   format, geometry, label and free space\n"
    "  ls IMAGE                     every file, with its size, date and attributes\n"
    "  check IMAGE                  faults in the directory and the files; exits 1 if there are "
    "any\n"
    "  get IMAGE NAME/EXT [FILE]    copy a file out, byte for byte, to FILE or NAME.EXT (- is "
    "stdout)\n"
    "      --text                   end its lines with LF\n"
    "      --force                  replace NAME.EXT if it exists\n"
    "  put IMAGE FILE [NAME/EXT]    copy a file in; text becomes ASCII with CR line ends\n"
    "      --binary, --text         convert nothing, or convert whatever the file looks like\n"
    "      --force                  ignore the image's write protection\n"
    "  rm IMAGE NAME/EXT            delete a file; takes --force as put does\n"
    "  new IMAGE                    make an empty data disk\n"
    "      --name NAME, --tracks N  its label (DATA) and size (35 tracks, up to 96)\n"
    "      --dden, --sides 2        double density (and 40 tracks), two sides\n"
    "      --unformatted            leave it for a DOS to format\n"
    "      --force                  replace IMAGE if it exists\n"
    "  convert IN OUT               rewrite an image in another format\n"
    "  upgrade IN OUT               copy a system disk, with the newest Granule DOS on it\n"
    "      --force                  replace OUT if it exists\n"
    "\n"
    "A new image's format comes from its extension: .jv1, .jv3, .dmk, .hfe, .imd, or .dsk for\n"
    "the first of those that can hold the disk. A .hdv is a hard disk, of --tracks\n"
    "cylinders (202) and --sides heads (8). An existing image is recognised by its content,\n"
    "and may be inside a .zip or .gz, as long as it is not to be changed.\n";

typedef struct {
    const char *word;
    int (*run)(const DiskRequest *request);
    const char *operands;
    int least, most; // operands, with the image
    unsigned options;
} Action;

static const Action ACTIONS[] = {
    {"info", disk_info, "IMAGE", 1, 1, 0},
    {"ls", disk_list, "IMAGE", 1, 1, 0},
    {"check", disk_check, "IMAGE", 1, 1, 0},
    {"get", disk_get, "IMAGE NAME/EXT [FILE]", 2, 3, OPTION_TEXT | OPTION_BINARY | OPTION_FORCE},
    {"put", disk_put, "IMAGE FILE [NAME/EXT]", 2, 3, OPTION_TEXT | OPTION_BINARY | OPTION_FORCE},
    {"rm", disk_remove, "IMAGE NAME/EXT", 2, 2, OPTION_FORCE},
    {"new", disk_new, "IMAGE", 1, 1, OPTION_UNFORMATTED | OPTIONS_OF_LAYOUT | OPTION_FORCE},
    {"convert", disk_convert, "IN OUT", 2, 2, 0},
    {"upgrade", disk_upgrade, "IN OUT", 2, 2, OPTION_FORCE},
};

static const struct {
    const char *word;
    DiskOption option;
} OPTIONS[] = {
    {"--text", OPTION_TEXT},   {"--binary", OPTION_BINARY},
    {"--force", OPTION_FORCE}, {"--unformatted", OPTION_UNFORMATTED},
    {"--name", OPTION_NAME},   {"--tracks", OPTION_TRACKS},
    {"--sides", OPTION_SIDES}, {"--dden", OPTION_DOUBLE_DENSITY},
};

static const Action *find_action(const char *word) {
    for (size_t i = 0; i < sizeof ACTIONS / sizeof *ACTIONS; i++) {
        if (strcmp(word, ACTIONS[i].word) == 0) {
            return &ACTIONS[i];
        }
    }
    return NULL;
}

static unsigned find_option(const char *word) {
    for (size_t i = 0; i < sizeof OPTIONS / sizeof *OPTIONS; i++) {
        if (strcmp(word, OPTIONS[i].word) == 0) {
            return OPTIONS[i].option;
        }
    }
    return 0;
}

// Where an option's value goes, or NULL if it takes none.
static const char **find_value(unsigned option, DiskRequest *request) {
    return option == OPTION_NAME     ? &request->name
           : option == OPTION_TRACKS ? &request->tracks
           : option == OPTION_SIDES  ? &request->sides
                                     : NULL;
}

static int parse(const Action *action, int argc, char **argv, DiskRequest *request) {
    int count = 0;
    for (int i = 1; i < argc; i++) {
        const unsigned option = find_option(argv[i]) & action->options;
        request->options |= option;
        if (find_value(option, request)) {
            if (++i == argc) {
                return host_complain(argv[i - 1], "needs a value");
            }
            *find_value(option, request) = argv[i];
        } else if (!option && strncmp(argv[i], "--", 2) == 0) {
            return host_complain(argv[i], "not an option of granule disk %s", action->word);
        } else if (!option && ++count <= action->most) {
            *(count == 1 ? &request->image : &request->operands[count - 2]) = argv[i];
        }
    }
    if (request->options & OPTION_TEXT && request->options & OPTION_BINARY) {
        return host_complain(NULL, "give --text or --binary, not both");
    }
    if (count < action->least || count > action->most) {
        return host_complain(NULL, "usage: granule disk %s %s", action->word, action->operands);
    }
    return EXIT_SUCCESS;
}

static int run_on_image(const Action *action, DiskRequest *request) {
    Input input;
    GranuleMessage message;
    if (input_read(request->image, GRANULE_FILE_DISK, &input, &message)) {
        request->disk = granule_disk_decode(input.bytes.data, input.bytes.size, &message);
        request->archived = !input.path;
        free(input.bytes.data);
    }
    if (!request->disk) {
        return host_complain(request->image, "%s", message.text);
    }
    const int status = action->run(request);
    if (status != EXIT_BAD_INPUT) { // a failure is told in one line
        host_warn(request->image, &message);
    }
    granule_disk_free(request->disk);
    return status;
}

int disk_command(int argc, char **argv) {
    for (int i = 0; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            fputs(HELP, stdout);
            return EXIT_SUCCESS;
        }
    }
    const Action *action = argc > 0 ? find_action(argv[0]) : NULL;
    if (!action) {
        return host_complain(argc > 0 ? argv[0] : "disk",
                             "expected info, ls, check, get, put, rm, new, convert or upgrade; see "
                             "granule disk --help");
    }
    DiskRequest request = {0};
    if (parse(action, argc, argv, &request) != EXIT_SUCCESS) {
        return EXIT_BAD_INPUT;
    }
    return action->run == disk_new ? disk_new(&request) : run_on_image(action, &request);
}
