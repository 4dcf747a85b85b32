// `granule disk`: looking into disk images and changing them.
#ifndef CLI_DISK_COMMAND_H
#define CLI_DISK_COMMAND_H

// argv[0] is the word after "disk", if argc is not 0. Returns the exit status.
int disk_command(int argc, char **argv);

#endif
