// The command's dealings with the host: reading files, and the terminal.
#ifndef HOST_HOST_H
#define HOST_HOST_H

#include <stdio.h>

#include "granule/machine.h"

enum { EXIT_BAD_INPUT = 2 }; // bad usage or a bad file

// Reads a whole file of at most `limit` bytes (see granule/limits.h). The caller frees the bytes.
bool host_read_file(const char *path, size_t limit, GranuleBytes *bytes, GranuleMessage *message);

// Reads the value of --model. False if it names none.
bool host_parse_model(const char *text, GranuleModel *model);

// Sets the message from errno, and returns false.
bool host_fail_with_errno(GranuleMessage *message);

// Prints text with "?" for each control code, and for each byte that is not UTF-8.
void host_print_text(FILE *stream, const char *text);

// Prints "granule: SUBJECT: cause" as one harmless line on stderr. `subject` may be NULL. Returns
// EXIT_BAD_INPUT.
int host_complain(const char *subject, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
// Prints "granule: SUBJECT: warning: text", unless the message is empty.
void host_warn(const char *subject, const GranuleMessage *warning);
// Prints a message as a warning if `ok`, or else as the cause of failure, and passes `ok` on.
bool host_report(bool ok, const char *subject, const GranuleMessage *message);

// The exit status of a program that ends with `status`: a failure if its output went astray.
int host_finish(int status);

#endif
