// The `granule` command.
#include <stdlib.h>
#include <string.h>

#include "cli/disk_command.h"
#include "cli/run.h"
#include "host/host.h"

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
} commands[] = {
    {"run", run_command},
    {"debug", debug_command},
    {"disk", disk_command},
};

static const char help[] =
    "Granule, a TRS-80 Model I and III\n"
    "\n"
    "  granule run [FILE...] [options] [steps]   run the machine and print its screen\n"
    "  granule debug [FILE...] [options] [steps] the same, then debug it from standard input\n"
    "  granule disk COMMAND IMAGE ...            inspect or change a disk image\n"
    "  granule --version\n"
    "\n"
    "Each command explains itself with --help.\n";

static int dispatch(int argc, char **argv) {
    if (argc < 2) {
        return host_complain(NULL, "no command given; try granule --help");
    }
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        if (strcmp(argv[1], commands[i].name) == 0) {
            return commands[i].run(argc - 2, argv + 2);
        }
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("granule " GRANULE_VERSION);
    } else if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 ||
               strcmp(argv[1], "help") == 0) {
        fputs(help, stdout);
    } else {
        return host_complain(argv[1], "unknown command; try granule --help");
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv) {
    return host_finish(dispatch(argc, argv));
}
