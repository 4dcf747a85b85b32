// `granule run`: builds a machine, runs the steps given, and prints the screen.
#ifndef CLI_RUN_H
#define CLI_RUN_H

// `argv` starts after the word "run". Returns the exit status.
int run_command(int argc, char **argv);

#endif
