// `granule run` builds a machine, runs the steps given, and prints the screen. `granule debug` goes
// on to take the debugger's commands instead.
#ifndef CLI_RUN_H
#define CLI_RUN_H

// `argv` starts after the command's name. Each returns the exit status.
int run_command(int argc, char **argv);
int debug_command(int argc, char **argv);

#endif
